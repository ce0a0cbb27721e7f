"""Headless Chromium. With VFDSIM_SCREENSHOTS=FOLDER, each test leaves a picture of its last view there."""

import os
from pathlib import Path

import pytest
from harness import PATIENCE, need_program
from playwright.sync_api import expect, sync_playwright

expect.set_options(timeout=PATIENCE * 1000)


@pytest.fixture(scope="module")
def browser():
    path = need_program("chromium")
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=["--disable-gpu", "--disable-quic"])


@pytest.fixture
def panel(browser, request):
    """panel(sim) opens its page. A script error or a request to anywhere else fails the test."""
    page = browser.new_page(viewport={"width": 1360, "height": 900})
    troubles = []
    page.on("pageerror", troubles.append)
    page.on("requestfailed", lambda sent: print("failed:", sent.url, sent.failure))
    page.on("console", lambda message: "Policy" in message.text and troubles.append(message.text))

    def visit(sim):
        address = f"http://127.0.0.1:{sim.http_port}/"
        page.on("request", lambda sent: sent.url.startswith(address) or troubles.append(sent.url))
        page.goto(address)
        return page

    yield visit
    if folder := os.environ.get("VFDSIM_SCREENSHOTS"):
        page.screenshot(path=Path(folder) / f"{request.node.name}.png")
    page.close()
    assert troubles == []
