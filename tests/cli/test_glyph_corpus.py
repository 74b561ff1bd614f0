"""Fonts and sheets as their authors published them."""

import string

from glyph_files import GlyphTest
from harness import SHARED, needs_shared

CORPUS = SHARED / "corpus"

# The geometry of each sheet, and the rows of its letter A.
SHEETS = {
    "fixed-5x8-iso8859-5": ("--cell 5x8 --range 20-7F", "00 0C 12 12 1E 12 12 00"),
    "pydpiper-latin1-5x8": ("--cell 5x8 --gap 1,0 --range 0-FF", "00 0E 11 11 11 1F 11 11"),
    "furushei-5x7": ("--cell 5x7 --gap 1 --margin 1 --range 0-FF", "04 0A 11 11 1F 11 11"),
    "microdot-5x7": ("--cell 5x7 --gap 1 --margin 1 --range 0-7F", "0E 11 11 11 1F 11 11"),
    "scrollphathd-5x7-smoothed": (
        "--cell 5x7 --gap 2 --margin 2 --range 0-7F",
        "0E 11 11 1F 11 11 11",
    ),
    "scrollphat-columns": ("--cell 5x5 --gap 1 --order columns --range 20-7E", "08 14 1C 14 14"),
    "bitluni-6x8-strip": ("--cell 5x8 --gap 1,0 --range 20-7E", "00 0C 12 1E 12 12 00 00"),
    "k6x8-kana": ("--cell 5x7 --gap 1 --range 20-7E/3041-3093", "04 04 0A 0A 0E 11 11"),
    "misaki-4x8-jisx0201": ("--cell 4x8 --range 0-FF --charset jisx0201", "04 0A 0A 0E 0A 0A"),
    "shapo-5x8-marked": ("--cell 5x8 --gap 1,3 --margin 2 --range 20-7E", "04 0A 0A 11 1F 11 11"),
    "spleentt-5x8-x2": ("--cell 5x8 --margin 4 --range 20-7E", "00 0C 12 12 1E 12 12 00"),
}


def freetype_dots(table):
    """For each code, its dots as (column, row) of a cell, before any move."""
    for line in table.read_text().splitlines()[1:]:
        code, *box, rows = line.split("\t")
        width, height, left, bottom = map(int, box)
        yield int(code, 16), [
            (left + x, 7 - bottom - height + y)
            for y, row in enumerate(rows.strip("-").split())
            for x in range(width)
            if int(row, 16) >> (len(row) * 4 - 1 - x) & 1
        ]


def moved(dots, start):
    """The move nearest to `start`, on each axis, that brings the dots into a cell."""
    moves = []
    for positions, room, first in zip(zip(*dots), (5, 8), start):
        fitting = range(-min(positions), room - max(positions))
        moves.append(min(fitting, key=lambda move: abs(move - first), default=first))
    return moves or start


@needs_shared
class Corpus(GlyphTest):
    def test_fonts_agree_with_freetype(self):
        tables = sorted((CORPUS / "bdf").glob("*.expected.tsv"))
        self.assertGreaterEqual(len(tables), 16)
        alphanumeric = (string.ascii_letters + string.digits).encode()
        for table in tables:
            font = table.with_name(table.name.replace("expected.tsv", "bdf"))
            found = self.glyphs(font, "--crop", "--charset", "unicode")
            dots = dict(freetype_dots(table))
            common = moved([dot for code in alphanumeric for dot in dots.get(code, [])], (0, 0))
            for code, own in dots.items():
                right, down = moved(own, common)
                rows = [0] * 8
                for x, y in own:
                    if 0 <= x + right < 5 and 0 <= y + down < 8:
                        rows[y + down] |= 16 >> x + right
                if own or f"U+{code:04X}" in found:
                    self.assertEqual(found[f"U+{code:04X}"], rows, (font, code))

    def test_jis_codes_are_not_taken_for_unicode(self):
        font = CORPUS / "bdf" / "mplus_j10r.bdf"
        by_code = self.glyphs(font, "--crop", "--charset", "unicode", "--range", "3021")
        by_character = self.glyphs(font, "--crop", "--chars", "亜")
        self.assertEqual(by_character, {"U+4E9C": by_code["U+3021"]})

    def test_sheets(self):
        for name, (flags, rows) in SHEETS.items():
            with self.subTest(name):
                found = self.glyphs(CORPUS / "png" / "sheets" / f"{name}.png", *flags.split())
                self.assertEqual(bytes(found["U+0041"]), bytes.fromhex(rows).ljust(8, b"\0"))
                self.assertNotIn("warning", self.said)
        tiles = list(self.glyphs(CORPUS / "png" / "sheets" / "luma-icon-3x2.png").values())
        self.assertEqual((len(tiles), tiles[0]), (6, [0, 9, 2, 5, 10, 20, 8, 18]))

    def test_sheets_equal_the_fonts_that_they_show(self):
        for sheet, geometry, font, codes in [
            ("fixed-5x8-iso8859-5", "--cell 5x8", "5x8", "20-7E"),
            ("spleentt-5x8-x2", "--cell 5x8 --margin 4", "SpleenttMedium-8", "20-7E"),
        ]:
            image = CORPUS / "png" / "sheets" / f"{sheet}.png"
            self.assertEqual(
                self.glyphs(image, *geometry.split(), "--range", codes),
                self.glyphs(CORPUS / "bdf" / f"{font}.bdf", "--range", codes),
            )
