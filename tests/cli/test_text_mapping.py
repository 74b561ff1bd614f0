"""What must hold for every character and every ROM."""

import ast
import collections
import re
import unicodedata

import rom_images
from harness import MODULES, SHARED, CommandTest, needs_shared
from shown import characters, dots_by_text, encoded

A00 = "hd44780-a00"
A02 = "hd44780u-a02"


def assigned(first, last):
    return [c for c in characters(first, last) if unicodedata.category(c)[0] not in "CM"]


LATIN = characters(0x20, 0x7E) + assigned(0xA0, 0x17F) + list("ȘșȚțẞ")
GREEK = assigned(0x386, 0x3CE)
CYRILLIC = characters(0x400, 0x45F) + list("Ґґ")
KATAKANA = characters(0x30A1, 0x30FA) + characters(0x31F0, 0x31FF)
OTHER_KANA = characters(0x3041, 0x3096) + characters(0xFF61, 0xFF9F) + list("ゝゞヽヾ゛゜ー・")
SYMBOLS = list("€←↑→↓↔↕🔔♥✓🔋🌡🔒、。「」『』〜〒々") + characters(0x2580, 0x259F)


class EveryRom(CommandTest):
    def test_encoding_what_a_code_decodes_to_gives_the_same_dots(self):
        codes = range(0x10, 0x100)
        listing = "".join(f"{code:02X}\n" for code in codes)
        for rom in rom_images.ROMS:
            out = self.cgforge("decode", "-m", "16x2", "--rom", rom, "-i", "-", stdin=listing).out
            texts = dict(zip(codes, out.split("\n")))
            known = {code: text for code, text in texts.items() if text != "\ufffd"}
            self.assertGreater(len(known), 150)
            dots = dots_by_text(list(known.values()), rom)
            for code, text in known.items():
                expected = (rom_images.shape(rom_images.image(rom), code),)
                self.assertEqual(dots.get(text), expected, f"{rom} {code:02X} {text}")

    def test_no_two_letters_of_an_alphabet_have_the_same_dots(self):
        alphabets = [
            [c for c in letters if c.isalpha() and c not in "µªº"]
            for letters in (LATIN, GREEK, CYRILLIC, KATAKANA)
        ]
        displays = [(rom, None) for rom in rom_images.ROMS]
        for rom, module in [*displays, (A00, "lm20a21"), ("sed1200-0b", "ea-c20017ar")]:
            dots = dots_by_text(sum(alphabets, []), rom, module)
            for letters in alphabets:
                alike = collections.defaultdict(str)
                for letter in letters:
                    alike[dots[letter]] += letter
                # The Japanese masks have one theta, at F2, and it serves for both cases.
                if alike.get((rom_images.shape(rom_images.image(A00), 0xF2),)) == "Θθ":
                    del alike[dots["θ"]]
                self.assertEqual([group for group in alike.values() if len(group) > 1], [], rom)

    def test_the_font_fills_in_for_every_alphabet_and_every_rom_label(self):
        labels = {c for rom in rom_images.ROMS for g in rom_images.glyphs(rom) for c in g["chars"]}
        texts = LATIN + GREEK + CYRILLIC + KATAKANA + OTHER_KANA + SYMBOLS + sorted(labels)
        displays = [["-m", "16x2", "--rom", rom] for rom in rom_images.ROMS]
        for display in displays + [["-m", module] for module in MODULES]:
            lines = encoded(texts, *display)
            lacking = [text for text, line in zip(texts, lines) if line["substituted"]]
            self.assertEqual(lacking, [], display)

    def test_a_module_gets_no_code_that_it_forbids(self):
        texts = assigned(0x20, 0x33FF)[:-1]
        texts = [text for text in texts if text not in "\u2028\u2029"]
        for module, allowed in {
            "lm20a21": {*range(1, 9), *range(0x20, 0x80), *range(0xA0, 0xE0)},
            "ea-c20017ar": {*range(4), *range(0x20, 0x5C), *range(0x5D, 0x7E)},
        }.items():
            codes = {code for line in encoded(texts, "-m", module) for code in line["codes"]}
            self.assertLessEqual(codes, allowed)

    def test_composed_and_decomposed_text_give_the_same_codes(self):
        texts = LATIN + GREEK + CYRILLIC + KATAKANA + OTHER_KANA + ["\u212b", "\u2126", "≠"]
        for rom in (A00, A02):
            decomposed = [unicodedata.normalize("NFD", text) for text in texts]
            for left, right in zip(*(encoded(t, "-m", "16x2", "--rom", rom) for t in (texts, decomposed))):
                self.assertEqual(left, right)

    def test_the_font_follows_the_baseline_of_the_rom(self):
        high, low = (dots_by_text(list("Ж▀ęя"), rom) for rom in (A00, A02))
        self.assertEqual(high["я"][0][7], 0)
        self.assertEqual(low["я"][0], b"\0" + high["я"][0][:7])
        self.assertEqual(low["ę"], high["ę"])  # no room
        self.assertEqual(low["▀"], (bytes([0x1F] * 4 + [0] * 4),))

    def test_kana_labels_agree_with_shift_jis(self):
        codes = bytes(range(0xA1, 0xE0))
        kana = self.run_program("iconv", "-f", "SHIFT_JIS", "-t", "UTF-8", stdin=codes).out
        for rom in (A00, "hd44780u-a00", "sed1200-0a", "st7032-0d", "us2066-c", "ws0010-ft00"):
            display = ["-m", "16x2", "--rom", rom]
            self.assertEqual(self.cgforge("decode", *display, codes.hex()).out, kana + "\n")
            self.assertEqual(self.cgforge("encode", *display, "-f", "raw", kana).stdout, codes)

    def test_a00_shows_900_code_points_without_a_substitute(self):
        blocks = [(0x20, 0x2027), (0x202A, 0x33FF), (0xFB00, 0xFFEF), (0x1F300, 0x1FAFF)]
        texts = [c for block in blocks for c in assigned(*block)] + list("千万円")
        lines = encoded(texts, "-m", "lmc-ssc2a20")
        shown = [line for line in lines if line["codes"] and not line["substituted"]]
        in_rom = [line for line in shown if not line["cgram"]]
        print(f"A00 shows {len(shown)} code points, {len(in_rom)} of them without a slot")
        self.assertGreaterEqual(len(shown), 900)


def translations(path):
    """Each form of each translation that is neither fuzzy nor obsolete."""
    for entry in path.read_text(encoding="utf-8").split("\n\n")[1:]:
        if not re.search(r"^#,.*fuzzy", entry, re.M):
            for strings in re.findall(r'^msgstr\S* ((?:".*"\n?)+)', entry, re.M):
                yield ast.literal_eval(f"({strings})")


class RealTranslations(CommandTest):
    @needs_shared
    def test_short_translations_need_no_substitute(self):
        paths = sorted((SHARED / "corpus" / "po").glob("*/*.po"))
        self.assertTrue(paths)
        for path in paths:
            texts = [text.replace("\n", "") for text in translations(path) if 0 < len(text) <= 20]
            whole = sum(not line["substituted"] for line in encoded(texts, "-m", "lmc-ssc2a20"))
            print(f"{path.parent.name}/{path.name}: {whole} of {len(texts)} need no substitute")
            least = {"ja": 0, "ru": 0.89}.get(path.stem[:2], 1)
            self.assertGreaterEqual(whole / len(texts), least, path)
