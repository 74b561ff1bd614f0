"""What the tests of `preview` share: known shapes, and a project in two languages."""

import configparser

from harness import ROOT

# From the chart in Hitachi's HD44780U datasheet.
H = [0x11, 0x11, 0x11, 0x1F, 0x11, 0x11, 0x11, 0x00]
L = [0x10, 0x10, 0x10, 0x10, 0x10, 0x10, 0x1F, 0x00]
DEGREE = [0x1C, 0x14, 0x1C, 0x00, 0x00, 0x00, 0x00, 0x00]
LEFT_BRACE = [0x02, 0x04, 0x04, 0x08, 0x04, 0x04, 0x02, 0x00]
BLANK = [0] * 8

FLAG = [0x18, 0x1E, 0x1F, 0x1C, 0x10, 0x10, 0x10, 0x11]
HOSTILE = "</script><!--\"'&lt;"

THEMES = configparser.ConfigParser()
THEMES.read(ROOT / "fonts" / "themes.txt", encoding="utf-8")

PROJECT = """\
module: lm4821
lossy: yes
glyphs:
  flag: |
    ##...
    ####.
    #####
    ###..
    #....
    #....
    #....
    #...#
strings:
  open: {text: Open, width: 8, context: "<b>verb"}
screens:
  home:
    - "H {temp:5}°{flag}"
    - "Heat"
    - "Cold"
  odd:
    - "</script><!--\\"'&lt;"
    - "@title@ @script@"
translations: [de.po]
"""

GERMAN = """\
msgid ""
msgstr "Language: de_AT\\nContent-Type: text/plain; charset=UTF-8\\n"

msgid "Heat"
msgstr "L☃"

msgid "H {temp:5}°{flag}"
msgstr "{flag}{temp:5}"

msgid "Open"
msgstr "Öff☃"
"""


def write_project(test):
    test.write("de.po", GERMAN)
    return test.write("demo.yaml", PROJECT)
