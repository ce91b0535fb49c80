"""The viewer's pages as HTML, with no browser."""

import re
from itertools import product

import pytest
from lxml import etree, html

import atoll
from atoll import samples
from atoll.server.comparison import compare
from atoll.server.tasks import Parse
from tests.server.servers import AMBIGUOUS, PAPER, serving


def page(server, path, status=200, **query):
    answer = server.get(path, params=query or None)
    assert answer.status_code == status, answer.text[-1000:]
    return html.fromstring(answer.text)


def upload(server, content, **headers):
    return server.post("/view/french/open?name=mine.xml", content=content, headers=headers)


def test_links_lead_somewhere_and_nowhere_else(server):
    """Two links of each sort are followed, a sort being a path and the names in its query."""
    pending = ["/", f"/view/french?sentence={AMBIGUOUS}", "/view/english", "/view/anbncndn"]
    pending += ["/view/french/search?q=donn", "/view/german/word?name=sieht"]
    followed = {}
    while pending:
        answer = server.get(url := pending.pop())
        assert answer.status_code == 200, url
        if "download" in url or not answer.headers["content-type"].startswith("text/html"):
            continue
        for link in html.fromstring(answer.text).xpath("//@href | //@src"):
            assert link.startswith(("/", "#", "data:")) and not link.startswith("//")
            path, _, query = link.partition("?")
            names = set(re.findall(r"(show=\w+|kind=\w+|node|page|format)", query))
            alike = followed.setdefault((path, *sorted(names)), set())
            if link[0] == "/" and len(alike) < 2 and link not in alike:
                alike.add(link)
                pending.append(link)
    assert len(followed) > 50


@pytest.mark.parametrize("name", ["french", "english", "german", "yiddish", "anbncndn"])
def test_the_examples_do_what_they_promise(server, name):
    links = page(server, f"/view/{name}").xpath("//main/ul[@class='examples']//a")
    assert len(links) >= 5
    for link in links:
        verdict = page(server, link.get("href")).get_element_by_id("count").text
        assert (verdict == "No parse") == link.text_content().startswith("*")


def test_downloads_show_the_step(server):
    def words(name, **query):
        answer = server.get(f"/view/french/download/{name}", params={"sentence": PAPER, **query})
        assert answer.headers["content-disposition"].startswith("attachment")
        return etree.fromstring(answer.content).xpath("//*[@class='label word']/text()")

    assert words("derived.svg") == PAPER.split()
    assert words("derived.svg", step=2) == ["Yves", "donne"]
    page(server, "/view/french/download/other.svg", 404, sentence=PAPER)


def test_what_is_refused_is_a_page_that_keeps_the_sentence(server):
    long = "a " * 101
    refused = page(server, "/view/french", 422, sentence=long)
    assert "limit of 100" in refused.get_element_by_id("problem").text
    assert refused.get_element_by_id("sentence").get("value") == long
    page(server, "/view/french", 404, sentence=PAPER, derivation=0)
    page(server, "/view/french", 422, sentence=PAPER, step="x")
    page(server, "/view/french", 404, file="gone")
    page(server, "/view/nothing", 404)


def test_without_features_the_clash_is_shown_in_the_derivation(server):
    shown = page(server, "/view/french", sentence="les enfants dort", parser="rcg")
    assert "agr num" in shown.find_class("clash")[0].text


def test_a_cyclic_forest_of_another_grammar_is_paged_through(server):
    url = upload(server, samples.path("forests/cycle.xml").read_bytes()).json()["url"]
    shown = page(server, f"{url}&derivation=20&step=3")
    assert shown.get_element_by_id("count").text == "infinitely many derivations"
    assert len(shown.xpath("//*[@id='derivation-tree']//*[@data-step]")) == 3
    assert "There is no derived tree" in shown.text_content()
    assert "at most 400" in page(server, f"{url}&derivation=500").text_content()
    for show in ("dependencies", "forest"):
        page(server, f"{url}&show={show}")


@pytest.mark.parametrize(
    ("content", "status", "said"),
    [
        (b"", 422, "empty"),
        (b"<forest>\n<op", 422, "mine.xml:2"),
        (samples.path("anbncndn.xml").read_bytes(), 422, "holds no forests"),
        (b"SQLite format 3\0", 422, "holds no forests"),
        (b" " * ((1 << 20) + 1), 413, "limit of 1 MiB"),
        (iter([b" " * (1 << 19)] * 3), 413, "limit of 1 MiB"),
    ],
    ids=["empty", "damaged", "grammar", "database", "large", "large-in-chunks"],
)
def test_bad_uploads(server, content, status, said):
    answer = upload(server, content)
    assert answer.status_code == status
    assert said in answer.json()["error"]


def test_another_site_cannot_post(server):
    content = samples.path("forests/telescope.xml").read_bytes()
    assert upload(server, content, Origin="http://foreign.example").status_code == 403
    assert upload(server, content, Origin=server.url).status_code == 200


def test_comparing_agrees_with_listing_both_forests(french):
    parser = atoll.Parser(french)
    for sentence, other in product((AMBIGUOUS, "la belle porte le voile"), ("guided", "rcg")):
        forests = parser.parse(sentence), parser.using(parser=other).parse(sentence)
        one, two = ([str(each) for each in forest.derivations()] for forest in forests)
        first, second = compare(*map(Parse.of, forests))
        assert first.found == 0
        extra = [n for n, each in enumerate(two, 1) if each not in one]
        assert (second.found, [n for n, _ in second.shown]) == (len(extra), extra[:6])


def test_the_xtag_grammar_and_its_parsers_output(data):
    with serving("-g", f"xtag={data / 'xtag-english'}", "--timeout", 120) as server:
        shown = page(server, "/view/xtag", sentence="John loves Mary", node="1:S_r")
        assert "mode" in shown.get_element_by_id("node-features").text_content()
        word = page(server, "/view/xtag/word", name="gave")
        assert "nx0Vnx2nx1" in word.get_element_by_id("hypertag").text_content()
        assert server.api("xtag/tree", name="αnx0Vnx1").json()["name"] == "alphanx0Vnx1"
        family = page(server, "/view/xtag/family", name="Tnx0Vnx1")
        assert "abandon" in page(server, family.find_class("more")[0].get("href")).text_content()
        file = min((data / "xtag-derivations").rglob("*.derv"))
        url = server.post("/view/xtag/open", content=file.read_bytes()).json()["url"]
        assert page(server, url).xpath("//*[@id='derivation-tree']//*[@data-step]")
