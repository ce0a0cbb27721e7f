"""A vendor's I/O module and the encoder profile's objects, under python-canopen."""

import json

import pytest
from harness import shared_file


def outputs(sim):
    terminals = json.loads(sim.ctl("terminals", 1, "--json"))["terminals"]
    return [terminal["value"] for terminal in terminals if terminal["kind"] == "digital output"]


@pytest.mark.parametrize("loss", ["heartbeat", "stop"])
def test_outputs_take_their_error_values(loss, vfdsim, network):
    file = shared_file("data/devices/systec_iox1.eds")
    sim = vfdsim("--can", "slcan:0", "--clock", "manual", f"{file}@5")
    bus = network(sim)
    node = bus.add_node(5, str(file))
    node.sdo[0x1016][1].raw = 0x7F0064
    node.sdo[0x6207][1].raw = 0x80
    node.nmt.state = "OPERATIONAL"
    bus.send_message(0x205, b"\xff")
    bus.send_message(0x77F, b"\x05")
    assert node.sdo[0x6200][1].raw == 0xFF
    assert outputs(sim) == [1] * 8
    if loss == "stop":
        node.nmt.state = "STOPPED"
        node.nmt.state = "PRE-OPERATIONAL"
    else:
        sim.advance(101)
    assert node.sdo[0x6200][1].raw == 0x80
    assert outputs(sim) == [0] * 7 + [1]

    sim.ctl("input", 1, "di10", 1)
    assert node.sdo[0x6000][2].raw == 0x02


@pytest.mark.parametrize("wire", [("position", "2:position"), ("0x6004", "2:position", "gain=4096")])
def test_an_encoder_on_a_shaft(wire, vfdsim, network, export):
    file = shared_file("data/devices/cia406.eds")
    sim = vfdsim("--can", "slcan:0", "--clock", "manual", f"{file}@5", "fc302@6")
    sdo = network(sim).add_node(5, export("eds", file)).sdo
    sim.ctl("wire", 1, *wire)

    def position_at(turns):
        sim.ctl("motor", 2, "position", turns)
        sim.advance(2)
        return sdo[0x6004].raw

    assert sdo[0x6501].raw == 4096
    assert position_at(2) == 8192
    assert position_at(-1) == 2**32 - 4096
    sdo[0x6001].raw, sdo[0x6002].raw, sdo[0x6000].raw = 100, 1000, 4
    assert position_at(-1) == 900
    sdo[0x6003].raw = 10
    assert position_at(-0.5) == 60
    sdo[0x6000].raw = 5
    sdo[0x6003].raw = 10
    assert position_at(0) == 960
