"""The panel in a browser: what it shows is true, and every action ends in its effect or in a reason."""

import re
import signal

import pytest
from harness import ROOT, CtlError, wait_until
from panel_parts import BUS, MANUAL, edit, enter, listed, press, row, search, setting, tab, tile, wait_for_ink
from playwright.sync_api import expect

pytestmark = pytest.mark.browser

EXAMPLES = ROOT / "docs/examples"
CELL = "--ethercat", "udp:0", "--http", 0, "--clock", "manual", "--plant", EXAMPLES / "cell.plant"


def test_limits_are_in_the_unit_shown_and_ctl_agrees(vfdsim, panel):
    sim = vfdsim(*MANUAL, "fc302@1")
    page = panel(sim)
    for text, limit in ("9999", "highest is 3600.00 s"), ("0", "lowest is 0.01 s"), ("-1", "lowest is 0.01 s"):
        with pytest.raises(CtlError, match=limit) as refusal:
            sim.ctl("set", 1, "3-41", f"{text}s")
        edit(page, "3-41", text)
        expect(page.locator("#message")).to_have_text(str(refusal.value))
        page.keyboard.press("Escape")
    expect(row(page, "3-41")).to_contain_text("0.01 to 3600.00 s")
    with pytest.raises(CtlError, match=r"lowest is 1, which is 0\.01 s"):
        sim.ctl("set", 1, "3-41", -100)


def test_what_is_typed_is_read_as_ctl_reads_it_and_can_be_stored(vfdsim, panel):
    sim = vfdsim(*MANUAL, "fc302@1")
    page = panel(sim)
    edit(page, "3-41", "1.5 s")
    wait_until(lambda: sim.get(1, "3-41") == 150)
    edit(page, "3-03", "1,500")
    expect(page.locator("#message")).to_contain_text("does '1,500' mean 1500 or 1.500?")
    assert sim.get(1, "3-03") == 1500000
    page.locator("#list input").fill("1200")
    page.keyboard.press("Tab")
    wait_until(lambda: sim.get(1, "3-03") == 1200000)

    search(page, "8-04")
    row(page, "8-04").first.get_by_role("button").click()
    page.keyboard.press("ArrowDown")
    expect(page.locator("#list select")).to_have_value("1")
    sim.advance(100)
    expect(page.locator("#time")).to_have_text("0.1 s")
    assert sim.get(1, "8-04") == 0
    page.keyboard.press("Enter")
    wait_until(lambda: sim.get(1, "8-04") == 1)
    expect(row(page, "8-04").first.get_by_role("button")).to_be_focused()

    press(page, "Store")
    expect(page.locator("#message")).to_contain_text("are stored")
    sim.ctl("power-cycle", 1)
    assert sim.get(1, "3-41") == 150
    sim.ctl("power", 1, "off")
    press(page, "Store")
    expect(page.locator("#message")).to_contain_text("has no power")


def test_punctuation_blanks_and_notation_do_not_count(vfdsim, wire, panel):
    sim = vfdsim(*MANUAL, "fc302@1-3")
    wire(sim).send("000#0101")
    sim.ctl("link", 2, "down")
    page = panel(sim)
    for words, name in ("operational -pre", "fc302@1"), ("link down", "fc302@2"), ("unreachable", "fc302@2"):
        search(page, words, "#device-filter")
        expect(page.locator("#device-list a:visible .name")).to_have_text([name])
    page.locator("#device-list a:visible").click()
    for words, label in ("ramp-up time", "3-41"), ("2155h", "3-41"), ("0x2155", "3-41"), ("bar", "3-01"):
        search(page, words)
        expect(row(page, label)).to_have_count(1)
    for words in "ramp-up time", "2155h", "3-4 ramp -down", "3-41":
        search(page, words)
        labels = [line.split()[1] for line in sim.ctl("parameters", 1, words).splitlines()]
        assert "3-41" in labels and "3-42" not in labels
        expect(row(page, "").locator("td:first-child").filter(has_text=re.compile("^3-4"))).to_have_text(
            [label for label in labels if label.startswith("3-4")]
        )
    tab(page, "Alarms")
    search(page, "overcurrent")
    expect(row(page, "13")).to_contain_text(re.compile("over current", re.IGNORECASE))
    search(page, "no such alarm")
    expect(page.locator("#list p")).to_have_text("The filter finds nothing.")


def test_a_key_that_does_nothing_says_why(vfdsim, panel):
    sim = vfdsim(*MANUAL, "--set", "0-40=0", "fc302@1")
    page = panel(sim)
    message = page.locator("#message")
    press(page, "Hand")
    expect(message).to_have_text("that key is disabled by 0-40")
    press(page, "Reset")
    expect(message).to_have_text("there is no alarm to reset")
    sim.ctl("alarm", 1, 12, "on")
    press(page, "Reset")
    expect(message).to_contain_text(re.compile("cause of alarm 12 .* is still there"))
    for state in "on", "off":
        sim.ctl("alarm", 1, 14, state)
    press(page, "Reset")
    expect(message).to_contain_text("cycle the power")
    expect(page.locator("#reason")).to_contain_text(re.compile("Alarm .*cycle the power"))


def test_devices_behind_a_pulled_cable_are_unreachable(vfdsim, panel):
    sim = vfdsim(*CELL)
    page = panel(sim)
    page.get_by_role("button", name="ethercat cable of coupler").press("Enter")
    expect(page.locator(".tile[data-tone=unreachable] .condition")).to_have_text(["Unreachable"] * 5)
    expect(page.locator("#summary")).to_contain_text("5 unreachable")
    assert sim.status("z")["reachable"] is False and "unreachable: the line" in sim.ctl("status", "z")
    page.keyboard.press("Space")
    expect(page.locator(".tile[data-tone=unreachable]")).to_have_count(0)
    assert sim.status("z")["reachable"] is True


def test_the_power_switch_and_what_it_cuts_off(vfdsim, panel):
    sim = vfdsim(*CELL)
    page = panel(sim)
    tile(page, "coupler").click()
    press(page, "Power off")
    expect(page.locator("#reason")).to_have_text("Unreachable: it has no power")
    page.click("#all")
    expect(page.locator(".tile .condition")).to_have_text(["No power"] * 3 + ["Unreachable"] * 2)
    cable = page.get_by_role("button", name="ethercat cable of x")
    for kind in "dead", "pulled":
        expect(cable).to_have_class(kind)
        cable.press("Enter")
    expect(cable).to_contain_text("one end has no power")

    tile(page, "inputs").click()
    for name in "Power on", "Power cycle":
        press(page, name)
        expect(page.locator("#message")).to_have_text("inputs still has no power: switch its coupler on")
    sim.ctl("power", "coupler", "on")
    expect(page.locator("#power")).to_have_text("Power off")


def test_the_can_bus_begins_at_a_gateway(vfdsim, panel):
    page = panel(vfdsim("--ethercat", "udp:0", "--http", 0, "--clock", "manual", "--gateway", "fc302@1-2"))
    script = """({ offsetLeft, offsetWidth }) => {
        const start = document.querySelector("#cables > path.can")?.getPointAtLength(0).x;
        return offsetLeft < start && start < offsetLeft + offsetWidth;
    }"""
    wait_until(lambda: tile(page, "gateway").evaluate(script), "a CAN bus from the gateway")


def test_gears_are_shown(vfdsim, panel):
    sim = vfdsim(*MANUAL, "fc302@1-2")
    page = panel(sim)
    tab(page, "Wires")
    sim.ctl("shaft", 2, 1, "ratio=3")
    expect(listed(page).locator("td")).to_have_text(["fc302@1 ratio=3", "gear", "fc302@2", ""])
    assert "geared to fc302@1 ratio=3" in sim.ctl("status", 2)
    tile(page, "fc302@2").click()
    expect(page.locator("#gear")).to_have_text("Geared to fc302@1 ratio=3")
    sim.ctl("key", 1, "hand")
    sim.ctl("reference", 1, 100)
    sim.advance(1000)
    expect(page.locator("#reason")).to_contain_text("Not driven: ")
    sim.ctl("shaft", 2, "off")
    expect(page.locator("#gear")).to_be_hidden()


def test_a_terminal_follows_its_mode(vfdsim, panel):
    sim = vfdsim(*MANUAL, "fc302@1")
    page = panel(sim)
    tab(page, "Terminals")
    terminal = page.locator("#list tr", has=page.get_by_role("cell", name="27", exact=True))
    expect(terminal).to_contain_text("digital input")
    sim.ctl("set", 1, "5-01", 1)
    expect(terminal).to_contain_text("digital output")
    expect(terminal.get_by_role("button")).to_have_count(0)


def test_a_value_goes_to_the_device_that_it_was_typed_for(vfdsim, panel):
    sim = vfdsim(*MANUAL, "fc302@1-2")
    page = panel(sim)
    for name in "fc302@1", "fc302@2":
        page.locator("#device-list a", has_text=name).click()
        expect(page.locator("#name")).to_have_text(name)
    setting(page, "load").fill("35")
    page.go_back()
    sim.wait_status(lambda status: status["load_percent"] == 35, 2)
    expect(page.locator("#name")).to_have_text("fc302@1")
    expect(setting(page, "load")).to_have_value("0")


def test_a_can_drive_without_its_cable_is_unreachable(vfdsim, panel):
    page = panel(vfdsim(*MANUAL, "fc302@1"))
    page.locator("#can input").click()
    expect(page.locator("#can .bus-state")).to_have_text("Unreachable: its cable is pulled")
    expect(page.locator("#title")).to_have_attribute("data-tone", "unreachable")


def test_traffic_has_dropped_frames_and_each_frame_and_no_silent_gap(vfdsim, wire, panel):
    sim = vfdsim(*MANUAL, "fc302@1")
    page = panel(sim)
    bus = wire(sim)
    tab(page, "Traffic")
    expect(page.locator("#device .traffic")).to_have_attribute("data-live", "true")
    bus.send("301#7C040020", "000#0101", "301#7C040020", "601#4000100000000000")
    expect(listed(page, "SDO read").locator(".frame")).to_have_text("601#4000100000000000")
    expect(listed(page, "NMT start, node 1").locator(".frame")).to_have_text("000#0101")
    expect(listed(page, "TPDO 1").first.locator(".frame")).to_have_text(re.compile("^181#[0-9A-F]{4}$"))
    search(page, "301")
    expect(listed(page, "301#7C040020")).to_contain_text(["dropped: the device is pre-operational", "RPDO 2"])

    tab(page, "Alarms")
    bus.send("301#7C040010")
    bus.upload(1, 0x1000)  # the answer shows that the frame before it has arrived
    page.context.set_offline(True)  # as when the browser puts a hidden tab to sleep
    wait_until(lambda: sim.ctl("advance", "5s") or "no page asks for the traffic" in sim.log)
    page.context.set_offline(False)
    tab(page, "Traffic")
    search(page, "301#7C040010")
    expect(listed(page)).to_contain_text(["RPDO 2", "a gap"])


@pytest.mark.parametrize("model", ["fc302", "sinus-h"])
def test_the_reference_field_shows_the_drives_value(vfdsim, panel, model):
    sim = vfdsim(*MANUAL, f"{model}@1")
    sim.ctl("key", 1, "hand")
    sim.ctl("reference", 1, 900)
    page = panel(sim)
    expect(setting(page, "reference")).to_have_value("900")
    enter(setting(page, "reference"), "0")
    sim.wait_status(lambda status: status["local_reference_rpm"] == 0)
    enter(setting(page, "reference"), "fast")
    expect(page.locator("#message")).to_contain_text("expected a number")
    sim.ctl("reference", 1, -300)
    expect(setting(page, "reference")).to_have_value("-300")


def test_units_and_ranges_follow_other_settings(vfdsim, panel):
    sim = vfdsim(*MANUAL, "fc302@1")
    page = panel(sim)
    search(page, "3-03")
    for changes, unit in ({}, "rpm"), ({"0-02": 1}, "Hz"), ({"1-00": 3, "3-01": "bar"}, "bar"):
        for name, value in changes.items():
            sim.ctl("set", 1, name, value)
        expect(row(page, "3-03").locator("td", has_text=re.compile(rf"\d {unit}$"))).to_have_count(2)


def test_the_trend_draws_what_happened_and_outlasts_a_visit_elsewhere(vfdsim, panel):
    sim = vfdsim(*MANUAL, "fc302@1")
    page = panel(sim)
    expect(page.locator("#trend-legend li")).to_have_text(["reference", "speed", "current"])
    expect(page.locator("#trend-note")).to_contain_text("when the manual clock is stepped")
    page.click("#all")
    sim.ctl("key", 1, "hand")
    sim.ctl("reference", 1, 900)
    sim.advance(20000)
    page.locator("#device-list a").click()
    # 900 of 1500 rpm take 1.8 s, so the curve is at the top of its lane from 3 s to 6 s of the 30.
    wait_for_ink(page, "plot", 0.2, 0.25, 0, 0.12)


def test_a_pid_shows_set_point_and_feedback(vfdsim, wire, panel):
    sim = vfdsim(*MANUAL, "--plant", EXAMPLES / "pump.plant")
    page = panel(sim)
    expect(page.locator("#trend-legend li")).to_contain_text(["Reference", "Feedback", "speed"])
    wire(sim).send("000#0101", "301#7C040020")
    sim.wait_status(lambda status: status["running"])
    sim.advance(60000)
    expect(page.locator("#readouts div")).to_contain_text(["Set-point5.00 bar", "Feedback5.00 bar"])
    assert "set-point 5 bar" in sim.ctl("status")
    tab(page, "Terminals")
    expect(row(page, "wired to pump:speed")).to_have_count(1)
    expect(row(page, "wired to").locator("input")).to_have_count(0)
    press(page, "PID")
    expect(page.locator("#scope-legend output")).to_contain_text(["5 bar", "bar", "rpm"])


def test_a_stopped_or_replaced_vfdsim_is_noticed(vfdsim, panel, cleanup):
    first = vfdsim(*BUS, "fc302@1")
    page = panel(first)
    expect(page.locator("#name")).to_have_text("fc302@1")
    first.process.send_signal(signal.SIGSTOP)
    try:
        expect(page.locator("#connection")).to_contain_text("not live")
    finally:
        first.process.send_signal(signal.SIGCONT)
    expect(page.locator("#connection")).to_have_text("live")

    held = []
    page.route("**/api", lambda route: held.append(route))  # so that the page never sees a break
    port = first.http_port
    first.stop()
    vfdsim("--can", "slcan:0", "--http", port, "feca01@7")
    page.unroute("**/api")
    expect(page.locator("#name")).to_have_text("feca01@7")


def test_wired_inputs_channels_and_a_front_ends_keys(vfdsim, panel):
    sim = vfdsim(*MANUAL, f"{ROOT}/tests/samples/io.eds@1", "ic7-afe@2", "fc302@3")
    sim.ctl("wire", 1, "di1", "3:speed")
    sim.ctl("wire", 3, "load", "speed")
    page = panel(sim)
    page.locator("#device-list a").first.click()
    wired = page.locator(".channel", has_text="wired to fc302@3:speed")
    expect(wired).to_have_count(1)
    expect(wired.get_by_role("button")).to_have_count(0)
    expect(page.locator(".channel button").first).to_be_visible()
    page.locator("#device-list a").nth(1).click()
    press(page, "Hand")
    sim.wait_status(lambda status: status["keypad"] == "hand", 2)
    page.locator("#device-list a").last.click()
    expect(setting(page, "load")).to_be_disabled()


# What is wider or higher than the box that clips it, unless that box scrolls; and text that runs out of its element.
CUT_TEXT = """() => [...document.querySelectorAll("body *")].filter((node) => {
    const style = getComputedStyle(node);
    if (node.closest("svg, input, select") || !node.checkVisibility() || !node.clientWidth) return false;
    return (!/auto|scroll/.test(style.overflowX) && node.scrollWidth > node.clientWidth + 1)
        || (style.overflowY === "hidden" && node.scrollHeight > node.clientHeight + 1);
}).map((node) => node.outerHTML.slice(0, 150))"""


def wait_for_fit(page, width):
    wait_until(
        lambda: page.evaluate("document.documentElement.scrollWidth") == width and not page.evaluate(CUT_TEXT),
        lambda: f"{page.url} to fit {width} pixels; cut are {page.evaluate(CUT_TEXT)}",
    )


def test_no_text_is_cut_at_any_width(vfdsim, panel):
    terminal = f"{ROOT}/tests/samples/esi/terminals.xml:AI1"
    sim = vfdsim("--ethercat", "udp:0", "--http", 0, "--clock", "manual", "fc302", "feca01", terminal)
    sim.ctl("key", 1, "hand")
    sim.ctl("reference", 1, 1500)
    sim.advance(600000)  # for a position of five digits
    sim.ctl("alarm", 1, 14, "on")
    sim.ctl("record", "add", "2:main")
    page = panel(sim)
    views = {"all": ".tile .lamps span", "1": "#list td", "3": ".channel", "scope": "#scope-legend li"}
    for view, part in views.items():
        page.locator(f"nav a[href='#{view}']").click()
        expect(page.locator(part).first).to_be_visible()
        for width in 390, 960, 1280:
            page.set_viewport_size({"width": width, "height": 800})
            wait_for_fit(page, width)
    page.click("#all")
    expect(tile(page, "fc302")).to_contain_text("Alarm 14")
