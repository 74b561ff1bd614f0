"""The time of each form of the charset, beside `gzip` on as many pixels as the PNG has."""

import pathlib
import resource
import subprocess
import sys
import tempfile

from harness import CGFORGE
from pixels import read_png

ROUNDS = 20
MOST_MILLISECONDS = 100
PREVIEW = [CGFORGE, "preview", "-m", "lmc-ssc2a20", "-f"]


def cpu_milliseconds(command):
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    subprocess.run(command, stdout=subprocess.DEVNULL, check=True)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return 1000 * (after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime)


def main(folder):
    pixels = read_png(subprocess.run([*PREVIEW, "png"], capture_output=True, check=True).stdout)
    raw = pathlib.Path(folder) / "pixels.rgb"
    raw.write_bytes(bytes.fromhex("".join(colour for row in pixels for colour in row)))
    commands = {f"preview -f {form}": [*PREVIEW, form] for form in ("text", "png", "html")}
    commands["gzip of the pixels"] = ["gzip", "-c", raw]
    times = {name: min(cpu_milliseconds(command) for _ in range(ROUNDS))
             for name, command in commands.items()}
    print(f"preview: the charset of lmc-ssc2a20; least CPU time of {ROUNDS} rounds")
    for name, time in times.items():
        print(f"  {name:20} {time:6.1f} ms  {time / times['gzip of the pixels']:.2f} of gzip's")
    if max(time for name, time in times.items() if name.startswith("preview")) > MOST_MILLISECONDS:
        sys.exit(f"preview: over the {MOST_MILLISECONDS} ms that a charset may take")


with tempfile.TemporaryDirectory() as scratch:
    main(scratch)
