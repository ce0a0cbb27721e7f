"""gantry.py [DELAY]: pysoem homes the example gantry, and then moves it 4 revolutions in csp, with SYNC0 at 2 ms.

The right motor gets each target DELAY cycles late. After homing, halfway and at the end it prints the position,
torque and error code of each drive.
"""

import math
import struct
import sys
import time

import pysoem

CYCLE = 2_000_000  # ns
MOVE_CYCLES, DISTANCE = 600, 4000
HOMING, CSP = 6, 8
FAULT, HOMED = 0x0008, 0x1400


class Gantry:
    def __init__(self, master: pysoem.Master) -> None:
        self.master = master
        self.due = time.monotonic_ns()
        self.inputs: list[tuple[int, ...]] = []  # status word, position, torque, error code and mode of each drive

    def cycle(self, control: int, mode: int, targets: tuple[int, int] = (0, 0)) -> None:
        for drive, target in zip(self.master.slaves, targets, strict=True):
            drive.output = struct.pack("<Hib", control, target, mode)
        self.master.send_processdata()
        self.master.receive_processdata(2000)
        self.inputs = [struct.unpack("<HihHb", drive.input) for drive in self.master.slaves]
        self.due += CYCLE - (self.master.dc_time % CYCLE - CYCLE // 2) // 16  # to the middle between two pulses
        time.sleep(max(self.due - time.monotonic_ns(), 0) / 1e9)

    def until(self, control: int, mode: int, mask: int, status: int) -> None:
        for _ in range(2000):
            self.cycle(control, mode)
            if all(drive[0] & mask == status and drive[4] == mode for drive in self.inputs):
                return
        sys.exit(f"no status {status:04X}h: {self.inputs}")

    def report(self, word: str) -> None:
        print(word, *(f"{position} {torque} {error:04X}" for _, position, torque, error, _ in self.inputs), sep=", ")


def remap(drive: pysoem.CdefSlave, index: int, size: str, *entries: int) -> None:
    drive.sdo_write(index, 0, b"\0")
    for sub, entry in enumerate(entries, 1):
        drive.sdo_write(index, sub, struct.pack(size, entry))
    drive.sdo_write(index, 0, bytes([len(entries)]))


def request(master: pysoem.Master, state: int) -> None:
    master.state = state
    master.write_state()
    assert master.state_check(state, 2_000_000) == state


def target(cycle: int) -> int:
    return round(DISTANCE / 2 * (1 - math.cos(math.pi * min(max(cycle, 0), MOVE_CYCLES) / MOVE_CYCLES)))


delay = int(sys.argv[1]) if len(sys.argv) > 1 else 0
with pysoem.open("ecat0") as master:
    assert master.config_init() == 2
    for drive in master.slaves:
        remap(drive, 0x1600, "<I", 0x60400010, 0x607A0020, 0x60600008)
        remap(drive, 0x1A00, "<I", 0x60410010, 0x60640020, 0x60770010, 0x603F0010, 0x60610008)
        remap(drive, 0x1C12, "<H", 0x1600)
        remap(drive, 0x1C13, "<H", 0x1A00)
    master.manual_state_change = True  # so that SYNC0 is started in PRE-OP
    master.config_map()
    master.config_dc()
    for drive in master.slaves:
        drive.dc_sync(True, CYCLE)
    request(master, pysoem.SAFEOP_STATE)
    gantry = Gantry(master)
    for _ in range(100):
        gantry.cycle(0, HOMING)
    request(master, pysoem.OP_STATE)

    for control, state in (0x06, 0x21), (0x07, 0x23), (0x0F, 0x27):
        gantry.until(control, HOMING, 0x6F, state)
    gantry.until(0x1F, HOMING, HOMED, HOMED)
    gantry.until(0x0F, CSP, 0x6F, 0x27)
    gantry.report("homed")

    for cycle in range(MOVE_CYCLES + 50):
        gantry.cycle(0x0F, CSP, (target(cycle), target(cycle - delay)))
        if cycle == MOVE_CYCLES // 2:
            gantry.report("halfway")
        if any(drive[0] & FAULT for drive in gantry.inputs):
            break
    gantry.report("tripped" if any(drive[0] & FAULT for drive in gantry.inputs) else "arrived")
    for _ in range(10):
        gantry.cycle(0, CSP)
    request(master, pysoem.INIT_STATE)
