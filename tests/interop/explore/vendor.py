"""vendor.py HABIT STOP RUN: pysoem sends those outputs, in hexadecimal, to the drive on eth1 until SIGINT.

A `careful` one goes over to STOP when the working counter is wrong, and a `blind` one does not.
"""

import contextlib
import sys
import time

import pysoem

habit, stop, run = sys.argv[1:]


def cycle(master: pysoem.Master, outputs: str) -> bool:
    drive = master.slaves[0]
    drive.output = bytes.fromhex(outputs).ljust(len(drive.output), b"\0")
    master.send_processdata()
    counter = master.receive_processdata(2000)
    time.sleep(0.01)
    return bool(counter == master.expected_wkc)


with pysoem.open("eth1") as master, contextlib.suppress(KeyboardInterrupt):
    master.config_init()
    master.config_map()
    master.state_check(pysoem.SAFEOP_STATE, 500_000)
    cycle(master, stop)
    master.state = pysoem.OP_STATE
    master.write_state()
    for _ in range(10):
        cycle(master, stop)
    while cycle(master, run) or habit == "blind":
        pass
    while True:
        cycle(master, stop)
