"""The main path: a PNG, a BDF and Unicode text, through the header and the player, to dots."""

import re
import shutil

from harness import CGFORGE, MODULES, ROOT, STRICT, CommandTest

DEMO = ROOT / "docs" / "examples" / "demo"

# The drawings of the example, and the datasheets' charts.
DOTS = {
    "thermometer": "..#.. .#.#. .#.#. .###. .###. ##### ##### .###.",
    "sun": "..... #.#.# .###. ##.## .###. #.#.# ..... .....",
    " ": "..... ..... ..... ..... ..... ..... ..... .....",
    "オ": "...#. ##### ...#. ..##. .#.#. #..#. ...#. .....",
    "Ω": "..... ..... .###. #...# #...# .#.#. ##.## .....",
    "1": "..#.. .##.. ..#.. ..#.. ..#.. ..#.. .###. .....",
    "2": ".###. #...# ....# ...#. ..#.. .#... ##### .....",
    "5": "##### #.... ####. ....# ....# #...# .###. .....",
    ".": "..... ..... ..... ..... ..... .##.. .##.. .....",
}

SIZES = {
    "lm20a21": (20, 2),
    "sharp-16x1": (16, 1),
    "lm4821": (20, 4),
    "ea-c20017ar": (20, 1),
    "lmc-ssc2a20": (20, 2),
}

# The field lies across the seam of both split modules.
PROJECT = """module: %s
glyphs:
  thermometer: thermometer.png
  sun: {font: weather.bdf, char: ☀}
screens:
  home:
%s    - "{thermometer}{sun}オΩ  {temp:5} {sun}"
"""


def builtin_dots(character):
    font = (ROOT / "fonts" / "builtin.bdf").read_text(encoding="utf-8")
    rows = re.search(rf"ENCODING {ord(character)}\n.*?BITMAP\n(.*?)ENDCHAR", font, re.S)[1]
    bits = " ".join(f"{int(row, 16):08b}"[:5] for row in rows.split())
    return bits.replace("0", ".").replace("1", "#")


def read_glass(text):
    """The cells of a picture in Braille, as art, a list for each row."""
    bits = [(0x01, 0x08), (0x02, 0x10), (0x04, 0x20), (0x40, 0x80)]
    lines = [cells for line in text.splitlines() if (cells := re.findall("[⠀-⣿]{3}", line))]

    def dot(part, x, y):
        return "#" if ord(part[x // 2]) & bits[y][x % 2] else "."

    def art(*parts):
        return " ".join("".join(dot(p, x, y) for x in range(5)) for p in parts for y in range(4))

    return [list(map(art, upper, lower)) for upper, lower in zip(lines[::2], lines[1::2])]


class DemoTest(CommandTest):
    def setUp(self):
        super().setUp()
        shutil.copytree(DEMO, self.folder, dirs_exist_ok=True)

    def build_host(self):
        """With the compiler and the instrumentation that the library was built with."""
        words = (CGFORGE.parent / "flags.txt").read_text().split()
        compiler = words[: words.index("-std=c11")]
        flags = [word for word in words if word.startswith(("-fsanitize", "--coverage", "-L"))]
        libraries = self.run_program("pkg-config", "--libs", "libutf8proc").out.split()
        sources = [f"-I{ROOT}/tools", f"-I{ROOT}/include", "host.c", CGFORGE.parent / "libcgforge.a"]
        self.cgforge("build", "demo.yaml", "-o", "demo.h")
        self.run_program(*compiler, "-std=c11", *STRICT, *flags, *sources, *libraries, "-o", "host")

    def test_each_module_shows_what_was_written(self):
        for module in MODULES:
            with self.subTest(module):
                columns, rows = SIZES[module]
                self.write("demo.yaml", PROJECT % (module, '    - "1"\n' * (rows - 1)))
                self.build_host()
                dots = dict(DOTS)
                if module in ("lm20a21", "ea-c20017ar"):  # neither may use code F4
                    dots["Ω"] = builtin_dots("Ω")
                if module == "ea-c20017ar":  # Epson's full stop stands at the left
                    dots["."] = "..... ..... ..... ..... ..... ##... ##... ....."
                written = [["1"]] * (rows - 1) + [["thermometer", "sun", *"オΩ   21.5 ", "sun"]]
                expected = [
                    [dots[name] for name in row + [" "] * (columns - len(row))] for row in written
                ]
                self.assertEqual(read_glass(self.run_program("./host", module).out), expected)

    def test_the_example_itself(self):
        self.build_host()
        glass = read_glass(self.run_program("./host", "lm4821").out)
        self.assertEqual(glass[0][:7], [DOTS[name] for name in ["thermometer", *"  21.5"]])
        self.assertEqual(glass[0][17], DOTS["sun"])
        self.assertEqual(glass[2][9], builtin_dots("ί"))
        self.assertEqual(glass[3][0], DOTS["オ"])

        wrong = self.run_program("./host", "ea-c20017ar", status=1)
        self.assertIn("no SED1200 command", wrong.err)
