"""The FC 302 against a real drive's values, Danfoss's own ESI, and the start of LinuxCNC's driver."""

import csv
import json
import re
import struct
from decimal import Decimal
from xml.etree import ElementTree

import pysoem
import pytest
from harness import ROOT, shared_file

# The real drive has 3 kW.
BY_SIZE = {f"1-{n}" for n in (20, 21, 24, 30, 31, 33, 34, 35, 36, 69)} | {"2-11", "2-12", "2-20", "4-51", "30-81"}
NOT_MAPPABLE = 0x06040041


@pytest.fixture
def drive(vfdsim, veth):
    return vfdsim("--ethercat", veth.device, "--clock", "manual", "fc302")


def number(text):
    return int(text.replace("#x", "0x"), 0)


def parameters(sim):
    return json.loads(sim.ctl("parameters", 1, "--json"))["parameters"]


def danfoss(name):
    return ElementTree.parse(shared_file(f"data/ethercat/esi/Danfoss/{name}"))


def run_until(sim, line, status):
    for _ in range(100):
        line.cycles()
        if line.inputs(0, "H") == (status,):
            return
        sim.advance(50)
    pytest.fail(f"status {line.inputs(0, 'H')[0]:04X}h, not {status:04X}h")


def test_defaults_are_those_of_a_real_drive(drive):
    with shared_file("data/fc302-real-values.tsv").open() as file:
        rows = [row for row in csv.DictReader(file, delimiter="\t") if row["parameter"] not in BY_SIZE]
    compared, different = set(), set()
    ours = {each["label"]: each for each in parameters(drive)}
    for row in rows:
        name, real = row["parameter"], row["setup4"]  # which its owner has left alone
        entry = ours.get(f"{name}[{row['element']}]" if row["element"] else name)
        if not entry or not entry["writable"]:
            continue
        compared.add(name)
        if entry["type"].startswith("string"):
            same = entry["value"] == real
        else:
            same = Decimal(int(entry["value"], 0)).scaleb(entry["exponent"]) == Decimal(real)
        if not same:
            different.add(name)
    print(f"{len(compared) - len(different)} of {len(compared)} defaults are the same; not {sorted(different)}")
    assert len(compared) > 450
    assert len(different) <= 0.05 * len(compared), sorted(different)


def test_the_page_names_exactly_the_settings_that_are_only_stored(vfdsim):
    def place(label):
        group, rest = re.match(r"(\d+)-(\d+)", label).groups()
        return int(group), int(rest)

    section = (ROOT / "docs/devices/fc302.md").read_text().split("### Only stored")[1].split("\n## ")[0]
    rows = "\n".join(line for line in section.splitlines() if line.startswith("|"))
    runs = [(place(a), place(b or a)) for a, b in re.findall(r"(\d+-\d\d)(?: to (\d+-\d\d))?", rows)]
    settings = {}
    for entry in parameters(vfdsim("--can", "slcan:0", "fc302@1")):
        if entry["label"] and entry["writable"]:
            settings.setdefault(place(entry["label"]), []).append(entry["only_stored"])
    named = {each for each in settings if any(first <= each <= last for first, last in runs)}
    assert named == {each for each, elements in settings.items() if all(elements)}


def test_objects_map_as_danfosss_esi_says(drive, master):
    line = master()
    line.write(0, 0x1616, 0, "B", 0)
    line.write(0, 0x1A16, 0, "B", 0)
    tried = 0
    for item in danfoss("dict_all_objects.xml").iter("Object"):
        index, directions = number(item.findtext("Index")), item.findtext("Flags/PdoMapping", "").upper()
        if 0x2C80 <= index < 0x6000:  # the parameters of options that are not fitted
            continue
        for direction in directions:
            line.write(0, 0x1616 if direction == "R" else 0x1A16, 1, "I", index << 16 | 16)
            tried += 1
        if directions == "T":
            with pytest.raises(pysoem.SdoError) as refusal:
                line.write(0, 0x1616, 1, "I", index << 16 | 16)
            assert refusal.value.abort_code == NOT_MAPPABLE
    assert tried > 90


@pytest.mark.parametrize("order", [(1, 2, 1), (2, 1)])
def test_a_project_from_danfosss_esi_starts_with_either_module(drive, master, order):
    """As TwinCAT does: the mappings, the assignments, the module list, and then the module's own commands."""
    modules = {number(each.find("Type").get("ModuleIdent")): each for each in danfoss("Modules.xml").iter("Module")}
    line = master()
    for ident in order:
        line.scan()
        slave = line.slaves[0]
        for assignment, pdo in (0x1C12, modules[ident].find("RxPdo")), (0x1C13, modules[ident].find("TxPdo")):
            index = number(pdo.findtext("Index"))
            entries = [number(e.findtext("Index")) << 16 | number(e.findtext("BitLen")) for e in pdo.iter("Entry")]
            slave.sdo_write(index, 0, struct.pack(f"<H{len(entries)}I", len(entries), *entries), ca=True)
            slave.sdo_write(assignment, 0, struct.pack("<HH", 1, index), ca=True)
        slave.sdo_write(0xF030, 0, struct.pack("<HI", 1, ident), ca=True)
        for command in modules[ident].iter("InitCmd"):
            index, sub = number(command.findtext("Index")), number(command.findtext("SubIndex"))
            slave.sdo_write(index, sub, bytes.fromhex(command.findtext("Data")))
        line.to_op()
        steps = {1: [(0x047C, 0x2000, 0x0F07)], 2: [(0x0006, 0, 0x0231), (0x007F, 750, 0x4637)]}
        for control, reference, status in steps[ident]:
            line.outputs(0, "Hh", control, reference)
            run_until(drive, line, status)
        assert drive.get(1, "16-17") == 750


def test_linuxcncs_driver_starts_a_spindle(drive, master):
    line = master()
    line.remap(0, 0x1616, [0x60400010, 0x60420010])
    inputs = 0x6041, 0x6044, 0x2651, 0x2679, 0x264A, 0x2650, 0x2655, 0x2661, 0x265E, 0x2667
    line.remap(0, 0x1A16, [index << 16 | 16 for index in inputs])
    line.remap(0, 0x1C12, [0x1616])
    line.remap(0, 0x1C13, [0x1A16])
    line.write(0, 0x232A, 0, "H", 7)
    line.to_op()
    line.outputs(0, "Hh", 0x0006, 0)
    run_until(drive, line, 0x0231)
    line.outputs(0, "Hh", 0x007F, 1200)
    run_until(drive, line, 0x4637)
    assert line.inputs(0, "H3h") == (0x4637, 1200, 1200, 1200)
