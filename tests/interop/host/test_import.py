"""vfdsim import: the plant starts, and is the line or bus that the master's file describes."""

import contextlib
import json
import re
import shutil
import struct
from xml.etree import ElementTree

import pytest
from harness import ROOT, cli, eni, shared_file
from harness.datagrams import APRD, APWR, FPWR, Datagram, Line
from harness.environment import need_program

SAMPLES = ROOT / "tests/samples"
ENI, LINUXCNC, BUS = (SAMPLES / "import" / name for name in ("eni.xml", "ethercat-conf.xml", "bus.yml"))
WITH_ESI = "--esi-path", SAMPLES / "esi"


@pytest.fixture
def imported(vfdsim, tmp_path):
    """imported(FILE, OPTION...) starts the printed plant, and returns the vfdsim, the plant and what was listed."""

    def start(path, *options):
        result = cli("import", path.name, *options, cwd=path.parent)
        plant = tmp_path / "saved.plant"
        plant.write_text(result.stdout)
        bus = ("--can", "slcan:0") if path.suffix == ".yml" else ("--ethercat", "udp:0")
        return vfdsim("--plant", plant, "--clock", "manual", *bus), result.stdout, result.stderr

    return start


@pytest.fixture
def line_to(cleanup):
    return lambda sim: cleanup.enter_context(contextlib.closing(Line(sim)))


def names(sim):
    return [device["name"] for device in json.loads(sim.ctl("status", "--json"))["devices"]]


def identity(sim, device):
    return [sim.get(device, f"0x1018.{sub}") for sub in (1, 2, 3)]


def register(line, position, offset):
    (answer,) = line.exchange(Datagram(APRD, -position & 0xFFFF, offset, bytes(2)))
    return int.from_bytes(answer.data, "little")


def not_made(listed):
    return re.findall(r"^(\S+): Cannot be made", listed, re.MULTILINE)


@pytest.mark.parametrize("options", [(), WITH_ESI], ids=["alone", "with-esi"])
def test_an_eni_gives_names_identities_aliases_and_branches(imported, line_to, options):
    sim, plant, listed = imported(ENI, *options)
    assert not listed
    assert names(sim) == ["Term_1_CP1", "T_r_device_x_model_fc302", "device_7", "Unit", "unit_2"]
    assert [identity(sim, n) for n in range(1, 6)] == [
        [0xF00D, 1, 0x100000],
        [0xF00D, 2, 0x100000],
        [0x0200008D, 100, 6],
        [0xF00D, 17, 1],
        [0xBEEF, 3, 9],
    ]
    assert plant.count("\nmodel = fc302\n") == 1
    assert plant.count("; Made from") == plant.count(":slave=") == (1 if options else 4)
    line = line_to(sim)
    assert [register(line, n, 0x0012) for n in range(5)] == [0, 0, 77, 0, 0]
    assert [register(line, n, 0x0110) >> 4 & 0xF for n in range(5)] == [0b111, 0b001, 0b011, 0b011, 0b001]
    assert sim.get("Unit", "0x1C13.1") == 0x1A02
    if options:
        assert [sim.get("Unit", f"0xF050.{slot}") for slot in (1, 2, 3)] == [0x300, 0, 0x400]


def test_a_device_without_an_esi_takes_the_commands_of_its_eni(imported, line_to):
    sim, _, _ = imported(ENI)
    config = ElementTree.parse(ENI).find("Config")
    eni.replay(line_to(sim), config)
    assert [sim.get(5, name) for name in ("0x8000.1", "0x8000.2", "0x607D.1")] == [0x1234, 0x5678, -1000]
    assert sim.get(5, "0x6041") & 0x4F == 0x40  # Switch on disabled


@pytest.mark.parametrize("assigned", [False, True])
def test_an_eni_without_pdos_gives_plain_bytes(imported, line_to, tmp_path, assigned):
    tree = ElementTree.parse(ENI)
    servo = tree.findall("Config/Slave")[-1]
    servo.remove(servo.find("ProcessData"))
    command = servo.find("Mailbox/CoE/InitCmds/InitCmd")
    command.find("Index").text, command.find("Data").text = (
        ("#x1C13", "02000a1a0e1a") if assigned else ("#x8020", "010007")
    )
    tree.write(tmp_path / "lean.xml")
    sim, _, listed = imported(tmp_path / "lean.xml")
    assert "they are plain bytes" in listed
    eni.replay(line_to(sim), tree.find("Config"))
    assert [sim.get(5, name) for name in ("0x7102.2", "0x6103.2")] == [0, 0] and "they are plain bytes" in sim.log


def test_a_missing_revision_is_named_and_the_next_one_stands_in(imported, tmp_path):
    path = tmp_path / "older.eni"
    path.write_text(ENI.read_text().replace("2</ProductCode><RevisionNo>1048576", "2</ProductCode><RevisionNo>7"))
    sim, plant, listed = imported(path, *WITH_ESI)
    assert "lacks revision 0x00000007" in listed and "terminals.xml:DI2:0x00100000" in plant
    assert identity(sim, 2) == [0xF00D, 2, 7]


def test_an_esi_without_a_dictionary_gives_way_to_a_master_that_writes_more(imported, tmp_path):
    command = "<CoE><InitCmds><InitCmd><Index>#x2100</Index><Data>0100</Data></InitCmd></InitCmds></CoE>"
    path = tmp_path / "more.xml"
    path.write_text(ENI.read_text().replace("</Protocol></Mailbox>", f"</Protocol>{command}</Mailbox>"))
    sim, plant, listed = imported(path, *WITH_ESI)
    assert "modular.xml is not used" in listed and "no object 2100h" in listed and ":slave=3" in plant
    assert sim.get("Unit", "0x2100") == 0


def edited(tmp_path, sample, *changes):
    text = sample.read_text()
    for old, new in changes:
        assert old in text
        text = text.replace(old, new)
    (tmp_path / sample.name).write_text(text)
    return tmp_path / sample.name


def eni_of(tmp_path, *addresses):
    slaves = "".join(
        f"<Slave><Info><Name>s{n}</Name><AutoIncAddr>{address}</AutoIncAddr><VendorId>9</VendorId>"
        f"<ProductCode>{n + 1}</ProductCode></Info></Slave>"
        for n, address in enumerate(addresses)
    )
    (tmp_path / "eni.xml").write_text(f"<EtherCATConfig><Config>{slaves}</Config></EtherCATConfig>")
    return tmp_path / "eni.xml"


def test_an_enis_devices_are_where_its_master_addresses_them(imported, tmp_path):
    sim, _, listed = imported(eni_of(tmp_path, -3, 0, 65535))
    assert names(sim) == ["s1", "s2", "slave_2", "s0"]
    assert [identity(sim, n)[1] for n in range(1, 5)] == [2, 3, 0, 1]
    assert listed == "slave_2: The file has no slave at this position. A placeholder keeps it.\n"
    assert "AutoIncAddr 0 is no free position" in cli("import", eni_of(tmp_path, 0, 0)).stderr


DOUBTS = [
    (ENI, "<Port>C</Port><PhysAddr>1001", "<Port>C</Port><PhysAddr>1009", "PhysAddr '1009' has a free port 'C'"),
    (ENI, "<Port>C</Port>", "<Port>B</Port>", "PhysAddr '1001' has a free port 'B'"),
    (ENI, "<Index>#x6041<", "<Index>6041h<", "Index '6041h' cannot be read"),
    (ENI, "<RevisionNo>9<", "<RevisionNo>#x100000009<", "RevisionNo '#x100000009' cannot be read"),
    (ENI, "<Data>18fcffff<", "<Data>18,fc<", "Data '18,fc' cannot be read"),
    (LINUXCNC, "<dcConf ", "<dcConfig ", "the unknown element <dcConfig>"),
    (LINUXCNC, 'idx="2" dir="out"', 'idx="2" dir="output"', "dir 'output' is neither"),
    (LINUXCNC, 'idx="2" dir="out"', 'idx="16" dir="out"', "so this one is left out"),
    (LINUXCNC, '"E8 03"', '"0xE8 0x03"', "is not pairs of hexadecimal digits"),
    (LINUXCNC, "<dcConf ", '<initCmds filename="lost.xml"/><dcConf ', "'lost.xml' cannot be read"),
]


@pytest.mark.parametrize(("sample", "old", "new", "doubt"), DOUBTS, ids=[each[3] for each in DOUBTS])
def test_what_is_guessed_or_left_out_is_said(tmp_path, sample, old, new, doubt):
    result = cli("import", edited(tmp_path, sample, (old, new)))
    assert doubt in result.stderr and doubt in result.stdout


def test_a_broken_esi_file_is_named(tmp_path):
    (tmp_path / "esi").mkdir()
    edited(tmp_path / "esi", SAMPLES / "esi/terminals.xml", ("</EtherCATInfo>", ""))
    assert "terminals.xml:" in cli("import", LINUXCNC, "--esi-path", tmp_path / "esi").stderr


def test_a_slave_with_a_driver_gets_its_modules_and_a_word_on_its_parameters(imported, tmp_path):
    old = 'type="generic" vid="f00d" pid="10" name="twin">'
    path = edited(tmp_path, LINUXCNC, (old, old.replace("generic", "basic_cia402") + '<modParam name="a" value="1"/>'))
    sim, plant, _ = imported(path, "--master", 1, *WITH_ESI)
    assert [sim.get("twin", f"0xF050.{slot}") for slot in (1, 2)] == [0x200, 0x100]
    assert plant.count("modParam") == 1


def test_a_modules_name_stays_text(imported, tmp_path):
    (tmp_path / "esi").mkdir()
    for path in shutil.copytree(SAMPLES / "esi", tmp_path / "esi", dirs_exist_ok=True).rglob("*.xml"):
        path.write_bytes(path.read_bytes().replace(b">Switch<", b">Switch #2<"))
    sim, plant, _ = imported(edited(tmp_path, ENI, ("(Switch)", "(Switch #2)")), "--esi-path", tmp_path / "esi")
    assert "Switch #2" in plant and [sim.get("Unit", f"0xF050.{slot}") for slot in (1, 3)] == [0x300, 0x400]


def test_linuxcnc_slaves_keep_their_positions(imported):
    sim, _, listed = imported(LINUXCNC, *WITH_ESI)
    assert names(sim) == ["CP1_0", "spare", "slave_2", "x", "board"]
    assert [identity(sim, n)[:2] for n in range(1, 6)] == [[0xF00D, 1], [0, 0], [0, 0], [0xBEEF, 0x20], [0xBEEF, 0x10]]
    assert not_made(listed) == ["spare"] and "ESI file of EL9999" in listed and "--master" in listed
    assert re.search("spare: not-modelled.*EL9999, for which a placeholder", sim.ctl("findings"))
    assert [sim.get("x", name) for name in ("0x1C12.1", "0x1600.2", "0x1A00.1")] == [0x1600, 0x607A0020, 0x60410010]
    for device, name, value in ("x", "0x2001.2", 65535), ("x", "target", -5), ("board", "0x7000.10", -2):
        sim.ctl("set", device, name, value)
        assert sim.get(device, name) == value


def test_another_master_with_modules_and_a_pdo_that_its_device_lacks(imported):
    sim, plant, listed = imported(LINUXCNC, "--master", 1, *WITH_ESI)
    assert [sim.get("twin", f"0xF050.{slot}") for slot in (1, 2)] == [0x200, 0x100]
    assert listed == "wrong: The master's file contradicts the ESI file: it has no PDO 1A77h.\n"
    assert "terminals.xml:AI1" in plant and identity(sim, "last")[:2] == [0xBEEF, 0x30]


def test_a_bus_yml_gives_its_nodes_and_names_the_file_to_get(imported):
    sim, plant, listed = imported(BUS)
    assert names(sim) == ["left_wheel", "device_can"]
    assert [sim.get(n, "0x1000") & 0xFFFF for n in (1, 2)] == [402, 401]
    assert re.findall(r"^address = (.*)", plant, re.MULTILINE) == ["16", "3"]
    assert sim.get(1, "0x1018.4") == 4711
    assert not_made(listed) == ["gripper"] and "get gripper.eds" in listed
    assert "device_can: Its own dcf is taken, but ros2_canopen replaces" in listed


def bus_with(tmp_path, baudrate, nodes):
    cli("export", "eds", "fc302", "-o", tmp_path / "danfoss.eds")
    cli("export", "dcf", "fc302", "-o", tmp_path / "danfoss.dcf")
    shutil.copy(SAMPLES / "servo.eds", tmp_path)
    (tmp_path / "bus.yml").write_text(f"master: {{node_id: 1, baudrate: {baudrate}}}\nnodes:\n{nodes}")
    return tmp_path / "bus.yml"


@pytest.mark.parametrize("file", ["servo.eds", "danfoss.eds"])
def test_the_masters_baudrate_is_that_of_the_bus(tmp_path, file):
    path = bus_with(tmp_path, 500, f"  a: {{node_id: 2, dcf: {file}}}")
    assert not cli("import", path, "-o", tmp_path / "a.plant").stderr
    shown = cli(
        "with",
        "--can-controller",
        "--plant",
        tmp_path / "a.plant",
        "--",
        need_program("ip"),
        "-details",
        "link",
        "show",
        "vcan0",
    )
    assert "bitrate 500000" in shown.stdout


@pytest.mark.parametrize(
    ("baudrate", "nodes", "said", "addresses"),
    [
        (250, "  a: {node_id: 2, dcf: danfoss.dcf}", "sets 125 kbit/s, but the master's baudrate is 250", ["2"]),
        (1000, "  a: {node_id: 2, dcf: danfoss.eds}", "is not set for this model", ["2"]),
        (250, "  a: {node_id: 2, dcf: servo.eds}", "does not offer the master's baudrate", ["2"]),
        ("500k", "  a: {node_id: 2, dcf: servo.eds}", "'500k' is not from 10", ["2"]),
        (250000, "  a: {node_id: '010', dcf: servo.eds}", "is not from 10 to 1000 kbit/s", ["10"]),
        (500, "  a: {dcf: servo.eds}", "nor its file has a node ID", []),
        (250, "  a: {node_id: 1, dcf: servo.eds}", "The master has node ID 1 too", ["1"]),
        (250, "  a: {node_id: 2, dcf: servo.eds}\n  a: {node_id: 3, dcf: servo.eds}", "only the last counts", ["3"]),
        (250, "  a: {node_id: 2, dcf: servo.eds}\n  <<: {b: {node_id: 3}}", "that << merges", ["2"]),
    ],
)
def test_a_doubt_about_a_bus_is_said(tmp_path, baudrate, nodes, said, addresses):
    result = cli("import", bus_with(tmp_path, baudrate, nodes))
    assert said in result.stderr and re.findall(r"^address = (.*)", result.stdout, re.MULTILINE) == addresses


@pytest.mark.parametrize(
    ("option", "device", "said"),
    [
        ("bit-rate=250", SAMPLES / "servo.eds", "takes bits per second"),
        ("bit-rate=33000", SAMPLES / "servo.eds", "does not offer 33 kbit/s"),
        ("bit-rate=250000", "fc302", "has a parameter for its bit rate"),
    ],
)
def test_a_bit_rate_that_cannot_be_set_is_refused(option, device, said):
    assert said in cli("with", "--option", option, device, "--", "true", status=2).stderr


def test_a_gateway_takes_no_ethercat_device():
    said = cli("with", "--gateway", "--ethercat", "e0", "fc302", SAMPLES / "esi/bare.xml", "--", "true", status=2)
    assert "--gateway puts all devices on CAN" in said.stderr


def test_the_eds_of_a_built_in_model_gives_that_model(imported, tmp_path):
    cli("export", "eds", "fc302", "-o", tmp_path / "danfoss.eds")
    (tmp_path / "bus.yml").write_text("master: {node_id: 1}\npump: {node_id: 9, dcf: danfoss.eds}\n")
    sim, plant, _ = imported(tmp_path / "bus.yml")
    assert "model = fc302\naddress = 9\n" in plant and names(sim) == ["pump"]


@pytest.mark.parametrize("output", ["cell.plant", "plants/new/cell.plant", "a ;b/import/cell.plant"])
def test_a_project_can_be_moved_with_its_plant(vfdsim, tmp_path, output):
    shutil.copytree(SAMPLES / "esi", tmp_path / "old/a ;b/esi")
    shutil.copytree(SAMPLES / "import", tmp_path / "old/a ;b/import")
    (tmp_path / "old/plants/new").mkdir(parents=True)
    assert not cli("import", "a ;b/import/eni.xml", "--esi-path", "a ;b/esi", "-o", output, cwd=tmp_path / "old").stdout
    moved = (tmp_path / "old").rename(tmp_path / "moved")
    assert len(names(vfdsim("--plant", moved / output, "--ethercat", "udp:0"))) == 5


@pytest.mark.parametrize("sample", [ENI, BUS], ids=lambda path: path.name)
def test_a_file_that_windows_has_saved_gives_the_same_plant(tmp_path, sample):
    for name in "servo.eds", "io.eds":
        shutil.copy(SAMPLES / name, tmp_path)
    path, plants = tmp_path / sample.name, set()
    for encoding in "utf-8", "utf-8-sig", "utf-16", "cp1252":
        path.write_text(sample.read_text(), encoding=encoding, newline="\n" if encoding == "utf-8" else "\r\n")
        plants.add(cli("import", path).stdout)
    assert len(plants) == 1


LAUGHS = "a0: &a0 {x: 1}\n" + "".join(f"a{n}: &a{n} {{<<: [{f'*a{n - 1},' * 9}]}}\n" for n in range(1, 40))
BAD = {
    "entity.xml": ('<!DOCTYPE masters [<!ENTITY a "b">]><masters>&a;</masters>', "no DTD or entity is ever resolved"),
    "twice.xml": ('<masters><master><slave type="A"/>\n<slave type="B"/></master></masters>', ":2: idx 0 is also in"),
    "far.xml": ('<masters><master><slave idx="1024" type="A"/></master></masters>', "idx goes from 0 to 1023"),
    "master.xml": ('<masters><master idx="-1"/></masters>', "a master's idx goes from 0 to 65535"),
    "files.xml": (f'<masters><master><slave type="A">{"<initCmds/>" * 17}</slave></master></masters>', "at most 16"),
    "empty.xml": ("<EtherCATConfig><Config/></EtherCATConfig>", "lists no slave"),
    "nameless.xml": ("<EtherCATConfig><Config><Slave/></Config></EtherCATConfig>", "lacks a number in Info/VendorId"),
    "laughs.yml": (LAUGHS, "lists no node"),
    "circle.yml": ("a: &a {<<: *a}", "lists no node"),
    "deep.yml": ("[" * 100000, "at most 32 levels"),
    "aliases.yml": ("[&a x" + ",*a" * 10001 + "]", "10000 aliases"),
    "broken.yml": ("a:\n  node_id: 1\n b: [", ":3: this is not YAML"),
    "id.yml": (f'a: {{dcf: "{SAMPLES}/io.eds", node_id: 128}}', "128 is not a CANopen node ID"),
    "lost.yml": ("a: {node_id: 2, dcf: lost.eds}", "can be made; a: get lost.eds"),
    "notes.txt": ("hello", "is no ENI file"),
}


@pytest.mark.parametrize("name", BAD)
def test_a_bad_file_gets_one_line_and_no_plant(tmp_path, name):
    (tmp_path / name).write_text(BAD[name][0])
    said = cli("import", name, "-o", "cell.plant", status=1, cwd=tmp_path).stderr
    assert BAD[name][1] in said.splitlines()[-1] and not (tmp_path / "cell.plant").exists()


def test_the_imported_file_is_not_overwritten(tmp_path):
    shutil.copy(ENI, tmp_path)
    cli("import", "eni.xml", "-o", "./eni.xml", status=2, cwd=tmp_path)
    assert (tmp_path / "eni.xml").read_bytes() == ENI.read_bytes()


PLACES = {
    "device": ["run"],
    "plant": ["run", "--plant"],
    "export": ["export", "parameters"],
    "list": ["list"],
    "import": ["import"],
}
BY_IMPORT = ["device", "plant", "export", "list"], "'vfdsim import FILE"
WRONG = {
    ENI: ("an ENI file", *BY_IMPORT),
    LINUXCNC: ("LinuxCNC's ethercat-conf.xml", *BY_IMPORT),
    BUS: ("a bus.yml", *BY_IMPORT),
    SAMPLES / "version-1.plant": ("a plant file", ["device", "export", "list", "import"], "--plant"),
    SAMPLES / "servo.eds": ("an EDS or DCF file", ["plant", "list", "import"], "name it as a device"),
    SAMPLES / "esi/bare.xml": ("an ESI file", ["plant", "import"], "vfdsim list"),
}


@pytest.mark.parametrize("path", WRONG, ids=lambda path: path.name)
def test_a_file_in_the_wrong_place_is_told_what_it_is(path):
    what, places, cure = WRONG[path]
    for place in places:
        (said,) = cli(*PLACES[place], path, status=1).stderr.splitlines()
        assert f"{path} is {what}" in said and cure in said


@pytest.mark.parametrize(
    ("content", "what"),
    [
        (b"<?xml version='1.0'?><!-- <masters> --><ISO15745ProfileContainer/>", "an XDD or XDC file"),
        (b"<TcSmProject/>", "part of a TwinCAT project"),
        (b"PK\x03\x04\x14\x00", "an archive"),
    ],
)
def test_a_kind_is_told_by_the_content(tmp_path, content, what):
    (tmp_path / "some.file").write_bytes(content)
    for place in "plant", "import":
        assert f"is {what}" in cli(*PLACES[place], tmp_path / "some.file", status=1).stderr


@pytest.fixture(params=[False, True], ids=["alone", "with-esi"])
def vendors(request):
    return ("--esi-path", shared_file("data/ethercat/esi/elmo-gold.xml").parent) if request.param else ()


@pytest.mark.parametrize("name", ["acontis-elmo", "twincat-elmo-4"])
def test_a_real_eni_replays_against_its_plant(imported, line_to, vendors, name):
    path = shared_file(f"data/ethercat/eni/{name}.xml")
    sim, plant, listed = imported(path, *vendors)
    config = ElementTree.parse(path).find("Config")
    slaves = config.findall("Slave")
    eni.replay(line_to(sim), config, [*eni.TRANSITIONS, "IB", "BI"])
    assert not listed and ("elmo-gold.xml" in plant) == bool(vendors)
    assert "refused" not in sim.log and "[mistake]" not in sim.log
    assert len(names(sim)) == len(slaves) and sim.get(len(slaves), "0x6060") == 8


def test_soems_eni_gets_the_pdos_that_it_assigns(imported, line_to, vendors):
    path = shared_file("data/buses/soem-eni.xml")
    sim, _, _ = imported(path, *vendors)
    line = line_to(sim)
    for position, slave in enumerate(ElementTree.parse(path).findall("Config/Slave")):
        station = 1 + position  # the file leaves this, and the way to PRE-OP, to SOEM
        managers = b"".join(
            struct.pack("<HHHH", eni.number_in(box, "Start"), eni.number_in(box, "Length"), control, 1)
            for box, control in zip(eni.mailboxes(slave), (0x26, 0x22), strict=True)
        )
        line.exchange(Datagram(APWR, -position & 0xFFFF, 0x0010, struct.pack("<H", station)))
        line.exchange(Datagram(FPWR, station, 0x0800, managers), Datagram(FPWR, station, 0x0120, b"\2\0"))
        for command in slave.findall("Mailbox/CoE/InitCmds/InitCmd"):
            eni.download(line, station, slave, command)
    assert [sim.get(1, "0x1C13.2"), sim.get(2, "0x1C12.3")] == [0x1A05, 0x161C]


def test_a_real_linuxcnc_line_starts(imported, vendors):
    path = shared_file("data/buses/ethercat-conf.xml")
    sim, _, listed = imported(path, *vendors)
    slaves = ElementTree.parse(path).findall("master/slave")
    lacking = [s.get("name") for s in slaves if re.match("EL5|ECT" if vendors else "E", s.get("type"))]
    assert names(sim) == [slave.get("name") for slave in slaves] and not_made(listed) == lacking
    assert identity(sim, "0521_EP2316")[:2] == [2, 0x090C4052] and sim.get("0521_EP4374", "0x1C13.2") == 0x1A02


def test_a_real_bus_yml_starts(imported, vendors):
    sim, plant, listed = imported(shared_file("data/buses/ros2/bus.yml"), *vendors)
    assert not listed and names(sim) == ["x_axis", "z_axis", "a_axis", "pincher", "player"]
    assert re.findall(r"^address = (.*)", plant, re.MULTILINE) == list("12345")
