"""What `encode` makes of many short texts, each with slots of its own."""

import json
import subprocess

import rom_images
from harness import CGFORGE


def encoded(texts, *options):
    command = [CGFORGE, "encode", *options, "--per-line", "--lossy", "-f", "json", "-i", "-"]
    lines = "".join(text + "\n" for text in texts).encode()
    result = subprocess.run(command, input=lines, check=True, capture_output=True)
    return [json.loads(line) for line in result.stdout.splitlines()]


def dots_by_text(texts, rom, module=None):
    """Each text's cells as rows of dots; those that need a substitute are left out."""
    image = rom_images.image(rom)
    display = ["-m", module] if module else ["-m", "16x2", "--rom", rom]
    found = {}
    for text, line in zip(texts, encoded(texts, *display), strict=True):
        slots = {slot["code"]: bytes(slot["rows"]) for slot in line["cgram"]}
        if not line["substituted"]:
            found[text] = tuple(
                slots[code] if code < 0x10 else rom_images.shape(image, code)
                for code in line["codes"]
            )
    return found


def characters(first, last):
    return [chr(code) for code in range(first, last + 1)]
