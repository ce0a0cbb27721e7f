"""Masters that stop vfdsim for longer than a drive's supervision allows, and go on sending meanwhile.

Under `vfdsim with` this is a program: paused.py FUNCTION, which stops its parent.
"""

import contextlib
import os
import signal
import sys
import time
from collections.abc import Callable, Iterator
from pathlib import Path

from harness.frames import Frames, SocketCan

ALLOWED_MS = 500
PERIOD = 0.05
HEARTBEAT = "77F#05"


@contextlib.contextmanager
def stopped(process: int) -> Iterator[None]:
    os.kill(process, signal.SIGSTOP)
    while Path(f"/proc/{process}/stat").read_text().rpartition(")")[2].split()[0] != "T":
        os.sched_yield()
    try:
        yield
    finally:
        os.kill(process, signal.SIGCONT)


def repeat(send: Callable[[], object], seconds: float) -> None:
    """The sleep is the master's cycle."""
    end = time.monotonic() + seconds
    while time.monotonic() < end:
        send()
        time.sleep(PERIOD)


def supervise(bus: Frames) -> None:
    assert bus.download(1, 0x1016, 1, 0x7F << 16 | ALLOWED_MS, 4) == 0
    bus.send(HEARTBEAT)
    assert bus.upload(1, 0x1001) == 0


def emergencies(bus: Frames) -> list[str]:
    """The error codes that node 1 sends until it has answered a request."""
    bus.send(HEARTBEAT, "601#2316100100000000")
    codes = []
    while not (frame := bus.receive()).startswith("581"):
        codes += [frame[6:8] + frame[4:6]] if frame.startswith("081") else []
    return codes


def heartbeats(bus: Frames, process: int, gap: float = 0) -> list[str]:
    supervise(bus)
    with stopped(process):
        repeat(lambda: bus.send(HEARTBEAT), 0.6 - gap)
        bus.send(HEARTBEAT)
        time.sleep(gap)
        bus.send(HEARTBEAT)
    return emergencies(bus)


def steady() -> list[str]:
    return heartbeats(SocketCan("vcan0"), os.getppid())


def with_a_gap() -> list[str]:
    return heartbeats(SocketCan("vcan0"), os.getppid(), gap=0.55)


def blocked() -> list[str]:
    """With a second socket in the process, send() returns only when vfdsim has taken the frame."""
    bus, other = SocketCan("vcan0"), SocketCan("vcan0")
    supervise(bus)
    os.kill(vfdsim := os.getppid(), signal.SIGSTOP)
    if os.fork() == 0:
        time.sleep(0.6)
        os.kill(vfdsim, signal.SIGCONT)
        os._exit(0)
    repeat(lambda: other.send(HEARTBEAT), 0.6)
    return emergencies(bus)


def periodic(period: float = PERIOD, pause: float = 0.6) -> list[str]:
    """python-can's send_periodic() uses the broadcast manager."""
    import can

    bus = SocketCan("vcan0")
    with can.Bus("vcan0", "socketcan") as other:
        other.send_periodic(can.Message(arbitration_id=0x77F, data=[5], is_extended_id=False), period)
        supervise(bus)
        with stopped(os.getppid()):
            time.sleep(pause)
        return emergencies(bus)


def seldom() -> list[str]:
    """A heartbeat that arrived only with the next one would be too late."""
    return periodic(0.3, 0.7)


if __name__ == "__main__":
    print(*globals()[sys.argv[1]]())
