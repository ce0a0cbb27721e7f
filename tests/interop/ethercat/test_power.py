"""A coupler powers the terminals on its E-bus, with Beckhoff's files and under pysoem."""

from harness import shared_file

INIT, OP = "init", "operational"


def test_terminals_follow_their_coupler(vfdsim, veth, master):
    devices = "EK1100", "EL1008", "EL2008", "EK1100", "EL2008", "fc302"
    sim = vfdsim(
        "--ethercat", veth.device, "--clock", "manual", "--esi-path", shared_file("data/ethercat/esi"), *devices
    )
    line = master(watchdog_ms=None)
    line.to_op()
    line.stop()
    line.outputs(2, "B", 0x01)
    line.cycles(3)
    assert sim.get(3, "Channel 1") == 1

    def states():
        ports = [sim.status(number)["ethercat"] for number in range(1, len(devices) + 1)]
        return ["off" if "no power" in port["faults"] else port["state"] for port in ports]

    sim.ctl("power-cycle", 1)
    assert (states(), sim.get(3, "Channel 1")) == ([INIT, INIT, INIT, OP, OP, OP], 0)

    sim.ctl("power", 4, "off")
    assert (states()[3:], line.soem.config_init()) == (["off", "off", OP], 3)
    sim.ctl("power", 5, "on")
    sim.ctl("power", 2, "off")
    assert ([state == "off" for state in states()], line.soem.config_init()) == (
        [False, True, False, True, True, False],
        1,
    )
    sim.ctl("power-cycle", 1)
    assert states()[:3] == [INIT, "off", INIT]

    sim.ctl("power", 2, "on")
    sim.ctl("power", 4, "on")
    assert "off" not in states() and line.soem.config_init() == len(devices)
