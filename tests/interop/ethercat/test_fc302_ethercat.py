"""A line of FC 302s with the MCA 124 under pysoem."""

import csv

import pysoem
import pytest
from harness import shared_file, wait_until

SAFEOP_ERROR = pysoem.SAFEOP_STATE + pysoem.STATE_ERROR
WATCHDOG_EXPIRED = 0x001B
SOEM_NAME_SIZE = 40
TYPES = {"bool": 1, "int8": 2, "int16": 3, "int32": 4, "uint8": 5, "uint16": 6, "uint32": 7, "string": 9}
TYPES["octet_string"] = 10


@pytest.fixture
def drives(vfdsim, veth):
    return lambda *arguments: vfdsim("--ethercat", veth.device, "--clock", "manual", *arguments)


def listing(slave):
    """{(index, sub-index): (type, bits, access, object name)}, by SDO Info."""
    entries = {}
    for item in slave.od:
        for sub, entry in enumerate(item.entries or [item]):
            if entry.bit_length:
                rights = entry.obj_access
                access = "".join("-r"[rights >> state & 1] + "-w"[rights >> 3 + state & 1] for state in range(3))
                name = item.name if isinstance(item.name, str) else item.name.decode()
                entries[item.index, sub] = (entry.data_type, entry.bit_length, access, name)
    return entries


def run_for(sim, line, milliseconds):
    """Virtual time passes in steps that are shorter than the watchdog's."""
    for _ in range(milliseconds // 50):
        line.cycles(1)
        sim.advance(50)
    line.cycles()


def test_sdo_info_lists_a_dictionary_that_can_be_read(drives, master):
    drives("fc302@1")
    slave = master().slaves[0]
    entries = listing(slave)
    assert len(entries) > 1600
    assert entries[0x2155, 0] == (TYPES["uint32"], 32, "rwrwrw", "341. Ramp 1 Ramp Up Time")
    assert entries[0x1616, 1][2] == "rwr-r-"
    for (index, sub), (kind, bits, _, _) in entries.items():
        size = len(slave.sdo_read(index, sub))
        assert size <= bits // 8 if kind == TYPES["string"] else size == (bits + 7) // 8, f"{index:04X}h.{sub}"


def test_the_dictionary_matches_a_real_drives(drives, master):
    with shared_file("data/fc302-mca124-dictionary.tsv").open() as file:
        real = list(csv.DictReader(file, delimiter="\t"))
    drives("fc302@1", "--set", "8-10=7")  # as the real one was
    entries = listing(master().slaves[0])
    different = []
    for row in real:
        index, sub = int(row["index"], 16), int(row["sub"], 16)
        kind, bits, access, name = entries.get((index, sub), [None] * 4)
        expected = TYPES.get(row["type"]) or int(row["type"], 16), int(row["bits"]), row["access_preop_safeop_op"]
        if (kind, bits, access) != expected or (0x2000 <= index < 0x6000 and name != row["object"][:SOEM_NAME_SIZE]):
            different.append(f"{index:04X}h.{sub}")
    print(f"{len(real) - len(different)} of {len(real)} entries match; not {different}")
    assert len(real) == 1659
    assert len(different) <= 0.02 * len(real)


def test_a_remapped_line_runs_in_both_profiles(drives, master):
    sim = drives("fc302@1-3")
    line = master()
    assert [(slave.man, slave.id, slave.rev) for slave in line.slaves] == [(0x0200008D, 0x64, 5)] * 3
    line.remap(0, 0x1616, [0x26900010, 0x26920010, 0x21550020])
    line.remap(0, 0x1A16, [0x26430010, 0x26450010, 0x26510020])
    line.write(1, 0x6060, 0, "b", 2)
    line.to_op()
    assert [len(slave.input) for slave in line.slaves] == [8, 4, 4]

    line.outputs(0, "HhI", 0x047C, 0x4000, 100)
    for control, status in (0x0006, 0x0231), (0x0007, 0x0233), (0x000F, 0x0237):
        line.outputs(1, "Hh", control, 0)
        line.cycles()
        assert line.inputs(1, "H") == (status,)
    line.outputs(1, "Hh", 0x007F, 400)
    run_for(sim, line, 1050)
    assert line.inputs(0, "Hhi") == (0x0F07, 0x4000, 1500)
    assert line.inputs(1, "Hh") == (0x4637, 400)
    assert line.inputs(2, "Hh") == (0x0603, 0)
    assert line.wkc == line.soem.expected_wkc == 9


@pytest.fixture
def running(drives, master):
    """Two drives at 750 rpm that stop when their master is lost, with the default watchdog."""
    sim = drives("fc302@1-2", "--set", "8-04=2", "--set", "8-03=2", "--set", "3-41=50", "--set", "3-42=50")
    line = master(watchdog_ms=None)
    line.to_op()
    run_both(sim, line)
    return sim, line


def run_both(sim, line):
    for position in range(2):
        line.outputs(position, "Hh", 0x047C, 0x2000)
    run_for(sim, line, 300)
    assert [line.inputs(position, "Hh") for position in range(2)] == [(0x0F07, 0x2000)] * 2


def acknowledge(line):
    line.request(pysoem.SAFEOP_STATE + pysoem.STATE_ACK)
    line.start()
    line.request(pysoem.OP_STATE)


def test_a_silent_master_finds_error_001b_and_recovers(running):
    sim, line = running
    line.stop()
    sim.advance(99)
    assert line.states() == [(pysoem.OP_STATE, 0)] * 2
    sim.advance(500)
    assert line.states() == [(SAFEOP_ERROR, WATCHDOG_EXPIRED)] * 2
    assert line.read(0, 0x2651, 0, "i") == 0
    assert line.read(0, 0x269C, 0, "I") == 0x00400010  # warnings 34 and 17
    acknowledge(line)
    run_both(sim, line)


def test_the_line_recovers_from_a_pulled_cable(running):
    sim, line = running
    sim.ctl("link", 2, "down")
    run_for(sim, line, 500)
    assert line.wkc == 3
    assert [sim.get(number, "16-17") for number in (1, 2)] == [750, 0]
    sim.ctl("link", 2, "up")
    wait_until(lambda: line.states()[1] == (SAFEOP_ERROR, WATCHDOG_EXPIRED), "the second drive")
    acknowledge(line)
    run_both(sim, line)
    assert line.wkc == 6


def test_a_restarted_master_takes_over_a_line_in_op(running, master):
    sim, old = running
    old.stop()
    line = master(watchdog_ms=None)
    sim.advance(500)
    assert sim.get(1, "16-17") == 0
    line.to_op()
    run_both(sim, line)
