"""plc.py HABIT DEVICES: pysoem runs the CiA 402 drives on eth1 in velocity mode, and sets outputs, until SIGINT.

careful  stops all drives on any trouble, switches the fault lamp on, and goes on cycling
ramps    likewise, but stops them by the ramp bits and leaves them enabled
quits    stops sending on any trouble
blind    looks at nothing once the drives run
"""

import contextlib
import struct
import sys
import time

import pysoem

NEXT_COMMAND = {0x21: 0x07, 0x23: 0x7F, 0x27: 0x7F}  # by the state's bits in the status word
ENABLED = 0x27
habit = sys.argv[1]


def cycle(master: pysoem.Master, words: list[int]) -> bool:
    for device, word in zip(master.slaves, words, strict=True):
        device.output = struct.pack("<HH", word, 500).ljust(len(device.output), b"\0")[: len(device.output)]
    master.send_processdata()
    counter = master.receive_processdata(2000)
    time.sleep(0.01)
    return bool(counter == master.expected_wkc)


with pysoem.open("eth1") as master, contextlib.suppress(KeyboardInterrupt):
    if master.config_init() != int(sys.argv[2]):
        sys.exit("a device is missing")
    master.config_map()
    master.state_check(pysoem.SAFEOP_STATE, 500_000)
    drives = [device for device in master.slaves if device.input]
    cycle(master, [0] * len(master.slaves))
    master.state = pysoem.OP_STATE
    master.write_state()
    for _ in range(50):
        words = [NEXT_COMMAND.get(each.input[0] & 0x6F, 6) if each in drives else 1 for each in master.slaves]
        good = cycle(master, words)
    while habit == "blind" or (good and all(each.input[0] & 0x6F == ENABLED for each in drives)):
        good = cycle(master, words)
    if habit == "quits":
        time.sleep(3600)
    while True:
        cycle(master, [(0x0F if habit == "ramps" else 0) if each in drives else 2 for each in master.slaves])
