"""Fonts, images and art as a project file names them."""

import json

from glyph_files import ARROW, BELL, BLACK, CLEAR, HOOK, GlyphTest, bdf, bdf_glyph, draw, gif, png


class Project(GlyphTest):
    def project(self, glyph, rows=("{g}",), more=""):
        text = f"module: 16x2\n{more}glyphs:\n  g: {glyph}\nscreens:\n  home: {json.dumps(rows)}\n"
        return self.write("p.yaml", text)

    def cgram(self, *arguments, **options):
        """The data bytes of the trace, which hold each slot's rows."""
        lines = self.cgforge("trace", self.project(*arguments, **options), "home").out.splitlines()
        return bytes(int(line.split()[1], 16) for line in lines if line.startswith("data"))

    def fails(self, glyph, saying, **options):
        self.refused("build", self.project(glyph, **options), saying=saying)

    def test_one_glyph_of_a_font_or_a_sheet(self):
        self.write("f.bdf", bdf(bdf_glyph(0x2665, BELL), bdf_glyph(-1, HOOK, name="hook")))
        self.write("s.png", png(draw([[BELL, HOOK]], gap=(1, 0))))
        for glyph, rows in [
            ("{font: f.bdf, char: ♥}", BELL),
            ("{font: f.bdf, char: hook}", HOOK),
            ("{image: s.png, cell: 5x8, gap: 1, chars: ab, char: b}", HOOK),
            ("{image: s.png, gap: [1, 0], char: s_1}", HOOK),
        ]:
            self.assertIn(bytes(rows[:6]), self.cgram(glyph))
        self.fails("f.bdf", ["p.yaml:3:6", "`char:`"])
        self.fails("{font: f.bdf, char: x}", ["p.yaml:3:26", "'x' (U+0078) is missing from f.bdf"])
        self.fails("{image: s.png, cel: 5x8}", "did you mean 'cell'")
        self.fails("s.png", ["`gap: '1,0'`", "p.yaml:3:6: note"])
        self.fails("{image: s.png, gap: 1,0}", ["'0' has no value", "quotes"])
        self.fails("{image: s.png, gap: 1, chars: [a, b], char: b}", "not a list")

    def test_pictures_with_and_without_the_gap(self):
        lines = [[BELL, HOOK], [ARROW, BELL]]
        self.write("plain.png", png(draw(lines)))
        self.write("glass.png", png(draw(lines, ground=CLEAR, gap=(1, 1), between=BLACK)))
        drawn = ["".join(".#"[dot == BLACK] for dot in row) for row in draw(lines)]
        art = "".join(f"\n    {row} " for row in drawn)
        plain = self.cgram("plain.png")
        self.assertEqual([plain.count(bytes(rows[:6])) for rows in (BELL, HOOK, ARROW)], [1, 1, 1])
        self.assertEqual(self.cgram("{image: glass.png, gap: 1}"), plain)
        self.assertEqual(self.cgram("|" + art), plain)

    def test_frames(self):
        self.write("a.gif", gif(*(draw([[rows]]) for rows in (BELL, HOOK, ARROW))))
        self.write("a.png", png(draw([[BELL, HOOK, ARROW]])))
        self.write("big.gif", gif(*[draw([[BELL, HOOK]])] * 2))
        header = self.cgforge("build", self.project("a.gif")).out
        self.assertRegex(header, r"FRAMES_HOME_G_COUNT +3\b")
        for frames in ("yes", "3"):
            strip = self.project(f"{{image: a.png, frames: {frames}}}")
            self.assertEqual(self.cgforge("build", strip).out, header)
        self.fails("{image: a.png, frames: 4}", "only 3 frames")
        self.fails("big.gif", "covers 2x1 cells")

    def test_frames_of_a_font_may_repeat(self):
        self.write("f.bdf", bdf(bdf_glyph(97, BELL), bdf_glyph(98, HOOK), bdf_glyph(99, ARROW)))
        header = self.cgforge("build", self.project("{font: f.bdf, chars: abcb, frames: yes}")).out
        self.assertRegex(header, r"FRAMES_HOME_G_COUNT +4\b")
        self.fails("{font: f.bdf, chars: ab, frames: 3}", "only 2 frames")

    def test_faults_in_art(self):
        self.fails("|\n    ..#...\n", ["p.yaml:4:5", "6 dots wide", "redraw it 5 wide"])
        self.fails("|\n    ..#..\n    ..█..\n", ["p.yaml:5:7", "'█' is no dot"])
        self.fails("|\n    ..#..\n    ..#.......\n", "the first 5")
        self.fails("|" + "\n    ..#.." * 9, ["p.yaml:12:5", "9 rows"])

    def test_chars_narrow_a_font(self):
        self.write("f.bdf", bdf(bdf_glyph(0x4E02, HOOK), bdf_glyph(0x4E04, BELL)))
        fonts = "fonts: [{font: f.bdf, chars: 丂}]\n"
        self.assertIn(bytes(HOOK[:6]), self.cgram("'..#..'", rows=["丂"], more=fonts))
        self.fails("'..#..'", "U+4E04", rows=["丄"], more=fonts)
