"""pysoem commands CANopen nodes in another process through the gateway."""

import struct
import subprocess

import pysoem
import pytest
from harness import cli, need_program, shared_file, wait_until

RUN = 0x047C
OPERATIONAL, NOT_FOUND = 0, 2


def states(line, count):
    return list(line.slaves[0].input[-count:])


def wait_states(line, *expected):
    wait_until(lambda: states(line, len(expected)) == list(expected), lambda: f"not {states(line, len(expected))}")


def command(line, *references):
    """An FC 302 has the control word in RPDO 1, and again with the reference in RPDO 2."""
    line.outputs(0, "HHh" * len(references), *(word for each in references for word in (0, RUN, each)))


def node_read(line, position, index, sub):
    line.write(0, 0x8000 + 0x10 * position, 1, "I", index << 16 | sub << 8)
    return line.slaves[0].sdo_read(0x8000 + 0x10 * position, 2)


# A loaded machine must not look like a lost node, so supervision is slow: 100Ch or 1017h.
def test_three_drives(vfdsim, veth, master):
    nodes = vfdsim("--can", "slcan:0", "--set", "3-41=20", "--set", "3-42=20", "fc302@1-3")
    settings = ["--set", "8-04=2", "--set", "8-07=1", "--set", "0x100C=500"]
    vfdsim("--ethercat", veth.device, "--can", f"connect:{nodes.can_port}", *settings, "fc302@1-3", command="gateway")
    line = master(watchdog_ms=2000)
    line.to_op()
    wait_states(line, OPERATIONAL, OPERATIONAL, OPERATIONAL)
    command(line, 0x1000, 0x2000, 0x4000)
    wait_until(lambda: line.inputs(0, "2xHh" * 3) == (0x0F07, 0x1000, 0x0F07, 0x2000, 0x0F07, 0x4000), "three speeds")

    nodes.ctl("set", 2, "0-37", "the second conveyor")
    assert node_read(line, 1, 0x2025, 0) == b"the second conveyor"
    with pytest.raises(pysoem.SdoError) as refusal:
        node_read(line, 1, 0x5FFF, 0)
    assert refusal.value.abort_code == 0x06020000

    nodes.ctl("alarm", 3, 14, "on")
    wait_until(lambda: (line.slaves[0].mbx_receive(), line.emergencies)[1], "an emergency")
    assert (line.emergencies[0].error_code, line.emergencies[0].b1) == (0x2240, 3)

    nodes.ctl("link", 2, "down")
    wait_states(line, OPERATIONAL, NOT_FOUND, OPERATIONAL)
    nodes.ctl("link", 2, "up")
    wait_states(line, OPERATIONAL, OPERATIONAL, OPERATIONAL)
    wait_until(lambda: line.inputs(0, "8xHh") == (0x0F07, 0x2000), "the second drive at speed again")

    assert nodes.status(1)["speed_rpm"] == 375
    line.stop()
    nodes.wait_status(lambda status: status["speed_rpm"] == 0 and "34" in [w["code"] for w in status["warnings"]])


THEIR_NODE = {
    "1000": (7, "ro", 0x191),
    "1017": (6, "rw", 500),
    "1400sub1": (7, "rw", "$NODEID+0x200"),
    "1400sub2": (5, "rw", 255),
    "1600sub0": (5, "rw", 1),
    "1600sub1": (7, "rw", 0x20000010),
    "1800sub1": (7, "rw", "$NODEID+0x180"),
    "1800sub2": (5, "rw", 255),
    "1A00sub0": (5, "rw", 1),
    "1A00sub1": (7, "rw", 0x20010020),
    "2000": (6, "rww", 0),
    "2001": (4, "ro", 0),
    "2002": (6, "rw", 1),
}


def their_dcf(path):
    text = "[DeviceInfo]\nProductName=Theirs\n"
    for record in "1400", "1600", "1800", "1A00":
        text += f"[{record}]\nParameterName=PDO {record}\nObjectType=9\nSubNumber=2\n"
    for name, (kind, access, value) in THEIR_NODE.items():
        text += f"[{name}]\nParameterName=At {name}\nDataType={kind}\nAccessType={access}\nDefaultValue={value}\n"
        text += f"PDOMapping={int(name in ('2000', '2001'))}\n"
        text += {"1017": "ParameterValue=500\n", "2002": "ParameterValue=42\n"}.get(name, "")
    path.write_text(text)
    return path


def test_a_node_of_python_canopen(vfdsim, veth, master, network, tmp_path):
    dcf = their_dcf(tmp_path / "theirs.dcf")
    gateway = vfdsim("--ethercat", veth.device, "--can", "slcan:0", f"{dcf}@9", command="gateway")
    bus = network(gateway)
    node = bus.create_node(9, str(dcf))
    node.sdo[0x2002].raw = 1
    received = []
    bus.subscribe(0x209, lambda _, data, __: received.append(bytes(data)))
    line = master()
    line.to_op()
    wait_states(line, OPERATIONAL)
    wait_until(lambda: node.nmt.state == "OPERATIONAL", "NMT start")
    assert node.sdo[0x2002].raw == 42

    line.outputs(0, "H", 0x1234)
    wait_until(lambda: b"\x34\x12" in received, "the RPDO")
    bus.send_message(0x189, struct.pack("<i", -5))
    wait_until(lambda: line.inputs(0, "i") == (-5,), "the TPDO")
    node.nmt.stop_heartbeat()
    gateway.wait_log("(?s)is operational.*node 9 does not answer")


VENDOR_FILES = [
    "br_acoposinverter_p84.eds",
    "elmo.dcf",
    "faulhaber_605.3150.71-A.eds",
    "maxon_epos2.eds",
    "ros2_cia402_slave.eds",
    "systec_iox4_8ai.eds",
]


def vendor_nodes():
    return [f"{shared_file(f'data/eds/{name}')}@{node}" for node, name in enumerate(VENDOR_FILES, 1)]


def test_vendor_files_as_nodes(vfdsim, veth, master):
    nodes = vfdsim("--can", "slcan:0", *vendor_nodes())
    slow = ["--bit-rate", 10000]  # and so is supervision
    vfdsim("--ethercat", veth.device, "--can", f"connect:{nodes.can_port}", *slow, *vendor_nodes(), command="gateway")
    line = master()
    line.to_op()
    wait_states(line, *[OPERATIONAL] * len(VENDOR_FILES))
    for control, state in (0x06, "Ready to switch on"), (0x0F, "Operation enabled"):
        line.outputs(0, "H", control)
        nodes.wait_log(f"{VENDOR_FILES[0]}@1: {state}")


def test_the_esi_is_valid(tmp_path):
    schema = shared_file("data/esi-schema/EtherCATInfo.xsd")
    cli("gateway", "--export-esi", tmp_path / "gateway.xml", *vendor_nodes(), "fc302@7-126")
    subprocess.run([need_program("xmllint"), "--noout", "--schema", schema, tmp_path / "gateway.xml"], check=True)


@pytest.mark.kernel_can
def test_on_kernel_can(vfdsim, veth, master):
    nodes = vfdsim("--can", "vcan0", "--set", "3-41=20", "fc302@1")
    vfdsim("--ethercat", veth.device, "--can", "vcan0", "--set", "0x100C=3000", "fc302@1", command="gateway")
    line = master()
    line.to_op()
    command(line, 0x2000)
    wait_until(lambda: line.inputs(0, "2xHhB") == (0x0F07, 0x2000, OPERATIONAL), "the drive at speed")
    assert nodes.status()["speed_rpm"] == 750


@pytest.mark.parametrize(
    "arguments, status, message",
    [
        (["--export-esi", "-"], 2, "needs the nodes"),
        (["--can", "slcan:0", "fc302@1"], 2, "needs both --ethercat and --can"),
        (["--export-esi", "-", "--bit-rate", "5", "fc302@1"], 2, "from 10000 to 1000000"),
        (["--export-esi", "-", "fc302@1-127"], 1, "a node ID of its own"),
        (["--export-esi", "-", "--set", "0x1800.1=0x190", "fc302@1-2"], 1, "that of another PDO"),
        (["--export-esi", "-", "--set", "3-41=50", "--set", "0-11=2", "fc302@1"], 1, "is set in set-up 1"),
    ],
)
def test_refusals(arguments, status, message):
    assert message in cli("gateway", *arguments, status=status).stderr
