"""What all commands have in common: help, flags, exit status and diagnostics."""

import os
import pty
import subprocess

from harness import CGFORGE, ROOT, CommandTest


class Usage(CommandTest):
    def commands(self):
        listing = self.cgforge("--help").out.split("Commands:\n")[1].split("\n\n")[0]
        return [line.split()[0] for line in listing.splitlines()]

    def test_every_command_has_help_with_an_example_within_80_columns(self):
        manual = (ROOT / "docs" / "commands.md").read_text(encoding="utf-8")
        self.assertGreaterEqual(len(self.commands()), 14)
        for command in self.commands():
            text = self.cgforge(command, "--help").out
            self.assertIn(f"cgforge {command}", text.split("Example:")[1])
            self.assertLessEqual(max(map(len, text.splitlines())), 80, command)
            self.assertEqual(self.cgforge("help", command).out, text)
            self.assertIn(f"$ cgforge {command} --help", manual)

    def test_version(self):
        self.assertRegex(self.cgforge("--version").out, r"^cgforge \d+\.\d+\.\d+\n$")

    def test_wrong_usage(self):
        for arguments, saying in [
            ([], "Commands:"),
            (["biuld"], "did you mean 'build'"),
            (["build"], "cgforge build --help"),
            (["build", "p.yaml", "--reprot"], "did you mean '--report'"),
            (["build", "p.yaml", "-o"], "needs a value"),
            (["build", "p.yaml", "--report=yes"], "takes no value"),
            (["build", "p.yaml", "-oa", "--output=b"], "twice"),
            (["build", "p.yaml", "--runtime"], "need -o"),
            (["trace"], "name a project"),
            (["trace", "--packed", "a", "b"], "one file"),
            (["init", "-m", "lm20a12"], "did you mean 'lm20a21'"),
            (["init", "-m", "8x1", "-f", "xml"], "choose from c, hex, trace"),
        ]:
            self.refused(*arguments, saying=saying, status=2)

    def test_text_that_looks_like_an_option(self):
        self.assertEqual(self.cgforge("encode", "-m16X2", "-5").out, "2D 35\n")
        self.assertEqual(self.cgforge("encode", "-m", "8x1", "--", "-m").out, "2D 6D\n")

    def test_names_cannot_act_on_the_terminal(self):
        result = self.refused("build", "a\x1b[2Jb\nc.yaml", saying="a<U+001B>[2Jb<U+000A>c.yaml")
        self.assertEqual(len(result.err.splitlines()), 1)

    def test_colour_follows_the_terminal_and_no_color(self):
        def shown(**variables):
            ours, theirs = pty.openpty()
            environment = {**os.environ, "TERM": "xterm", "NO_COLOR": "", **variables}
            subprocess.run([CGFORGE, "nonesuch"], stderr=theirs, env=environment)
            text = os.read(ours, 4096)
            os.close(ours)
            os.close(theirs)
            return text

        self.assertIn(b"\x1b[", shown())
        self.assertNotIn(b"\x1b[", shown(NO_COLOR="1"))
        self.assertNotIn("\x1b[", self.refused("nonesuch", status=2).err)
