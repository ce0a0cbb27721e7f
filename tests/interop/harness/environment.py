"""Where things are, and what happens when one is missing."""

import os
import shlex
import shutil
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[3]
IN_CI = os.environ.get("CI") == "true"
IN_GUEST = os.environ.get("WITH_VCAN") == "1"


def skip(reason):
    """Skips the test, with the reason in the summary. Under CI=true it fails instead."""
    if IN_CI:
        pytest.fail(f"nothing may be skipped under CI=true: {reason}", pytrace=False)
    pytest.skip(reason)


def need_program(name):
    return shutil.which(name) or skip(f"{name} is not installed")


def shared_file(path):
    """A third-party file that may not be part of the repository. Its absence is the one skip that CI accepts."""
    file = Path(os.environ.get("VFDSIM_SHARED", ROOT.parent / "shared")) / path
    if not file.exists():
        pytest.skip(f"{file} is missing; set VFDSIM_SHARED")
    return file


def binary():
    path = Path(os.environ.get("VFDSIM", ROOT / "build" / "vfdsim")).resolve()
    if not path.is_file():
        pytest.exit(f"there is no {path}; set VFDSIM to the program, or use scripts/test", 2)
    return path


def binary_for_shell():
    """The path of a clone may have a space or a quote."""
    return shlex.quote(str(binary()))
