"""Vendors' real ESI files and SII images as devices, under pysoem and against the dumps of real EEPROMs."""

import csv
import re
import struct

import pytest
from harness import cli, shared_file
from test_esi import CLOCK, GENERAL, RXPDOS, STRINGS, SYNC_MANAGERS, TXPDOS, categories

FMMUS = 40
LINE_MAX = 100  # SOEM takes 200 devices
CONTROL, STATUS, MODE, POSITION, TARGET_POSITION, TARGET_VELOCITY = 0x6040, 0x6041, 0x6060, 0x6064, 0x607A, 0x60FF


def manifest():
    with shared_file("data/ethercat/manifest.tsv").open(newline="") as file:
        return list(csv.DictReader(file, delimiter="\t"))


def device_of(row):
    return f"{shared_file('data/ethercat/' + row['file'])}:{row['product']}:{row['revision']}"


@pytest.mark.parametrize("part", range(3))
def test_every_device_reaches_op_with_its_sizes(part, vfdsim, veth, master):
    rows = manifest()[part * LINE_MAX : (part + 1) * LINE_MAX]
    assert rows and len(manifest()) <= 3 * LINE_MAX
    sim = vfdsim("--ethercat", veth.device, "--clock", "manual", *map(device_of, rows))
    line = master(watchdog_ms=None)
    line.to_op()
    expected_wkc = 0
    for row, slave in zip(rows, line.slaves, strict=True):
        identity = [int(row[key], 16) for key in ("vendor", "product", "revision")]
        assert [slave.man, slave.id, slave.rev] == identity, row
        outputs, inputs = int(row["output_bits"]), int(row["input_bits"])
        assert (len(slave.output), len(slave.input)) == ((outputs + 7) // 8, (inputs + 7) // 8), row
        expected_wkc += 2 * (outputs > 0) + (inputs > 0)
    assert line.wkc == expected_wkc  # pysoem's own expectation leaves out terminals of less than a byte
    # This master starts no SYNC0, which only these cannot do without.
    blamed = set(re.findall(r"(\S+?)(?:\.\d+)?: finding (\S+): .*\[mistake]", sim.log))
    assert blamed <= {(name, "sync0-needed") for name in ("InoSV660N", "LC10E_V1", "EL2258")}


def layout(line, position, assignment):
    """{index: (byte, struct format)} of the process data, as the device reports them."""
    places, bit = {}, 0
    for slot in range(1, line.read(position, assignment, 0, "B") + 1):
        pdo = line.read(position, assignment, slot, "H")
        for sub in range(1, line.read(position, pdo, 0, "B") + 1):
            entry = line.read(position, pdo, sub, "I")
            places.setdefault(entry >> 16, (bit // 8, {8: "<b", 16: "<h", 32: "<i"}.get(entry & 0xFF)))
            bit += entry & 0xFF
    return places


class Axis:
    """One axis, through the PDOs that its drive has assigned. It uses the first of these set-points that is mapped."""

    MODES = {TARGET_POSITION: 8, TARGET_VELOCITY: 9, 0x60C1: 7, 0x606B: -2, 0x6042: 2}

    def __init__(self, line, position, number):
        self.slave, self.shift = line.slaves[position], 0x800 * number
        self.name = f"{position + 1}/{number + 1}"
        self.outputs, self.inputs = layout(line, position, 0x1C12), layout(line, position, 0x1C13)
        self.target = next(index for index in self.MODES if index + self.shift in self.outputs)
        self.mode = self.MODES[self.target]
        line.write(position, MODE + self.shift, 0, "b", self.mode)

    def put(self, index, value):
        if index + self.shift in self.outputs:
            at, form = self.outputs[index + self.shift]
            image = bytearray(self.slave.output)
            struct.pack_into(form, image, at, value)
            self.slave.output = bytes(image)

    def get(self, index):
        at, form = self.inputs[index + self.shift]
        return struct.unpack_from(form, self.slave.input, at)[0]


def test_every_cia402_drive_follows_on_each_axis(vfdsim, veth, master):
    # The EL7xxx terminals have a profile of their own.
    rows = [row for row in manifest() if row["kind"].startswith("drive") and not row["type"].startswith("EL7")]
    # The FC 300 maps its own profile by default. CiA 402 is a module from revision 3, and before that a mapping.
    danfoss = {n: int(row["revision"], 16) for n, row in enumerate(rows) if "danfoss" in row["file"]}
    devices = [device_of(row) + (":modules=0x2" if danfoss.get(n) == 3 else "") for n, row in enumerate(rows)]
    sim = vfdsim("--ethercat", veth.device, "--clock", "manual", *devices)
    line = master(watchdog_ms=None)
    for n in (n for n, revision in danfoss.items() if revision < 3):
        line.remap(n, line.read(n, 0x1C12, 1, "H"), [0x60400010, 0x60420010])
        line.remap(n, line.read(n, 0x1C13, 1, "H"), [0x60410010, 0x60440010])
    axes = [Axis(line, n, axis) for n, row in enumerate(rows) for axis in range(1 + (row["kind"] == "drive-2axis"))]
    assert len(axes) == 26
    line.to_op()
    line.stop()

    def cycles(count):
        for _ in range(count):
            line.cycle()
            sim.advance(2)

    for word in 0x06, 0x07, 0x0F:
        for axis in axes:
            axis.put(MODE, axis.mode)
            axis.put(CONTROL, word | (0x10 if axis.mode == 7 else 0x70 if axis.mode == 2 else 0) * (word == 0x0F))
        cycles(5)
    assert {axis.name: axis.get(STATUS) & 0x6F for axis in axes} == {axis.name: 0x27 for axis in axes}

    # Each axis gets a speed of its own, so that no axis can pass on another's account.
    for step in range(1, 301):
        for n, axis in enumerate(axes):
            axis.put(axis.target, (20 + n) * {8: step, 7: step, 2: 1}.get(axis.mode, 1))
        cycles(1)
    cycles(50)
    for n, axis in enumerate(axes):
        if axis.mode in (7, 8):
            reached = int(sim.ctl("get", axis.name, hex(POSITION)))
            assert reached == pytest.approx((20 + n) * 300, abs=2), devices[int(axis.name.split("/")[0]) - 1]
        else:
            reached = int(sim.ctl("get", axis.name, "0x6044" if axis.mode == 2 else "0x606C"))
            assert reached == pytest.approx(20 + n, abs=1), devices[int(axis.name.split("/")[0]) - 1]
        assert axis.get(STATUS) & 0x6F == 0x27


def described(image):
    """An image as {part: content}, with each string's text in the place of its number."""
    parts = dict(categories(image))
    strings, body = [b""], parts.pop(STRINGS)[1:]
    while body and body[0] < len(body):
        strings.append(body[1 : 1 + body[0]])
        body = body[1 + body[0] :]
    general = parts.pop(GENERAL)
    for name, at in {"group": 0, "picture": 1, "type": 2, "name": 3, "group name": 14}.items():
        parts[name] = strings[general[at]]
    parts |= {"flags": general[4:7] + general[8:10] + general[11:14], "EoE": general[7], "driver class": general[10]}
    parts |= {"ports": general[15:], "config": image[:0x10], "identity": image[0x10:0x18], "revision": image[0x18:0x1C]}
    parts |= {"bootstrap": image[0x20:0x30], "mailbox": image[0x30:0x40], "size": image[0x7C:0x80]}
    for kind in {TXPDOS, RXPDOS} & set(parts):
        records, body = [], parts[kind]
        while body:
            pdo, body = body[: 8 + 8 * body[2]], body[8 + 8 * body[2] :]
            records += [(pdo[:5], strings[pdo[5]], pdo[6:8])]
            records += [(pdo[at : at + 3], strings[pdo[at + 3]], pdo[at + 4 : at + 8]) for at in range(8, len(pdo), 8)]
        parts[kind] = records
    if CLOCK in parts:
        parts[CLOCK] = [
            (parts[CLOCK][at : at + 18], strings[parts[CLOCK][at + 18]]) for at in range(0, len(parts[CLOCK]), 24)
        ]
    return parts


# Each dump with its device, and the parts in which the hardware differs from what its ESI file says. The serial number
# and the production data in the header's reserved words are in no file, and are not compared.
DUMPS = {
    "beckhoff-ek1100": ("beckhoff-ek11xx.xml:EK1100:0x00120000", set()),
    "beckhoff-el2004": ("beckhoff-el2xxx.xml:EL2004:0x00100000", {"group name"}),  # a spelling was mended since
    "beckhoff-el2262": (
        "beckhoff-el2xxx.xml:EL2262:0x00030000",
        {"group name", "driver class", CLOCK},
    ),  # 4 of 34 modes
    "beckhoff-el2828": ("beckhoff-el2xxx.xml:EL2828:0x00110000", {3}),  # production data
    "beckhoff-el2889": ("beckhoff-el2xxx.xml:EL2889:0x00110000", {"group name"}),
    "danfoss-fc302": ("danfoss-fc.xml:0x64:3", {"revision", "type", "name", 2048}),  # the dump is of revision 5
    "easycat": ("easycat.xml:EasyCAT 32+32 rev 1", {CLOCK}),  # a mode's name is cut short
    # Its firmware is newer than its revision says.
    "kollmorgen-akd": ("kollmorgen-akd.xml:AKD:2", {"mailbox", "EoE", FMMUS, SYNC_MANAGERS, 2048, 2049}),
    "metronix-ars2000": ("metronix-ars2000.xml", set()),
}


@pytest.mark.parametrize("dump", DUMPS)
def test_the_image_from_an_esi_agrees_with_the_real_dump(dump):
    device, differing = DUMPS[dump]
    real = described(shared_file(f"data/ethercat/sii/{dump}.bin").read_bytes())
    made = described(cli("export", "sii", f"{shared_file('data/ethercat/esi')}/{device}", text=False).stdout)
    assert {part for part in real | made if real.get(part) != made.get(part)} == differing


def test_every_image_runs_byte_for_byte(vfdsim, veth, master):
    files = sorted(shared_file("data/ethercat/sii").glob("*.bin"))
    for file in files:
        assert cli("export", "sii", file, text=False).stdout == file.read_bytes(), file
    files = [file for file in files if file.stem != "blank"]  # a controller with a wrong checksum does not start
    vfdsim("--ethercat", veth.device, "--clock", "manual", *files)
    line = master(watchdog_ms=None)
    for file, slave in zip(files, line.slaves, strict=True):
        image = file.read_bytes()[:512]
        assert (
            b"".join(slave.eeprom_read(word) for word in range(0, len(image) // 2 - 1, 2))
            == image[: len(image) // 4 * 4]
        )
    line.to_op()
    assert line.wkc == sum(2 * bool(slave.output) + bool(slave.input) for slave in line.slaves)
    sizes = {file.stem: (len(slave.output), len(slave.input)) for file, slave in zip(files, line.slaves, strict=True)}
    assert sizes["beckhoff-el2889"] == (2, 0)
    assert sizes["danfoss-fc302"] == (4, 4)
    assert sizes["easycat"] == (32, 32)
    assert sizes["kollmorgen-akd"] == (6, 6)
    assert sizes["synapticon-somanet"] == (29, 45)


def test_a_cabinet_by_its_types(vfdsim, veth, master):
    folder = shared_file("data/ethercat/esi")
    rack = "UR20-FBC-EC:modules=UR20-4DI-P,UR20-4DO-P,UR20-4DI-P"
    devices = ["EK1100", "EL1008", "EL2008", "EL3004", folder / "delta-asda-a2.xml", "fc302", rack]
    sim = vfdsim("--ethercat", veth.device, "--clock", "manual", "--esi-path", folder, *devices)
    line = master(watchdog_ms=None)
    line.to_op()
    line.stop()
    sim.ctl("set", "EL1008", "Channel 3", 1)
    sim.ctl("set", "EL3004", "0x6010.17", -1000)
    sim.ctl("input", 7, "Slot 3.Input.DI2", "on")
    line.outputs(2, "B", 0x82)
    line.outputs(6, "HB", 0, 0x04)
    line.cycles(3)
    assert line.inputs(1, "B") == (0x04,)
    assert line.inputs(3, "2xh2xh") == (0, -1000)
    assert line.inputs(6, "2xB")[0] == 0 and 0x02 in line.slaves[6].input[3:]
    assert [sim.get("EL2008", f"Channel {n}") for n in (1, 2, 8)] == [0, 1, 1]
    assert sim.get(7, "DO3") == 1
