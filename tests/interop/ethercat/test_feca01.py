"""The FECA-01 under pysoem and python-canopen. Positions are thousandths of a revolution, and 10000 is 600 rpm."""

import json
import math
import random

import pysoem
import pytest
from canopen.profiles.p402 import BaseNode402
from harness.waiting import wait_until

STATE, OPERATION_ENABLED = 0x006F, 0x0027
REACHED, BIT_12, BIT_13 = 0x0400, 0x1000, 0x2000


class Axis:
    """One feca01 on the manual clock, with every target and actual value of CiA 402 in its PDOs."""

    OUTPUTS = {"control": "H", "mode": "b", "vl": "h", "position": "i", "velocity": "i", "torque": "h", "point": "i"}
    INPUTS = {"status": "H", "mode": "b", "vl": "h", "position": "i", "velocity": "i", "torque": "h"}

    def __init__(self, sim, line):
        self.sim, self.line = sim, line
        self.outputs = dict.fromkeys(self.OUTPUTS, 0)
        line.remap(0, 0x1600, [0x60400010, 0x60600008, 0x60420010, 0x607A0020, 0x60FF0020, 0x60710010, 0x60C10120])
        line.remap(0, 0x1A00, [0x60410010, 0x60610008, 0x60440010, 0x60640020, 0x606C0020, 0x60770010])

    def send(self, milliseconds=0, **outputs):
        """Sends the outputs, lets time pass, and returns the inputs."""
        self.outputs.update(outputs)
        values = exchange(self.sim, self.line, "".join(self.OUTPUTS.values()), self.outputs.values(), milliseconds)
        return dict(zip(self.INPUTS, values("".join(self.INPUTS.values())), strict=True))

    def enable(self, mode, milliseconds=0):
        for control in (0x06, 0x07, 0x0F):
            inputs = self.send(milliseconds, control=control, mode=mode)
        assert (inputs["status"] & STATE, inputs["mode"]) == (OPERATION_ENABLED, mode)


def exchange(sim, line, layout, values, milliseconds):
    line.outputs(0, layout, *values)
    assert line.cycle() == 3
    sim.advance(milliseconds)
    assert line.cycle() == 3
    return lambda inputs: line.inputs(0, inputs)


@pytest.fixture
def bench(vfdsim, veth, master):
    sim = vfdsim("--ethercat", veth.device, "--clock", "manual", "feca01")
    return sim, master()


def to_op(line):
    line.to_op()
    line.stop()


def test_pysoem_runs_all_nine_modes(bench):
    sim, line = bench
    assert (line.slaves[0].man, line.slaves[0].id) == (0xB7, 0x20B)
    axis = Axis(sim, line)
    to_op(line)

    axis.enable(2)
    assert axis.send(1000, control=0x7F, vl=-900)["vl"] == -500
    assert axis.send(1000, vl=0)["vl"] == 0

    axis.enable(3)
    inputs = axis.send(1000, velocity=10000)
    assert (inputs["velocity"], inputs["vl"], inputs["status"] & REACHED) == (10000, 600, REACHED)
    assert axis.send(1000, velocity=0)["status"] & BIT_12

    axis.enable(6)
    line.write(0, 0x6098, 0, "b", 4)
    inputs = axis.send(5000, control=0x1F)
    assert (inputs["status"] & (REACHED | BIT_12 | BIT_13), inputs["position"]) == (REACHED | BIT_12, 0)
    assert sim.status()["position_revolutions"] == pytest.approx(2.5)

    axis.enable(1)
    assert axis.send(control=0x1F, position=3000)["status"] & BIT_12
    axis.send(1000, control=0x0F)
    assert axis.send(1000, control=0x5F, position=-1000)["position"] == 2000

    for mode, target, start in ((8, "position", 2000), (7, "point", 2100)):
        axis.outputs[target] = start
        axis.enable(mode)
        for step in range(1, 101):
            inputs = axis.send(1, control=0x1F, **{target: start + step})
        assert (inputs["position"], inputs["velocity"], inputs["status"] & BIT_12) == (start + 100, 1000, BIT_12)
        axis.send(100)

    axis.enable(9)
    for step in range(1, 51):
        assert axis.send(1, velocity=100 * step)["velocity"] == 100 * step
    axis.send(1000, velocity=0)

    sim.ctl("motor", 1, "inertia", 1)
    axis.enable(4)
    assert axis.send(20, torque=500)["torque"] == 200  # 6087h is 1000 % a second
    axis.send(1000, torque=0)
    axis.enable(10)
    inputs = axis.send(1000, torque=-500)
    assert inputs["torque"] == -500
    assert inputs["velocity"] < 0


@pytest.mark.parametrize(
    ("profile", "words", "layout", "start", "reference", "status"),
    [
        pytest.param(1, 0x2101, "Hh", (0x0476, 0x047F), -10000, 0x1337, id="ABB Drives"),
        pytest.param(2, 0x2001, "Hh", (0x0001, 0x0002), -7500, 0x0C8F, id="Transparent 16"),
        pytest.param(3, 0x2001, "Ii", (0x0001, 0x0002), -750000, 0x0C8F, id="Transparent 32"),
    ],
)
def test_pysoem_runs_the_abb_profiles(bench, profile, words, layout, start, reference, status):
    sim, line = bench
    line.write(0, 0x4033, 2, "H", profile)
    line.write(0, 0x4033, 27, "H", 1)
    bits = 16 if layout == "Hh" else 32
    for assignment, pdo, first in ((0x1C12, 0x1614, words), (0x1C13, 0x1A14, words + 3)):
        line.remap(0, pdo, [index << 16 | bits for index in (first, first + 1)])
        line.remap(0, assignment, [pdo])
    to_op(line)

    for control in start:
        inputs = exchange(sim, line, layout, (control, reference), 1000)
    assert inputs(layout) == (status, reference)
    assert sim.status()["speed_rpm"] == -750
    assert exchange(sim, line, layout, (start[0], reference), 1000)(layout)[1] == 0


def test_pysoem_commissions_the_other_hosts(vfdsim, veth, master):
    """The manual's quick start-up with PDO 6, and its parameter 30.19: the ACS355 outlasts a lost master that long."""
    sim = vfdsim("--ethercat", veth.device, "--clock", "manual", "acsm1-speed", "acs850", "acs355")
    line = master()
    assert [slave.id for slave in line.slaves[:2]] == [0x20A, 0x21C]
    for place in range(3):
        with pytest.raises(pysoem.SdoError):
            line.write(place, 0x6060, 0, "b", 8)
        for parameter, value in ((2, 0), (4, 1), (5, 32), (6, 32), (27, 1)):
            line.write(place, 0x4033, parameter, "H", value)
    line.write(2, 0x401E, 0x13, "H", 20)
    to_op(line)

    for control, milliseconds in ((0x06, 0), (0x7F, 1500), (0x7F, 0)):
        for place in range(3):
            line.outputs(place, "Hh", control, 750)
        assert line.cycle() == 9
        sim.advance(milliseconds)
    assert [line.inputs(place, "Hh") for place in range(3)] == [(0x0637, 750)] * 3

    line.request(pysoem.PREOP_STATE)
    sim.advance(1990)
    assert [line.read(place, 0x603F, 0, "H") for place in range(3)] == [0x7510, 0x7510, 0]
    assert line.read(2, 0x4001, 2, "H") == 750
    sim.advance(20)
    assert sim.get(3, "0x603F") == 0x7510


def test_pysoem_sets_up_distributed_clocks_and_csp_follows_sync0(vfdsim, veth, master):
    sim = vfdsim("--ethercat", veth.device, "--clock", "manual", "feca01", "feca01")
    line = master()
    line.remap(0, 0x1C12, [0x1602])
    line.write(0, 0x6060, 0, "b", 8)
    line.to_safeop(distributed_clocks=True)
    delays = [int.from_bytes(slave._fprd(0x0928, 4), "little") for slave in line.slaves]
    assert delays[0] == 0
    assert 100 < delays[1] < 2000  # ns
    for slave in line.slaves:
        slave.dc_sync(True, 4_000_000)
    line.start()
    line.request(pysoem.OP_STATE)
    line.stop()
    sim.advance(110)  # SOEM puts the first pulse 100 ms ahead
    assert line.read(0, 0x1C32, 1, "H") == 2
    assert line.read(0, 0x1C32, 2, "I") == 4_000_000

    line.outputs(0, "H", 0x06)
    line.cycle()
    assert sim.status()["state"] == "Switch on disabled", "outputs wait for SYNC0"
    for control in (0x06, 0x0F):
        line.outputs(0, "H", control)
        line.cycle()
        sim.advance(4)
    for step in range(1, 21):
        line.outputs(0, "Hi", 0x0F, 4 * step)
        assert line.cycle() == 6
        sim.advance(4)
    assert sim.status()["speed_rpm"] == pytest.approx(60)
    assert 72 <= sim.get(1, "0x6064") <= 80


def findings(sim):
    return {finding["id"] for finding in json.loads(sim.ctl("findings", "--json"))["findings"]}


def test_a_jittering_pysoem_master_gets_the_torque_of_its_path(bench):
    """At 4 ms, with gaps of 2 to 6 ms and lost frames. The default machine needs 1 %, and 1 % for each 2.5 rev/s2."""
    sim, line = bench
    axis = Axis(sim, line)
    line.write(0, 0x60C2, 1, "B", 4)
    to_op(line)
    axis.enable(8, 4)
    dice, now, misses = random.Random(8), 0, []
    for cycle in range(1, 250):
        if cycle % 41 == 0:
            continue
        arrival = 4 * cycle + dice.randint(-1, 1)
        sim.advance(arrival - now)
        now, angle = arrival, math.pi * cycle / 250
        axis.outputs["position"] = round(5000 * (1 - math.cos(angle)))
        line.outputs(0, "".join(axis.OUTPUTS.values()), *axis.outputs.values())
        assert line.cycle() == 3
        torque = line.inputs(0, "".join(axis.INPUTS.values()))[-1] / 10
        if cycle > 25:
            misses.append(abs(torque - 1 - 5 * math.pi**2 * math.cos(angle) / 2.5))
    assert max(misses) < 4  # of 20 %, and mostly the lag
    assert axis.send(4)["position"] == axis.outputs["position"]
    assert not findings(sim)


def test_python_canopen_homes_and_positions(vfdsim, network, export):
    sim = vfdsim("--can", "slcan:0", "--clock", "x10", "feca01@5")
    node = network(sim).add_node(BaseNode402(5, export("eds", "feca01")))
    node.nmt.state = "PRE-OPERATIONAL"
    # BaseNode402 takes each object from the first PDO that has it, and expects the TPDO to come regularly.
    node.sdo[0x1400][1].raw = 0x80000205
    node.sdo[0x1800][1].raw = 0x80000185
    node.sdo[0x1801][5].raw = 100
    node.setup_402_state_machine()
    node.nmt.state = "OPERATIONAL"
    node.sdo[0x6098].raw = 1  # the first index pulse above the negative limit switch
    node.sdo[0x607C].raw = 250
    assert node.homing()
    assert node.sdo[0x6064].raw == 250
    assert sim.status()["position_revolutions"] == pytest.approx(-9.5)

    node.op_mode = "PROFILED POSITION"
    for control, target, position in ((0x1F, 5250, 5250), (0x5F, -1000, 4250)):
        node.controlword = 0x0F
        wait_until(lambda: not node.statusword & BIT_12, "room for a set-point")
        node.sdo[0x607A].raw = target
        node.controlword = control
        wait_until(lambda: node.statusword & (BIT_12 | REACHED) == BIT_12 | REACHED, "the target")
        assert node.sdo[0x6064].raw == position
    assert sim.status()["position_revolutions"] == pytest.approx(-5.5)

    sim.ctl("alarm", 1, "0x2310", "on")
    sim.ctl("alarm", 1, "0x2310", "off")
    wait_until(node.is_faulted, "the fault")
    node.reset_from_fault()
    assert node.state == "OPERATION ENABLED"
    node.state = "SWITCH ON DISABLED"
    assert findings(sim) <= {"no-supervision"}
