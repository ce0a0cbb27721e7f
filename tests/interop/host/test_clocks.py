"""A real clock blames no master for vfdsim's own lateness, and a manual clock says when it is the trouble."""

import json
import os
import socket
import struct
import sys
import time

import pytest
from harness import PATIENCE, ROOT, cli, datagrams
from harness.environment import binary
from programs import paused

INTEROP = ROOT / "tests" / "interop"


def findings(sim):
    return {each["id"]: each for each in json.loads(sim.ctl("findings", "--json"))["findings"]}


def with_master(function, *options, **more):
    command = sys.executable, paused.__file__, function
    return cli("with", *options, "ic7@1", "--", *command, env={**os.environ, "PYTHONPATH": str(INTEROP)}, **more)


@pytest.mark.parametrize("master", ["steady", "blocked", "periodic"])
def test_heartbeats_under_with_count_from_when_they_were_sent(master):
    result = with_master(master, "--strict")
    assert result.stdout == "\n" and "vfdsim: vfdsim-late" in result.stderr


def test_a_controller_s_frames_arrive_at_their_own_times_during_the_pause():
    assert with_master("seldom", "--can-controller").stdout == "\n"


def test_a_gap_that_the_master_leaves_during_the_pause_still_counts():
    assert with_master("with_a_gap").stdout.split()[0] == "8130"


@pytest.mark.parametrize("endpoint", ["slcan:0", pytest.param("vcan0", marks=pytest.mark.kernel_can)])
def test_heartbeats_on_an_endpoint(vfdsim, wire, endpoint):
    sim = vfdsim("--can", endpoint, "ic7@1")
    assert paused.heartbeats(wire(endpoint if endpoint == "vcan0" else sim), sim.process.pid) == []
    found = findings(sim)
    assert list(found) == ["vfdsim-late"] and found["vfdsim-late"]["about_vfdsim"]


def test_the_frames_of_several_sockets_are_taken_in_the_order_of_sending():
    script = """
import os, socket
from programs.paused import SocketCan, stopped
bus = SocketCan("vcan0")
ours, theirs = socket.socketpair()
if os.fork() == 0:
    ours.close()
    bus.close()
    bus = SocketCan("vcan0")
    bus.send("123#")
    while theirs.send(b".") and (request := theirs.recv(99)):
        bus.send(request.decode())
    os._exit(0)
ours.recv(1)
bus.upload(1, 0x1000)
with stopped(os.getppid()):
    for sub in 1, 3:
        bus.send(f"601#4018100{sub}00000000")
        ours.send(f"601#4018100{sub + 1}00000000".encode())
        ours.recv(1)
print(*(bus.expect("581")[11] for _ in range(4)))
"""
    assert cli("with", "ic7@1", "--", sys.executable, "-c", script, cwd=INTEROP).stdout == "1 2 3 4\n"


def test_a_timing_finding_on_the_real_clock_names_lockstep(vfdsim, wire):
    sim = vfdsim("--can", "slcan:0", "ic7@1")
    bus = wire(sim)
    paused.supervise(bus)
    for _ in range(20):  # on a busy machine a gap may come out too long, or be vfdsim's
        time.sleep(0.82 * paused.ALLOWED_MS / 1000)
        bus.send(paused.HEARTBEAT)
        if "nearly-expired" in findings(sim):
            break
    assert "--clock lockstep" in findings(sim)["nearly-expired"]["text"]


@pytest.mark.parametrize("waits", [False, True], ids=["sends-on", "waits-for-each-answer"])
def test_the_watchdog_of_a_packet_socket_s_master(vfdsim, veth, master, waits):
    sim = vfdsim("--ethercat", veth.device, "fc302")
    line = master(watchdog_ms=paused.ALLOWED_MS)
    line.to_op()
    if not waits:
        line.stop()
    with paused.stopped(sim.process.pid):
        paused.repeat(lambda: waits or (line.soem.send_processdata(), line.soem.receive_processdata(1000)), 0.6)
    line.start()
    assert line.states() == [(8, 0)] and set(findings(sim)) == {"vfdsim-late"}


def test_a_device_s_clock_shows_when_each_udp_frame_was_sent(vfdsim):
    sim = vfdsim("--ethercat", "udp:0", "feca01")
    request = datagrams.pack(datagrams.Datagram(datagrams.APRD, 0, 0x0910, bytes(8)))
    with socket.socket(type=socket.SOCK_DGRAM) as line:
        line.connect(("127.0.0.1", sim.udp_port))
        line.send(request)
        line.recv(99)
        with paused.stopped(sim.process.pid):
            line.send(request)
            time.sleep(0.2)
            line.send(request)
        first, second = (struct.unpack("<Q", datagrams.unpack(line.recv(99))[0].data)[0] for _ in range(2))
    assert second - first >= 0.199e9


def test_a_master_that_has_gone_on_gets_no_pile_of_old_process_data(vfdsim):
    sim = vfdsim("--ethercat", "udp:0", "fc302")
    with socket.socket(type=socket.SOCK_DGRAM) as line:
        line.connect(("127.0.0.1", sim.udp_port))
        line.settimeout(PATIENCE)
        with paused.stopped(sim.process.pid):
            for index, command in enumerate([datagrams.LRW] * 20 + [datagrams.BRD]):
                line.send(datagrams.pack(datagrams.Datagram(command, 0, 0, bytes(2), index)))
                time.sleep(0.003)
        assert [datagrams.unpack(line.recv(99))[0].index for _ in range(5)] == [0, 1, 2, 3, 20]


def manual(script):
    script = f"import can, os\nbus = can.Bus('vcan0', 'socketcan')\nframe = can.Message(arbitration_id=0x77F)\n{script}"
    return cli("with", "--clock", "manual", "--", sys.executable, "-c", script).stderr


ADVANCE = f"os.spawnl(os.P_WAIT, {str(binary())!r}, 'vfdsim', 'ctl', 'advance', '1000')"


def test_a_line_says_why_a_broadcast_manager_s_frames_are_missing():
    said = manual(f"bus.send_periodic(frame, 0.05)\n{ADVANCE}\n{ADVANCE}\nbus.shutdown()")
    assert said.count("\n") == 1 and "broadcast manager" in said and "--clock lockstep" in said


def test_a_line_at_the_end_names_a_manual_clock_that_nobody_stepped():
    assert "nobody stepped --clock manual" in manual("bus.send(frame)\nbus.shutdown()")
    assert manual(f"bus.send(frame)\n{ADVANCE}\nbus.shutdown()") == ""
