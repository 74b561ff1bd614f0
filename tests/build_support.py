"""What the tests of build systems share."""

import os
import shutil
import time

from harness import CGFORGE, ROOT, CommandTest
from po_support import entry, header

GLUE = ROOT / "tools/glue"


class BuildTest(CommandTest):
    def touch(self, name):
        """Waits out the file system's clock on both sides."""
        time.sleep(0.02)
        os.utime(self.folder / name)
        time.sleep(0.02)

    def write_awkward_project(self, names):
        catalogs = [self.write(f"{name}.po", header(language=f"l{index}") + entry("a", "b"))
                    for index, name in enumerate(names)]
        listed = "".join(f"  - '{catalog}'\n" for catalog in catalogs)
        self.write("p.yaml", f"module: 16x2\nstrings: {{a: a}}\ntranslations:\n{listed}")
        return catalogs

    def assert_follows(self, command, sign, inputs):
        """`sign` is in the output when cgforge runs."""
        self.assertIn(sign, self.run_program(*command).out)
        self.assertNotIn(sign, self.run_program(*command).out)
        for name in inputs:
            with self.subTest(name):
                self.touch(name)
                self.assertIn(sign, self.run_program(*command).out)
                self.assertNotIn(sign, self.run_program(*command).out)

    def assert_survives_deletion(self, command, catalogs):
        self.write("p.yaml", "module: 16x2\nlanguage: l1\n")
        self.touch("p.yaml")
        for catalog in catalogs:
            os.remove(self.folder / catalog)
        self.run_program(*command)


class CMakeTest(BuildTest):
    """Has the package in a prefix, laid out as an installation."""

    def setUp(self):
        super().setUp()
        self.package = self.folder / "moved prefix/lib/cmake/cgforge"
        self.package.mkdir(parents=True)
        shutil.copy(GLUE / "cmake/cgforgeConfig.cmake", self.package)
        version = (GLUE / "cmake/cgforgeConfigVersion.cmake.in").read_text()
        self.write(self.package / "cgforgeConfigVersion.cmake", version.replace("@VERSION@", "1.2.0"))
        shutil.copytree(ROOT / "include", self.folder / "moved prefix/include")
        (self.folder / "moved prefix/bin").mkdir()
        (self.folder / "moved prefix/bin/cgforge").symlink_to(CGFORGE)

    def configure(self, *flags, **options):
        prefix = f"-DCMAKE_PREFIX_PATH={self.folder}/moved prefix"
        return self.run_program("cmake", "-S", ".", "-B", "out", prefix, *flags, **options)

    def write_lists(self, text, languages="NONE"):
        self.write("CMakeLists.txt",
                   f"cmake_minimum_required(VERSION 3.10)\nproject(p {languages})\n{text}\n")
