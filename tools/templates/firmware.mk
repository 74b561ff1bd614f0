# make          builds firmware.hex for an ATmega328P; needs gcc-avr and avr-libc
# make flash    writes it to an Arduino Uno; needs avrdude
# make sim      runs it in simavr, and prints what the display then shows; needs gcc,
#               pkg-config, libsimavr-dev and libelf-dev

CGFORGE ?= cgforge
F_CPU = 16000000
PORT ?= /dev/ttyACM0
AVR_FLAGS = -mmcu=atmega328p -DF_CPU=$(F_CPU)UL -std=c99 -Os -Wall -Wextra

.PHONY: all flash sim clean
.DELETE_ON_ERROR:

all: firmware.hex

firmware.hex: firmware.elf
	avr-objcopy -O ihex $< $@

firmware.elf: main.c lcd.h $(wildcard *.h) Makefile
	avr-gcc $(AVR_FLAGS) -o $@ main.c

# lcd.d lists the images, fonts and catalogs that lcd.yaml names.
lcd.h: lcd.yaml
	$(CGFORGE) build $< -o $@ --depfile lcd.d --runtime
	@touch $@
-include lcd.d

flash: firmware.hex
	avrdude -p atmega328p -c arduino -P $(PORT) -U flash:w:$<

clean:
	rm -f firmware.elf firmware.hex lcd.h lcd.d cgforge*.h simulator charset.txt

@SIMULATION@