"""Make, ninja and CMake, run for real; the PlatformIO script against a mock."""

import os
import re
import shutil
import sys

from build_support import GLUE, BuildTest, CMakeTest
from harness import CGFORGE, ROOT, CommandTest

EXAMPLE = ROOT / "docs/examples/translated"
AWKWARD = ["a b", "c#d", "e$f", "g:h", "i%j", "k\\l", "m\\ n", "o (1) [é]"]

# Spares CMake its compiler trials, and make a start of CMake for each message and each look at
# CMakeLists.txt.
QUICK = ["-DCMAKE_C_COMPILER_FORCED=1", "-DCMAKE_COLOR_MAKEFILE=OFF", "-DCMAKE_TARGET_MESSAGES=OFF",
         "-DCMAKE_SUPPRESS_REGENERATION=ON"]


class Depfile(BuildTest):
    def test_make(self):
        catalogs = self.write_awkward_project(AWKWARD)
        self.write("Makefile", f"p.stamp:\n\t{CGFORGE} build p.yaml -o p.h --depfile p.d "
                   "--depfile-target $@\n\ttouch $@\n-include p.d\n")
        self.assert_follows(["make"], "build p.yaml", ["p.yaml", *catalogs])
        self.assert_survives_deletion(["make"], catalogs)

    def test_ninja(self):
        catalogs = self.write_awkward_project(AWKWARD)
        self.write("build.ninja", f"rule cgforge\n command = {CGFORGE} build $in -o $out "
                   "--depfile p.d\n depfile = p.d\n restat = 1\nbuild p$ #$$.h: cgforge p.yaml\n")
        self.assert_follows(["ninja"], "build p.yaml", catalogs)
        self.assert_survives_deletion(["ninja"], catalogs)

    def test_standard_input_is_left_out(self):
        self.cgforge("build", "-", "-o", "p.h", "--depfile", "p.d", stdin="module: 16x2\n")
        self.assertEqual(self.read("p.d"), "p.h:\n")

    def test_a_path_that_cannot_be_written_gives_no_output(self):
        for name in ["a;b", "a=b", "a\\#b"]:
            self.write_awkward_project([name])
            self.refused("build", "p.yaml", "-o", "p.h", "--depfile", "p.d", saying="cannot hold")
            self.assertFalse((self.folder / "p.h").exists())

    def test_the_example_s_makefile(self):
        shutil.copytree(EXAMPLE, self.folder, dirs_exist_ok=True)
        self.assert_follows(["make", f"CGFORGE={CGFORGE}", "build/player.h"], "build player.yaml",
                            ["icons/note.png", "po/el.po"])


class CMake(CMakeTest):
    def test_the_example(self):
        shutil.copytree(EXAMPLE, self.folder, dirs_exist_ok=True)
        for generator, tool, word in [("Ninja", "ninja", "Aus"), ("Unix Makefiles", "make", "Zug")]:
            with self.subTest(generator):
                build = [tool, "-C", "out"]
                shutil.rmtree(self.folder / "out", ignore_errors=True)
                self.configure("-G", generator, *QUICK)
                self.assert_follows(build, "with cgforge", ["icons/note.png"])
                self.write("po/de.po", re.sub(r'msgstr "\w+ \{track', f'msgstr "{word} {{track',
                                              self.read("po/de.po")))
                self.touch("po/de.po")
                self.run_program(*build)
                sent = re.findall("data (..)", self.run_program("out/player", "de").out)
                self.assertIn(word.encode(), bytes.fromhex("".join(sent)))


MOCK = """
import os, runpy, sys
class Env:
    def GetProjectOption(self, name, default): return os.environ.get(name, default)
    def IsCleanTarget(self): return "CLEAN" in os.environ
    def subst(self, text): return {"$PROJECT_DIR": "my app", "$BUILD_DIR": "my app/.pio/uno"}[text]
    def Append(self, CPPPATH): print(*CPPPATH)
runpy.run_path(sys.argv[1], {"Import": {"env": None}.pop, "env": Env()})
"""


class PlatformIO(CommandTest):
    def run_script(self, status=0, **options):
        self.write("my app/a b.yaml", "module: 16x2\n")
        options = {"projects": "\na b.yaml\n", "program": str(CGFORGE), **options}
        variables = {f"custom_cgforge_{name}": value for name, value in options.items()}
        variables.update({"CLEAN": ""} if "clean" in options else {})
        return self.run_program(sys.executable, "-c", MOCK, GLUE / "cgforge_platformio.py",
                                env={**os.environ, **variables}, status=status)

    def test_the_header_compiles_with_the_folder_that_it_adds(self):
        folder = self.run_script(flags="--lang en").out.strip()
        self.write("m.c", '#include "a b.h"\nconst uint8_t *start = a_b_init;\n')
        self.run_program("gcc", "-fsyntax-only", "-I", folder, "m.c")

    def test_failures_stop_the_build(self):
        self.assertIn("no language 'de'", self.run_script(1, flags="--lang de").err)
        self.assertIn("custom_cgforge_program", self.run_script(1, program="./gone").err)
        self.assertIn("custom_cgforge_projects", self.run_script(1, projects="").err)
        self.assertIn("same header", self.run_script(1, projects="a/p.yaml\nb/p.yaml").err)

    def test_cleaning_builds_nothing(self):
        self.assertEqual(self.run_script(clean="", program="./gone").out, "")
