"""line.py [FLAW]: pysoem runs every FC 302 on eth1 for two seconds. With `unchecked` it ignores the working counter."""

import signal
import struct
import sys
import time

import pysoem

STOP, RUN, TRIPPED = 0x043C, 0x047C, 0x0008
unchecked = sys.argv[1:] == ["unchecked"]


def cycles(master: pysoem.Master, control: int, count: int, checked: bool = True) -> None:
    for _ in range(count):
        for drive in master.slaves:
            drive.output = struct.pack("<HH", control, 0x1000)
        master.send_processdata()
        counter = master.receive_processdata(2000)
        if checked and not unchecked and counter != master.expected_wkc:
            sys.exit(f"the working counter is {counter}")
        if checked and any(drive.input[0] & TRIPPED for drive in master.slaves):
            sys.exit("a drive has tripped")
        time.sleep(0.01)


with pysoem.open("eth1") as master:
    signal.alarm(20)  # SOEM reads for minutes from the EEPROM of a device that has gone
    if master.config_init() != 2:
        sys.exit("a drive is missing")
    if master.config_map() != 16:
        sys.exit("the process data is not as expected")
    if master.state_check(pysoem.SAFEOP_STATE, 500_000) != pysoem.SAFEOP_STATE:
        sys.exit("no SAFE-OP")
    cycles(master, STOP, 1, checked=False)
    master.state = pysoem.OP_STATE
    master.write_state()
    cycles(master, STOP, 5, checked=False)
    if master.state_check(pysoem.OP_STATE, 20_000) != pysoem.OP_STATE:
        sys.exit("no OP")
    cycles(master, RUN, 200)
    cycles(master, STOP, 10)
