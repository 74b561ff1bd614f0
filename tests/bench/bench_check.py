"""`cgforge check` beside `msgfmt --check`, on the corpus catalogs that both read."""

import resource
import subprocess

from harness import CGFORGE, SHARED

ROUNDS = 15


def cpu_seconds(commands):
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    for command in commands:
        status = subprocess.run(command, stderr=subprocess.DEVNULL).returncode
        assert status in (0, 1), command
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def msgfmt_reads(path):
    return subprocess.run(["msgfmt", "-o", "/dev/null", path], capture_output=True).returncode == 0


def main():
    catalogs = [path for path in sorted(SHARED.glob("corpus/po/*/*.po")) if msgfmt_reads(path)]
    if not catalogs:
        print("check: skipped; there is no ../shared")
        return
    contestants = {
        "msgfmt --check": ["msgfmt", "--check", "-o", "/dev/null"],
        "cgforge check -m 20x4": [CGFORGE, "check", "-m", "20x4"],
        "cgforge check -m 20x4 --lossy": [CGFORGE, "check", "-m", "20x4", "--lossy"],
    }
    times = {name: [] for name in contestants}
    for _ in range(ROUNDS):
        for name, command in contestants.items():
            times[name].append(cpu_seconds([*command, path] for path in catalogs))
    print(f"check: {len(catalogs)} catalogs, a process for each; least CPU time of {ROUNDS} rounds")
    peer = min(times["msgfmt --check"])
    for name, seconds in times.items():
        print(f"  {name:30} {min(seconds) * 1000:6.1f} ms  {min(seconds) / peer:.2f} of msgfmt's")


main()
