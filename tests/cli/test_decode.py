"""`decode`: codes back into text."""

from harness import CommandTest


class Decode(CommandTest):
    def decode(self, *arguments, module="16x2", **options):
        return self.cgforge("decode", "-m", module, *arguments, **options)

    def test_codes_as_people_write_them(self):
        for words in (["48", "6a"], ["48 6A"], ["486A"], ["0x48,", "0X6a"], ["\\x48\\x6a"]):
            self.assertEqual(self.decode(*words).out, "Hj\n")

    def test_a_code_with_no_known_character(self):
        self.assertEqual(self.decode("00 0x8, 0A 10 80 41").out, "\ufffd" * 5 + "A\n")
        self.assertEqual(self.decode("E4", module="lm20a21").out, "\ufffd\n")

    def test_the_ring_is_a_degree_sign_unless_it_follows_kana(self):
        self.assertEqual(self.decode("33 DF 20 DF 46 CA DF 43").out, "3° °FﾊﾟC\n")

    def test_reads_back_what_encode_writes(self):
        for module, text in [("16x2", "Д 5°C #1\n\nｱ\n"), ("ea-c20017ar", "Дa\nb\n")]:
            for form in ("hex", "raw"):
                self.cgforge("encode", "-m", module, "-f", form, "-o", "codes", text)
                self.decode("-i", "codes", "-o", "text", module=module)
                self.assertEqual(self.read("text"), text.replace("Д", "\ufffd"))

    def test_hex_as_people_save_it(self):
        for encoding in ("utf-8-sig", "utf-16"):
            saved = "# Grüße\r\n 48\t69  # hi\r\n".encode(encoding)
            self.assertEqual(self.decode("-", stdin=saved).out, "Hi\n")

    def test_raw_codes_that_look_like_hex(self):
        guessed = self.decode("-i", "-", stdin="42")
        self.assertEqual(guessed.out, "B\n")
        self.assertIn("--from raw", guessed.err)
        self.assertEqual(self.decode("--from", "raw", "-i", "-", stdin="42").out, "42\n")
        self.assertEqual(self.decode("-i", "-", stdin="42 volts").out, "42 volts\n")

    def test_mistakes_are_located(self):
        name = self.write("codes", "48 69\n48 6G\n4\n")
        self.refused("decode", "-m", "16x2", "-i", name, saying=["codes:2:4:", "'6G'", "codes:3:1:"])
        self.refused("decode", "-m", "16x2", "48", "100", saying="'100'")
        self.refused("decode", "-m", "16x2", "--from", "hex", "-", stdin="z\n" * 200, saying="stopped")
        self.refused("decode", "-m", "16x2", "--from", "hex", "-", stdin=b"\xb1", saying="--from raw")
        self.refused("decode", "-m", "16x2", status=2, saying="-i FILE")
