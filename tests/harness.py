"""What the Python tests share: a scratch folder, and the program run as a user runs it."""

import os
import pathlib
import shutil
import subprocess
import tempfile
import unittest

ROOT = pathlib.Path(__file__).resolve().parent.parent
SHARED = ROOT.parent / "shared"
CGFORGE = pathlib.Path(os.environ.get("CGFORGE", ROOT / "build" / "cgforge"))

# ASan maps terabytes, so it cannot run under a cap on memory.
IS_SANITIZED = "CGFORGE_SANITIZED" in os.environ

MODULES = ["lm20a21", "sharp-16x1", "lm4821", "ea-c20017ar", "lmc-ssc2a20"]
STRICT = ["-Wall", "-Wextra", "-Wpedantic", "-Wconversion", "-Wshadow", "-Werror"]

needs_shared = unittest.skipUnless(SHARED.is_dir(), "there is no ../shared")

# A sanitizer's exit status must not pass for one of ours.
os.environ.setdefault("ASAN_OPTIONS", "exitcode=99")
os.environ.setdefault("UBSAN_OPTIONS", "exitcode=99")

# A make that a test starts is no part of the make that started the tests.
for variable in ("MAKEFLAGS", "MFLAGS", "MAKELEVEL", "BUILD", "CFLAGS", "CC", "ONLY"):
    os.environ.pop(variable, None)


class CommandTest(unittest.TestCase):
    maxDiff = None

    def setUp(self):
        self.folder = pathlib.Path(tempfile.mkdtemp(prefix="cgforge-"))
        self.addCleanup(shutil.rmtree, self.folder)

    def write(self, name, content):
        """Writes text or bytes into the scratch folder, and gives the name back."""
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return name

    def read(self, name):
        return (self.folder / name).read_text(encoding="utf-8")

    def run_program(self, *command, status=0, stdin=b"", **options):
        """Runs in the scratch folder. The result has `out` and `err` as text, `stdout` as bytes."""
        options = {"cwd": self.folder, "timeout": 300, **options}
        stdin = stdin.encode() if isinstance(stdin, str) else stdin
        result = subprocess.run(command, input=stdin, capture_output=True, **options)
        result.out = result.stdout.decode(errors="replace")
        result.err = result.stderr.decode(errors="replace")
        self.assertEqual(result.returncode, status, f"{command}\n{result.out[-2000:]}{result.err}")
        return result

    def cgforge(self, *arguments, **options):
        return self.run_program(CGFORGE, *arguments, **options)

    def refused(self, *arguments, saying=(), status=1, **options):
        """Asserts a failure that prints no result, and whose message has each of `saying`."""
        result = self.cgforge(*arguments, status=status, **options)
        self.assertEqual(result.out, "")
        for part in [saying] if isinstance(saying, str) else saying:
            self.assertIn(part, result.err)
        return result
