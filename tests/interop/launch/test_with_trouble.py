"""`vfdsim with` when its files fail, its descriptors run out, or its command stops or does not listen."""

import os
import resource
import signal
import struct
import subprocess
import sys
from pathlib import Path

import pytest
from harness import ROOT, cli, need_program, wait_until
from harness.environment import binary, binary_for_shell

SOCKET = """
import socket
def opened():
    s = socket.socket(socket.AF_CAN, socket.SOCK_RAW, socket.CAN_RAW)
    s.bind(("vcan0",))
    return s
"""
CHATTY = "--clock", "manual", "--set", "0x1017=1", "fc302@1"


def limit(which, value):
    return lambda: resource.setrlimit(which, (value, value))


@pytest.mark.parametrize("own, status", [(0, 1), (7, 7)])
def test_a_log_that_cannot_be_written_is_said_and_fails_the_run(own, status):
    result = cli("with", "--log", "/dev/full", "--", "sh", "-c", f"exit {own}", status=status)
    assert result.stderr == "vfdsim: cannot write /dev/full: No space left on device\n"


@pytest.mark.parametrize("log", [(), ("--log", "/dev/null")])
@pytest.mark.parametrize("option, name", [("--pcap", "the capture ends here"), ("--state", "fc302@1.state")])
def test_so_is_a_capture_or_a_store(tmp_path, log, option, name):
    need_program("cansend")
    script = f"cansend vcan0 601#2310100173617665; {binary_for_shell()} ctl advance 5000"
    options = {"status": 1, "preexec_fn": limit(resource.RLIMIT_FSIZE, 30)}
    result = cli("with", *CHATTY, *log, option, tmp_path / "out", "--", "sh", "-c", script, **options)
    assert name in result.stderr


def test_a_second_run_leaves_the_first_one_s_capture_alone(vfdsim, tmp_path):
    file = tmp_path / "pcap"
    sim = vfdsim("--can", "slcan:0", *CHATTY, "--pcap", file)
    sim.advance(10)
    before = file.read_bytes()
    assert "another vfdsim is capturing" in cli("with", "--pcap", file, "--", "true", status=1).stderr
    assert file.read_bytes() == before


def advancing(sim, cleanup):
    """A `ctl` whose `advance` would take hours."""
    process = cleanup.enter_context(
        subprocess.Popen([binary(), "ctl", "--control", sim.control, "advance", "86400000"])
    )
    cleanup.callback(process.kill)
    return process


def state(process):
    return Path(f"/proc/{process}/stat").read_text().rpartition(")")[2].split()[0]


def test_a_capture_ends_with_a_whole_record_at_any_moment(vfdsim, cleanup, tmp_path):
    file = tmp_path / "pcap"
    sim = vfdsim("--can", "slcan:0", *CHATTY, "--pcap", file)
    advancing(sim, cleanup)
    record = 16 + 16 + struct.calcsize("=IB3x8s")  # libpcap's header, Linux's, and a can_frame
    size = 10_000
    for _ in range(5):
        wait_until(lambda size=size: file.stat().st_size > size)
        sim.process.send_signal(signal.SIGSTOP)
        wait_until(lambda: state(sim.process.pid) == "T")
        size = file.stat().st_size
        sim.process.send_signal(signal.SIGCONT)
        assert (size - 24) % record == 0


def test_a_long_advance_lets_interfaces_be_listed_and_ends_with_its_caller():
    need_program("ip")
    script = """
    "$0" ctl advance 86400000 & advance=$!
    state() { cut -d ' ' -f 2,3 /proc/$1/stat; }
    until [[ $(state $PPID) == *R && $(state $advance) == *'vfdsim) S' ]]; do :; done
    ip addr show vcan0 && kill $advance && "$0" ctl get 1 0x1017"""
    listed = cli("with", *CHATTY[:-1], "fc302@1-127", "--", "bash", "-c", script, binary()).stdout
    assert "link/can" in listed and listed.endswith("\n1\n")


def test_sockets_that_are_never_read_get_one_line_and_one_wait():
    """Waiting 5 s for each in turn would outlast the test's patience."""
    code = f"{SOCKET}import subprocess, sys\nall = [opened() for _ in range(14)]\nsubprocess.run(sys.argv[1:])"
    result = cli("with", *CHATTY, "--", sys.executable, "-c", code, binary(), "ctl", "advance", 80000)
    assert result.stderr == "vfdsim: a socket is not read, and misses frames until it is\n"


def test_with_few_descriptors_a_run_works_or_says_why_not():
    need_program("cansend")
    outcomes = set()
    for count in range(10, 24):
        command = binary(), "with", "--", "cansend", "vcan0", "123#"
        options = {"preexec_fn": limit(resource.RLIMIT_NOFILE, count), "timeout": 30}
        result = subprocess.run(command, capture_output=True, text=True, **options)
        assert result.returncode == 0 or "open files" in result.stderr or "ulimit -n" in result.stderr
        outcomes.add(result.returncode)
    assert outcomes == {0, 1}


def test_vfdsim_stops_with_a_command_that_stops_itself_and_continues_it(cleanup):
    command = binary(), "with", "--", "sh", "-c", "kill -TSTP $$; exit 5"
    process = cleanup.enter_context(subprocess.Popen(command, process_group=0))
    cleanup.callback(process.kill)
    wait_until(lambda: state(process.pid) == "T")
    os.kill(process.pid, signal.SIGCONT)
    assert process.wait(30) == 5


@pytest.mark.parametrize("tool", [(), ("valgrind", "--quiet", "--error-exitcode=9")], ids=["alone", "valgrind"])
def test_a_small_stack_and_fields_that_are_left_uninitialised(tmp_path, tool):
    source = ROOT / "tests/interop/programs/small_stack.c"
    subprocess.run([need_program("cc"), "-D_GNU_SOURCE", "-pthread", "-o", tmp_path / "master", source], check=True)
    if tool:
        need_program(tool[0])
    result = cli("with", "fc302@1", "--", *tool, tmp_path / "master")
    assert (result.stdout, result.stderr) == ("routes 0, links 1, vendor 8D\n", "")


def test_netlink_answers_need_no_echo_of_the_request():
    """With NETLINK_CAP_ACK, Linux quotes only a request's header in an error, as gVisor always does."""
    code = """
import socket, struct
s = socket.socket(socket.AF_NETLINK, socket.SOCK_RAW, socket.NETLINK_ROUTE)
s.setsockopt(270, 10, 1)
for sequence in range(100):
    s.send(struct.pack("=IHHII4xi8x", 32, 18, 1, sequence, 0, socket.if_nametoindex("vcan0")))
for sequence in range(100):
    answer = s.recv(4096)
    assert struct.unpack_from("=4xH2xI", answer) == (16, sequence) and b"vcan0" in answer"""
    cli("with", "--", sys.executable, "-c", code)


def test_a_daemon_that_outlives_the_run_lists_the_real_interfaces():
    need_program("ip")
    code = "import socket; print(socket.if_nametoindex('lo'), socket.if_indextoname(1), socket.if_nameindex()[0])"
    script = '(read -r _ <&3; ip -brief link show lo; ip -brief addr; "$0" -c "$1") & exit'
    command = binary(), "with", "--", "bash", "-c", f"exec 3<&0; {script}", sys.executable, code
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    with subprocess.Popen(command, text=True, **pipes) as process:
        assert process.wait(30) == 0
        output, errors = process.communicate("now\n", 30)
    assert (output.count("lo  "), output.splitlines()[-1], errors) == (2, "1 lo (1, 'lo')", "")
    assert "vcan0" not in output


def test_an_inner_run_says_that_it_hides_the_outer_bus():
    inner = binary(), "with", "--ethercat", "eth1", "--", need_program("cansend"), "vcan0", "123#"
    said = cli("with", "--", *inner, status=1).stderr
    assert "vfdsim: the command will not see vcan0 of the outer vfdsim" in said
    assert "cansend cannot reach the simulated vcan0: it runs under an inner 'vfdsim with'" in said


def test_a_send_at_the_descriptor_limit_says_why_it_fails_and_harms_nothing():
    code = f"""{SOCKET}
import errno, os, resource
resource.setrlimit(resource.RLIMIT_NOFILE, (32, 32))
s, files = opened().dup(), []
try:
    while True:
        files.append(os.open("/", os.O_RDONLY))
except OSError:
    copy = socket.socket(socket.AF_CAN, socket.SOCK_RAW, socket.CAN_RAW, os.dup2(s.fileno(), files.pop()))
try:
    copy.send(bytes(16))
except OSError as error:
    print(errno.errorcode[error.errno])
for file in files:
    os.close(file)
print(copy.send(bytes(16)))
try:
    copy.send(bytes(20))  # as long as an Ethernet frame
except OSError as error:
    print(errno.errorcode[error.errno])"""
    result = cli("with", "--", sys.executable, "-c", code)
    assert result.stdout.split() == ["EMFILE", "16", "EINVAL"]
    assert result.stderr.count("raise 'ulimit -n'") == 1


def test_lockstep_is_refused_where_the_threads_states_are_made_up(private_network, tmp_path):
    (tmp_path / "loadavg").write_text("0.00 0.00 0.00 0/0 0\n")  # as gVisor's
    sandbox = "unshare", "--mount", "sh", "-c", 'mount --bind "$0" /proc/loadavg && exec "$@"', tmp_path / "loadavg"
    result = cli("with", "--clock", "lockstep", "--", "echo", "started", prefix=sandbox, status=1)
    assert result.stdout == "" and "gVisor" in result.stderr
