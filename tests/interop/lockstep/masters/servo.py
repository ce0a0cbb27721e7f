"""servo.py SECONDS: pysoem swings a feca01 on eth1 in csp, with distributed clocks and a thread at 1 ms.

The library keeps its own time-outs. It prints the farthest position.
"""

import math
import struct
import sys
import threading
import time

import pysoem

CYCLE = 1_000_000  # ns
NEXT_COMMAND = {0x21: 0x07, 0x23: 0x0F, 0x27: 0x0F}  # by the state's bits in the status word


class Cyclic(threading.Thread):
    def __init__(self, master: pysoem.Master) -> None:
        super().__init__(daemon=True)
        self.master = master
        self.enable = False
        self.stopping = False
        self.farthest = 0

    def run(self) -> None:
        servo, due, step = self.master.slaves[0], time.monotonic_ns(), 0
        while not self.stopping:
            self.master.send_processdata()
            self.master.receive_processdata(2000)
            status, position = struct.unpack("<Hi", servo.input)
            step += status & 0x6F == 0x27
            self.farthest = max(self.farthest, position)
            control = NEXT_COMMAND.get(status & 0x6F, 0x06) if self.enable else 0
            servo.output = struct.pack("<Hi", control, round(500 - 500 * math.cos(step * math.pi / 1000)))
            due += CYCLE - (self.master.dc_time % CYCLE - CYCLE // 2) // 16  # to the middle between two pulses
            time.sleep(max(due - time.monotonic_ns(), 0) / 1e9)


def request(master: pysoem.Master, state: int) -> None:
    master.state = state
    master.write_state()
    assert master.state_check(state, 2_000_000) == state


with pysoem.open("eth1") as master:
    master.always_release_gil = True
    assert master.config_init() == 1
    servo = master.slaves[0]
    for assignment, pdo in (0x1C12, 0x1602), (0x1C13, 0x1A02):
        servo.sdo_write(assignment, 0, b"\0")
        servo.sdo_write(assignment, 1, struct.pack("<H", pdo))
        servo.sdo_write(assignment, 0, b"\1")
    servo.sdo_write(0x6060, 0, b"\x08")
    master.manual_state_change = True  # so that SYNC0 is started in PRE-OP
    master.config_map()
    master.config_dc()
    servo.dc_sync(True, CYCLE)
    request(master, pysoem.SAFEOP_STATE)
    cyclic = Cyclic(master)
    cyclic.start()
    time.sleep(0.2)
    request(master, pysoem.OP_STATE)
    cyclic.enable = True
    end = time.monotonic() + float(sys.argv[1])
    while time.monotonic() < end:
        assert servo.sdo_read(0x603F, 0) == b"\0\0"
        time.sleep(0.1)
    cyclic.enable = False
    time.sleep(0.01)
    request(master, pysoem.INIT_STATE)
    cyclic.stopping = True
    cyclic.join()
    print(cyclic.farthest)
