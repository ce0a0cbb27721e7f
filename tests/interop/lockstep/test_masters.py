"""Whole masters in lockstep, with their own time-outs: one verdict and one capture, whatever the load."""

import re

import pytest
from harness import need_program
from harness.lockstep import Lockstep

LINE = "--strict --ethercat eth1 --set 8-04=2 feca01 feca01 fc302@3-8"
MOTION = "./motion eth1 2 0.5"


def test_a_c_master_with_three_threads_and_two_servos(lockstep: Lockstep) -> None:
    run = lockstep.repeat(LINE, MOTION)
    cycles = re.fullmatch(r"8 devices, (\d+) cycles in csp\n", run.stdout)[1]
    assert 490 <= int(cycles) <= 520 and run.stderr == ""  # enabling takes a few, and the end is looked for every 20 ms


def test_threaded_pysoem_with_distributed_clocks(lockstep: Lockstep) -> None:
    run = lockstep.repeat("--strict --ethercat eth1 feca01", "python servo.py 1.1")
    assert (run.stdout, run.stderr) == ("1000\n", "")


def test_python_canopen_with_sync_and_heartbeats(lockstep: Lockstep) -> None:
    lockstep.ordinary.run("vfdsim", "export", "eds", "feca01", "-o", "feca01.eds")
    run = lockstep.repeat("--strict feca01@5", "python positioner.py")
    assert run.stdout == "2000\n" and "vfdsim" not in run.stderr


def test_heartbeats_of_the_broadcast_manager_keep_up(lockstep: Lockstep) -> None:
    run = lockstep.run("--strict feca01@1-4", "python heartbeats.py 20")
    assert (run.stdout, run.stderr) == ("800\n", "")


def test_a_pytest_suite(lockstep: Lockstep) -> None:
    options = "--strict --set 8-04=2 --set 0x100C=100 --set 0x100D=3 fc302@1"
    run = lockstep.repeat(options, "python -B -m pytest -q -p no:cacheprovider suite.py")
    assert "2 passed" in run.stdout and run.stderr == ""


def test_a_shell_script_with_sleep_and_ctl(lockstep: Lockstep) -> None:
    need_program("cansend")
    run = lockstep.repeat("--strict --set 8-04=2 --set 0x100C=1000 --set 0x100D=10 fc302@1", "./script.sh")
    assert [*map(int, run.stdout.split())] == [pytest.approx(500, abs=5), 750, 0]  # 3-41: 1500 rpm in 3 s
    assert run.stderr == ""


def test_a_breakpoint_stops_the_plant_and_stepping_goes_on(lockstep: Lockstep) -> None:
    """The stop outlasts the watchdogs' 100 ms. gdb's own `sleep` would be simulated, so it counts processor time."""
    need_program("gdb")
    stay = "shell bash -c 'ulimit -t 1; while :; do :; done' 2>/dev/null"
    clock = "shell vfdsim ctl status 1 --json"
    commands = ["break control_servo if servo->steps == 100", "run", "delete", clock, stay, clock]
    commands += ["break sleep_until thread 2", "continue", "delete", "next", "next", "next", clock, "continue"]
    (lockstep.ordinary.home / "commands.gdb").write_text("\n".join(commands))
    run = lockstep.run(LINE, f"gdb -q -nx -batch -return-child-result -x commands.gdb --args {MOTION}")
    stopped, later, stepped = map(float, re.findall(r'"time_ms": ?([\d.]+)', run.stdout))
    assert later - stopped < 0.2 and 0.5 < stepped - stopped < 2
    assert "cycles in csp" in run.stdout and "vfdsim:" not in run.stderr


def test_jitter_within_the_cycle_s_margin_is_harmless(lockstep: Lockstep) -> None:
    assert lockstep.run(f"--jitter 0.1ms --seed 1 {LINE}", MOTION).stderr == ""


def test_more_jitter_misses_pulses_in_the_same_way_each_time(lockstep: Lockstep) -> None:
    assert "sync0-missed" in lockstep.repeat(f"--jitter 3ms --seed 1 {LINE}", MOTION, status=3).findings


def test_a_short_stall_misses_pulses(lockstep: Lockstep) -> None:
    assert "sync0-missed" in lockstep.repeat(f"--at '500ms=stall 5ms' {LINE}", MOTION, status=3).findings


def test_a_long_stall_trips_the_watchdog(lockstep: Lockstep) -> None:
    run = lockstep.run(f"--log - {LINE}", f"sh -c '(sleep 0.5; vfdsim ctl stall 150ms) & {MOTION}'", status=1)
    assert "Fieldbus communication fault" in run.stderr and "motion: the working counter is wrong" in run.stderr


def test_a_burst_of_frames_finds_room_as_on_vcan(lockstep: Lockstep) -> None:
    """python-can asks select() before each frame, without waiting."""
    send = "[bus.send(can.Message(arbitration_id=0x123, is_extended_id=False)) for _ in range(2000)]"
    run = lockstep.run(
        "fc302@1", f'python -c \'import can; bus = can.Bus("vcan0", "socketcan"); {send}; bus.shutdown()\''
    )
    assert run.stderr == ""


def test_python_takes_no_time_to_receive_a_frame(lockstep: Lockstep) -> None:
    """It asks for the interface's name each time, and holds its interpreter's lock meanwhile."""
    script = """
import socket, time
sender, receiver = (socket.socket(socket.AF_CAN, socket.SOCK_RAW, socket.CAN_RAW) for _ in range(2))
sender.bind(("vcan0",)), receiver.bind(("vcan0",)), sender.send(bytes(16)), time.sleep(1)
before = time.monotonic_ns()
print(receiver.recvfrom(16)[1][0], time.monotonic_ns() - before)
"""
    assert lockstep.run("fc302@1", f"python -c '{script}'").stdout == "vcan0 0\n"
