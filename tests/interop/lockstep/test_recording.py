"""Rules and --record around whole masters."""

import csv
import shutil
from pathlib import Path

import pytest
from harness import cli
from harness.environment import ROOT, binary
from harness.lockstep import Lockstep

PLANT = ROOT / "tests" / "samples" / "rules.plant"


def rows(path: Path) -> list[dict[str, float]]:
    with path.open(newline="") as file:
        return [{name: float(cell) for name, cell in row.items()} for row in csv.DictReader(file)]


@pytest.mark.parametrize(
    ("options", "command"),
    [("--ethercat eth1 --set 8-04=2", "./motion eth1 2 0.3"), ("--can vcan0", "python positioner.py")],
)
def test_rules_and_a_recording_leave_the_capture_as_it_is(lockstep: Lockstep, options: str, command: str) -> None:
    home = lockstep.ordinary.home
    lockstep.ordinary.run("vfdsim", "export", "eds", "feca01", "-o", "feca01.eds")
    devices = "feca01 feca01 fc302@3-8" if "eth1" in options else "feca01@5"
    (home / "still.plant").write_text("[rules]\nstill = always 1:position == 0 and 1:reachable\n")
    plain = lockstep.run(f"{options} {devices}", command)
    read = lockstep.run(f"{options} --plant still.plant --record run.csv {devices}", command)
    assert read.capture == plain.capture and read.findings - plain.findings == {"rule-broken"}
    table = rows(home / "run.csv")
    position = next(name for name in table[0] if name.endswith(":position"))
    moved = next(row["time"] for row in table if row[position] != 0)
    assert f"still: at {moved:.3f} s" in read.stderr


def test_a_broken_rule_fails_a_strict_run_and_a_verdict(lockstep: Lockstep) -> None:
    shutil.copyfile(PLANT, lockstep.ordinary.home / PLANT.name)
    run = lockstep.run("--strict --plant rules.plant", "sleep 3", status=3)
    assert run.stderr.count("rule-broken, 1x") == 3 and "(trolley-stops: at 1.200 s" in run.stderr
    # The command gives up while the rule's time is running.
    run = lockstep.run("--verdict --plant rules.plant", "sh -c 'sleep 1.1; exit 1'", status=3)
    assert run.stderr.endswith("verdict: rule-broken: the rule trolley-stops was broken\n")


def test_the_file_is_written_as_the_run_goes(vfdsim, tmp_path: Path) -> None:
    file = tmp_path / "run.csv"
    signals = "--signal", "trolley:speed", "--record-period", "100ms"
    sim = vfdsim("--can", "slcan:0", "--clock", "manual", "--plant", PLANT, "--record", file, *signals)
    sim.advance(950)
    sim.advance(1)
    assert [tuple(row.values()) for row in rows(file)] == [(n / 10, n * 100) for n in range(7)]
    assert "another vfdsim is recording" in cli("with", "--record", file, "--", "true", status=1).stderr


def test_the_last_row_is_the_end_of_the_run(tmp_path: Path) -> None:
    file = tmp_path / "run.csv"
    cli("with", "--clock", "manual", "--record", file, "--signal", "speed", "--", binary(), "ctl", "advance", "1h")
    assert file.read_text() == "time,fc302:speed\n0.000,0\n3600.000,0\n"


@pytest.mark.parametrize(
    ("options", "status", "words"),
    [
        ("--signal speed", 2, "--signal needs --record"),
        ("--record new.csv --signal sped", 2, "--signal: fc302 has no object 'sped'"),
        ("--record new.csv --record-period 0.5ms", 2, "--record-period: the period must be whole milliseconds"),
        ("--record notes.csv", 1, "notes.csv exists and is not a recording"),
        ("--record -", 1, "cannot record to a pipe"),
        ("--record /dev/full", 1, "cannot write /dev/full: No space left on device"),
    ],
)
def test_what_cannot_be_recorded_gets_one_line(tmp_path: Path, options: str, status: int, words: str) -> None:
    (tmp_path / "notes.csv").write_text("time,speed\n0:00,mine\n")
    stderr = cli("with", *options.split(), "--", "true", status=status, cwd=tmp_path).stderr
    assert words in stderr and stderr.count("\n") == 1
    assert [file.read_text() for file in tmp_path.glob("*.csv")] == ["time,speed\n0:00,mine\n"]
