"""The lexicon and the morphology of a manual, linked both ways: word, lemma, family, tree."""

from __future__ import annotations

import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from atoll.features import FS
from atoll.grammar import Anchor, CoAnchor, Lemma, LemmaRef, Payload
from atoll.index import GrammarIndex
from atoll.manual.trees import Chapter, Plate, shown_payloads


class Missing(NamedTuple):
    """A family or tree that an entry names and the grammar lacks."""

    title: str
    kind: str = "missing"


Target = Chapter | Plate | Missing


class Entry(NamedTuple):
    """The uses of a lemma that differ only in what they select."""

    cat: str
    coanchors: tuple[str, ...]
    templates: tuple[str, ...]
    features: tuple[str, ...]
    targets: tuple[Target, ...]
    desc: str
    payloads: tuple[Payload, ...]


@dataclass(eq=False, slots=True)
class Headword:
    """All the entries of one lemma, and the forms that lead to it."""

    number: int
    name: str
    entries: list[Entry] = field(default_factory=list)
    forms: list[Word] = field(default_factory=list)

    @property
    def title(self) -> str:
        return self.name or "ε"


class Reading(NamedTuple):
    """What an analysis says and selects, whichever its lemma; `listed` if the lexicon has that."""

    cat: str
    templates: tuple[str, ...]
    features: tuple[str, ...]
    targets: tuple[Target, ...]
    listed: bool


class Analysis(NamedTuple):
    """One analysis of a form. `lemma` is absent where only default entries, or none, apply."""

    name: str
    lemma: Headword | None
    reading: Reading


@dataclass(eq=False, slots=True)
class Word:
    """An inflected form, with all that its entry in the manual shows."""

    name: str
    analyses: list[Analysis] = field(default_factory=list)
    desc: str = ""

    @property
    def readings(self) -> list[Reading]:
        return [analysis.reading for analysis in self.analyses]

    @property
    def title(self) -> str:
        return self.name or "ε"


class Lexicon:
    """`lemmas` and `words` in alphabetical order, and the `defaults` for unlisted words."""

    def __init__(self, index: GrammarIndex, chapters: Sequence[Chapter]) -> None:
        self._index = index
        self._chapters = {id(chapter.family): chapter for chapter in chapters}
        self._plates = {id(plate.tree): plate for chapter in chapters for plate in chapter.plates}
        self._selected: dict[tuple[str, str], tuple[bool, tuple[Target, ...]]] = {}
        self._headwords = {
            name: self._headword(number, name)
            for number, name in enumerate(alphabetical(index.lemmas), 1)
        }
        self.lemmas = list(self._headwords.values())
        self.defaults = [e for lemma in index.grammar.defaults for e in self._entries(lemma)]
        comments = defaultdict(list)
        for morph in index.grammar.morphs:
            if morph.desc:
                comments[morph.lex].append(morph.desc)
        self.words = [
            self._word(form, "\n".join(comments.get(form, ())))
            for form in alphabetical(index.analyses)
        ]

    def _target(self, anchor: Anchor) -> Target:
        if anchor.kind == "tree":
            tree = self._index.trees.get(anchor.target)
            return self._plates[id(tree)] if tree else Missing(anchor.target)
        family = self._index.family(anchor.target)
        return self._chapters[id(family)] if family else Missing(anchor.target)

    def _headword(self, number: int, name: str) -> Headword:
        entries = [entry for lemma in self._index.lemmas[name] for entry in self._entries(lemma)]
        headword = Headword(number, name, sorted(entries, key=lambda entry: entry[:2]))
        for target in dict.fromkeys(target for entry in entries for target in entry.targets):
            if not isinstance(target, Missing):
                target.lemmas.append(headword)
        return headword

    def _entries(self, lemma: Lemma) -> list[Entry]:
        alike: dict[tuple[tuple[str, ...], ...], list[Anchor]] = {}
        for anchor in lemma.anchors:
            features = tuple(map(str, anchor.equations))
            features += (f"filter {anchor.filter}",) if anchor.filter else ()
            key = tuple(map(_coanchor, anchor.coanchors)), anchor.templates, features
            alike.setdefault(key, []).append(anchor)
        entries: list[Entry] = []
        for (coanchors, templates, features), anchors in (alike or {((), (), ()): []}).items():
            own = () if entries else lemma.payloads
            payloads = shown_payloads((*own, *(p for anchor in anchors for p in anchor.payloads)))
            targets = tuple(map(self._target, anchors))
            desc = "" if entries else lemma.desc
            entries.append(
                Entry(lemma.cat, coanchors, templates, features, targets, desc, payloads)
            )
        return entries

    def _word(self, form: str, desc: str) -> Word:
        word = Word(form, [self._analysis(ref) for ref in self._index.analyses[form]], desc)
        for lemma in dict.fromkeys(analysis.lemma for analysis in word.analyses):
            if lemma is not None:
                lemma.forms.append(word)
        return word

    def _analysis(self, ref: LemmaRef) -> Analysis:
        if (ref.name, ref.cat) not in self._selected:
            entries = self._index.entries(ref)
            targets = dict.fromkeys(self._target(a) for lemma in entries for a in lemma.anchors)
            listed = any(lemma.name == ref.name for lemma in entries)
            self._selected[ref.name, ref.cat] = listed, tuple(targets)
        listed, selected = self._selected[ref.name, ref.cat]
        lemma = self._headwords.get(ref.name) if listed else None
        reading = Reading(ref.cat, ref.fs.templates, _features(ref.fs), selected, listed)
        return Analysis(ref.name, lemma, reading)


def _features(fs: FS) -> tuple[str, ...]:
    return tuple(f"{name}={value}" for name, value in fs.features)


def _coanchor(coanchor: CoAnchor) -> str:
    words = "/".join(word or "ε" for word in coanchor.words)
    place = coanchor.node_id or coanchor.cat
    return f"{words} ({place})" if place else words


def sort_key(text: str) -> tuple[str, str]:
    """Dictionary order: accents and case count only where the letters are the same."""
    if text.isascii():
        return text.lower(), text
    letters = unicodedata.normalize("NFD", text.casefold())
    return "".join(char for char in letters if not unicodedata.combining(char)), text


def alphabetical(names: Iterable[str]) -> list[str]:
    return sorted(names, key=sort_key)


def initial(text: str) -> str:
    """The letter under which a dictionary lists a word; `#` for digits and signs."""
    first = sort_key(text)[0][:1]
    return first.upper() if first.isalpha() else "#"
