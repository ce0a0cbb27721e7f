"""Masters with one planted flaw get exactly their verdict, and their mended twins get none."""

import contextlib
import json
import os
import shutil
import signal
import subprocess
from pathlib import Path
from xml.etree import ElementTree

import pytest
from harness import ROOT, wait_until

HERE = Path(__file__).parent
PASSING = {"recovered", "gave-up"}
LINE = "--ethercat eth1 --set 8-04=2 fc302 fc302"
GATEWAY = "--gateway --ethercat eth1 --set 8-04=2 fc302@1-2"
HOIST = "--plant winch.plant --faults trip --runs 10"


class Explorer:
    def __init__(self, ordinary):
        self.ordinary = ordinary
        ordinary.compile("winch", HERE / "winch.c")
        for name in "line.py", "behind_gateway.py", "conveyor.py", "plc.py", "vendor.py", "winch.plant":
            shutil.copy(HERE / name, ordinary.home)
        shutil.copy(ROOT / "docs" / "examples" / "terminals.xml", ordinary.home)

    def words(self, options, command):
        command = [self.ordinary.python if word == "python" else word for word in command]
        return "vfdsim", "explore", *options.split(), "--", *command

    def run(self, options, *command, status=0):
        """Returns the report and the runs."""
        report = self.ordinary.run(*self.words(f"--json runs.json {options}", command), status=status).stdout
        return report, json.loads((self.ordinary.home / "runs.json").read_text())["runs"]


@pytest.fixture(scope="module")
def explorer(ordinary):
    return Explorer(ordinary)


@pytest.mark.parametrize(
    ("options", "command", "verdict"),
    [
        ("fc302@1", "./winch 2 no-time-out", "hung"),
        ("fc302@1", "./winch 2 no-supervision", "left-running"),
        ("fc302@1", "./winch 2 blind", "unnoticed"),
        ("fc302@1", "./winch 2 crash", "crashed"),
        (LINE, "python line.py unchecked", "unnoticed"),
    ],
)
def test_a_flaw_gets_its_verdict_and_a_command_that_repeats_it(explorer, options, command, verdict):
    report, runs = explorer.run(f"--runs 14 {options}", *command.split(), status=3)
    failed = [run for run in runs if run["verdict"] not in PASSING]
    assert {run["verdict"] for run in failed} == {verdict}
    assert failed[0]["replay"] in report
    for run in failed:
        replay = explorer.ordinary.run("sh", "-c", run["replay"], status=3)
        assert replay.stderr.endswith(f"vfdsim: verdict: {verdict}: {run['cause']}\n")


@pytest.mark.parametrize(
    ("options", "command", "only_here"),
    [("fc302@1", "./winch 2", "bus-off"), (LINE, "python line.py", "wrong-counter")],
)
def test_a_careful_master_gets_none(explorer, options, command, only_here):
    seed = int.from_bytes(os.urandom(4))
    report, runs = explorer.run(f"--strict --runs 42 --seed {seed} {options}", *command.split())
    assert {run["verdict"] for run in runs} == PASSING and "not repeatable" not in report
    common = "cable-out cable-brief power-cycle mains-loss trip absent late-boot sdo-lost sdo-late sdo-aborted picky"
    assert {run["fault"] for run in runs[:14]} == {*common.split(), "master-stalled", "master-killed", only_here}


@pytest.mark.parametrize(
    ("part", "faults", "finding"),
    [
        (1, {0: "link 1 down", 0.02: "link 1 up"}, "request-lost"),
        (0.25, {0: "link 1 down", 0.3: "link 1 up"}, "refusal-ignored"),
        (0.5, {0: "power-cycle 1"}, "pdo-length"),
    ],
)
def test_a_spoilt_start_up_is_a_mistake_only_if_the_master_does_not_give_up(explorer, part, faults, finding):
    """The fault strikes after that part of the time to the first PRE-OP, most of which SOEM spends on the EEPROMs."""
    script = f"{explorer.ordinary.python} line.py"
    explorer.ordinary.shell(f"--clock=lockstep --verdict=run.json {LINE}", script)
    moments = json.loads((explorer.ordinary.home / "run.json").read_text())["moments"]
    start = part * min(moment["at_ns"] for moment in moments if moment["at_ns"]) / 1e9
    words = f"vfdsim with --clock=lockstep --verdict --strict {LINE}".split()
    words += [f"--at={start + after:.6f}s={fault}" for after, fault in faults.items()]
    errors = explorer.ordinary.run(*words, "--", "sh", "-c", script).stderr
    assert f": {finding}, " in errors and errors.endswith("verdict: gave-up\n")
    assert "verdict: mistake: " in explorer.ordinary.run(*words, "--", "sh", "-c", f"{script}; true", status=3).stderr


def test_an_ignored_abort_is_a_mistake_however_soon_after_the_fault(explorer):
    options = "--strict=all --faults sdo-aborted --runs 6 fc302@1"
    assert {run["verdict"] for run in explorer.run(options, "./winch", "0.3")[1]} == {"gave-up"}
    _, runs = explorer.run(options, "./winch", "0.3", "any-reply", status=3)
    assert len(runs) == 6 and all(run["verdict"] == "mistake" for run in runs)


CONVEYOR = "--for 12s feca01@5"
ES = "--for 2s --ethercat eth1 --set COM-11=1 --set PRT-12=1 sinus-h"  # the command is the second word
IC_SPEED = "--for 2s --ethercat eth1 --set 1303=3 ic7"
PLC = "--for 2s --ethercat eth1 --set 3:PRT-12=1 terminals.xml:Coupler terminals.xml:DO8 sinus-h"


@pytest.mark.parametrize(
    ("options", "master", "fault", "lapse"),
    [
        (CONVEYOR, "conveyor.py slow", "1.2s=alarm 1 0x4210 on", None),
        (CONVEYOR, "conveyor.py slow", "1.2s=link 1 down", None),
        (CONVEYOR, "conveyor.py slow", "2.1s=bus-errors 1 tx 32", None),
        (CONVEYOR, "conveyor.py idle", "1.2s=link 1 down", None),
        (CONVEYOR, "conveyor.py recover", "1.2s=link 1 down", None),
        (CONVEYOR, "conveyor.py recover", "1.2s=power-cycle 1", None),
        (CONVEYOR, "conveyor.py asleep", "1.2s=alarm 1 0x4210 on", "feca01@5 had tripped"),
        (CONVEYOR, "conveyor.py deaf", "1.2s=power-cycle 1", "feca01@5 had left Operation enabled"),
        (PLC, "plc.py careful 3", "1s=link 2 down", None),
        (PLC, "plc.py careful 3", "0.7s=stall 1000", None),
        (PLC, "plc.py ramps 3", "1s=link 3 down", None),
        (PLC, "plc.py quits 3", "1s=link 2 down", None),
        (PLC, "plc.py blind 3", "1s=link 3 down", "sinus-h was gone"),
        (ES, "vendor.py careful c4090100 c4090200", "1s=link 1 down", None),
        (ES, "vendor.py blind c4090100 c4090200", "1s=link 1 down", "sinus-h was gone"),
        (IC_SPEED, "vendor.py careful 38040020 78040020", "1s=link 1 down", None),
        (IC_SPEED, "vendor.py blind 38040020 78040020", "1s=link 1 down", "ic7 was gone"),
        (GATEWAY, "behind_gateway.py blind", "0.3s=alarm 2 14 on", "fc302@2 had tripped"),
    ],
)
def test_status_0_after_trouble_is_unnoticed_only_if_the_master_has_gone_on(explorer, options, master, fault, lapse):
    words = ["vfdsim", "with", "--clock=lockstep", "--verdict", *options.split(), "--at", fault, "--"]
    result = explorer.ordinary.run(*words, explorer.ordinary.python, *master.split(), status=3 if lapse else 0)
    assert f"vfdsim: verdict: {f'unnoticed: {lapse}' if lapse else 'recovered'}" in result.stderr


def test_runs_side_by_side_share_nothing_of_a_plant_and_their_story_begins_at_the_fault(explorer):
    timeline = "".join(f"{time}ms = load 1 {time}\n" for time in range(1, 10))
    plant = f"[plant]\nversion = 1\ncontrol = socket\npcap = all.pcap\n[timeline]\n{timeline}"
    (explorer.ordinary.home / "own.plant").write_text(plant)
    report, _ = explorer.run(
        "--plant own.plant --jobs 2 --runs 2 --faults trip fc302@1", "./winch", "1", "crash", status=3
    )
    assert "timeline: alarm 1" in report and "timeline: load" not in report
    assert not (explorer.ordinary.home / "all.pcap").exists()


@pytest.mark.parametrize(("flaw", "rule"), [("restart", "no-restart"), ("early-brake", "load-never-falls")])
def test_a_broken_rule_is_named(explorer, flaw, rule):
    _, runs = explorer.run(HOIST, "./winch", "1", flaw, status=3)
    failed = [run for run in runs if run["verdict"] not in PASSING]
    assert {(run["verdict"], run["cause"]) for run in failed} == {("rule-broken", f"the rule {rule} was broken")}
    assert "rule-broken" in explorer.ordinary.run("sh", "-c", failed[0]["replay"], status=3).stderr


def test_a_careful_master_keeps_the_rules(explorer):
    assert len(explorer.run(HOIST, "./winch", "1")[1]) == 10


def test_strict_fails_a_mistake_that_only_a_fault_brings_out(explorer):
    """The blind master misses a restart during its configuration, and runs the motor without supervision."""
    options = "--faults power-cycle --runs 25 fc302@1"
    assert {run["verdict"] for run in explorer.run(options, "./winch", "0.3", "blind")[1]} <= PASSING
    _, runs = explorer.run(f"--strict {options}", "./winch", "0.3", "blind", status=3)
    assert {run["cause"].split(": ")[1] for run in runs if run["verdict"] == "mistake"} == {"no-supervision"}


def test_the_same_seed_gives_the_same_report(explorer):
    first, again, other = (
        explorer.run(f"--runs 8 --faults trip,sdo-lost {options} fc302@1", "./winch", "1", "crash", status=3)
        for options in ("--seed 5", "--seed 5 --jobs 1", "--seed 6")
    )
    assert first == again and first[1] != other[1]


def test_junit_keeps_text_as_text(explorer):
    script = "echo '<b>&\"\a'; exec ./winch 1 crash"
    explorer.run("--runs 2 --faults trip,cable-out --junit runs.xml fc302@1", "sh", "-c", script, status=3)
    suite = ElementTree.parse(explorer.ordinary.home / "runs.xml").find("testsuite")
    assert (suite.get("tests"), suite.get("failures")) == ("2", "1")
    (failure,) = suite.iter("failure")
    assert failure.get("type") == "crashed" and '> <b>&"?' in failure.text


def test_a_master_that_does_not_repeat_is_told_so(explorer):
    report, _ = explorer.run("--runs 1 fc302@1", "sh", "-c", "cansend vcan0 123#$(printf %08x $$)")
    assert "not repeatable" in report


@pytest.mark.parametrize(
    ("options", "script", "status", "words"),
    [
        ("", "echo no config; exit 4", 1, "> no config"),
        ("--strict", "cansend vcan0 301#7C040020", 3, "pdo-before-start"),
        ("", "cansend vcan0 000#0101; cansend vcan0 301#7C040020", 3, "left-running"),
        ("", "candump vcan0", 3, "hung"),
    ],
)
def test_the_run_without_a_fault_must_pass(explorer, options, script, status, words):
    report, runs = explorer.run(f"{options} --timeout 5s fc302@1", "sh", "-c", script, status=status)
    assert runs == [] and report.startswith("The run without a fault must pass") and words in report


@pytest.mark.parametrize("options", ["--runs 0", "--faults rain", "--clock real", "--set 3-41=x", "fc303"])
def test_wrong_usage_gets_one_line(explorer, options):
    result = explorer.ordinary.run(*explorer.words(options, ["true"]), status=2)
    assert result.stdout == "" and result.stderr.count("\n") == 1


def test_every_run_starts_from_the_same_state(explorer):
    """Each run finds the stored 3-41 and stores another."""
    store = "cansend vcan0 601#2310100173617665; sleep 1"
    explorer.ordinary.shell("--state kept --clock lockstep fc302@1", f"vfdsim ctl set 1 3-41 111; {store}")
    before = {file: file.read_bytes() for file in (explorer.ordinary.home / "kept").iterdir()}
    script = f"test $(vfdsim ctl get 1 3-41) = 111 || kill -SEGV $$; vfdsim ctl set 1 3-41 222; {store}"
    _, runs = explorer.run("--runs 4 --faults trip --state kept fc302@1", "sh", "-c", script)
    assert (
        len(runs) == 4 and {file: file.read_bytes() for file in (explorer.ordinary.home / "kept").iterdir()} == before
    )


def command_lines():
    for file in Path("/proc").glob("[0-9]*/cmdline"):
        with contextlib.suppress(OSError):
            yield file.read_text(errors="replace").split("\0")[:-1]


def test_ctrl_c_reports_what_there_is_and_leaves_nothing(explorer):
    script = "setsid sleep 98765 & echo >>started; exec ./winch 1"
    words = explorer.words("--runs 5000 fc302@1", ["sh", "-c", script])
    started = explorer.ordinary.home / "started"
    with explorer.ordinary.start(*words, stdout=subprocess.PIPE) as process:
        wait_until(lambda: started.exists() and started.stat().st_size > 8)
        process.send_signal(signal.SIGINT)
        report = process.communicate()[0]
    assert process.returncode == 130 and report.startswith("Interrupted after ") and "cable-out" in report
    assert ["sleep", "98765"] not in command_lines()


def test_a_gateway_and_its_nodes_run_in_one_command(explorer):
    watch = "vfdsim ctl wait 2 speed ge 300 && vfdsim ctl status gateway"
    script = f"{explorer.ordinary.python} behind_gateway.py & {watch} && wait $!"
    result = explorer.ordinary.shell(f"--clock lockstep --strict {GATEWAY}", script)
    assert result.stdout.startswith("3 gateway\n") and result.stderr == ""


def test_the_gateway_leaves_no_motor_running(explorer):
    _, runs = explorer.run(f"--runs 30 --seed {int.from_bytes(os.urandom(4))} {GATEWAY}", "python", "behind_gateway.py")
    assert {run["device"] for run in runs} == {"fc302@1", "fc302@2", "gateway", "master"}
