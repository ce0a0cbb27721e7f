"""Beckhoff's terminals of profile 5001, under pysoem."""

from harness import shared_file

TOGGLE = 0x8000


def test_an_analog_input_with_scale_limit_and_toggle(vfdsim, veth, master):
    file = shared_file("data/ethercat/esi/beckhoff-el30xx.xml")
    sim = vfdsim("--ethercat", veth.device, "--clock", "manual", f"{file}:EL3062")
    line = master(watchdog_ms=None)
    for sub, layout, value in (0x01, "B", 1), (0x11, "h", 100), (0x12, "i", 32768), (0x07, "B", 1), (0x13, "h", 5000):
        line.write(0, 0x8000, sub, layout, value)
    line.to_op()
    line.stop()
    sim.ctl("set", 1, "0x6000.17", 16000)
    sim.ctl("set", 1, "0x6010.17", 16000)
    line.cycles(2)
    status, value, second_status, second_value = line.inputs(0, "HhHh")
    assert (status & ~TOGGLE, value, second_status & ~TOGGLE, second_value) == (2 << 2, 8100, 0, 16000)
    line.cycles(1)
    assert line.inputs(0, "H2xH2x") == (status ^ TOGGLE, second_status ^ TOGGLE)

    sim.ctl("input", 1, "broken2", 1)
    line.cycles(2)
    status, value = line.inputs(0, "4xHh")
    assert (status & ~TOGGLE, value) == (0x4041, 0)
    assert "not-modelled" not in sim.ctl("findings")


def test_the_counter_of_a_motor_terminal_follows_a_shaft(vfdsim, veth, master):
    """Its default PDOs carry 16 of the counter's 32 bits."""
    file = shared_file("data/ethercat/esi/beckhoff-el7xxx.xml")
    sim = vfdsim("--ethercat", veth.device, "--clock", "manual", f"{file}:EL7041", "fc302")
    line = master(watchdog_ms=None)
    line.to_op()
    line.stop()
    sim.ctl("wire", 1, "0x6000.17", "2:position", "gain=1000")

    def inputs_at(turns):
        sim.ctl("motor", 2, "position", turns)
        sim.advance(2)
        line.cycles(3)
        status, counter, latch = line.inputs(0, "HHH2x")
        return status & 0x1F, counter, latch

    assert inputs_at(-0.5) == (0x08, 65036, 0)
    assert inputs_at(0.1) == (0x10, 100, 0)
    line.outputs(0, "HH4x", 0x06, 30000)
    assert inputs_at(0.1) == (0x04, 30000, 0)
    assert inputs_at(0) == (0x04, 29900, 0)
    sim.ctl("input", 1, "0x6000.13", 1)
    assert inputs_at(1) == (0x06, 30900, 29900)
    assert "the motor" in sim.ctl("findings")
