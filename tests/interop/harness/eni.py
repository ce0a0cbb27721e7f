"""Plays the start-up commands of an ENI file, as a master does, and checks each answer that the file expects."""

import struct

from .datagrams import FPRD, FPWR, Datagram

COE, SYSTEM_TIME, START_TIME = 3, 0x0910, 0x0990
TRANSITIONS = "IP", "PS", "SO", "OS", "SP", "PI"


def number_in(element, name, usual=0):
    return int(str(element.findtext(name, usual)).replace("#x", "0x"), 0)


def datagram_of(command):
    data = bytes.fromhex(command.findtext("Data", "")) or bytes(number_in(command, "DataLength"))
    address = number_in(command, "Addr") or number_in(command, "Adp") & 0xFFFF | number_in(command, "Ado") << 16
    return Datagram(number_in(command, "Cmd"), address & 0xFFFF, address >> 16, data)


def commands_for(transition, parent, path):
    return [each for each in parent.findall(path) if transition in (t.text for t in each.findall("Transition"))]


def run_command(line, command):
    datagram = datagram_of(command)
    if (datagram.command, datagram.offset) == (FPWR, START_TIME):  # the master fills it in
        (time,) = line.exchange(datagram._replace(command=FPRD, offset=SYSTEM_TIME, data=bytes(8)))
        start = struct.pack("<Q", int.from_bytes(time.data, "little") + 10**8)
        datagram = datagram._replace(data=start[: len(datagram.data)])
    (answer,) = line.exchange(datagram)
    comment = command.findtext("Comment")
    assert answer.count == number_in(command, "Cnt", answer.count), comment
    if (validate := command.find("Validate")) is not None:
        expected = bytes.fromhex(validate.findtext("Data"))
        mask = bytes.fromhex(validate.findtext("DataMask", "ff" * len(expected)))
        assert bytes(byte & bits for byte, bits in zip(answer.data, mask, strict=False)) == expected, comment


def mailboxes(slave):
    return [box for name in ("Send", "Recv", "Receive") for box in slave.findall(f"Mailbox/{name}")]


def download(line, station, slave, command):
    data = bytes.fromhex(command.findtext("Data"))
    address = struct.pack("<HB", number_in(command, "Index"), number_in(command, "SubIndex"))
    complete = 0x10 if command.get("CompleteAccess") in ("1", "true") else 0
    if len(data) <= 4:
        request = bytes([0x23 | complete | (4 - len(data)) << 2]) + address + data.ljust(4, b"\0")
    else:
        request = bytes([0x21 | complete]) + address + struct.pack("<I", len(data)) + data
    message = struct.pack("<HHBBH", 2 + len(request), 0, 0, COE, 0x2000) + request
    send, receive = mailboxes(slave)
    out, back = (
        Datagram(kind, station, number_in(box, "Start"), content.ljust(number_in(box, "Length"), b"\0"))
        for kind, box, content in ((FPWR, send, message), (FPRD, receive, b""))
    )
    assert line.exchange(out)[0].count == 1
    answer = line.exchange(back)[0].data
    assert (answer[6:8], answer[8] & ~0x10, answer[9:12]) == (b"\x00\x30", 0x60, address), (
        f"{command.findtext('Comment')}: {answer[8:16].hex()}"
    )


def replay(line, config, transitions=TRANSITIONS):
    """`config` is the file's Config. The working counters of the cyclic frames are checked in OP."""
    for transition in transitions:
        for command in commands_for(transition, config, "Master/InitCmds/InitCmd"):
            run_command(line, command)
        for slave in config.findall("Slave"):
            downloads = commands_for(transition, slave, "Mailbox/CoE/InitCmds/InitCmd")
            for command in downloads if transition != "IP" else ():
                download(line, number_in(slave, "Info/PhysAddr"), slave, command)
            for command in commands_for(transition, slave, "InitCmds/InitCmd"):
                run_command(line, command)
            for command in downloads if transition == "IP" else ():
                download(line, number_in(slave, "Info/PhysAddr"), slave, command)
        for command in config.findall("Cyclic/Frame/Cmd") if transition in ("PS", "SO") else ():
            if transition == "SO":
                run_command(line, command)
            else:
                line.exchange(datagram_of(command))
