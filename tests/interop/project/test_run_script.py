"""scripts/run, which builds a copy of its own in build/."""

import os
import re
import subprocess

import pytest
from harness import ROOT
from harness.ethercat_master import Master
from harness.frames import Slcan
from harness.namespace import ip

pytestmark = [pytest.mark.run_script, pytest.mark.timeout(900)]


@pytest.fixture
def run(private_network, cleanup, tmp_path):
    """Returns what it has logged by the time it is ready."""

    def start(*arguments):
        log = tmp_path / "log"
        command = [ROOT / "scripts" / "run", "--control", "control", *arguments]
        with log.open("w") as file:
            process = subprocess.Popen(command, cwd=tmp_path, stdout=subprocess.PIPE, stderr=file)
        cleanup.enter_context(process)
        cleanup.callback(process.terminate)
        assert process.stdout.readline() == b"ready\n", log.read_text()
        return log.read_text()

    return start


def test_it_serves_a_drive_and_the_panel_and_says_where(run, wire, cleanup, tmp_path):
    log = run("fc302@1")
    assert "the panel is at http://127.0.0.1:8402/" in log
    if "vcan0 is up" in log:
        bus = wire("vcan0")
    else:
        bus = Slcan(int(re.search(r"socket://127.0.0.1:(\d+)", log)[1]))
        cleanup.callback(bus.close)
    assert bus.upload(1, 0x1018, 1) == 0x0200008D
    ctl = [ROOT / "scripts" / "run", "ctl", "--control", "control", "get", "1", "3-41"]
    assert subprocess.check_output(ctl, cwd=tmp_path) == b"300\n"


def test_it_creates_a_veth_pair_and_names_the_master_s_end(run, cleanup):
    log = run("--ethercat=line0", "fc302@1-3")
    cleanup.callback(ip, "link", "delete", "line0")
    line = Master(re.search(r"the master opens (\S+)", log)[1])
    cleanup.callback(line.close)
    assert len(line.slaves) == 3


def test_it_follows_a_plant_file(run, cleanup, tmp_path):
    (tmp_path / "x.plant").write_bytes(b"[plant]\r\nEtherCAT = line1 ; the cell\r\nhttp = 8500\r\n")
    log = run("--plant", "x.plant")
    cleanup.callback(ip, "link", "delete", "line1")
    assert "the master opens line1-master" in log
    assert "the panel is at http://127.0.0.1:8500/" in log


def test_the_scripts_build_in_a_path_that_autotools_refuse(tmp_path):
    clone = tmp_path / "it's my clone"
    clone.symlink_to(ROOT)
    script = 'source "$0/scripts/common.sh" && configure_in "$1" && make_in "$1" src/base/base.lo'
    environment = {**os.environ, "XDG_CACHE_HOME": str(tmp_path / "cache")}
    subprocess.run(["bash", "-c", script, clone, tmp_path / "build"], env=environment, check=True)
    assert (tmp_path / "build/src/base/base.lo").exists()


def test_the_readme_s_first_example():
    example = re.search(r"^```\n\$ (.*?'\n.*?')\n(.*?)^```", (ROOT / "README.md").read_text(), re.M | re.S)
    result = subprocess.run(["sh", "-c", example[1]], cwd=ROOT, capture_output=True, text=True, check=True)
    assert result.stdout == example[2] and "finding" not in result.stderr


def test_exec_reaches_what_it_serves(run, tmp_path):
    log = run("fc302@1")
    assert "vcan0 is up" in log or "exec COMMAND" in log
    script = "cansend vcan0 000#0101; vfdsim ctl status"
    command = [ROOT / "scripts" / "run", "exec", "--control", "control", "sh", "-c", script]
    assert " operational" in subprocess.check_output(command, cwd=tmp_path, text=True)


def test_a_cached_installation_is_built_once_and_works_in_another_place(tmp_path):
    def install(folder):
        command = ROOT / "scripts" / "install-cached", tmp_path / folder
        return "building" in subprocess.run(command, stderr=subprocess.PIPE, text=True, check=True).stderr

    assert install("first")
    cache = (tmp_path / "first").rename(tmp_path / "second")
    assert not install("second")
    command = cache / "bin/vfdsim", "with", "--clock", "lockstep", "--", "sh", "-c", 'sleep 1h; echo "$LD_PRELOAD"'
    assert subprocess.check_output(command, text=True, timeout=60).count(str(cache)) == 2
    (cache / "share/vfdsim/sources.sha256").write_text("of other sources")
    assert install("second")
