# These two must describe the module of lcd.yaml. GLASS is its width and each row's address.
DISPLAY_OPTIONS = @OPTIONS@
GLASS = @GLASS@
MILLISECONDS ?= 1000

sim: firmware.elf simulator charset.txt
	@./simulator firmware.elf $(F_CPU) $(MILLISECONDS) $(GLASS) <charset.txt

# The pkg-config file of simavrparts would also want the headers of OpenGL.
simulator: simulator.c
	$(CC) -O2 -o $@ $< $$(pkg-config --cflags --libs simavr) -lsimavrparts

# simavr's model has no ROM, so this gives it the character of each code.
charset.txt: Makefile
	printf '%02X\n' $$(seq 0 255) | $(CGFORGE) decode $(DISPLAY_OPTIONS) -o $@ -
	@touch $@
