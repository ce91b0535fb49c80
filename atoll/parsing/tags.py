"""Which analyses a token has, given its tag."""

from __future__ import annotations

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


def covers(grammar: CompiledGrammar, one: str, other: str) -> bool:
    """Whether two categories of words come to the same in the lexicon."""
    covering = grammar.tables["covering"]

    def lexical(cat: str) -> set[str]:
        return {c.casefold() for part in categories(cat) for c in covering.get(part, [part])}

    return not one or not other or not lexical(one).isdisjoint(lexical(other))


def analyses_of(
    grammar: CompiledGrammar, token: Token, tagged: bool, trusting: bool = True
) -> list[Analysis]:
    """A token's analyses. Unless `trusting`, its tag adds to them and takes none away."""
    own = [analysis for form in token.forms for analysis in grammar.analyses(form)]
    if not tagged:
        return own
    cat = category_of(grammar, token.tag) if token.tag else None
    if cat is None:
        known = any(map(grammar.knows, token.forms))
        return own or _guessed(grammar, token, [] if known else list(grammar.tables["defaults"]))
    exact = [analysis for analysis in own if analysis.cat == cat]
    fitting = exact or [analysis for analysis in own if covers(grammar, analysis.cat, cat)]
    if fitting:
        return fitting if trusting else own
    return own + _guessed(grammar, token, [cat])


def _guessed(grammar: CompiledGrammar, token: Token, cats: list[str]) -> list[Analysis]:
    """Analyses without features: the word as a lemma of the lexicon, or else the defaults."""
    word, tables = token.forms[0], grammar.tables
    listed = [Analysis(*row) for row in tables["lemmas"].get(word, ())]
    found = []
    for cat in cats:
        default = Analysis(*tables["defaults"][cat])._replace(lemma=word)
        found += [a for a in listed if covers(grammar, a.cat, cat)] or [default]
    return [analysis for analysis in found if tables["groups"][analysis.group]]
