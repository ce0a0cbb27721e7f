"""XDD files and modular EDS files as nodes under python-canopen, in plant files and in lists."""

import canopen
import pytest
from harness import ROOT, cli, shared_file

SAMPLES = ROOT / "tests/samples"


def test_a_vendors_xdd_is_a_node(vfdsim, network, export):
    file = shared_file("data/devices/oresat-gps.xdd")
    sim = vfdsim("--can", "slcan:0", "--clock", "manual", f"{file}@5")
    sdo = network(sim).add_node(5, export("eds", file)).sdo
    assert (sdo[0x1008].raw, sdo[0x1014].raw, len(sdo.upload(0x6002, 1))) == ("OreSat GPS", 0x85, 8)
    with pytest.raises(canopen.SdoAbortedError, match="0x06010002"):
        sdo.download(0x6002, 2, bytes(4))


@pytest.mark.parametrize(("modules", "count"), [("", 6), (":modules=Motor_Modul_1,Motor_Modul_2", 2)])
def test_the_axes_of_an_s120_turn(modules, count, vfdsim, network, export):
    device = f"{shared_file('data/devices/sinamics/SINAMICS_S120.eds')}{modules}"
    sim = vfdsim("--can", "slcan:0", "--clock", "manual", f"{device}@5")
    sdo = network(sim).add_node(5, export("eds", device)).sdo
    assert [sdo[0x1027][n + 1].raw for n in range(sdo[0x1027][0].raw)] == [0x0B + 0x100 * n for n in range(count)]
    for axis in range(count):
        for index, value in (0x6060, 2), (0x6042, 100 * (axis + 1)), (0x6040, 0x06), (0x6040, 0x07), (0x6040, 0x7F):
            sdo[index + 0x800 * axis].raw = value
    sim.advance(10_000)
    assert [sdo[0x6044 + 0x800 * axis].raw for axis in range(count)] == [100 * (n + 1) for n in range(count)]
    with pytest.raises(canopen.SdoAbortedError, match="0x06020000"):
        sdo.upload(0x6041 + 0x800 * count, 0)


def test_a_plant_names_modules_and_an_xdc(vfdsim, network, export, tmp_path):
    plant = tmp_path / "cell.plant"
    plant.write_text(
        f"[device rack]\nmodel = {SAMPLES}/rack.eds\nmodules = DI4, Axis 1\naddress = 3\n"
        f"[device pump]\nmodel = {SAMPLES}/pump.xdc\n"
    )
    bus = network(vfdsim("--can", "slcan:0", "--clock", "manual", "--plant", plant))
    assert bus.add_node(3, export("eds", f"{SAMPLES}/rack.eds:modules=M1,M3")).sdo[0x1027][2].raw == 0x33
    assert bus.add_node(9, export("eds", SAMPLES / "pump.xdd")).sdo[0x2000][2].raw == 95


def test_list_shows_the_modules_and_the_default():
    lines = cli("list", SAMPLES / "rack.eds").stdout.splitlines()
    assert lines[2].split() == ["M2", "0x0022", "R-202", "Gauge"]
    assert lines[-1] == "Without :modules= it has M3,M4."


def test_with_shows_what_is_lost_of_a_file_and_hints_at_other_warnings_on_a_failure(tmp_path):
    file = tmp_path / "rack.eds"
    file.write_text((SAMPLES / "rack.eds").read_text() + "[Vendor]\n")
    said = cli("with", file, "--", "true").stderr
    assert "no modules are named" in said and "[Vendor]" not in said and "--log" not in said
    assert "'--log -' shows them" in cli("with", file, "--", "false", status=1).stderr
    said = cli("with", "--log", "-", file, "--", "false", status=1).stderr
    assert said.count("no modules are named") == said.count("[Vendor]") == 1 and "--log" not in said


@pytest.mark.parametrize(
    ("more", "said"),
    [
        ("<moduleManagement/>", "the modules of an XDD file are not read"),
        ("<CANopenObjectList><CANopenObject/></CANopenObjectList>", "only the first list of objects is read"),
    ],
)
def test_with_says_what_it_leaves_out_of_an_xdd(tmp_path, more, said):
    end = "</ISO15745ProfileContainer>"
    body = f"<ProfileBody><ApplicationLayers>{more}</ApplicationLayers></ProfileBody>"
    text = (SAMPLES / "pump.xdd").read_text().replace(end, f"<ISO15745Profile>{body}</ISO15745Profile>{end}")
    (tmp_path / "pump.xdd").write_text(text)
    assert said in cli("with", tmp_path / "pump.xdd", "--", "true").stderr
