"""`cgforge new`, and the firmware that it starts."""

import os
import shutil

from firmware import analyser, avr
from harness import CGFORGE, MODULES, STRICT, CommandTest

HEART = ["⓪ .....", "  .#.#.", "  #####", "  #####", "  #####", "  .###.", "  ..#..", "  ....."]
SIZES = ["8x1", "16x4", "40x4"]


class NewTest(CommandTest):
    def make(self, *goals, **options):
        return self.run_program("make", "-s", "-C", "p", f"CGFORGE={CGFORGE}", *goals, **options)

    def start(self, *options):
        """Returns the firmware of a new project, built under the strict warnings."""
        shutil.rmtree(self.folder / "p", ignore_errors=True)
        self.cgforge("new", *options, "p")
        self.make("firmware.elf", "AVR_FLAGS=" + " ".join([*avr.TARGET, "-std=c99", *STRICT]))
        return self.folder / "p" / "firmware.elf"

    def trace(self):
        return self.cgforge("trace", "p/lcd.yaml", "home").out


class Files(NewTest):
    def test_from_an_empty_folder_to_the_simulator_and_back(self):
        self.assertIn("make sim", self.cgforge("new", "p").out)
        written = sorted(os.listdir(self.folder / "p"))
        self.assertEqual(self.make().err, "")
        self.assertTrue(self.read("p/firmware.hex").startswith(":10"))
        lines = self.make("sim", "MILLISECONDS=600").out.splitlines()
        self.assertEqual(lines[:3], ["|Hello ⓪        2|", "|②               |", ""])
        self.assertEqual([line[1:8] for line in lines[3:]], HEART)
        self.make("-q")
        os.utime(self.folder / "p" / "lcd.h", (1, 1))
        os.utime(self.folder / "p" / "lcd.yaml", (0, 0))
        self.make("-q", "lcd.h", status=1)  # only the icon is newer
        self.write("p/lcd.yaml", self.read("p/lcd.yaml").replace("module: 16x2", "module: 16x4"))
        self.assertIn("GLASS in the Makefile is 16x2", self.make("sim", status=2).err)
        self.make("clean")
        self.assertEqual(sorted(os.listdir(self.folder / "p")), written)

    def test_it_never_overwrites(self):
        for name in "main.c", "heart.png", "lcd.h", "GNUmakefile":
            self.write(f"{name}-folder/{name}", "mine")
            self.refused("new", f"{name}-folder", saying=[name, "nothing was written"])
            self.assertEqual(os.listdir(self.folder / f"{name}-folder"), [name])
            self.assertEqual(self.read(f"{name}-folder/{name}"), "mine")
        (self.folder / "lcd.yaml").symlink_to("nowhere")
        self.refused("new", ".", saying="./lcd.yaml")

    def test_folders_are_made_as_needed(self):
        self.cgforge("new", "a b/c/")
        self.assertIn("module: 16x2", self.read("a b/c/lcd.yaml"))
        self.refused("new", "a b/c/main.c/d", saying="main.c: error: cannot make this folder")

    def test_wrong_usage_writes_nothing(self):
        for arguments, saying in (
            ([], "name one folder"),
            ([""], "name one folder"),
            (["-m", "16x3", "p"], "16x2"),
            (["--bus", "i2c", "p"], "pcf8574"),
            (["-m", "ea-c20017ar", "--bus", "8", "p"], "no bus '8'"),
            (["--rom", "dump.bin", "p"], "built-in ROM"),
        ):
            self.refused("new", *arguments, saying=saying, status=2)
        self.assertEqual(os.listdir(self.folder), [])


class Firmware(NewTest):
    def check_in_simulator(self, *options):
        elf = self.start(*options)
        glass = self.read("p/Makefile").split("GLASS = ")[1].split("\n")[0]
        columns, addresses = glass.replace("'", "").split(" ", 1)
        rows = avr.simulate(elf, columns, addresses, milliseconds=200).rows
        greeting = "Hello ⓪        1" if int(columns) >= 16 else "Hi ⓪   1"
        expected = [greeting, "①", "", ""][: len(rows)]
        self.assertEqual(rows, [row.ljust(int(columns)) for row in expected], options)
        return elf, addresses

    def test_the_hd44780_modules_run(self):
        known = {"sharp-16x1": "00+40", "16x4": "00 40 10 50", "40x4": "00 40 | 00 40"}
        for module in sorted({*MODULES, *SIZES} - {"ea-c20017ar"}):
            _, addresses = self.check_in_simulator("-m", module)
            self.assertEqual(addresses, known.get(module, addresses))

    def test_a_40x4_runs_on_the_other_buses(self):
        for bus in "8", "pcf8574":
            self.check_in_simulator("-m", "40x4", "--bus", bus, "--rom", "hd44780u-a00")

    def test_the_parallel_buses_keep_the_slowest_pulse_timing(self):
        for bits in 4, 8:
            strobes = analyser.parallel_strobes(avr.probe(self.start("--bus", str(bits))))
            analyser.check_strobes(self, strobes, self.trace(), bits)
            for strobe, following in zip(strobes, strobes[1:]):
                self.assertGreaterEqual(strobe.end - strobe.start, 0.45)
                self.assertGreaterEqual(following.start - strobe.start, 1.2)
                self.assertGreaterEqual(strobe.rs_setup, 0.14)
                self.assertGreaterEqual(strobe.data_setup, 0.195)

    def test_the_sed1200_gets_its_bytes_and_its_clock(self):
        events = avr.probe(self.start("-m", "ea-c20017ar"), milliseconds=50)
        strobes = analyser.parallel_strobes(events, active=0)
        ticks = analyser.parallel_strobes(events, "B3")  # of one millisecond
        self.assertTrue(1000 <= len(ticks) <= 3200, len(ticks))  # kHz
        analyser.check_strobes(self, strobes, self.trace())
        selects = analyser.parallel_strobes(events, "B2", active=0)
        for select, high, low in zip(selects, strobes[::2], strobes[1::2]):
            self.assertTrue(select.start < high.start and low.end < select.end)
            self.assertGreaterEqual(min(high.end - high.start, low.start - high.end), 0.2)
        self.assertIn("no model of the sed1200", self.make("sim", status=2).out)

    def test_a_controller_with_its_own_i2c_port_gets_its_bytes(self):
        for controller, address in ("st7032", 0x3E), ("us2066", 0x3C):
            elf = self.start("--controller", controller, "--bus", "i2c")
            writes = analyser.i2c_writes(avr.probe(elf, milliseconds=390))
            self.assertEqual({found for found, _ in writes}, {address})
            strobes = [analyser.Strobe(control.time, byte.time, {0x00: 0, 0x40: 1}[control.value],
                                       byte.value, 0, 0) for _, (control, byte) in writes]
            analyser.check_strobes(self, strobes, self.trace(), bus_bits=8)
