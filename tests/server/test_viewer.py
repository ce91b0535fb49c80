"""The viewer in Chromium. The `page` fixture fails a test on any console error."""

import re

import pytest
from playwright.sync_api import expect

from atoll import samples
from tests.browser import browser, page  # noqa: F401
from tests.server.servers import AMBIGUOUS, CATALAN, PAPER, serving

expect.set_options(timeout=120_000)


@pytest.fixture
def viewer(page, server):  # noqa: F811
    """The first page. Nothing may be fetched from anywhere but the server."""
    asked = []
    page.on("request", lambda request: asked.append(request.url))
    page.set_default_timeout(120_000)
    page.goto(server.url)
    yield page
    assert [url for url in asked if not url.startswith(server.url)] == []


def parse(viewer, sentence, verdict):
    viewer.fill("#sentence", sentence)
    viewer.press("#sentence", "Enter")
    expect(viewer.locator("#count")).to_have_text(verdict)


def test_the_papers_sentence_step_by_step(viewer):
    viewer.get_by_role("link", name=PAPER, exact=True).first.click()
    words = viewer.locator("#derived-tree .word")
    expect(words).to_have_text(PAPER.split())
    viewer.click("#forward")
    expect(words).to_have_text(["donne"])
    for _ in range(4):
        viewer.keyboard.press("ArrowRight")
    expect(viewer.locator("#caption")).to_contain_text("5 of 8 Adjoin an[joli]")
    expect(viewer.locator("#derivation-tree .new .label")).to_have_text("an[joli]")
    expect(viewer.locator("#derived-tree .new .label")).to_have_text(["n", "adj", "joli", "n"])
    expect(viewer.locator("#words .new")).to_have_text("joli")
    viewer.keyboard.press("ArrowLeft")
    expect(words).to_have_text(["Yves", "donne", "un", "livre"])
    viewer.click("#back")
    expect(words).to_have_text(["Yves", "donne", "livre"])
    viewer.go_back()
    expect(viewer.locator("#step")).to_have_text("4 of 8")
    viewer.reload()
    expect(words).to_have_text(["Yves", "donne", "un", "livre"])


def test_a_node_opens_its_features_and_its_elementary_tree(viewer):
    parse(viewer, PAPER, "1 derivation")
    viewer.locator("#derived-tree [data-tree=an]").nth(1).click()
    expect(viewer.locator("#elementary-tree .word")).to_have_text("joli")
    expect(viewer.locator("#elementary-tree .chosen")).to_contain_text("adj")
    expect(viewer.locator("#node-features")).to_contain_text(re.compile("num.*sing"))
    viewer.keyboard.press("Escape")
    expect(viewer.locator("#node-features")).to_have_count(0)
    viewer.locator("#derivation-tree [data-tree=tn1pn2]").click()
    viewer.locator("#detail h2").get_by_role("link", name="tn1pn2").click()
    expect(viewer.locator(".plate h2")).to_have_text("tn1pn2")


def test_paging_dependencies_comparing_and_downloading(viewer):
    parse(viewer, AMBIGUOUS, "5 derivations")
    viewer.keyboard.press("Shift+ArrowRight")
    expect(viewer.locator("#derivation")).to_have_value("2")
    viewer.fill("#derivation", "5")
    viewer.press("#derivation", "Enter")
    expect(viewer.locator("#next-derivation")).to_be_disabled()
    with viewer.expect_download() as download:
        viewer.locator("#derived-tree").get_by_role("link", name="LaTeX").click()
    assert r"\begin{forest}" in download.value.path().read_text()
    viewer.click("#show-dependencies")
    expect(viewer.locator("#dependencies .arc")).to_have_count(len(AMBIGUOUS.split()))
    viewer.click("#show-comparison")
    expect(viewer.locator("#side-2")).to_have_value("rcg")
    viewer.select_option("#side-2", "guided")
    expect(viewer.locator(".side").nth(1)).to_contain_text("guided by")
    expect(viewer.locator("#agreement")).to_contain_text("the same derivations")


def test_failures_are_explained(viewer):
    parse(viewer, "Yves dorrt", "No parse")
    expect(viewer.locator("#words .fault")).to_have_text("dorrt")
    viewer.get_by_role("link", name="Try with dort").click()
    expect(viewer.locator("#count")).to_have_text("1 derivation")
    parse(viewer, "les enfants dort", "No parse")
    expect(viewer.locator("#words .fault")).to_have_text("dort")
    expect(viewer.locator("#faulty-tree .fault")).to_contain_text("sing ≠ plur")
    parse(viewer, "Yves dort le chat", "No parse")
    expect(viewer.locator(".piece")).to_have_text(["Yves dort", "le chat"])


def test_markup_is_text(viewer):
    markup = '"><b id=typed>Yves</b> <script>alert(1)</script>'
    parse(viewer, markup, "No parse")
    expect(viewer.locator("#sentence")).to_have_value(markup)
    assert "".join(viewer.inner_text("#words").split()) == "".join(markup.split())
    expect(viewer.locator("#typed")).to_have_count(0)
    viewer.fill("#search", markup)
    viewer.press("#search", "Enter")
    expect(viewer.locator("h1")).to_contain_text(markup)


def test_browsing_another_grammar_on_a_phone(viewer):
    viewer.set_viewport_size({"width": 360, "height": 700})
    viewer.select_option("#grammar", "english")
    expect(viewer.locator("h1")).to_have_text("english")
    parse(viewer, "the dog that Bill says Mary likes sleeps", "1 derivation")
    assert viewer.evaluate("document.documentElement.scrollWidth") == 360
    viewer.locator("#words").get_by_role("link", name="likes").click()
    expect(viewer.locator("#hypertag")).to_contain_text("nx0Vnx1")
    assert viewer.evaluate("document.documentElement.scrollWidth") == 360
    viewer.get_by_role("link", name="Tnx0Vnx1").first.click()
    expect(viewer.locator("h1")).to_contain_text("Tnx0Vnx1")


def test_opening_a_forest_file(viewer):
    viewer.get_by_role("link", name="Open", exact=True).click()
    viewer.set_input_files("#upload", samples.path("forests/telescope.xml"))
    expect(viewer.locator("#count")).to_have_text("5 derivations")
    expect(viewer.locator("#derived-tree .word").last).to_have_text("télescope")


def test_an_open_page_follows_the_grammars_file(page, tmp_path):  # noqa: F811
    path = tmp_path / "live.tag"
    path.write_text(CATALAN)
    with serving("-g", path) as server:
        page.goto(f"{server.url}/view/live?sentence=a+b", timeout=120_000)
        expect(page.locator("#count")).to_have_text("No parse")
        path.write_text(CATALAN + "word b: single\n")
        expect(page.locator("#count")).to_have_text("1 derivation")
        path.write_text(CATALAN + "tree {\n")
        expect(page.locator("#broken")).to_contain_text("live.tag:5")
        assert server.api("live/parse", sentence="b b b").json()["derivations"] == 2
        assert str(tmp_path) not in server.get("/api/v1/grammars").json()[0]["error"]
        path.write_text(CATALAN)
        expect(page.locator("#count")).to_have_text("No parse")
        expect(page.locator("#broken")).to_have_count(0)
        page.close()
