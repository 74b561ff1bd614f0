module: 40x4
bus: pcf8574
backpack: {rs: 0, rw: 1, e: 2, d4: 4, d5: 5, d6: 6, d7: 7, light: 3, light-on: low}
entry: decrement-shift
cursor: yes
lossy: yes
timing: {power: 400 ms, clear: 5.5ms}
glyphs:
  a: |
    ..#..
    #####
strings: {s: {text: "é{a}", width: 3, context: c}}
screens:
  one: [&r "{t:5}\u00B0C {{ガ}}", '{l:4:bar}{0xE7}', Жук]
  two: [*r, БГДЖЗИЛПЯ]
