"""habits.py HABIT,... ...: pysoem swings a line of servos on eth1 in csp, with distributed clocks at 1 ms.

Each argument has the bad habits with which it treats one device, or is "right". Those that concern the whole line may
stand in any of them. Like many masters, it looks at no abort and no refusal. It prints each device's state at the end.
"""

import contextlib
import math
import struct
import sys
import time

import pysoem

CYCLE = 1_000_000  # ns
NEXT_COMMAND = {0x21: 0x07, 0x23: 0x0F, 0x27: 0x0F}  # by the state's bits in the status word
SM0, SM2, FMMU0 = 0x0800, 0x0810, 0x0600
LINE = {habit for argument in sys.argv[1:] for habit in argument.split(",")}


class Servo:
    def __init__(self, slave: pysoem.CdefSlave, habits: str) -> None:
        self.slave, self.habits, self.step, self.cycles = slave, habits.split(","), 0, 0

    def write(self, index: int, sub: int, layout: str, *values: int, whole: bool = False) -> None:
        with contextlib.suppress(pysoem.SdoError):
            self.slave.sdo_write(index, sub, struct.pack("<" + layout, *values), whole)

    def has(self, index: int, sub: int) -> bool:
        with contextlib.suppress(pysoem.SdoError):
            return bool(self.slave.sdo_read(index, sub))
        return False

    def poke(self, address: int, layout: str, *values: int) -> None:
        with contextlib.suppress(pysoem.WkcError):
            self.slave._fpwr(address, struct.pack("<" + layout, *values), 2000)

    def map(self, *outputs: int) -> None:
        for assignment, pdo, entries in (0x1C12, 0x1600, outputs), (0x1C13, 0x1A00, (0x60410010, 0x60640020)):
            self.write(assignment, 0, "B", 0)
            self.write(pdo, 0, "B", 0)
            for sub, entry in enumerate(entries, 1):
                self.write(pdo, sub, "I", entry)
            self.write(pdo, 0, "B", len(entries))
            if "whole" in self.habits:
                self.write(assignment, 0, "B", 1)
            self.write(assignment, 1, "H", pdo, whole="whole" in self.habits)
            self.write(assignment, 0, "B", 1)

    def configure(self) -> None:
        self.map(0x60400010, 0x607A0020)
        self.write(0x6060, 0, "b", 8)
        if self.has(0x60C2, 1):
            self.write(0x60C2, 1, "B", 1)
            self.write(0x60C2, 2, "b", -3)
        if "no-start-up" not in self.habits and self.has(0x6085, 0):
            self.write(0x6085, 0, "I", 12345)
        if "both-pdos" in self.habits:
            self.write(0x1C12, 0, "B", 0)
            self.write(0x1C12, 2, "H", 0x1601)
            self.write(0x1C12, 0, "B", 2)

    def start_sync0(self) -> None:
        cycles = {"fast-sync0": CYCLE // 2, "slow-sync0": 2 * CYCLE, "tiny-sync0": CYCLE // 100}
        cycle = next((cycles[habit] for habit in self.habits if habit in cycles), CYCLE)
        if "no-sync0" not in self.habits:
            self.slave.dc_sync(True, cycle, 0, 0 if "sync1" in self.habits else None)

    def spoil(self) -> None:
        if "no-fmmu" in self.habits:
            self.poke(FMMU0 + 12, "B", 0)
        if "live-sm" in self.habits:
            self.poke(SM0, "HHBBBB", 0x1000, 512, 0x26, 0, 1, 0)
        if "padded-sm" in self.habits:
            self.poke(SM2 + 6, "B", 0)
            self.poke(SM2 + 2, "HBBB", 8, 0x64, 0, 1)
        if "half-request" in self.habits:
            (start,) = struct.unpack("<H", self.slave._fprd(SM0, 2, 2000))
            self.poke(start, "HHBBHBHB4x", 10, 0, 0, 3, 0x2000, 0x40, 0x1000, 0)

    def cycle(self, enable: bool) -> None:
        status, _ = struct.unpack_from("<Hi", self.slave.input)
        self.step += status & 0x6F == 0x27
        self.cycles += enable
        control = NEXT_COMMAND.get(status & 0x6F, 0x06) if enable else 0
        target = round(500 - 500 * math.cos(self.step * math.pi / 1000))
        if "padded" in self.habits:
            self.slave.output = struct.pack("@Hi", control, target)[:6]
        elif "stale" in self.habits:
            self.slave.output = struct.pack("<iH", 0, (0, 6, 7, 15)[min(self.cycles // 10, 3)])
        else:
            self.slave.output = struct.pack("<Hi", control, target).ljust(len(self.slave.output), b"\0")


def run(cycles: int, enable: bool) -> None:
    due = time.monotonic_ns()
    for _ in range(cycles):
        master.send_processdata()
        master.receive_processdata(2000)
        for servo in servos:
            servo.cycle(enable)
        # To the middle between two pulses.
        due += CYCLE if "no-clocks" in LINE else CYCLE - (master.dc_time % CYCLE - CYCLE // 2) // 16
        time.sleep(max(due - time.monotonic_ns(), 0) / 1e9)


def request(state: int) -> None:
    master.state = state
    master.write_state()


with pysoem.open("eth1") as master:
    master.manual_state_change = True
    master.config_init()
    request(pysoem.PREOP_STATE)
    servos = [Servo(*pair) for pair in zip(master.slaves, sys.argv[1:], strict=True)]
    for servo in servos:
        servo.configure()
    master.config_map()
    for servo in servos:
        if "early-sync0" in servo.habits:
            servo.start_sync0()
    if "no-clocks" not in LINE:
        master.config_dc()
    for servo in servos:
        if not {"early-sync0", "late-sync0"} & {*servo.habits}:
            servo.start_sync0()
        servo.spoil()
    request(pysoem.SAFEOP_STATE)
    for servo in servos:
        if "late-sync0" in servo.habits:
            servo.start_sync0()
        if "late-map" in servo.habits:
            servo.map(0x60400010, 0x60FF0020)
    run(150, enable=False)
    request(pysoem.OP_STATE)
    run(1000, enable=True)
    run(10, enable=False)
    master.read_state()
    print(*(f"{slave.state:02X}/{slave.al_status:04X}" for slave in master.slaves))
    request(pysoem.INIT_STATE)
