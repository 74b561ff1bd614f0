# What the display shows. `make` turns this file into lcd.h, whose names all start with lcd_.
# Look at it without any hardware:   cgforge preview lcd.yaml

# `cgforge list` names the modules, controllers and ROMs. Another bus needs another bus.h, and
# another module other settings for `make sim`: `cgforge new` writes both.
@DEVICE@
# Shapes of your own: images of 5x8 dots, characters of BDF fonts, or rows of . and #.
glyphs:
  heart: heart.png

# A screen is a list of rows, each in quotes. This display has @SIZE@ cells and @SLOTS@ slots.
# Type any character: one that the ROM lacks is drawn in a slot, as a glyph is.
#   {heart}        a glyph
#   {count:4}      a field of 4 cells, which main.c fills
#   {level:8:bar}  a bar graph of 8 cells
screens:
  home:
@ROWS@