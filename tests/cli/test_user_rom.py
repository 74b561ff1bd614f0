"""A user's own dump as the ROM, and label files."""

import json
import random

from harness import CommandTest
from rom_images import ODD_SHAPE, ROMS, flipped, glyphs, image, shape, short, with_shapes


class UserRomTest(CommandTest):
    def labels(self, dump, *options):
        out = self.cgforge("rom", self.write("d.bin", dump), "-f", "json", *options).out
        return {glyph["code"]: glyph["chars"] for glyph in json.loads(out)["glyphs"]}

    def encode(self, text, *options, **settings):
        return self.cgforge("encode", "-m", "16x2", "--rom", "d.bin", *options, text, **settings)


class Matching(UserRomTest):
    def test_a_dump_of_a_known_mask_gets_its_labels(self):
        for name in ROMS:
            expected = {glyph["code"]: glyph["chars"] for glyph in glyphs(name)}
            self.assertEqual(self.labels(image(name)), expected, name)
            self.assertEqual(self.labels(short(image(name))), expected, name)

    def test_shapes_are_found_at_other_codes(self):
        source = image("winstar-ct")
        codes = list(range(0x21, 0x100))
        places = dict(zip(codes, random.Random(2).sample(codes, len(codes))))
        self.write("d.bin", with_shapes(bytes(4096), {places[c]: shape(source, c) for c in codes}))
        expected = bytes(places[code] for code in bytes.fromhex("A8 70 B8 B3 65 BF"))
        self.assertEqual(self.encode("Привет").out, expected.hex(" ").upper() + "\n")

    def test_a_whole_mask_one_row_lower(self):
        source = image("sed1200-0a")
        lower = with_shapes(source, {code: b"\0" + shape(source, code, 7) for code in range(256)})
        self.write("d.bin", lower)
        self.assertEqual(self.encode("Ag-_,ｱ").out, "41 67 2D 5F 2C B1\n")

    def test_shapes_of_the_built_in_font_are_known_at_either_height(self):
        line = self.cgforge("encode", "-m", "16x2", "-f", "json", "ЂЋ").out
        first, second = (bytes(slot["rows"]) for slot in json.loads(line)["cgram"])
        self.assertEqual(second[7], 0)
        labels = self.labels(with_shapes(image("hd44780-a00"), {0x80: first, 0x81: b"\0" + second}))
        self.assertIn("Ђ", labels[0x80])
        self.assertIn("Ћ", labels[0x81])

    def test_a_small_shape_at_another_height_and_code_is_not_guessed(self):
        lower_quote = b"\0" + shape(image("hd44780-a00"), 0xDE, 7)
        labels = self.labels(with_shapes(image("hd44780-a00"), {0x80: lower_quote}))
        self.assertEqual(labels[0x80], [])

    def test_a_shifted_copy_does_not_take_the_letter_from_its_code(self):
        source = image("hd44780-a00")
        self.write("d.bin", with_shapes(source, {0x80: b"\0" + shape(source, 0xB1, 7)}))
        self.assertEqual(self.encode("ｱ").out, "B1\n")

    def test_a_changed_shape_loses_its_label_and_the_letter_takes_a_slot(self):
        self.write("d.bin", flipped(flipped(image("hd44780-a00"), 0x4B, mask=0x01), 0x90))
        result = self.encode("OK")
        self.assertEqual(result.out.splitlines()[0], "4F 08")
        self.assertEqual(result.err.count("\n"), 1)
        self.assertIn("d.bin: warning: no character is known for 2 shapes: 4B 90;", result.err)

    def test_a_dump_whose_20_is_not_blank_is_refused_but_can_be_identified(self):
        self.write("d.bin", flipped(image("us2066-b"), 0x20))
        self.refused("encode", "-m", "16x2", "--rom", "d.bin", "A", saying="code 20 has dots")
        self.assertRegex(self.cgforge("identify", "d.bin").out, "^us2066-b: nearest")


class Naming(UserRomTest):
    def test_a_bare_name_is_a_file_unless_it_is_ours(self):
        self.write("mine", image("winstar-ct"))
        self.write("st7066-0b", image("winstar-ct"))
        self.assertEqual(self.cgforge("encode", "-m", "8x2", "--rom", "mine", "П").out, "A8\n")
        self.assertEqual(self.cgforge("encode", "-m", "8x2", "--rom", "st7066-0b", "æ").out, "91\n")
        self.write("mine", b"short")
        self.refused("encode", "-m", "8x2", "--rom", "mine", "A", saying="4096")

    def test_a_project_names_both_files_beside_itself_and_no_path_reaches_the_header(self):
        self.write("in/mine", with_shapes(image("hd44780-a00"), {0x80: ODD_SHAPE}))
        self.write("in/mine.txt", "[80]\nchar = 龍\n")
        self.write("in/p.yaml", "module: 8x1\nrom: mine\nlabels: mine.txt\nscreens: {s: [龍]}\n")
        result = self.cgforge("trace", "in/p.yaml", "s")
        self.assertIn("data 80\n", result.out)
        self.assertEqual(result.err, "")
        self.assertNotIn(str(self.folder), self.cgforge("build", self.folder / "in/p.yaml").out)

    def test_init_selects_the_table_that_the_dump_came_from(self):
        def init(rom, controller, **settings):
            options = ["-m", "16x2", "--controller", controller, "--rom", rom, "-f", "trace"]
            return self.cgforge("init", *options, **settings)

        for rom, controller in (("ws0010-ft10", "ws0010"), ("us2066-c", "us2066")):
            dump = self.write("d.bin", flipped(image(rom), 0x41))
            self.assertEqual(init(dump, controller).out, init(rom, controller).out)
        dump = self.write("d.bin", image("ws0010-ft11"))
        self.assertIn("forbids ROM ws0010-ft11", init(dump, "ws0010", status=2).err)


class LabelFiles(UserRomTest):
    def setUp(self):
        super().setUp()
        self.dump = with_shapes(image("hd44780-a00"), {0x80: ODD_SHAPE, 0x9F: ODD_SHAPE[::-1]})
        self.write("d.bin", self.dump)

    def test_the_form_that_rom_writes_can_be_filled_in(self):
        form = self.cgforge("rom", "d.bin").out
        self.assertIn("[80]\nchar =\n  #..##\n  ..#.#\n", form)
        self.write("l.txt", form.replace("]\nchar =", "]\nchar = 龍 U+9F99", 1))
        result = self.encode("龍龙", "--labels", "l.txt")
        self.assertEqual(result.out, "80 80\n")
        self.assertIn("1 shape: 9F;", result.err)
        self.assertNotIn("[80]", self.cgforge("rom", "d.bin", "--labels", "l.txt").out)

    def test_none_ends_the_warning(self):
        self.write("l.txt", "[80]\nchar = none\n[9F]\nchar = None\nnote = a logo\n")
        self.assertEqual(self.encode("A", "--labels", "l.txt").err, "")
        text = self.cgforge("rom", "d.bin", "--labels", "l.txt", "-f", "text").out
        self.assertIn("[9F]\nchar = none\nnote = a logo\n", text)

    def test_a_label_moves_from_the_code_that_had_it_even_in_a_built_in_rom(self):
        self.write("l.txt", "[80]\nchar = A\n")
        self.assertEqual(self.encode("AB", "--labels", "l.txt").out, "80 42\n")
        self.write("l.txt", "[ED]\nchar = £\n")
        options = ["-m", "16x2", "--rom", "hd44780-a00", "--labels", "l.txt"]
        self.assertEqual(self.cgforge("encode", *options, "£").out, "ED\n")

    def test_as_people_save_it(self):
        text = "# mine\n[9f]\nchar = 龍\n  .#.##\n"
        loose = "  # mine\n\n [ 0x9F ] \n\tChar=龍  \n.#.##\t"
        saved = [text.encode(name) for name in ("utf-8-sig", "utf-16", "utf-32")]
        for content in [*saved, text.replace("\n", "\r\n"), text.replace("\n", "\r"), loose]:
            labels = self.labels(self.dump, "--labels", self.write("l.txt", content))
            self.assertEqual(labels[0x9F], ["龍"])

    def test_faults_are_located(self):
        faults = {
            "80 = x": "1:1: error: expected '[name]'",
            "[80]\n  ..#.": "2:1: error: expected '[name]'",
            "[80]\n" + "  .....\n" * 17: "18:1: error: expected '[name]'",
            "[0F]": "1:1: error: '0F' is not a ROM code",
            "[128]": "1:1: error: '128' is not a ROM code",
            "[80]\n[80]": "2:1: error: code 80 is on line 1 already",
            "[80]\nchars = x": "2:1: error: unknown key 'chars'; did you mean 'char'?",
            "[80]\nchar = x\nchar = y": "3:1: error: 'char' is given twice",
            "[80]\nchar = ж # zhe": "2:12: error: the label 'zhe' is not one character",
            "[80]\nchar = дракон": "2:8: error: the label 'дракон' is not one character",
            "[80]\nchar = U+D800": "2:8: error: the label 'U+D800' is not one character",
            "[80]\nchar = U+0000": "2:8: error: the label 'U+0000' is invisible",
            "[80]\nchar = \ufffd": "2:8: error: the label '\ufffd' stands for a character",
            "[80]\nchar = U+0020": "2:8: error: the label 'U+0020' is a space",
            "[81]\nchar = x": "2:8: error: the label 'x' would show as nothing",
            "[80]\nchar =" + " x" * 17: "2:40: error: the label 'x' is past the limit of 16",
            "[80]\nchar = x\n  #####": "1:1: error: code 80 is drawn here (left) unlike in d.bin",
            "[rom]\n" * 300: "257:1: error: more entries than a ROM has codes",
            "[80]\nchar = é".encode("cp1252"): "2:8: error: byte E9 is not valid UTF-8; save",
        }
        for content, message in faults.items():
            self.write("l.txt", content)
            self.refused("rom", "d.bin", "--labels", "l.txt", saying=f"l.txt:{message}")

    def test_all_faults_come_in_one_run_but_not_a_flood(self):
        self.write("l.txt", "what\n[zz]\n[80]\nchar = word\n")
        self.assertEqual(self.refused("rom", "d.bin", "--labels", "l.txt").err.count("error"), 3)
        self.write("l.txt", "what\n" * 1000)
        self.assertEqual(self.refused("rom", "d.bin", "--labels", "l.txt").err.count("error"), 20)
