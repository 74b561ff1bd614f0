"""Fonts and images for tests, written from each format's specification."""

import base64
import resource
import struct
import zlib

from harness import IS_SANITIZED, CommandTest

BELL = [0x04, 0x0E, 0x0E, 0x0E, 0x1F, 0x00, 0x04, 0x01]
ARROW = [0x08, 0x04, 0x02, 0x11, 0x02, 0x04, 0x08, 0x00]
HOOK = [0x10, 0x10, 0x10, 0x12, 0x11, 0x0E, 0x00, 0x00]
BLANK = [0x00] * 8
SOLID = [0x1F] * 8

BLACK, WHITE, RED, CLEAR = (0, 0, 0, 255), (255, 255, 255, 255), (255, 0, 0, 255), (0, 0, 0, 0)

# BELL, dark on light and three times enlarged, as libjpeg writes it at quality 60.
BELL_JPEG = base64.b64decode(
    "/9j/4AAQSkZJRgABAQAAAQABAAD/2wBDAA0JCgsKCA0LCgsODg0PEyAVExISEyccHhcgLikxMC4pLSwzOko+MzZGNywt"
    "QFdBRkxOUlNSMj5aYVpQYEpRUk//wAALCAAYAA8BAREA/8QAFwAAAwEAAAAAAAAAAAAAAAAAAAQGBf/EACgQAAEDAwIF"
    "BAMAAAAAAAAAAAECAwQFERIAQQYTFSExBxQlYkJDUf/aAAgBAQAAPwA9QKxIZX0hKGjHfZQ4pRByBzPg3t+I20/wJWJF"
    "Shuxn0NJRCbabbKAQSLEd7n6jUxxGKvXag3K6FOYwaDePKWq9iTe+I/umOGZFXoHufgJ0jn4frWjHG/1N/Or6qNznae6"
    "imPIZlm3LWsXA7i+x2vtrOqVeboEOEmrB16Q63ZamEggqSBke5HknX//2Q=="
)


def bdf_glyph(code, rows, box="5 8 0 -1", name=None):
    width = int(box.split()[0])
    size = (width + 7) // 8
    bitmap = "".join(f"{row << (size * 8 - width):0{size * 2}X}\n" for row in rows)
    return (
        f"STARTCHAR {name or f'char{code}'}\nENCODING {code}\nSWIDTH 750 0\nDWIDTH 6 0\n"
        f"BBX {box}\nBITMAP\n{bitmap}ENDCHAR\n"
    )


def bdf(*glyphs, charset="ISO10646-1", name="test"):
    registry, _, encoding = charset.rpartition("-")
    claim = f'CHARSET_REGISTRY "{registry}"\nCHARSET_ENCODING "{encoding}"\n' if charset else ""
    return (
        f"STARTFONT 2.1\nFONT {name}\nSIZE 8 72 72\nFONTBOUNDINGBOX 5 8 0 -1\n"
        f"STARTPROPERTIES 2\n{claim}ENDPROPERTIES\nCHARS {len(glyphs)}\n{''.join(glyphs)}ENDFONT\n"
    )


def draw(lines, ink=BLACK, ground=WHITE, gap=(0, 0), margin=0, between=None, scale=1, width=5):
    """Rows of RGBA pixels for lines of glyphs. `between` fills the gaps and the margin."""
    pitch = (width + gap[0], len(lines[0][0]) + gap[1])
    across = 2 * margin + len(lines[0]) * pitch[0] - gap[0]
    down = 2 * margin + len(lines) * pitch[1] - gap[1]
    dots = [[between or ground] * across for _ in range(down)]
    for line, glyphs in enumerate(lines):
        for column, rows in enumerate(glyphs):
            for y, row in enumerate(rows):
                left = margin + column * pitch[0]
                dots[margin + line * pitch[1] + y][left : left + width] = [
                    ink if row >> (width - 1 - x) & 1 else ground for x in range(width)
                ]
    return [[dot for dot in row for _ in range(scale)] for row in dots for _ in range(scale)]


def png_chunk(kind, data):
    return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))


def png(pixels, size=None, extra=b""):
    header = struct.pack(">IIBBBBB", *(size or (len(pixels[0]), len(pixels))), 8, 6, 0, 0, 0)
    data = zlib.compress(b"".join(b"\0" + b"".join(map(bytes, row)) for row in pixels))
    chunks = [png_chunk(b"IHDR", header), extra, png_chunk(b"IDAT", data), png_chunk(b"IEND", b"")]
    return b"\x89PNG\r\n\x1a\n" + b"".join(chunks)


def blue_first(row):
    return b"".join(bytes(pixel[2::-1]) for pixel in row)


def bmp_file(head, data):
    return b"BM" + struct.pack("<III", 14 + len(head + data), 0, 14 + len(head)) + head + data


def bmp(pixels, size=None):
    width, height = size or (len(pixels[0]), len(pixels))
    rows = pixels if height < 0 else reversed(pixels)
    data = b"".join(blue_first(row) + bytes(len(row) % 4) for row in rows)
    header = struct.pack("<IiiHHIIiiII", 40, width, height, 1, 24, 0, len(data), 0, 0, 0, 0)
    return bmp_file(header, data)


def masked_bmp(pixels, header_size):
    data = bytes(value for row in reversed(pixels) for pixel in row for value in pixel)
    head = struct.pack("<IiiHHI20x", header_size, len(pixels[0]), len(pixels), 1, 32, 3)
    return bmp_file(head + struct.pack("<4I", 0xFF, 0xFF00, 0xFF0000, 0xFF000000), data)


def palette_bmp(data, depth, packing=0, size=(5, 8)):
    """Colour 0 is white and 1 black. A `packing` of None gives the header of OS/2."""
    if packing is None:
        head = struct.pack("<IHHHH", 12, *size, 1, depth) + b"\xff\xff\xff\0\0\0"
    else:
        head = struct.pack("<IiiHHI12xII", 40, *size, 1, depth, packing, 2, 0)
        head += b"\xff\xff\xff\0" + bytes(4)
    return bmp_file(head, data)


def tga(pixels, size=None, packed=False):
    size = size or (len(pixels[0]), len(pixels))
    header = struct.pack("<BBB9xHHBB", 0, 0, 10 if packed else 2, *size, 24, 0x20)
    return header + b"".join(bytes([len(row) - 1] * packed) + blue_first(row) for row in pixels)


def pnm(pixels, kind, largest=255):
    header = f"P{kind}\n# a comment\n{len(pixels[0])} {len(pixels)}\n"
    bits = ["".join("01"[pixel[0] < 128] for pixel in row) for row in pixels]
    if kind == 1:
        return (header + "\n".join(bits)).encode()
    if kind == 4:
        size = (len(bits[0]) + 7) // 8
        rows = [int(row.ljust(size * 8, "1"), 2).to_bytes(size, "big") for row in bits]
        return header.encode() + b"".join(rows)
    channels = 3 if kind in (3, 6) else 1
    samples = [v * largest // 255 for row in pixels for pixel in row for v in pixel[:channels]]
    header += f"{largest}\n"
    if kind <= 3:
        return (header + " ".join(map(str, samples))).encode()
    return header.encode() + b"".join(v.to_bytes(1 + (largest > 255), "big") for v in samples)


def gif(*frames, size=None, disposals=None):
    """Frames of BLACK, WHITE and CLEAR. A clear code before each pixel keeps codes 3 bits long."""
    own_size = struct.pack("<HH", len(frames[0][0]), len(frames[0]))
    data = b"GIF89a" + (struct.pack("<HH", *size) if size else own_size) + b"\x81\0\0"
    data += bytes([0, 0, 0, 255, 255, 255] + [0] * 6)
    for frame, disposal in zip(frames, disposals or [1] * len(frames)):
        indices = [[BLACK, WHITE, CLEAR].index(pixel) for row in frame for pixel in row]
        codes = [code for index in indices for code in (4, index)] + [5]
        number = sum(code << 3 * i for i, code in enumerate(codes))
        packed = number.to_bytes((3 * len(codes) + 7) // 8, "little")
        data += b"\x21\xf9\x04" + bytes([disposal << 2 | 1, 10, 0, 2, 0])
        data += b",\0\0\0\0" + own_size + b"\0\x02"
        for start in range(0, len(packed), 255):
            data += bytes([len(packed[start : start + 255])]) + packed[start : start + 255]
        data += b"\0"
    return data + b";"


def capped():
    """For preexec_fn: 200 MiB of memory and 10 s of processor time."""
    if not IS_SANITIZED:
        resource.setrlimit(resource.RLIMIT_AS, (200 << 20, 200 << 20))
        resource.setrlimit(resource.RLIMIT_CPU, (10, 10))


class GlyphTest(CommandTest):
    def glyphs(self, *arguments, **options):
        """Rows by name, in the order printed. What was said on the side is kept in `said`."""
        result = self.cgforge("glyph", "-f", "hex", *arguments, **options)
        self.said = result.err
        lines = [line.split() for line in result.out.splitlines()]
        return {name: [int(row, 16) for row in rows] for name, *rows in lines}

    def shapes(self, content, *arguments):
        return list(self.glyphs(self.write("input", content), *arguments).values())

    def refuses(self, content, *arguments, **options):
        name = self.write("input", content)
        return self.refused("glyph", name, *arguments, preexec_fn=capped, **options)
