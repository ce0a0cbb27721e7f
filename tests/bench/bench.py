"""The measurements of docs/reference/performance.md. scripts/bench builds what this needs, and runs it."""

import contextlib
import json
import os
import re
import select
import socket
import statistics
import struct
import subprocess
import sys
import tempfile
import time
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[1] / "interop"))

from harness import ROOT, Vfdsim, cli, namespace  # noqa: E402
from harness.environment import binary  # noqa: E402

PROGRAMS = Path(binary()).resolve().parent / "tests" / "bench"
MASTER_CPU, DEVICE_CPU = [*sorted(os.sched_getaffinity(0)), None][:2]  # master.py imports this on one core
FULL_BUS_ROUNDS = 500
FULL_BUS_NODES = "--set=0x1800.1=0x80000000", "--set=0x1401.2=1", "--set=0x1801.2=1", "fc302@1-127"


def report(work, result, target, met):
    print(f"| {work} | {result} | {target} | {'-' if met is None else 'yes' if met else 'no'} |", flush=True)


def plural(count, noun):
    return f"{count} {noun}{'s' * (count > 1)}"


def engine(*arguments, prefix=()):
    command = [*prefix, PROGRAMS / "engine", *map(str, arguments)]
    return subprocess.run(command, check=True, capture_output=True, text=True, cwd=ROOT)


def processor_time(sim):
    return int(Path(f"/proc/{sim.process.pid}/schedstat").read_text().split()[0]) / 1e9


def running(stack, *arguments):
    sim = Vfdsim(*arguments)
    stack.callback(sim.stop)
    return sim


def master_process(stack, prefix, *arguments):
    command = [*prefix, sys.executable, Path(__file__).with_name("master.py"), *arguments]
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True, "bufsize": 1}
    return stack.enter_context(subprocess.Popen([*map(str, command)], **pipes))


def drives(count):
    return "--set", "3-41=10", f"fc302@1-{count}"


def master_in_op(stack, prefix, interface, count):
    master = master_process(stack, prefix, "line", interface, count)
    assert master.stdout.readline() == "ready\n"
    return master


def over_veth(stack, name, count):
    veth = namespace.Veth(f"{name}0", f"{name}1")
    stack.callback(veth.delete)
    sim = running(stack, "--ethercat", veth.device, *drives(count))
    return master_in_op(stack, (), veth.master, count), sim, veth


def against_echo(stack, name, count, *options):
    """The master is set up against a vfdsim, which the echo then replaces."""
    master, stand_in, veth = over_veth(stack, name, count)
    stand_in.stop()
    echo = stack.enter_context(subprocess.Popen([PROGRAMS / "echo", veth.device, *options], stdout=subprocess.PIPE))
    stack.callback(echo.kill)
    echo.stdout.readline()
    return master


def compare(work, target, *sides):
    """A side is a master and the working counter that it expects. Each has a cycle every millisecond, halfway between
    two of the other's."""
    start = time.monotonic_ns() + 50_000_000
    for n, (master, counter) in enumerate(sides):
        print(start + n * 500_000, counter, file=master.stdin)
    select.select([master.stdout], [], [])
    times = [[*map(float, master.stdout.readline().split())] for master, _ in sides]
    (a, a99), (b, b99) = ((statistics.median(t), statistics.quantiles(t, n=100)[98]) for t in times)
    result = f"{a / b:.2f}x: {a:.1f} against {b:.1f} µs; p99 {a99:.0f} against {b99:.0f} µs"
    report(work, result, f"{target}x" if target else "-", target and round(a / b, 2) <= target)


def round_trip():
    for count, target in (1, 1.1), (32, 1.1), (128, 1.25):
        with contextlib.ExitStack() as stack:
            ours, baseline = over_veth(stack, "line", count)[0], against_echo(stack, "echo", count)
            compare(f"Round trip against the echo, {plural(count, 'drive')}", target, (ours, 3 * count), (baseline, 0))
    for option, work in (
        ("epoll", "waits in epoll"),
        ("pcap", "waits in epoll and reads through libpcap"),
        ("pages", "reads 40 pages of memory"),
    ):
        with contextlib.ExitStack() as stack:
            ours, baseline = against_echo(stack, "line", 1, option), against_echo(stack, "echo", 1)
            compare(f"An echo that {work}, against the echo", None, (ours, 0), (baseline, 0))


def under_with(*arguments):
    """The findings are dropped: these masters do not supervise their drives."""
    return "sh", "-c", 'exec "$@" 2>/dev/null', "sh", binary(), "with", *arguments, "--"


def with_round_trip():
    for count in 1, 32, 128:
        with contextlib.ExitStack() as stack:
            baseline = over_veth(stack, "line", count)[0]
            private = master_in_op(stack, under_with("--ethercat", "eth1", *drives(count)), "eth1", count)
            work = f"Round trip under `with` against veth, {plural(count, 'drive')}"
            compare(work, 1.3, (private, 3 * count), (baseline, 3 * count))


def counted(function, *arguments):
    with tempfile.NamedTemporaryFile() as out:
        callgrind = ["valgrind", "--tool=callgrind", f"--toggle-collect={function}", f"--callgrind-out-file={out.name}"]
        return int(re.search(r"Collected : (\d+)", engine(*arguments, prefix=callgrind).stderr)[1])


def figures(*arguments):
    return [*map(float, engine(*arguments).stdout.split())]


def ramps():
    seconds = figures("ramps", 1)[1]
    for count in 1, 127:
        work = counted("measured_ramps", "ramps", count) / count / seconds / 1000
        name = f"A simulated second of ramps, {plural(count, 'drive')}"
        report(name, f"{work:,.0f} k instructions a drive", "500 k", work <= 500)
    report("An hour of one drive that always ramps", f"{figures('busy-hour')[0]:.2f} s", "-", None)


def servos():
    for count in 100, 1000:
        cycle, wire, _ = min(figures("servos", count) for _ in range(5))
        result = f"{cycle * 1e6:.0f} µs, {cycle / wire:.0%} of {wire * 1e6:,.0f} µs on the wire".replace("%", " %")
        report(f"A cycle of {count:,} ESI servos in csp with DC", result, "50 %", cycle <= wire / 2)
    each = counted("measured_servos", "servos", 100) / 100 / figures("servos", 1)[2]
    report("A cycle of one of 100 such servos", f"{each:,.0f} instructions", "3,000", each <= 3000)


def scaling():
    runs = [[figures("line", count) for count in (128, 1024)] for _ in range(7)]
    best = [min(each) for each in zip(*runs, strict=True)]
    rows = (
        ("time for a cycle", "µs", [seconds * 1e6 for seconds, _, _ in best]),
        ("instructions for a cycle", "k", [counted("measured_cycles", "line", n) / 500 / 1000 for n in (128, 1024)]),
        ("memory", "MiB", [size / 2**20 for _, _, size in best]),
    )
    for name, unit, (few, many) in rows:
        result = f"{many / few:.1f}x: {many:,.0f} against {few:.0f} {unit}"
        report(f"1,024 drives against 128: {name}", result, "9x", round(many / few, 1) <= 9)


def instructions():
    for work, name, target in ("sdo", "Expedited SDO upload", 450), ("sync", "SYNC, RPDO and TPDO", 490):
        count = counted("measured", work, 10000) / 10000
        report(name, f"{count:.0f} instructions", target, count <= target)


def full_bus_frames():
    """Every 20 ms an RPDO to each node, one at a time, then SYNC. With its 127 TPDOs that is 12,750 frames a second."""
    yield 0, b"\1\0"
    start = time.perf_counter()
    for cycle in range(FULL_BUS_ROUNDS):
        for slot, node in enumerate([*range(1, 128), 0]):
            while time.perf_counter() < start + (cycle + slot / 128) * 0.02:
                pass
            yield (0x300 + node, struct.pack("<HH", 0x047C, 0x2000 + cycle)) if node else (0x80, b"")


def with_full_bus():
    with contextlib.ExitStack() as stack:
        control = Path(stack.enter_context(tempfile.TemporaryDirectory())) / "control"
        master = master_process(stack, under_with("--cpu", DEVICE_CPU, "--control", control, *FULL_BUS_NODES), "bus")
        lost, seconds = map(float, master.stdout.readline().split())
        for node in range(1, 128):
            lost += int(cli("ctl", "--control", control, "get", node, "0x6042").stdout) != 0x2000 + FULL_BUS_ROUNDS - 1
    result = f"{lost:.0f} frames lost, at {255 * FULL_BUS_ROUNDS / seconds:,.0f} a second"
    report("127 nodes, full bus, under `with`", result, "0", not lost)


def full_bus():
    rounds, received = FULL_BUS_ROUNDS, b""
    with contextlib.ExitStack() as stack:
        sim = running(stack, "--cpu", DEVICE_CPU, "--can", "slcan:0", *FULL_BUS_NODES)
        bus = stack.enter_context(socket.create_connection(("127.0.0.1", sim.can_port)))
        bus.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        bus.sendall(b"O\r")
        before, start = processor_time(sim), time.perf_counter()
        for identifier, data in full_bus_frames():
            bus.send(f"t{identifier:03X}{len(data)}{data.hex()}\r".encode())
            with contextlib.suppress(BlockingIOError):
                received += bus.recv(1 << 20, socket.MSG_DONTWAIT) if identifier == 0x80 else b""
        share = (processor_time(sim) - before) / (time.perf_counter() - start) * 100
        bus.settimeout(1)
        with contextlib.suppress(TimeoutError):
            while more := bus.recv(1 << 20):
                received += more
        lost = 127 * rounds - len(re.findall(rb"t2[89A-F].4", received))
        lost += sum(sim.get(node, "0x6042") != 0x2000 + rounds - 1 for node in range(1, 128))
    report("127 nodes, full bus", f"{lost} frames lost, {share:.1f} % of a core", "0, 25 %", not lost and share < 25)


def at_rest():
    buses = "--can", "slcan:0", "--ethercat", "udp:0"
    starts, sizes = [], {}
    for count in 1, *[127] * 9:
        start = time.perf_counter()
        sim = Vfdsim(*buses, f"fc302@1-{count}")
        starts.append((time.perf_counter() - start) * 1000)
        sizes[count] = int(re.search(r"VmData:\s*(\d+)", Path(f"/proc/{sim.process.pid}/status").read_text())[1])
        sim.stop()
    with contextlib.ExitStack() as stack:
        sim = running(stack, *buses, "fc302@1-127")
        before = processor_time(sim)
        time.sleep(10)  # the span that is measured
        share = (processor_time(sim) - before) * 10
    size, start = (sizes[127] - sizes[1]) / 126, statistics.median(starts[1:])
    report("127 idle drives", f"{share:.3f} % of a core", "1 %", share < 1)
    report("Memory, on both buses", f"{size:.0f} KiB a drive", "96 KiB", size <= 96)
    report("Start-up of 127 drives", f"{start:.0f} ms", "50 ms", start <= 50)


def esi_files():
    sample = (ROOT / "tests/samples/esi/terminals.xml").read_text()
    devices = re.search(r"(?s)<Devices>(.*)</Devices>", sample)[1]

    def seconds(*arguments):
        start = time.perf_counter()
        cli(*arguments, text=False)
        return time.perf_counter() - start

    with tempfile.TemporaryDirectory() as name:
        files = [Path(name) / f"{n}.xml" for n in range(10)]
        for file in files:
            file.write_text(sample.replace(devices, devices * (3_000_000 // len(devices) + 1)))
        one = statistics.median(seconds("export", "sii", f"{files[0]}:AI1") for _ in range(5))
        line = [f"{file}:{type}" for file in files for type in ("CP1", "DI2", "DO9", "AI1") * 5]
        many = statistics.median(seconds("with", "--ethercat", "ecat0", *line, "--", "true") for _ in range(5))
    report("A device of an ESI file of 3 MB", f"{one * 1000:.0f} ms", "200 ms", one < 0.2)
    report("Start-up of 200 devices from ten such files", f"{many * 1000:.0f} ms", "1 s", many < 1)


def lockstep() -> None:
    masters = ROOT / "tests/interop/lockstep/masters"

    def seconds(options: str, *command: object) -> float:
        """Of the whole run with its start-up, as the median of three. Each must pass --strict."""
        times = []
        for _ in range(3):
            start = time.perf_counter()
            cli("with", "--clock", "lockstep", "--strict", *options.split(), "--", *command)
            times.append(time.perf_counter() - start)
        return statistics.median(times)

    line = "--ethercat eth1 --set 8-04=2 feca01 feca01 fc302@3-8"
    for work, target, span, options, *command in (
        ("a C master with three threads at 1 ms, 8 devices, 2 in csp", 6, 20, line, PROGRAMS / "motion", "eth1", 2),
        ("pysoem at 1 ms, 1 servo", 3, 20, "--ethercat eth1 feca01", sys.executable, masters / "servo.py"),
        (
            "python-canopen, heartbeats every 100 ms, 4 nodes",
            50,
            300,
            "feca01@1-4",
            sys.executable,
            masters / "heartbeats.py",
        ),
    ):
        wall = seconds(options, *command, span)
        report(
            f"Lockstep: {work}", f"{span / wall:.1f}x: {span} s in {wall:.2f} s", f"{target}x", span / wall >= target
        )
    wall = seconds("fc302@1", "sleep", 3600)
    report("Lockstep: an hour's sleep beside an idle drive", f"{wall:.3f} s", "1 s", wall < 1)


def explore() -> None:
    with tempfile.TemporaryDirectory() as folder:
        winch = Path(folder, "winch")
        subprocess.run(["cc", "-O2", "-o", winch, ROOT / "tests/interop/explore/winch.c"], check=True)
        line = "--ethercat eth1 --set 8-04=2 feca01 feca01 fc302@3-8"
        for work, options, *command in (
            ("a C master on CAN at 10 ms, 1 drive", "fc302@1", winch, 5),
            ("a C master on EtherCAT at 1 ms, 8 drives", line, PROGRAMS / "motion", "eth1", 2, 5),
        ):
            start = time.perf_counter()
            run = [binary(), "explore", "--json", "-", *options.split(), "--", *map(str, command)]
            assert len(json.loads(subprocess.run(run, stdout=subprocess.PIPE).stdout)["runs"]) == 200
            wall = time.perf_counter() - start
            report(f"Explore, 200 runs of 5 s: {work}", f"{wall:.1f} s", "120 s", wall < 120)


if __name__ == "__main__":
    every = (
        round_trip,
        with_round_trip,
        ramps,
        servos,
        scaling,
        instructions,
        full_bus,
        with_full_bus,
        at_rest,
        esi_files,
        lockstep,
        explore,
    )
    works = {work.__name__: work for work in every}
    if set(sys.argv[1:]) - set(works):
        sys.exit(f"bench: there are: {' '.join(works)}")
    if DEVICE_CPU is None:
        sys.exit("bench: it needs two cores")
    if trouble := namespace.enter():
        sys.exit(trouble)
    print("| Work | Result | Target | Met |\n|---|---|---|---|")
    for name in sys.argv[1:] or works:
        paces = name.endswith(("round_trip", "full_bus"))
        os.sched_setaffinity(0, {MASTER_CPU} if paces else {MASTER_CPU, DEVICE_CPU})
        works[name]()
