"""Every clock and every way to wait, in lockstep. The cases are in waits/."""

import json
import re
import time

import pytest
from harness.lockstep import FOLDER, Lockstep, busy_loops, cases

MILLISECOND = 1_000_000
LONG = 300_000  # ms; a wait that stays on the kernel's clock outlasts the test's patience


def elapsed(lockstep: Lockstep, case: str, span: int) -> float:
    """In milliseconds. The devices must have seen that time pass too."""
    run = lockstep.run("fc302@1", f"sh -ec './waits {case} {span}; vfdsim ctl status --json'")
    nanoseconds, status = run.stdout.split("\n", 1)
    milliseconds = int(nanoseconds) / MILLISECOND
    assert run.stderr == ""
    assert json.loads(status)["time_ms"] == pytest.approx(milliseconds, abs=2)
    return milliseconds


@pytest.mark.parametrize("case", cases("CASE"))
def test_a_wait_takes_its_time(lockstep: Lockstep, case: str) -> None:
    assert LONG <= elapsed(lockstep, case, LONG) < LONG + 1


@pytest.mark.parametrize("case", cases("SPIN"))
def test_a_loop_that_never_sleeps_ends(lockstep: Lockstep, case: str) -> None:
    assert 20 <= elapsed(lockstep, case, 20) < 22


def test_the_clock_never_runs_ahead_of_a_parent_or_its_child(lockstep: Lockstep) -> None:
    with busy_loops():
        lockstep.run("", "./waits children_take_no_time 1000")


def test_a_signal_handler_that_computes_for_long_still_ends_a_pause(lockstep: Lockstep) -> None:
    lockstep.run("", "./waits a_long_handler_still_ends_a_pause 1000")


def test_waiters_that_are_due_together_wake_in_one_order(lockstep: Lockstep) -> None:
    with busy_loops():
        outputs = {lockstep.run("", "./waits due_together 1000").stdout for _ in range(4)}
    assert len(outputs) == 1
    rounds = re.findall(r"[a-h]{8}", outputs.pop())
    assert ["".join(sorted(each)) for each in rounds] == ["abcdefgh"] * 20


def test_the_wall_clock_starts_at_the_epoch(lockstep: Lockstep) -> None:
    assert lockstep.run("", "sh -c 'sleep 36h; date -u +%FT%T'").stdout == "2030-01-02T12:00:00\n"


def test_a_deadlock_names_each_thread_and_fails(lockstep: Lockstep) -> None:
    report = lockstep.run("fc302@1", "./waits deadlock 0", status=1).stderr
    assert re.search(r"\bwaits\b.*\n.*\blocker\b", report)


def test_io_uring_gets_one_line(lockstep: Lockstep) -> None:
    assert re.fullmatch(r"vfdsim: .*io_uring.*\n", lockstep.run("", "./waits io_uring 0").stderr)


def test_a_static_program_gets_one_line(lockstep: Lockstep) -> None:
    lockstep.ordinary.compile("sleeper", "-static", FOLDER / "sleeper.c")
    run = lockstep.run("", "sh -c './sleeper; true'")
    assert re.fullmatch(r"vfdsim: sleeper .*\n", run.stderr)


def test_a_pace_holds_the_clock_back(lockstep: Lockstep) -> None:
    start = time.monotonic()
    lockstep.run("--pace 10", "sleep 5")
    assert time.monotonic() - start >= 0.5


def test_jitter_makes_wake_ups_late_as_its_seed_says(lockstep: Lockstep) -> None:
    def lateness(options: str) -> list[int]:
        return [*map(int, lockstep.run(options, "./waits lateness 10").stdout.split()[:-1])]

    first, again, other = (lateness(f"--jitter 2ms --seed {seed}") for seed in (1, 1, 2))
    assert first == again != other
    assert 0 <= min(first) < 0.5 * MILLISECOND and 1.5 * MILLISECOND < max(first) < 2.01 * MILLISECOND
    assert max(lateness("")) < 0.01 * MILLISECOND
