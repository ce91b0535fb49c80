"""What XTAG releases mean without saying it, which parsers and transforms must read alike.

A release's morphology and lexicon were written apart, and do not quite meet. Each function below
closes one gap, and leaves a grammar alone unless it has the release's own names.
"""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace

from atoll.features import Atom
from atoll.grammar import Grammar, Lemma, LemmaRef, Morph
from atoll.index import GrammarIndex
from atoll.memory import paused_collection

_BARE, _HALVES = "@INF", ("@BASE", "@IND")
_DEFINITE, _POSITIVE = "#N_definite+", "#A_compar-"
_UNINFLECTED = ("A", "Ad", "Comp", "Conj", "D", "G", "I", "P", "Punct")


def is_empty_word(word: str) -> bool:
    """Whether a lemma or a form stands for no word. XTAG adds the category, as in `ε_P`."""
    return word in ("", "ε") or word.startswith("ε_")


def companions(template: str) -> tuple[str, ...]:
    """The templates that a template is read with, though nothing names them."""
    return _HALVES if template == _BARE else ()


def as_meant(grammar: Grammar) -> Grammar:
    """The grammar that the parsers read. The one given is not changed."""
    if not grammar.morphs:
        return grammar
    with paused_collection(lasting=True):
        for convention in (_bare_verbs, _missing_forms, _common_nouns, _comparatives):
            grammar = convention(GrammarIndex(grammar))
    return grammar


def _bare_verbs(index: GrammarIndex) -> Grammar:
    """Read a bare verb either as the base form, or as the present but not third singular.

    `love` has the one analysis `V INF`, and `@INF` says only that the mode is `ind` or `base`, as
    a template cannot say "or else". So "John love Mary" would be a sentence. The release has both
    halves, as `@BASE` and `@IND`, but no analysis uses them.
    """
    grammar = index.grammar
    if not all(name in index.templates for name in (_BARE, *_HALVES)):
        return grammar
    used = {name for m in grammar.morphs for ref in m.lemmarefs for name in ref.fs.templates}
    if not used.isdisjoint(_HALVES):
        return grammar

    def halves(ref: LemmaRef) -> list[LemmaRef]:
        own = ref.fs.templates
        if _BARE not in own:
            return [ref]
        return [replace(ref, fs=replace(ref.fs, templates=(*own, half))) for half in _HALVES]

    return replace(grammar, morphs=_reanalysed(grammar, halves))


def _missing_forms(index: GrammarIndex) -> Grammar:
    """Let a lemma that needs no inflection be its own form, if the morphology lacks the word.

    `neither`, `whilst` and `;` have entries but no form. A mark also gets the categories that only
    the lexicon gives it, as `'` does that of the genitive.
    """
    grammar, added = index.grammar, []
    for name, cat in dict.fromkeys((lemma.name, lemma.cat) for lemma in grammar.lemmas):
        covered = grammar.pos_map.get(cat) if cat in _UNINFLECTED else None
        if not covered or is_empty_word(name):
            continue
        refs = index.analyses.get(name, ())
        is_mark = not any(map(str.isalnum, name))
        if not refs or (is_mark and not any(ref.cat in covered for ref in refs)):
            added.append(Morph(name, [LemmaRef(name, covered[0])]))
    return replace(grammar, morphs=[*grammar.morphs, *added]) if added else grammar


def _common_nouns(index: GrammarIndex) -> Grammar:
    """Keep the default noun's definiteness for names and pronouns.

    One default entry serves `John` and `book`. It is definite, which rules out "a book".
    """
    grammar = index.grammar
    if not {"N", "PropN"} <= set(grammar.pos_map.get("N", ())):
        return grammar
    defaults = [lemma for lemma in grammar.defaults if lemma.cat == "N"]
    return _moved(index, defaults, _DEFINITE, ("definite", "+"), lambda ref: ref.cat != "N")


def _comparatives(index: GrammarIndex) -> Grammar:
    """Let a comparative use the entries of its adjective.

    They all say `<compar> = -` and the analysis of `taller` says `+`, so it would anchor nothing.
    """
    grammar = index.grammar
    if _POSITIVE not in index.templates:
        return grammar

    def positive(ref: LemmaRef) -> bool:
        return "@COMP" not in map(str.upper, ref.fs.templates)

    adjectives = [lemma for lemma in (*grammar.lemmas, *grammar.defaults) if lemma.cat == "A"]
    return _moved(index, adjectives, _POSITIVE, ("compar", "-"), positive)


def _moved(
    index: GrammarIndex,
    entries: list[Lemma],
    template: str,
    feature: tuple[str, str],
    holds: Callable[[LemmaRef], bool],
) -> Grammar:
    """Take a template from some entries, and give its feature to the analyses that it `holds` of.

    Either way the feature ends on the bottom of the anchor.
    """
    grammar, (name, value) = index.grammar, feature
    freed = {
        id(lemma): _without(lemma, template)
        for lemma in entries
        if any(template in anchor.templates for anchor in lemma.anchors)
    }
    if not freed:
        return grammar
    cats = {cat for one in freed.values() for cat in grammar.pos_map.get(one.cat, [one.cat])}

    def marked(ref: LemmaRef) -> list[LemmaRef]:
        due = ref.cat in cats and holds(ref) and ref.fs.get(name) is None
        if not due or not any(id(lemma) in freed for lemma in index.entries(ref)):
            return [ref]
        features = (*ref.fs.features, (name, Atom((value,))))
        return [replace(ref, fs=replace(ref.fs, features=features))]

    return replace(
        grammar,
        morphs=_reanalysed(grammar, marked),
        lemmas=[freed.get(id(lemma), lemma) for lemma in grammar.lemmas],
        defaults=[freed.get(id(lemma), lemma) for lemma in grammar.defaults],
    )


def _without(lemma: Lemma, template: str) -> Lemma:
    anchors = [
        replace(anchor, templates=tuple(name for name in anchor.templates if name != template))
        for anchor in lemma.anchors
    ]
    return replace(lemma, anchors=anchors)


def _reanalysed(grammar: Grammar, change: Callable[[LemmaRef], list[LemmaRef]]) -> list[Morph]:
    return [
        Morph(m.lex, [new for ref in m.lemmarefs for new in change(ref)], m.desc, m.place)
        for m in grammar.morphs
    ]
