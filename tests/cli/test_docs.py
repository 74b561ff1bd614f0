"""Runs the examples of the manual.

Each page gets an empty folder that holds a copy of docs/examples as examples/. A fenced block with
`file=NAME` in its first line is written to that file. In a `console` block each `$ ` line is run,
and the lines under it must be its output, where `...` stands for any lines.
"""

import os
import re
import shutil
import subprocess

from harness import CGFORGE, ROOT, CommandTest

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
FENCE = re.compile(r"^```([^\n]*)\n(.*?)^```$", re.M | re.S)


def pattern_for(expected):
    lines = [r"(?:.*\n)*" if line == "..." else re.escape(line) + r"\n" for line in expected]
    return "".join(lines)


def anchors_of(page):
    headings = re.findall(r"^#+ (.*)", FENCE.sub("", page.read_text(encoding="utf-8")), re.M)
    return {re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings}


class Manual(CommandTest):
    def run_session(self, session):
        environment = {**os.environ, "PATH": f"{CGFORGE.parent}:{os.environ['PATH']}"}
        for exchange in re.split(r"^\$ ", session, flags=re.M)[1:]:
            command, _, output = exchange.replace("\\\n", "").partition("\n")
            result = subprocess.run(
                command, shell=True, cwd=self.folder, env=environment, timeout=120,
                stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
            )
            lines = result.stdout.decode(errors="replace").splitlines()
            shown = "".join(line.rstrip() + "\n" for line in lines)
            expected = [line.rstrip() for line in output.splitlines()]
            if not re.fullmatch(pattern_for(expected), shown):
                self.assertEqual(shown.splitlines(), expected, command)
            if "error" not in shown and "differ" not in shown:
                self.assertEqual(result.returncode, 0, f"{command}\n{shown}")

    def run_page(self, page):
        shutil.copytree(ROOT / "docs" / "examples", self.folder / "examples")
        for info, body in FENCE.findall(page.read_text(encoding="utf-8")):
            if name := re.search(r"\bfile=(\S+)", info):
                self.write(name[1], body)
            elif info == "console":
                self.run_session(body)

    def test_links_lead_somewhere(self):
        for page in PAGES:
            text = re.sub(r"`[^`\n]*`", "", FENCE.sub("", page.read_text(encoding="utf-8")))
            for path, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", text):
                target = page.parent / path if path else page
                self.assertTrue(target.exists(), f"{page}: {path}")
                if anchor:
                    self.assertIn(anchor, anchors_of(target), f"{page}: {path}")

    def test_the_readme_shows_the_lines_that_made_its_picture(self):
        source = (ROOT / "docs/examples/readme/hello.yaml").read_text(encoding="utf-8")
        self.assertIn(f"file=hello.yaml\n{source}```", PAGES[0].read_text(encoding="utf-8"))

    def test_the_readme_lists_every_page(self):
        readme = PAGES[0].read_text(encoding="utf-8")
        for page in (ROOT / "docs").glob("*.md"):
            self.assertIn(f"(docs/{page.name})", readme)


for _page in PAGES:
    if "```console" in _page.read_text(encoding="utf-8"):
        _name = re.sub(r"\W", "_", str(_page.relative_to(ROOT)))
        setattr(Manual, f"test_{_name}", lambda self, page=_page: self.run_page(page))
