"""An ordinary user, without a capability, who runs the program under test."""

import importlib.metadata
import os
import shutil
import subprocess
import sys
from pathlib import Path

from .environment import ROOT, binary, need_program
from .process import cli
from .waiting import PATIENCE

NOBODY = 65534
PACKAGES = "canopen", "python-can", "pysoem", "wrapt", "packaging", "typing_extensions"
PACKAGES += "pytest", "pluggy", "iniconfig", "pygments"


class Ordinary:
    """Has copies of all that it needs in `home`, since the tree and the virtual environment may be closed to it. The
    program and its libraries keep their places relative to each other."""

    def __init__(self, home):
        home.chmod(0o777)
        self.home = home
        environment = cli("with", "--", "env").stdout.splitlines()
        variables = dict(line.split("=", 1) for line in environment if line.startswith("LD_"))
        library = Path(variables.get("LD_LIBRARY_PATH", "").split(":")[-1], variables["LD_PRELOAD"].split(":")[-1])
        top = os.path.commonpath([binary(), library])
        self.program, self.library = (home / "vfdsim" / file.relative_to(top) for file in (binary(), library))
        for file in binary(), library, library.with_name("libvfdsim-lockstep.so"):
            copy = home / "vfdsim" / file.relative_to(top)
            copy.parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(file, copy)
        for folder in "programs", "harness":
            shutil.copytree(ROOT / "tests" / "interop" / folder, home / "python" / folder)
        (home / "python" / "harness" / "__init__.py").write_text("")  # which would load pytest
        for package in map(importlib.metadata.distribution, PACKAGES):
            for name in {file.parts[0] for file in package.files} - {"..", "__pycache__"}:
                source = Path(package.locate_file(name))
                (shutil.copytree if source.is_dir() else shutil.copy)(source, home / "python" / name)
        subprocess.run(["chmod", "-R", "a+rX", home], check=True)

        pythons = Path(sys.executable).resolve(), Path("/usr/bin/python{}.{}".format(*sys.version_info))
        open_ones = [path for path in pythons if path.exists() and all(up.stat().st_mode & 1 for up in path.parents)]
        self.python = str([*open_ones, *pythons][0])
        self.environment = {
            "PATH": f"{self.program.parent}:/usr/local/bin:/usr/bin:/bin:/usr/sbin:/sbin",
            "HOME": str(home),
            "PYTHONPATH": str(home / "python"),
        }
        # In a user namespace there is only root, and it can but give up its capabilities.
        only_root = Path("/proc/self/uid_map").read_text().split()[2] == "1"
        user = [] if only_root or not open_ones else [f"--reuid={NOBODY}", f"--regid={NOBODY}", "--clear-groups"]
        self.prefix = ["setpriv", *user, "--bounding-set=-all", "--inh-caps=-all"] if os.geteuid() == 0 else []

    def compile(self, name, *arguments):
        """Builds a C program in `home`."""
        subprocess.run([need_program("cc"), "-D_GNU_SOURCE", "-g", "-o", self.home / name, *arguments], check=True)
        (self.home / name).chmod(0o755)

    def start(self, *command, **options):
        """Returns the Popen."""
        options = {"cwd": self.home, "env": self.environment, "text": True, "stdin": subprocess.DEVNULL, **options}
        return subprocess.Popen([*self.prefix, *map(str, command)], **options)

    def run(self, *command, status=0, **options):
        """Runs a command to its end, checks its exit status, and returns the CompletedProcess."""
        with self.start(*command, stdout=subprocess.PIPE, stderr=subprocess.PIPE, **options) as process:
            try:
                output, errors = process.communicate(timeout=4 * PATIENCE)
            finally:
                process.kill()
        assert process.returncode == status, f"exit status {process.returncode}: {output}{errors}"
        return subprocess.CompletedProcess(command, status, output, errors)

    def shell(self, options, script, **more):
        """vfdsim with OPTIONS -- bash -c SCRIPT"""
        return self.run("vfdsim", "with", *options.split(), "--", "bash", "-ec", script, **more)
