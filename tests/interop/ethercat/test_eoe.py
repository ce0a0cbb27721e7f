"""A ping crosses EoE. The test is the master's end of the tunnel, which pysoem lacks; the kernel is the drive's."""

import fcntl
import os
import select
import socket
import struct
import subprocess
import threading

import pytest
from harness import PATIENCE
from harness.namespace import ip

TUNSETIFF, TAP_WITHOUT_HEADER = 0x400454CA, 0x1002
FPRD, FPWR, STATION, EOE, LAST = 4, 5, 0x1001, 2, 0x100


class Tunnel(threading.Thread):
    """Carries frames between a TAP device and the mailbox of a subdevice that pysoem has taken to PRE-OP."""

    def __init__(self, interface, tap, mailboxes):
        super().__init__(daemon=True)
        self.wire = socket.socket(socket.AF_PACKET, socket.SOCK_RAW, socket.htons(0x88A4))
        self.wire.bind((interface, 0))
        self.wire.settimeout(PATIENCE)
        self.tap = os.open("/dev/net/tun", os.O_RDWR)
        fcntl.ioctl(self.tap, TUNSETIFF, struct.pack("16sH", tap.encode(), TAP_WITHOUT_HEADER))
        self.outbox, self.size, self.inbox, _ = mailboxes
        self.incoming, self.fragments, self.stopping = b"", 0, False

    def datagram(self, command, offset, data):
        body = struct.pack("<BBHHHH", command, 0, STATION, offset, len(data), 0) + data + b"\0\0"
        self.wire.send(b"\xff" * 6 + b"\x10" * 6 + b"\x88\xa4" + struct.pack("<H", 0x1000 | len(body)) + body)
        reply = self.wire.recv(2000)[26 : 28 + len(data)]
        return reply[:-2] if reply[-2] else None

    def send(self, frame):
        step = min(512, (self.size - 10) // 32 * 32)
        for number, offset in enumerate(range(0, len(frame), step)):
            part = frame[offset : offset + step]
            place = number | (offset // 32 if number else (len(frame) + 31) // 32) << 6
            flags = LAST if offset + step >= len(frame) else 0
            message = struct.pack("<HHBBHH", 4 + len(part), 0, 0, EOE, flags, place) + part
            while not self.datagram(FPWR, self.outbox, message.ljust(self.size, b"\0")):
                self.receive()

    def receive(self):
        while message := self.datagram(FPRD, self.inbox, bytes(self.size)):
            length, _, _, kind, flags, place = struct.unpack_from("<HHBBHH", message)
            if kind & 15 == EOE:
                self.incoming = (self.incoming if place & 63 else b"") + message[10 : 6 + length]
                self.fragments = max(self.fragments, (place & 63) + 1)
                if flags & LAST:
                    os.write(self.tap, self.incoming)

    def run(self):
        while not self.stopping:
            if select.select([self.tap], [], [], 0.002)[0]:
                self.send(os.read(self.tap, 2000))
            self.receive()

    def close(self):
        self.stopping = True
        self.join()
        self.wire.close()
        os.close(self.tap)


@pytest.fixture
def other_namespace(private_network, cleanup):
    """The process ID of something that lives in a second network namespace."""
    holder = subprocess.Popen(["unshare", "--net", "sh", "-c", "echo; read -r _"], stdin=-1, stdout=-1)
    cleanup.callback(holder.communicate, b"\n")
    holder.stdout.readline()
    return holder.pid


def test_ping(vfdsim, veth, master, other_namespace, cleanup):
    sim = vfdsim("--ethercat", veth.device, "--tap", "drive0", "fc302@1")
    line = master()
    mailboxes = struct.unpack("<4H", line.slaves[0].eeprom_read(0x18) + line.slaves[0].eeprom_read(0x1A))
    line.close()
    ip("link", "set", "drive0", "netns", other_namespace)
    there = ["nsenter", f"--net=/proc/{other_namespace}/ns/net", "ip"]
    subprocess.run([*there, "address", "add", "10.88.0.2/24", "dev", "drive0"], check=True)
    subprocess.run([*there, "link", "set", "drive0", "up"], check=True)

    tunnel = Tunnel(veth.master, "eoe0", mailboxes)
    ip("address", "add", "10.88.0.1/24", "dev", "eoe0")
    ip("link", "set", "eoe0", "up")
    tunnel.start()
    cleanup.callback(tunnel.close)
    ping = subprocess.run(["ping", "-c", "2", "-i", "0.2", "-w", str(PATIENCE), "-s", "1472", "10.88.0.2"], stdout=-1)
    assert ping.returncode == 0, ping.stdout
    assert tunnel.fragments == 2  # 1,514 bytes through a mailbox of 1,400
    assert sim.status()["ethercat"]["state"] == "pre-operational"
