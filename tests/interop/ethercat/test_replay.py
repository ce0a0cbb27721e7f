"""Real hardware is the oracle: what real masters sent to real devices goes to the same devices in vfdsim."""

import contextlib
import re
import struct

import pytest
from harness import shared_file
from harness.datagrams import APRD, BWR, FPRD, Line, unpack

EK1100, EL2828, EL2889 = (f"sii/beckhoff-{name}.bin" for name in ("ek1100", "el2828", "el2889"))
EL1004 = "esi/beckhoff-el1004.xml:EL1004:0x00130000"
AKD = "sii/kollmorgen-akd.bin"
FROM_ESI = [
    "esi/beckhoff-ek11xx.xml:EK1100:0x00120000",
    "esi/beckhoff-el2xxx.xml:EL2828",
    "esi/beckhoff-el2xxx.xml:EL2889:0x00110000",
]

# The captures that are played, one after the other, and the devices.
SESSIONS = {
    "ethercrab-dc": (["crab-dc"], [EK1100, EL2828, EL2889]),
    "ethercrab-alias": (["crab-alias"], [EK1100, EL2828, EL2889]),
    "ethercrab-outputs": (["crab-ek1100-el2828-el2889"], FROM_ESI),
    "ethercrab-coe": (["crab-ek1914-el3004"], ["esi/beckhoff-ek1914.xml", "esi/beckhoff-el30xx.xml:EL3004"]),
    "soem-coupler": (["soem-ek1100"], [EK1100]),
    "soem-inputs": (["soem-ek1100-el1004"], [EK1100, EL1004]),
    "soem-akd": (["soem-akd"], [AKD]),
    "twincat-inputs": (["twincat-scan-ek1100-el1004", "twincat-run-ek1100-el1004"], [EK1100, EL1004]),
    "twincat-akd": (["twincat-akd"], [AKD]),
}

AL_CONTROL, AL_STATUS, EEPROM_STATUS, EEPROM_DATA = 0x0120, 0x0130, 0x0502, 0x0508
MAILBOX_OUT_STATUS, MAILBOX_IN_STATUS, RAM = 0x0805, 0x080D, 0x1000

# Bits that may differ, by register.
IGNORED = {
    **dict.fromkeys(range(0x0900, 0x0920), 0xFF),  # clocks
    **dict.fromkeys(range(0x092C, 0x0930), 0xFF),
    EEPROM_STATUS: 0x11,  # the running command; and a reserved bit that some ET1200 set
    EEPROM_STATUS + 1: 0xA7,  # busy, also with the last write, so that the chip does not acknowledge
    MAILBOX_OUT_STATUS: 0x03,  # how far the firmware has got
    MAILBOX_IN_STATUS: 0x83,
}
# Datagrams with other events: a master had run before the capture began, and once a link flickered.
OTHER_EVENTS = {"soem-coupler": range(50), "soem-akd": range(48), "twincat-inputs": [*range(11), *range(403, 419)]}
# Real firmware needs some time for what vfdsim has done by the next frame.
POLLED = {AL_STATUS, MAILBOX_OUT_STATUS, MAILBOX_IN_STATUS}


def device_argument(name):
    path, colon, choice = name.partition(":")
    return f"{shared_file('data/ethercat/' + path)}{colon}{choice}"


@pytest.fixture
def line_of(vfdsim, cleanup):
    def start(*devices):
        sim = vfdsim("--ethercat", "udp:0", "--clock", "manual", *devices)
        return sim, cleanup.enter_context(contextlib.closing(Line(sim)))

    return start


def exchanges(name):
    """The datagrams of each frame that came back, as they were sent and as they returned."""
    data = shared_file(f"data/ethercat/captures/{name}.pcapng").read_bytes()
    sent, at = {}, 0
    while at < len(data):
        kind, size = struct.unpack_from("<II", data, at)
        frame = data[at + 28 : at + size]
        at += size
        if kind != 6 or frame[12:14] != b"\x88\xa4":  # 6 is a packet
            continue
        datagrams = unpack(frame[14:])
        key = tuple((each.command, each.index, len(each.data)) for each in datagrams)
        if not frame[6] & 0x02:
            sent[key] = datagrams
        elif key in sent:
            yield sent.pop(key), datagrams


def essence(datagram, exact_sii):
    """The data without what may differ."""
    data = datagram.data
    if datagram.command == FPRD and datagram.offset >= RAM and len(data) > 6:
        return data[: 6 + struct.unpack_from("<H", data)[0]]  # behind a message lies what was there before
    if datagram.command not in (APRD, FPRD):
        return b"" if datagram.offset == 0x0910 else data
    if datagram.offset == EEPROM_DATA and not exact_sii:
        return b""
    return bytes(byte & ~IGNORED.get(offset, 0) for offset, byte in enumerate(data, datagram.offset))


def is_the_devices_own(session, real, ours):
    """What no file tells. The AKD has an IP stack that speaks by itself, and had kept an earlier master's PDOs. The
    EL3004 is newer than its ESI, and the EK1914's has two entries of a mapping the other way round."""
    if real.command != FPRD or real.offset < RAM:
        return False
    if session == "twincat-akd":  # all of its mailbox traffic is EoE
        return True
    index = struct.unpack_from("<H", real.data, 9)[0]
    if real.count != ours.count:
        return False
    if session == "soem-akd":
        return 0x1600 <= index <= 0x1C13 and index != 0x1C00
    return real.data[:13] == ours.data[:13] and 0x1600 <= index < 0x1C00 if session == "ethercrab-coe" else False


@pytest.mark.parametrize("session", SESSIONS)
def test_a_capture_gets_the_answers_of_the_hardware(line_of, session):
    captures, devices = SESSIONS[session]
    sim, line = line_of(*map(device_argument, devices))
    answers = [
        answer
        for capture in captures
        for sent, returned in exchanges(capture)
        for answer in zip(sent, returned, line.exchange(*sent), strict=True)
    ]
    assert len(answers) > 90
    # An earlier master had left other PDOs in the real AKD, and SOEM sizes the sync managers by those.
    assert re.findall(r"finding (\S+): .*\[mistake]", sim.log) == (["pdo-length"] if session == "soem-akd" else [])

    differences = []
    upcoming = {}  # going backwards: what each polled register has, and what it will have once that changes
    for number, (sent, real, ours) in reversed(list(enumerate(answers))):
        # An image from an ESI lacks production data, and so its categories lie elsewhere.
        exact_sii = devices[sent.device % 0x1000 - ("soem" in session)].endswith(".bin") if is_sii(sent) else True
        allowed = [essence(real, exact_sii)]
        if sent.offset in POLLED:
            place = sent.device if len(devices) > 1 else None, sent.offset
            now, then = upcoming.get(place, (b"", b""))
            upcoming[place] = now, then = allowed[0], (then if allowed[0][:1] == now[:1] else now)
            allowed += [then[: len(now)].ljust(len(now), b"\0")] if then else []
        if ours.events != real.events and number not in OTHER_EVENTS.get(session, ()):
            differences.append(f"{number}: events {real.events}, but {ours.events}")
        busy = (sent.command, sent.offset, real.count) == (BWR, AL_CONTROL, 0)  # the request before was still unread
        if busy or is_the_devices_own(session, real, ours):
            continue
        if (ours.device, ours.count) != (real.device, real.count) or essence(ours, exact_sii) not in allowed:
            differences.append(f"{number}: {real}\n  but {ours}"[:700])
    assert not differences, f"{len(differences)} differ, at last\n" + "\n".join(differences[:8])


def is_sii(sent):
    return (sent.command, sent.offset) == (FPRD, EEPROM_DATA)
