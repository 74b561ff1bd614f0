"""A failed run leaves no partial or clobbered file, and never exits with 0."""

import os
import resource
import shutil
import signal
import subprocess
import time
import unittest

from harness import CGFORGE, CommandTest

NOBODY = 65534
EVERY_COMMAND = [
    command.split()
    for command in (
        "build p.yaml", "trace p.yaml", "preview p.yaml s0", "pot p.yaml", "check p.yaml -f json",
        "init -m 8x1", "encode -m 8x1 a", "decode -m 8x1 41", "glyph dot.pgm", "rom hd44780-a00",
        "list", "identify", "--help", "--version",
    )
]


def project(count, text="Ж"):
    screens = "".join(f'  s{i}: ["{text} {i}"]\n' for i in range(count))
    return f"module: 20x4\nprefix: p\nscreens:\n{screens}"


class Faults(CommandTest):
    def setUp(self):
        super().setUp()
        self.write("p.yaml", project(40))
        self.write("out.h", "old")
        self.write("dot.pgm", b"P5 5 8 255\n" + bytes([0] + [255] * 39))
        self.names = set(os.listdir(self.folder))

    def assert_untouched(self):
        self.assertEqual(self.read("out.h"), "old")
        self.assertEqual(set(os.listdir(self.folder)), self.names)

    def assert_each_fails_writing_to(self, descriptor):
        for command in EVERY_COMMAND:
            result = subprocess.run(
                [CGFORGE, *command], cwd=self.folder, stdout=descriptor, stderr=subprocess.PIPE
            )
            self.assertEqual(result.returncode, 1, command)
            self.assertIn(b"cannot write", result.stderr, command)

    def test_a_full_disk(self):
        with open("/dev/full", "wb") as full:
            self.assert_each_fails_writing_to(full)
        self.refused("build", "p.yaml", "-o", "/dev/full", saying="No space left")

    def test_a_disk_that_fills_in_mid_write(self):
        def limit():
            resource.setrlimit(resource.RLIMIT_FSIZE, (4096, 4096))

        # The limit would cut a coverage build's counts short too.
        environment = {**os.environ, "GCOV_PREFIX": "/dev/null"}
        self.refused("build", "p.yaml", "-o", "out.h", "--depfile", "out.d", saying="cannot write",
                     preexec_fn=limit, env=environment)
        self.assert_untouched()

    def test_a_closed_pipe(self):
        reading, writing = os.pipe()
        os.close(reading)
        self.addCleanup(os.close, writing)
        self.assert_each_fails_writing_to(writing)

    def test_a_closed_standard_output(self):
        result = self.run_program("sh", "-c", '"$0" build p.yaml >&-', CGFORGE, status=1)
        self.assertIn("cannot write", result.err)

    def assert_denied(self, folder_mode):
        """Root may write anywhere, so it runs a copy of the program as nobody."""
        copy = shutil.copy(CGFORGE, self.folder / "cgforge")
        self.names.add("cgforge")
        self.folder.chmod(folder_mode)
        self.addCleanup(self.folder.chmod, 0o700)
        options = {"user": NOBODY} if os.geteuid() == 0 else {}
        environment = {**os.environ, "ASAN_OPTIONS": "detect_leaks=0:exitcode=99"}
        result = self.run_program(
            copy, "build", "p.yaml", "-o", "out.h", status=1, env=environment, **options
        )
        self.assertIn("out.h: error: cannot write: Permission denied", result.err)
        self.assert_untouched()

    def test_a_read_only_folder(self):
        self.assert_denied(0o555)

    def test_a_read_only_file(self):
        (self.folder / "out.h").chmod(0o444)
        self.assert_denied(0o777)

    def test_a_missing_folder_and_a_folder(self):
        self.refused("build", "p.yaml", "-o", "no/out.h", saying="make its folder")
        self.refused("build", "p.yaml", "-o", ".", saying="Is a directory")
        self.refused("build", ".", saying="Is a directory")

    def is_writing(self, child):
        """Whether it has a file open in our folder, with content, that is none of the inputs."""
        for descriptor in os.scandir(f"/proc/{child.pid}/fd"):
            try:
                folder, name = os.path.split(os.readlink(descriptor))
                if folder == str(self.folder.resolve()) and name not in self.names:
                    return descriptor.stat().st_size > 0
            except FileNotFoundError:
                pass
        return False

    @unittest.skipUnless(os.path.isdir("/proc/self/fd"), "there is no /proc to watch")
    def test_a_kill_in_mid_write(self):
        command = [CGFORGE, "encode", "-m", "8x1", "-i", "big.txt", "-o", "out.h"]
        self.names.add(self.write("big.txt", b"some text\n" * 3_000_000))
        with subprocess.Popen(command, cwd=self.folder) as child:
            while child.poll() is None and not self.is_writing(child):
                time.sleep(0.001)
            child.kill()
        self.assertEqual(child.returncode, -signal.SIGKILL)
        self.assert_untouched()

    def test_two_builds_of_one_target(self):
        self.names.add(self.write("q.yaml", project(60, "Я")))
        wholes = [self.cgforge("build", name).out for name in ("p.yaml", "q.yaml")]
        for _ in range(5):
            builds = [
                subprocess.Popen([CGFORGE, "build", name, "-o", "out.h"], cwd=self.folder)
                for name in ("p.yaml", "q.yaml") * 2
            ]
            self.assertEqual([build.wait() for build in builds], [0] * 4)
            self.assertIn(self.read("out.h"), wholes)
        self.assertEqual(set(os.listdir(self.folder)), self.names)

    def test_an_output_that_is_an_input(self):
        self.write("g.yaml", "module: 8x1\nglyphs: {dot: dot.pgm}\n")
        os.symlink("p.yaml", self.folder / "soft")
        os.link(self.folder / "p.yaml", self.folder / "hard")
        before = {path: path.read_bytes() for path in self.folder.iterdir()}
        for command in [
            *(["build", "p.yaml", "-o", name] for name in ("p.yaml", "./p.yaml", "soft", "hard")),
            ["build", "g.yaml", "-o", "dot.pgm"],
            ["build", "p.yaml", "-o", "out.h", "--depfile", "p.yaml"],
            ["glyph", "dot.pgm", "-o", "dot.pgm"],
            ["encode", "-m", "8x1", "-i", "out.h", "-o", "out.h"],
        ]:
            self.refused(*command, saying="also an input")
        self.refused("build", "p.yaml", "-o", "new.h", "--depfile", "./new.h", saying="two results")
        self.assertEqual({path: path.read_bytes() for path in self.folder.iterdir()}, before)

    def test_an_unchanged_header_is_left_alone_and_a_link_is_followed(self):
        target = self.folder / "out.h"
        os.symlink("out.h", self.folder / "link.h")
        target.chmod(0o640)
        self.cgforge("build", "p.yaml", "-o", "link.h")
        self.assertTrue((self.folder / "link.h").is_symlink())
        self.assertEqual(target.stat().st_mode & 0o777, 0o640)
        os.utime(target, (1, 1))
        self.cgforge("build", "p.yaml", "-o", "out.h")
        self.assertEqual(target.stat().st_mtime, 1)

    def test_output_is_the_same_in_any_locale_and_from_any_folder(self):
        for command in EVERY_COMMAND:
            usual = self.cgforge(*command).stdout
            for locale in ("C", "C.UTF-8", "tr_TR.ISO-8859-9"):
                environment = {**os.environ, "LC_ALL": locale, "TZ": "Asia/Tokyo"}
                self.assertEqual(self.cgforge(*command, env=environment).stdout, usual, command)
        elsewhere = self.cgforge("build", self.folder / "p.yaml", cwd="/")
        self.assertEqual(elsewhere.stdout, self.cgforge("build", "p.yaml").stdout)
