"""A user's pytest suite for an fc302 at node 1, which sleeps as it would beside the real drive."""

import subprocess
import time
from collections.abc import Iterator

import canopen
import pytest


def ctl(command: str) -> str:
    return subprocess.check_output(["vfdsim", "ctl", *command.split()], text=True)


@pytest.fixture
def drive() -> Iterator[canopen.RemoteNode]:
    ctl("power-cycle 1")
    time.sleep(1)
    with canopen.Network() as network:
        network.connect(interface="socketcan", channel="vcan0")
        node = network.add_node(1, canopen.ObjectDictionary())
        node.nmt.start_node_guarding(0.1)
        node.nmt.state = "OPERATIONAL"
        network.send_message(0x301, bytes.fromhex("7C040020"))
        yield node


def speed(drive: canopen.RemoteNode) -> int:
    return int.from_bytes(drive.sdo.upload(0x2651, 0), "little")


def test_the_ramp_takes_its_time(drive: canopen.RemoteNode) -> None:
    time.sleep(1)
    assert speed(drive) == pytest.approx(500, abs=5)  # 3-41: 1500 rpm in 3 s
    time.sleep(1)
    assert speed(drive) == 750


def test_an_earth_fault_trips_the_drive(drive: canopen.RemoteNode) -> None:
    ctl("wait 1 16-17 eq 750")
    ctl("alarm 1 earth-fault on")
    time.sleep(0.1)
    assert drive.sdo.upload(0x2643, 0)[0] & 0x08  # 16-03: the trip bit
    ctl("alarm 1 earth-fault off")
