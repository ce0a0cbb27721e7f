"""The same socket tests on the kernel's interfaces and on the private ones of `vfdsim with`."""

import subprocess
import sys

import pytest
from harness import ROOT

SOCKETS = ROOT / "tests" / "interop" / "programs" / "sockets.py"
CAN_CASES = "Raw", "Bcm", "Lookups"


@pytest.mark.kernel_can
def test_can_in_the_kernel():
    subprocess.run([sys.executable, "-S", SOCKETS, *CAN_CASES], check=True)


def test_can_under_with(ordinary):
    options = "--clock", "manual", "fc302@100"
    ordinary.run("vfdsim", "with", *options, "--", ordinary.python, "-m", "programs.sockets", *CAN_CASES)


def test_packets_in_the_kernel(vfdsim, veth):
    vfdsim("--ethercat", veth.device, "fc302")
    subprocess.run([sys.executable, SOCKETS, "Packet"], check=True)


def test_packets_under_with(ordinary):
    ordinary.run("vfdsim", "with", "--ethercat", "master0", "--", ordinary.python, "-m", "programs.sockets", "Packet")
