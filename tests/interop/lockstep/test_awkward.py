"""Commands that are awkward for the lockstep clock. More cases are in waits/awkward.c."""

import re
import subprocess

import pytest
from harness import skip
from harness.lockstep import WAITS, Lockstep

COUNTS_IN_FLOATS = """
#include <time.h>
int main(void)
{
    volatile double end = 2e9;
    time_t start = time(0);
    for (double x = 0; x < end; x++) {
    }
    return time(0) != start;
}
"""

KEEPS_POINTER = """
#include <sys/socket.h>
void *volatile pointer;
int main(void) { pointer = (void *)getpeername; getpeername(-1, 0, 0); }
"""


def build(lockstep: Lockstep, name: str, source: str, *flags: str) -> None:
    path = lockstep.ordinary.home / f"{name}.c"
    path.write_text(source)
    lockstep.ordinary.compile(name, *flags, path)


@pytest.mark.parametrize("sanitizer", ["address", "thread"])
def test_a_sanitized_program_is_on_the_clock(lockstep: Lockstep, sanitizer: str) -> None:
    lockstep.ordinary.compile(sanitizer, f"-fsanitize={sanitizer}", "-rdynamic", "-pthread", *WAITS)
    alone = subprocess.run(
        [lockstep.ordinary.home / sanitizer, "condition_without_limit", "1"], capture_output=True, check=False
    )
    if alone.returncode:
        skip(f"the {sanitizer} sanitizer does not work on this kernel")
    run = lockstep.run("", f"./{sanitizer} futex_is_woken 300000")
    assert (run.stdout, run.stderr) == ("300000000000\n", "")


def test_a_socket_behind_stdio_gets_one_line(lockstep: Lockstep) -> None:
    assert re.fullmatch(r"vfdsim: waits .*stdio.*\n", lockstep.run("", "./waits stdio_on_a_socket 1000").stderr)


def test_counting_in_floats_is_no_wait(lockstep: Lockstep) -> None:
    build(lockstep, "floats", COUNTS_IN_FLOATS, "-O2")
    assert lockstep.run("", "./floats").stderr == ""


def test_a_program_at_a_fixed_address_gets_no_warning_from_the_loader(lockstep: Lockstep) -> None:
    build(lockstep, "fixed", KEEPS_POINTER, "-fno-pic", "-no-pie")
    assert lockstep.run("", "./fixed").stderr == ""


def test_a_script_that_is_left_behind_ends(lockstep: Lockstep) -> None:
    """Its output closes once all of its processes have gone."""
    script = "(for i in 1 2 3 4 5 6; do (sleep 1; :); done; echo went on) 2>/dev/null & sleep 0.5"
    assert lockstep.run("", f"sh -c '{script}'").stdout == ""
