"""`--for`, which ends a master that runs for ever, and `--at`, a timeline on the command line."""

import signal
import sys

import pytest
from harness import cli
from harness.environment import binary_for_shell

STEP = f"{binary_for_shell()} ctl advance"


def stepped(script, *options, **more):
    """Under a manual clock the script itself decides when the time is over."""
    return cli("with", "--clock", "manual", "--for", "1s", *options, "--", "bash", "-c", script, **more)


@pytest.mark.parametrize("clock, time", [("real", "50ms"), ("x10000", "10 min")])
def test_a_command_that_dies_of_the_signal_has_succeeded(clock, time):
    assert cli("with", "--clock", clock, "--for", time, "--", "sleep", 1000).stderr == ""


def test_the_signal_comes_at_that_simulated_time_and_not_before():
    script = f"trap 'echo stopped; exit 0' INT; {STEP} 999 >&2; echo running; {STEP} 1 >&2; echo missed"
    assert stepped(script).stdout == "running\nstopped\n"


@pytest.mark.parametrize("own, status", [(0, 0), (130, 0), (1, 1)])
def test_only_the_status_of_an_interrupt_is_forgiven(own, status):
    stepped(f"trap 'exit {own}' INT; {STEP} 1000; exit 9", status=status)


def test_an_interrupt_before_the_time_is_a_failure():
    stepped("exit 130", status=130)


def test_it_reaches_a_master_behind_a_script_although_the_caller_ignores_the_signal():
    master = f"""
import os, signal
signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT])
os.system("{STEP} 1000 >&2")
print(signal.sigwait([signal.SIGINT]), signal.getsignal(signal.SIGINT) != signal.SIG_IGN)
"""
    command = "bash", "-c", '"$@"; true', "script", sys.executable, "-c", master
    ignore = {"preexec_fn": lambda: signal.signal(signal.SIGINT, signal.SIG_IGN)}
    assert cli("with", "--clock", "manual", "--for", "1s", "--", *command, **ignore).stdout == "2 True\n"


def test_a_command_that_ignores_the_signal_is_killed_with_a_line():
    result = stepped(f"trap '' INT; {STEP} 1000; sleep 1000; true", status=-signal.SIGKILL)
    assert "has not ended 10 s after the SIGINT of --for, and is killed" in result.stderr


def test_commands_run_at_their_times_in_the_order_given():
    lines = "--at", "0.5 s = set 1 3-41 700", "--at=500ms=set 1 3-41 800", "--at", "100ms=set 1 3-41 600"
    script = f"for ms in 100 399 1; do {STEP} $ms >&2; {binary_for_shell()} ctl get 1 3-41; done"
    assert stepped(script, *lines).stdout.split() == ["600", "600", "800"]


@pytest.mark.parametrize(
    "option, words",
    [
        ("--for=5", "--for: '5' is not a time"),
        ("--for=1s later", "--for: '1s later' is not a time"),
        ("--for=0s", "--for: the time must be above 0"),
        ("--at=status", "--at: 'status' is not TIME=COMMAND"),
        ("--at=-1s=status", "--at: '-1s' is not a time"),
        ("--at=1s=", "--at: "),
        ("--at=1s=status 7", "--at: "),
        ("--at=1s=advance 5", "--at: a timeline cannot advance"),
    ],
)
def test_a_wrong_value_is_one_line(option, words):
    result = cli("with", option, "--", "echo", "ran", status=2)
    assert result.stdout == "" and words in result.stderr and result.stderr.count("\n") == 1
