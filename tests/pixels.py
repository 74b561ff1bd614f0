"""Reads PNG files, and finds the dots in a picture of glass without knowing where they were put."""

import itertools
import struct
import zlib


def paeth(left, above, corner):
    return min((left, above, corner), key=lambda value: abs(left + above - corner - value))


def unfilter(kind, line, above, step):
    if kind == 0:
        return line
    if kind == 2 and not any(line):
        return above
    row = bytearray(step) + line
    above = bytes(step) + above
    for i in range(step, len(row)):
        left, up, corner = row[i - step], above[i], above[i - step]
        guess = paeth(left, up, corner) if kind == 4 else (left, up, (left + up) // 2)[kind - 1]
        row[i] = (row[i] + guess) & 0xFF
    return bytes(row[step:])


def png_size(content):
    assert content.startswith(b"\x89PNG\r\n\x1a\n")
    return struct.unpack(">II", content[16:24])


def read_png(content):
    """Rows of colours such as 'A9CB2F', from a PNG with a palette, or in RGB or RGBA."""
    width, height = png_size(content)
    chunks, at = {}, 8
    while at < len(content):
        length, name = struct.unpack_from(">I4s", content, at)
        chunks[name] = chunks.get(name, b"") + content[at + 8:at + 8 + length]
        at += length + 12
    depth, kind = chunks[b"IHDR"][8:10]
    step = {2: 3, 3: 1, 6: 4}[kind]
    stride = (width * step * depth + 7) // 8
    data = zlib.decompress(chunks[b"IDAT"])

    def colours(row):
        if kind != 3:
            return [row[i:i + 3].hex().upper() for i in range(0, stride, step)]
        indices = [byte >> shift & (1 << depth) - 1
                   for byte in row for shift in range(8 - depth, -1, -depth)]
        return [chunks[b"PLTE"][3 * i:3 * i + 3].hex().upper() for i in indices[:width]]

    rows, above = [], bytes(stride)
    for start in range(0, height * (stride + 1), stride + 1):
        row = unfilter(data[start], data[start + 1:start + 1 + stride], above, step)
        rows.append(rows[-1] if rows and row == above else colours(row))
        above = row
    return rows


def runs(flags):
    """The start and length of each run of true values."""
    groups = [list(group) for flag, group in itertools.groupby(enumerate(flags), lambda x: x[1])
              if flag]
    return [(group[0][0], len(group)) for group in groups]


def find_dots(pixels, lit, unlit):
    """The runs of dots across and down, and the dots as rows of '#' and '.'."""
    down = runs(lit in row or unlit in row for row in pixels)
    across = runs(colour in (lit, unlit) for colour in pixels[down[0][0]])
    art = ["".join({lit: "#", unlit: "."}.get(pixels[y][x], " ") for x, _ in across)
           for y, _ in down]
    return across, down, art


def cell(art, column, row=0, height=8):
    """The rows of one cell, as CGRAM takes them."""
    return [int(line[5 * column:5 * column + 5].replace("#", "1").replace(".", "0"), 2)
            for line in art[height * row:height * (row + 1)]]
