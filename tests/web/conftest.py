import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

from support import serving


@pytest.fixture(scope="module")
def address():
    with serving() as found:
        yield found


@pytest.fixture(scope="module")
def browser():
    expect.set_options(timeout=60_000)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=shutil.which("chromium"))


@pytest.fixture
def page(browser, address):
    """Fails on any error in the page's script, and on any request to another place."""
    with browser.new_context(viewport={"width": 1366, "height": 768}) as context:
        page, faults = context.new_page(), []
        page.set_default_timeout(90_000)
        page.on("pageerror", faults.append)
        page.on(
            "request",
            lambda sent: sent.url.startswith((address, "blob:", "data:")) or faults.append(sent.url),
        )
        page.on("dialog", lambda dialog: dialog.accept())
        page.goto(address)
        expect(page.locator("#welcome")).to_be_visible()
        yield page
        assert faults == []
