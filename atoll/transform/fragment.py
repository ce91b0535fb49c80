"""Closed sub-grammars: some families, or what some words need, and all that those refer to.

A form that the fragment keeps selects the trees that it selected before, less those of the
families left out. The fragment shares its trees with the grammar, which is not changed.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from dataclasses import replace
from fnmatch import fnmatchcase

from atoll.analysis.shapes import leaf_words
from atoll.conventions import companions, is_empty_word
from atoll.errors import AtollError, Finding, did_you_mean
from atoll.features import FS, Value, walk
from atoll.grammar import (
    Anchor,
    Equation,
    Family,
    Grammar,
    Lemma,
    LemmaRef,
    MetaClass,
    Ref,
    Template,
    Tree,
    same_category,
)
from atoll.index import GrammarIndex
from atoll.text import nfc
from atoll.transform.expand import structures


def fragment(
    grammar: Grammar, families: Sequence[str] = (), words: Sequence[str] | None = None
) -> Grammar:
    """The part of a grammar that is in the families matching some globs and that some words need.

    Words that the grammar lacks are named in the fragment's `notes`, under `unknown-word`.
    """
    if not families and words is None:
        return grammar
    cut = _Cut(grammar, families, words)
    part = replace(grammar, families=cut.families(), notes=[])
    cut.lexicon(part)
    part.templates = _templates(part, cut.index)
    part.classes = _classes(part)
    part.notes = _notes(grammar, part) + cut.unknown_words(part)
    return part


def matching(families: Sequence[Family], globs: Sequence[str]) -> list[Family]:
    """The families and groups whose names match; a glob that matches none is an error."""

    def matches(family: Family, glob: str) -> bool:
        return family.name == glob or fnmatchcase(family.name, glob)

    for glob in globs:
        if not any(matches(family, glob) for family in families):
            hint = did_you_mean(glob, [family.name for family in families])
            raise AtollError(f"no family matches '{glob}'{hint or '; give a name or a glob'}")
    return [family for family in families if any(matches(family, glob) for glob in globs)]


def spellings(word: str) -> list[str]:
    """The forms that a word may stand for: at the start of a sentence, `Bill` is also `bill`."""
    composed = nfc(word)
    plain = composed.replace("’", "'")
    written = word, composed, plain, plain.replace("'", "’")
    lowered = (form[:1].lower() + form[1:] for form in written)
    return list(dict.fromkeys((*written, *lowered, composed.lower())))


def is_phrase_of(form: str, words: Collection[str]) -> bool:
    """Whether a form has blanks, and nothing else but these words."""
    return " " in form and all(part in words for part in form.split(" "))


def templates_used(part: Grammar) -> set[str]:
    """The templates that a grammar names outside its own templates."""
    values: list[Value | Ref] = [equation.value for equation in part.start]
    names: set[str] = set()
    for tree in part.trees:
        values += (*structures(tree), *(equation.value for equation in tree.equations))
    for lemma in (*part.lemmas, *part.defaults):
        for anchor in lemma.anchors:
            names.update(anchor.templates)
            values += (anchor.filter, *(equation.value for equation in anchor.equations))
    values += (ref.fs for morph in part.morphs for ref in morph.lemmarefs)
    return names.union(*map(_named_in, {id(value): value for value in values}.values()))


def templates_below(template: Template) -> list[str]:
    """The templates that a template names itself, and those that go with it."""
    return [*template.templates, *_named_by(template.equations), *companions(template.name)]


class _Cut:
    """What one request keeps. Trees, entries and analyses are told apart by identity."""

    def __init__(self, grammar: Grammar, globs: Sequence[str], words: Sequence[str] | None) -> None:
        self.grammar = grammar
        self.index = GrammarIndex(grammar)
        self.by_family = bool(globs)
        chosen = matching(grammar.families, globs) if globs else grammar.families
        self.chosen = {id(family) for family in chosen}
        self.allowed = {id(tree) for family in chosen for tree in self.index.members(family)}
        self.words = None if words is None else {word: spellings(word) for word in words}
        self.spelt = {form for forms in (self.words or {}).values() for form in forms}
        self.forms = [form for form in self.index.analyses if self._asked_for(form)]
        self.anchors = {
            id(lemma): kept
            for lemma in self._entries()
            if (kept := [anchor for anchor in lemma.anchors if self._keeps(anchor)])
        }

    def families(self) -> list[Family]:
        """The families kept whole, and as groups those from which only single trees are taken."""
        whole = self.chosen if self.words is None else self._selected_families()
        trees = self._single_trees()
        for family in self.grammar.families:
            if id(family) in whole:
                trees.update(map(id, self.index.members(family)))
        kept = []
        for family in self.grammar.families:
            own = [tree for tree in family.trees if id(tree) in trees]
            if id(family) in whole:
                kept.append(replace(family, trees=own))
            elif own:
                kept.append(replace(family, trees=own, group=True, includes=()))
        return kept

    def lexicon(self, part: Grammar) -> None:
        """Fill in the morphs, the lemmas and the defaults."""
        needed = self._needed_analyses()
        part.morphs = [
            replace(morph, lemmarefs=refs)
            for morph in self.grammar.morphs
            if (refs := [ref for ref in morph.lemmarefs if id(ref) in needed])
        ]
        # An analysis that lost all its entries would take the defaults, so an empty one stays.
        emptied = {
            id(lemma)
            for morph in part.morphs
            for ref in morph.lemmarefs
            for lemma in self._emptied(ref)
        }
        part.lemmas = self._trimmed(self.grammar.lemmas, emptied)
        part.defaults = self._trimmed(self.grammar.defaults, emptied)

    def unknown_words(self, part: Grammar) -> list[Finding]:
        """A note for each word that is no form, co-anchor or lexical leaf."""
        if self.words is None:
            return []
        leaves = (node for tree in part.trees for node in tree.root.walk() if node.type == "lex")
        written = {word for node in leaves for word in leaf_words(node)}
        written.update(word for a in self._kept() for co in a.coanchors for word in co.words)
        unknown = self._lacking([*self.forms, *written])
        if len(unknown) == len(self.words):
            raise AtollError("the grammar has none of the words given; list inflected forms")
        return [
            Finding("unknown-word", "warning", f"the grammar lacks the word '{word}'")
            for word in unknown
        ]

    def _asked_for(self, form: str) -> bool:
        """Any sentence may use the empty word, and a parser joins `New` and `York` by itself."""
        if self.words is None or form in self.spelt:
            return True
        return is_empty_word(form) or is_phrase_of(form, self.spelt)

    def _lacking(self, forms: Iterable[str]) -> list[str]:
        """The words asked for that are neither among some forms nor part of a phrase there."""
        known = set(forms)
        known |= {part for form in known if is_phrase_of(form, self.spelt) for part in form.split()}
        return [word for word, spelt in (self.words or {}).items() if known.isdisjoint(spelt)]

    def _analyses(self) -> Iterator[LemmaRef]:
        return (ref for form in self.forms for ref in self.index.analyses[form])

    def _entries(self) -> list[Lemma]:
        if self.words is None:
            return [*self.grammar.lemmas, *self.grammar.defaults]
        entries = [lemma for ref in self._analyses() for lemma in self.index.entries(ref)]
        entries += (lemma for lemma in self.grammar.lemmas if is_empty_word(lemma.name))
        # A parser gives an unknown word the defaults of its tag, which may be any.
        return entries + self.grammar.defaults if self._lacking(self.forms) else entries

    def _keeps(self, anchor: Anchor) -> bool:
        if not self.by_family:
            return True
        if anchor.kind == "tree":
            return id(self.index.trees.get(anchor.target)) in self.allowed
        return id(self.index.family(anchor.target)) in self.chosen

    def _kept(self) -> Iterator[Anchor]:
        return (anchor for anchors in self.anchors.values() for anchor in anchors)

    def _selected_families(self) -> set[int]:
        return {id(self.index.family(a.target)) for a in self._kept() if a.kind == "family"}

    def _single_trees(self) -> set[int]:
        """Trees that an entry names, and those with no anchor whose words are all asked for."""
        trees = {id(self.index.trees.get(a.target)) for a in self._kept() if a.kind == "tree"}
        if self.words is not None:
            words = {"", *self.spelt}
            candidates = (tree for tree in self.grammar.trees if id(tree) in self.allowed)
            trees.update(id(tree) for tree in candidates if _needs_no_entry(tree, words))
        return trees

    def _needed_analyses(self) -> set[int]:
        """Analyses that reach a kept entry, or that inflect one of its co-anchors."""
        if not self.by_family:
            return set(map(id, self._analyses()))
        inflected: dict[str, set[str]] = {}
        for co in (co for anchor in self._kept() for co in anchor.coanchors if co.lemma):
            for word in co.words:
                inflected.setdefault(word, set()).add(co.cat)
        return {
            id(ref)
            for ref in self._analyses()
            if any(id(lemma) in self.anchors for lemma in self.index.entries(ref))
            or any(self._fits(ref, cat) for cat in inflected.get(ref.name, ()))
        }

    def _fits(self, ref: LemmaRef, cat: str) -> bool:
        return any(same_category(cat, own) for own in self.index.lexicon_categories(ref.cat))

    def _emptied(self, ref: LemmaRef) -> Iterator[Lemma]:
        """For each category under which an analysis keeps none of its entries, the first one."""
        entries = self.index.entries(ref)
        for cat in self.index.lexicon_categories(ref.cat):
            fitting = [lemma for lemma in entries if same_category(lemma.cat, cat)]
            if not any(id(lemma) in self.anchors for lemma in fitting):
                yield from fitting[:1]

    def _trimmed(self, lemmas: list[Lemma], emptied: set[int]) -> list[Lemma]:
        return [
            replace(lemma, anchors=self.anchors.get(id(lemma), []))
            for lemma in lemmas
            if id(lemma) in self.anchors or id(lemma) in emptied
        ]


def _needs_no_entry(tree: Tree, words: set[str]) -> bool:
    return all(
        node.type != "anchor" and (node.type != "lex" or not words.isdisjoint(leaf_words(node)))
        for node in tree.root.walk()
    )


def _named_in(value: Value | Ref) -> list[str]:
    if not isinstance(value, FS):
        return []
    return [name for _, inner in walk(value) if isinstance(inner, FS) for name in inner.templates]


def _named_by(equations: Iterable[Equation]) -> list[str]:
    return [name for equation in equations for name in _named_in(equation.value)]


def _reachable(start: Iterable[str], following: Callable[[str], Iterable[str]]) -> set[str]:
    reached: set[str] = set()
    agenda = list(start)
    while agenda:
        name = agenda.pop()
        if name not in reached:
            reached.add(name)
            agenda.extend(following(name))
    return reached


def _templates(part: Grammar, index: GrammarIndex) -> list[Template]:
    def below(name: str) -> list[str]:
        template = index.template(name)
        return templates_below(template) if template else []

    kept = {id(index.template(name)) for name in _reachable(templates_used(part), below)}
    return [template for template in index.grammar.templates if id(template) in kept]


def _classes(part: Grammar) -> list[MetaClass]:
    links = {each.name: (*each.imports, *each.calls) for each in reversed(part.classes)}
    traced = (name for tree in part.trees for name in tree.trace)
    kept = _reachable(traced, lambda name: links.get(name, ()))
    return [each for each in part.classes if each.name in kept]


def _notes(grammar: Grammar, part: Grammar) -> list[Finding]:
    """The reader's notes about things that the fragment still has."""
    trees = {tree.name for tree in part.trees}
    lemmas = {lemma.name for lemma in part.lemmas}
    morphs = {morph.lex for morph in part.morphs}
    return [n for n in grammar.notes if n.tree in trees or n.lemma in lemmas or n.morph in morphs]
