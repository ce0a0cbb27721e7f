"""The example gantry under pysoem, in lockstep and with --strict."""

import shutil

import pytest
from harness import ROOT
from harness.lockstep import Lockstep

HOMED = "homed, 0 0 0000, 0 0 0000"


@pytest.fixture
def gantry(lockstep: Lockstep) -> Lockstep:
    shutil.copyfile(ROOT / "docs" / "examples" / "gantry.plant", lockstep.ordinary.home / "gantry.plant").chmod(0o644)
    return lockstep


def report(gantry: Lockstep, options: str = "", delay: int = 0) -> list[str]:
    """The master's lines: a word, and each drive's position, torque and error code."""
    run = gantry.run(f"--strict --plant gantry.plant {options}", f"python gantry.py {delay}")
    assert run.findings == set()
    return run.stdout.splitlines()


def test_it_homes_against_the_stop_and_both_motors_carry_the_beam(gantry: Lockstep) -> None:
    homed, halfway, arrived = report(gantry)
    assert (homed, arrived) == (HOMED, "arrived, 4000 0 0000, 4000 0 0000")
    _, left, right = halfway.split(", ")
    assert left == right and int(left.split()[1]) == pytest.approx(510, abs=10)  # half of the load, and 1 % of friction


def test_it_trips_when_the_targets_of_one_motor_lag(gantry: Lockstep) -> None:
    homed, last = report(gantry, delay=50)
    word, left, right = (part.split() for part in last.split(", "))
    assert (homed, word, left[2], right[2]) == (HOMED, ["tripped"], "8611", "0000")
    assert abs(int(left[0]) - int(right[0])) < 30  # the beam holds them together


def test_it_trips_when_one_motor_is_too_weak(gantry: Lockstep) -> None:
    last = report(gantry, "--at '1s=set right 0x6072 10%'")[-1]
    assert last.startswith("tripped") and "8611" in last
