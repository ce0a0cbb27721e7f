"""Fixtures. Whatever one starts is ended after the test, and a vfdsim that crashed or leaked fails it.

def test_can(vfdsim, network, export):
    sim = vfdsim("--can", "slcan:0", "--clock", "manual", "fc302@1")
    node = network(sim).add_node(1, export("eds", "fc302"))

def test_ethercat(vfdsim, veth, master):
    sim = vfdsim("--ethercat", veth.device, "fc302@1-3")
    line = master()
    line.to_op()
"""

import contextlib
import functools
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import pytest

pytest.register_assert_rewrite("harness")

from harness import ROOT, Vfdsim, cli, frames, namespace, skip  # noqa: E402
from harness.environment import IN_GUEST, binary  # noqa: E402

NAMESPACE_TROUBLE = pytest.StashKey()


def pytest_configure(config):
    config.stash[NAMESPACE_TROUBLE] = namespace.enter()


def pytest_report_header():
    return f"vfdsim: {binary()}"


def pytest_runtest_setup(item):
    if item.get_closest_marker("kernel_can") and not IN_GUEST:
        skip("needs kernel CAN: run scripts/test vcan")


@pytest.fixture
def cleanup():
    """An ExitStack that is unwound after the test."""
    with contextlib.ExitStack() as stack:
        yield stack


@pytest.fixture
def vfdsim(cleanup):
    """vfdsim(ARGUMENT..., command="run") starts one, and returns a harness.Vfdsim when it is ready."""

    def start(*arguments, **options):
        sim = Vfdsim(*arguments, **options)
        cleanup.callback(lambda: print(sim.log))  # pytest shows it if the test fails
        cleanup.callback(sim.stop)
        return sim

    return start


@pytest.fixture(scope="session")
def export(tmp_path_factory):
    """export(FORMAT, DEVICE, OPTION...) gives the path of what `vfdsim export` writes, as a string."""

    @functools.cache
    def write(kind, *arguments):
        path = tmp_path_factory.mktemp("export") / f"device.{'xml' if kind == 'esi' else kind}"
        cli("export", kind, *arguments, "-o", path)
        return str(path)

    return write


@pytest.fixture(scope="session")
def ordinary():
    """A harness.ordinary.Ordinary, who runs `vfdsim with`."""
    from harness.ordinary import Ordinary

    with tempfile.TemporaryDirectory(prefix="vfdsim-") as home:
        yield Ordinary(Path(home))


@pytest.fixture(scope="session")
def lockstep(ordinary):
    """A harness.lockstep.Lockstep, which runs commands on the lockstep clock as that user."""
    from harness.lockstep import Lockstep

    return Lockstep(ordinary)


@pytest.fixture
def wire(cleanup):
    """wire(sim) or wire("vcan0") gives a connection for bare frames; see harness/frames.py."""

    def connect(where):
        connection = frames.SocketCan(where) if isinstance(where, str) else frames.Slcan(where.can_port)
        cleanup.callback(connection.close)
        return connection

    return connect


@pytest.fixture
def network(cleanup):
    """network(sim) or network("vcan0") gives a connected canopen.Network."""
    from harness import canopen_master  # slow to load in the guest

    def connect(where):
        return cleanup.enter_context(canopen_master.connect(where if isinstance(where, str) else where.can_port))

    return connect


@pytest.fixture
def private_network(request):
    """For a test that makes interfaces or takes a fixed port."""
    if trouble := request.config.stash[NAMESPACE_TROUBLE]:
        skip(trouble)


@pytest.fixture
def veth(private_network, cleanup):
    """A harness.namespace.Veth."""
    pair = namespace.Veth()
    cleanup.callback(pair.delete)
    return pair


@pytest.fixture
def master(veth, cleanup):
    """master() scans the line on `veth`, and gives a harness.ethercat_master.Master."""
    from harness.ethercat_master import Master

    def scan(**options):
        return cleanup.enter_context(contextlib.closing(Master(veth.master, **options)))

    return scan


@pytest.fixture(scope="session")
def python_module(tmp_path_factory):
    """A folder for PYTHONPATH, into which pip has installed a copy of src/python."""
    folder = tmp_path_factory.mktemp("python")
    shutil.copytree(ROOT / "src" / "python", folder / "source")
    options = (
        "--quiet",
        "--disable-pip-version-check",
        "--no-index",
        "--no-build-isolation",
        "--target",
        folder / "site",
    )
    subprocess.run([sys.executable, "-m", "pip", "install", *options, folder / "source"], check=True)
    return folder / "site"
