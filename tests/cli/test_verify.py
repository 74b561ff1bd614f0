"""Dumps, and both forms of `verify`."""

import random

from harness import CommandTest
from rom_images import ROMS, flipped, image, short

PROJECT = """\
module: 20x2
strings:
  ready: Yes
screens:
  home:
    - "Tä {temp:5}"
    - "{level:4:bar}{0xF3}"
translations: [de.po]
"""
CATALOG = """\
msgid ""
msgstr "Language: de\\nContent-Type: text/plain; charset=UTF-8\\n"

msgid "Yes"
msgstr "Ja"

msgid "Tä {temp:5}"
msgstr "Wö {temp:5}"
"""


class AgainstRom(CommandTest):
    def verify(self, dump, rom="hd44780-a00", **options):
        return self.cgforge("verify", "--rom", rom, self.write("d.bin", dump), **options)

    def test_a_match_in_both_sizes_and_from_standard_input(self):
        dump = image("hd44780-a00")
        self.assertIn("exact match, comparing 16 rows", self.verify(dump).out)
        self.assertIn("exact match, comparing 8 rows", self.verify(short(dump)).out)
        self.cgforge("verify", "--rom", "hd44780-a00", "--dump", "-", stdin=dump)

    def test_a_flipped_dot_is_drawn_beside_the_right_shape(self):
        result = self.verify(flipped(image("hd44780-a00"), 0x41), status=1)
        self.assertEqual(
            result.out,
            "hd44780-a00: 1 code differs (1 dot), comparing 16 rows of codes 10-FF\n\n"
            "code 41 'A' differs in 1 dot\n  ROM    dump\n"
            "  .###.  .###.\n  #...#  #...#\n  #...#  #...#\n  #...#  #.#.#\n"
            "  #####  #####\n  #...#  #...#\n  #...#  #...#\n  .....  .....\n",
        )
        self.assertIn("d.bin: error: the dump differs from hd44780-a00 at 41;", result.err)

    def test_any_flipped_dot_is_caught(self):
        chance = random.Random(1)
        for rom in ROMS * 2:
            code, row = chance.randrange(16, 256), chance.randrange(16)
            dump = flipped(image(rom), code, row, mask=1 << chance.randrange(5))
            self.assertIn(f" at {code:02X};", self.verify(dump, rom, status=1).err)
            self.verify(short(dump), rom, status=1 if row < 8 else 0)

    def test_the_two_a00_masks_differ_where_their_charts_do(self):
        self.assertIn("at 37 5B 77 AA F5 FD;", self.verify(image("hd44780u-a00"), status=1).err)

    def test_what_is_no_dot_is_ignored_with_a_warning(self):
        dump = image("hd44780-a00")
        self.assertIn("warning: code 03 is not blank", self.verify(flipped(dump, 0x03)).err)
        err = self.verify(dump[:256] + bytes(row | 0xE0 for row in dump[256:])).err
        self.assertEqual(err.count("warning"), 1)
        self.assertIn("bits 5-7 are ignored", err)

    def test_a_wrong_size_is_refused_with_the_right_ones(self):
        for size, told in ((0, "0"), (2047, "2047"), (4097, "4097"), (99999, "more than 65536")):
            self.write("d.bin", bytes(size))
            for command in (["verify", "--rom", "us2066-a"], ["identify"], ["rom"]):
                self.refused(*command, "d.bin", saying=["4096", "2048", f"has {told}"])

    def test_wrong_usage(self):
        self.refused("verify", status=2, saying="give --rom NAME and a dump")
        self.refused("verify", "d.bin", status=2, saying="give --rom")
        self.refused("verify", "p.yaml", "--rom", "us2066-a", "--dump", "d.bin", status=2)
        self.refused("verify", "--rom", "a00", "d.bin", status=2, saying="did you mean")
        self.refused("verify", "--rom", "us2066-a", "d.bin", saying="cannot read")


class AgainstProject(CommandTest):
    def verify(self, dump, project=PROJECT, **options):
        self.write("de.po", CATALOG)
        self.write("p.yaml", project)
        return self.cgforge("verify", "p.yaml", "--dump", self.write("d.bin", dump), **options)

    def codes_checked(self, project):
        dump = image("hd44780-a00")
        for code in range(16, 256):
            dump = flipped(dump, code)
        out = self.verify(dump, project, status=1).out
        return bytes(int(line[5:7], 16) for line in out.splitlines() if line.startswith("code "))

    def test_exactly_the_codes_in_use_are_checked(self):
        used = set(b" YesJaTW\xe1\xef\xf3\xff0123456789-.#")
        self.assertEqual(set(self.codes_checked(PROJECT)), used)
        out = self.verify(flipped(image("hd44780-a00"), 0x5A)).out
        self.assertIn(f"p.yaml: {len(used)} of the {len(used)} codes used from hd44780-a00", out)

    def test_a_flipped_dot_is_caught_where_it_is_used(self):
        places = {
            0xE1: "p.yaml:6: row 1 of screen 'home' (en)",
            0xEF: "de.po:8: row 1 of screen 'home' (de)",
            0x4A: "de.po:5: string 'ready' (de)",
            0x37: "p.yaml:6: numbers in field 'temp' of screen 'home' (en)",
            0xFF: "p.yaml:7: bar 'level' of screen 'home' (en)",
        }
        for code, place in places.items():
            result = self.verify(flipped(image("hd44780-a00"), code), status=1)
            self.assertIn("  ROM    dump\n", result.out)
            self.assertIn(f"  {place}\n", result.out)
            self.assertRegex(result.err, f"{place.split()[0]}[0-9]+: error: code {code:02X} ")

    def test_the_run_time_alphabet_is_checked(self):
        project = "module: 16x2\nruntime: {alphabet: äЖ→, slots: 2}\nscreens: {s: ['{f:4}']}\n"
        ascii_in_rom = set(range(0x20, 0x7E)) - {0x5C}
        self.assertEqual(set(self.codes_checked(project)), ascii_in_rom | {0x7E, 0xE1})

    def test_many_uses_are_counted(self):
        screens = "".join(f"  s{number}: [A]\n" for number in range(11))
        project = f"module: 8x1\nscreens:\n{screens}"
        result = self.verify(flipped(image("hd44780-a00"), 0x41), project, status=1)
        self.assertIn("and in 3 more places", result.out)

    def test_only_the_rows_that_show_count(self):
        dump = flipped(image("hd44780-a00"), 0xE4, row=9)
        project = "module: 16x1\nscreens: {s: [µ]}\n"
        self.verify(dump, project)
        self.verify(dump, project + "dots: 5x10\n", status=1)
        self.assertIn("not checked", self.verify(short(dump), project + "dots: 5x10\n").err)

    def test_faults_in_both_files_are_reported_in_one_run(self):
        err = self.verify(b"short", "module: 17x2\n", status=1).err
        self.assertIn("d.bin: error", err)
        self.assertIn("p.yaml:1:9: error", err)
