"""pysoem runs two FC 302 behind the gateway on eth1 for a second, and gives up when a node's state is not 0.

With the argument `blind` it overlooks a trip.
"""

import struct
import sys
import time

import pysoem

STOP, RUN, TRIPPED = 0x043C, 0x047C, 0 if sys.argv[1:] == ["blind"] else 0x0008


def cycle(master: pysoem.Master, control: int) -> bool:
    gateway = master.slaves[0]
    gateway.output = struct.pack("<HHH", control, control, 0x1000) * 2
    master.send_processdata()
    counter = master.receive_processdata(2000)
    time.sleep(0.01)
    first, second, states = struct.unpack("<H4xH4xH", gateway.input)
    return counter == master.expected_wkc and states == 0 and not (first | second) & TRIPPED


with pysoem.open("eth1") as master:
    if master.config_init() != 1 or master.config_map() != 26:
        sys.exit("no gateway")
    master.state_check(pysoem.SAFEOP_STATE, 500_000)
    cycle(master, STOP)
    master.state = pysoem.OP_STATE
    master.write_state()
    if not any(cycle(master, STOP) for _ in range(300)):
        sys.exit("the nodes do not start")
    if not all(cycle(master, control) for control in [RUN] * 100 + [STOP] * 10):
        sys.exit("a node is lost")
