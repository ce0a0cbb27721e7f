"""The example plants under real masters. One that does it right gets no finding."""

import json

import pytest
from harness import ROOT, wait_until

EXAMPLES = ROOT / "docs" / "examples"
START, STOP, COAST, RELAY_1, REVERSE = 0x047C, 0x043C, 0x0474, 0x0800, 0x8000
FULL = 0x4000
READY, RUNNING, AT_REFERENCE, TRIP = 0x0607, 0x0E07, 0x0F07, 0x0008


def findings(sim):
    return [finding["id"] for finding in json.loads(sim.ctl("findings", "--json"))["findings"]]


def position(sim, device):
    return sim.status(device)["position_revolutions"]


def test_the_pump_settles_at_its_pressure(vfdsim, network, export):
    sim = vfdsim("--plant", EXAMPLES / "pump.plant", "--can", "slcan:0", "--clock", "manual")
    bus = network(sim)
    node = bus.add_node(1, export("eds", "fc302"))
    node.tpdo.read()
    node.rpdo.read()
    node.sdo[0x100C].raw, node.sdo[0x100D].raw = 1000, 3
    node.nmt.state = "OPERATIONAL"
    command, feedback = node.rpdo[2], node.tpdo[2]

    def run(control, bar, seconds):
        """Returns the pressure after each second."""
        command[0x6040].raw, command[0x6042].raw = control, round(bar / 10 * FULL)
        command.transmit()
        pressures = []
        for _ in range(seconds):
            bus.send_message(0x701, b"\0", remote=True)
            pressures.append(node.sdo[0x2674].raw / 1000)  # 16-52; the reply also shows that the frames have arrived
            sim.advance(1000)
        return pressures

    def assert_holds(bar, rpm):
        wait_until(lambda: feedback[0x6041].raw == AT_REFERENCE, "the status word")
        wait_until(lambda: abs(feedback[0x6044].raw - bar / 10 * FULL) < 10, "the pressure in TPDO 2")
        assert node.sdo[0x2651].raw == pytest.approx(rpm, abs=2)

    assert max(run(START, 4, 20)) < 4.4
    assert_holds(4, 800)

    sim.ctl("wire", "pump", "54", "speed", "gain=0.004", "lag=2s")  # a tap opens
    assert min(run(START, 4, 25)) < 3.7
    assert_holds(4, 1000)

    assert run(START, 9, 20)[-1] == pytest.approx(6, abs=0.01)  # all that 4-13 allows
    run(START, 3, 25)
    assert_holds(3, 750)
    assert run(STOP, 3, 20)[-1] < 0.01
    assert findings(sim) == []


class Line:
    """A plant on the manual clock, whose master sends a frame every `cycle` ms of it."""

    def __init__(self, sim, master, cycle):
        self.sim, self.master, self.cycle = sim, master, cycle

    def to_op(self):
        self.master.to_op()
        self.master.stop()

    def run(self, milliseconds):
        for _ in range(milliseconds // self.cycle):
            self.master.cycle()
            self.sim.advance(self.cycle)
        assert self.master.cycle() == self.master.soem.expected_wkc


@pytest.fixture
def plant(vfdsim, veth, master):
    def start(name, cycle):
        sim = vfdsim("--plant", EXAMPLES / name, "--ethercat", veth.device, "--clock", "manual")
        return Line(sim, master(watchdog_ms=None), cycle)

    return start


def command(line, control, reference, milliseconds):
    """Returns the hoist's status word and position."""
    line.master.outputs(0, "Hh", control, reference)
    line.run(milliseconds)
    return line.master.inputs(0, "H")[0], position(line.sim, "hoist")


def test_the_hoist_holds_lifts_and_lowers(plant):
    line = plant("hoist.plant", 50)
    line.to_op()
    assert command(line, STOP, 0, 1000) == (READY, 0)

    assert command(line, START, 0, 2000) == (AT_REFERENCE, 0)
    assert line.master.read(0, 0x2656, 0, "h") == 59  # 16-22: the load, less the friction that helps to hold it

    assert command(line, START, FULL // 2, 3000) == (AT_REFERENCE, pytest.approx(750 / 60 * 2.5))
    top = pytest.approx(750 / 60 * 3)
    assert command(line, STOP, FULL // 2, 1200) == (RUNNING, top)
    assert command(line, STOP, FULL // 2, 2000) == (READY, top)
    assert line.master.read(0, 0x264E, 0, "i") == 0  # no current: the brake has the load

    command(line, START | REVERSE, FULL // 2, 3500)  # half a second goes to the release
    assert line.master.read(0, 0x2660, 0, "I") > 300  # 16-32: W into the resistor
    assert command(line, STOP, 0, 2000) == (READY, pytest.approx(0, abs=1e-3))
    assert findings(line.sim) == []


def test_the_hoist_slips_when_the_motor_lets_go_before_the_brake_has_closed(plant):
    line = plant("hoist.plant", 50)
    line.to_op()
    command(line, START, 0, 1000)
    _, slipped = command(line, COAST, 0, 1000)
    assert -1 < slipped < -0.3  # 6 Nm on 0.03 kg m2 for 0.16 s is 0.4 revolutions, and the brake needs some more
    assert command(line, COAST, 0, 1000)[1] == slipped


def test_the_hoist_drops_its_load_when_the_master_opens_the_brake_first(plant):
    line = plant("hoist.plant", 50)
    line.master.write(0, 0x221C, 1, "B", 36)  # relay 1 follows control word bit 11
    line.to_op()
    assert command(line, STOP | RELAY_1, 0, 1000)[1] < -10
    assert line.master.read(0, 0x2679, 0, "i") < -1500  # 16-57
    command(line, STOP, 0, 1000)
    assert line.master.read(0, 0x2679, 0, "i") == 0


def test_the_hoist_trips_and_brakes_under_too_heavy_a_load(plant):
    line = plant("hoist.plant", 50)
    line.sim.ctl("motor", "hoist", "gravity", 162)
    line.to_op()
    assert command(line, START, FULL // 2, 3000)[0] & TRIP
    assert line.master.read(0, 0x269A, 0, "I") == 0x40  # alarm 12
    held = command(line, START, FULL // 2, 1000)[1]
    assert command(line, START, FULL // 2, 1000)[1] == held


class Cell:
    """The cell's axes in profile position mode, whose positions are thousandths of a revolution."""

    INPUTS, OUTPUTS, X, Z = 1, 2, 3, 4
    ENABLE, BRAKE = 0x01, 0x02
    X_POSITIVE, Z_NEGATIVE, NO_FAULTS = 0x02, 0x04, 0x30

    def __init__(self, line):
        self.line, self.master = line, line.master
        for axis in self.X, self.Z:
            self.master.remap(axis, 0x1600, [0x60400010, 0x607A0020])
            self.master.remap(axis, 0x1A00, [0x60410010, 0x60640020])
            self.master.write(axis, 0x6060, 0, "b", 1)
            self.master.write(axis, 0x6081, 0, "I", 20000)
        line.to_op()

    def switch(self, outputs, milliseconds=100):
        """Returns the inputs."""
        self.master.outputs(self.OUTPUTS, "B", outputs)
        self.line.run(milliseconds)
        return self.master.inputs(self.INPUTS, "B")[0]

    def command(self, *controls, x=0, z=0, milliseconds=20):
        """Returns the positions."""
        for control in controls:
            self.master.outputs(self.X, "Hi", control, x)
            self.master.outputs(self.Z, "Hi", control, z)
            self.line.run(milliseconds)
        return tuple(self.master.inputs(axis, "Hi")[1] for axis in (self.X, self.Z))


def test_the_cell_moves_onto_its_switches_and_parks_on_the_brake(plant):
    cell = Cell(plant("cell.plant", 20))
    assert [slave.name for slave in cell.master.slaves[:3]] == ["Coupler", "DI8", "DO8"]
    assert cell.switch(cell.ENABLE) == cell.NO_FAULTS
    cell.command(0x06, 0x07, 0x0F)
    cell.switch(cell.ENABLE | cell.BRAKE)

    assert cell.command(0x1F, 0x0F, x=21000, z=-6000, milliseconds=2000) == (21000, -6000)
    assert cell.switch(cell.ENABLE | cell.BRAKE) == cell.NO_FAULTS | cell.X_POSITIVE | cell.Z_NEGATIVE
    assert cell.command(0x1F, 0x0F, x=10000, z=1000, milliseconds=2000) == (10000, 1000)

    assert cell.switch(cell.ENABLE) == cell.NO_FAULTS
    assert cell.command(0x07, 0x06, milliseconds=500) == (10000, 1000)
    found = json.loads(cell.line.sim.ctl("findings", "--json"))["findings"]
    assert [(finding["id"], finding["kind"]) for finding in found] == [("limit-switch", "risk")] * 2


def test_the_vertical_axis_falls_when_its_brake_opens_first(plant):
    cell = Cell(plant("cell.plant", 20))
    assert cell.switch(cell.BRAKE, 600) & cell.Z_NEGATIVE
