"""`atoll hypertag`, and hypertags in the database and the manual."""

import json

import pytest

import atoll
from atoll import samples
from atoll.database import Database
from atoll.hypertags import Hypertagger

FRENCH = ("-g", samples.path("french.xml"))
RELATIVE = "Yves regarde le livre que Sabine donne à Yves"
CORPUS = f"Yves donne un livre à Sabine\n\n{RELATIVE}\n"
FOUND = "Yves regarde le livre que Sabine [donne] à Yves\n"


@pytest.fixture
def corpus(tmp_path):
    (tmp_path / "corpus.txt").write_text(CORPUS, encoding="utf-8")
    return tmp_path / "corpus.txt"


def trees_and_tags(run, *options):
    tokens = json.loads(run("hypertag", *FRENCH, RELATIVE, "--json", *options).out)["tokens"]
    return tokens[6]


def test_a_word(run):
    record = json.loads(run("hypertag", *FRENCH, "--word", "donne", "--json").out)
    assert record["subcategorization"] == ["tn1pn2"]
    assert record["realization"]["object"] == ["canonical", "clitic", "questioned", "relativized"]
    assert "tn1pn2-rel1" in record["trees"]
    assert "did you mean 'donne'" in run("hypertag", *FRENCH, "--word", "done").err


def test_text_is_a_token_a_line(run, corpus):
    lines = run("hypertag", *FRENCH, "--file", corpus).out.splitlines()
    assert [line.split("\t")[0] for line in lines] == CORPUS.split()


def test_filtering_and_parsing_narrow_in_turn(run):
    plain, filtered, parsed = (trees_and_tags(run, *o) for o in ((), ["--filter"], ["--parsed"]))
    assert parsed["realization"] == {
        "subject": ["canonical"],
        "object": ["relativized"],
        "prepositional-object": ["canonical"],
    }
    objects = [set(token["realization"]["object"]) for token in (plain, filtered, parsed)]
    assert objects[0] > objects[1] >= objects[2]


def test_a_sentence_with_no_parse_is_told_and_the_rest_goes_on(run, corpus):
    corpus.write_text("donne donne\nYves dort\n")
    result = run("hypertag", *FRENCH, "--file", corpus, "--parsed")
    assert (result.code, result.err) == (1, f"{corpus}:1: the sentence has no parse\n")
    assert "subject=canonical" in result.out.splitlines()[3]


@pytest.mark.parametrize("form", [(), ("--json",)])
def test_a_query_searches_a_tagged_corpus_with_no_grammar(run, corpus, tmp_path, form):
    tagged = run("hypertag", *FRENCH, "--file", corpus, "--parsed", *form).out
    (tmp_path / "tagged").write_text(tagged, encoding="utf-8")
    search = ("hypertag", "--file", tmp_path / "tagged", "--query")
    assert run(*search, "donner object=relativized") == (0, f"3\t{FOUND}", "")
    assert run(*search, "regarder object=relativized") == (1, "", "")


def test_a_query_searches_the_treebank(run, corpus, tmp_path):
    run("parse", *FRENCH, "--file", corpus, "-o", tmp_path / "bank.db")
    Database(tmp_path / "bank.db").mark(2, 1)
    search = ("hypertag", *FRENCH, "--treebank", tmp_path / "bank.db", "--query")
    assert run(*search, "donner object=relativized").out == f"2\t{FOUND}"
    assert "did you mean 'relativized'" in run(*search, "object=relativised").err


def test_the_sql_view_gives_the_same_hypertags(french, tmp_path):
    atoll.dump(french, tmp_path / "g.db")
    sql = "SELECT word, coalesce(argument, dimension), value FROM word_hypertags"
    tagger = Hypertagger(french)
    expected = {(m.lex, *value) for m in french.morphs for value in tagger.of_word(m.lex).values}
    assert set(map(tuple, Database(tmp_path / "g.db").query(sql).rows)) == expected


MAPPING = """version = 1
subcategorization = [{{ family = '{}', value = "{}" }}]
redistribution = [{{ value = "none" }}]
functions = [{{ value = "{}" }}]
realization = [{{ value = "canonical" }}]
"""


@pytest.mark.parametrize(
    ("fields", "code", "said"),
    [
        (("(?i)T0", "a|b c", "subject"), 0, "subcategorization=a_b_c\t"),
        (("t0", "{famly}", "subject"), 2, "did you mean 'family'"),
        (("a)(b", "x", "subject"), 2, "no regular expression"),
        (("a{99999999999999}", "x", "subject"), 2, "too large"),
        (("(" * 2000 + ")" * 2000, "x", "subject"), 2, "too large"),
        (("t0", "x", "lemma"), 2, "cannot be called"),
    ],
)
def test_a_mapping_of_ones_own(run, tmp_path, fields, code, said):
    (tmp_path / "my.toml").write_text(MAPPING.format(*fields))
    result = run("hypertag", *FRENCH, "dort", "--mapping", tmp_path / "my.toml")
    assert (result.code, said in result.out + result.err) == (code, True)


@pytest.mark.parametrize(("query", "found"), [("?", "a [?]"), ("word==", "[=]"), ("=", "[=]")])
def test_joined_files_are_searched_for_punctuation(run, tmp_path, query, found):
    (tmp_path / "both.txt").write_text("a\tat=1:1\n?\tat=1:2\n=\tat=1:1\n")
    assert run("hypertag", "--file", tmp_path / "both.txt", "--query", query).out == f"1\t{found}\n"


@pytest.mark.parametrize(
    "options",
    [("--word", "dort", "--parsed"), ("dort", "--query", "subject=canonical|relatvized")],
)
def test_what_would_have_no_effect_is_refused(run, options):
    assert run("hypertag", *FRENCH, *options).code == 2


def test_a_parse_narrows_the_lemmas_too(run):
    query = ("hypertag", *FRENCH, RELATIVE, "--query", "livrer")
    assert (run(*query).code, run(*query, "--parsed").code) == (0, 1)


@pytest.mark.parametrize(("sentence", "code"), [("a b c d", 0), ("a b d c", 1)])
def test_a_sentence_with_no_anchored_word_may_still_have_a_parse(run, sentence, code):
    assert run("hypertag", "-g", samples.path("anbncndn.xml"), sentence, "--parsed").code == code
