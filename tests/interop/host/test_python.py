"""The Python module and its pytest plugin, as pip installs them, and `ctl reset` beneath them."""

import contextlib
import importlib
import os
import re
import subprocess
import sys

import pytest
from harness import PATIENCE, ROOT, cli
from harness.environment import binary, need_program

EXAMPLES = ROOT / "docs" / "examples"
MEDDLING = (
    "key hand",
    "reference 600",
    "load 20",
    "motor inertia 0.5",
    "quirk slow-sdo",
    "set 3-41 7",
    "link down",
    "power off",
)


@pytest.fixture
def module(python_module, monkeypatch):
    monkeypatch.syspath_prepend(python_module)
    return importlib.import_module("vfdsim")


@pytest.fixture
def connect(module, vfdsim, tmp_path, cleanup):
    def start(*arguments):
        path = vfdsim("--clock", "manual", *arguments).control
        return cleanup.enter_context(module.connect(path))

    return start


def test_values_terminals_and_waiting(connect):
    plant = connect("--can", "slcan:0", "fc302@1-2")
    assert [device.name for device in plant] == ["fc302@1", "fc302@2"]
    drive = plant["fc302@2"]
    drive["3-41"] = "1.5 s"
    assert (drive[0x2155], plant[1]["3-41"], drive[0x1018, 1]) == (150, 300, 0x0200008D)
    drive.input(53, "2.5V")
    assert drive.terminal(53) == 2.5 and drive.motor("inertia", 0.02) == 0.02
    drive.key("hand")
    drive.ctl("reference", 750)
    drive.wait("speed", ">=", 750)
    assert plant.time == pytest.approx(0.75, abs=0.002)  # 1500 rpm in 1.5 s
    drive.alarm("earth-fault")
    assert drive.status()["tripped"]


def test_refusals_are_exceptions_and_the_connection_goes_on(connect, module, tmp_path):
    plant = connect("--can", "slcan:0", "fc302@1")
    with pytest.raises(module.Refused, match="nobody"):
        plant['nobody "here"']
    with pytest.raises(module.Refused, match="3-41"):
        plant[1]["3-41"] = 0
    with pytest.raises(module.Timeout, match="after 250 ms, fc302@1:running is 0"):
        plant[1].wait("running", "==", 1, timeout=0.25)
    for words in ["rain"], ["watch"], ["get", "1", "3-41\nreset"]:
        with pytest.raises(module.UsageError):
            plant.ctl(*words)
    assert plant.time == 0.25
    with pytest.raises(module.NotRunning, match="vfdsim with"):
        module.connect(tmp_path / "none")


def everything(plant):
    """All that the commands show, but for the time and the counters of cable faults and power-ups."""
    shown = [plant.ctl("wires")]
    for device in plant:
        status = {key: value for key, value in device.status().items() if key != "topology"}
        shown += [
            status,
            device.ctl("terminals"),
            device.ctl("alarms"),
            [line for line in device.ctl("parameters").splitlines() if "Power Up" not in line],
        ]
    return shown


@pytest.mark.parametrize("example", sorted(path.name for path in EXAMPLES.glob("*.plant")))
def test_after_a_reset_a_plant_is_as_it_was_at_the_start(connect, module, example):
    text = (EXAMPLES / example).read_text()
    plant = connect(
        "--plant", EXAMPLES / example, *(["--ethercat", "udp:0"] if "ethercat" in text else ["--can", "slcan:0"])
    )
    plant.advance(0.5)
    fresh = everything(plant)
    for device in plant:
        for command in MEDDLING:
            with contextlib.suppress(module.Refused):
                device.ctl(*command.split())
    plant.advance(7.003)
    assert everything(plant) != fresh
    plant.reset()
    plant.advance(0.5)
    for now, before in zip(everything(plant), fresh, strict=True):
        assert now == before


SUITE = """
import os, socket, struct, urllib.request
import pytest

def send(identifier, data):
    with socket.socket(socket.AF_CAN, socket.SOCK_RAW, socket.CAN_RAW) as bus:
        bus.bind(("vcan0",))
        bus.send(struct.pack("IB3x8s", identifier, len(data), data))

def test_stores_and_breaks_things(plant):
    plant[1]["3-41"] = 77
    send(0x601, bytes.fromhex("2310100173617665"))
    plant[1].power_cycle()
    assert plant[1]["3-41"] == 77
    plant[1].alarm(14)

def test_makes_a_mistake(plant):
    assert plant[1]["3-41"] == 120 and not plant[1].status()["tripped"]
    send(0x301, bytes.fromhex("7C040020"))

def test_is_not_blamed_for_it(plant):
    assert [finding.id for finding in plant.findings()] == ["pdo-before-start"]
    assert plant.panel.startswith("http://127.0.0.1:") and not plant.panel.endswith(":0/")

def test_makes_it_again(plant):
    send(0x301, bytes.fromhex("7C040020"))

@pytest.mark.vfdsim_allow("pdo-before-start")
def test_may_make_it(plant):
    send(0x301, bytes.fromhex("7C040020"))
    plant.clear_findings()
    assert plant.findings() == []
"""


def test_the_plugin_fails_the_test_that_makes_a_mistake(python_module, tmp_path):
    (tmp_path / "test_suite.py").write_text(SUITE)
    options = ["with", "--clock", "lockstep", "--http", "0", "--set", "3-41=120", "fc302@1", "--"]
    result = subprocess.run(
        [binary(), *options, sys.executable, "-m", "pytest", "-q", "--strict-markers"],
        cwd=tmp_path,
        env=os.environ | {"PYTHONPATH": str(python_module)},
        capture_output=True,
        text=True,
        timeout=4 * PATIENCE,
    )
    failed = [line.split("::")[1].split()[0] for line in result.stdout.splitlines() if line.startswith("FAILED")]
    assert failed == ["test_makes_a_mistake", "test_makes_it_again"], result.stdout
    assert "2 failed, 3 passed in" in result.stdout and "fc302@1: pdo-before-start: " in result.stdout
    assert "finding:" not in result.stderr


@pytest.mark.parametrize("errors", [16, 32], ids=["passive", "bus-off"])
def test_a_reset_clears_the_errors_of_the_masters_controller(errors):
    show = f"{need_program('ip')} -details link show vcan0"
    script = f"$0 ctl bus-errors master tx {errors} && {show} && $0 ctl reset && {show}"
    shown = cli("with", "--can-controller", "fc302@1", "--", "sh", "-c", script, binary()).stdout
    before, after = re.findall(r"can state (\S+ \(berr-counter tx \d+)", shown)
    assert not before.startswith("ERROR-ACTIVE") and after == "ERROR-ACTIVE (berr-counter tx 0"


def test_a_reset_takes_back_what_a_master_has_written_to_the_sii(ordinary):
    script = """
import os, pysoem, time

def serial_number(write):
    with pysoem.open("eth1") as master:
        assert master.config_init() == 1
        if write:
            master.slaves[0].eeprom_write(14, b"xy")
        return master.slaves[0].eeprom_read(14)

first, written = serial_number(False), serial_number(True)
os.system("vfdsim ctl reset")
time.sleep(1)
assert written != first == serial_number(False)
"""
    ordinary.run("vfdsim", "with", "--clock=lockstep", "--ethercat=eth1", "fc302", "--", ordinary.python, "-c", script)
