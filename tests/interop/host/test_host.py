"""What the host owes its user: no output lost on a stepped clock, files left whole, signals, and plain advice."""

import contextlib
import os
import re
import resource
import signal
import socket
import stat
import subprocess
import threading
from pathlib import Path

import pytest
from harness import PATIENCE, cli, wait_until
from harness.environment import binary

STEPPED = ("--can", "slcan:0", "--clock", "manual")
NO_OVERRIDE = ("setpriv", "--bounding-set=-dac_override,-dac_read_search") if os.geteuid() == 0 else ()


def plant_with_commands(folder, count):
    commands = "".join(f"{n} s = load 1 {n % 50}\n" for n in range(1, count + 1))
    path = folder / "long.plant"
    path.write_text(f"[device pump]\nmodel = fc302@1\n[timeline]\n{commands}{count + 1} s = alarm 1 14 on\n")
    return path


class Counter(threading.Thread):
    """Counts a byte in what a socket brings, in small reads, and so more slowly than vfdsim sends."""

    def __init__(self, connection, byte):
        super().__init__(daemon=True)
        self.connection, self.byte, self.count = connection, byte, 0
        self.start()

    def run(self):
        with contextlib.suppress(OSError):  # the test closes it
            while data := self.connection.recv(64):
                self.count += data.count(self.byte)


def test_every_line_of_a_long_advance_is_in_the_log_when_it_returns(vfdsim, tmp_path):
    sim = vfdsim(*STEPPED, "--plant", plant_with_commands(tmp_path, 9000))
    sim.advance(9_002_000)
    assert sim.log.count("load 1") == 9000
    assert "alarm 14: Earth fault" in sim.log


def test_a_log_in_a_pipe_is_waited_for(cleanup, tmp_path):
    command = [binary(), "run", *STEPPED, "--control", "c", "--plant", plant_with_commands(tmp_path, 9000)]
    options = {"cwd": tmp_path, "stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "bufsize": 0}
    sim = cleanup.enter_context(subprocess.Popen(command, **options))
    cleanup.callback(sim.kill)
    assert sim.stdout.readline() == b"ready\n"
    cleanup.enter_context(subprocess.Popen([binary(), "ctl", "--control", "c", "advance", "9002000"], cwd=tmp_path))
    lines = 0
    while b"alarm 14: Earth fault" not in (line := sim.stderr.readline()):  # a byte at a time
        assert line and b"left out" not in line
        lines += b"load 1" in line
    assert lines == 9000


def test_a_step_waits_for_a_client_that_reads(vfdsim, wire):
    sim = vfdsim(*STEPPED, "--set", "0x1017=10", "fc302@1-3")
    counter = Counter(wire(sim).socket, b"t")
    cli("ctl", "--control", sim.control, "advance", 3_600_000, timeout=5 * PATIENCE)
    wait_until(lambda: counter.count == 3 * 360_000, lambda: f"more frames than {counter.count}")


def test_a_step_waits_for_a_watcher_but_not_for_ever_for_one_that_has_stalled(vfdsim, cleanup, tmp_path):
    sim = vfdsim(*STEPPED, "--plant", plant_with_commands(tmp_path, 50_000))
    watchers = [cleanup.enter_context(socket.socket(socket.AF_UNIX)) for _ in range(2)]
    for watcher in watchers:
        watcher.connect(str(sim.control))
        watcher.sendall(b"watch\n")
    wait_until(lambda: sim.log.count("a client is watching") == 2)
    counter = Counter(watchers[0], b"\n")
    sim.advance(50_000_500)
    wait_until(lambda: counter.count > 50_000, lambda: f"more lines than {counter.count}")


def test_a_hang_up_ends_it_with_the_fault_log_stored(vfdsim, tmp_path):
    arguments = (*STEPPED, "--state", tmp_path, "fc302@1")
    sim = vfdsim(*arguments, preexec_fn=lambda: signal.signal(signal.SIGHUP, signal.SIG_DFL))
    sim.ctl("alarm", 1, 14, "on")
    sim.process.send_signal(signal.SIGHUP)
    assert sim.process.wait(PATIENCE) == 0
    assert not sim.control.exists()
    assert vfdsim(*arguments).get(1, "15-30[0]") == 14


def test_a_hang_up_that_is_ignored_stays_so(vfdsim):
    sim = vfdsim(*STEPPED, prefix=("nohup",))
    sim.process.send_signal(signal.SIGHUP)
    for _ in range(2):
        assert sim.status()["name"] == "fc302"


@pytest.mark.parametrize(("arguments", "status"), [(["./pipe.eds"], 1), (["--plant", "pipe.eds"], -signal.SIGTERM)])
def test_a_signal_ends_a_start_up_that_waits_for_a_pipe(cleanup, tmp_path, arguments, status):
    pipe = tmp_path / "pipe.eds"
    os.mkfifo(pipe)
    cleanup.callback(os.close, os.open(pipe, os.O_RDWR))
    sim = cleanup.enter_context(subprocess.Popen([binary(), "run", *STEPPED, *arguments], cwd=tmp_path))
    cleanup.callback(sim.kill)
    wait_until(lambda: any(fd.resolve() == pipe for fd in Path(f"/proc/{sim.pid}/fd").iterdir()))
    sim.terminate()
    assert sim.wait(PATIENCE) == status


def test_an_export_keeps_the_file_s_mode_and_links(tmp_path):
    file = tmp_path / "x.eds"
    file.write_text("long" * 100_000)
    file.chmod(0o600)
    os.link(file, tmp_path / "other")
    tmp_path.chmod(0o500)  # like a bind mount, it cannot be renamed over
    cli("export", "eds", "ic7", "-o", file, prefix=NO_OVERRIDE)
    tmp_path.chmod(0o700)
    assert stat.S_IMODE(file.stat().st_mode) == 0o600
    assert (tmp_path / "other").read_text() == cli("export", "eds", "ic7").stdout


def test_an_export_that_fails_leaves_things_as_they_were(tmp_path):
    def fill_disk():
        signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
        resource.setrlimit(resource.RLIMIT_FSIZE, (100, 100))

    file = tmp_path / "x.eds"
    cli("export", "eds", "ic7", "-o", file, status=1, preexec_fn=fill_disk)
    assert not file.exists()
    file.write_text("mine")
    cli("export", "eds", "ic7", "-o", file, status=1, preexec_fn=fill_disk)
    file.chmod(0o444)
    assert "Permission denied" in cli("export", "eds", "ic7", "-o", file, status=1, prefix=NO_OVERRIDE).stderr
    assert file.read_text() == "mine"


def test_a_capture_replaces_only_a_capture_or_an_empty_file(vfdsim, tmp_path):
    file = tmp_path / "notes"
    for text in "x", "a week of work":
        file.write_text(text)
        result = cli("run", *STEPPED, "--control", "c", "--pcap", file, status=1, cwd=tmp_path)
        assert "is not a capture" in result.stderr
        assert file.read_text() == text
    file.write_text("")
    for _ in range(2):
        vfdsim(*STEPPED, "--pcap", file).stop()
        assert file.stat().st_size > 24


@pytest.mark.parametrize("name", ["ä" * 400, "x" + "ä" * 400, "xx" + "𝄞" * 200, "a\u009b2J\x1b\u202e", "a\udcff\udc9b"])
def test_an_error_is_valid_and_harmless_text(name):
    for arguments, status in ([name], 2), (["run", name], 2), (["run", f"./{name}.eds"], 1), (["run", f"--{name}"], 2):
        assert cli(*arguments, status=status, text=False).stderr.decode().removesuffix("\n").isprintable()


def test_ctl_names_a_vfdsim_that_it_cannot_reach_without_sudo(private_network, cleanup, tmp_path):
    folder = Path(f"/tmp/vfdsim-{4_000_000_000 + os.getpid()}")  # that of a user who does not exist
    folder.mkdir()
    cleanup.callback(folder.rmdir)
    listener = cleanup.enter_context(socket.socket(socket.AF_UNIX))
    listener.bind(str(folder / "control"))
    cleanup.callback((folder / "control").unlink)
    listener.listen()
    (folder / "control").chmod(0)
    options = {"status": 1, "prefix": NO_OVERRIDE, "env": {**os.environ, "XDG_RUNTIME_DIR": str(tmp_path)}}
    for arguments in [], ["--control", folder / "control"]:
        assert f"'sudo vfdsim ctl --control {folder}/control" in cli("ctl", *arguments, "status", **options).stderr


def test_under_sudo_the_log_says_how_to_reach_it(vfdsim):
    sim = vfdsim(*STEPPED, env={**os.environ, "SUDO_USER": "somebody"})
    assert bool(re.search("try 'sudo vfdsim ctl", sim.log)) == (os.geteuid() == 0)


def test_devices_without_addresses_are_numbered(vfdsim):
    sim = vfdsim("--ethercat", "udp:0", "--clock", "manual", *["fc302", "ic7"] * 512)
    names = ["fc302", "ic7", "fc302.2", "IC7.2", "fc302.512", "ic7.512"]
    assert [sim.status(name)["number"] for name in names] == [1, 2, 3, 4, 1023, 1024]
