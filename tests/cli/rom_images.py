"""ROM images for the tests of masks and dumps."""

import functools
import json
import subprocess

from harness import CGFORGE

# zlib's CRC-32 of each 4096-byte image, as read from the makers' charts apart from this project.
# Those of the three HD44780 masks are also MAME's.
CHECKSUMS = {
    "hd44780-a00": 0xE459877C,
    "hd44780u-a00": 0x8494CB6B,
    "hd44780u-a02": 0x6D522B42,
    "sed1200-0a": 0x824C98BE,
    "sed1200-0b": 0x8977211D,
    "st7032-0d": 0xE99359A5,
    "st7066-0b": 0x9673C29A,
    "us2066-a": 0x3F33A60E,
    "us2066-b": 0x25B9EEFE,
    "us2066-c": 0x6E11D35A,
    "winstar-ct": 0x801AB05B,
    "ws0010-ft00": 0xAB08ED72,
    "ws0010-ft01": 0x657ED22B,
    "ws0010-ft10": 0xA58A271C,
    "ws0010-ft11": 0x9673C29A,
}
ROMS = list(CHECKSUMS)

# In no mask and not in the built-in font, at any height.
ODD_SHAPE = bytes([0x13, 0x05, 0x1A, 0x01, 0x16, 0x09, 0x1C, 0x0B])


@functools.cache
def written(name, form):
    return subprocess.check_output([CGFORGE, "rom", name, "-f", form])


def image(name):
    return written(name, "bin")


def glyphs(name):
    return json.loads(written(name, "json"))["glyphs"]


def shape(data, code, rows=8):
    return data[16 * code : 16 * code + rows]


def with_shapes(data, shapes):
    changed = bytearray(data)
    for code, rows in shapes.items():
        changed[16 * code : 16 * code + 16] = bytes(rows).ljust(16, b"\0")
    return bytes(changed)


def flipped(data, code, row=3, mask=0x04):
    changed = bytearray(data)
    changed[16 * code + row] ^= mask
    return bytes(changed)


def short(data):
    """The same image with 8 rows a code."""
    return b"".join(shape(data, code) for code in range(256))
