"""Picks 100 glyphs, spread over GNU Unifont, with cgforge and with FreeType."""

import gzip
import os
import pathlib
import re
import statistics
import subprocess
import sys
import tempfile
import unicodedata

from harness import CGFORGE

UNIFONT = pathlib.Path("/usr/share/fonts/X11/misc/unifont.pcf.gz")
RUNS = 21
LEAST_RATIO = 4
MOST_MEBIBYTES = 16


def output_of(*command, **options):
    return subprocess.run(command, capture_output=True, check=True, **options).stdout


def spread_letters(font):
    codes = [int(code) for code in re.findall(rb"^ENCODING (\d+)$", font, re.MULTILINE)]
    letters = [code for code in codes if unicodedata.category(chr(code)) in ("Lu", "Ll", "Lo")]
    return [letters[i * len(letters) // 100] for i in range(100)]


def milliseconds(command):
    """Processor time, user and system, which a busy machine disturbs less than the clock's."""
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = status
    assert status == 0, command
    return (usage.ru_utime + usage.ru_stime) * 1000


def peak_mebibytes(command, folder):
    output_of("/usr/bin/time", "-f", "%M", "-o", folder / "peak", *command)
    return int((folder / "peak").read_text()) / 1024


def measure(folder):
    font = folder / "unifont.bdf"
    font.write_bytes(output_of("pcf2bdf", input=gzip.decompress(UNIFONT.read_bytes())))
    flags = output_of("pkg-config", "--cflags", "--libs", "freetype2", text=True).split()
    peer = folder / "freetype_pick"
    output_of("cc", "-O2", pathlib.Path(__file__).with_name("freetype_pick.c"), "-o", peer, *flags)

    codes = spread_letters(font.read_bytes())
    chars = "".join(map(chr, codes))
    commands = {
        "cgforge": [CGFORGE, "glyph", font, "--chars", chars, "--crop", "-f", "hex"],
        "FreeType": [peer, font, *(f"{code:04X}" for code in codes)],
    }
    for command in commands.values():
        names = [line.split()[0] for line in output_of(*command, text=True).splitlines()]
        assert names == [f"U+{code:04X}" for code in codes], command
    runs = [[milliseconds(command) for command in commands.values()] for _ in range(RUNS)]
    times = [statistics.median(column) for column in zip(*runs)]
    peaks = [peak_mebibytes(command, folder) for command in commands.values()]

    print(f"100 glyphs from Unifont ({font.stat().st_size / 1e6:.1f} MB), median of {RUNS} runs")
    for name, time, peak in zip(commands, times, peaks):
        print(f"  {name:9} {time:6.1f} ms of processor time, {peak:5.1f} MiB at the peak")
    ratio = times[1] / times[0]
    print(f"  {ratio:.1f} times as fast (goal: {LEAST_RATIO}, in under {MOST_MEBIBYTES} MiB)")
    return ratio >= LEAST_RATIO and peaks[0] < MOST_MEBIBYTES


with tempfile.TemporaryDirectory() as scratch:
    sys.exit(0 if measure(pathlib.Path(scratch)) else "the goal is missed")
