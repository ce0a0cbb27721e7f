"""pysoem and python-canopen with the Sinus H and the iC7, alone and in a line with the other drives."""

import struct

import pysoem
import pytest
from harness import wait_until

LINE = ["fc302", "feca01", "sinus-h", "ic7", "ic7-afe"]
FC302, FECA01, SINUS_H, IC7, AFE = range(5)
IC7_PROFILE = 0x2000 + 1301


@pytest.fixture
def start(vfdsim, veth, master):
    """Gives the simulation and its line in PRE-OP, with a function that lets seconds pass under cyclic traffic."""

    def launch(*devices):
        sim = vfdsim("--ethercat", veth.device, "--clock", "manual", *devices)
        line = master()

        def run(seconds):
            for _ in range(2 * seconds):
                line.cycles()
                sim.advance(500)
            line.cycles()

        return sim, line, run

    return launch


def speed(sim, position):
    return sim.status(position + 1)["speed_rpm"]


def test_the_mixed_line_reaches_op_and_every_drive_runs(start):
    sim, line, run = start(*LINE)
    assert [slave.man for slave in line.slaves] == [0x0200008D, 0xB7, 0xA8B, 0x0200008D, 0x0200008D]
    line.write(FECA01, 0x6060, 0, "b", 2)
    for assignment, pdo, entries in (0x1C12, 0x1600, [0x60400010, 0x60420010]), (0x1C13, 0x1A00, [0x60410010]):
        line.remap(FECA01, pdo, entries)
        line.remap(FECA01, assignment, [pdo])
    line.to_op(distributed_clocks=True)

    for position in FECA01, SINUS_H:
        line.outputs(position, "Hh", 0x0006, 750)
    line.cycles()
    for position in FECA01, SINUS_H:
        line.outputs(position, "Hh", 0x007F, 750)
    line.outputs(FC302, "Hh", 0x047C, 0x2000)
    line.outputs(IC7, "Hh", 0x0478, 0x2000)
    line.outputs(AFE, "Hf", 0x040F, 160)
    run(4)

    assert line.wkc == line.soem.expected_wkc == 15
    assert [speed(sim, position) for position in range(4)] == pytest.approx([750] * 4, abs=0.5)
    assert line.inputs(FC302, "Hh") == (0x0F07, 0x2000)
    assert line.inputs(FECA01, "H")[0] & 0x046F == 0x0427
    assert line.inputs(SINUS_H, "Hh") == (0x0637, 750)
    assert line.inputs(IC7, "Hh") == (0x0B07, 0x2000)
    assert line.inputs(AFE, "Hf") == (0x0A27, 160)


def test_sinus_h_es_profile_and_lost_command(start):
    sim, line, run = start("sinus-h")
    for index, sub, value in [
        (0x4700, 11, 1),  # ES profile
        (0x4700, 30, 4),
        (0x4700, 34, 0x0312),  # the fourth input is the speed
        (0x4700, 94, 1),
        (0x4B00, 12, 5),  # Lost Preset
        (0x4B00, 14, 1000),
    ]:
        line.write(0, index, sub, "H", value)
    line.to_op()
    assert (len(line.slaves[0].output), len(line.slaves[0].input)) == (16, 16)
    line.outputs(0, "HH", 2500, 0x0004)
    run(3)
    assert line.inputs(0, "4H") == (2500, 0x7044, 0, 750)

    line.stop()
    sim.advance(10_000)
    assert line.states() == [(pysoem.SAFEOP_STATE + pysoem.STATE_ERROR, 0x001B)]
    assert speed(sim, 0) == pytest.approx(-300)
    assert line.read(0, 0x603F, 0, "H") == 0xFF0E


def test_sinus_h_holds_a_pressure_that_the_plc_feeds_back(start):
    sim, line, run = start("sinus-h")
    for index, sub, value in [
        (0x4700, 11, 1),  # ES profile
        (0x4700, 50, 3),
        (0x4700, 51, 0x0388),  # PID reference
        (0x4700, 53, 0x0389),  # PID feedback
        (0x4700, 94, 1),
        (0x4100, 3, 10),
        (0x4800, 1, 2),  # process PID
        (0x4800, 22, 300),  # low enough for a feedback that comes once a second
        (0x4800, 23, 10),
    ]:
        line.write(0, index, sub, "H", value)
    line.to_op()
    for _ in range(25):
        pressure = line.inputs(0, "H")[0] // 4  # in 0.1 %: the transmitter shows 100 % at 40 Hz
        line.outputs(0, "3H", 600, 0x0002, pressure)
        run(1)
    assert line.inputs(0, "H")[0] == pytest.approx(2400, abs=5)
    assert speed(sim, 0) == pytest.approx(720, abs=1.5)
    assert "not-modelled" not in sim.ctl("findings")

    assert line.read(0, 0x3300, 0x80, "H") == 0
    assert "0h037F" in sim.ctl("findings")


@pytest.mark.parametrize(
    ("profile", "words", "reference", "status"),
    [(1, [0x0407, 0x040F], -2500, 0x0A07), (2, [0x0478], -0x2000, 0x0B07), (3, [0x0006, 0x0007, 0x007F], -750, 0x0637)],
    ids=["iC Generic", "iC Speed", "CiA 402"],
)
def test_ic7_profiles(start, profile, words, reference, status):
    sim, line, run = start("ic7")
    line.write(0, IC7_PROFILE, 0, "H", profile)
    assert line.read(0, 0xF050, 1, "I") == profile
    line.slaves[0].sdo_write(0xF030, 0, struct.pack("<HI", 1, profile), ca=True)
    line.to_op()
    for word in words:
        line.outputs(0, "Hh", word, reference)
        line.cycles()
    run(2)
    assert line.inputs(0, "Hh") == (status, reference)
    assert speed(sim, 0) == pytest.approx(-750)

    sim.ctl("alarm", 1, "ground-fault", "on")
    line.cycles()
    assert line.inputs(0, "H")[0] & 0x0008
    newest = line.read(0, 0x10F3, 2, "B")
    assert [emergency.error_code for emergency in line.emergencies] == [0x2330]
    assert struct.unpack_from("<I", line.slaves[0].sdo_read(0x10F3, newest))[0] == 0x2330E800


def test_ic7_takes_run_enable_and_quick_stop_from_user_bits(start):
    sim, line, run = start("ic7")
    for number, value in (1301, 1), (103, 12), (4601, 13):
        line.write(0, 0x2000 + number, 0, "H", value)
    line.to_op()
    for word, status, rpm in [
        (0x240F, 0x0203, 0),  # no run enable
        (0x3407, 0x0A03, 0),
        (0x340F, 0x0A07, 750),
        (0x140F, 0x0A22, 0),  # quick stop
        (0x340F, 0x0A03, 0),  # its end is no start
    ]:
        line.outputs(0, "Hh", word, 2500)
        run(2)
        assert (line.inputs(0, "H")[0], speed(sim, 0)) == (status, pytest.approx(rpm, abs=0.1))


@pytest.mark.parametrize("waits", [True, False], ids=["in order", "too early"])
def test_a_plc_precharges_the_afe_and_closes_its_breaker(start, waits):
    sim, line, run = start("ic7-afe")
    for number in 6559, 6560:
        line.write(0, 0x2000 + number, 0, "H", 1)
    line.to_op()
    line.outputs(0, "Hf", 0x0417, 160)
    run(2)
    assert line.inputs(0, "Hf") == (0x0A21, 0)

    sim.ctl("input", 1, "ext-precharge", 1)
    if waits:
        run(4)
        assert line.inputs(0, "Hf") == (0x0A21, pytest.approx(100 * 2**0.5))
    sim.ctl("input", 1, "ext-mcb", 1)
    line.outputs(0, "Hf", 0x040F, 160)
    run(1)
    if waits:
        assert line.inputs(0, "Hf") == (0x0A27, 160)
    else:
        assert (line.inputs(0, "H")[0], line.read(0, 0x1001, 0, "B")) == (0x0A28, 0x03)


def test_afe_trips_when_its_master_stops_and_restarts_after_a_reset(start):
    sim, line, run = start("ic7-afe")
    line.to_op()
    line.outputs(0, "Hf", 0x040F, 155.5)
    run(3)
    assert line.inputs(0, "Hf") == (0x0A27, 155.5)

    line.stop()
    sim.advance(7000)
    assert sim.status()["tripped"]
    line.request(pysoem.SAFEOP_STATE + pysoem.STATE_ACK)
    line.start()
    line.request(pysoem.OP_STATE)
    for word, status in (0x0C87, 0x8A23), (0x040F, 0x0A27):
        line.outputs(0, "Hf", word, 155.5)
        line.cycles()
        assert line.inputs(0, "H")[0] == status


@pytest.mark.parametrize("model", ["sinus-h", "ic7", "ic7-afe"])
def test_every_listed_object_can_be_read(start, model):
    _, line, _ = start(model)
    slave = line.slaves[0]
    read = set()
    for item in slave.od:
        entries = [0] if item.object_code == 7 else [sub for sub, entry in enumerate(item.entries) if entry.bit_length]
        for sub in entries:
            slave.sdo_read(item.index, sub)
            read.add((item.index, sub))
    assert ((0x4700, 94) if model == "sinus-h" else (0x4358, 0)) in read


@pytest.mark.parametrize(
    ("model", "words", "reference", "status"),
    [
        ("sinus-h", [0x0006, 0x007F], 750, 0x0637),
        ("ic7", [0x0478], 0x2000, 0x0B07),
        ("ic7-afe", [0x040F], 160.0, 0x0A27),
    ],
    ids=["sinus-h", "ic7", "ic7-afe"],
)
def test_python_canopen_runs_them_from_their_eds(vfdsim, network, export, model, words, reference, status):
    sim = vfdsim("--can", "slcan:0", "--clock", "manual", f"{model}@5")
    node = network(sim).add_node(5, export("eds", model))
    outputs, inputs = node.rpdo[1], node.tpdo[1]
    outputs.read()
    inputs.read()
    node.nmt.state = "OPERATIONAL"
    for word in words:
        outputs[0].raw, outputs[1].raw = word, reference
        outputs.transmit()
        wait_until(lambda word=word: sim.status()["control_word"] == word, "the control word")
    sim.advance(3000)
    wait_until(lambda: (inputs[0].raw, inputs[1].raw) == (status, reference), "the drive at its reference")
