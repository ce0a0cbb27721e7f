"""`with --can-controller`. What `ip link` is refused is what Linux 6.1 refuses on an SJA1000."""

import ctypes.util
import re
import shlex

import pytest
from harness import need_program, skip
from harness.lockstep import Lockstep

OPTIONS = "--can can0 --can-controller fc302@1"
READ = "cansend can0 601#4000100000000000"
SHOW = "ip -details -statistics link show can0"


def shell(lockstep: Lockstep, script: str, clock: str = "lockstep", options: str = "") -> tuple[str, str]:
    """Gives the output with single blanks, and standard error. `burst` is burst.py."""
    need_program("ip")
    need_program("cansend")
    script = f'burst() {{ {lockstep.ordinary.python} -S burst.py "$@"; }}; {script}'
    words = shlex.split(f"--clock {clock} {OPTIONS} {options}")
    result = lockstep.ordinary.run("vfdsim", "with", *words, "--", "bash", "-ec", script)
    return " ".join(result.stdout.split()), result.stderr


@pytest.mark.parametrize(
    ("clock", "script", "results"),
    [
        ("lockstep", "burst 100", "11 sent, 89 ENOBUFS"),
        ("manual", "burst 100; vfdsim ctl advance 20; burst 5", "11 sent, 89 ENOBUFS 5 sent"),
        ("manual", "ip link set can0 txqueuelen 50; burst 100", "51 sent, 49 ENOBUFS"),
        ("lockstep", "ip link set can0 txqueuelen 1000; burst 400", "400 sent"),
        ("lockstep", "burst 100 0", "100 sent"),
        ("manual", "burst 100 0 nonblocking", "6 sent, 94 EAGAIN"),
    ],
)
def test_frames_back_to_back(lockstep: Lockstep, clock: str, script: str, results: str) -> None:
    assert shell(lockstep, script, clock)[0] == results


@pytest.mark.parametrize("clock", ["lockstep", "manual", "real", "x10"])
@pytest.mark.parametrize(
    ("trouble", "reason"),
    [
        ("vfdsim ctl link 1 down", "no device is on the bus"),
        ("ip link set can0 down; ip link set can0 up type can bitrate 500000", "device 1 at 125000"),
    ],
)
def test_nobody_acknowledges(lockstep: Lockstep, clock: str, trouble: str, reason: str) -> None:
    pause = "vfdsim ctl advance 10" if clock == "manual" else "sleep 0.01"
    script = f"{trouble}; burst 100; until {SHOW} | grep -q PASSIVE; do {pause}; done; {SHOW}"
    output, errors = shell(lockstep, script, clock)
    assert output.startswith("11 sent, 89 ENOBUFS") and "ERROR-PASSIVE (berr-counter tx 128" in output
    assert reason in errors


def test_error_frames_and_statistics_of_bus_off(lockstep: Lockstep) -> None:
    script = f"""candump -L -n 6 can0,0:0,#FFFFFFFF & sleep 0.2; {READ}; {SHOW}
                 ip link set can0 type can restart; {READ}; wait; {SHOW}"""
    output, _ = shell(lockstep, script, options="--at '100ms=bus-errors master tx 32'")
    assert re.findall(r"\w+#\w+", output) == [
        "20000204#0008000000006000",
        "20000204#0020000000008000",
        "20000040#0000000000000000",
        "20000100#0000000000000000",
        "601#4000100000000000",
        "581#4300100092010100",
    ]
    _, off, on = output.split("can0: ")
    assert "<NO-CARRIER,NOARP,UP,ECHO> mtu 16 qdisc pfifo_fast state DOWN" in off and "state BUS-OFF" in off
    assert "<NOARP,UP,LOWER_UP,ECHO>" in on and "qlen 10 " in on and "ERROR-ACTIVE (berr-counter tx 0 rx 0)" in on
    assert "error-warn error-pass bus-off 1 0 0 1 1 1" in on and "carrier collsns 8 1 0 1 0 0" in on


def test_down_and_up_ends_bus_off(lockstep: Lockstep) -> None:
    script = f"""vfdsim ctl bus-errors master tx 32; ip link set can0 down; {SHOW}; ip link set can0 up
                 {READ}; candump -L -n 1 can0,581:7FF; {SHOW}"""
    assert re.search("STOPPED.* 581#4300100092010100 .*ERROR-ACTIVE .berr-counter tx 0", shell(lockstep, script)[0])


def test_the_broadcast_manager_s_frames_go_through_the_controller(lockstep: Lockstep) -> None:
    assert lockstep.run("--strict --can-controller feca01@1-4", "python heartbeats.py 2").stdout == "80\n"


def test_what_ip_link_is_refused(lockstep: Lockstep) -> None:
    steps = {
        "type can bitrate 250000": "busy",
        "type can restart-ms 100": "busy",
        "type can berr-reporting on": "busy",
        "type can restart": "busy",
        "mtu 72": "busy",
        "down": "done",
        "type can fd on": "supported",
        "up type can restart-ms 100": "done",
        "type can  restart": "argument",
    }
    script = "\n".join(f"(ip link set can0 {step} 2>&1 && echo done) | awk '{{print $NF}}'" for step in steps)
    assert shell(lockstep, script)[0].split() == [*steps.values()]


def test_the_last_frames_of_a_command_arrive(lockstep: Lockstep) -> None:
    assert "operational" in shell(lockstep, "cansend can0 000#0101", options="--log -")[1].splitlines()[-1]


@pytest.mark.parametrize(
    ("cure", "ending"),
    [
        ("can_do_restart", ["restarted", "1 failed, state 0, TEC 0"]),
        ("restart-ms", ["restarted", "2 failed, state 0, TEC 0"]),
        ("none", ["12 failed, state 3, TEC 256"]),
    ],
)
def test_python_canopen_recovers_from_bus_off(lockstep: Lockstep, cure: str, ending: list[str]) -> None:
    if not ctypes.util.find_library("socketcan"):
        skip("needs libsocketcan")
    options = f"--strict {OPTIONS} --at '102ms=bus-errors master tx 32'"
    run = lockstep.run(options, f"python recovery.py {cure}", status=3 if cure == "none" else 0)
    assert run.findings == ({"frame-unsent"} if cure == "none" else set())
    assert run.stdout.splitlines() == ["bus-off", "state 3, TEC 256", *ending]


@pytest.mark.parametrize(
    ("options", "reason"),
    [
        ("--at '1s=bus-errors master tx 1'", "the master has no CAN controller"),
        ("--can-controller --ethercat eth1", "needs a CAN interface"),
        ("--can-controller --can slcan:0", "needs a CAN interface"),
    ],
)
def test_refusals(lockstep: Lockstep, options: str, reason: str) -> None:
    result = lockstep.ordinary.run("vfdsim", "with", *shlex.split(options), "fc302@1", "--", "true", status=2)
    assert reason in result.stderr.splitlines()[0]
