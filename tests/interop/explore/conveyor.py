"""conveyor.py HABIT: runs the CiA 402 drive at node 5 in profile velocity mode, by SDO alone.

These are careful, and end with status 0 after trouble as well:
  slow     asks for the status once a second, waits a second for each reply, and disables the drive
  idle     says nothing more to a drive in trouble, and waits for SIGINT
  recover  sets the drive up again
These are not:
  asleep   never looks while the motor runs
  deaf     goes on sending speeds, and looks only for the fault bit
"""

import contextlib
import socket
import struct
import sys
import time

NODE, CONTROL, STATUS, SPEED = 5, 0x6040, 0x6041, 0x60FF
FAULT, ENABLED = 0x08, 0x27
habit = sys.argv[1]
bus = socket.socket(socket.AF_CAN, socket.SOCK_RAW, socket.CAN_RAW)
bus.setsockopt(socket.SOL_CAN_RAW, socket.CAN_RAW_FILTER, struct.pack("II", 0x580 + NODE, 0x7FF))
bus.bind(("vcan0",))
bus.settimeout(1)


def send(identifier: int, data: bytes) -> None:
    bus.send(struct.pack("IB3x8s", identifier, len(data), data))


def sdo(index: int, sub: int = 0, value: int = 0, size: int = 0) -> int:
    """Writes that many bytes, or reads. Each request comes with a heartbeat."""
    send(0x77F, b"\5")
    send(0x600 + NODE, struct.pack("<BHBI", 0x33 - 4 * size if size else 0x40, index, sub, value))
    command, _, _, answer = struct.unpack("<8xBHBI", bus.recv(16))
    if command == 0x80:
        raise OSError(f"{index:04X}h: abort {answer:08X}h")
    return int(answer)


def control(word: int) -> None:
    sdo(CONTROL, 0, word, 2)
    time.sleep(0.02)


def check() -> None:
    status = sdo(STATUS)
    if status & FAULT or (habit != "deaf" and status & 0x6F != ENABLED):
        raise OSError(f"the status is {status:04X}h")


def start() -> None:
    send(0, bytes([1, NODE]))
    sdo(0x1016, 1, 0x7F << 16 | 5000, 4)
    sdo(0x6060, 0, 3, 1)
    sdo(SPEED, 0, 5000, 4)
    for word in 0, 0x80, 6, 7, 0x0F:
        control(word)
    check()


def run() -> None:
    for _ in range(4):
        time.sleep(1)
        if habit == "deaf":
            sdo(SPEED, 0, 5000, 4)
        if habit != "asleep":
            check()


try:
    start()
    run()
except OSError as trouble:
    print(trouble)
    if habit in ("asleep", "deaf"):
        sys.exit(1)
    with contextlib.suppress(OSError, KeyboardInterrupt):
        if habit == "idle":
            time.sleep(3600)
        if habit == "recover":
            start()
            run()
with contextlib.suppress(OSError):
    control(6)
