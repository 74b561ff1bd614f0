"""The built-in ROMs, and the commands `list` and `rom`."""

import collections
import json
import os
import pty
import re
import shutil
import subprocess
import unicodedata
import unittest
import zlib

from harness import CGFORGE, MODULES, ROOT, SHARED, STRICT, CommandTest, needs_shared
from rom_images import CHECKSUMS, ROMS, glyphs, image, shape, short


class Dots(CommandTest):
    def test_every_rom_has_its_checksum(self):
        self.assertEqual(sorted(path.stem for path in ROOT.glob("fonts/roms/*.rom")), ROMS)
        for name, checksum in CHECKSUMS.items():
            with self.subTest(name):
                self.assertEqual(zlib.crc32(image(name)), checksum)

    def test_the_sed1200_masks_have_the_checksums_of_mame(self):
        self.assertEqual(zlib.crc32(short(image("sed1200-0a"))), 0xE8C28054)
        self.assertEqual(zlib.crc32(short(image("sed1200-0b"))), 0xD0741F51)

    @needs_shared
    def test_every_rom_equals_its_reference_dot_for_dot(self):
        for name in ROMS:
            with self.subTest(name):
                reference = SHARED / "reference" / f"{name}.bin"
                self.assertEqual(image(name), reference.read_bytes())
                self.cgforge("verify", "--rom", name, reference)


class Labels(CommandTest):
    def encode(self, rom, text, *options):
        command = ["encode", "-m", "8x2", "--rom", rom, *options, "-i", "-"]
        return self.cgforge(*command, stdin=text).out

    def test_known_answers(self):
        self.assertEqual(self.encode("winstar-ct", "Привет"), "A8 70 B8 B3 65 BF\n")
        self.assertEqual(self.encode("st7066-0b", "æøå"), "91 AF 86\n")
        self.assertEqual(self.encode("hd44780u-a02", "æøå"), "E6 F8 E5\n")

    def test_four_in_five_drawn_glyphs_can_be_typed(self):
        for name in ROMS:
            with self.subTest(name):
                drawn = [glyph for glyph in glyphs(name) if any(glyph["rows"])]
                text = "\n".join(char for glyph in drawn for char in glyph["chars"])
                lines = self.encode(name, text, "--per-line", "-f", "json").splitlines()
                typed = {tuple(json.loads(line)["codes"]) for line in lines}
                reached = [glyph for glyph in drawn if (glyph["code"],) in typed]
                self.assertGreaterEqual(len(reached), 0.8 * len(drawn))

    def test_the_same_dots_have_the_same_first_label_unless_a_note_says_why_not(self):
        labels = collections.defaultdict(dict)
        for name in ROMS:
            for glyph in glyphs(name):
                if any(glyph["rows"]) and "note" not in glyph:
                    place = f"{name} {glyph['code']:02X}"
                    labels[tuple(glyph["rows"])][tuple(glyph["chars"][:1])] = place
        self.assertGreater(len(labels), 500)
        self.assertEqual([found for found in labels.values() if len(found) > 1], [])

    def test_an_unlabelled_shape_is_listed_and_reachable_as_a_raw_code(self):
        listing = " ".join(self.cgforge("list", "roms").out.split())
        for name in ROMS:
            bare = [g["code"] for g in glyphs(name) if any(g["rows"]) and not g["chars"]]
            sheet = self.cgforge("rom", name, "-f", "unlabelled").out
            self.assertEqual([int(code, 16) for code in re.findall(r"\[(..)\]", sheet)], bare)
            if bare:
                self.assertIn(f"unlabelled: {bare[0]:02X}", listing)
                row = "".join(f"{{0x{code:02X}}}" for code in bare[:8])
                bus = 8 if name.startswith("ws0010") else 4
                project = f"module: 8x2\nrom: {name}\nbus: {bus}\nscreens: {{s: ['{row}']}}"
                trace = self.cgforge("trace", self.write("p.yaml", project), "s").out
                self.assertIn(f"data {bare[0]:02X}\n", trace)


class List(CommandTest):
    def test_names_everything_within_80_columns(self):
        out = self.cgforge("list").out
        names = re.findall(r"^  (\S+)", out, re.MULTILINE)
        others = ["16x1-split", "40x4", "hd44780", "sed1200", "st7032", "ws0010", "us2066", "mjkdz"]
        self.assertLessEqual({*MODULES, *ROMS, *others}, set(names))
        self.assertLessEqual(max(map(len, out.splitlines())), 80)
        self.assertNotIn(" \n", out)

    def test_the_manual_has_each_rom_with_its_unlabelled_codes(self):
        manual = (ROOT / "docs" / "modules-and-roms.md").read_text(encoding="utf-8")
        stated = {
            section.split()[0]: re.findall(r"- Unlabelled: (.*)\.", section)
            for section in manual.split("\n### ")
        }
        for entry in re.split(r"\n  (?=\S)", self.cgforge("list", "roms").out)[1:]:
            codes = " ".join(entry.split()).partition("unlabelled: ")[2]
            self.assertEqual(stated[entry.split()[0]], [codes or "none"])

    def test_a_controller_has_its_buses_and_roms(self):
        out = " ".join(self.cgforge("list", "Controllers").out.split())
        self.assertIn("SED1200 4 slots; buses: 4 ROMs: sed1200-0b (default) sed1200-0a st7032", out)
        self.assertNotIn("lm4821", out)

    def test_wrong_usage(self):
        self.refused("list", "modles", status=2, saying="did you mean 'modules'")
        self.refused("list", "roms", "modules", status=2, saying="name one list")


class Forms(CommandTest):
    def test_bin_is_the_default_and_names_match_in_any_case(self):
        self.assertEqual(self.cgforge("rom", "HD44780U-A02").stdout, image("hd44780u-a02"))

    def test_binary_is_kept_from_a_terminal(self):
        ours, terminal = pty.openpty()
        self.addCleanup(os.close, ours)
        self.addCleanup(os.close, terminal)
        command = [CGFORGE, "rom", "sed1200-0a"]
        result = subprocess.run(command, stdout=terminal, stderr=subprocess.PIPE, timeout=60)
        self.assertEqual(result.returncode, 2)
        self.assertIn(b"-o FILE", result.stderr)
        subprocess.run([*command, "-o", self.folder / "a.bin"], stdout=terminal, check=True)
        self.assertEqual((self.folder / "a.bin").read_bytes(), image("sed1200-0a"))

    def test_json_holds_the_same_dots(self):
        for name in ROMS:
            rows = {glyph["code"]: bytes(glyph["rows"]) for glyph in glyphs(name)}
            joined = b"".join(rows.get(code, b"").ljust(16, b"\0") for code in range(256))
            self.assertEqual(joined, image(name))

    def test_c_compiles_to_the_same_dots(self):
        self.cgforge("rom", "hd44780-a00", "-f", "c", "-o", "rom.h")
        self.write(
            "main.c",
            '#include "rom.h"\n#include <stdio.h>\n'
            "int main(void) { return !fwrite(rom_hd44780_a00, 4096, 1, stdout); }\n",
        )
        self.run_program("cc", "-std=c99", *STRICT, "main.c", "-o", "main")
        self.assertEqual(self.run_program("./main").stdout, image("hd44780-a00"))

    def test_bdf_holds_every_code_under_its_own_character(self):
        for name in ROMS:
            font = self.cgforge("rom", name, "-f", "bdf").out
            found = re.findall(r"(?s)CHAR code_(..)\S*\nENCODING (\d+).*?BITMAP(.*?)END", font)
            codes = {int(code, 16) for code, _, _ in found}
            self.assertEqual(codes, {glyph["code"] for glyph in glyphs(name)})
            self.assertEqual(len({encoding for _, encoding, _ in found}), len(found))
            self.assertIn(("41", "65"), [entry[:2] for entry in found])
            for code, encoding, bitmap in found:
                rows = bytes(row >> 3 for row in bytes.fromhex(bitmap))
                self.assertEqual(rows.ljust(16, b"\0"), shape(image(name), int(code, 16), 16))
                if unicodedata.category(chr(int(encoding))) == "Co":
                    self.assertEqual(int(encoding), 0xE000 + int(code, 16))

    def test_glyphs_from_the_bdf_have_the_rows_of_a_slot(self):
        self.cgforge("rom", "hd44780-a00", "-f", "bdf", "-o", "rom.bdf")
        self.assertEqual(self.cgforge("glyph", "rom.bdf", "--chars", "A", "-f", "hex").out,
                         "U+0041 0E 11 11 11 1F 11 11 00\n")

    @unittest.skipUnless(shutil.which("bdftopcf"), "there is no bdftopcf")
    def test_x11_accepts_the_bdf(self):
        self.cgforge("rom", "ws0010-ft00", "-f", "bdf", "-o", "rom.bdf")
        self.assertEqual(self.run_program("bdftopcf", "-o", "rom.pcf", "rom.bdf").err, "")

    def test_text_is_a_label_file_that_changes_nothing(self):
        for name in ROMS:
            text = self.cgforge("rom", name, "-f", "text").out
            again = self.cgforge("rom", name, "-f", "text", "--labels", self.write("l.txt", text))
            self.assertEqual(again.out, text)

    def test_wrong_usage(self):
        self.refused("rom", status=2, saying="cgforge list roms")
        self.refused("rom", "hd44780-a02", status=2, saying="did you mean")
        self.refused("rom", "us2066-a", "-f", "png", status=2, saying="unknown format")
        self.refused("rom", "absent.bin", saying="absent.bin: error: cannot read")
