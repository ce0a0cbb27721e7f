"""`vfdsim with --clock lockstep`, and the programs of tests/interop/lockstep."""

import contextlib
import hashlib
import re
import shlex
import shutil
import subprocess
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

from .environment import ROOT
from .ordinary import Ordinary

FOLDER = ROOT / "tests" / "interop" / "lockstep"
WAITS = sorted((FOLDER / "waits").glob("*.c"))


def cases(kind: str) -> list[str]:
    """The names that `waits` has for a CASE or a SPIN."""
    return [name for file in WAITS for name in re.findall(rf"^{kind}\((\w+)\)", file.read_text(), re.M)]


@contextlib.contextmanager
def busy_loops(count: int = 2) -> Iterator[None]:
    with contextlib.ExitStack() as stack:
        for _ in range(count):
            loop = stack.enter_context(subprocess.Popen(["sh", "-c", "while :; do :; done"]))
            stack.callback(loop.kill)
        yield


@dataclass(frozen=True)
class Run:
    stdout: str
    stderr: str
    capture: str  # a digest of the --pcap file

    @property
    def findings(self) -> set[str]:
        return set(re.findall(r"^vfdsim: finding: \S+ ([-a-z0-9]+), \d+x", self.stderr, re.M))


class Lockstep:
    """Puts `waits`, `motion` and the scripts of masters/ into the user's home."""

    def __init__(self, ordinary: Ordinary) -> None:
        self.ordinary = ordinary
        ordinary.compile("waits", "-rdynamic", "-pthread", *WAITS)
        ordinary.compile("motion", "-pthread", ROOT / "tests" / "bench" / "motion.c", "-lm")
        for script in (FOLDER / "masters").glob("*.*"):
            shutil.copyfile(script, ordinary.home / script.name).chmod(0o755)

    def run(self, options: str, command: str, **more: Any) -> Run:
        """Both are split as by a shell, and `python` is the user's. The rest goes to Ordinary.run()."""
        words = [self.ordinary.python if word == "python" else word for word in shlex.split(command)]
        clock = "--clock", "lockstep", "--epoch", "2030-01-01", "--pcap", "lockstep.pcap"
        result = self.ordinary.run("vfdsim", "with", *clock, *shlex.split(options), "--", *words, **more)
        capture = (self.ordinary.home / "lockstep.pcap").read_bytes()
        return Run(result.stdout, result.stderr, hashlib.sha256(capture).hexdigest())

    def repeat(self, options: str, command: str, **more: Any) -> Run:
        """Runs it once alone and twice beside busy loops, and checks that the captures are the same."""
        first = self.run(options, command, **more)
        with busy_loops():
            assert [self.run(options, command, **more).capture for _ in range(2)] == [first.capture] * 2
        return first
