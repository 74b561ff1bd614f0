"""How long `build` takes: a typical project, and its growth with the number of screens."""

import pathlib
import random
import subprocess
import tempfile
import time

from harness import CGFORGE, ROOT

LETTERS = "БГДЖЗИЛПУФЦЧШЩЪЫЭЮЯбвгджзийклмнптфцчшщ"


def seconds(command, runs):
    best = float("inf")
    for _ in range(runs):
        start = time.perf_counter()
        subprocess.run(command, check=True, capture_output=True)
        best = min(best, time.perf_counter() - start)
    return best


def peak_mebibytes(command):
    result = subprocess.run(["/usr/bin/time", "-f", "%M", *command], check=True, capture_output=True)
    return int(result.stderr.split()[-1]) / 1024


def many_screens(count):
    """Each screen has four rows of a 20x4, eight slots and a field."""
    chance = random.Random(count)
    lines = ["module: 20x4", "screens:"]
    for number in range(count):
        glyphs = "".join(chance.sample(LETTERS, 8))
        lines.append(f'  s{number}: ["Screen {number}", "{glyphs} text", "{{v:5}}°C", "キケン"]')
    return "\n".join(lines)


with tempfile.TemporaryDirectory() as scratch:
    folder = pathlib.Path(scratch)
    build = [CGFORGE, "build", ROOT / "docs/examples/demo/demo.yaml", "-o", folder / "demo.h"]
    compile_it = ["gcc", f"-I{ROOT}/include", "-xc", "-c", folder / "demo.h", "-o", folder / "demo.o"]
    ours, theirs = seconds(build, 30), seconds(compile_it, 10)
    print(f"build, the demo: {ours * 1000:.1f} ms, {peak_mebibytes(build):.1f} MiB; "
          f"{ours / theirs:.2f} times gcc's {theirs * 1000:.1f} ms to compile its header")
    times = {}
    for count in (1000, 10000):
        (folder / "many.yaml").write_text(many_screens(count), encoding="utf-8")
        times[count] = seconds([CGFORGE, "build", folder / "many.yaml", "-o", folder / "many.h"], 3)
    print(f"build, 1,000 screens: {times[1000]:.2f} s; 10,000 screens: {times[10000]:.2f} s, "
          f"{times[10000] / times[1000]:.1f} times as long")
