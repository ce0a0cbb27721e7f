"""The parts of the page that tests reach for."""

from harness import wait_until
from playwright.sync_api import expect

BUS = ("--can", "slcan:0", "--http", 0)
MANUAL = (*BUS, "--clock", "manual")


def row(page, text):
    return page.locator("#list tbody tr:visible", has_text=text)


def enter(field, text):
    field.fill(text)
    field.press("Enter")


def search(page, text, field="#search"):
    """Returns when the list shows what the filter finds."""
    page.fill(field, text)
    expect(page.locator("#device-list[aria-busy], main:visible [role=tabpanel][aria-busy]")).to_have_count(0)


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def edit(page, name, text):
    search(page, name)
    row(page, name).first.get_by_role("button").click()
    enter(page.locator("#list input"), text)


def listed(page, text=""):
    return page.locator("main:visible [role=tabpanel] tbody tr:visible", has_text=text)


def tab(page, name):
    page.locator("main:visible").get_by_role("tab", name=name).click()


def tile(page, name):
    return page.locator(".tile", has=page.get_by_text(name, exact=True))


def setting(page, name):
    return page.locator(f"[data-command={name}] .number")


def wait_for_ink(page, canvas, left, right, top, bottom):
    """Until there is blue, the second curve's colour, in that part of the canvas. The edges are shares of its size."""
    script = """([id, left, right, top, bottom]) => {
            const canvas = document.getElementById(id), [w, h] = [canvas.width, canvas.height];
            const box = [left * w, top * h, (right - left) * w, (bottom - top) * h];
            return w && new Uint32Array(canvas.getContext("2d").getImageData(...box).data.buffer).includes(0xFFB86F0B);
        }"""
    wait_until(lambda: page.evaluate(script, [canvas, left, right, top, bottom]), f"a curve on #{canvas}")
