"""The pages of `preview`, used in headless Chromium by pointer and by keyboard."""

import json
import re
import unittest

from browser import CHROMIUM, DOWN, DRIVER, END, ENTER, HOME, LEFT, RIGHT, SPACE, TAB, UP, Browser
from harness import CommandTest
from pixels import cell, find_dots, read_png
from previewed import DEGREE, FLAG, HOSTILE, THEMES, H, write_project


@unittest.skipUnless(CHROMIUM and DRIVER, "there is no chromium and chromedriver")
class Pages(CommandTest):
    @classmethod
    def setUpClass(cls):
        cls.browser = Browser()
        cls.addClassCleanup(cls.browser.close)

    def tearDown(self):
        self.assertEqual(self.browser.complaints(), [])

    def open(self, *arguments):
        self.cgforge("preview", *arguments, "-o", "page.html")
        self.browser.open(self.folder / "page.html")

    def search(self, query):
        self.browser.fill("#search", query)
        return self.browser.texts("#found li code")

    def focused(self):
        return self.browser.evaluate("document.activeElement.ariaLabel")

    def built_rows(self, name):
        """Pastes the editor's art into a project, and gives the rows in its header."""
        self.browser.click("#copy-art")
        self.write("art.yaml", f"module: 16x2\nglyphs:\n{self.browser.clipboard()}"
                               f"screens:\n  a: ['{self.browser.texts('#glyph-markup')[0]}']\n")
        header = self.cgforge("build", "art.yaml").out
        alias = re.search(rf"#define art_glyph_{name} (\w+)", header)  # tables are shared
        table = header.split(f" {alias[1] if alias else 'art_glyph_' + name}[")[1].split("};")[0]
        return [int(digits, 16) for digits in re.findall(r"0x(\w\w),", table)]

    def test_search_by_character(self):
        self.open("-m", "lmc-ssc2a20")
        for query, codes in [("°", ["DF"]), ("ガ", ["B6", "DE"]), ("カ\u3099", ["B6", "DE"]),
                             ("Α", ["41"]), ("℃", ["DF", "43"]), ("⁻¹", ["E9"]), ("円", ["FC"]),
                             ("<", ["3C"]), ("a\u0308", ["E1"])]:
            self.assertEqual(self.search(query), codes, query)
            marked = self.browser.evaluate(
                "[...document.querySelectorAll('.match')].map(tile => tile.dataset.code)")
            self.assertEqual(set(marked), set(codes))

    def test_search_says_what_the_rom_lacks(self):
        self.open("-m", "lm20a21")
        self.assertEqual(self.search("ä☃q\u0301"), [])
        slot, lacking, accented = self.browser.texts("#found li")
        self.assertIn("needs a CGRAM slot", slot)
        self.assertIn("not in this ROM", lacking)
        self.assertIn("not in this ROM", accented)

    def test_search_by_code(self):
        self.open("-m", "lm20a21")
        for query in ["0xDF", "\\xdf", " {0xDF} "]:
            self.assertEqual(self.search(query), ["DF"])
            self.assertIn("°", self.browser.texts("#chosen-about")[0])
        self.assertEqual(self.search("e4"), ["E4", "65", "34"])
        self.assertIn("Forbidden", self.browser.texts("#chosen-about")[0])
        self.assertTrue(self.browser.evaluate("document.getElementById('copy-code').disabled"))

    def test_copying(self):
        self.open("-m", "16x2")
        self.browser.click("td[data-code='F4']")
        for button, copied in [("#copy-code", "0xF4"), ("#copy-escape", "\\xF4")]:
            self.browser.click(button)
            self.assertEqual(self.browser.clipboard(), copied)
        self.search('°C"??/')
        self.browser.click("#found > button")
        self.assertEqual(self.browser.clipboard(), r'"\337C\042\077\077/"')

    def test_the_charset_by_keyboard(self):
        self.open("-m", "16x2")
        self.browser.press(TAB, TAB, "H", TAB, TAB, ENTER)
        self.assertEqual(self.browser.clipboard(), "0x48")
        self.browser.press(TAB, TAB, TAB, RIGHT, DOWN, ENTER)
        self.assertEqual((self.focused(), self.browser.clipboard()), ("59: Y U+0059", "0x59"))
        self.browser.press(HOME, LEFT, UP)
        self.assertEqual(self.focused(), "08: CGRAM slot 0")
        self.browser.press(TAB)
        self.assertEqual(self.focused(), "Row 1, dot 1")

    def test_art_drawn_by_keyboard_builds(self):
        self.open(write_project(self))
        self.browser.press(TAB, ENTER, TAB, SPACE, DOWN, RIGHT, ENTER, *[DOWN] * 9, END, SPACE, TAB)
        self.browser.press(*"my bell")
        self.assertEqual(self.built_rows("my_bell"), [0x10, 0x08, 0, 0, 0, 0, 0, 0x01])

    def test_art_drawn_by_pointer_builds(self):
        self.open("-m", "16x2")
        self.browser.click("#clear")
        self.browser.drag(*[f"#dots :nth-child({place})" for place in (6, 7, 8)])
        self.browser.click("#dots :nth-child(7)")
        self.assertEqual(self.built_rows("icon"), [0, 0x14, 0, 0, 0, 0, 0, 0])
        self.browser.click("#clear")
        self.browser.click("#invert")
        self.browser.fill("#glyph-name", "0x41")
        self.assertEqual(self.built_rows("icon0x41"), [0x1F] * 8)

    def test_the_editor_starts_from_a_code_a_font_or_a_project_s_glyph(self):
        self.open("-m", "16x2")
        self.search("H")
        self.browser.click("#edit-chosen")
        self.assertEqual(self.built_rows("code_48"), H)
        self.search("Д")
        self.browser.click("#found button")
        encoded = json.loads(self.cgforge("encode", "-m", "16x2", "-f", "json", "Д").out)
        self.assertEqual(self.built_rows("u0414"), encoded["cgram"][0]["rows"])
        self.open(write_project(self))
        self.browser.click("button[data-name=flag]")
        self.browser.click("#copy-bytes")
        self.assertEqual([int(part, 16) for part in self.browser.clipboard().split(",")], FLAG)

    def test_the_browser_draws_every_dot(self):
        self.open(write_project(self))
        self.browser.click("#marks")
        theme = THEMES["yellow-green"]
        for scheme in ["dark", "light"]:
            self.browser.prefer(scheme)
            pixels = read_png(self.browser.screenshot("#screen-home svg"))
            across, down, art = find_dots(pixels, theme["lit"], theme["unlit"])
            self.assertEqual((len(across), len(down)), (100, 32))
            self.assertEqual([cell(art, 0), cell(art, 7), cell(art, 8)], [H, DEGREE, FLAG])

    def test_languages_stand_side_by_side_and_text_stays_text(self):
        self.open(write_project(self))
        tops = self.browser.evaluate(
            "[...document.querySelectorAll('#screen-home figure')].map(item => item.offsetTop)")
        self.assertEqual((len(tops), len(set(tops))), (2, 1))
        self.assertEqual(self.browser.texts("#screen-odd .text")[0], HOSTILE)
        self.browser.fill("#glyph-name", HOSTILE)
        self.assertEqual(self.browser.evaluate("document.scripts.length"), 1)

    def test_pages_fit_a_phone_and_name_their_controls(self):
        self.browser.devtools("Emulation.setDeviceMetricsOverride", width=360, height=700,
                              deviceScaleFactor=1, mobile=False)
        self.addCleanup(self.browser.devtools, "Emulation.clearDeviceMetricsOverride")
        for arguments in [["-m", "lm20a21"], [write_project(self)]]:
            self.open(*arguments)
            self.assertLessEqual(self.browser.evaluate("document.documentElement.scrollWidth"), 360)
            nodes = self.browser.devtools("Accessibility.getFullAXTree")["nodes"]
            roles = {"button", "checkbox", "image", "link", "searchbox", "textbox"}
            names = [node["name"]["value"] for node in nodes if node["role"]["value"] in roles]
            self.assertGreater(len(names), 40)
            self.assertNotIn("", names)
