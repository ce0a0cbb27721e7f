"""The example vehicle under python-canopen, in lockstep and with --strict."""

import shutil
import subprocess

import pytest
from harness import ROOT
from harness.lockstep import Lockstep

PLANT = "--strict --plant vehicle.plant"


@pytest.fixture
def vehicle(lockstep: Lockstep) -> Lockstep:
    home, examples = lockstep.ordinary.home, ROOT / "docs" / "examples"
    (home / "vehicle").mkdir(exist_ok=True)
    for file in examples / "vehicle.plant", *(examples / "vehicle").glob("*.eds"):
        shutil.copyfile(file, home / file.relative_to(examples))
    subprocess.run(["chmod", "-R", "a+rX", home / "vehicle", home / "vehicle.plant"], check=True)
    return lockstep


def test_it_drives_lifts_and_restarts_after_an_emergency_stop(vehicle: Lockstep) -> None:
    run = vehicle.run(PLANT, "python vehicle.py 250")
    assert run.stderr == ""
    stages = {
        stage: (int(lift), int(height), inputs)
        for stage, lift, height, inputs in map(str.split, run.stdout.splitlines())
    }
    assert stages == {
        "homed": (1000, 200, "001"),
        # From 600 rpm, 10000 rpm/s take 0.3 revolutions. The drive looks at the switch in each millisecond.
        "at-the-top": (pytest.approx(20305, abs=6), pytest.approx(2130, abs=1), "101"),
        "raised": (15000, 1600, "001"),
        # Gravity less friction is 39 % of torque: 0.122 revolutions in the brake's 50 ms, and 0.030 until it holds.
        "stopped": (pytest.approx(14849, abs=2), pytest.approx(1585, abs=1), "000"),
        "parked": (1000, 200, "001"),
    }


def test_a_master_that_hurries_with_the_lift_raised_fails(vehicle: Lockstep) -> None:
    run = vehicle.run(PLANT, "python vehicle.py 500", status=3)
    assert "rule-broken" in run.stderr and "slow-when-raised" in run.stderr
