"""The pytest plugin: the fixture `plant` resets the plant, and fails a test in which the master makes a mistake."""

from __future__ import annotations

from collections import Counter
from collections.abc import Generator, Iterator

import pytest

from .connection import NotRunning
from .plant import Finding, Plant, connect


class Watch:
    """Tells which mistakes are new. It clears none, so that `vfdsim with --strict` still sees them."""

    def __init__(self, plant: Plant, allowed: set[str]) -> None:
        self.plant = plant
        self.allowed = allowed
        self.seen: Counter[tuple[str, str, float]] = Counter()

    def new_mistakes(self) -> list[Finding]:
        before, self.seen = self.seen, Counter()
        new = []
        for finding in self.plant.findings():
            key = finding.device, finding.text, finding.first_ms
            self.seen[key] = finding.count
            if finding.count > before[key] and finding.kind == "mistake" and finding.id not in self.allowed:
                new.append(finding)
        return new

    def check(self) -> None:
        if mistakes := self.new_mistakes():
            pytest.fail("\n".join(["vfdsim has found a mistake:", *map(str, mistakes)]), pytrace=False)


WATCH = pytest.StashKey[Watch]()


def pytest_configure(config: pytest.Config) -> None:
    config.addinivalue_line("markers", "vfdsim_allow(ID, ...): these findings do not fail the test")


@pytest.fixture
def plant(request: pytest.FixtureRequest) -> Iterator[Plant]:
    """The simulation that pytest runs under, as it was at its start."""
    try:
        connected = connect()
    except NotRunning as error:
        raise pytest.fail.Exception(str(error), pytrace=False) from None
    with connected:
        connected.reset()
        watch = Watch(connected, {each for mark in request.node.iter_markers("vfdsim_allow") for each in mark.args})
        watch.new_mistakes()
        request.node.stash[WATCH] = watch
        yield connected
        watch.check()  # for what other fixtures have done as they ended


@pytest.hookimpl(hookwrapper=True)
def pytest_runtest_makereport(item: pytest.Item, call: pytest.CallInfo[None]) -> Generator[None, object, None]:
    """Before the report is made, so that a mistake is a failure of the test and not an error after it."""
    if call.when == "call" and WATCH in item.stash:
        checked: pytest.CallInfo[None] = pytest.CallInfo.from_call(item.stash[WATCH].check, "call")
        if call.excinfo and checked.excinfo:
            item.add_report_section("call", "vfdsim", str(checked.excinfo.value))
        call.excinfo = call.excinfo or checked.excinfo
    yield
