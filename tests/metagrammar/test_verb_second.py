"""The German and Yiddish sample, against the judgements of the paper and of its suites."""

import pytest

import atoll
from atoll import samples

FOLDER = samples.path("verb-second")


def sources(language):
    return [FOLDER / f"{language}.{suffix}" for suffix in ("mg", "lex", "mph")]


@pytest.mark.parametrize("language", ["german", "yiddish"])
def test_the_sample_is_clean_and_passes_its_suite(language):
    grammar = atoll.load(*sources(language))
    assert atoll.check(grammar) == []
    parser = atoll.Parser(grammar)
    lines = (FOLDER / f"{language}.txt").read_text(encoding="utf-8").splitlines()
    forms = {morph.lex for morph in grammar.morphs}
    for line in (line for line in lines if line and not line.startswith("#")):
        sentence = line.removeprefix("* ")
        assert all({word, word.lower()} & forms for word in sentence.split()), "a word is missing"
        assert (parser.parse(sentence).count() > 0) == (sentence == line), line


def test_the_languages_differ_in_their_heads_alone():
    def code(language):
        lines = (FOLDER / f"{language}.mg").read_text(encoding="utf-8").splitlines()
        return [line for line in lines if not line.startswith("%")]

    pairs = zip(code("german"), code("yiddish"), strict=True)
    assert [one.split()[1] for one, other in pairs if one != other] == ["Verb", "Comp"]
