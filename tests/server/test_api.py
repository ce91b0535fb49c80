"""The HTTP API on the samples. Answers are compared with what the library gives."""

import io
import json
import zipfile

import pytest
from lxml import etree

import atoll
from atoll.compare import differences
from atoll.forest.compare import differences as forest_differences
from atoll.server import schemas
from atoll.source import Source
from atoll.transform.fragment import fragment
from tests.server.servers import AMBIGUOUS, PAPER


def refusal(answer):
    return answer.status_code, answer.json()["code"]


def test_the_samples_are_listed_with_french_first(server):
    grammars = server.get("/api/v1/grammars").json()
    assert [g["name"] for g in grammars] == ["french", "english", "german", "yiddish", "anbncndn"]
    assert sorted(grammars[0]["parsers"]) == ["ftag", "guided", "rcg"]
    assert grammars[0]["parsers"][0] == atoll.parsing.settings.Settings().parser
    assert (grammars[0]["axiom"], grammars[0]["error"]) == ("s", None)


def test_the_limits_are_stated(server):
    about = server.get("/api/v1").json()
    assert about["limits"]["words"] == 100
    assert about["limits"]["upload_bytes"] == 1 << 20
    assert {"json", "xml", "lp", "rcg", "html"} <= set(about["forest_formats"])


@pytest.mark.parametrize("parser", ["ftag", "guided", "rcg"])
def test_the_json_of_a_parse_holds_the_whole_forest(server, french, parser):
    answer = schemas.ParseAnswer(
        **server.api("french/parse", sentence=AMBIGUOUS, parser=parser).json()
    )
    ops = {op.id: op for op in answer.forest.ops}

    def ways(name):
        total = 0
        for deriv in ops[name].derivs:
            product = 1
            for node in deriv.nodes:
                product *= sum(map(ways, node.ops))
            total += product
        return total

    due = atoll.Parser(french, parser=parser).parse(AMBIGUOUS).count()
    assert answer.derivations == sum(map(ways, answer.forest.roots)) == due
    assert (answer.parser, answer.words, answer.error) == (parser, AMBIGUOUS.split(), None)


@pytest.mark.parametrize("format", ["xml", "lp", "rcg"])
def test_a_forest_reads_back(server, french, format):
    answer = server.api("french/parse", sentence=AMBIGUOUS, format=format)
    forests = atoll.load(Source("answer", answer.content))
    assert forest_differences(forests, [atoll.Parser(french).parse(AMBIGUOUS)]) == []


def test_a_forest_as_html_has_derived_trees_and_no_rights(server):
    answer = server.api("french/parse", sentence=PAPER, format="html")
    assert answer.headers["content-type"].startswith("text/html")
    assert "Derived tree of" in answer.text
    assert "default-src 'none'" in answer.headers["content-security-policy"]


def test_one_derivation_can_be_asked_for(server, french):
    answer = server.api("french/parse", sentence=AMBIGUOUS, derivation=4, format="xml")
    (forest,) = atoll.load(Source("answer", answer.content))
    assert list(forest.derivations()) == [atoll.Parser(french).parse(AMBIGUOUS).derivation(3)]
    beyond = server.api("french/parse", sentence=AMBIGUOUS, derivation=6)
    assert refusal(beyond) == (404, "not-found")


def test_no_parse_is_an_answer_with_its_reason(server):
    answer = server.api("french/parse", sentence="les enfants dort").json()
    assert (answer["derivations"], answer["forest"]["roots"]) == (0, [])
    assert answer["error"] == answer["explanation"]["message"]
    assert answer["explanation"]["feature"] == "agr num"


def test_the_axiom_and_tags_reach_the_parser(server):
    def count(**query):
        return server.api("french/parse", **query).json()["derivations"]

    assert (count(sentence="un livre"), count(sentence="un livre", axiom="np")) == (0, 1)
    assert (count(sentence="Yves/pn dort/v"), count(sentence="Yves/pn dort/v", tagged=1)) == (0, 1)


def test_from_a_word_to_its_trees(server, french):
    word = server.api("french/word", name="donne").json()
    assert {analysis["lemma"] for analysis in word["analyses"]} == {"donner"}
    assert "relativized" in word["hypertag"]["realization"]["object"]
    lemma = server.api("french/lemma", name="donner").json()
    assert "donnent" in lemma["forms"]
    assert ["tn1pn2"] in [entry["families"] for entry in lemma["entries"]]
    (due,) = (family for family in french.families if family.name == "tn1pn2")
    assert server.api("french/family", name="tn1pn2").json()["trees"] == [t.name for t in due.trees]


def test_a_tree_as_data_and_as_pictures(server):
    nodes = server.api("french/tree", name="t0").json()["nodes"]
    shape = [(node["address"], node["cat"], node["type"]) for node in nodes]
    assert shape == [
        ("0", "s", "std"),
        ("1", "np", "subst"),
        ("2", "vp", "std"),
        ("2.1", "v", "anchor"),
    ]
    assert {"path": ["case"], "values": ["nom"], "shared": None} in nodes[1]["top"]
    picture = server.api("french/tree", name="t0", format="svg")
    assert etree.fromstring(picture.content).tag.endswith("svg")
    assert r"\begin{forest}" in server.api("french/tree", name="t0", format="latex").text


@pytest.mark.parametrize("name", [".", "l'", "à", "a\u0300"])
def test_awkward_words_are_found(server, name):
    assert server.api("french/word", name=name).json()["analyses"]


def test_search_ignores_case_and_accents_and_pages(server, french):
    def names(**query):
        return [m["name"] for m in server.api("french/search", **query).json()["matches"]]

    assert names(q="TELESCOPE", kind="lemma") == ["télescope"]
    found = names(q="ort", kind="word")
    assert set(found) == {morph.lex for morph in french.morphs if "ort" in morph.lex}
    assert names(q="ort", kind="word", offset=1, limit=2) == found[1:3]
    assert names(q="il", kind="word")[0] == "il"
    assert server.api("french/search", kind="tree").json()["total"] == len(french.trees)


@pytest.mark.parametrize("format", ["xml", "lp", "sql"])
def test_a_fragment_is_that_of_the_library(server, french, format):
    answer = server.api("french/fragment", word=["Yves", "dort"], format=format)
    served = atoll.load(Source(f"answer.{format}", answer.content))
    assert differences(served, fragment(french, words=["Yves", "dort"])) == []


def test_a_directory_is_zipped_and_losses_are_reported(server, tmp_path):
    answer = server.api("french/fragment", word=["Yves", "dort", "zzz"], format="xmg")
    assert "zzz" in json.loads(answer.headers["atoll-report"])[0]
    zipfile.ZipFile(io.BytesIO(answer.content)).extractall(tmp_path)
    assert atoll.Parser(atoll.load(tmp_path / "french")).parse("Yves dort").count() == 1


def test_every_format_that_is_listed_is_written(server, program):
    program("pdflatex")
    about = server.get("/api/v1").json()
    for format in about["grammar_formats"]:
        answer = server.api("french/fragment", word="Yves", format=format)
        assert (format, answer.status_code, bool(answer.content)) == (format, 200, True)
    for format in about["forest_formats"]:
        answer = server.api("french/parse", sentence="Yves dort", format=format)
        assert (format, answer.status_code, bool(answer.content)) == (format, 200, True)


@pytest.mark.parametrize(
    ("path", "query", "status", "code", "said"),
    [
        ("frnech/word", {"name": "a"}, 404, "not-found", "did you mean 'french'"),
        ("french/word", {"name": "donen"}, 404, "not-found", "did you mean"),
        ("french/nothing", {}, 404, "not-found", "nothing at this address"),
        ("french/parse", {}, 422, "invalid", "sentence: field required"),
        ("french/parse", {"sentence": " "}, 422, "invalid", "empty"),
        ("french/parse", {"sentence": "a " * 101}, 422, "too-long", "limit of 100"),
        ("french/parse", {"sentence": "a" * 4001}, 422, "too-long", "limit of 4,000"),
        ("french/parse", {"sentence": "a", "parser": "cky"}, 422, "invalid", "'ftag'"),
        ("french/parse", {"sentence": "a", "axiom": "zz"}, 422, "invalid", "axiom 'zz'"),
        ("french/parse", {"sentence": "a", "format": "out.xml"}, 422, "invalid", "choose from"),
        ("french/fragment", {"family": "zz*"}, 422, "invalid", "no family matches"),
    ],
)
def test_refusals_say_why(server, path, query, status, code, said):
    answer = server.api(path, **query)
    assert refusal(answer) == (status, code)
    assert said in answer.json()["error"]


def test_a_request_cannot_name_a_file(server, tmp_path):
    database = tmp_path / "chosen.db"
    for name in (f"sqlite:{database.name}", "anbncndn.xml"):
        assert refusal(server.api(f"{name}/search")) == (404, "not-found")
    assert server.api("french/fragment", format=f"sqlite:///{database}").status_code == 422
    assert server.get("/static/layout.html").status_code == 404
    assert not database.exists()


@pytest.mark.parametrize(
    ("host", "status"),
    [
        ("localhost:8000", 200),
        ("LOCALHOST", 200),
        ("[::1]:8000", 200),
        ("127.0.0.1", 200),
        ("foreign.example", 400),
        ("localhost.foreign.example", 400),
        ("127.0.0.1.foreign.example:80", 400),
        ("localhost:80@foreign.example", 400),
    ],
)
def test_a_foreign_host_header_is_refused(server, host, status):
    for path in ("/", "/api/v1/grammars", "/openapi.json"):
        assert server.get(path, headers={"Host": host}).status_code == status
