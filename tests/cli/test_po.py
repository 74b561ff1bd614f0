"""The PO parser, seen through `check`."""

import random

from po_support import CatalogTest, entry, header

LONG = "Übertemperatur am Lüfter"  # its 17th character is the first that does not fit


class Reading(CatalogTest):
    def test_a_clean_catalog_passes_in_silence(self):
        result = self.cgforge("check", "-m", "16x2", "-", stdin=header() + entry("Open", "Öffnen"))
        self.assertEqual((result.out, result.err), ("", ""))

    def test_every_way_of_saving_gives_the_same_place(self):
        def text(charset):
            return header(charset) + entry("Hot", LONG)

        saved = {
            "clean": text("UTF-8").encode(),
            "bom": text("UTF-8").encode("utf-8-sig"),
            "bom overrules": text("ISO-8859-1").encode("utf-8-sig"),
            "utf-16": text("UTF-8").encode("utf-16"),
            "utf-16be": ("\ufeff" + text("UTF-16")).encode("utf-16-be"),
            "crlf": text("utf-8").replace("\n", "\r\n").encode(),
            "cr": text("UTF-8").replace("\n", "\r").encode(),
            "template": text("CHARSET").encode(),
            "ascii": text("ASCII").encode(),
            "latin-1": text("iso-8859-1").encode("latin-1"),
            "cp1252": text("CP1252").replace("\n", " \r\n").encode("cp1252"),
            "no last newline": text("UTF-8").rstrip().encode(),
            "no header": ("\n\n\n" + entry("Hot", LONG)).encode(),
            "wrapped charset": text('ISO-88"\n"59-1').replace("\n\n", "\n").encode("latin-1"),
        }
        for name, content in saved.items():
            with self.subTest(name):
                self.assert_catalog(content, [("too-wide", 5, 25)])

    def test_legacy_charsets(self):
        # The second byte of ソ is a backslash in Shift JIS, as is that of 功 in Big5.
        for charset, word, cells in [("Shift_JIS", "ソース", 3), ("EUC-JP", "ガス", 3),
                                     ("KOI8-R", "Пуск", 4), ("ISO-8859-7", "Ναι", 3)]:
            with self.subTest(charset):
                text = header(charset) + entry("a", word + "\\n")
                found = self.assert_catalog(text.encode(charset), [("too-wide", 5, 8 + len(word))],
                                            "--width", str(cells - 1))
                self.assertIn(f"takes {cells} cells", found[0]["message"])
        found = self.assert_catalog((header("BIG5") + entry("a", "功")).encode("big5"),
                                    [("cannot-show", 5, 9)])
        self.assertIn("U+529F", found[0]["message"])

    def test_escaped_bytes_are_in_the_declared_charset(self):
        for charset, escapes in [("UTF-8", r"\345\x8a\x9F"), ("Shift_JIS", r"\214\367")]:
            found = self.assert_catalog(header(charset) + entry("a", "x" + escapes),
                                        [("cannot-show", 5, 10)])
            self.assertIn("U+529F", found[0]["message"])

    def test_places_inside_wrapped_and_escaped_strings(self):
        generator = random.Random(6)
        spellings = ["a", "ä", " ", '\\"', "\\101", "\\303\\244", "ア"]
        lines, expected = header().splitlines(), []
        for number in range(200):
            parts = generator.choices(spellings, k=generator.randrange(12))
            parts.insert(generator.randrange(len(parts) + 1), "功")
            lines += [f'msgid "m{number}"', 'msgstr "']
            for part in parts:
                if generator.random() < 0.3:
                    lines[-1] += '"'
                    lines.append(" " * generator.randrange(3) + '"')
                if part == "功":
                    expected.append(("cannot-show", len(lines), len(lines[-1]) + 1))
                lines[-1] += part
            lines[-1] += '"'
        self.assert_catalog("\n".join(lines), expected)

    def test_comments_belong_to_their_own_entry(self):
        text = header() + '#, fuzzy\n#. width: 1\n#~| msgid "o"\n#~ msgid "a"\n#~ msgstr "b"\n\n'
        text += entry("a", "fine", '# fuzzy\n#: a.c:1\n#| msgid "before"\n')
        text += entry("b", LONG, "#, c-format, fuzzy\n")
        self.assert_catalog(text, [("fuzzy", 17, 9)])

    def test_a_context_makes_an_entry_distinct(self):
        contexts = ["", 'msgctxt ""\n', 'msgctxt "verb"\n']
        self.assert_catalog(header() + "".join(entry("a", "b", c) for c in contexts), [])

    def test_free_layout(self):
        self.assert_catalog('msgid"a"msgid_plural "b" msgstr [ 0 ] "c" "d" msgstr[1]\n\n"e" # f', [])


class Broken(CatalogTest):
    def assert_refused(self, content, *saying):
        return self.refused("check", "-m", "16x2", self.write("x.po", content), saying=saying)

    def test_syntax(self):
        for text, message in [
            ('msgid "a\nmsgstr "b"\n', '1:7: error: this string needs a closing "'),
            ('msgid "a"\nmsgstr "b\\', "2:10: error: unknown escape"),
            ('msgid "a"\nmsgstr "é\\u00e9"\n', "2:10: error: unknown escape"),
            ('msgid "a"\nmsgstr "\\x123"\n', "2:9: error: unknown escape"),
            ('msgid "a"\nmsgstr "b\\0"\n', "2:10: error: these escapes are not text"),
            ('msgid "a"\nmsgstr "\\344"\n', "2:9: error: these escapes are not text in UTF-8"),
            ('msgid "a"\n', "2:1: error: expected msgstr, not the end of the file"),
            ('msgid "a"\nmsgid "b"\nmsgstr "c"\n', "2:1: error: expected msgstr, not 'msgid'"),
            ('msgstr "a"\n', "1:1: error: expected msgid, not 'msgstr'"),
            ('msgctxt a\nmsgid "a"\nmsgstr "b"', "1:1: error: 'msgctxt' needs a string"),
            ('msgid “a”\nmsgstr "b"\n', "1:1: error: 'msgid' needs a string after it, in straight"),
            ('msgid "a"\nmsgstr "say "b" now"\n', "2:14: error: expected msgid, not 'b'"),
            ('msgid "a"\nmsgstr "b"\n# c\n"d"\n', "4:1: error: expected msgid, not '\"d\"'"),
            ('msgid "a"\nmsgstr[0] "b"\n', "2:1: error: expected msgstr, not 'msgstr[0]'"),
            ('msgid "a"\nmsgid_plural "b"\nmsgstr "c"\n', "3:1: error: expected msgstr[0]"),
            ('msgid "a"\nmsgid_plural "b"\nmsgstr[0]\n', "3:1: error: 'msgstr[0]' needs a string"),
            ('msgid "a"\nmsgid_plural "b"\nmsgstr[0] "c"\nmsgstr[2] "d"\n', "4:1: error: expected"),
            ("<<<<<<< HEAD\n", "1:1: error: expected msgid, not '<<<<<<<'"),
            (entry("a", "b") * 2, "3:1: error: 'a' is already on line 1"),
            (header() * 2, "4:1: error: a second header"),
            (entry("a", "b" * 40000), "2:9: error: this string is longer than the limit"),
        ]:
            with self.subTest(text[:60]):
                self.assert_refused(text, "x.po:" + message)

    def test_encodings(self):
        body = entry("a", "Tür")
        self.assert_refused((header() + body).encode("latin-1"), "x.po:5:10: error: byte FC")
        self.assert_refused(header("ISO-8859-1") + body, "x.po:5:10: error: this is UTF-8")
        self.assert_refused((header("Klingon") + body).encode("latin-1"), "unknown encoding")
        self.assert_refused(b"\xde\x12\x04\x95\0\0\0\0", "compiled catalog")
        self.assert_refused(b"", "x.po: error: the catalog has no entry")

    def test_all_errors_come_in_one_run_up_to_a_limit(self):
        self.assertEqual(self.assert_refused('msgid "a"\n' * 3).err.count("error:"), 3)
        result = self.assert_refused('msgid "a"\n' * 1000, "too many errors")
        self.assertEqual(result.err.count("error:"), 20)
