# The job whose size and time are measured: init, 8 glyphs and 40 characters.
module: 20x2
prefix: lcd
screens:
  home:
    - "БГДЖЗИЙЛ eight slots"
    - "0123456789abcdefghij"
