# Every feature that shows in a generated header. tests/extra/test_cross.py writes the catalog.
module: 40x4
bus: pcf8574
prefix: lcd
glyphs:
  spinner: {image: spinner.pbm, frames: yes}
strings: {ready: Ready}
runtime: {alphabet: "éЖガ", slots: 2}
screens:
  home: ["{spinner} {value:8}", "{level:10:bar}"]
translations: [de.po]
