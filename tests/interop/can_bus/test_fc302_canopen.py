"""The FC 302 with the MCA 105 under real CAN masters: python-canopen with only the exported EDS, and can-utils."""

import select
import subprocess

import canopen
import pytest
from canopen.objectdictionary import ODVariable
from canopen.profiles.p402 import BaseNode402
from harness import PATIENCE, need_program, wait_until


@pytest.fixture
def connect(vfdsim, network, export):
    def start(*options):
        sim = vfdsim("--can", "slcan:0", "fc302@1", *options)
        return sim, network(sim).add_node(BaseNode402(1, export("eds", "fc302")))

    return start


def test_every_object_of_the_eds_can_be_read(connect):
    _, node = connect("--clock", "manual")
    count = 0
    for item in node.object_dictionary.values():
        if item.index < 0x1000:  # the data types that may stand for gaps in a PDO
            continue
        for variable in [item] if isinstance(item, ODVariable) else item.values():
            data = node.sdo.upload(variable.index, variable.subindex)
            value = variable.decode_raw(data)
            if variable.writable and isinstance(variable.default, int) and not variable.relative:
                # The address switches overrule 10-02.
                assert value == (1 if variable.index == 0x23EA else variable.default), variable.qualname
            count += 1
    assert count > 1600
    assert node.sdo[0x1008].raw == "FC-302"
    assert node.sdo[0x2618][1].raw == "MCA105 CANopen"


def test_saved_pdos_carry_the_fc_profile_and_parameters(connect):
    sim, node = connect("--clock", "manual")
    node.tpdo.read()
    node.rpdo.read()
    command, feedback = node.rpdo[3], node.tpdo[3]
    command.add_variable(0x2155)  # 3-41
    feedback.add_variable(0x2651)  # 16-17
    command.enabled = feedback.enabled = True
    node.tpdo.save()
    node.rpdo.save()
    assert [node.sdo[0x241B][sub].raw for sub in (3, 4)] == [1617, 1617]

    node.nmt.state = "OPERATIONAL"
    command[0x6040].raw, command[0x6042].raw, command[0x2155].raw = 0x047C, 0x2000, 100
    command.transmit()
    assert node.sdo[0x2155].raw == 100
    sim.advance(600)
    wait_until(lambda: [variable.raw for variable in feedback] == [0x0F07, 0x2000, 750], "TPDO 3 at 750 rpm")


def test_strict_mapping_breaks_a_save(connect):
    _, node = connect("--quirk", "strict-mapping")
    node.rpdo.read()
    with pytest.raises(canopen.SdoAbortedError, match="0x06010002"):
        node.rpdo[2].save()


def test_base_node_402_runs_and_recovers_from_a_fault(connect):
    sim, node = connect()
    node.sdo[0x232A].raw = 5  # 8-10: DSP 402
    node.sdo[0x2327].raw = 1  # 8-07: emergencies
    node.sdo[0x2155].raw = 30
    for number in 0x1800, 0x1801:
        node.sdo[number][5].raw = 50  # python-canopen expects the status word to keep coming
    node.nmt.state = "PRE-OPERATIONAL"
    node.setup_402_state_machine()
    node.nmt.state = "OPERATIONAL"
    wait_until(lambda: node.state == "SWITCH ON DISABLED", "the first TPDO")
    assert node.op_mode == "VELOCITY"

    def run():
        node.state = "OPERATION ENABLED"
        assert sim.status()["state"] == "Operation enabled"
        node.sdo[0x6042].raw = 0x2000
        node.controlword = 0x007F
        wait_until(lambda: node.statusword == 0x4637, "the set point")
        assert node.sdo[0x2651].raw == 750

    run()
    sim.ctl("alarm", 1, 7, "on")
    wait_until(lambda: node.state == "FAULT" and node.emcy.active, "Fault and its emergency")
    assert node.emcy.active[0].code == node.sdo[0x603F].raw == 0x3210
    sim.ctl("alarm", 1, 7, "off")
    run()
    wait_until(lambda: not node.emcy.active, "the end of the emergency")


def test_the_printed_fault_status_is_not_seen_as_fault(connect):
    sim, node = connect("--clock", "manual", "--set", "8-10=5", "--quirk", "fault-status-023f")
    sim.ctl("alarm", 1, 7, "on")
    sim.advance(1000)
    assert node.state == "FAULT REACTION ACTIVE"
    sim.ctl("quirk", 1, "fault-status-023f=0")
    assert node.state == "FAULT"


@pytest.mark.kernel_can
def test_cansend_turns_the_motor_and_candump_shows_it(vfdsim, cleanup):
    sim = vfdsim("--can", "vcan0", "fc302@1")
    candump = subprocess.Popen([need_program("candump"), "-L", "vcan0"], stdout=subprocess.PIPE, bufsize=0)
    cleanup.enter_context(candump)
    cleanup.callback(candump.terminate)
    dump = bytearray()

    def cansend(frame):
        subprocess.run([need_program("cansend"), "vcan0", frame], check=True, timeout=PATIENCE)

    def shown(frame):
        while select.select([candump.stdout], [], [], 0)[0] and (data := candump.stdout.read(4096)):
            dump.extend(data)
        return f"vcan0 {frame}\n".encode() in dump

    def device_type_is_answered():
        cansend("601#4000100000000000")
        return shown("581#4300100092010100")

    wait_until(device_type_is_answered, "candump to listen")
    cansend("000#0101")
    cansend("301#7C040020")
    wait_until(lambda: shown("281#070F0020"), dump.decode)
    assert sim.get(1, "16-17") == 750
