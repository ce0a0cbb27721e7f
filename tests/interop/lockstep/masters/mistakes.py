"""python-canopen makes one mistake with a drive at node 5, or does the same thing right.

    mistakes.py CASE wrong|right

It ends by printing `vfdsim ctl status`.
"""

import contextlib
import struct
import subprocess
import sys
import time

import canopen

import can

CASE, WRONG = sys.argv[1], sys.argv[2] == "wrong"
network = canopen.Network()
network.connect(interface="socketcan", channel="vcan0")
node = network.add_node(5, "feca01.eds")
sdo, send = node.sdo, network.send_message


def ctl(*words: str) -> None:
    subprocess.run(["vfdsim", "ctl", *words], check=True)


def map_rpdo(*indices: int, kind: int = 255, enabled: bool = True) -> None:
    pdo = node.rpdo[1]
    pdo.clear()
    for index in indices:
        pdo.add_variable(index)
    pdo.cob_id, pdo.trans_type, pdo.enabled = 0x205, kind, enabled
    pdo.save()


def enable(mode: int) -> None:
    sdo[0x6060].raw = mode
    for word in 6, 7, 15:
        sdo[0x6040].raw = word


def run_by_pdo(layout: str = "<Hi", cob_id: int = 0x205, sync: bool = False) -> None:
    sdo[0x6060].raw = 3
    node.nmt.state = "OPERATIONAL"
    for word in 6, 7, 15, 15:
        send(cob_id, struct.pack(layout, word, 1000))
        if sync:
            network.sync.transmit()
        time.sleep(0.01)


def stream(halt: bool = False, skip: bool = False) -> None:
    map_rpdo(0x6040, 0x607A, kind=1)
    sdo[0x60C2][1].raw = 4
    enable(8)
    node.nmt.state = "OPERATIONAL"
    target = 0
    for n in range(1, 130):
        target += 10 if skip and n % 30 == 0 else 5
        send(0x205, struct.pack("<Hi", 0x10F if halt and n > 100 else 0xF, target))
        network.sync.transmit()
        time.sleep(0.004)


def no_sync() -> None:
    map_rpdo(0x6040, 0x60FF, kind=1)
    node.nmt.state = "OPERATIONAL"
    for _ in range(300):  # the right master is late with its SYNC, which does no harm
        send(0x205, bytes(6))
        time.sleep(0.001)
    run_by_pdo(sync=not WRONG)


def disabled_rpdo() -> None:
    map_rpdo(0x6040, 0x60FF, enabled=not WRONG)
    run_by_pdo()


def unmapped_rpdo() -> None:
    map_rpdo(*(() if WRONG else (0x6040, 0x60FF)))
    run_by_pdo()


def other_node() -> None:
    map_rpdo(0x6040, 0x60FF)
    run_by_pdo(cob_id=0x201)
    if not WRONG:  # node 1 is just not simulated
        run_by_pdo()


def big_endian() -> None:
    map_rpdo(0x6040, 0x60FF)
    run_by_pdo(">Hi" if WRONG else "<Hi")


def padded_struct() -> None:
    map_rpdo(0x6040, 0x60FF)
    run_by_pdo("<Hxxi" if WRONG else "<Hi")


def short_nmt() -> None:
    send(0, b"\1" if WRONG else b"\1\5")


def swapped_nmt() -> None:
    send(0, b"\5\1" if WRONG else b"\1\5")


def extended_id() -> None:
    network.bus.send(can.Message(arbitration_id=0, data=b"\1\5", is_extended_id=WRONG))


def stopped_node() -> None:
    node.nmt.state = "STOPPED" if WRONG else "PRE-OPERATIONAL"
    with contextlib.suppress(canopen.SdoCommunicationError):
        sdo[0x6060].raw = 3


def sync_counter() -> None:
    node.nmt.state = "OPERATIONAL"
    network.sync.transmit(1 if WRONG else None)


def refused_mode() -> None:
    map_rpdo(0x6060)
    node.nmt.state = "OPERATIONAL"
    send(0x205, b"\5" if WRONG else b"\3")


def ignored_abort() -> None:
    with contextlib.suppress(canopen.SdoAbortedError):
        sdo.download(0x6083, 0, b"\x10\0")
    if not WRONG:
        sdo[0x6083].raw = 16
    node.nmt.state = "OPERATIONAL"


def other_target() -> None:
    enable(1)
    sdo[0x60FF].raw = 1000
    time.sleep(1)
    if not WRONG:
        sdo[0x6060].raw = 3


def move(index: int) -> None:
    if WRONG:
        sdo[index].raw = 0
    enable(1)
    sdo[0x607A].raw = 100000
    sdo[0x6040].raw = 0x1F


def no_velocity() -> None:
    move(0x6081)


def no_acceleration() -> None:
    move(0x6083)


def no_ramp_bits() -> None:
    sdo[0x6042].raw = 500
    enable(2)
    time.sleep(1)
    if not WRONG:
        sdo[0x6040].raw = 0x7F


def blind_mode_change() -> None:
    enable(1)
    sdo[0x6060].raw = 3
    if not WRONG:
        assert sdo[0x6061].raw == 3
    sdo[0x60FF].raw = 1000


def locked_mode() -> None:
    enable(1)
    if not WRONG:
        sdo[0x6040].raw = 7
    sdo[0x6060].raw = 3
    sdo[0x6040].raw = 15


def blind_enable() -> None:
    enable(0)
    if not WRONG:
        assert sdo[0x6041].raw & 0x6F == 0x27
    sdo[0x6060].raw = 3


def blind_start() -> None:
    ctl("alarm", "1", "0x2310", "on")
    if not WRONG:
        sdo[0x1017].raw = 100
    map_rpdo(0x6040)
    node.nmt.state = "OPERATIONAL"
    send(0x205, b"\0\0")


def live_remap() -> None:
    node.nmt.state = "OPERATIONAL"
    if not WRONG:
        sdo[0x1800][1].raw |= 1 << 31
    sdo[0x1A00][0].raw = 0


def halt() -> None:
    stream(halt=WRONG)


def skipped_target() -> None:
    stream(skip=WRONG)


def silent_tpdo() -> None:
    node.tpdo[1].read()
    node.tpdo[1].trans_type = 2
    node.tpdo[1].save()
    node.nmt.state = "OPERATIONAL"
    if not WRONG:
        network.sync.transmit()


def late_target() -> None:
    enable(1)
    writes = [(0x607A, 1000), (0x6040, 0x1F)]
    for index, value in reversed(writes) if WRONG else writes:
        sdo[index].raw = value
    sdo[0x6040].raw = 0xF


def pulsed_homing() -> None:
    sdo[0x6098].raw = 17
    enable(6)
    sdo[0x6040].raw = 0x1F
    if WRONG:
        sdo[0x6040].raw = 0xF


def short_sdo() -> None:
    send(0x605, b"\x40\0\x10\0" + bytes(0 if WRONG else 4))


def too_fast() -> None:
    sdo[0x607F].raw = 500 if WRONG else 2000
    enable(3)
    sdo[0x60FF].raw = 1000


def old_target() -> None:
    enable(3)
    sdo[0x60FF].raw = 1000
    sdo[0x6040].raw = 0
    node.nmt.state = "RESET COMMUNICATION"
    time.sleep(1)
    if not WRONG:
        sdo[0x60FF].raw = 0
    enable(3)


globals()[CASE]()
time.sleep(1)
ctl("status")
network.disconnect()
