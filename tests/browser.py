"""Chromium for tests. Import both fixtures: `from tests.browser import browser, page`."""

import pytest


@pytest.fixture(scope="module")
def browser(program):
    """Debian's Chromium, driven by Playwright."""
    from playwright.sync_api import sync_playwright

    path = program("chromium")
    with sync_playwright() as playwright:
        arguments = ["--no-sandbox", "--disable-background-networking"]
        chromium = playwright.chromium.launch(executable_path=path, args=arguments)
        yield chromium
        chromium.close()


@pytest.fixture
def page(browser):
    """A fresh page. The test fails if its console shows an error, or a script opens a dialog.

    A test that expects an error takes it out of `page.errors`.
    """
    context = browser.new_context(viewport={"width": 1200, "height": 900})
    page = context.new_page()
    errors = page.errors = []

    def on_dialog(dialog):
        errors.append(f"dialog: {dialog.message}")
        dialog.dismiss()

    page.on("console", lambda message: message.type == "error" and errors.append(message.text))
    page.on("pageerror", lambda error: errors.append(str(error)))
    page.on("dialog", on_dialog)
    yield page
    context.close()
    assert errors == []
