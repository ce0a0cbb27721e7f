"""pysoem makes the mistakes that people make, each with another device of one line, and then does all of it right."""

import re
import shutil
import subprocess

import pytest
from harness import cli, shared_file
from harness.lockstep import Lockstep

Verdict = dict[str, str]  # the text of each finding of one device, by "ID/KIND"


def play(lockstep: Lockstep, line: list[tuple[str, str]], options: str = "") -> tuple[list[Verdict], list[str]]:
    """Takes each device with its habits. Gives the master's findings for each, and its state and AL status code."""
    devices = " ".join(f"{device}@{number}" for number, (device, _) in enumerate(line, 1))
    run = lockstep.run(f"--ethercat eth1 {options} {devices}", "python habits.py " + " ".join(each[1] for each in line))
    verdicts: list[Verdict] = [{} for _ in line]
    pattern = r"^vfdsim: finding: \S+@(\d+): ([-a-z0-9]+), \d+x (.*) \[(mistake|risk)\]$"
    for number, name, text, kind in re.findall(pattern, run.stderr, re.M):
        verdicts[int(number) - 1][f"{name}/{kind}"] = text
    return verdicts, run.stdout.split()


@pytest.fixture(scope="module")
def demanding(lockstep: Lockstep) -> str:
    """A servo whose file has a fixed start-up command, and two PDOs that exclude each other."""
    text = cli("export", "esi", "feca01").stdout
    command = "<Transition>PS</Transition><Index>#x6085</Index><SubIndex>0</SubIndex><Data>39300000</Data>"
    text = re.sub(r"(<CoE [^>]*)/>", rf'\1><InitCmd Fixed="true">{command}</InitCmd></CoE>', text, count=1)
    text = re.sub(r"(<RxPdo[^>]*>\s*<Index>#x1600</Index>\s*<Name>.*?</Name>)", r"\1<Exclude>#x1601</Exclude>", text)
    (lockstep.ordinary.home / "demanding.xml").write_text(text)
    return "demanding.xml"


def vendors(lockstep: Lockstep, *names: str) -> list[str]:
    for name in names:
        shutil.copyfile(shared_file(f"data/ethercat/esi/{name}.xml"), lockstep.ordinary.home / f"{name}.xml")
    subprocess.run(["chmod", "a+r", *(f"{name}.xml" for name in names)], cwd=lockstep.ordinary.home, check=True)
    return [f"{name}.xml" for name in names]


# For each habit: all that is found, and words that the first of it must have.
HABITS = {
    "right": ([], ""),
    "whole": ([], ""),  # which is aborted, but would have changed nothing
    "late-sync0": (["sync0-late/risk"], "off when SAFE-OP was requested"),
    "early-sync0": (["sync0-missed/mistake"], "set in 0920h after SYNC0 had been started"),
    "fast-sync0": (["sync0-cycle/mistake", "sync0-missed/mistake"], "pulses every 0.5 ms"),
    "slow-sync0": (["sync0-cycle/risk"], "every 1 ms, and the pulses every 2 ms"),
    "tiny-sync0": (["cycle-too-short/risk", "refusal-ignored/mistake", "pdo-outside-op/mistake"], "every 0.01 ms"),
    "late-map": (["mapping-refused/mistake"], "08000022h for 1C12h.0.*SM2 has 1600h with 6040h 607Ah\\)"),
    "no-fmmu": (["outputs-lost/mistake"], "no FMMU maps the outputs"),
    "live-sm": (["write-ignored/mistake"], "SM0 is enabled"),
    "half-request": (["request-lost/mistake"], "never gets full"),
    "padded": (["pdo-layout/mistake"], "607Ah is mapped at byte 2, but comes at byte 4"),
    "stale": (["pdo-layout/mistake"], "6040h is mapped at byte 0, but its commands 6, 7 and 15 come at byte 4"),
    "padded-sm": (["pdo-length/mistake", "refusal-ignored/mistake", "pdo-outside-op/mistake"], "struct with padding"),
}
HABITS_WITH_FILE = {
    "no-start-up": (["start-up-missing/mistake"], "3039h to 6085h.0"),
    "sync1": (["dc-mode/risk"], "0981h = 07h"),
    "both-pdos": (["pdo-choice/mistake", "refusal-ignored/mistake", "pdo-outside-op/mistake"], "exclude each other"),
}


def test_each_habit_is_named_and_nothing_else(lockstep: Lockstep, demanding: str) -> None:
    line = [("feca01", habit) for habit in HABITS] + [(demanding, habit) for habit in HABITS_WITH_FILE]
    verdicts, _ = play(lockstep, line)
    expected = HABITS | HABITS_WITH_FILE
    found = dict(zip(expected, verdicts, strict=True))
    assert {habit: {*found[habit]} for habit in found} == {habit: {*expected[habit][0]} for habit in found}
    for habit, (names, words) in expected.items():
        assert not names or re.search(words, found[habit][names[0]])


def test_the_corrected_master_satisfies_the_pickiest_devices(lockstep: Lockstep, demanding: str) -> None:
    line = [("feca01", "right"), ("feca01", "right"), (demanding, "right")]
    assert play(lockstep, line, "--strict=all --quirk picky") == ([{}] * 3, ["08/0000"] * 3)


def test_clocks_that_nobody_has_aligned(lockstep: Lockstep) -> None:
    verdicts, _ = play(lockstep, [("feca01", "no-clocks")] * 2)
    assert "ms from that of device 1" in verdicts[1]["clocks-unaligned/mistake"]


def test_vendors_files_say_what_they_need(lockstep: Lockstep) -> None:
    inovance, delta, ingenia = vendors(lockstep, "inovance-sv660", "delta-asda-a2", "ingenia-eve-xcr")
    line = [(inovance, "no-sync0"), (delta, "late-sync0"), (ingenia, "whole"), (inovance, "right"), (delta, "right")]
    verdicts, states = play(lockstep, line)
    assert [{*verdict} for verdict in verdicts] == [
        {"sync0-needed/mistake"},
        {"sync0-late/risk", "no-supervision/risk"},
        set(),
        set(),
        {"no-supervision/risk"},
    ]
    assert states == ["08/0000"] * 5
    _, states = play(lockstep, line, "--quirk picky")
    assert states == ["14/0027", "14/0030", "08/0000", "08/0000", "08/0000"]


def test_a_short_frame_comes_back_padded(lockstep: Lockstep) -> None:
    program = """if True:
        import socket
        from harness.datagrams import BRD, Datagram, pack
        wire = socket.socket(socket.AF_PACKET, socket.SOCK_RAW, socket.htons(0x88A4))
        wire.bind(("eth1", 0))
        sent = wire.send(b"\\xff" * 6 + bytes(6) + b"\\x88\\xa4" + pack(Datagram(BRD, 0, 0, bytes(1))))
        back = wire.recv(2048)
        print(sent, len(back), back[27], any(back[29:]))
    """
    user = lockstep.ordinary
    run = user.run("vfdsim", "with", "--ethercat", "eth1", "fc302", "--", user.python, "-c", program)
    assert run.stdout == "29 60 1 False\n"
