"""--pcap: tshark reads it, and the same run gives the same bytes."""

import resource
import subprocess

import pysoem
import pytest
from harness import need_program, wait_until


def decode(path, *fields):
    """One tuple for each frame. None may be malformed."""
    options = [word for field in ("_ws.malformed", *fields) for word in ("-e", field)]
    command = [need_program("tshark"), "-n", "-r", path, "-d", "can.subdissector,canopen", "-T", "fields", *options]
    lines = subprocess.run(command, capture_output=True, text=True, check=True).stdout.splitlines()
    rows = [tuple(line.split("\t")) for line in lines]
    assert [number for number, row in enumerate(rows, 1) if row[0]] == []
    return [row[1:] for row in rows]


def run_scenario(vfdsim, wire, path, seed):
    quirks = ("--quirk", "drop-replies=30", "--quirk", f"seed={seed}")
    sim = vfdsim("--can", "slcan:0", "--clock", "manual", "--pcap", path, "--set", "0x1017=250", *quirks, "fc302@1-2")
    bus = wire(sim)

    def send(*frames):
        bus.send(*frames)
        bus.socket.sendall(b"V\r")  # its answer shows that the frames have been taken
        while not bus.line().startswith("V"):
            pass

    send("000#0100", "301#7C040020", "302#7C040010")
    for _ in range(20):
        sim.advance(100)
        send("601#40514600" + "00" * 4, "602#4018100100000000")
    sim.ctl("alarm", 2, 14, "on")
    sim.advance(2000)
    sim.stop()
    return path.read_bytes()


def test_a_scenario_gives_the_same_capture_each_time(vfdsim, wire, tmp_path):
    first, again, other = (run_scenario(vfdsim, wire, tmp_path / f"{n}", seed) for n, seed in enumerate([7, 7, 8]))
    assert first == again
    assert first != other

    rows = decode(tmp_path / "0", "frame.time_epoch", "canopen.cob_id", "canopen.pdo.data.bytes")
    times = [float(time) for time, cob_id, _ in rows if cob_id == "0x00000701"]
    assert times == [n / 4 for n in range(17)]
    assert [data for _, cob_id, data in rows if cob_id == "0x00000281"][-1] == "070f0020"


def test_tshark_decodes_an_ethercat_start_up_beside_can(vfdsim, veth, master, wire, tmp_path):
    path = tmp_path / "both.pcap"
    sim = vfdsim("--can", "slcan:0", "--ethercat", veth.device, "--pcap", path, "fc302@1", "feca01@2")
    line = master()
    assert line.read(0, 0x1018, 1, "I") == wire(sim).upload(1, 0x1018, 1) == 0x0200008D
    assert line.slaves[0].sdo_read(0x1008, 0)
    line.to_op()
    line.request(pysoem.INIT_STATE)
    line.stop()
    sim.stop()

    fields = "frame.protocols", "ecat.reg.alstatus.status", "ecat_mailbox.coe.sdoidx", "canopen.sdo.main_idx"
    columns = zip(*decode(path, *fields), strict=True)  # a frame's values are joined by commas
    protocols, states, coe_objects, can_objects = (set(",".join(column).split(",")) for column in columns)
    assert all("ecat" in each or "canopen" in each for each in protocols)
    assert {"0x0001", "0x0002", "0x0004", "0x0008"} <= states
    assert {"0x1018", "0x1008", "0x1c12"} <= coe_objects
    assert "0x1018" in can_objects


def test_a_malformed_frame_would_be_noticed(vfdsim, wire, tmp_path):
    sim = vfdsim("--can", "slcan:0", "--pcap", tmp_path / "can.pcap", "fc302@1")
    bus = wire(sim)
    bus.send("605#23")  # an SDO request without its index
    bus.upload(1, 0x1000)
    sim.stop()
    with pytest.raises(AssertionError, match=r"\[2\]"):
        decode(tmp_path / "can.pcap")


def test_a_capture_that_cannot_be_written_ends_and_the_bus_goes_on(vfdsim, wire, tmp_path):
    sim = vfdsim("--can", "slcan:0", "--pcap", tmp_path / "can.pcap", "fc302@1")
    resource.prlimit(sim.process.pid, resource.RLIMIT_FSIZE, (1024, 1024))
    bus = wire(sim)
    wait_until(lambda: bus.upload(1, 0x1000) and "the capture ends here" in sim.log)
    assert bus.upload(1, 0x1018, 1) == 0x0200008D
