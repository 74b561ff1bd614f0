"""Flash, RAM and time on an ATmega328P: init, 8 glyphs and 40 characters, beside plain C."""

import pathlib
import sys
import tempfile

from firmware import avr


def measure(folder, source, *flags):
    elf = avr.link(folder, avr.SOURCES / source, *flags)
    size = avr.growth(elf, avr.link(folder, avr.SOURCES / "empty.avr.c"))
    return elf, size, avr.probe(elf)[-1].time / avr.JOB_MICROSECONDS


def main(folder):
    avr.make_header(folder, avr.SOURCES / "job.yaml")
    elf, ours, our_time = measure(folder, "job.avr.c")
    glass = avr.simulate(elf, 20, "00 40")
    rows = [row for sign in avr.SLOT_SIGNS for row in glass.slots[0][sign]]
    elf, plain, plain_time = measure(folder, "peer.avr.c", f"-DGLYPH_ROWS={str(rows)[1:-1]}")
    if avr.simulate(elf, 20, "00 40") != glass:
        sys.exit("the peer does not show what cgforge does")
    printing, table = avr.printing_size(folder)

    print(f"firmware: {avr.run('avr-gcc', '--version').splitlines()[0]} -Os, in simavr at 16 MHz")
    print("  init, 8 glyphs and 40 characters, net of an empty program; the time is the whole")
    print(f"  run's, over the {avr.JOB_MICROSECONDS} us that the default timing requires")
    print(f"  cgforge  {ours.flash:4} B flash  {ours.ram:2} B RAM  time {our_time:.3f}")
    print(f"  plain C  {plain.flash:4} B flash  {plain.ram:2} B RAM  time {plain_time:.3f}")
    print("  UTF-8 text at run time")
    print(f"  encoder  {avr.encoder_code_size(folder):4} B flash, compiled for any caller")
    print(f"  in all   {printing.flash:4} B flash  {printing.ram:2} B RAM, for two prints and the "
          "field writer, net of the player")
    print(f"  table    {table:4} B flash, for the 66 letters of Russian")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        main(pathlib.Path(scratch))
