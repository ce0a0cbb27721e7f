"""A real kernel: vcan0, and the two SJA1000 controllers can0 and can1, which share a bus."""

import json
import subprocess

import pytest
from harness import cli, wait_until
from harness.namespace import ip

pytestmark = pytest.mark.kernel_can

VENDOR_ID = 0x0200008D


def link(name):
    return json.loads(ip("-details", "-json", "link", "show", name))[0]


@pytest.fixture
def controllers():
    yield
    for name in "can0", "can1":
        ip("link", "set", name, "down")


def test_vcan0_is_the_default_and_may_go_down_or_vanish_and_return(vfdsim, wire):
    sim = vfdsim("fc302@1")
    assert wire("vcan0").upload(1, 0x1018, 1) == VENDOR_ID
    for times, away, back in [(1, "set vcan0 down", "set vcan0 up"), (2, "delete vcan0", "add vcan0 up type vcan")]:
        ip("link", *away.split())
        wait_until(lambda times=times: sim.log.count("waiting for it to return") == times)
        sim.ctl("power-cycle", 1)  # so that there is a frame to lose
        ip("link", *back.split())
        wait_until(lambda times=times: sim.log.count("vcan0 is back") == times)
        assert wire("vcan0").upload(1, 0x1018, 1) == VENDOR_ID


def test_error_frames_feed_the_counters(vfdsim):
    sim = vfdsim("--can", "vcan0", "--clock", "manual", "fc302@1")
    # The classes are those of linux/can/error.h: 200h counters, 4 controller state, 40h bus-off.
    for frame, tec, rec, fault in [
        ("20000204#0008000000006405", 100, 5, "error warning"),
        ("20000204#0010000000006482", 100, 130, "error passive"),
        ("20000040#0000000000000000", 255, 0, "bus-off"),
    ]:
        subprocess.run(["cansend", "vcan0", frame], check=True)
        sim.wait_status(lambda status, fault=fault: fault in status["can"]["faults"])
        assert (sim.get(1, "10-05"), sim.get(1, "10-06")) == (tec, rec)


def test_127_nodes_lose_no_frame(vfdsim, wire):
    bus = wire("vcan0")
    vfdsim("--can", "vcan0", "fc302@1-127")
    assert {bus.receive() for _ in range(127)} == {f"{0x700 + node:X}#00" for node in range(1, 128)}


def test_a_controller_that_is_down_is_started_at_the_drive_s_bit_rate(controllers, vfdsim, wire):
    assert "bittiming" not in link("can0")["linkinfo"]["info_data"], "no test may give it a rate before this one"
    ip("link", "set", "can1", "up", "type", "can", "bitrate", 250_000)
    bus = wire("can1")
    # 40 boot-ups are more than the controller's queue of 10 frames takes at once.
    vfdsim("--can", "can0", "--set", "10-01=21", "fc302@1-40")
    assert "UP" in link("can0")["flags"]
    assert link("can0")["linkinfo"]["info_data"]["bittiming"]["bitrate"] == 250_000
    assert {bus.receive() for _ in range(40)} == {f"{0x700 + node:X}#00" for node in range(1, 41)}
    assert bus.upload(40, 0x1018, 1) == VENDOR_ID


@pytest.mark.parametrize("state", ["up", "down"])
def test_a_bit_rate_that_is_set_stays(controllers, vfdsim, wire, state):
    ip("link", "set", "can0", state, "type", "can", "bitrate", 500_000)
    ip("link", "set", "can1", "up", "type", "can", "bitrate", 500_000)
    sim = vfdsim("--can", "can0", "--set", "10-01=21", "fc302@1")
    assert "can0 stays at 500000 bit/s, although the first device is set to 250000 bit/s" in sim.log
    assert link("can0")["linkinfo"]["info_data"]["bittiming"]["bitrate"] == 500_000
    assert wire("can1").upload(1, 0x1018, 1) == VENDOR_ID


def test_without_the_right_to_start_a_controller_the_cure_is_given():
    ip("link", "set", "can0", "type", "can", "bitrate", 50_000)
    result = cli("run", "--can", "can0", status=1, prefix=("setpriv", "--bounding-set=-net_admin"))
    assert "sudo ip link set can0 up type can bitrate 50000" in result.stderr


@pytest.mark.parametrize(("ours", "theirs", "lives"), [("can0", "can1", 1), ("vcan0", "vcan0", 2)])
def test_the_gateway_s_death_trips_a_drive_for_good(controllers, vfdsim, veth, master, ours, theirs, lives):
    for name in "can0", "can1":
        ip("link", "set", name, "up", "type", "can", "bitrate", 500_000)
    nodes = vfdsim("--can", theirs, "--set", "3-41=20", "--set", "3-42=20", "fc302@1")
    arguments = ["--ethercat", veth.device, "--can", ours, "--set", "0x100C=1000", "--set", "8-04=5", "fc302@1"]
    for tripped in [False, True][:lives]:
        gateway = vfdsim(*arguments, command="gateway")
        assert "stays at" not in gateway.log  # it has taken the controller's bit rate
        line = master()
        line.to_op()
        line.outputs(0, "HHh", 0, 0x047C, 0x2000)
        gateway.wait_log("node 1 is operational")
        nodes.wait_status(lambda status, tripped=tripped: status["speed_rpm"] == (0 if tripped else 750))
        assert nodes.status()["tripped"] == tripped
        gateway.kill()
        nodes.wait_status(lambda status: status["tripped"])
        line.close()
