"""Runs the code blocks of docs/guides/recipes.md, and the examples of findings.md, python.md and the README."""

import os
import re
import subprocess
import sys
from pathlib import Path

import pytest
from harness import PATIENCE, ROOT, need_program
from harness.environment import binary


def blocks(text):
    return re.findall(r"^```\w*\n(.*?)^```", text, re.M | re.S)


@pytest.fixture
def run(tmp_path, python_module):
    """Runs a script in an empty folder, with the program under test as `vfdsim`, and returns all that it prints."""
    (tmp_path / "vfdsim").symlink_to(binary())
    path = f"{tmp_path}:{Path(sys.executable).parent}:{os.environ['PATH']}"
    environment = os.environ | {"PATH": path, "PYTHONPATH": str(python_module)}
    options = {"cwd": tmp_path, "env": environment, "text": True, "timeout": 4 * PATIENCE, "stderr": subprocess.STDOUT}
    return lambda script: subprocess.run(["bash", "-ec", script], stdout=subprocess.PIPE, **options)


@pytest.mark.parametrize("heading", ["can-utils", "python-canopen", "pysoem", "pytest"])
def test_a_recipe_prints_its_output_and_no_finding(run, tmp_path, heading):
    need_program("candump")
    section = (ROOT / "docs" / "guides" / "recipes.md").read_text().split(f"\n## {heading}\n")[1].split("\n## ")[0]
    code, command, output = blocks(section)
    (tmp_path / re.search(r"^`(.*)`:$", section, re.M)[1]).write_text(code)
    result = run(command)
    assert result.returncode == 0 and "vfdsim:" not in result.stdout, result.stdout
    assert output.strip() in result.stdout if heading == "pytest" else result.stdout == output


def test_the_example_of_a_finding(run):
    need_program("cansend")
    command, shown = blocks((ROOT / "docs" / "reference" / "findings.md").read_text())[0].split("\n", 1)
    result = run(command.removeprefix("$ "))
    assert f"{result.stdout} $ echo $? {result.returncode}".split() == shown.split()


def test_the_example_of_an_emergency_stop(run, tmp_path):
    code, command = blocks((ROOT / "docs" / "guides" / "python.md").read_text().split("\n## Example: ")[1])[:2]
    for name in "vehicle", "vehicle.plant":
        (tmp_path / name).symlink_to(ROOT / "docs" / "examples" / name)
    (tmp_path / "test_stop.py").write_text(code)
    result = run(command)
    assert result.returncode == 0 and "1 passed" in result.stdout, result.stdout


def test_the_readme_s_example_of_a_mistake(run):
    need_program("cansend")
    command, shown = blocks((ROOT / "README.md").read_text())[1].split("\n", 1)
    result = run(command.replace("$ scripts/run", "vfdsim"))
    start, end = shown.split(" ...")
    assert result.returncode == 3 and result.stdout.startswith(start) and result.stdout.endswith(end)
