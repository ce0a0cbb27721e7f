"""ESI files as users hand them in: our own exports, saved forms, folders, plant files, and files that mean harm."""

import os
import re
import shutil
import subprocess
from pathlib import Path

import pysoem
import pytest
from harness import ROOT, cli

SAMPLES = ROOT / "tests/samples/esi"
TERMINALS = (SAMPLES / "terminals.xml").read_text()
EXPORTS = sorted((ROOT / "eds").glob("*.xml"))


def refusal(*arguments, status=1, **options):
    """The one line with which a device is refused."""
    (line,) = cli("export", "sii", *arguments, status=status, **options).stderr.splitlines()
    return line


def test_terminals_carry_their_channels_and_drop_their_outputs(vfdsim, veth, master, tmp_path):
    shutil.copytree(SAMPLES, tmp_path / "my esi")
    (tmp_path / "cell.plant").write_text(
        "[plant]\nesi-path = my esi\n[device head]\nmodel = CP1\n"
        "[device switches]\nmodel = DI2\ninput Channel 2 = on\n"
        "[device lamps]\nmodel = my esi/terminals.xml:DO9\n"
        "[device level]\nmodel = AI1\nset Value = -300\n"
        "[device board]\nmodel = 0x5\nwire Right = lamps:Port\n"
        "[device rack]\nmodel = Rack\nmodules = Switch, Gauge\naddress = 9\ninput Level = 77\n"
    )
    sim = vfdsim("--ethercat", veth.device, "--clock", "manual", "--plant", tmp_path / "cell.plant")
    line = master(watchdog_ms=None)
    line.to_op()
    line.stop()

    def lamps():
        return sim.get("lamps", "Port"), sim.get("lamps", "Relay")

    line.outputs(2, "BB", 0x5A, 1)
    line.cycles(1)
    sim.advance(5)
    line.cycles(2)
    assert lamps() == (0x5A, 1)
    assert line.inputs(1, "B") == (0b10,)
    assert line.inputs(3, "Hh") == (0, -300)
    assert line.inputs(4, "BB") == (0, 0x5A)
    assert line.inputs(5, "BBB") == (77, 0, 0)

    sim.advance(101)
    assert lamps() == (0, 0)
    line.cycles(1)
    assert lamps() == (0x5A, 1)
    line.slaves[2].state = pysoem.SAFEOP_STATE
    line.slaves[2].write_state()
    line.cycles(1)
    assert lamps() == (0, 0)


def test_coe_is_as_the_file_declares_it(vfdsim, veth, master):
    vfdsim("--ethercat", veth.device, "--clock", "manual", "--esi-path", SAMPLES, "AI1", "Twin", "Bare V1.1")
    line = master(watchdog_ms=None)
    analog, twin, bare = line.slaves
    assert analog.sdo_read(0x8000, 0, ca=True) == bytes.fromhex("1200 0200 3200 0000c03f")
    assert {item.index: item.name for item in analog.od}[0x8001] == b"Curve"
    for slave, index, sub, data in (analog, 0x1A00, 0, b"\0"), (twin, 0x1A00, 0, b"\0"), (analog, 0x8000, 17, b"\0\0"):
        with pytest.raises(pysoem.SdoError):
            slave.sdo_write(index, sub, data)
    with pytest.raises(pysoem.SdoError):
        twin.sdo_read(0x1018, 0, ca=True)
    line.remap(0, 0x1C13, [0x1A01])
    line.remap(1, 0x1610, [0x20000010])  # its dictionary does not say what is mappable
    line.remap(2, 0x1600, [0x60400010, 0x607A0020, 0x60600008])
    line.to_op()
    assert [(len(slave.output), len(slave.input)) for slave in line.slaves] == [(0, 2), (8, 12), (7, 8)]


def test_long_entries_and_restrictions_by_state(vfdsim, veth, master):
    sim = vfdsim("--ethercat", veth.device, "--clock", "manual", "--esi-path", SAMPLES, "Stepper")
    line = master(watchdog_ms=None)
    assert "warning: no motor turns" in sim.log

    def assert_barred(access, *arguments):
        with pytest.raises(pysoem.SdoError) as refused:
            access(0, 0x2000, 0, "H", *arguments)
        assert refused.value.abort_code == 0x08000022

    line.write(0, 0x2000, 0, "H", 7)
    assert_barred(line.read)
    line.to_op()
    assert line.read(0, 0x2000, 0, "H") == 7
    assert_barred(line.write, 8)

    # ETG.1020 maps 240 bits of a long value, and the rest as gaps.
    assert [line.read(0, 0x1A00, sub, "I") for sub in (1, 2, 3)] == [0x600001F0, 0xF0, 0xA0]
    order, answer = "ABCDEFGHIJ" * 8, "abcdefgh" * 10
    sim.ctl("set", 1, "Answer", answer)
    line.outputs(0, "80s", order.encode())
    line.cycles()
    assert (sim.ctl("get", 1, "Order"), *line.inputs(0, "80s")) == (order, answer.encode())


def test_an_axis_may_lie_above_the_first_place(vfdsim, veth, master, tmp_path):
    (tmp_path / "high.xml").write_text((SAMPLES / "bare.xml").read_text().replace("<Index>#x60", "<Index>#x68"))
    sim = vfdsim("--ethercat", veth.device, "--clock", "manual", tmp_path / "high.xml")
    line = master(watchdog_ms=None)
    line.write(0, 0x6860, 0, "b", 9)
    line.to_op()
    line.stop()
    for word, velocity in (6, 0), (7, 0), (15, 0), *[(15, 20)] * 50:
        line.outputs(0, "Hi", word, velocity)
        line.cycles()
        sim.advance(10)
    status, velocity = line.inputs(0, "Hi")
    assert (status & 0x6F, velocity) == (0x27, 20)
    assert sim.get(1, "0x6041") == status


def test_our_own_exports_load_as_devices(vfdsim, veth, master):
    assert EXPORTS
    sim = vfdsim(
        "--ethercat", veth.device, "--clock", "manual", *[each for file in EXPORTS for each in (file.stem, file)]
    )
    line = master(watchdog_ms=None)
    line.to_op()
    assert "warning" not in sim.log
    for built_in, loaded in zip(line.slaves[::2], line.slaves[1::2], strict=True):
        facts = [
            (each.man, each.id, each.rev, each.name, len(each.output), len(each.input)) for each in (built_in, loaded)
        ]
        assert facts[0] == facts[1]
        assert built_in.sdo_read(0x1008, 0) == loaded.sdo_read(0x1008, 0)


def declaring(encoding):
    return TERMINALS.replace('encoding="UTF-8"', f'encoding="{encoding}"')


FORMS = {
    "byte-order mark": TERMINALS.encode("utf-8-sig"),
    "UTF-16": declaring("UTF-16").encode("utf-16"),
    "UTF-16 that says UTF-8": TERMINALS.encode("utf-16"),
    "UTF-16 big-endian without a mark": declaring("UTF-16").encode("utf-16-be"),
    "UTF-8 that says UTF-16": declaring("utf-16").encode(),
    "UTF-32": TERMINALS.encode("utf-32"),
    "Latin-1": declaring("ISO-8859-1").encode("latin-1"),
    "Latin-1 that says UTF-8": TERMINALS.encode("latin-1"),
    "UTF-8 that says Latin-1": declaring("ISO-8859-1").encode(),
    "a stray byte": TERMINALS.encode("utf-8-sig").replace(b"Made-up", b"Made\xadup"),
    "GB2312": declaring("GB2312").replace("ö", "&#246;").encode("gb2312"),
    "no declaration": TERMINALS.split("\n", 1)[1].encode("cp1252"),
    "CR LF": TERMINALS.replace("\n", "\r\n").encode(),
    "CR": TERMINALS.replace("\n", "\r").encode(),
    "one line": TERMINALS.replace("\n", "").encode(),
    "blank lines around it": f"\n\n{TERMINALS}\n\x1a".encode(),
    "blanks in elements": re.sub(r">([^<\s][^<]*)</(?!Name>\n *<Info)", r">\n\t\1 </", TERMINALS).encode(),
    "letter case": re.sub(r"#x\w+|true|MBoxOut|Inputs(?=</Sm)", lambda match: match[0].upper(), TERMINALS).encode(),
    "names in lower case": re.sub(r"</?\w+|\w+=", lambda match: match[0].lower(), TERMINALS).encode(),
    "0x": TERMINALS.replace("#x", "0x").encode(),
    "a namespace": TERMINALS.replace("<EtherCATInfo", '<EtherCATInfo xmlns="urn:x" xsi:type="y"').encode(),
    "a DOCTYPE": TERMINALS.replace("<EtherCATInfo", '<!DOCTYPE EtherCATInfo SYSTEM "none.dtd"><EtherCATInfo').encode(),
}


@pytest.fixture(scope="module")
def reading():
    def read(file):
        images = [cli("export", "sii", "--esi-path", file.parent, type, text=False).stdout for type in ("CP1", "AI1")]
        return cli("list", file).stdout, images

    return read, read(SAMPLES / "terminals.xml")


@pytest.mark.parametrize("form", FORMS)
def test_saved_forms_give_the_same_devices(form, reading, tmp_path):
    read, expected = reading
    (tmp_path / "TERMINALS.XML").write_bytes(FORMS[form])
    assert read(tmp_path / "TERMINALS.XML") == expected
    assert re.search(r"^CP1 +0x00000001 +0x00100000 +Coupler <2 A>, 40 °C$", expected[0], re.M)


def test_a_file_that_lists_no_pdos_has_those_of_its_dictionary_or_bytes(vfdsim, veth, master, export, tmp_path):
    own = Path(export("esi", "sinus-h")).read_text()
    (tmp_path / "own.xml").write_text(re.sub(r"<([RT]xPdo|Slots)\b.*?</\1>", "", own, flags=re.S))
    # As `ethercat xml` writes it: no mailbox protocol, and no names for the sync managers.
    dumped = re.sub(r"<Mailbox>.*</Mailbox>|(?<=>)\w+(?=</Sm>)", "", (SAMPLES / "bare.xml").read_text(), flags=re.S)
    (tmp_path / "dumped.xml").write_text(dumped)
    bytes_only = re.sub(r"<([RT]xPdo).*?</\1>", "", (SAMPLES / "bare.xml").read_text(), flags=re.S)
    (tmp_path / "bytes.xml").write_text(bytes_only.replace("#x00000020", "#x21"))
    devices = ["sinus-h", tmp_path / "own.xml", tmp_path / "bytes.xml", tmp_path / "dumped.xml"]
    vfdsim("--ethercat", veth.device, "--clock", "manual", *devices)
    line = master(watchdog_ms=None)
    line.to_op()
    sizes = [(len(slave.output), len(slave.input)) for slave in line.slaves]
    assert sizes[1:] == [sizes[0], (32, 0), (8, 8)]
    assert line.read(1, 0x1C12, 1, "H") == line.read(0, 0x1C12, 1, "H")
    assert line.read(3, 0x1600, 1, "I") == 0x60400010


@pytest.mark.parametrize(
    "old, new",
    [
        (r"(#x604[01]</Index><SubIndex>)0", r"\g<1>1"),
        ("</GroupType>", "</GroupType><Profile><ProfileNo>401</ProfileNo></Profile>"),
    ],
)
def test_an_io_block_at_the_indices_of_a_drive_is_none(old, new, vfdsim, veth, master, tmp_path):
    (tmp_path / "block.xml").write_text(re.sub(old, new, (SAMPLES / "bare.xml").read_text()))
    sim = vfdsim("--ethercat", veth.device, "--clock", "manual", tmp_path / "block.xml")
    line = master(watchdog_ms=None)
    line.to_op()
    line.stop()
    sim.ctl("input", 1, "status_word", 1234)
    line.outputs(0, "H", 6)
    line.cycles()
    assert (sim.get(1, "control_word"), *line.inputs(0, "H")) == (6, 1234)
    sim.advance(101)
    assert sim.get(1, "control_word") == 0


def test_exports_that_would_be_wrong_are_refused():
    for kind in "eds", "dcf", "esi":
        assert "sii or parameters only" in cli("export", kind, f"{SAMPLES}/terminals.xml:DI2", status=2).stderr


def test_a_pipe_and_another_ending_will_do():
    image = cli("export", "sii", SAMPLES / "bare.xml", text=False).stdout
    assert cli("export", "sii", "/dev/stdin", input=(SAMPLES / "bare.xml").read_bytes(), text=False).stdout == image


def test_folders_are_searched_for_the_newest_revision(tmp_path):
    for name, text in {
        "a/broken.xml": "<EtherCATInfo><Type",
        "a/old.xml": TERMINALS,
        "b/vendor/new.xml": TERMINALS.replace("#x00110000", "#x00120000"),
    }.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / name).write_text(text)
    (tmp_path / "a/loop").symlink_to(".")
    os.mkfifo(tmp_path / "a/pipe.xml")
    environment = {**os.environ, "VFDSIM_ESI_PATH": f"{tmp_path}/gone:{tmp_path}/b"}

    def revision(*arguments, **options):
        return cli("export", "sii", *arguments, text=False, **options).stdout[0x18:0x1C][::-1].hex()

    assert revision("--esi-path", tmp_path / "a", "DI2") == "00110000"
    assert revision("--esi-path", tmp_path / "a", "DI2", env=environment) == "00120000"
    assert revision("--esi-path", tmp_path / "a", "DI2:0x110000", env=environment) == "00110000"
    assert "it has DI2" in refusal("--esi-path", tmp_path, "DI4", status=2)
    assert "Bare V1.1" in refusal("--esi-path", SAMPLES, "Bare V1.2")
    assert "cannot read the folder" in refusal("--esi-path", tmp_path / "gone", "DI2")
    assert "--esi-path" in refusal("DI2", status=2)


@pytest.mark.parametrize(
    "reference", ["..\\Objects.xml", "Parts/../../Objects.xml", "{outside}", "file://{outside}", "link.xml"]
)
@pytest.mark.parametrize("known", ["parts\\OBJECTS.xml", ".\\Parts\\Modules.xml"])
def test_a_reference_must_lie_under_the_folder(known, reference, tmp_path):
    folder, outside = tmp_path / "esi", tmp_path / "Objects.xml"
    shutil.copytree(SAMPLES, folder)
    folder.chmod(0o700)
    shutil.copy(SAMPLES / "Parts/Objects.xml", outside)
    (folder / "link.xml").symlink_to(outside)
    (folder / "bad.xml").write_text(
        (SAMPLES / "modular.xml").read_text().replace(known, reference.format(outside=outside))
    )
    assert re.search(r"bad.xml:\d+: .* does not lie under", refusal(f"{folder}/bad.xml:Twin"))


def test_a_missing_dictionary_is_a_warning(tmp_path):
    shutil.copy(SAMPLES / "modular.xml", tmp_path)
    warnings = cli("export", "parameters", f"{tmp_path}/modular.xml:Twin").stderr
    assert re.search(r"modular.xml:4: .*Modules.xml' is missing", warnings)
    assert re.search(r"modular.xml:\d+: .*OBJECTS.xml' is missing", warnings)


HOSTILE = {
    "an external entity": ('<!DOCTYPE a [<!ENTITY e SYSTEM "pipe">]><a>&e;</a>', "no DTD or entity"),
    "a parameter entity": ('<!DOCTYPE a [<!ENTITY % e SYSTEM "pipe"> %e;]><a/>', "no DTD or entity"),
    "laughs": ('<!DOCTYPE a [<!ENTITY e "ha"><!ENTITY f "&e;&e;">]><a>&f;</a>', "no DTD or entity"),
    "an entity of a DTD": ('<!DOCTYPE a SYSTEM "pipe"><a>&e;</a>', "uses an entity"),
    "an inclusion": ('<a xmlns:x="http://www.w3.org/2001/XInclude"><x:include href="pipe"/></a>', "not an ESI file"),
    "depth": ("<a>" * 100_000, "nested"),
    "attributes": ("<a " + " ".join(f'a{n}=">"' for n in range(100_000)) + "/>", "more than 64 attributes"),
    "names": ("<a>" + "".join(f"<a{n}/>" for n in range(100_000)) + "</a>", "different names"),
    "a heavy type for many objects": (
        (SAMPLES / "bare.xml")
        .read_text()
        .replace(
            "</GroupType>",
            "</GroupType><Profile><Dictionary><DataTypes><DataType><Name>T</Name><SubItem>"
            + f"<x>{'x' * 1_000_000}</x>"
            + "</SubItem></DataType></DataTypes><Objects>"
            + "<Object><Index>8192</Index><Type>T</Type></Object>" * 20_000
            + "</Objects></Dictionary></Profile>",
        ),
        "at most 1000000 entries",
    ),
    "an end cap": (
        "<a><Descriptions><Devices><Device><Type>Cap</Type></Device></Devices></Descriptions></a>",
        "passive",
    ),
    "cut short": (TERMINALS[:3000], r"bad.xml:\d+: "),
    "empty": ("", "bad.xml"),
    "modules only": ((SAMPLES / "Parts/Modules.xml").read_text(), "describes no device"),
}


@pytest.mark.parametrize("kind", HOSTILE)
def test_a_hostile_file_is_refused_in_one_line(kind, tmp_path):
    text, why = HOSTILE[kind]
    os.mkfifo(tmp_path / "pipe")  # whoever opens it waits for ever
    (tmp_path / "bad.xml").write_text(text)
    assert re.search(why, refusal("bad.xml", cwd=tmp_path, stdin=subprocess.DEVNULL))


def test_a_file_has_at_most_128_mib(tmp_path):
    with (tmp_path / "big.xml").open("wb") as file:
        file.truncate(128 * 1024 * 1024 + 1)
    assert "larger than the limit of 128 MiB" in refusal(tmp_path / "big.xml")


def test_slips_do_not_crowd_out_what_is_assumed_of_the_device(tmp_path):
    slips = "".join(
        f"<Entry><Index>#x2600</Index><SubIndex>{n}A</SubIndex><BitLen>8</BitLen></Entry>" for n in range(15)
    )
    file = tmp_path / "slips.xml"
    file.write_text((SAMPLES / "bare.xml").read_text().replace("</TxPdo>", slips + "</TxPdo>"))
    warnings = cli("export", "parameters", file).stderr
    assert warnings.count("lacks its #x") == 10
    assert "more harmless findings are not shown" in warnings
    assert "the usual CiA 402 objects are assumed" in warnings
