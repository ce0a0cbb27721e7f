"""--state: whatever happens to the process or the disk, the state is the old one or the new one, whole."""

import random
import resource
import shutil
import signal
import time

import pytest
from harness import cli, shared_file

SAVE = 0x65766173
RAMP_UP, RAMP_DOWN = 0x2155, 0x2156
HARDWARE_ERROR = 0x06060000


@pytest.fixture
def start(vfdsim, tmp_path):
    return lambda **options: vfdsim("--can", "slcan:0", "--state", tmp_path / "a" / "nv", "fc302@1", **options)


@pytest.fixture
def file(tmp_path):
    return tmp_path / "a" / "nv" / "fc302@1.state"


def store(bus, value):
    """Returns the abort code."""
    assert bus.download(1, RAMP_UP, 0, value, 4) == bus.download(1, RAMP_DOWN, 0, value, 4) == 0
    return bus.download(1, 0x1010, 1, SAVE, 4)


def test_only_what_was_stored_returns(start, wire):
    sim = start()
    assert store(wire(sim), 111) == 0
    sim.ctl("set", 1, "3-41", 222)
    sim.kill()
    assert start().get(1, "3-41") == 111


def test_two_processes_cannot_share_a_folder(start, file):
    sim = start()
    assert "in use by another vfdsim" in cli("run", "--state", file.parent, status=1).stderr
    sim.kill()
    start()


def test_damaged_files_are_reported_and_kept(start, wire, file):
    sim = start()
    kept = {}
    for n in 1, 2:
        assert store(wire(sim), 111 * n) == 0
        sim.stop()
        kept[f"{file.name}.damaged-{n}"] = damaged = file.read_bytes()[: -20 * n]
        file.write_bytes(damaged)
        sim = start()
        assert f"{file.name}.damaged-{n}" in sim.log
        assert sim.get(1, "3-41") == 300
    assert {path.name: path.read_bytes() for path in file.parent.glob("*.damaged-*")} == kept


def test_a_kill_at_any_moment_leaves_a_whole_state(start, wire):
    chance = random.Random(1)
    sim = start()
    assert store(wire(sim), 1) == 0
    old = 1
    for new in range(2, 14):
        bus = wire(sim)
        began = time.monotonic()
        assert store(bus, old) == 0
        duration = time.monotonic() - began
        assert bus.download(1, RAMP_UP, 0, new, 4) == bus.download(1, RAMP_DOWN, 0, new, 4) == 0
        bus.send(*["601#2310100173617665"] * 20)  # back to back, so that it is storing when the kill comes
        time.sleep(chance.uniform(0, 2 * duration))
        sim.kill()
        sim = start()
        assert "damaged" not in sim.log
        assert (sim.get(1, "3-41"), sim.get(1, "3-42")) in [(old, old), (new, new)]
        old = sim.get(1, "3-41")


def test_a_write_that_stops_halfway_keeps_the_old_state(start, wire, file):
    sim = start()
    bus = wire(sim)
    assert store(bus, 111) == 0
    before = file.read_bytes()
    resource.prlimit(sim.process.pid, resource.RLIMIT_FSIZE, (len(before) // 2, resource.RLIM_INFINITY))
    assert store(bus, 222) == HARDWARE_ERROR
    assert file.read_bytes() == before
    assert sorted(path.name for path in file.parent.iterdir()) == [file.name, "lock"]
    sim.stop(signal.SIGINT)


def test_a_full_disk_keeps_the_old_state(private_network, vfdsim, wire, tmp_path):
    small_disk = ("unshare", "--mount", "sh", "-c", 'mount -t tmpfs -o size=1m disk "$0" && exec "$@"', tmp_path)
    sim = vfdsim("--can", "slcan:0", "--state", tmp_path, "fc302@1", prefix=small_disk)
    disk = tmp_path.joinpath(f"/proc/{sim.process.pid}/root{tmp_path}")
    bus = wire(sim)
    assert store(bus, 111) == 0
    before = (disk / "fc302@1.state").read_bytes()
    with pytest.raises(OSError, match="No space"):
        (disk / "filler").write_bytes(bytes(2 << 20))

    assert store(bus, 222) == HARDWARE_ERROR
    sim.wait_log("the old state stays: .*No space left")
    assert (disk / "fc302@1.state").read_bytes() == before
    sim.ctl("power-cycle", 1)
    assert bus.upload(1, RAMP_UP) == 111

    (disk / "filler").unlink()
    assert store(bus, 333) == 0
    assert (disk / "fc302@1.state").read_bytes() != before


def test_a_folder_of_version_1_keeps_its_meaning(vfdsim, tmp_path):
    for file in shared_file("released/state-1").iterdir():
        shutil.copyfile(file, tmp_path / file.name)
    devices = "fc302@1", "feca01@2", "sinus-h@3", "ic7@4"
    for _ in range(2):
        sim = vfdsim("--can", "slcan:0", "--clock", "manual", "--state", tmp_path, *devices)
        assert [sim.get(number, "0x1017") for number in (1, 2, 3, 4)] == [500] * 4
        kept = {"3-41": 150, "3-10[2]": 2500, "7-33": 65535, "15-30[0]": 7, "3-00": 0, "3-81": 300}
        placeholders = {"14-25": 60, "14-24": 60, "7-34": 1000000, "5-41[0]": 1}
        assert {name: sim.get(1, name) for name in kept | placeholders} == kept | placeholders
        assert sim.log.count("out of range") == 1 and "7-33" in sim.log

        sim.ctl("load", 1, 250)
        sim.ctl("set", 1, "0x6042", 0x2000)
        sim.ctl("set", 1, "0x6040", 0x047C)
        sim.advance(3000)
        assert sim.get(1, "16-92") and not sim.get(1, "16-90")  # at its limit, where a 0 would trip it
        for number in 1, 2, 3, 4:
            sim.ctl("set", number, "0x1010.1", SAVE)
        sim.stop()
        assert (tmp_path / "fc302@1.state").read_text().startswith("vfdsim-state 2")
