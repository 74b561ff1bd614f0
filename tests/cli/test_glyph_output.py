"""The forms that `glyph` writes, and what it reads back."""

import json
import re

from glyph_files import ARROW, BELL, BLANK, CLEAR, HOOK, SOLID, GlyphTest, bdf, bdf_glyph, draw, png
from harness import STRICT
from pixels import cell, find_dots, read_png


class Output(GlyphTest):
    def setUp(self):
        super().setUp()
        self.font = self.write("font.bdf", bdf(bdf_glyph(92, BELL), bdf_glyph(0xE000, HOOK)))
        self.tiles = self.write("logo.png", png(draw([[ARROW, BLANK], [SOLID, HOOK]])))

    def test_glass(self):
        picture = read_png(self.cgforge("glyph", self.font, "-f", "glass").stdout)
        _, _, art = find_dots(picture, lit="17240A", unlit="9ABB29")
        self.assertEqual([cell(art, 0), cell(art, 1)], [BELL, HOOK])

    def test_json_and_art(self):
        icon = self.write('a"b.png', png(draw([[HOOK]])))
        result = self.cgforge("glyph", self.font, icon, "-f", "json")
        first, _, last = json.loads(result.out)
        self.assertEqual(first, {"name": "U+005C", "char": "\\", "rows": BELL})
        self.assertEqual(last, {"name": 'a"b', "rows": HOOK})
        art = self.cgforge("glyph", self.font, "--chars", "\\", "-f", "art").out
        self.assertEqual(art, "U+005C\n..#..\n.###.\n.###.\n.###.\n#####\n.....\n..#..\n....#\n")

    def test_c_suits_create_char_whatever_the_names(self):
        stems = ["int", "2 bars", "2-bars", "2_bars_2", "é", "ü", "a*", "x??", "new\nline"]
        icons = [self.write(f"{stem}.png", png(draw([[ARROW]]))) for stem in stems]
        self.cgforge("glyph", self.font, *icons, "-o", "glyphs.h")
        self.cgforge("glyph", self.tiles, "-o", "logo.h")
        names = re.findall(r"(\w+)\[8\]", self.read("glyphs.h"))
        self.assertEqual(len(set(names)), len(stems) + 2)
        self.write(
            "main.c",
            '#include "glyphs.h"\n#include "glyphs.h"\n#include "logo.h"\n'
            "static int createChar(uint8_t rows[]) { return rows[4]; }\n"
            "int main(void) { return createChar(glyph_U005C) + glyph_int[0] + glyph_logo_3[0]; }\n",
        )
        for compiler in (["gcc", "-std=c99"], ["g++", "-std=c++11"]):
            self.run_program(*compiler, *STRICT, "main.c", "-o", "main")
            self.run_program("./main", status=BELL[4] + ARROW[0] + HOOK[0])

    def test_round_trips(self):
        solid = self.write("full block.png", png(draw([[SOLID]], ground=CLEAR)))
        sources = [
            [self.font, self.tiles, solid, "--ink", "dark"],
            [solid, "--ink", "dark"],
            [self.tiles],
            [self.tiles, "--chars", "ABC"],
            [self.font, "--dots", "5x10"],
        ]
        for source in sources:
            with self.subTest(source):
                expected = self.cgforge("glyph", *source, "-f", "json").out
                for output in ("1.bdf", "2.png", "3.bdf", "4.PNG"):
                    self.cgforge("glyph", *source, "-o", output)
                    self.assertEqual(self.cgforge("glyph", output, "-f", "json").out, expected)
                    source = [output]

    def test_a_written_sheet_is_a_font_and_outlives_its_note(self):
        self.cgforge("glyph", self.tiles, "--chars", "A CD", "-o", "sheet.png")
        self.assertEqual(self.glyphs("sheet.png", "--chars", "D"), {"U+0044": HOOK})
        self.assertEqual(self.glyphs("sheet.png", "--chars", "x"), {"U+0078": ARROW})
        sheet = (self.folder / "sheet.png").read_bytes()
        bare = sheet[: sheet.index(b"iTXt") - 4] + sheet[sheet.index(b"IDAT") - 4 :]
        self.assertEqual(self.shapes(bare, "--cell", "5x8"), [ARROW, BLANK, SOLID, HOOK])
