"""Real masters under `vfdsim with` and `vfdsim exec`, as an ordinary user; and what --strict makes of them."""

import re
import subprocess

import pytest
from harness import need_program
from harness.environment import binary, binary_for_shell

# candump has its socket bound once it answers a frame, so a script that starts with this misses none.
LISTEN = """
listen() {
  candump -L "$@" >$dump & listener=$!
  until [[ -s $dump ]]; do cansend vcan0 7FF#; done
}
heard() {
  cansend vcan0 7FE#
  until grep -q 7FE# $dump; do sleep 0.01; done
  kill $listener
  cut -d ' ' -f 3 $dump | grep -v '^7F[EF]#'
}
dump=$(mktemp -p .)
"""


@pytest.fixture(autouse=True)
def can_utils():
    need_program("candump")


def python(ordinary, options, code):
    return ordinary.run("vfdsim", "with", *options.split(), "--", ordinary.python, "-c", code)


def test_the_user_has_no_rights(ordinary):
    assert re.search(r"CapEff:\s0+\n", ordinary.shell("", "cat /proc/self/status").stdout)


def test_cansend_and_candump(ordinary):
    script = """listen vcan0; cansend vcan0 000#0101; cansend vcan0 301#7C040020; vfdsim ctl advance 2000; heard"""
    frames = ordinary.shell("--clock manual fc302@1", LISTEN + script).stdout.split()
    assert frames[0] == "000#0101" and "301#7C040020" in frames
    assert [each for each in frames if each.startswith("281")][-1] == "281#070F0020"


def test_cangen_at_full_speed_loses_no_frame(ordinary):
    script = "listen any; cangen vcan0 -g 0 -I 123 -L 2 -D i -n 20000; heard"
    frames = ordinary.shell("fc302@1", LISTEN + script).stdout.split()
    assert frames == [f"123#{n.to_bytes(2, 'little').hex().upper()}" for n in range(20000)]


def test_canplayer(ordinary):
    script = """listen vcan0,581:7FF,7FE:7FE
    printf '%s\\n' '(1.000000) can0 601#4018100100000000' '(1.010000) can0 601#4055210000000000' | canplayer vcan0=can0
    heard"""
    assert ordinary.shell("fc302@1", LISTEN + script).stdout.split() == ["581#431810018D000002", "581#435521002C010000"]


def test_a_stepped_clock_waits_for_a_reader(ordinary):
    """More heartbeats than may wait for a socket."""
    script = "listen vcan0; vfdsim ctl advance 300000; heard | grep -c '^70[123]#7F'"
    assert ordinary.shell("--clock manual --set 0x1017=10 fc302@1-3", LISTEN + script).stdout == "90000\n"


def test_python_canopen_with_cyclic_sync_and_pdo(ordinary):
    ordinary.run("vfdsim", "export", "eds", "fc302", "-o", "fc302.eds")
    code = """
from harness import canopen_master
from harness.waiting import wait_until
with canopen_master.connect("vcan0") as network:
    drive = network.add_node(1, "fc302.eds")
    drive.rpdo.read()
    drive.tpdo.read()
    command, feedback = drive.rpdo[2], drive.tpdo[2]
    drive.nmt.state = "OPERATIONAL"
    network.sync.start(0.02)
    command[0].raw, command[1].raw = 0x047C, 0x1000
    command.start(0.02)
    wait_until(lambda: feedback[1].raw == 0x1000)
    command[1].raw = 0x2000  # which changes the frame of the running job
    wait_until(lambda: (feedback[0].raw, feedback[1].raw) == (0x0F07, 0x2000))
    print(type(command._task._task).__module__, drive.sdo[0x2651].raw)
"""
    result = python(ordinary, "--set 3-41=10 --set 0x1401.2=1 --set 0x1801.2=1 fc302@1", code)
    assert result.stdout == "can.interfaces.socketcan.socketcan 750\n"


def test_pysoem_turns_motors(ordinary):
    code = """
import pysoem
from harness.ethercat_master import Master
from harness.waiting import wait_until
assert "eth1" in [adapter.name for adapter in pysoem.find_adapters()]
line = Master("eth1")
line.to_op()
for position in range(3):
    line.outputs(position, "Hh", 0x047C, 0x2000)
wait_until(lambda: all(line.inputs(position, "Hh") == (0x0F07, 0x2000) for position in range(3)))
print(line.wkc, line.read(2, 0x2651, 0, "i"))
line.close()
"""
    assert python(ordinary, "--ethercat eth1 --set 3-41=10 fc302@1-3", code).stdout == "9 750\n"


def test_libsocketcan_sets_up_a_controller(ordinary):
    code = """
from ctypes import CDLL, byref, c_uint32
can, value, timing = CDLL("libsocketcan.so.2"), c_uint32(), (c_uint32 * 8)()
def get(what, into=value):
    assert getattr(can, "can_get_" + what)(b"can0", byref(into)) == 0
    return into[0] if into is timing else into.value
print(get("state"), get("bittiming", timing))
assert can.can_do_stop(b"can0") == can.can_set_bitrate(b"can0", 500000) == can.can_set_restart_ms(b"can0", 100) == 0
print(get("state"), get("bittiming", timing), get("restart_ms"))
assert can.can_do_start(b"can0") == 0
print(get("state"), get("berr_counter"))
"""
    result = python(ordinary, "--can can0 fc302@1", code)
    assert result.stdout == "0 125000\n4 500000 100\n0 0\n"  # error active, stopped, error active
    assert "can0 was set to 500000 bit/s and the devices to 125000" in result.stderr


def test_an_error_frame_reaches_the_devices(ordinary):
    script = "cansend vcan0 20000040#0000000000000000; vfdsim ctl status"
    assert "bus-off" in ordinary.shell("--clock manual fc302@1", script).stdout


def test_exec_shares_the_bus_of_a_running_vfdsim(vfdsim, wire):
    sim = vfdsim("--can", "slcan:0", "--clock", "manual", "fc302@1")
    assert f"in a second terminal, 'vfdsim exec --control {sim.control} candump vcan0'" in sim.log
    bus = wire(sim)
    bus.upload(1, 0x1000, 0)
    script = f"{binary_for_shell()} ctl link 1 up; cansend vcan0 123#; echo; exec candump -n 2 -L vcan0,602:7FF,581:7FF"
    command = [binary(), "exec", "--control", sim.control, "sh", "-c", script]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        assert process.stdout.readline() == "\n" and bus.expect("123#")
        while process.poll() is None:
            bus.send("602#00")
            bus.upload(1, 0x1018, 1)
        heard = {line.split()[2] for line in process.stdout}
    assert (process.returncode, heard) == (0, {"602#00", "581#431810018D000002"})


def test_exec_gives_a_line_on_udp_an_interface(ordinary, cleanup):
    run = ordinary.start(
        "vfdsim", "run", "--ethercat", "udp:0", "--control", "line", "fc302@1-2", stdout=subprocess.PIPE
    )
    cleanup.enter_context(run)
    cleanup.callback(run.terminate)
    assert run.stdout.readline() == "ready\n"
    code = "from harness.ethercat_master import Master; print(len(Master('ecat0').slaves))"
    assert ordinary.run("vfdsim", "exec", "--control", "line", ordinary.python, "-c", code).stdout == "2\n"


BAD_MASTER = """
cansend vcan0 301#7C040020                    # before the start
cansend vcan0 000#0101
cansend vcan0 301#7C04                        # too short
cansend vcan0 301#7C040020                    # with no guarding, and no reaction to its loss
cansend vcan0 281#00                          # the node's own COB-ID
for n in {1..20}; do cansend vcan0 601#4034120000000000; done
vfdsim ctl advance 500
"""
MISTAKES = ["pdo-before-start", "pdo-length", "cob-id-conflict", "no-supervision", "no-loss-reaction", "abort-retried"]


def findings(result):
    return sorted(re.findall(r"^vfdsim: finding: fc302@1: ([-a-z]+), \d+x", result.stderr, re.M))


@pytest.mark.parametrize(
    "options, ending, status",
    [
        ("--strict", "", 3),
        ("", "", 0),
        ("--strict", "exit 7", 7),
        ("--strict=store-wear,pdo-length", "", 3),
        ("--strict=store-wear", "", 0),
        ("--strict --allow " + ",".join(MISTAKES[1:]), "", 3),
        (f"--strict --allow {MISTAKES[0]} --allow " + ",".join(MISTAKES[1:]), "", 0),
    ],
)
def test_a_bad_master(ordinary, options, ending, status):
    result = ordinary.shell(f"{options} --clock manual fc302@1", BAD_MASTER + ending, status=status)
    assert (findings(result), result.stdout) == (sorted(MISTAKES), "")
    assert ("--strict fails the run" in result.stderr) == (status == 3)


def test_what_is_not_modelled_fails_only_when_named(ordinary):
    setting = "--set 14-01=3 fc302@1"
    assert findings(ordinary.shell(f"--strict {setting}", "true")) == ["not-modelled"]
    ordinary.shell(f"--strict=not-modelled {setting}", "true", status=3)
