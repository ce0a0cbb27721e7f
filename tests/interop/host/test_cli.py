"""The command line: help, exit statuses, one-line errors, signals, the control socket and the clocks."""

import json
import os
import re
import signal
import socket
import stat
import subprocess
import time

import pytest
from harness import CtlError, cli, wait_until
from harness.environment import binary

BUS = ("--can", "slcan:0")
HEARTBEAT = "701#7F"


def test_a_command_of_ctl_without_ctl_is_pointed_there():
    assert "'vfdsim ctl status'" in cli("status", status=2).stderr


def test_every_command_has_help_with_examples():
    commands = re.findall(r"^  ([a-z]+)  ", cli("--help").stdout, re.M)
    assert {"list", "run", "ctl", "export", "gateway"} <= set(commands)
    for command in commands:
        text = cli(command, "--help").stdout
        assert text.startswith(f"Usage: vfdsim {command} ")
        assert f"\n  vfdsim {command}" in text.split("Examples:")[1]
    assert cli("ctl", "status", "--help").stdout == cli("ctl", "--help").stdout
    assert re.fullmatch(r"vfdsim \d+\.\d+\.\d+\n", cli("--version").stdout)


def test_list_names_models_and_quirks():
    assert re.findall(r"^(\S+) ", cli("list").stdout, re.M) == [
        "fc302",
        "feca01",
        "acsm1-speed",
        "acs850",
        "acs355",
        "sinus-h",
        "ic7",
        "ic7-afe",
        "FILE",
        "FILE.xml",
        "FILE.bin",
    ]
    assert "slow-sdo[=MS]" in cli("list", "--quirks").stdout


@pytest.mark.parametrize(
    ("line", "status", "message"),
    [
        ("", 2, "a command is missing"),
        ("fly", 2, "'fly'"),
        ("list fc302", 2, "list takes no 'fc302'"),
        ("run --ca vcan0", 2, "--ca"),
        ("run --can", 2, "--can"),
        ("run --can a --can b", 2, "--can"),
        ("run --can udp:5", 2, "not a CAN endpoint"),
        ("run --can slcan:65536", 2, "a port from 0 to 65535"),
        ("run --can connect:0", 2, "cannot connect to port 0"),
        ("run --ethercat a/b", 2, "not an interface name"),
        ("run --http ::1:80", 2, "in brackets"),
        ("run --clock x0", 2, "not a clock"),
        ("run --realtime=100", 2, "from 1 to 99"),
        ("run --cpu -1", 2, "not the number of a processor"),
        ("run fc303", 2, "see 'vfdsim list'"),
        ("run fc302@128", 2, "1 to 127"),
        ("run fc302 fc302", 2, "both have node ID 127"),
        ("run --set 99-99=1", 2, "no object '99-99'"),
        ("run --quirk lazy", 2, "quirk 'lazy'"),
        ("run --tap tap0", 2, "EoE needs EtherCAT"),
        ("run missing.eds", 1, "cannot read missing.eds"),
        ("run --plant missing.ini", 1, "cannot read missing.ini"),
        ("run --can nothing0", 1, "sudo ip link add nothing0 up type vcan"),
        ("run --can lo", 1, "lo is not a CAN interface"),
        ("run --ethercat nothing0", 1, "type veth"),
        ("run --ethercat lo", 1, "lo is not an Ethernet interface"),
        ("run --can slcan:0 --control no/folder", 1, "cannot create the control socket"),
        ("run --can slcan:0 --control socket --pcap no/folder", 1, "cannot write no/folder"),
        ("run --can slcan:0 --control socket --cpu 1023", 1, "1023"),
        ("run --state /dev/null/nv", 1, "cannot use the state folder"),
        ("export eds", 2, "a format and one device"),
        ("export pdf fc302", 2, "no format 'pdf'"),
        ("export eds fc302@1-2", 2, "not a range"),
        ("export eds fc302 -o no/folder", 1, "cannot write no/folder"),
        ("export eds fc302 -o /dev/full", 1, "No space left"),
        ("ctl", 2, "a command is missing"),
        ("ctl --control nobody status", 1, "start one with 'vfdsim run'"),
    ],
)
def test_a_failure_is_one_line_and_a_status(line, status, message, tmp_path):
    result = cli(*line.split(), status=status, cwd=tmp_path)
    assert result.stdout == ""
    assert re.fullmatch(r"vfdsim: .*\n", result.stderr)
    assert message in result.stderr


@pytest.mark.parametrize("how", [signal.SIGINT, signal.SIGTERM])
def test_a_signal_ends_it_well(vfdsim, how):
    sim = vfdsim(*BUS)
    assert sim.status()["name"] == "fc302"
    sim.process.send_signal(how)
    assert sim.process.wait() == 0
    assert not sim.control.exists()


def test_a_signal_ends_a_long_advance(vfdsim, wire, cleanup):
    sim = vfdsim(*BUS, "--clock", "manual", "--set", "0x1017=1", "fc302@1-127")
    bus = wire(sim)
    bus.upload(1, 0x1000)
    advance = subprocess.Popen([binary(), "ctl", "--control", sim.control, "advance", "86400000"])
    cleanup.callback(advance.kill)
    assert bus.receive().endswith("#7F")  # a heartbeat, so the clock is under way
    sim.stop()
    assert advance.wait() == 1


def test_an_export_leaves_the_files_beside_it_alone(tmp_path):
    (tmp_path / "x.eds.new").write_text("mine")
    cli("export", "eds", "ic7", "-o", tmp_path / "x.eds")
    assert sorted(file.name for file in tmp_path.iterdir()) == ["x.eds", "x.eds.new"]


def test_ctl_passes_on_output_and_status(vfdsim):
    sim = vfdsim(*BUS, "fc302@1")
    ctl = ("ctl", "--control", sim.control)
    assert stat.S_IMODE(sim.control.stat().st_mode) == 0o600
    assert cli(*ctl, "get", 1, "3-41").stdout == "300\n"
    assert cli(*ctl, "set", 1, "0-37", '#a "b" \\').stdout == ""
    assert cli(*ctl, "get", 1, "0-37").stdout == '#a "b" \\\n'
    cli(*ctl, "reference", 1, -50)
    assert len(json.loads(cli(*ctl, "parameters", 1, "--json").stdout)["parameters"]) > 500
    assert "usage: get N OBJECT" in cli(*ctl, "get", 1, status=2).stderr
    assert "no device '2'" in cli(*ctl, "get", 2, "3-41", status=1).stderr
    assert "at most 16384 bytes" in cli(*ctl, "set", 1, "0-37", "x" * 20000, status=2).stderr


def test_pages_add_up_to_the_whole_listing(vfdsim):
    sim = vfdsim(*BUS, "--clock", "manual", "fc302@1-9")
    for words, key in (("status",), "devices"), (("parameters", 1), "parameters"):
        items, page = [], 1
        while more := json.loads(sim.ctl(*words, "--json", "--page", page))[key]:
            items, page = items + more, page + 1
        assert page > 2
        assert items == json.loads(sim.ctl(*words, "--json"))[key]
    with pytest.raises(CtlError):
        sim.ctl("status", "--page", 0)


def test_nonsense_on_the_control_socket_is_refused_line_by_line(vfdsim):
    sim = vfdsim(*BUS)
    with socket.socket(socket.AF_UNIX) as client:
        client.connect(str(sim.control))
        client.sendall(b'get "1\n' + b"x" * 100_000 + b"\nget\0 1\nget 1 3-41\n")
        replies = client.makefile("rb")
        outcomes = []
        for _ in range(4):
            status, length = replies.readline().split()
            outcomes.append((int(status), replies.read(int(length))))
    assert [status for status, _ in outcomes] == [2, 2, 2, 0]
    assert outcomes[3][1] == b"300\n"


def test_without_options_it_takes_the_default_bus_and_socket(private_network, cleanup, tmp_path_factory):
    environment = {**os.environ, "XDG_RUNTIME_DIR": str(tmp_path_factory.mktemp("run"))}

    def start(device):
        pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
        process = cleanup.enter_context(subprocess.Popen([binary(), "run", device], env=environment, **pipes))
        cleanup.callback(process.kill)
        assert process.stdout.readline() == "ready\n"
        return process

    first, second = start("fc302@1"), start("fc302@2")
    assert "fc302@1" in cli("ctl", "status", env=environment).stdout
    first.kill()
    second.terminate()
    assert 'channel="socket://127.0.0.1:7402"' in first.communicate()[1]
    assert "control-2 status" in second.communicate()[1]
    start("fc302@3")  # over the socket that the first has left behind
    assert "fc302@3" in cli("ctl", "status", env=environment).stdout


def test_a_log_that_nobody_reads_holds_up_nothing(vfdsim, wire):
    unread = ("bash", "-c", 'exec "$@" 2> >(head -n 2 >&2; exec tail --pid=$$ -f /dev/null)', "bash")
    sim = vfdsim(*BUS, "fc302@1", prefix=unread)
    bus = wire(sim)
    for _ in range(3000):  # each abort is logged, which is more than a pipe holds
        assert bus.sdo(1, "40FF5F") == "80FF5F0000000206"


def test_watch_prints_traffic_in_words(vfdsim, wire, cleanup):
    sim = vfdsim(*BUS, "--clock", "manual", "fc302@1")
    watch = subprocess.Popen([binary(), "ctl", "--control", sim.control, "watch"], stdout=subprocess.PIPE, text=True)
    cleanup.callback(watch.kill)
    sim.wait_log("a client is watching")
    bus = wire(sim)
    assert bus.download(1, 0x2155, 0, 150, 4) == 0
    bus.send("000#0101", "301#7C040020")
    bus.upload(1, 0x1000)
    sim.stop()
    lines = watch.communicate()[0]
    assert watch.returncode == 0
    assert re.search(r"SDO write 3-41 Ramp 1 .* = 1\.50 s\n", lines)
    assert "RPDO 2: start, reference 50 %\n" in lines


def now(sim):
    return json.loads(sim.ctl("status", "--json"))["time_ms"]


def test_the_manual_clock_moves_only_when_told(vfdsim, wire):
    sim = vfdsim(*BUS, "--clock", "manual", "--set", "0x1017=100", "fc302@1")
    bus = wire(sim)
    assert now(sim) == 0
    sim.advance(1050.5)
    assert now(sim) == 1050.5
    bus.send("601#4000100000000000")
    assert [bus.receive()[:6] for _ in range(11)] == [HEARTBEAT] * 10 + ["581#43"]


@pytest.mark.parametrize(("clock", "speed"), [("real", 1), ("x20", 20), ("x0.1", 0.1)])
def test_a_running_clock_has_its_speed(vfdsim, clock, speed):
    sim = vfdsim(*BUS, "--clock", clock)
    # Each reading lies between two of the wall clock, so this holds however slow the machine is.
    t0, first, t1 = time.monotonic(), now(sim), time.monotonic()
    wait_until(lambda: now(sim) > first + 200 * speed)
    t2, second, t3 = time.monotonic(), now(sim), time.monotonic()
    assert (t2 - t1) * speed <= (second - first) / 1000 <= (t3 - t0) * speed
    with pytest.raises(CtlError, match="manual"):
        sim.advance(1)


def test_a_fast_clock_skips_no_deadline(vfdsim, wire):
    sim = vfdsim(*BUS, "--clock", "x1000", "fc302@1")
    bus = wire(sim)
    t0 = now(sim)
    bus.download(1, 0x1017, 0, 1000, 2)
    t1 = now(sim)
    t2 = wait_until(lambda: (time := now(sim)) > t1 + 200_000 and time)
    bus.send("601#2B17100000000000")
    beats = len(list(iter(lambda: bus.receive() == HEARTBEAT, False)))
    assert (t2 - t1) // 1000 <= beats <= (now(sim) - t0) // 1000 + 1


def test_pinning_is_applied(vfdsim):
    cpu = max(os.sched_getaffinity(0))
    assert os.sched_getaffinity(vfdsim(*BUS, "--cpu", cpu).process.pid) == {cpu}
