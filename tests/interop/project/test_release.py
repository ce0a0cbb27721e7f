"""What a program could rely on in an earlier release is still there.

Each folder of tests/samples with a names.txt is a release. To make one, with VFDSIM naming that release's program:
python tests/interop/project/test_release.py >tests/samples/COMMIT/names.txt
"""

import json
import re
import shutil
import textwrap

import pytest
from harness import ROOT, Vfdsim, cli, shared_file

SAMPLES = ROOT / "tests" / "samples"
MODELS = ["fc302", "feca01", "sinus-h", "ic7", "ic7-afe"]
TYPES = {int: "number", float: "number", str: "string", bool: "boolean", list: "list", dict: "object"}


def entries(*arguments):
    return re.findall(r"^  (?:-\w, )?((?!vfdsim)[-a-z][-a-z0-9]+)", cli(*arguments).stdout, re.M)


def fields(value, path=""):
    """PATH:TYPE for all that is not null."""
    if value is not None:
        yield f"{path}:{TYPES[type(value)]}"
    for key, inner in value.items() if isinstance(value, dict) else []:
        yield from fields(inner, f"{path}.{key}")
    for inner in value if isinstance(value, list) else []:
        yield from fields(inner, f"{path}[]")


def names_of_device(sim, number, model):
    lists = {name: json.loads(sim.ctl(name, number, "--json")) for name in ("parameters", "terminals", "alarms")}
    for name, reply in lists.items():
        yield f"{name} --json", fields(reply)
    yield "status --json", fields(json.loads(sim.ctl("status", number, "--json")))
    parameters = lists["parameters"]["parameters"]
    yield f"{model} objects", (each["object"].split(".")[0] for each in parameters)
    yield f"{model} parameters", (each["label"].split("[")[0] for each in parameters if each["label"])
    yield f"{model} terminals", (each["terminal"] for each in lists["terminals"]["terminals"])
    yield f"{model} alarms", (f"{each['code']}/{kind}" for each in lists["alarms"]["alarms"] for kind in each["kinds"])


def names():
    """{kind: set of names} of the program under test."""
    found = {"subcommands": set(entries("--help")), "quirks": set(entries("list", "--quirks"))}
    for subcommand in sorted(found["subcommands"] - {"--version"}):
        found[f"{subcommand} --help"] = set(entries(subcommand, "--help"))
    devices = [f"{model}@{number}" for number, model in enumerate(MODELS, 1)]
    sim = Vfdsim("--can", "slcan:0", "--ethercat", "udp:0", "--clock", "manual", *devices)
    try:
        sim.ctl("alarm", 1, 14, "on")
        sim.ctl("warning", 1, 12, "on")
        found["motor"] = {line.split()[0] for line in sim.ctl("motor", 1).splitlines()}
        for number, model in enumerate(MODELS, 1):
            for kind, some in names_of_device(sim, number, model):
                found.setdefault(kind, set()).update(some)
    finally:
        sim.stop()
    return found


@pytest.mark.parametrize("file", sorted(SAMPLES.glob("*/names.txt")), ids=lambda file: file.parent.name)
def test_flags_commands_fields_and_names_stay(file):
    _, *parts = re.split(r"^# (.*)\n", file.read_text(), flags=re.M)
    present = names()
    lost = {kind: sorted(set(old.split()) - present[kind]) for kind, old in zip(parts[::2], parts[1::2], strict=True)}
    assert len(lost) > 20
    assert {kind: some for kind, some in lost.items() if some} == {}


def test_the_plant_file_of_version_1_runs(vfdsim):
    sim = vfdsim("--plant", SAMPLES / "version-1.plant", "--can", "slcan:0", "--clock", "manual")
    assert sim.get("conveyor", "3-41") == 150
    sim.advance(2500)
    assert [alarm["code"] for alarm in sim.status("conveyor")["alarms"]] == ["14"]
    assert sim.status("fan11")["load_percent"] == 80


@pytest.mark.parametrize("version, gain", [(1, 65535), (2, 250)])
def test_a_released_state_folder_opens_and_opens_again(vfdsim, tmp_path, version, gain):
    released = shared_file(f"released/state-{version}")
    folder = shutil.copytree(released, tmp_path / "state", copy_function=shutil.copyfile)
    folder.chmod(0o700)
    for _ in range(2):
        sim = vfdsim("--can", "slcan:0", "--state", folder, "fc302@1", "feca01@2", "sinus-h@3", "ic7@4")
        assert [sim.get(number, "0x1017") for number in range(1, 5)] == [500] * 4
        assert [sim.get(1, name) for name in ("3-41", "3-10[2]", "7-33", "15-30[0]")] == [150, 2500, gain, 7]
        sim.stop()


@pytest.mark.parametrize("kind, source", [("state", "src/format/state.h"), ("plant", "src/sim/plant/read.c")])
def test_each_version_of_a_format_has_a_sample(kind, source):
    newest = int(re.search(rf"#define {kind.upper()}_VERSION +(\d+)", (ROOT / source).read_text())[1])
    assert [n for n in range(1, newest + 1) if not (SAMPLES / f"version-{n}.{kind}").exists()] == []


if __name__ == "__main__":
    for kind, some in names().items():
        print(f"# {kind}\n{textwrap.fill(' '.join(sorted(some)), 120, break_on_hyphens=False)}")
