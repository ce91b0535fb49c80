"""Which analyses the tokens of a sentence have, given their tags."""

from __future__ import annotations

from collections.abc import Sequence
from enum import IntEnum

from atoll.grammar import categories
from atoll.parsing.compiled import Analysis, CompiledGrammar
from atoll.parsing.sentence import Token

# Tags of the Penn Treebank and of Universal Dependencies, under the names that grammars use.
_COMMON_TAGS = {
    "n noun nc": "nn nns noun n",
    "propn pn np n": "nnp nnps propn",
    "pron pro cl n": "prp wp ex pron",
    "v verb": "vb vbd vbg vbn vbp vbz md aux verb v",
    "a adj": "jj jjr jjs adj a",
    "adv ad": "rb rbr rbs wrb adv neg",
    "prep p": "in adp prep p",
    "det d": "dt pdt wdt prp$ wp$ cd num det d",
    "conj": "cc cconj",
    "comp c": "sconj",
    "part pl": "rp",
    "g": "pos",
    "i": "uh intj",
}
_ALIASES = {tag: names.split() for names, tags in _COMMON_TAGS.items() for tag in tags.split()}


def category_of(grammar: CompiledGrammar, tag: str) -> str | None:
    """The grammar's category for a tag: the same name, but for case, or a common equivalent."""
    known = grammar.tables["covering"]
    if tag in known:
        return tag
    folded = {cat.casefold(): cat for cat in known}
    names = (tag.casefold(), *_ALIASES.get(tag.casefold(), ()))
    return next((folded[name] for name in names if name in folded), None)


def foreign_tags(grammar: CompiledGrammar, tokens: Sequence[Token]) -> list[str]:
    """The tags that name no category, less the marks with which punctuation is often tagged."""
    tags = dict.fromkeys(token.tag for token in tokens if token.tag)
    return [tag for tag in tags if tag[0].isalpha() and category_of(grammar, tag) is None]


def covers(grammar: CompiledGrammar, one: str, other: str) -> bool:
    """Whether two categories of words come to the same in the lexicon."""
    covering = grammar.tables["covering"]

    def lexical(cat: str) -> set[str]:
        return {c.casefold() for part in categories(cat) for c in covering.get(part, [part])}

    return not one or not other or not lexical(one).isdisjoint(lexical(other))


class Latitude(IntEnum):
    """How freely tagged words are read. Each is tried only if those before it give no parse."""

    NONE = 0
    ENTRIES = 1
    """A lemma that the lexicon lacks also has the entries that most of its category have."""
    TAGS = 2
    """A word may also belong to a category that taggers confuse with its own."""


def analyses_of(
    grammar: CompiledGrammar, tokens: Sequence[Token], tagged: bool, latitude: Latitude
) -> list[list[Analysis]]:
    """The analyses of each token of a sentence."""
    if not tagged:
        return [_own(grammar, token) for token in tokens]
    cats = [category_of(grammar, token.tag) if token.tag else None for token in tokens]
    found = []
    for token, cat, following in zip(tokens, cats, [*cats[1:], None], strict=False):
        chosen = _as_tagged(grammar, token, cat)
        if latitude >= Latitude.TAGS and cat is not None:
            others = (a for a in _own(grammar, token) if a not in chosen)
            chosen += [a for a in others if _confusable(grammar, cat, a.cat, following)]
        found.append([_widened(grammar, a) for a in chosen] if latitude else chosen)
    return found


def _own(grammar: CompiledGrammar, token: Token) -> list[Analysis]:
    return [analysis for form in token.forms for analysis in grammar.analyses(form)]


def _as_tagged(grammar: CompiledGrammar, token: Token, cat: str | None) -> list[Analysis]:
    own = _own(grammar, token)
    # Tag sets have one tag for all marks, though a comma is also a conjunction.
    if own and not any(map(str.isalnum, token.text)):
        return own
    if cat is None:
        known = any(map(grammar.knows, token.forms))
        return own if known else _guessed(grammar, token, _open_categories(grammar))
    exact = [analysis for analysis in own if analysis.cat == cat]
    alike = [analysis for analysis in own if covers(grammar, analysis.cat, cat)]
    return exact or alike or own + _guessed(grammar, token, [cat])


def _confusable(grammar: CompiledGrammar, cat: str, other: str, following: str | None) -> bool:
    """Whether a word tagged `cat`, before one tagged `following`, may rather be an `other`."""
    if any(covers(grammar, other, noun) for noun in _categories(grammar, "noun")):
        # Nouns compound so freely that almost anything parses once any word may be one. But a
        # determiner with nothing to determine is a pronoun, as in "this happened".
        nominal = _categories(grammar, "det", "adj", "noun", "propn")
        return cat in _categories(grammar, "det") and following not in nominal
    particles = _categories(grammar, "prep", "rp")
    return cat in _open_categories(grammar) or (cat in particles and other in particles)


def _categories(grammar: CompiledGrammar, *tags: str) -> list[str]:
    return list(dict.fromkeys(filter(None, (category_of(grammar, tag) for tag in tags))))


def _open_categories(grammar: CompiledGrammar) -> list[str]:
    found = _categories(grammar, "noun", "propn", "verb", "adj", "rb")
    return found or list(grammar.tables["defaults"])


def _guessed(grammar: CompiledGrammar, token: Token, cats: list[str]) -> list[Analysis]:
    """Analyses without features: the word as a lemma of the lexicon, or else as a new one."""
    word, tables = token.forms[0], grammar.tables
    listed = [Analysis(*row) for row in tables["lemmas"].get(word, ())]
    found = []
    for cat in cats:
        new = Analysis(*tables["defaults"][cat])._replace(lemma=word)
        if not tables["groups"][new.group]:
            new = _widened(grammar, new)
        found += [a for a in listed if covers(grammar, a.cat, cat)] or [new]
    return [analysis for analysis in found if tables["groups"][analysis.group]]


def _widened(grammar: CompiledGrammar, analysis: Analysis) -> Analysis:
    """Give a lemma that has only the default entries those that most of its kind have as well."""
    tables = grammar.tables
    if analysis.group != Analysis(*tables["defaults"][analysis.cat]).group:
        return analysis
    return analysis._replace(group=tables["usual"][analysis.cat])
