"""Each mistake of masters/mistakes.py gets its finding, and the corrected master gets none."""

import re

import pytest
from harness.lockstep import Lockstep

DRIVE = "feca01.eds@5"

# The case, the finding and its kind, and words of the finding. Those marked STATUS are also why the motor stands.
STATUS = True
CASES = [
    ("no_sync", "pdo-without-sync", "mistake", "no SYNC has come on 080h", STATUS),
    ("disabled_rpdo", "pdo-unheard", "mistake", "205h is dropped: that RPDO is disabled", STATUS),
    ("unmapped_rpdo", "pdo-unheard", "mistake", "that RPDO maps nothing", STATUS),
    ("other_node", "pdo-unheard", "mistake", "201h is dropped: no node has", STATUS),
    ("big_endian", "control-word-misplaced", "mistake", "its bytes are swapped", STATUS),
    ("padded_struct", "pdo-length", "mistake", "padding", False),
    ("short_nmt", "frame-ignored", "mistake", "it has the wrong length", STATUS),
    ("swapped_nmt", "frame-ignored", "mistake", "the node ID before the command", STATUS),
    ("extended_id", "frame-ignored", "mistake", "29-bit", False),
    ("stopped_node", "frame-ignored", "mistake", "while the node was stopped", False),
    ("sync_counter", "sync-length", "mistake", "a length of 1", False),
    ("refused_mode", "value-refused", "mistake", "5 for 6060h", False),
    ("ignored_abort", "abort-ignored", "mistake", "06070013h", False),
    ("other_target", "target-ignored", "mistake", "has no effect in mode 1", STATUS),
    ("no_velocity", "motion-blocked", "mistake", "6081h", False),
    ("no_acceleration", "motion-blocked", "risk", "6083h", False),
    ("no_ramp_bits", "motion-blocked", "mistake", "007Fh", STATUS),
    ("blind_mode_change", "mode-unconfirmed", "risk", "to mode 3", False),
    ("locked_mode", "mode-ignored", "mistake", "6060h is 3, and the drive stays in mode 1", STATUS),
    ("blind_enable", "enabled-without-mode", "risk", "6041h", False),
    ("blind_start", "start-unconfirmed", "risk", "1001h", False),
    ("live_remap", "remapped-while-valid", "risk", "TPDO 1", False),
    ("halt", "halt-in-cyclic-mode", "risk", "in mode 8", False),
    ("skipped_target", "uneven-steps", "risk", "one of 10 counts between those of 5", False),
    ("silent_tpdo", "pdo-without-sync", "risk", "TPDO 1 has the transmission type 2", False),
    ("late_target", "set-point-handshake", "mistake", "just after bit 4 had risen", False),
    ("pulsed_homing", "homing-interrupted", "mistake", "bit 4 fell at once", False),
    ("too_fast", "target-limited", "risk", "607Fh or 6080h allows", False),
    ("old_target", "left-over", "risk", "the old 60FFh", False),
    ("short_sdo", "short-sdo", "risk", "1000h.0", False),
]
OTHER_MATTERS = {"no-supervision", "no-loss-reaction", "guessed-units", "not-modelled"}


@pytest.mark.parametrize(("case", "finding", "kind", "words", "in_status"), CASES, ids=[row[0] for row in CASES])
def test_a_mistake_and_its_cure(
    lockstep: Lockstep, case: str, finding: str, kind: str, words: str, in_status: bool
) -> None:
    lockstep.ordinary.run("vfdsim", "export", "eds", "feca01", "-o", "feca01.eds")
    device = f"{DRIVE} --quirk picky" if case == "locked_mode" else DRIVE
    wrong = lockstep.run(device, f"python mistakes.py {case} wrong")
    assert wrong.findings - OTHER_MATTERS == {finding}, wrong.stderr
    assert re.search(rf"{finding}, .*{words}.* \[{kind}\]$", wrong.stderr, re.M), wrong.stderr
    if in_status:
        assert re.search(rf"stopped .*{words}", wrong.stdout), wrong.stdout
    right = lockstep.run(device, f"python mistakes.py {case} right")
    assert right.findings <= OTHER_MATTERS, right.stderr


@pytest.mark.parametrize(
    ("options", "status"),
    [("--strict", 0), ("--strict=all", 3), ("--strict=short-sdo", 3), ("--strict=all --allow short-sdo", 0)],
)
def test_a_risk_fails_a_run_only_on_request(lockstep: Lockstep, options: str, status: int) -> None:
    lockstep.ordinary.run("vfdsim", "export", "eds", "feca01", "-o", "feca01.eds")
    run = lockstep.run(f"{options} {DRIVE}", "python mistakes.py short_sdo wrong", status=status)
    assert "short-sdo" in run.findings


def test_base_node_402_suits_the_strictest_drive(lockstep: Lockstep) -> None:
    lockstep.ordinary.run("vfdsim", "export", "eds", "feca01", "-o", "feca01.eds")
    assert lockstep.run("--strict=all --quirk picky feca01@5", "python positioner.py").stdout == "2000\n"
