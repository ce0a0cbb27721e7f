"""The layer check of scripts/lint, on a tree of its own."""

import shutil
import subprocess

import pytest
from harness import ROOT


@pytest.mark.parametrize(
    ("file", "include", "complaint"),
    [
        ("src/can/a.c", '"base/base.h"', None),
        ("src/host/can/a.c", "<unistd.h>", None),
        ("src/library/a.c", '"host/files.h"', None),
        ("src/library/a.c", '"host/loop.h"', "src/library may not use host/loop.h"),
        ("src/core/dictionary/a.c", '"can/frame.h"', "src/core may not use can/frame.h"),
        ("src/core/a.c", "<can/frame.h>", "src/core may not use can/frame.h"),
        ("src/core/a.c", '"../can/frame.h"', "name ../can/frame.h from src/"),
        ("src/sim/a.c", "<sys/socket.h>", "sys/socket.h is a system header, and src/sim does no I/O"),
        ("src/other/a.c", "<string.h>", "src/other is not in the layer table"),
    ],
)
def test_an_include_is_held_against_the_table(tmp_path, file, include, complaint):
    for name in ("scripts/check-layers", "docs/architecture.md"):
        (tmp_path / name).parent.mkdir()
        shutil.copy(ROOT / name, tmp_path / name)
    (tmp_path / file).parent.mkdir(parents=True)
    (tmp_path / file).write_text(f"#include {include}\n")
    result = subprocess.run([tmp_path / "scripts/check-layers", file], capture_output=True, text=True)
    assert (result.returncode, result.stdout) == ((1, f"{file}:1: error: {complaint}\n") if complaint else (0, ""))
