"""The scope in a browser."""

import csv
import re
from pathlib import Path

import pytest
from harness import ROOT
from panel_parts import MANUAL, enter, wait_for_ink
from playwright.sync_api import expect

pytestmark = pytest.mark.browser


def exported(page):
    with page.expect_download() as download:
        page.click("#scope-export")
    return list(csv.reader(Path(download.value.path()).read_text().splitlines()))


def add(page, device, source):
    count = page.locator("#scope-legend li").count()
    page.select_option("#scope-device", device)
    enter(page.locator("#scope-source"), source)
    expect(page.locator("#scope-legend li")).to_have_count(count + 1)


def test_two_devices_on_one_axis_with_marks_cursor_zoom_and_export(vfdsim, panel):
    sim = vfdsim(*MANUAL, "fc302@1-2")
    page = panel(sim)
    page.locator("#device-list a").first.click()
    expect(page.locator("#trend-legend li")).to_have_count(3)
    page.click("#to-scope")
    expect(page.locator("#scope-note")).to_contain_text("Nothing is shown yet")
    add(page, "2", "16-17")
    add(page, "1", "speed")  # which the trend has already
    expect(page.locator("#scope-note")).to_contain_text("when the manual clock is stepped")
    enter(page.locator("#scope-source"), "nothing")
    expect(page.locator("#message")).to_contain_text("no object 'nothing'")

    sim.ctl("key", 1, "hand")
    sim.ctl("reference", 1, 900)
    sim.advance(1000)  # half of 1000 rpm, at 1500 rpm in 3 s
    sim.ctl("alarm", 2, 14, "on")
    sim.advance(3000)
    values = page.locator("#scope-legend output")
    expect(values).to_have_text(["900 rpm", "0 rpm"])
    page.locator("#marks tr[data-mark=fault]", has_text="fc302@2").first.get_by_role("button").click()
    expect(page.locator("#scope-cursor")).to_have_text("Cursor at 1.000 s")
    expect(values.first).to_have_text("500 rpm")
    page.locator("#scope-plot").press("Shift+ArrowRight")
    expect(values.first).to_have_text("500.5 rpm")
    wait_for_ink(page, "scope-plot", 0, 1, 0, 1)

    page.get_by_role("button", name="All", exact=True).click()
    expect(page.locator("#scope-range")).to_have_text(re.compile(r"0\.000 s to (3\.999|4\.000) s"))
    heading, *rows = exported(page)
    assert heading == ["time", "fc302@1:speed", "fc302@2:16-17"]
    assert ["0.500", "250", "0"] in rows and len(rows) > 1800

    box = page.locator("#scope-plot").bounding_box()
    page.mouse.move(box["x"] + 0.6 * box["width"], box["y"] + 50)
    page.mouse.down()
    page.mouse.move(box["x"] + 0.8 * box["width"], box["y"] + 50)
    page.mouse.up()
    expect(page.locator("#scope-range")).to_have_text(re.compile(r"2\.\d+ s to 3\.\d+ s"))
    expect(page.locator("#marks")).to_contain_text("No state changes")
    assert [row[1:] for row in exported(page)[1:]] == [["900", "0"]] * 2

    sim.ctl("record", "remove", "2:16-17")
    expect(values).to_have_count(1)
    page.get_by_role("button", name="Remove fc302@1:speed").click()
    expect(page.locator("#scope-note")).to_contain_text("Nothing is shown yet")


def test_target_against_position_is_one_click(vfdsim, panel):
    page = panel(vfdsim(*MANUAL, f"{ROOT}/tests/samples/servo.eds@5"))
    page.get_by_role("button", name="Position").click()
    names = ["/1:0x607A", "/1:0x6064", re.compile("60F4|following-error")]  # as the axis's marks name it
    expect(page.locator("#scope-legend li")).to_contain_text(names)
    expect(page.locator("#scope-plot")).to_have_css("--lanes", "3")


def test_the_scope_shows_what_has_changed_elsewhere(vfdsim, panel):
    sim = vfdsim(*MANUAL, "fc302@1")
    page = panel(sim)
    expect(page.locator("#trend-legend li")).to_have_count(3)
    page.click("#to-scope")
    expect(page.locator("#scope-plots button").first).to_have_text("Speed")
    sim.ctl("record", "add", "1:speed")  # which the trend has already
    expect(page.locator("#scope-legend li")).to_contain_text(["fc302@1:speed"])
    sim.ctl("set", 1, "1-00", 3)
    expect(page.locator("#scope-plots button").first).to_have_text("PID")


def test_an_axis_without_60f4h_has_a_following_error_too(vfdsim, wire):
    sim = vfdsim(*MANUAL, f"{ROOT}/tests/samples/servo.eds@5")
    bus = wire(sim)
    sim.ctl("load", 1, 1000)  # it cannot turn
    for index, value, size in (0x6060, 8, 1), (0x6040, 6, 2), (0x6040, 15, 2):
        assert bus.download(5, index, 0, value, size) == 0
        sim.advance(100)
    counts = round(sim.status()["units"]["counts_per_revolution"])
    assert bus.download(5, 0x607A, 0, counts // 4, 4) == 0
    sim.ctl("wait", 1, "following-error", "ge", 0.249)
    sim.ctl("wait", 1, "following-error", "le", 0.251, 0)


def test_names_stay_text(vfdsim, panel, tmp_path):
    eds = tmp_path / "=1+1.eds"
    eds.write_text(
        (ROOT / "tests/samples/servo.eds").read_text().replace("ParameterName=Statusword", "ParameterName=<b>a, b;=1")
    )
    sim = vfdsim(*MANUAL, f"{eds}@5")
    sim.ctl("record", "add", "1:<b>a, b;=1")
    sim.advance(10)
    page = panel(sim)
    page.click("#to-scope")
    expect(page.locator("#scope-legend")).to_contain_text("<b>a, b;=1")
    name = exported(page)[0][1]
    assert name.endswith(":<b>a, b;'=1") and name[0] not in "=+-@"


def test_no_value_is_made_up_between_two_samples(vfdsim, panel):
    sim = vfdsim(*MANUAL, "fc302@1")
    sim.ctl("record", "period", "100ms")
    sim.ctl("record", "add", "1:32")
    sim.advance(50)
    sim.ctl("input", "1", "32", "1")
    sim.advance(100)
    page = panel(sim)
    page.click("#to-scope")
    reading = page.locator("#scope-legend output")
    expect(reading).to_have_text("1")
    page.locator("#scope-plot").press("Shift+ArrowLeft")
    expect(page.locator("#scope-cursor")).to_have_text("Cursor at 0.099 s")
    expect(reading).to_have_text("0")
    page.click("[data-move=all]")
    page.click("[data-move=in]")
    expect(page.locator("#scope-range")).to_have_text("0.050 s to 0.100 s")
    assert exported(page)[1:] == [["0.050", ""], ["0.100", "1"]]


def test_trends_leave_room_for_the_scope(vfdsim, panel):
    sim = vfdsim(*MANUAL, "fc302@1-6")
    sim.ctl("record", "add", "1:speed")
    page = panel(sim)
    for n in range(6):
        page.locator("#device-list a").nth(n).click()
        expect(page.locator("#name")).to_have_text(f"fc302@{n + 1}")
        expect(page.locator("#trend-legend li")).to_have_count(3)
    recorded = sim.ctl("record").splitlines()
    assert len(recorded) == 13 and recorded[0].startswith("fc302@1:speed")
