"""The embedded bus and its client, EtherCAT over UDP, and interfaces that go away."""

import socket
import struct

import pytest
from harness import PATIENCE, cli, wait_until
from harness.frames import Slcan
from harness.namespace import ip

BUS = ("--can", "slcan:0")
VENDOR_ID = 0x0200008D

# A broadcast read of one byte at register 0, which every subdevice counts.
COUNT_SUBDEVICES = struct.pack("<HBBHHHHBH", 0x1000 | 13, 7, 0, 0, 0, 1, 0, 0, 0)


def test_clients_hear_the_drives_and_each_other_but_not_themselves(vfdsim, wire):
    sim = vfdsim(*BUS, "fc302@1")
    one, two = wire(sim), wire(sim)
    frames = ["123#", "1FFFFFFF#0011223344556677", "456#R", "601#4018100100000000"]
    one.send(*frames)
    assert one.receive() == "581#431810018D000002"
    assert [two.receive() for _ in range(5)] == [*frames, "581#431810018D000002"]


def test_it_answers_as_an_adapter_does(vfdsim, wire):
    bus = wire(vfdsim(*BUS, "fc302@1"))
    for line, answer in [
        (b"S6", "\r"),
        (b"V", "V0101\r"),
        (b"t60190011223344556677", "\a"),
        (b"t8000", "\a"),
        (b"\xff\0", "\a"),
        (b"t" * 100_000, "\a"),
        (b"L", "\r"),
        (b"t1230", "\a"),
        (b"O", "\r"),
        (b"t1230", "z\r"),
        (b"r1232", "z\r"),
        (b"T000001231FF", "Z\r"),
        (b"R000001230", "Z\r"),
    ]:
        bus.socket.sendall(line + b"\r")
        assert bus.line() == answer
    assert bus.upload(1, 0x1018, 1) == VENDOR_ID


def test_frames_in_the_body_of_a_web_request_are_not_sent(vfdsim, wire):
    sim = vfdsim(*BUS, "fc302@1")
    bus = wire(sim)
    bus.socket.sendall(b"POST / HTTP/1.1\r\nHost: localhost\r\n\r\nt00020101\r")
    assert bus.socket.recv(1) == b""
    assert sim.status()["can"]["state"] == "pre-operational"


def test_a_stalled_client_misses_frames_and_nobody_else_does(vfdsim, wire):
    sim = vfdsim(*BUS, "fc302@1")
    stalled, bus = wire(sim), wire(sim)
    burst = b"T1FFFFFFF80011223344556677\r" * 20_000

    def flood():
        bus.socket.sendall(burst)
        assert bus.upload(1, 0x1018, 1) == VENDOR_ID
        return "a CAN client does not read" in sim.log

    wait_until(flood, timeout=4 * PATIENCE)
    # What was kept for it is whole frames, and once it has read them it is on the bus again.
    backlog = b""
    while not backlog.endswith(b"t1230\r"):
        bus.send("123#")
        backlog += stalled.socket.recv(1 << 22)
    assert {len(line) for line in backlog.split(b"\r")[:-1]} <= {5, 21, 26}


def test_a_client_too_many_is_refused_and_logged(vfdsim, wire):
    sim = vfdsim(*BUS, "fc302@1")
    clients = [wire(sim) for _ in range(128)]
    with socket.create_connection(("127.0.0.1", sim.can_port), PATIENCE) as extra:
        assert extra.recv(1) == b""
    sim.wait_log("refused a CAN client, since the embedded bus has 128")
    assert clients[-1].upload(1, 0x1018, 1) == VENDOR_ID


def test_a_port_that_is_taken_is_named(vfdsim):
    port = vfdsim(*BUS).can_port
    assert f"cannot listen on 127.0.0.1:{port}" in cli("run", "--can", f"slcan:{port}", status=1).stderr


def test_two_processes_share_a_bus_and_find_each_other_again(private_network, vfdsim, wire):
    server = vfdsim(*BUS, "fc302@1")
    port, bus = server.can_port, wire(server)
    client = vfdsim("--can", f"connect:{port}", "fc302@2")
    assert bus.receive() == "702#00"
    assert bus.upload(2, 0x1018, 1) == VENDOR_ID

    server.stop()
    client.wait_log("lost the connection")
    assert "start the server first" in cli("run", "--can", f"connect:{port}", status=1).stderr
    bus = wire(vfdsim("--can", f"slcan:{port}", "fc302@1"))
    wait_until(lambda: client.log.count("CAN on connect:") == 2)
    assert bus.upload(2, 0x1018, 1) == VENDOR_ID


def test_it_opens_a_foreign_adapter_at_the_drive_s_bit_rate(vfdsim, cleanup):
    listener = cleanup.enter_context(socket.create_server(("127.0.0.1", 0)))
    vfdsim("--can", f"connect:{listener.getsockname()[1]}", "--set", "10-01=22", "fc302@1")  # 500 kbit/s
    adapter = Slcan(connection=cleanup.enter_context(listener.accept()[0]))
    assert [adapter.line() for _ in range(4)] == ["C\r", "S6\r", "O\r", "t701100\r"]
    adapter.socket.sendall(b"\r\r\a")
    assert adapter.upload(1, 0x1018, 1) == VENDOR_ID


def test_ethercat_over_udp(vfdsim):
    sim = vfdsim("--ethercat", "udp:0", "fc302@1-3")
    with socket.socket(type=socket.SOCK_DGRAM) as master:
        master.settimeout(PATIENCE)
        master.connect(("127.0.0.1", sim.udp_port))
        for dropped in b"", b"\x0d", COUNT_SUBDEVICES.ljust(2000, b"\0"):
            master.send(dropped)
        master.send(COUNT_SUBDEVICES)
        reply = master.recv(4096)
    assert len(reply) == len(COUNT_SUBDEVICES)
    assert reply[-2:] == b"\3\0"


@pytest.mark.parametrize("host", ["0.0.0.0", "[::]"])
def test_a_reply_over_udp_comes_from_the_address_that_was_asked(private_network, vfdsim, host):
    port = vfdsim("--ethercat", f"udp:{host}:0", "fc302@1").udp_port
    with socket.socket(type=socket.SOCK_DGRAM) as master:
        master.settimeout(PATIENCE)
        master.setsockopt(socket.SOL_SOCKET, socket.SO_BROADCAST, 1)
        for asked, answers in ("127.0.0.2", "127.0.0.2"), ("127.0.0.3", "127.0.0.3"), ("127.255.255.255", "127.0.0.1"):
            master.sendto(COUNT_SUBDEVICES, (asked, port))
            assert master.recvfrom(4096)[1] == (answers, port)


def test_a_tap_device_may_vanish_and_return(private_network, vfdsim, cleanup):
    sim = vfdsim("--ethercat", "udp:0", "--tap", "again0", "fc302@1")
    cleanup.callback(ip, "link", "delete", "again0")
    for times in 1, 2:
        ip("link", "delete", "again0")
        wait_until(lambda times=times: sim.log.count("again0 is gone") == times)
        ip("tuntap", "add", "again0", "mode", "tap")
        wait_until(lambda times=times: sim.log.count("again0 is back") == times)
        assert "LOWER_UP" in ip("link", "show", "again0")  # a TAP device has a carrier while it is open


def subdevices_on(interface):
    with socket.socket(socket.AF_PACKET, socket.SOCK_RAW) as master:
        master.bind((interface, 0x88A4))
        master.settimeout(0.2)

        def ask():  # an interface that has just come up may still drop frames
            try:
                master.send((b"\xff" * 6 + b"\1" * 6 + b"\x88\xa4" + COUNT_SUBDEVICES).ljust(60, b"\0"))
                return master.recv(2000)
            except OSError:
                return None

        return wait_until(ask, "a reply")[14 + len(COUNT_SUBDEVICES) - 2]


def test_an_ethernet_interface_may_go_down_or_vanish_and_return(vfdsim, veth):
    sim = vfdsim("--ethercat", veth.device, "fc302@1-2")
    assert subdevices_on(veth.master) == 2
    ip("link", "set", veth.device, "down")
    sim.wait_log("ecat0 is down")
    assert "sudo ip link set ecat0 up" in cli("run", "--ethercat", veth.device, status=1).stderr
    ip("link", "set", veth.device, "up")
    assert subdevices_on(veth.master) == 2
    veth.delete()
    wait_until(lambda: sim.log.count("waiting for it to return") == 2)
    veth.create()
    assert subdevices_on(veth.master) == 2


def test_missing_rights_come_with_the_cure(veth):
    result = cli("run", "--ethercat", veth.device, status=1, prefix=("setpriv", "--bounding-set=-net_raw"))
    assert "sudo setcap cap_net_raw+ep /" in result.stderr
