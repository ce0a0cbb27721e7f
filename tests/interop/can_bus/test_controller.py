"""pysoem with two ports, frames in their other forms, and what else only a real master shows of the controller."""

import json
import socket
import struct
import sys
import textwrap

import pysoem
import pytest
from harness import PATIENCE, ROOT, cli, namespace, shared_file
from harness.datagrams import BRD, Datagram, pack, unpack
from harness.environment import binary

RING = ["feca01", "sinus-h", "fc302", "ic7"]


def test_soem_keeps_a_ring_in_op_across_any_cut(vfdsim, veth, master, cleanup):
    back = namespace.Veth("ecat1", "master1")
    cleanup.callback(back.delete)
    sim = vfdsim("--ethercat", veth.device, "--ethercat-return", back.device, "--clock", "manual", *RING)
    line = master(second_interface=back.master, watchdog_ms=None)
    line.to_op()
    line.stop()
    for cable in [2], [3], [4], [4, "return"]:
        sim.ctl("link", cable[0], "down", *cable[1:])
        for _ in range(4):  # more than the watchdog's time
            assert line.cycle() == 12
            sim.advance(40)
        assert line.states() == [(pysoem.OP_STATE, 0)] * 4
        assert line.read(3, 0x1018, 1, "I") == sim.get(4, "0x1018.1")
        assert [sim.status(number)["ethercat"]["faults"] for number in range(1, 5)] == [[]] * 4
        sim.ctl("link", cable[0], "up", *cable[1:])
        assert line.cycle() == 12
    ports = sim.status(4)["ethercat"]["topology"]["ports"]
    assert [(port["peer"], port["lost_links"]) for port in ports] == [(3, 1), ("return", 1)]


def test_a_ring_on_private_interfaces():
    program = """
        import subprocess, sys
        from harness.ethercat_master import Master

        line = Master("eth1", second_interface="eth2")
        line.to_op()
        subprocess.run([sys.argv[1], "ctl", "link", "3", "down"], check=True)
        line.cycles(10)
        print(line.wkc, line.states())
        line.close()
    """
    command = sys.executable, "-c", textwrap.dedent(program), binary()
    ring = "--ethercat", "eth1", "--ethercat-return", "eth2"
    result = cli("with", "--strict", *ring, *RING, "--", *command, cwd=ROOT / "tests" / "interop")
    assert result.stdout == f"12 {[(8, 0)] * 4}\n"


def test_a_careless_master_fails_a_strict_run():
    program = """
        import subprocess, sys
        from harness.ethercat_master import Master

        line = Master("eth1", watchdog_ms=None)
        line.to_safeop(distributed_clocks=True)
        line.slaves[0].dc_sync(True, 1_000_000)
        line.request(8)
        for pause in 20, 20, 20, 20, 20, 20, 95, 1:
            line.cycle()
            subprocess.run([sys.argv[1], "ctl", "advance", str(pause)], check=True, capture_output=True)
        subprocess.run([sys.argv[1], "ctl", "findings", "--json"], check=True)
        line.close()
    """
    command = sys.executable, "-c", textwrap.dedent(program), binary()
    options = "--strict", "--clock", "manual", "--ethercat", "eth1"
    result = cli("with", *options, "feca01", "--", *command, cwd=ROOT / "tests" / "interop", status=3)
    found = {finding["id"] for finding in json.loads(result.stdout)["findings"]}
    assert found == {"op-before-outputs", "sync0-late", "sync0-missed", "nearly-expired"}


def test_a_ring_needs_two_interfaces():
    for first in "udp:0", "ecat1":
        assert "two interfaces" in cli("run", "--ethercat", first, "--ethercat-return", "ecat1", status=2).stderr


def test_soem_measures_the_delays_of_a_tree(vfdsim, veth, master, tmp_path):
    devices = [
        ("coupler", "EK1100", ""),
        ("inputs", "EL1008", ""),
        ("junction", "EK1122", ""),
        ("left", "feca01@1-2", "port = junction:3"),
        ("right", "feca01@3", "port = junction:1"),
        ("outputs", "EL2008", ""),
        ("last", "feca01@4", ""),
    ]
    plant = tmp_path / "tree.plant"
    plant.write_text("".join(f"[device {name}]\nmodel = {model}\n{port}\n" for name, model, port in devices))
    folder = shared_file("data/ethercat/esi")
    sim = vfdsim("--ethercat", veth.device, "--clock", "manual", "--esi-path", folder, "--plant", plant)
    line = master(watchdog_ms=None)
    line.to_op(distributed_clocks=True)
    assert line.wkc == line.soem.expected_wkc == 15
    assert [sim.status(number)["ethercat"]["topology"]["parent"] for number in range(1, 9)] == [0, 1, 2, 3, 4, 3, 3, 1]
    delays = [int.from_bytes(line.slaves[position]._fprd(0x0928, 4, 10**6), "little") for position in (3, 4, 5, 7)]
    assert delays == [900, 1500, 3300, 5100]  # 600 ns for each cable, and 150 for each E-bus contact


def in_udp(payload):
    ip = struct.pack(">BxHIBBH4s4s", 0x45, 28 + len(payload), 0, 64, 17, 0, bytes([10, 0, 0, 1]), bytes([10, 0, 0, 2]))
    return b"\x08\x00" + ip + struct.pack(">4H", 1234, 0x88A4, 8 + len(payload), 0x5555)


@pytest.mark.parametrize("tag", [b"", b"\x81\x00\xa0\x07"], ids=["untagged", "tagged"])
@pytest.mark.parametrize("udp", [False, True], ids=["plain", "udp"])
def test_a_frame_returns_in_the_form_that_it_had(vfdsim, veth, tag, udp):
    vfdsim("--ethercat", veth.device, "feca01@1-2")
    payload = pack(Datagram(BRD, 0, 0, bytes(40)))
    head = in_udp(payload) if udp else b"\x88\xa4"
    with socket.socket(socket.AF_PACKET, socket.SOCK_RAW) as port:
        port.setsockopt(263, 8, 1)  # SOL_PACKET, PACKET_AUXDATA: the kernel moves a tag there
        port.bind((veth.master, 3))  # all protocols
        port.settimeout(PATIENCE)
        port.send(b"\xff" * 6 + b"\x10" * 6 + tag + head + payload)
        frame = b""
        while frame[6:12] != b"\x12" + b"\x10" * 5:
            frame, extras, _, _ = port.recvmsg(2048, 64)
    assert struct.unpack_from("=16xH", extras[0][2])[0] == (0xA007 if tag else 0)
    assert frame[12:].startswith(head[:-2] + bytes(2) if udp else head)
    assert unpack(frame[12 + len(head) :])[0].count == 2


def test_soem_maps_a_device_without_complete_access_and_gets_no_finding(vfdsim, veth, master):
    sim = vfdsim("--ethercat", veth.device, "--quirk", "no-complete-access", *RING)
    line = master()
    line.to_op()
    assert line.wkc == 12
    assert json.loads(sim.ctl("findings", "--json")) == {"findings": []}


def test_soem_reads_back_a_file_in_boot(vfdsim, veth, master):
    vfdsim("--ethercat", veth.device, "fc302")
    line = master()
    line.request(pysoem.INIT_STATE)
    line.request(pysoem.BOOT_STATE)
    slave = line.slaves[0]
    for size in 1, 1388, 100_000:
        content = bytes(n % 251 for n in range(size))
        slave.foe_write("firmware.bin", 0, content, PATIENCE * 10**6)
        # Without the GIL, pysoem does not cut its buffer to the size that was read.
        assert slave.foe_read("firmware.bin", 0, size + 1, PATIENCE * 10**6, release_gil=False) == content
