"""The panel in a browser: operating devices."""

import json
import re
from pathlib import Path

import pytest
from harness import ROOT, namespace, wait_until
from panel_parts import BUS, edit, enter, listed, row, search, setting, tab, tile, wait_for_ink
from playwright.sync_api import expect

pytestmark = pytest.mark.browser


def test_a_newcomer_turns_the_motor_and_resets_an_alarm(vfdsim, panel):
    sim = vfdsim(*BUS, "--clock", "x5")
    page = panel(sim)
    expect(page.locator("#reason")).to_contain_text("Stopped: ")
    page.get_by_role("button", name="Hand").click()
    enter(setting(page, "reference"), "900")
    expect(page.locator("#speed")).to_have_text("900")
    assert round(sim.status()["speed_rpm"]) == 900
    enter(setting(page, "load"), "60")
    sim.wait_status(lambda status: status["load_percent"] == 60)

    page.get_by_role("tab", name="Alarms").click()
    search(page, "earth")
    cause = row(page, "Earth").first.get_by_role("button", name="alarm")
    cause.click()
    expect(page.locator("#reason")).to_contain_text("Alarm 14")
    expect(cause).to_have_attribute("aria-pressed", "true")
    cause.click()
    expect(cause).to_have_attribute("aria-pressed", "false")
    expect(page.locator("#mode")).to_have_text("trip lock")
    page.get_by_role("button", name="Power cycle").click()
    expect(page.locator("#summary")).to_contain_text("0 tripped")

    search(page, "torque limit")
    cause = row(page, "Torque limit").first.get_by_role("button", name="alarm")
    for pressed in "true", "false":
        cause.click()
        expect(cause).to_have_attribute("aria-pressed", pressed)
        expect(page.locator("#mode")).to_have_text("trip")
    page.get_by_role("button", name="Reset").click()
    sim.wait_status(lambda status: not status["tripped"])
    expect(page.locator("#reason")).not_to_contain_text("Alarm")


def test_it_follows_a_master(vfdsim, wire, panel):
    sim = vfdsim(*BUS, "--clock", "manual", "fc302@1", "fc302@2", "feca01@3", "sinus-h@4", "ic7@5")
    page = panel(sim)
    page.locator("#overview a", has_text="fc302@1").click()
    light = page.locator("#can .run")
    expect(light).to_have_attribute("data-pattern", "blinking")
    assert light.evaluate("led => getComputedStyle(led, '::after').animationDuration") == "0.4s"

    expect(page.locator("#trend-legend li")).to_have_count(3)
    bus = wire(sim)
    sim.ctl("load", 1, 40)
    script = {2: ["000#0100", "301#7C040030", "302#7C040010"], 22: ["301#7C040020"]}
    for half_seconds in range(1, 51):
        bus.send(*script.get(half_seconds, []))
        if half_seconds == 36:
            sim.ctl("load", 1, 90)
        sim.advance(500)
    page.get_by_role("button", name="+1 s").click()
    expect(page.locator("#time")).to_have_text("26.0 s")
    expect(light).to_have_attribute("data-pattern", "on")
    expect(page.locator("#speed")).to_have_text("750")
    expect(page.locator("#status-word output")).to_have_text("0F07h")
    expect(page.locator("#control-word .set b")).to_have_text(["2", "3", "4", "5", "6", "10"])
    expect(page.locator("#control-word li").nth(10)).to_contain_text("data valid", ignore_case=True)
    wait_for_ink(page, "plot", 0, 1, 0, 1)
    search(page, "3-4 ramp 1")
    expect(row(page, "3-41")).to_contain_text("3.00 s")
    page.locator("#search").blur()


def test_parameters_are_edited_in_their_units(vfdsim, panel):
    sim = vfdsim(*BUS, "fc302@1")
    page = panel(sim)
    edit(page, "3-41", "1.15")
    expect(row(page, "3-41")).to_contain_text("1.15 s")
    assert sim.get(1, "3-41") == 115
    for text, complaint in ("1.155", "steps of 0.01 s"), ("fast", "not a number in s"), ("4000", "too high"):
        edit(page, "3-41", text)
        expect(page.locator("#message")).to_contain_text(complaint)
        page.keyboard.press("Escape")
    assert sim.get(1, "3-41") == 115
    sim.ctl("set", 1, "3-41", 250)
    expect(row(page, "3-41")).to_contain_text("2.50 s")

    search(page, "8-04")
    row(page, "8-04").get_by_role("button").click()
    page.locator("#list select").select_option("2")
    wait_until(lambda: sim.get(1, "8-04") == 2)

    page.get_by_role("tab", name="Terminals").click()
    page.locator("#list tr", has=page.get_by_role("cell", name="27", exact=True)).get_by_role("button").click()
    expect(page.locator("#reason")).to_contain_text("27")


def test_markup_in_a_string_stays_text(vfdsim, panel, export, tmp_path):
    markup = "<img src=x onerror=a()>"
    eds = tmp_path / "theirs.eds"
    eds.write_text(re.sub(r"(\[1000\]\s+ParameterName=).*", rf"\1{markup}", Path(export("eds", "fc302")).read_text()))
    sim = vfdsim(*BUS, "fc302@1", f"{eds}@2")
    page = panel(sim)
    page.locator("#overview a").first.click()
    edit(page, "0-37", markup)
    expect(row(page, "0-37").get_by_role("button")).to_contain_text(markup)
    assert sim.ctl("get", 1, "0-37") == markup
    edit(page, "3-41", "1")
    expect(page.locator("main img")).to_have_count(0)

    page.locator("#device-list a").last.click()
    search(page, "0x1000")
    expect(row(page, "0x1000")).to_contain_text(markup)
    expect(page.locator("main img")).to_have_count(0)


def test_127_drives_at_a_glance(vfdsim, wire, panel):
    sim = vfdsim(*BUS, "--clock", "manual", "fc302@1-127")
    wire(sim).send("000#0100", *(f"{0x300 + node:X}#7C0400{node // 2:02X}" for node in range(2, 101)))
    sim.wait_status(lambda status: status["running"], 100)
    sim.ctl("alarm", 120, 14, "on")
    sim.advance(3000)
    page = panel(sim)
    expect(page.locator("#summary")).to_have_text("127 devices · 99 running · 0 with warnings · 1 tripped")
    expect(page.locator(".tile", has_text="fc302@64")).to_contain_text("750 rpm")
    search(page, "alarm 14", "#device-filter")
    expect(page.locator(".tile:visible")).to_have_count(1)
    page.locator(".tile:visible").click()
    expect(page.locator("#name")).to_have_text("fc302@120")
    search(page, "", "#device-filter")
    page.click("#all")
    expect(page.locator(".tile:visible")).to_have_count(127)


def test_every_model_shows_on_both_buses_and_the_end_is_noticed(vfdsim, panel):
    devices = ["fc302@1", "feca01@2", "sinus-h@3", "ic7@4", "ic7-afe@5"]
    sim = vfdsim(*BUS, "--ethercat", "udp:0", *devices)
    page = panel(sim)
    for device in devices:
        page.locator("#device-list a", has_text=device).click()
        expect(page.locator("#name")).to_have_text(device)
        expect(page.locator("#ethercat .bus-state")).to_have_text("Init")
        expect(page.locator("#status-word li").first).to_be_visible()
        for name in "Terminals", "Alarms":
            tab(page, name)
            expect(page.locator("#list tbody tr:visible, #list p:visible").first).to_be_visible()
    page.locator("#ethercat input").click()
    sim.wait_status(lambda status: "link down" in status["ethercat"]["faults"], 5)
    sim.stop()
    expect(page.locator("#connection")).to_have_text("no connection")
    page.fill("#search", "earth")
    expect(page.locator("#message")).to_contain_text("The filter needs vfdsim")
    page.locator("#device-list a").first.click()
    expect(page.locator("#can .details")).to_contain_text("Node 1 ")  # and not what the last device had


def test_findings_are_counted_and_listed(vfdsim, wire, panel):
    sim = vfdsim(*BUS, "--clock", "manual", "fc302@1-2", "feca01@3", "sinus-h@4", "ic7@5")
    page = panel(sim)
    expect(page.locator("#overview")).to_contain_text("No findings so far")
    expect(page.locator("#finding-count")).to_be_hidden()
    sim.advance(2000)
    wire(sim).send("302#7C040020", "302#7C040020", "000#0101", "301#7C040020")
    sim.wait_status(lambda status: status["running"])
    sim.advance(2000)
    expect(page.locator("#finding-count")).to_have_text("3 findings")
    expect(listed(page, "fc302@2").locator("td")).to_contain_text(
        ["2.000 s", "fc302@2", "pdo-before-start", "mistake", "2"]
    )

    page.locator(".tile", has_text="fc302@1").click()
    tab(page, "Findings")
    expect(listed(page)).to_contain_text(["no-loss-reaction", "no-supervision"])
    page.click("#finding-count")
    expect(listed(page)).to_have_count(3)


def test_traffic_is_live_and_can_be_filtered(vfdsim, wire, panel):
    sim = vfdsim(*BUS, "--clock", "manual", "fc302@1-3")
    page = panel(sim)
    bus = wire(sim)
    tab(page, "Traffic")
    expect(page.locator("#overview .traffic")).to_have_attribute("data-live", "true")
    bus.send("601#2355210096000000", "000#0100", "301#7C040020", "302#7C040010")
    expect(listed(page, "SDO write")).to_contain_text("3-41 Ramp 1 Ramp Up Time = 1.50 s")
    expect(listed(page, "NMT start")).to_contain_text("master")
    field = "#overview [type=search]"
    search(page, "rpdo reference", field)
    expect(listed(page)).to_contain_text(["reference 50 %", "reference 25 %"])
    search(page, "rpdo reference -fc302@1", field)
    expect(listed(page)).to_have_count(1)

    search(page, "", field)
    page.get_by_role("button", name="Pause").click()
    sim.ctl("alarm", 3, 14, "on")
    expect(page.locator("#summary")).to_contain_text("1 tripped")
    search(page, "alarm", field)
    expect(listed(page, "alarm 14")).to_have_count(0)
    search(page, "", field)
    page.get_by_role("button", name="Pause").click()
    expect(listed(page, "alarm 14").first).to_be_visible()

    page.locator(".tile", has_text="fc302@2").click()
    tab(page, "Traffic")
    expect(listed(page, "RPDO")).to_have_count(1)
    page.click("#all")


def test_cables_are_pulled_in_the_drawing_and_wires_are_listed(vfdsim, panel):
    sim = vfdsim(*BUS, "--ethercat", "udp:0", "--clock", "manual", "fc302@1-7")
    sim.ctl("wire", 2, 54, "1:53", "gain=2", "lag=1s")
    page = panel(sim)
    tab(page, "Wires")
    sim.ctl("input", 1, 53, 3)
    sim.advance(60000)
    expect(listed(page).locator("td")).to_have_text(["fc302@1:53", "lag=1s gain=2", "fc302@2:54", "6"])
    for bus, number in ("can", 2), ("ethercat", 4):
        cable = page.get_by_role("button", name=f"{bus} cable of fc302@{number}")
        cable.click()
        expect(cable).to_have_class("pulled")
        assert "link down" in sim.status(number)[bus]["faults"]
    page.get_by_role("button", name="can cable of fc302@2").click()
    sim.wait_status(lambda status: "link down" not in status["can"]["faults"], 2)


def test_a_ring_with_a_branch_is_drawn_and_shows_its_bad_cables(vfdsim, veth, master, panel, cleanup, tmp_path):
    plant = tmp_path / "ring.plant"
    devices = {"coupler": "Coupler", "inputs": "DI8", "outputs": "DO8", "fan": "fc302", "belt": "feca01"}
    plant.write_text("".join(f"[device {name}]\nmodel = {model}\n" for name, model in devices.items()))
    back = namespace.Veth("ecat1", "master1")
    cleanup.callback(back.delete)
    ring = "--ethercat", veth.device, "--ethercat-return", back.device
    sim = vfdsim(*ring, "--http", 0, "--clock", "manual", "--esi-path", ROOT / "docs/examples", "--plant", plant)
    line = master(second_interface=back.master, watchdog_ms=None)
    page = panel(sim)
    cables = {name: page.get_by_role("button", name=f"ethercat cable of {name}") for name in devices}
    for name, kind in ("coupler", "ethercat"), ("inputs", "e-bus"), ("outputs", "e-bus"), ("fan", "ethercat"):
        expect(cables[name]).to_have_class(kind)
    places = {name: tile(page, name).bounding_box() for name in devices}
    assert places["coupler"]["y"] == places["outputs"]["y"] < places["fan"]["y"] == places["belt"]["y"]
    assert places["fan"]["x"] == places["inputs"]["x"]  # both hang on the coupler

    closing = page.get_by_role("button", name="return cable of belt")
    closing.dispatch_event("click")
    expect(closing).to_have_class("pulled")
    sim.ctl("quirk", "belt", "lost-frames=100")
    line.soem.read_state()
    expect(cables["belt"]).to_have_class("noisy")
    expect(cables["belt"]).to_contain_text("invalid frames")
    expect(cables["fan"]).to_have_class("ethercat")

    sim.ctl("link", "belt", "up", "return")
    tile(page, "fan").click()
    for pulled in True, False:  # the ring keeps it reachable, so it has no fault
        expect(page.locator("#ethercat input:not([aria-busy])")).to_be_checked(checked=pulled)
        page.locator("#ethercat input").click()
        sim.wait_status(lambda status, pulled=pulled: status["ethercat"]["topology"]["ports"][0]["pulled"] == pulled, 4)
        sim.advance(100)
        expect(page.locator("#time")).to_have_text(f"{json.loads(sim.ctl('status', '--json'))['time_ms'] / 1000:.1f} s")


def test_channels_are_lamps_switches_and_values(vfdsim, veth, master, panel):
    terminals = [f"{ROOT}/tests/samples/esi/terminals.xml:{name}" for name in ("CP1", "DI2", "DO9", "AI1")]
    sim = vfdsim("--ethercat", veth.device, "--http", 0, "--clock", "manual", *terminals)
    line = master(watchdog_ms=None)
    line.to_op()
    line.outputs(2, "H", 0b1_0000_0101)
    line.cycles()
    page = panel(sim)
    tiles = page.locator(".tile")
    expect(tiles.nth(0)).to_contain_text("Coupler <2 A>, 40 °C")
    expect(tiles.nth(2).locator(".lamps")).to_have_text("5")
    sim.ctl("input", 2, "0x6000.1", "on")
    expect(tiles.nth(1).locator(".lamp")).to_have_count(2)
    expect(tiles.nth(1).locator(".lamp[data-on=true]")).to_have_count(1)
    sim.ctl("input", 2, "0x6000.1", "off")

    tiles.nth(1).click()
    page.locator("#channels").get_by_role("button").last.click()
    expect(page.locator("#channels .level")).to_have_text(["off", "on"])
    page.locator("#device-list a").last.click()
    expect(row(page, "0x1A01.1")).to_contain_text("60001110h")
    enter(page.locator("#channels input").last, "-1234")
    wait_until(lambda: sim.get(4, "0x6000.0x11") == -1234)
    line.cycles()
    assert line.slaves[1].input == b"\x02"
    assert line.slaves[3].input.endswith((-1234).to_bytes(2, "little", signed=True))


def test_each_axis_has_its_own_page(vfdsim, panel):
    sim = vfdsim(*BUS, "--clock", "manual", f"{ROOT}/tests/samples/servo.eds@5")
    page = panel(sim)
    page.get_by_role("button", name="Axis 2").click()
    expect(page.get_by_role("button", name="Axis 2")).to_have_attribute("aria-pressed", "true")
    enter(setting(page, "load"), "35")
    sim.wait_status(lambda status: [axis["load_percent"] for axis in status["axes"]] == [0, 35])
    sim.ctl("alarm", "1/2", "0x2310", "on")
    expect(page.locator("#title")).to_have_attribute("data-tone", "tripped")
    page.get_by_role("button", name="Axis 1").click()
    expect(page.locator("#title")).to_have_attribute("data-tone", "idle")
    expect(page.locator("#summary")).to_contain_text("1 tripped")
