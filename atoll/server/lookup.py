"""Finding a manual's words, lemmas, families and trees, by name or by a part of it."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import accumulate, compress, repeat
from operator import contains
from typing import Any, Generic, Literal, TypeVar

from atoll.errors import did_you_mean
from atoll.manual import Manual
from atoll.manual.lexicon import Headword, Word, initial, sort_key
from atoll.manual.trees import Chapter, Plate
from atoll.server.limits import Refusal
from atoll.text import nfc

Kind = Literal["word", "lemma", "family", "tree"]
Thing = Word | Headword | Chapter | Plate
T = TypeVar("T", Word, Headword, Chapter, Plate)

KINDS: dict[type, Kind] = {Word: "word", Headword: "lemma", Chapter: "family", Plate: "tree"}
_NEIGHBOURS = 150
_COMMON_LENGTH = 2


def _folded(text: str) -> str:
    return sort_key(text)[0].replace("\n", " ")


class Register(Generic[T]):
    """Things of one kind. A search ignores case and accents, and takes αnx0V for alphanx0V."""

    def __init__(self, kind: Kind, things: Sequence[T]) -> None:
        self.kind = kind
        self.things: Sequence[T] = things
        self._named: dict[str, T] = {thing.title: thing for thing in reversed(things)}
        self._named |= {thing.name: thing for thing in reversed(things)}
        spelt = ((n, s) for n, thing in enumerate(things) for s in {thing.name, thing.title})
        pairs = sorted((_folded(spelling), n) for n, spelling in spelt)
        self._keys: list[str] = [key for key, _ in pairs]
        self._owners: list[int] = [n for _, n in pairs]
        self._text = "\n".join(self._keys)
        self._starts = [0, *accumulate(len(key) + 1 for key in self._keys)]

    def get(self, name: str) -> T | None:
        return self._named.get(nfc(name))

    def __getitem__(self, name: str) -> T:
        if (found := self.get(name)) is None:
            hint = did_you_mean(name, self._around(name))
            raise Refusal("not-found", f"the grammar has no {self.kind} '{name}'{hint}")
        return found

    def search(self, query: str) -> Sequence[T]:
        """Those whose names hold the query; first those that begin with it."""
        key = _folded(query.strip())
        if not key:
            return self.things
        found = dict.fromkeys(self._beginning(key) + list(self._holding(key)))
        return [self.things[n] for n in found]

    @cached_property
    def initials(self) -> dict[str, int]:
        """The position of the first thing under each letter."""
        positions: dict[str, int] = {}
        for position, thing in enumerate(self.things):
            positions.setdefault(initial(thing.name), position)
        return positions

    def _beginning(self, key: str) -> list[int]:
        start, end = bisect_left(self._keys, key), bisect_right(self._keys, key + "\U0010ffff")
        return self._owners[start:end]

    def _holding(self, key: str) -> Iterator[int]:
        """For a rare key, searching one long string is many times faster than trying each name."""
        if len(key) <= _COMMON_LENGTH:
            yield from compress(self._owners, map(contains, self._keys, repeat(key)))
            return
        at = self._text.find(key)
        while at >= 0:
            row = bisect_right(self._starts, at) - 1
            yield self._owners[row]
            at = self._text.find(key, self._starts[row + 1])

    def _around(self, name: str) -> set[str]:
        """Only alphabetical neighbours are suggested: comparing with every word is slow."""
        at = bisect_left(self._keys, _folded(name))
        near = self._owners[max(at - _NEIGHBOURS, 0) : at + _NEIGHBOURS]
        return {self.things[n].name for n in near}


class Lookup:
    """The registers of one grammar."""

    def __init__(self, manual: Manual) -> None:
        self.words = Register("word", manual.lexicon.words)
        self.lemmas = Register("lemma", manual.lexicon.lemmas)
        self.families = Register("family", manual.chapters)
        self.trees = Register("tree", manual.plates)
        self.registers: dict[Kind, Register[Any]] = {
            "word": self.words,
            "lemma": self.lemmas,
            "family": self.families,
            "tree": self.trees,
        }

    def search(self, query: str, kind: Kind | None) -> list[Thing]:
        kinds = [kind] if kind else self.registers
        return [thing for each in kinds for thing in self.registers[each].search(query)]

    def word_in_text(self, text: str) -> Word | None:
        """The form that a word of a sentence stands for, which may have lost a capital."""
        forms = (text, text[:1].lower() + text[1:], text.lower())
        return next(filter(None, map(self.words.get, forms)), None)
