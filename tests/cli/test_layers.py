"""The rules of docs/architecture.md that a search of the source can hold."""

import re
import unittest

from harness import ROOT

STAGES = ["base", "device", "import", "text", "plan", "sequence", "model", "emit", "cli"]


def sources(stage):
    paths = sorted((ROOT / "tools" / stage).rglob("*.[ch]"))
    assert paths, stage
    return [(path, path.read_text(encoding="utf-8")) for path in paths]


def included(text):
    return re.findall(r'^\s*#\s*include\s+"([^"]+)"', text, re.M)


def code_of(text):
    return re.sub(r'//[^\n]*|"(?:\\.|[^"\\])*"|\'(?:\\.|[^\'\\])*\'', "", text)


class Layers(unittest.TestCase):
    def test_a_stage_includes_only_those_to_its_left(self):
        for position, stage in enumerate(STAGES):
            for path, text in sources(stage):
                for name in included(text):
                    if not name.startswith("cgforge"):
                        self.assertIn(name.split("/")[0], STAGES[: position + 1], f"{path}: {name}")

    def test_the_model_takes_only_data_from_the_sequence_stage(self):
        allowed = {"sequence/step.h", "sequence/packed.h", "sequence/program.h", "plan/plan.h"}
        for path, text in sources("model"):
            for name in included(text):
                if name.startswith(("sequence/", "plan/")):
                    self.assertIn(name, allowed, path)

    def test_only_cli_prints_or_exits(self):
        forbidden = r"\b(?:printf|fprintf|puts|fputs|putchar|perror|exit|_Exit)\(|\bstd(?:out|err)\b"
        for stage in STAGES[:-1]:
            for path, text in sources(stage):
                self.assertEqual(re.findall(forbidden, code_of(text)), [], path)

    def test_firmware_headers_are_freestanding(self):
        allowed = {"stdbool.h", "stddef.h", "stdint.h", "avr/pgmspace.h"}
        for path in (ROOT / "include").glob("*.h"):
            found = re.findall(r"#\s*include\s+<([^>]+)>", path.read_text(encoding="utf-8"))
            self.assertLessEqual(set(found), allowed, path)
