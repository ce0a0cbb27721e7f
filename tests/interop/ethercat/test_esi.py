"""ESI files: valid, and in agreement with the SII and with the dictionary that pysoem reads from the live device."""

import struct
import subprocess
from xml.etree import ElementTree

import pytest
from harness import ROOT, need_program, shared_file

MODELS = [file.stem for file in sorted((ROOT / "eds").glob("*.xml"))]
DEVICES = [*MODELS, pytest.param(str(ROOT / "tests/samples/io.eds"), id="io.eds")]

# ETG.1000.6 and ETG.2000
TYPE_CODES = {"BOOL": 1, "SINT": 2, "INT": 3, "DINT": 4, "USINT": 5, "UINT": 6, "UDINT": 7, "REAL": 8, "STRING": 9}
COE_SERVICES = ["SegmentedSdo", "SdoInfo", "PdoAssign", "PdoConfig", "PdoUpload", "CompleteAccess"]
STRINGS, GENERAL, SYNC_MANAGERS, TXPDOS, RXPDOS, CLOCK, END = 10, 30, 41, 50, 51, 60, 0xFFFF


def number(text):
    return int(text.replace("#", "0"), 0)


def categories(sii):
    at = 0x80
    while (kind := struct.unpack_from("<H", sii, at)[0]) != END:
        size = 2 * struct.unpack_from("<H", sii, at + 2)[0]
        yield kind, sii[at + 4 : at + 4 + size]
        at += 4 + size


def sii_pdos(body):
    while body:
        index, count, sm = struct.unpack_from("<HBB", body)
        yield index, sm, [struct.unpack_from("<HBxxB", body, 8 + 8 * n) for n in range(count)]
        body = body[8 + 8 * count :]


def esi_pdos(parent, tag):
    for pdo in parent.findall(tag):
        entries = [tuple(number(e.findtext(key)) for key in ("Index", "SubIndex", "BitLen")) for e in pdo.iter("Entry")]
        yield number(pdo.findtext("Index")), int(pdo.get("Sm", 0xFF)), entries


def esi_entries(device):
    """(index, sub-index, description, Info) of each entry, with arrays unrolled."""
    types = {item.findtext("Name"): item for item in device.findall("Profile/Dictionary/DataTypes/DataType")}
    for item in device.iter("Object"):
        index, kind = number(item.findtext("Index")), types[item.findtext("Type")]
        assert item.findtext("BitSize") == kind.findtext("BitSize")
        infos = item.findall("Info/SubItem/Info") or [item.find("Info")]
        described = []
        for part in kind.findall("SubItem") or [item]:
            own = types[part.findtext("Type")]
            subs = [int(part.findtext("SubIdx", 0))]
            if own.findtext("Name").endswith("ARR"):
                subs, own = range(1, int(own.findtext("ArrayInfo/Elements")) + 1), types[own.findtext("BaseType")]
            described += [(sub, own, part.find("Flags")) for sub in subs]
        for (sub, own, flags), info in zip(described, infos, strict=True):
            yield index, sub, own, flags, info


def validate(files):
    schema = shared_file("data/esi-schema/EtherCATInfo.xsd")
    subprocess.run([need_program("xmllint"), "--noout", "--nonet", "--schema", schema, *files], check=True)


def test_esi_of_every_model_is_valid(export):
    assert "fc302" in MODELS
    validate(export("esi", model) for model in MODELS)


def test_esi_of_every_vendor_file_is_valid(export):
    validate(export("esi", file) for file in shared_file("data/eds").iterdir())


@pytest.mark.parametrize("model", DEVICES)
def test_esi_agrees_with_the_sii(model, export):
    root = ElementTree.parse(export("esi", model)).getroot()
    device = root.find("Descriptions/Devices/Device")
    with open(export("sii", model), "rb") as file:
        sii = file.read()
    parts = dict(categories(sii))

    kind = device.find("Type")
    identity = root.findtext("Vendor/Id"), kind.get("ProductCode"), kind.get("RevisionNo")
    assert struct.unpack_from("<3I", sii, 16) == tuple(map(number, identity))
    assert sii[:14] == bytes.fromhex(device.findtext("Eeprom/ConfigData"))
    assert (struct.unpack_from("<H", sii, 0x7C)[0] + 1) * 128 == int(device.findtext("Eeprom/ByteSize"))
    assert kind.text.encode() in parts[STRINGS]
    assert list(struct.iter_unpack("<HHBxBx", parts[SYNC_MANAGERS])) == [
        tuple(number(sm.get(key)) for key in ("StartAddress", "DefaultSize", "ControlByte", "Enable"))
        for sm in device.findall("Sm")
    ]
    coe = device.find("Mailbox/CoE")
    assert parts[GENERAL][5] == sum((coe.get(name) == "true") << bit for bit, name in enumerate(COE_SERVICES))
    assert parts[GENERAL][7] == (device.find("Mailbox/EoE") is not None)
    assert bool(parts[GENERAL][11] & 0x04) == (device.find("Mailbox").get("DataLinkLayer") == "true")
    assert (CLOCK in parts) == (device.find("Dc") is not None)
    for category, tag in (RXPDOS, "RxPdo"), (TXPDOS, "TxPdo"):
        assert category not in parts or list(sii_pdos(parts[category])) == list(esi_pdos(device, tag))

    if (default := device.find("Slots/Slot/ModuleIdent[@Default]")) is not None:
        module = root.find(f"Descriptions/Modules/Module/Type[@ModuleIdent='{default.text}']/..")
        for tag in "RxPdo", "TxPdo":
            assert list(esi_pdos(module, tag)) == [pdo for pdo in esi_pdos(device, tag) if pdo[1] != 0xFF]
    assert (default is None) == (root.find("Descriptions/Modules") is None)


@pytest.mark.parametrize("model", DEVICES)
def test_esi_agrees_with_the_live_device(model, vfdsim, veth, master, export):
    device = ElementTree.parse(export("esi", model)).find("Descriptions/Devices/Device")
    vfdsim("--ethercat", veth.device, "--clock", "manual", model)
    line = master()
    slave = line.slaves[0]
    live = {item.index: item for item in slave.od}
    assert list(live) == [number(item.findtext("Index")) for item in device.iter("Object")]

    details = {index: item.entries or [item] for index, item in live.items()}
    for index, sub, kind, flags, info in esi_entries(device):
        entry, where = details[index][sub], f"{index:04X}.{sub}"
        assert entry.bit_length == int(kind.findtext("BitSize")), where
        if entry.data_type in TYPE_CODES.values():
            assert entry.data_type == TYPE_CODES[kind.findtext("Name").split("(")[0]], where
        access, mapping = flags.findtext("Access"), flags.findtext("PdoMapping", "")
        writing = 0x08 if flags.find("Access").get("WriteRestrictions") else 0x38
        expected = (
            0x07 * ("r" in access) | writing * ("w" in access) | 0x40 * ("R" in mapping) | 0x80 * ("T" in mapping)
        )
        assert entry.obj_access & 0xFF == expected, where
        if access == "rw" or index == 0x1018:
            assert slave.sdo_read(index, sub) == bytes.fromhex(info.findtext("DefaultData", "")), where

    line.to_safeop()
    assert [len(slave.output), len(slave.input)] == [int(sm.get("DefaultSize")) for sm in device.findall("Sm")[2:]]


@pytest.mark.parametrize(("model", "place"), [("fc302", 0), ("fc302", 1), ("ic7", 0), ("ic7", 2), ("ic7-afe", 0)])
def test_a_tool_that_downloads_a_module_reaches_op(model, place, vfdsim, veth, master, export):
    module = ElementTree.parse(export("esi", model)).findall("Descriptions/Modules/Module")[place]
    ident = number(module.find("Type").get("ModuleIdent"))
    vfdsim("--ethercat", veth.device, "--clock", "manual", model)
    line = master()
    for command in module.iter("InitCmd"):
        index, sub = (number(command.findtext(key)) for key in ("Index", "SubIndex"))
        line.slaves[0].sdo_write(index, sub, bytes.fromhex(command.findtext("Data")))
    line.slaves[0].sdo_write(0xF030, 0, struct.pack("<HI", 1, ident), ca=True)
    for pdo, _, entries in *esi_pdos(module, "RxPdo"), *esi_pdos(module, "TxPdo"):
        mappings = [index << 16 | sub << 8 | bits for index, sub, bits in entries]
        line.slaves[0].sdo_write(pdo, 0, struct.pack(f"<H{len(mappings)}I", len(mappings), *mappings), ca=True)
    line.to_op()
    assert line.read(0, 0xF050, 1, "I") == ident


def test_esi_tells_a_tool_what_it_may_not_choose(export):
    sinus, ic7 = (
        ElementTree.parse(export("esi", name)).find("Descriptions/Devices/Device") for name in ("sinus-h", "ic7")
    )
    assert [pdo.findtext("Exclude") for pdo in sinus.findall("RxPdo")] == ["#x1602", "#x1600"]
    assert (ic7.find("RxPdo").get("Mandatory"), ic7.find("Mailbox/EoE").get("MAC")) == ("true", "false")
