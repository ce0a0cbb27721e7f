"""`vfdsim ctl wait`, with the clock running and with a manual one."""

import contextlib
import json
import socket

from harness import cli
from harness.waiting import PATIENCE


@contextlib.contextmanager
def client(sim, line):
    with socket.socket(socket.AF_UNIX) as connection:
        connection.settimeout(2 * PATIENCE)
        connection.connect(str(sim.control))
        with connection.makefile("rwb") as stream:
            stream.write(line.encode() + b"\n")
            stream.flush()
            yield stream


def test_the_exit_status_tells_the_outcome(vfdsim):
    sim = vfdsim("--can", "slcan:0", "--clock", "manual", "--set", "3-41=1.5s", "fc302@1")
    ctl = ("ctl", "--control", sim.control)
    sim.ctl("key", 1, "hand")
    sim.ctl("reference", 1, 600)
    assert cli(*ctl, "wait", 1, "16-17", ">=", 450).stdout == ""
    assert json.loads(sim.ctl("status", "--json"))["time_ms"] == 450
    assert "is 600, not > 600" in cli(*ctl, "wait", 1, "16-17", "-gt", 600, 2000, status=1).stderr
    assert "no comparison" in cli(*ctl, "wait", 1, "16-17", "~", 600, status=2).stderr


def test_the_bus_and_other_clients_are_served_during_waits(vfdsim, network, export):
    sim = vfdsim("--can", "slcan:0", "fc302@1")
    node = network(sim).add_node(1, export("eds", "fc302"))
    with client(sim, "wait 1 3-41 eq 111 1h") as first, client(sim, "wait 1 3-41 eq 222 1h") as second:
        with client(sim, "wait 1 3-41 eq 333 1h"):
            assert (
                "after 50 ms" in cli("ctl", "--control", sim.control, "wait", 1, "3-41", "eq", 1, 50, status=1).stderr
            )
        node.sdo[0x2155].raw = 222
        assert second.readline() == b"0 0\n"
        sim.ctl("set", 1, "3-41", "1.11s")
        assert first.readline() == b"0 0\n"


def test_a_further_command_ends_a_wait_and_the_replies_keep_their_order(vfdsim):
    sim = vfdsim("--can", "slcan:0", "--set", "3-41=123", "fc302@1")
    with client(sim, "wait 1 3-41 eq 1 1h\nget 1 3-41") as stream:
        status, length = map(int, stream.readline().split())
        assert (status, stream.read(length)) == (1, b"the next command has ended the wait")
        assert stream.readline() + stream.readline() == b"0 4\n123\n"
