"""Follows docs/tutorial.md block by block, as a reader would, and compares what the commands print.

A block that comes after a line ending in "`NAME`:" is saved as that file, and a `diff` block adds its + lines to
master.py. In a `console` block, the lines with a prompt are typed into one shell, and the others are the output.
There, line breaks do not count, and ... stands for any text.
"""

import os
import re
import subprocess
import sys
from pathlib import Path

from harness import PATIENCE, ROOT, need_program
from harness.environment import binary

BLOCK = re.compile(r"(?:`([\w.]+)`:\n\n)?^```(\w+)\n(.*?)^```", re.M | re.S)


def add_lines(file: Path, diff: str) -> None:
    lines = diff.splitlines(keepends=True)
    before = "".join(line[1:] for line in lines if not line.startswith("+"))
    assert file.read_text().count(before) == 1, f"a reader cannot tell where this goes:\n{diff}"
    file.write_text(file.read_text().replace(before, "".join(line[1:] for line in lines)))


def type_in(folder: Path, session: str) -> None:
    lines = session.splitlines(keepends=True)
    typed = "".join(line[2:] for line in lines if line.startswith("$ "))
    shown = "".join(line for line in lines if not line.startswith("$ "))
    path = f"{folder}:{Path(sys.executable).parent}:{os.environ['PATH']}"
    options = {"cwd": folder, "env": os.environ | {"PATH": path}, "text": True, "timeout": 6 * PATIENCE}
    printed = subprocess.run("bash", input=typed, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, **options).stdout
    # On the real clock, a busy machine adds this finding.
    steady = re.sub(r"^vfdsim: finding: \S+ vfdsim-late,.*\n", "", printed, flags=re.M)
    pattern = ".*".join(re.escape(" ".join(part.split())) for part in shown.split("..."))
    assert re.fullmatch(pattern, " ".join(steady.split())), f"{typed}has printed:\n{printed}"


def test_the_tutorial(tmp_path):
    need_program("cansend")
    (tmp_path / "vfdsim").symlink_to(binary())
    page = (ROOT / "docs" / "tutorial.md").read_text()
    build, *blocks = BLOCK.findall(page)
    assert "scripts/run" in build[2] and len(blocks) + 1 == page.count("```") / 2
    for name, language, text in blocks:
        if language == "console":
            type_in(tmp_path, text)
        elif language == "diff":
            add_lines(tmp_path / "master.py", text)
        else:
            assert name, f"this block has no file name:\n{text}"
            (tmp_path / name).write_text(text)
