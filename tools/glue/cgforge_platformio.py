"""Builds cgforge projects before PlatformIO compiles. In platformio.ini:

    extra_scripts = pre:cgforge_platformio.py
    custom_cgforge_projects = display.yaml    ; one on each line
    custom_cgforge_flags = --lang de          ; optional
    custom_cgforge_program = cgforge          ; optional

Each header goes under the build folder, on the include path, with the runtime beside it. cgforge
runs at every build and leaves an unchanged header alone, so nothing is compiled needlessly.
"""

from __future__ import annotations

import shlex
import subprocess
import sys
from pathlib import Path
from typing import TYPE_CHECKING, NoReturn, Protocol


class Environment(Protocol):
    """The part of PlatformIO's construction environment that this script uses."""

    def Append(self, *, CPPPATH: list[str]) -> None: ...
    def GetProjectOption(self, option: str, default: str) -> str: ...
    def IsCleanTarget(self) -> bool: ...
    def subst(self, text: str) -> str: ...


if TYPE_CHECKING:  # PlatformIO provides both

    def Import(name: str) -> None: ...

    env: Environment


def fail(message: str) -> NoReturn:
    print(f"cgforge: error: {message}", file=sys.stderr)
    sys.exit(1)


def listed_projects(environment: Environment) -> list[Path]:
    lines = environment.GetProjectOption("custom_cgforge_projects", "").splitlines()
    projects = [Path(line.strip()) for line in lines if line.strip()]
    if not projects:
        fail("name a project file with custom_cgforge_projects in platformio.ini")
    if len({project.stem for project in projects}) < len(projects):
        fail("two of custom_cgforge_projects would give the same header; rename one")
    return projects


def build_headers(environment: Environment) -> None:
    program = environment.GetProjectOption("custom_cgforge_program", "cgforge")
    flags = shlex.split(environment.GetProjectOption("custom_cgforge_flags", ""))
    folder = Path(environment.subst("$BUILD_DIR")).resolve() / "cgforge"
    folder.mkdir(parents=True, exist_ok=True)
    for project in listed_projects(environment):
        header = folder / f"{project.stem}.h"
        command = [program, "build", "-o", str(header), "--runtime", *flags, "--", str(project)]
        try:
            result = subprocess.run(command, cwd=environment.subst("$PROJECT_DIR"), check=False)
        except OSError as error:
            fail(f"cannot run {program}: {error.strerror}; set custom_cgforge_program")
        if result.returncode != 0:
            sys.exit(result.returncode)
    environment.Append(CPPPATH=[str(folder)])


Import("env")
if not env.IsCleanTarget():
    build_headers(env)
