"""`cgforge check` beside `msgfmt --check`, on the corpus catalogs that both read."""

import itertools
import math
import resource
import subprocess

from harness import CGFORGE, SHARED

ROUNDS = 15


def cpu_seconds(command):
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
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
    times = {name: dict.fromkeys(catalogs, math.inf) for name in contestants}
    for _, path, name in itertools.product(range(ROUNDS), catalogs, contestants):
        times[name][path] = min(times[name][path], cpu_seconds([*contestants[name], path]))
    print(f"check: {len(catalogs)} catalogs, a process for each; least CPU time of {ROUNDS} rounds")
    peer = times.pop("msgfmt --check")
    print(f"  {'msgfmt --check':30} {sum(peer.values()) * 1000:6.1f} ms")
    for name, seconds in times.items():
        total = sum(seconds.values())
        ratio, worst = max((seconds[path] / peer[path], path.name) for path in catalogs)
        print(f"  {name:30} {total * 1000:6.1f} ms  {total / sum(peer.values()):.2f} of msgfmt's; "
              f"at worst {ratio:.2f}, on {worst}")


main()
