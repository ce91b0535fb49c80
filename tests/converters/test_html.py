# ruff: noqa: F811
import re

import pytest
from hypothesis import given, settings
from lxml import html

import atoll
from atoll.errors import Finding, Place
from atoll.grammar import Anchor, Family, Grammar, Lemma
from atoll.hypertags import Hypertagger
from atoll.transform.fragment import fragment
from tests.browser import browser, page  # noqa: F401
from tests.manuals import AWKWARD, broken_links, named_everywhere, pdf_text, transitive
from tests.strategies import grammars


def written(grammar, directory, **options):
    atoll.dump(grammar, directory / "site", "html", **options)
    return directory / "site"


@pytest.fixture(scope="module")
def site(english, tmp_path_factory):
    grammar = fragment(english, ["Tnx0Vnx1", "TItVnx1s2", "determiners"])
    return written(grammar, tmp_path_factory.mktemp("english"))


def visit(page, site, path="index.html"):
    page.goto(f"{site.as_uri()}/{path}")


def search(page, text):
    page.keyboard.press("/")
    page.keyboard.type(text)
    page.wait_for_selector("#results a")


def test_no_link_is_broken(site, french, tmp_path):
    assert broken_links(site) == []
    assert broken_links(written(french, tmp_path)) == []


def test_the_link_checker_sees_broken_links(tmp_path):
    (tmp_path / "a.html").write_text('<a id="x" href="#x"><a href="#y"><a href="b.html">')
    assert sorted(broken_links(tmp_path)) == ["a.html#y", "b.html"]


def test_from_a_word_to_its_lemma_family_and_tree_and_back(site, page):
    requests = []
    page.on("request", lambda request: requests.append(request.url))
    visit(page, site)
    search(page, "loves")
    page.keyboard.press("Enter")
    page.wait_for_url("**#w-loves")
    page.locator(":target").get_by_role("link", name="love", exact=True).click()
    page.wait_for_url("**#l-love")
    assert page.locator(":target").get_by_role("link", name="loves").is_visible()
    page.locator(":target").get_by_role("link", name="Tnx0Vnx1", exact=True).first.click()
    page.locator(".gallery a", has=page.get_by_text("αnx0Vnx1", exact=True)).click()
    labels = page.locator(":target .scroll .label").all_text_contents()
    assert labels == ["Sr", "NP0↓", "VP", "V◇", "NP1↓"]
    page.locator(".facts .more").first.click()
    page.wait_for_url("**/lists/*")
    assert page.locator("h1").inner_text().startswith("Lemmas that select Tnx0Vnx1")
    assert all(url.startswith(("file:", "data:")) for url in requests)


def test_search_ignores_case_and_accents_and_takes_arrow_keys(french, tmp_path, page):
    visit(page, written(french, tmp_path))
    search(page, "ECOLE")
    assert page.locator("#results a").all_text_contents()[:2] == ["écoleword", "écolelemma"]
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    page.wait_for_url("**/lemmas/*")
    assert page.locator(":target h2").inner_text() == "école"


def test_searching_does_not_move_the_page(site, page):
    visit(page, site, "families/Tnx0Vnx1.html#t-alphanx0Vnx1")
    before = page.evaluate("scrollY")
    search(page, "love")
    page.keyboard.press("ArrowUp")
    assert page.evaluate("scrollY") == before > 0


def test_a_shared_value_lights_up_its_other_places(site, page):
    visit(page, site, "families/Tnx0Vnx1.html#t-alphanx0Vnx1")
    # The subject's agreement is that of the sentence and of the verb phrase.
    page.locator(":target [data-tag='1']").first.hover()
    assert page.locator(".tag.lit").all_text_contents() == ["1", "1", "1"]
    page.mouse.move(0, 0)
    assert page.locator(".lit").count() == 0
    page.locator(":target figure").focus()
    page.keyboard.type("nn")
    assert set(page.locator(".tag.lit").all_text_contents()) == {"2"}


def test_a_word_shows_its_hypertag(french, tmp_path):
    tagger, site = Hypertagger(french), written(french, tmp_path)
    pages = [html.parse(str(path)) for path in site.glob("words/*.html")]
    shown = {
        entry.findtext("h2"): entry.xpath(".//dl[@class='hypertag']/dd/text()")
        for words in pages
        for entry in words.iter("section")
    }
    assert len(shown["donne"]) == 3
    for form, texts in shown.items():
        assert texts == [t for name, t in tagger.of_word(form).lines() if name != "other trees"]


def test_findings_stand_beside_their_tree(site):
    family = html.parse(str(site / "families" / "TItVnx1s2.html"))
    plate = family.getroot().get_element_by_id("t-alphaW1ItVnx1s2")
    assert "VP_r" in plate.find_class("findings")[0].text_content()


def test_the_site_does_not_tell_where_the_grammar_was_kept(tmp_path):
    note = Finding("x", "info", "as at /home/me/b.mg:3", Place("/home/me/a.mg", 1))
    text = (written(Grammar(notes=[note]), tmp_path) / "findings/index.html").read_text("utf-8")
    assert "as at b.mg:3" in text
    assert "/home/me" not in text


def test_no_page_scrolls_sideways_on_a_narrow_screen(site, page):
    page.set_viewport_size({"width": 360, "height": 700})
    sections = [path.relative_to(site) for path in sorted(site.glob("*/index.html"))]
    for path in ("index.html", "families/TItVnx1s2.html", *sections):
        visit(page, site, path)
        assert page.evaluate("document.documentElement.scrollWidth") <= 360, path


def test_printing_leaves_out_the_navigation(site, page, program, tmp_path):
    program("pdftotext")
    visit(page, site, "families/TItVnx1s2.html")
    page.pdf(path=tmp_path / "family.pdf")
    text = pdf_text(tmp_path / "family.pdf")
    assert "αW1ItVnx1s2" in text
    assert "Search" not in text


def test_awkward_text_comes_out_as_itself(tmp_path, page):
    site = written(named_everywhere(AWKWARD), tmp_path)
    assert list(tmp_path.iterdir()) == [site]
    assert broken_links(site) == []
    assert not any("<script>" in path.read_text("utf-8") for path in site.rglob("*.html"))
    for name in AWKWARD:
        visit(page, site)
        page.fill("#search", name)
        page.locator("#results a", has=page.locator("small", has_text="tree")).first.click()
        assert page.locator(":target h2").inner_text() == name
        assert page.locator(":target .comment").inner_text() == f"comment {name}"


def test_names_never_meet_on_any_file_system(tmp_path):
    names = ["Tn", "tn", "TN", "tn-2", "é", "e", "index", "aux", "NUL", "", "..", "中", "x" * 300]
    site = written(named_everywhere(names), tmp_path)
    files = [path.name for path in (site / "families").iterdir()]
    assert len({name.casefold() for name in files}) == len(names) + 1
    assert all(re.fullmatch(r"(?!aux\.|nul\.)[\w-]{1,70}\.html", f, re.I | re.A) for f in files)
    assert broken_links(site) == []


def test_a_new_manual_removes_the_old_one_s_pages_and_nothing_else(french, tmp_path):
    def files(site):
        return {path.relative_to(site).as_posix() for path in site.rglob("*")}

    site = written(french, tmp_path)
    for own in site / "families" / "notes.html", tmp_path / "outside.html":
        own.write_text("ours")
    with (site / "assets" / "pages.txt").open("a") as listed:
        listed.write(f"../outside.html\n{tmp_path}/outside.html\nfamilies/gone.html\n")
    smaller = Grammar("smaller", french.families[:1])
    expected = files(written(smaller, tmp_path / "fresh")) | {"families/notes.html"}
    assert files(written(smaller, tmp_path)) == expected
    assert (tmp_path / "outside.html").exists()


def test_a_large_family_is_cut_into_pages(tmp_path):
    trees = [transitive(f"t{n}") for n in range(130)] + [transitive("t0")]
    lemma = Lemma("w", "V", [Anchor("t129", "tree")])
    site = written(Grammar(families=[Family("f", trees)], lemmas=[lemma]), tmp_path)
    assert "families/f.3.html#t-t129" in (site / "lemmas" / "index.html").read_text("utf-8")
    assert broken_links(site) == []


@settings(max_examples=12)
@given(grammar=grammars())
def test_any_grammar_gives_a_whole_site(grammar, tmp_path_factory):
    site = written(grammar, tmp_path_factory.mktemp("any"))
    assert broken_links(site) == []
    pages = [path.read_text("utf-8") for path in site.glob("families/*.html")]
    assert sum(page.count('class="plate"') for page in pages) == len(grammar.trees)


def test_templates_and_style_sheets_can_be_overridden(french, tmp_path):
    footer = '{% extends "builtin/layout.html" %}{% block footer %}Our lab{% endblock %}'
    (tmp_path / "layout.html").write_text(footer)
    (tmp_path / "manual.css").write_text("body { color: red }")
    site = written(french, tmp_path, templates=tmp_path)
    assert all("Our lab" in path.read_text("utf-8") for path in site.rglob("*.html"))
    assert (site / "assets" / "manual.css").read_text() == "body { color: red }"
