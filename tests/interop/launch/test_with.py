"""`vfdsim with` as a process: what its command inherits, how it ends, and whom it keeps from the real interfaces."""

import os
import pty
import re
import select
import shutil
import signal
import socket
import subprocess
import sys
from pathlib import Path

import pytest
from harness import PATIENCE, ROOT, cli, need_program, wait_until
from harness.environment import binary, binary_for_shell

ETHERCAT = 0x88A4
READ = "ffffffffffff01010101010188a40d100700000000000100000000" + "0000"
SEND_AND_RECEIVE = f"""
import socket, sys
s = socket.socket(socket.AF_PACKET, socket.SOCK_RAW, socket.htons({ETHERCAT}))
s.settimeout({PATIENCE})
s.bind((sys.argv[1], {ETHERCAT}))
s.send(bytes.fromhex("{READ}"))
print(s.recv(100)[27])
"""


def shell(options, script, **more):
    return cli("with", *options.split(), "--", "bash", "-ec", script.replace("vfdsim", binary_for_shell()), **more)


@pytest.fixture
def started(cleanup):
    """Starts `with` on a command that prints a line when it is ready."""

    def start(*arguments, **options):
        process = subprocess.Popen([binary(), "with", *arguments], stdout=subprocess.PIPE, text=True, **options)
        cleanup.enter_context(process)
        cleanup.callback(process.kill)
        return process, process.stdout.readline()

    return start


def test_the_streams_and_the_status_are_the_command_s():
    result = cli("with", "--", "sh", "-c", "cat; echo $0 >&2; exit 42", "--help", input="text\n", status=42)
    assert (result.stdout, result.stderr) == ("text\n", "--help\n")


def test_a_reader_sees_the_end_of_the_output_while_the_command_runs_on(started):
    process, line = started("--", "sh", "-c", "exec sleep 1000 >&-")
    assert line == "" and process.poll() is None


def test_the_command_inherits_what_vfdsim_was_given(tmp_path):
    def prepare():
        signal.signal(signal.SIGHUP, signal.SIG_IGN)
        signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGUSR1])
        os.close(0)

    look = ["sh", "-c", "ls /proc/$$/fd; exec grep -E '^(Sig(Blk|Ign)|Cpus_allowed|Umask)' /proc/self/status"]
    with (tmp_path / "file").open("w") as file:
        options = {"preexec_fn": prepare, "pass_fds": [file.fileno()]}
        extras = "--cpu", min(os.sched_getaffinity(0)), "--http", 0, "--pcap", tmp_path / "pcap"
        assert cli("with", *extras, "--", *look, **options).stdout == subprocess.check_output(
            look, text=True, **options
        )


@pytest.mark.parametrize(
    "arguments, status, words",
    [
        ("fc302@1", 2, "a command is missing after --"),
        ("fc302@1 --", 2, "a command is missing after --"),
        ("nonesuch -- echo ran", 2, "nonesuch"),
        ("--strict=nonesuch -- echo ran", 2, "--strict: "),
        ("--allow nonesuch -- echo ran", 2, "--allow: "),
        ("--can x --ethercat x -- echo ran", 1, "cannot both be called x"),
        ("--log /nonesuch/log -- echo ran", 1, "cannot write /nonesuch/log"),
        ("-- nonesuch", 127, "cannot run nonesuch"),
        ("-- /dev/null", 126, "cannot run /dev/null"),
    ],
)
def test_a_failure_is_one_line(arguments, status, words):
    result = cli("with", *arguments.split(), status=status)
    assert result.stdout == "" and words in result.stderr and result.stderr.count("\n") == 1


def test_exec_needs_a_running_vfdsim_and_takes_no_option_after_the_command(vfdsim, tmp_path):
    assert "no vfdsim answers" in cli("exec", "--control", tmp_path / "none", "true", status=1).stderr
    sim = vfdsim("--can", "slcan:0")
    assert "Usage: env" in cli("exec", "--control", sim.control, "env", "--help", env={"PATH": os.defpath}).stdout
    cli("exec", "--control", sim.control, "sh", "-c", "kill $$", status=-signal.SIGTERM)


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM, signal.SIGHUP, signal.SIGABRT, signal.SIGUSR1])
def test_a_signal_is_passed_on_and_the_devices_outlast_it(started, number):
    script = f"last() {{ {binary_for_shell()} ctl get 1 3-41; exit 9; }}; trap last {number:d}"
    script += "; echo; while sleep 0.01; do :; done"
    process, _ = started("--", "sh", "-c", script, preexec_fn=lambda: signal.signal(number, signal.SIG_DFL))
    process.send_signal(number)
    assert (process.stdout.read(), process.wait()) == ("300\n", 9)


def test_a_signal_ends_it_during_a_long_step(started):
    script = f"{binary_for_shell()} ctl advance 86400000 2>/dev/null & echo; exec sleep 1000"
    process, _ = started("--clock", "manual", "--set", "0x1017=1", "fc302@1-100", "--", "sh", "-c", script)
    process.terminate()
    assert process.wait(PATIENCE) == -signal.SIGTERM


@pytest.mark.parametrize("group", ["pass", "os.setpgid(0, 0)"])
def test_the_terminal_is_the_command_s_and_interrupts_it_once(group):
    code = f"""
import os, signal
signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGINT, signal.SIGUSR1])
word = open("/dev/tty").readline().strip()
{group}
print(word.upper(), flush=True)
signal.sigwait([signal.SIGINT])
os.kill(os.getppid(), signal.SIGUSR1)  # it returns after any second interrupt
signal.sigwait([signal.SIGUSR1])
raise SystemExit(5 + len(signal.sigpending()))
"""
    process, terminal = pty.fork()
    if not process:
        os.execv(binary(), ["vfdsim", "with", "--", sys.executable, "-c", code])
    os.write(terminal, b"hello\n")
    shown = b""
    while b"HELLO" not in shown:
        shown += os.read(terminal, 100)
    os.write(terminal, b"\x03")
    assert os.waitstatus_to_exitcode(os.waitpid(process, 0)[1]) == 5
    os.close(terminal)


def test_nothing_is_left_behind(started, tmp_path):
    need_program("candump")
    environment = os.environ | {"TMPDIR": str(tmp_path), "XDG_RUNTIME_DIR": str(tmp_path)}
    script = "candump vcan0 2>/dev/null & echo $VFDSIM_HUB; exec sleep 1000"
    process, ticket = started("--", "sh", "-c", script, env=environment, cwd=tmp_path)
    process.kill()
    assert select.select([process.stdout], [], [], PATIENCE)[0] and process.stdout.read() == ""  # both have ended
    assert list(tmp_path.iterdir()) == []
    wait_until(lambda: ticket.split("/")[0] not in Path("/proc/net/unix").read_text())


def test_twenty_runs_do_not_meet(started):
    need_program("cansend")
    script = f"cansend vcan0 601#23552100$0000000; echo; read line; {binary_for_shell()} ctl get 1 3-41"
    runs = [started("fc302@1", "--", "sh", "-c", script.replace("$0", f"{n:02X}"), stdin=-1)[0] for n in range(1, 21)]
    assert [int(run.communicate("\n")[0]) for run in runs] == [*range(1, 21)]


def test_the_options_of_run(tmp_path):
    need_program("cansend")
    (tmp_path / "cell.plant").write_text("[plant]\ncan = can7\nclock = manual\n[device pump]\nmodel = fc302@5\n")
    options = "--plant cell.plant --state nv --pcap bus.pcap --http 0 --log log"
    store = "cansend can7 605#2355210096000000; cansend can7 605#2310100173617665; vfdsim ctl advance 5000"
    assert shell(options, store, cwd=tmp_path).stderr == ""
    assert re.search(r"the panel is at http://127.*pump: CAN: pre-operational", (tmp_path / "log").read_text(), re.S)
    assert bytes.fromhex("6010100100000000") in (tmp_path / "bus.pcap").read_bytes()
    again = shell("--plant cell.plant --state nv --http 0", "cd /; vfdsim ctl get pump 3-41", cwd=tmp_path)
    assert again.stdout == "150\n" and re.fullmatch(r"vfdsim: the panel is at \S+\n", again.stderr)
    assert "fc302: CAN: pre-operational" in re.sub(r"@\d+", "", shell("--log -", "true").stderr)


def test_it_runs_from_a_folder_with_a_space(ordinary):
    need_program("cansend")
    moved = shutil.copytree(ordinary.home / "vfdsim", ordinary.home / "my tools")
    program = moved / ordinary.program.relative_to(ordinary.home / "vfdsim")
    assert ordinary.run(program, "with", "--", "cansend", "vcan0", "123#").stderr == ""


def test_another_user_can_neither_command_it_nor_join_the_bus(started, ordinary):
    need_program("cansend")
    _, line = started("--", "sh", "-c", "echo $VFDSIM_CONTROL $VFDSIM_HUB; exec sleep 1000")
    control, ticket = line.split()
    address, key, names = ticket.split("/", 2)
    guessed = f"VFDSIM_HUB={address}/{'a' * len(key)}/{names}", f"LD_PRELOAD={ordinary.library}"
    assert "Permission denied" in ordinary.run("env", *guessed, "cansend", "vcan0", "123#", status=1).stderr
    if "--clear-groups" in ordinary.prefix:  # else there is no other user
        assert "another user" in ordinary.run("vfdsim", "ctl", "--control", control, "status", status=1).stderr


@pytest.fixture
def real_wire(veth, cleanup):
    """The far end of the real interface `veth.master`."""
    end = cleanup.enter_context(socket.socket(socket.AF_PACKET, socket.SOCK_RAW))
    end.bind((veth.device, ETHERCAT))
    return end


def test_a_real_interface_of_the_same_name_is_hidden(veth, real_wire):
    options = "with", "--ethercat", veth.master, "fc302@1-2", "--"
    assert cli(*options, sys.executable, "-c", SEND_AND_RECEIVE, veth.master).stdout == "2\n"
    listed = cli(*options, "sh", "-c", f"ip link set {veth.master} down; ip -o link").stdout
    assert len(re.findall(rf"^\d+: {veth.master}", listed, re.M)) == 1 and f"{veth.device}@" in listed
    assert ",UP" in subprocess.check_output(["ip", "link", "show", veth.master], text=True)
    assert select.select([real_wire], [], [], 0)[0] == []


def test_a_master_that_expects_another_interface_is_told_once():
    script = """import socket
for _ in range(2):
    try: socket.socket(socket.AF_CAN, socket.SOCK_RAW, socket.CAN_RAW).bind(("nonesuch",))
    except OSError as error: print(error.strerror)"""
    result = cli("with", "--", sys.executable, "-c", script)
    assert result.stdout == "No such device\n" * 2
    (line,) = result.stderr.splitlines()
    assert "looks for the interface nonesuch, but the devices are on vcan0;" in line and "--can" in line


def test_another_real_interface_is_left_alone(vfdsim, veth):
    vfdsim("--ethercat", veth.device, "fc302@1-3")
    command = "--", sys.executable, "-c", SEND_AND_RECEIVE, veth.master
    result = cli("with", "--ethercat", "eth1", *command)
    assert result.stdout == "3\n" and f"opens the real interface {veth.master}" in result.stderr
    result = cli("with", *command)
    assert (result.stdout, result.stderr) == ("3\n", "")


@pytest.fixture(scope="module")
def programs(ordinary):
    """Builds them in the ordinary user's home."""
    source = ROOT / "tests" / "interop" / "programs" / "unreachable.c"
    for name, *flags in ("static", "-static"), ("dynamic",):
        subprocess.run([need_program("cc"), *flags, "-o", ordinary.home / name, source], check=True)
        (ordinary.home / name).chmod(0o755)
    return ordinary.home


@pytest.mark.parametrize(
    "command, reason",
    [
        ("./static packet master0", "linked statically"),
        ("env ./static packet master0", "linked statically"),
        ("env ./static lookup master0", "linked statically"),
        ("./dynamic packet master0", "its own system calls"),
        ("env -i ./dynamic packet master0", "environment has lost"),
        ("env -u VFDSIM_HUB ./dynamic lookup master0", "environment has lost"),
    ],
)
def test_even_root_gets_one_line_and_not_the_real_interface(programs, veth, command, reason):
    assert subprocess.check_output(command.split(), cwd=programs, env={"PATH": os.defpath}) == b"granted\n"
    result = cli("with", "--ethercat", veth.master, "--", *command.split(), cwd=programs)
    assert result.stdout == "refused\n"
    assert re.fullmatch(rf"vfdsim: \w+ cannot reach the simulated master0: .*{reason}.*\n", result.stderr)


def test_an_ordinary_user_gets_that_line_too(programs, ordinary):
    for how, outcome in ("can", "refused\n"), ("lookup", "refused\n"), ("go", "granted\n"):
        result = ordinary.shell("", f"sh -c './static {how} vcan0; true'; true")
        assert result.stdout == outcome and re.fullmatch(r"vfdsim: static cannot reach .* vcan0: .*\n", result.stderr)


def test_a_static_program_that_wants_something_else_is_not_disturbed(programs, ordinary):
    result = ordinary.shell("", "./static lookup lo; true")
    assert (result.stdout, result.stderr) == ("granted\n", "")


def test_a_static_command_gets_the_line_unless_it_starts_the_master(programs, ordinary):
    need_program("cansend")
    assert ordinary.run("vfdsim", "with", "--", "./static", "start", "cansend", "vcan0", "123#").stderr == ""
    for inner in [], ["vfdsim", "with", "--"]:  # the inner one has no supervisor
        result = ordinary.run("vfdsim", "with", "--", *inner, "./static", "start", "true")
        assert re.fullmatch(r"vfdsim: static cannot reach .* linked statically.*\n", result.stderr)


@pytest.mark.parametrize(
    "flags, environment",
    [
        ("-O1 -D_FORTIFY_SOURCE=2", ""),
        ("-fsanitize=address", "ASAN_OPTIONS=detect_leaks=0"),
        ("-fsanitize=address -DOWN_OPTIONS", ""),
    ],
)
def test_a_master_may_be_hardened_or_sanitized(tmp_path, flags, environment):
    source = ROOT / "tests" / "interop" / "programs" / "upload.c"
    subprocess.run([need_program("cc"), "-D_GNU_SOURCE", *flags.split(), "-o", tmp_path / "upload", source], check=True)
    assert shell("fc302@1", f"{environment} ./upload", cwd=tmp_path).stdout == "16\n" * 5


def test_the_library_has_the_names_that_a_64_bit_time_t_gives(ordinary):
    names = [f"{call}64" for call in ("recvmsg", "sendmsg", "recvmmsg", "sendmmsg", "setsockopt", "getsockopt")]
    names += ["ioctl_time64", "fcntl_time64"]
    symbols = subprocess.check_output([need_program("nm"), "-D", "--defined-only", ordinary.library], text=True)
    assert {f"__{name}" for name in names} <= set(symbols.split())


@pytest.mark.parametrize(
    "call, words",
    [
        ("socket(AF_CAN, SOCK_DGRAM, CAN_ISOTP)", "only CAN_RAW and CAN_BCM"),
        ("socket(AF_PACKET, SOCK_RAW).setsockopt(263, 5, bytes(16))", "packet ring"),
        ("CDLL(None).fdopen(socket(AF_CAN, SOCK_RAW, CAN_RAW).detach(), b'r')", "stdio stream"),
        ("CDLL('libc.so.6').socket(AF_CAN, SOCK_RAW, CAN_RAW, 0)", "opens the C library by name"),
    ],
)
def test_what_is_not_simulated_gets_one_line(call, words):
    code = f"from socket import *; from ctypes import CDLL\ntry: {call}\nexcept OSError: pass"
    result = cli("with", "--can", "can0", "--ethercat", "eth1", "--", sys.executable, "-c", code)
    assert re.fullmatch(rf"vfdsim: .*{words}.*\n", result.stderr)


def test_a_set_user_id_program_is_reached_since_it_gains_nothing(programs, ordinary):
    Path(shutil.copy(need_program("cansend"), programs / "privileged")).chmod(0o4755)
    script = "./privileged vcan0 000#0101; vfdsim ctl status"
    assert " operational" in ordinary.shell("fc302@1", script).stdout


@pytest.mark.kernel_can
def test_nothing_reaches_the_kernel_s_vcan0(wire):
    need_program("cansend")
    bus = wire("vcan0")
    result = shell("", "cansend vcan0 111#; ! env -i $(command -v cansend) vcan0 222#")
    assert "cansend cannot reach the simulated vcan0" in result.stderr
    assert "opens the real interface vcan0" in shell("--can sim0", "cansend vcan0 333#").stderr
    assert bus.receive() == "333#"
