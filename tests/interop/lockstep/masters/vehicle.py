"""python-canopen runs vehicle.plant: it homes the lift, drives, lifts, and restarts after an emergency stop.

The argument is the speed in rpm at which it drives with the lift raised. It prints a line for each stage.
"""

import subprocess
import sys
import time
from collections.abc import Callable

import canopen

PROFILE_POSITION, PROFILE_VELOCITY, HOMING = 1, 3, 6
STATE, READY, ENABLED, DISABLED = 0x6F, 0x21, 0x27, 0x40
REACHED, AT_LIMIT, ACKNOWLEDGED, HOMED = 0x0400, 0x0800, 0x1000, 0x1000
MASTER, EMERGENCY_STOP_RELEASED = 0x7F, 0x01


def wait_until(condition: Callable[[], object]) -> None:
    deadline = time.monotonic() + 10
    while not condition():
        if time.monotonic() > deadline:
            raise TimeoutError
        time.sleep(0.02)


class Axis:
    def __init__(self, node: canopen.RemoteNode) -> None:
        self.node = node

    @property
    def status(self) -> int:
        return int(self.node.tpdo[1][0x6041].raw)

    @property
    def position(self) -> int:
        return int(self.node.tpdo[1][0x6064].raw)

    def send(self, control: int, rpm: int = 0) -> None:
        self.node.rpdo[1][0x6040].raw, self.node.rpdo[1][0x60FF].raw = control, rpm
        self.node.rpdo[1].transmit()

    def wait_for(self, bits: int, mask: int = 0) -> None:
        wait_until(lambda: self.status & (mask or bits) == bits)

    def select(self, mode: int) -> None:
        self.node.sdo[0x6060].raw = mode
        wait_until(lambda: self.node.sdo[0x6061].raw == mode)
        self.node.tpdo[1].wait_for_reception()

    def enable(self) -> None:
        self.send(0x06)
        self.wait_for(READY, STATE)
        self.send(0x0F)
        self.wait_for(ENABLED, STATE)

    def move_to(self, position: int) -> None:
        self.node.sdo[0x607A].raw = position
        self.send(0x1F)
        self.wait_for(ACKNOWLEDGED)
        self.send(0x0F)
        self.wait_for(0, ACKNOWLEDGED)


def drive(rpm: int) -> None:
    for wheel in wheels:
        wheel.send(0x0F, rpm)
    wait_until(lambda: all(wheel.node.sdo[0x606C].raw == rpm for wheel in wheels))


def report(stage: str) -> None:
    time.sleep(0.05)
    print(stage, lift.position, height.tpdo[1][0x6004].raw, f"{io.tpdo[1][0].raw:03b}")


def emergency_stop(released: bool) -> None:
    """What the operator does."""
    subprocess.run(["vfdsim", "ctl", "input", "io", "di1", str(int(released))], check=True)
    wait_until(lambda: io.tpdo[1][0].raw & EMERGENCY_STOP_RELEASED == released)


with canopen.Network() as network:
    network.connect(interface="socketcan", channel="vcan0")
    network.send_periodic(0x700 + MASTER, b"\5", 0.1)
    files = "servo", "servo", "servo", "encoder", "io"
    nodes = [network.add_node(number, f"vehicle/{file}.eds") for number, file in enumerate(files, 1)]
    *wheels, lift = axes = [Axis(node) for node in nodes[:3]]
    height, io = nodes[3:]
    for node in nodes:
        node.tpdo.read()
        node.rpdo.read()
        if node is not height:
            node.sdo[0x1016][1].raw = MASTER << 16 | 300
    height.sdo[0x6001].raw = 1000
    network.nmt.state = "OPERATIONAL"
    network.sync.start(0.02)
    wait_until(lambda: io.tpdo[1][0].raw & EMERGENCY_STOP_RELEASED)
    io.rpdo[1][0].raw = 1
    io.rpdo[1].transmit()

    lift.select(HOMING)
    lift.enable()
    lift.send(0x1F)
    lift.wait_for(HOMED | REACHED)
    lift.send(0x0F)
    height.sdo[0x6003].raw = 100  # so that it does not wrap below the lower switch
    lift.select(PROFILE_POSITION)
    lift.move_to(1000)
    lift.wait_for(REACHED)
    report("homed")

    for wheel in wheels:
        wheel.select(PROFILE_VELOCITY)
        wheel.enable()
    drive(1000)
    drive(0)

    lift.move_to(25000)
    wait_until(lambda: lift.position > 5000 and lift.status & AT_LIMIT and lift.node.sdo[0x606C].raw == 0)
    report("at-the-top")
    lift.move_to(15000)
    lift.wait_for(REACHED)
    report("raised")

    drive(int(sys.argv[1]))
    emergency_stop(released=False)
    for axis in axes:
        axis.wait_for(DISABLED, STATE)
        axis.send(0)
    time.sleep(0.3)
    report("stopped")

    emergency_stop(released=True)
    lift.enable()
    lift.move_to(1000)
    lift.wait_for(REACHED)
    lift.send(0x06)
    time.sleep(0.1)
    report("parked")
