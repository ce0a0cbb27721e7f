"""picture.py FILE.png: the README's picture of the panel. scripts/panel-picture runs it."""

import sys
from contextlib import closing

from harness import PATIENCE, Vfdsim, need_program
from harness.frames import Slcan
from panel_parts import MANUAL, row, search, wait_for_ink
from playwright.sync_api import expect, sync_playwright


def run_the_drives(sim: Vfdsim) -> None:
    with closing(Slcan(sim.can_port)) as bus:
        sim.ctl("load", 1, 40)
        sim.advance(2000)
        bus.send("000#0100", "301#7C040030", "302#7C040010")
        sim.wait_status(lambda status: status["running"], 2)
        sim.advance(10000)
        bus.send("301#7C040020")
        bus.upload(1, 0x1000)  # the answer shows that the frame before it has arrived
        sim.advance(8000)
        sim.ctl("load", 1, 90)
        sim.advance(8000)


def main(path: str) -> None:
    expect.set_options(timeout=PATIENCE * 1000)
    sim = Vfdsim(*MANUAL, "fc302@1-2", "feca01@3", "sinus-h@4", "ic7@5")
    try:
        with sync_playwright() as playwright:
            browser = playwright.chromium.launch(executable_path=need_program("chromium"))
            page = browser.new_page(viewport={"width": 1360, "height": 920})
            page.goto(f"http://127.0.0.1:{sim.http_port}/#1")
            expect(page.locator("#trend-legend li")).to_have_count(3)
            run_the_drives(sim)
            search(page, "3-4 ramp 1")
            page.locator("#search").blur()
            expect(row(page, "3-41")).to_be_visible()
            expect(page.locator("#summary")).to_contain_text("2 running")
            expect(page.locator("#time")).to_have_text("28.0 s")
            wait_for_ink(page, "plot", 0.9, 1, 0, 1)
            page.screenshot(path=path)
    finally:
        sim.stop()


if __name__ == "__main__":
    main(sys.argv[1])
