CGFORGE ?= cgforge

firmware.elf: main.c demo.h
	avr-gcc -mmcu=atmega328p -DF_CPU=16000000UL -std=c99 -Os -Wall -Wextra -o $@ main.c

demo.h: demo.yaml
	$(CGFORGE) build $< -o $@ --runtime
