"""Checks on the names of features and values.

Grammars declare no features, so these checks go by frequency: what is written once or twice,
against the habit of the rest of the grammar, is probably a slip.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Set
from dataclasses import dataclass, field

from atoll.checker.codes import found, quoted
from atoll.checker.references import template_names
from atoll.checker.spelling import Speller
from atoll.checker.survey import Survey, Written
from atoll.errors import Finding, counted
from atoll.features import FS, Atom, Path, walk

RARE = 3
"""A name written in more trees, entries, forms or templates than this is meant."""
RATIO = 2
"""The name that a rare one is taken for is at least this many times as common."""
HABIT = 8
"""A category that has features in this many trees has shown which ones it takes."""

# Linguists' abbreviations that are one letter from another, and are never slips.
# fmt: off
USUAL_FEATURES = frozenset({"agr", "arg", "comp", "conj", "cond", "def", "det", "dem", "ref", "rel",
                            "refl", "inv", "inf", "mod", "mode", "mood", "pos", "poss", "pass"})
USUAL_VALUES = frozenset({"ind", "inf", "int", "ins", "imp", "impf", "gen", "ger", "nom", "non",
                          "loc", "voc", "abl", "abs", "all", "obl", "obj", "acc", "act", "def",
                          "dem", "det", "past", "pass", "part", "ppart", "pres", "pret", "prep",
                          "perf", "pers", "neg", "adj", "adv", "subj", "sub", "sup", "cond"})
# fmt: on


@dataclass(slots=True)
class Uses:
    """Where something is written. A use in a template weighs as much as the template is used."""

    places: list[Written] = field(default_factory=list)
    weight: int = 0

    def add(self, written: Written, weight: int) -> None:
        self.weight += weight
        if not self.places or self.places[-1].owner != written.owner:
            self.places.append(written)


class Vocabulary:
    """The uses of each feature and value."""

    def __init__(self, written: list[Written]) -> None:
        self.features: dict[str, Uses] = defaultdict(Uses)
        self.values: dict[str, dict[str, Uses]] = defaultdict(lambda: defaultdict(Uses))
        self.atomic: dict[tuple[bool, Path], Uses] = defaultdict(Uses)
        self.complex: dict[tuple[bool, Path], Uses] = defaultdict(Uses)
        self.on_category: dict[str, dict[str, Uses]] = defaultdict(lambda: defaultdict(Uses))
        used = Counter(name for one in written for name in template_names(one.value))
        for one in written:
            self._add(one, 1 + (used[one.owner.name] if one.owner.kind == "template" else 0))

    def _add(self, written: Written, weight: int) -> None:
        for length in range(1, len(written.path)):
            self._add_path(written, written.path[:length], weight)
        for path, value in walk(written.value, written.path):
            if not path:
                continue
            self._add_path(written, path, weight)
            if isinstance(value, Atom):
                self.atomic[written.interface, path].add(written, weight)
                for atom in value.values:
                    self.values[path[-1]][atom].add(written, weight)
            elif isinstance(value, FS) and value.templates:
                self.complex[written.interface, path].add(written, weight)

    def _add_path(self, written: Written, path: Path, weight: int) -> None:
        self.features[path[-1]].add(written, weight)
        if len(path) > 1:
            self.complex[written.interface, path[:-1]].add(written, weight)
        elif written.cat:
            self.on_category[written.cat][path[0]].add(written, weight)


def findings(survey: Survey) -> Iterator[Finding]:
    vocabulary = Vocabulary(survey.written)
    # A name that is also written in another role is a word of this grammar.
    roles = Counter(
        n for names in (vocabulary.features, *vocabulary.values.values()) for n in names
    )
    meant_so = {name for name, count in roles.items() if count > 1}
    misspelt = dict(_typos(vocabulary.features, meant_so | USUAL_FEATURES))
    for name, meant in misspelt.items():
        message = f"the feature '{name}' is rare; did you mean '{meant}'?"
        yield from _at(vocabulary.features[name], "feature-typo", message)
    for feature, values in vocabulary.values.items():
        for value, meant in _typos(values, meant_so | USUAL_VALUES):
            message = f"the value '{value}' of '{feature}' is rare; did you mean '{meant}'?"
            yield from _at(values[value], "value-typo", message)
    yield from _types(vocabulary)
    yield from _strays(vocabulary, set(misspelt))


def _at(uses: Uses, code: str, message: str) -> Iterator[Finding]:
    return (found(code, written.owner, message, written.place) for written in uses.places)


def _typos(names: Mapping[str, Uses], exempt: Set[str]) -> Iterator[tuple[str, str]]:
    """Each rare name that is one slip away from a common one, with that one."""
    speller = Speller(name for name, uses in names.items() if uses.weight >= RATIO)
    for name, uses in names.items():
        if len(uses.places) > RARE:
            continue
        least = RATIO * len(uses.places) ** 2
        near = [
            other
            for other in speller.slips(name)
            if names[other].weight >= max(least, uses.weight + 1)
            and (name.casefold() == other.casefold() or name not in exempt)
            and _confusable(name, other)
        ]
        if near:
            yield name, max(near, key=lambda other: names[other].weight)


def _confusable(one: str, other: str) -> bool:
    """Whether two near names are unlikely to be both meant, unlike `m` and `f`, `x1` and `x2`."""
    if one.casefold() == other.casefold():
        return True
    letters = ["".join(filter(str.isalpha, name)) for name in (one, other)]
    return letters[0] != letters[1] and max(map(len, letters)) >= 3


def _types(vocabulary: Vocabulary) -> Iterator[Finding]:
    for key, atomic in vocabulary.atomic.items():
        if key not in vocabulary.complex:
            continue
        kinds = [("an atom", atomic), ("a structure", vocabulary.complex[key])]
        (here, fewer), (elsewhere, more) = sorted(kinds, key=lambda kind: kind[1].weight)
        message = (
            f"<{' '.join(key[1])}> is {here} here and {elsewhere} elsewhere; the two cannot "
            f"unify, see {more.places[0].owner}"
        )
        yield from _at(fewer, "feature-type", message)


def _strays(vocabulary: Vocabulary, misspelt: set[str]) -> Iterator[Finding]:
    homes: dict[str, list[str]] = defaultdict(list)
    for cat, features in vocabulary.on_category.items():
        for name, uses in features.items():
            if len(uses.places) > 1:
                homes[name].append(cat)
    for cat, features in vocabulary.on_category.items():
        trees = {written.owner for uses in features.values() for written in uses.places}
        lone = {
            name: uses.places[0]
            for name, uses in features.items()
            if len(uses.places) == 1 and name not in misspelt
        }
        # A tree with several features of its own there is a construction apart, and no slip.
        own = Counter(written.owner for written in lone.values())
        for name, written in lone.items() if len(trees) >= HABIT else ():
            if own[written.owner] == 1 and homes[name]:
                message = (
                    f"'{name}' is on a node of category '{cat}'; it is not in the "
                    f"{counted(len(trees) - 1, 'other tree')} with features there, "
                    f"and belongs to {quoted(sorted(homes[name]))}"
                )
                yield found("stray-feature", written.owner, message, written.place)
