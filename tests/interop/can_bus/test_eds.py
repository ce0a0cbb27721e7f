"""EDS and DCF files, the vendors' and our own, as nodes under python-canopen; and plant files from the command line."""

import contextlib
import random
import re

import canopen
import pytest
from canopen.objectdictionary import INTEGER_TYPES, ODVariable
from harness import ROOT, CtlError, cli, shared_file

MODELS = [file.stem for file in sorted((ROOT / "eds").glob("*.eds"))]
PLANT = ROOT / "tests/samples/version-1.plant"

# The vendor ID that each file states, and the modes of its 6502h or, where that says nothing, of its targets.
PP, VL, PV, TQ, HM, IP, CSP, CSV, CST = 1, 2, 3, 4, 6, 7, 8, 9, 10
TARGETS = {
    VL: (0x6042, 0x6044),
    PV: (0x60FF, 0x606C),
    CSV: (0x60FF, 0x606C),
    TQ: (0x6071, 0x6074),
    CST: (0x6071, 0x6074),
}
VENDORS = {
    "br_acoposinverter_p84.eds": (0x0200005A, [VL, TQ, CST]),
    "elmo.dcf": (0x9A, [PP, PV, TQ, HM, IP, CSP, CSV, CST]),
    "faulhaber_605.3150.71-A.eds": (0x147, [PP, PV, HM]),
    "faulhaber_mcdc.eds": (0x147, [PP, PV, HM]),
    "kinco_fd.eds": (0x300, [PP, PV, TQ, HM, IP, CSP, CSV, CST]),
    "maxon_epos2.eds": (0xFB, [PP, PV, HM, CSP, CSV]),
    "maxon_epos4.dcf": (0xFB, [PP, PV, HM, CSP, CSV, CST]),
    "python_canopen_sample.eds": (1, []),
    "ros2_cia402_slave.eds": (0x555, [PP, PV, HM, CSP]),
    "systec_iox4_8ai.eds": (63, []),
    "zeroerr_erob.eds": (0x5A65726F, [PP, PV, TQ, CSP, CSV, CST]),
}

# The counts in a revolution and the rpm of one count of speed, unless the guess holds: 65536, and counts a second.
UNITS = {
    "faulhaber_605.3150.71-A.eds": (2048, 1),  # 608Fh
    "faulhaber_mcdc.eds": (2048, 1),
    "kinco_fd.eds": (65536, 5000 / 89478484),  # its top speed in 607Fh is 5000 rpm
    "maxon_epos2.eds": (4 * 500, 1),  # 2210h.1 and 608Ch
    "maxon_epos4.dcf": (3200, 1),  # 3000h.5 and 60A9h
}


def variables(dictionary):
    for item in dictionary.values():
        yield from [item] if isinstance(item, ODVariable) else item.subindices.values()


def read_all(node, is_live):
    """Reads every entry, and compares sizes and defaults with python-canopen's own reading of the file."""
    compared = 0
    for entry in variables(node.object_dictionary):
        if entry.index < 0x1000 or not entry.readable or (entry.index == 0x1003 and entry.subindex):
            continue
        data = node.sdo.upload(entry.index, entry.subindex)
        expected = entry.default if entry.value is None else entry.value
        if entry.data_type in INTEGER_TYPES:
            assert len(data) * 8 == len(entry), entry
            if expected is not None and not is_live(entry):
                assert int.from_bytes(data, "little") == expected % (1 << len(entry)), entry
                compared += 1
    assert compared > 40


def test_no_vendor_file_is_left_out():
    assert {file.name for file in shared_file("data/eds").iterdir()} == set(VENDORS)


@pytest.mark.parametrize("name", VENDORS)
def test_vendor_file_is_a_node(name, vfdsim, network, export):
    file = shared_file(f"data/eds/{name}")
    node_id = 1 if name == "maxon_epos4.dcf" else 5  # the one that its COB-IDs are spelt out for
    sim = vfdsim("--can", "slcan:0", "--clock", "manual", f"{file}@{node_id}")
    # python-canopen cannot load the Faulhaber file, but it can load what we make of it.
    node = network(sim).add_node(node_id, export("eds", file) if "faulhaber" in name else str(file))
    assert node.sdo[0x1018][1].raw == VENDORS[name][0]
    read_all(node, lambda entry: entry.index >= 0x6000 and not entry.writable and entry.subindex == 0)


@pytest.mark.parametrize(("name", "mode"), [(name, mode) for name, (_, modes) in VENDORS.items() for mode in modes])
def test_vendor_axis_moves(name, mode, vfdsim, network, export):
    file = shared_file(f"data/eds/{name}")
    sim = vfdsim("--can", "slcan:0", "--clock", "manual", f"{file}@5")
    sdo = network(sim).add_node(5, export("eds", file)).sdo
    sdo[0x6060].raw = mode
    for control in 0x06, 0x07, 0x0F:
        sdo[0x6040].raw = control
    assert (sdo[0x6041].raw & 0x6F, sdo[0x6061].raw) == (0x27, mode)

    counts, rpm = (1, 1) if mode == VL else UNITS.get(name, (65536, 60 / 65536))
    target, actual = TARGETS.get(mode, (0x607A, 0x6064))
    value = {0x607A: counts // 8, 0x6071: 500}.get(target, round(6 / rpm))
    if mode == HM:
        sdo[0x6098].raw = 23  # the edge of the home switch
        sim.ctl("motor", 1, "home-start", 0.25)
    else:
        (sdo[0x60C1][1] if mode == IP else sdo[target]).raw = value
    sdo[0x6040].raw = 0x7F if mode == VL else 0x1F
    sim.advance(5_000 if target == 0x6071 else 40_000)
    status = sim.status()
    if mode == HM:
        assert sdo[0x6041].raw & 0x3400 == 0x1400
        assert status["position_revolutions"] == pytest.approx(0.25, abs=0.01)
        return
    assert actual not in sdo or sdo[actual].raw == value  # not every file has the torque demand
    if target == 0x607A:
        assert status["position_revolutions"] == pytest.approx(1 / 8, abs=0.001)
    elif target == 0x6071:
        assert status["position_revolutions"] > 0
    else:
        assert status["speed_rpm"] == pytest.approx(6, abs=0.002)


def run_at(sim, object, value):
    for index, word in (object, value), ("0x6040", 0x06), ("0x6040", 0x07), ("0x6040", 0x0F):
        sim.ctl("set", 1, index, word)
    sim.advance(3_000)
    return sim.status()


def test_manufacturers_homing_methods_and_modes(vfdsim, network, export):
    files = [shared_file(f"data/eds/{name}") for name in ("maxon_epos4.dcf", "kinco_fd.eds")]
    sim = vfdsim("--can", "slcan:0", "--clock", "manual", f"{files[0]}@1", f"{files[1]}@2")
    bus = network(sim)
    maxon, kinco = (bus.add_node(n, export("eds", file)).sdo for n, file in enumerate(files, 1))
    for sdo, method in (maxon, 19), (maxon, -5), (maxon, 99), (kinco, 99):
        with pytest.raises(canopen.SdoAbortedError, match="0x0609003"):
            sdo[0x6098].raw = method
    maxon[0x6060].raw, maxon[0x6098].raw, kinco[0x6060].raw = HM, -3, -3
    for control in 0x06, 0x0F, 0x1F:
        maxon[0x6040].raw = kinco[0x6040].raw = control
    assert maxon[0x6041].raw & 0x3400 == 0x1400
    assert kinco[0x6061].raw == -3
    assert "manufacturer-specific mode -3" in sim.ctl("status", 2)


def test_a_maxon_drive_homes_against_a_hard_stop(vfdsim, network, export):
    file = shared_file("data/eds/maxon_epos4.dcf")
    sim = vfdsim("--can", "slcan:0", "--clock", "manual", f"{file}@1")
    sim.ctl("motor", 1, "hard-stop-negative", -3)
    sdo = network(sim).add_node(1, export("eds", file)).sdo
    sdo[0x6060].raw, sdo[0x6098].raw = HM, -4  # "current threshold negative speed"
    for control in 0x06, 0x0F, 0x1F:
        sdo[0x6040].raw = control
    assert sdo[0x6041].raw & 0x3400 == 0
    sim.advance(30000)
    assert (sdo[0x6041].raw & 0x3400, sdo[0x6064].raw, sim.ctl("motor", 1, "position").strip()) == (0x1400, 0, "-3")


def test_epos4_turns_in_rpm_and_takes_options(vfdsim):
    file = shared_file("data/eds/maxon_epos4.dcf")
    sim = vfdsim("--can", "slcan:0", "--clock", "manual", "--set", "0x6060=3", file)
    status = run_at(sim, "0x60FF", 1000)
    assert (status["speed_rpm"], status["units"]["counts_per_revolution"], status["units"]["guessed"]) == (
        1000,
        3200,
        [],
    )

    options = "--option", "counts-per-revolution=4096", "--option", "1:speed-unit=0.1rpm"
    sim = vfdsim("--can", "slcan:0", "--clock", "manual", "--set", "0x6060=3", *options, file)
    status = run_at(sim, "0x60FF", 1000)
    assert (status["speed_rpm"], status["units"]["counts_per_revolution"]) == (100, 4096)


def test_acoposinverter_runs_without_the_ramp_bits(vfdsim):
    sim = vfdsim("--can", "slcan:0", "--clock", "manual", shared_file("data/eds/br_acoposinverter_p84.eds"))
    assert run_at(sim, "0x6042", 500)["speed_rpm"] == 500


@pytest.mark.parametrize("options", [(), ("--option", "speed-unit=rpm")])
def test_faulhaber_homes_in_seconds_and_is_guessed_unless_told(options, vfdsim):
    sim = vfdsim("--can", "slcan:0", "--clock", "manual", *options, shared_file("data/eds/faulhaber_mcdc.eds"))
    assert ("speed_rpm" in run_at(sim, "0x6060", HM)["units"]["guessed"]) == (not options)
    sim.ctl("set", 1, "0x6040", 0x1F)
    sim.ctl("wait", 1, "0x6041", "has", 0x1400, 5000)


def test_kinco_is_silent_under_a_slower_sync_than_its_default(vfdsim, network):
    sim = vfdsim("--can", "slcan:0", "--clock", "manual", f"{shared_file('data/eds/kinco_fd.eds')}@5")
    net = network(sim)
    node = net.add_node(5, canopen.ObjectDictionary())
    for _ in range(10):
        net.sync.transmit()
        assert node.sdo.upload(0x1001, 0) == b"\0"
        sim.advance(10)
    assert (node.sdo.upload(0x1001, 0), node.emcy.log) == (b"\0", [])


def test_lss_master_finds_renumbers_and_stores(vfdsim, network, tmp_path, monkeypatch):
    servo = ROOT / "tests/samples/servo.eds"
    arguments = "--can", "slcan:0", "--clock", "manual", "--state", tmp_path / "nv", f"{servo}@5", f"{servo}@255"
    sim = vfdsim(*arguments)
    net = network(sim)
    witness = net.add_node(5, str(servo))
    send = net.send_message

    def send_and_settle(can_id, data, remote=False):
        """Once a later SDO is answered, an LSS reply has come or never will, so no time-out needs to be sat out."""
        send(can_id, data, remote)
        if can_id == net.lss.LSS_TX_COBID:
            witness.sdo.upload(0x1000, 0)

    monkeypatch.setattr(net, "send_message", send_and_settle)
    monkeypatch.setattr(net.lss, "RESPONSE_TIMEOUT", 0.001)
    address = [0x1234, 78, 0x00010002, 1001]
    assert net.lss.fast_scan() == (True, address)
    assert net.lss.inquire_node_id() == 255
    net.lss.configure_node_id(9)
    net.lss.send_switch_state_global(net.lss.WAITING_STATE)
    assert net.add_node(9, str(servo)).sdo[0x1018][4].raw == 1001
    assert net.lss.fast_scan() == (False, None)

    assert net.lss.send_switch_state_selective(*address)
    net.lss.configure_node_id(10)
    net.lss.configure_bit_timing(2)
    net.lss.store_configuration()
    net.disconnect()
    sim.stop()
    assert network(vfdsim(*arguments)).add_node(10, str(servo)).sdo[0x1018][4].raw == 1001


@pytest.mark.parametrize("name", [name for name, (_, modes) in VENDORS.items() if modes])
def test_vendor_axis_has_no_other_mode(name, vfdsim):
    sim = vfdsim("--can", "slcan:0", "--clock", "manual", f"{shared_file(f'data/eds/{name}')}@5")
    taken = []
    for mode in range(1, 11):
        with contextlib.suppress(CtlError):
            sim.ctl("set", 1, "0x6060", mode)
            taken.append(mode)
    assert taken == VENDORS[name][1]


def test_block_transfers(vfdsim, network, tmp_path):
    file = tmp_path / "block.eds"
    file.write_text("[DeviceInfo]\n[2000]\nParameterName=Data\nDataType=15\nAccessType=rw\n")
    entry = network(vfdsim("--can", "slcan:0", "--clock", "manual", f"{file}@5")).add_node(5, str(file)).sdo[0x2000]
    for size in 1, 7, 8, 7 * 127, 7 * 127 + 1, 4096:
        data = random.Random(size).randbytes(size)
        with entry.open("wb", size=size, block_transfer=True) as stream:
            stream.write(data)
        with entry.open("rb", block_transfer=True) as stream:
            assert stream.read() == data


@pytest.mark.parametrize("model", MODELS)
@pytest.mark.parametrize("kind", ["eds", "dcf"])
def test_export_loads_in_python_canopen(model, kind, export):
    file = export(kind, f"{model}@3")
    dictionary = canopen.import_od(file, 3 if kind == "eds" else None)
    with open(file, encoding="ascii") as text:
        listed = [int(index, 16) for index in re.findall(r"^\d+=0x(\w+)$", text.read(), re.MULTILINE)]
    assert sorted(listed) == [index for index in dictionary if index >= 0x1000]
    assert dictionary.device_information.vendor_number == dictionary[0x1018][1].default != 0
    assert dictionary[0x1014].default == 0x83


@pytest.mark.parametrize("model", MODELS)
def test_export_describes_the_live_node(model, vfdsim, network, export):
    sim = vfdsim("--can", "slcan:0", "--clock", "manual", model)
    node = network(sim).add_node(127, export("eds", model))
    read_all(node, lambda entry: entry.index == 0x1002 or (entry.index >= 0x2000 and not entry.writable))


def test_ctl_takes_the_names_of_a_plant(vfdsim):
    sim = vfdsim("--plant", PLANT, "--set", "conveyor:3-42=99", "ic7@20")

    def ctl(*words):
        return cli("ctl", "--control", sim.control, *words).stdout

    assert (ctl("get", "conveyor", "3-41"), ctl("get", "conveyor", "3-42")) == ("150\n", "99\n")
    assert [sim.status(name)["can"]["node_id"] for name in ("fan11", "io", 6)] == [11, 5, 20]
    assert not sim.status("conveyor")["tripped"]
    ctl("advance", 2000)
    assert sim.status("conveyor")["tripped"]


def test_a_wrong_option_in_a_plant_names_its_line(tmp_path):
    file = tmp_path / "cell.plant"
    file.write_text("[plant]\ncan = slcan:0\nclock = slow\n")
    assert f"{file}:3: " in cli("run", "--control", tmp_path / "control", "--plant", file, status=1).stderr
