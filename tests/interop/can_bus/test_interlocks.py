"""Mains, limit switches, feedback and power on devices from the vendors' files."""

import json

import pytest
from harness import shared_file

EPOS4 = "data/eds/maxon_epos4.dcf"
DRIVES = [EPOS4, "data/eds/elmo.dcf", "data/ethercat/esi/delta-asda-a2.xml", "data/ethercat/esi/inovance-sv660.xml"]
COUNTS = 3200
STATE, ENABLED, DISABLED, FAULT, AT_LIMIT, HOMED = 0x6F, 0x27, 0x40, 0x08, 0x0800, 0x1000


@pytest.fixture
def drive(vfdsim):
    def start(file, *options):
        bus = ("--ethercat", "udp:0") if file.endswith(".xml") else ("--can", "slcan:0")
        words = [word for option in (f"counts-per-revolution={COUNTS}", *options) for word in ("--option", option)]
        return vfdsim(*bus, "--clock", "manual", *words, shared_file(file))

    return start


def enable(sim, mode):
    sim.ctl("set", 1, "0x6060", mode)
    for word in 0x00, 0x80, 0x06, 0x07, 0x0F:
        sim.ctl("set", 1, "0x6040", word)


def start_and_wait(sim):
    for word in 0x1F, 0x0F:
        sim.ctl("set", 1, "0x6040", word)
        sim.advance(30000)


def move_to(sim, revolutions):
    enable(sim, 1)
    sim.ctl("set", 1, "0x607A", revolutions * COUNTS)
    start_and_wait(sim)
    return sim.status()["position_revolutions"]


def findings(sim):
    return {(found["id"], found["kind"]) for found in json.loads(sim.ctl("findings", "--json"))["findings"]}


@pytest.mark.parametrize("file", DRIVES)
def test_dead_mains_and_safe_torque_off(drive, file):
    sim = drive(file)
    enable(sim, 3)
    sim.advance(100)
    assert sim.status()["current_a"] > 0
    sim.ctl("motor", 1, "mains-voltage", 0)
    status = sim.status()
    assert (status["state"], status["current_a"], status["alarms"][0]["code"]) == ("Fault", 0, "0x3220")
    sim.ctl("motor", 1, "mains-voltage", 400)
    enable(sim, 3)
    assert sim.get(1, "0x6041") & STATE == ENABLED
    sim.ctl("input", 1, "sto", 0)
    assert (sim.get(1, "0x6041") & STATE, sim.status()["current_a"]) == (DISABLED, 0)


@pytest.mark.parametrize(
    "reaction, position, status",
    [("report", 20, ENABLED), ("stop", 0, ENABLED | AT_LIMIT), ("fault", 0, FAULT | AT_LIMIT)],
)
def test_a_move_towards_a_forced_limit_switch(drive, reaction, position, status):
    sim = drive(EPOS4, f"limit-switches={reaction}")
    sim.ctl("input", 1, "positive-limit", 1)
    assert move_to(sim, 20) == pytest.approx(position)
    assert sim.get(1, "0x6041") & (STATE | AT_LIMIT) == status
    assert (("limit-switch", "mistake") in findings(sim)) == (reaction == "report")
    assert move_to(sim, -2) == pytest.approx(-2)


@pytest.mark.parametrize("feedback, counts, homed", [("absolute", 2 * COUNTS, HOMED), ("incremental", 0, 0)])
def test_the_position_after_a_power_cycle(drive, feedback, counts, homed):
    sim = drive(EPOS4, f"feedback={feedback}")
    move_to(sim, 3)
    sim.ctl("set", 1, "0x6098", 37)
    enable(sim, 6)
    start_and_wait(sim)
    sim.ctl("set", 1, "0x1010.1", "0x65766173")
    assert move_to(sim, 2) == pytest.approx(5)
    sim.ctl("power-cycle", 1)
    sim.ctl("set", 1, "0x6060", 6)
    assert (sim.get(1, "0x6064"), sim.get(1, "0x6041") & HOMED) == (counts, homed)


def test_the_outputs_of_an_io_module_are_off_without_power(vfdsim):
    sim = vfdsim("--can", "slcan:0", "--clock", "manual", f"{shared_file('data/devices/systec_iox1.eds')}@1", "fc302@2")
    sim.ctl("wire", 2, "18", "1:do1")
    sim.ctl("wire", 2, "19", "1:0x6200.1:1")

    def inputs():
        sim.advance(5)
        return [terminal["value"] for terminal in json.loads(sim.ctl("terminals", 2, "--json"))["terminals"][:2]]

    sim.ctl("set", 1, "0x6200.1", 0xFF)
    assert inputs() == [1, 1]
    for switch in "off", "on":
        sim.ctl("power", 1, switch)
        assert inputs() == [0, 0]
