"""What a pysoem program does beyond starting up once: restarts, recovery, aliases, long lines and the real clock."""

import struct
import time

import pysoem
from harness import wait_until

LINE = ["fc302", "feca01", "sinus-h", "ic7", "ic7-afe"]


def test_a_program_that_starts_again_meets_no_old_emergency(vfdsim, veth, master):
    sim = vfdsim("--ethercat", veth.device, "--clock", "manual", *LINE)
    line = master()
    for silence in 0, 8000:
        line.to_op()
        line.stop()
        sim.advance(silence)
        line.scan()
    line.to_op()  # config_map() raises if an emergency comes during it
    assert (line.wkc, line.emergencies) == (15, [])
    assert sim.status(5)["tripped"]


def test_every_state_can_be_left_and_reached_again_and_a_lost_device_recovered(vfdsim, veth, master):
    sim = vfdsim("--ethercat", veth.device, "--clock", "manual", *LINE)
    line = master()
    line.to_op()
    for state in 2, 4, 8, 1, 2, 4, 8:
        line.request(state)
    line.stop()
    sim.ctl("power-cycle", 2)
    assert [state for state, _ in line.states()] == [8, 0, 8, 8, 8]
    assert line.slaves[1].recover(pysoem.settings.timeouts.safe)
    assert line.slaves[1].reconfig(pysoem.settings.timeouts.safe) == pysoem.SAFEOP_STATE
    line.request(pysoem.OP_STATE)
    assert line.cycle() == 15


def test_an_alias_in_the_eeprom_holds_after_a_power_cycle(vfdsim, veth, master):
    sim = vfdsim("--ethercat", veth.device, "--clock", "manual", *LINE)
    line = master()
    for number, slave in enumerate(line.slaves, 1):
        slave.eeprom_write(4, struct.pack("<H", 100 + number))
        checksum = 0xFF
        for byte in b"".join(slave.eeprom_read(word) for word in (0, 2, 4, 6))[:14]:
            checksum ^= byte
            for _ in range(8):
                checksum = (checksum << 1 ^ 7 * (checksum >> 7)) & 0xFF
        slave.eeprom_write(7, struct.pack("<H", checksum))
        sim.ctl("power-cycle", number)
    line.scan()
    assert [sim.status(number)["ethercat"]["alias"] for number in range(1, 6)] == [101, 102, 103, 104, 105]


def test_a_line_whose_image_needs_several_frames(vfdsim, veth, master):
    vfdsim("--ethercat", veth.device, "--clock", "manual", *["feca01", "ic7-afe", "ic7-afe"] * 66)
    line = master()
    line.to_op(distributed_clocks=True)
    assert sum(len(slave.output) + len(slave.input) for slave in line.slaves) > 1486
    assert line.wkc == 3 * 198
    assert line.inputs(195, "H")[0] & 0x6F == 0x40


def test_csp_follows_sync0_on_the_real_clock(vfdsim, veth, master):
    """The axis is sampled at pulses, where it stands exactly on a target, whenever frames and steps come."""
    period, stride = 0.06, 100  # so long that a missed cycle is not taken for a slower master
    sim = vfdsim("--ethercat", veth.device, "feca01", "feca01")
    line = master()
    for position in 0, 1:
        line.remap(position, 0x1C12, [0x1602])
        line.remap(position, 0x1C13, [0x1A02])
        line.write(position, 0x6060, 0, "b", 8)
    line.to_safeop(distributed_clocks=True)
    for slave in line.slaves:
        slave.dc_sync(True, round(period * 1e9))
    line.start()
    line.request(pysoem.OP_STATE)
    for control, status in (0x06, 0x21), (0x0F, 0x27):
        line.outputs(1, "H", control)
        wait_until(lambda status=status: line.inputs(1, "H")[0] & 0x6F == status, "the next state")
    line.stop()

    positions = []
    for target in range(stride, 21 * stride, stride):
        line.outputs(1, "Hi", 0x0F, target)
        assert line.cycle() == 6
        positions.append(line.inputs(1, "Hi")[1])
        time.sleep(period * (1.5 - line.soem.dc_time / 1e9 / period % 1))  # to the middle of the next cycle
    assert positions[-1] > 0
    assert {position % stride for position in positions} == {0}
    wait_until(lambda: sim.get(2, "0x6064") == 20 * stride, "the last target")
    assert not sim.status(2)["tripped"]
