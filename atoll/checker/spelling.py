"""Suggestions for names that do not exist, and near misses between names that do."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from functools import cached_property

from atoll.errors import did_you_mean

_COMPARISONS = 50_000
"""How many pairs of names a speller compares in full, before it looks for single slips only."""
_LONGEST = 60
"""Longer names are only matched whole."""


class Speller:
    """Finds near names among many, by the symmetric deletion method: two names that are one slip
    apart are the same once a letter is taken out of one or both."""

    def __init__(self, names: Iterable[str]) -> None:
        self._names = list(names)
        self._hints: dict[str, str] = {}

    @cached_property
    def _by_deletion(self) -> dict[str, list[str]]:
        table = defaultdict(list)
        for name in self._names:
            for key in _deletions(name):
                table[key].append(name)
        return table

    def _candidates(self, name: str) -> list[str]:
        table = self._by_deletion
        return sorted({other for key in _deletions(name) for other in table.get(key, ())} - {name})

    def slips(self, name: str) -> list[str]:
        """The names that differ from `name` in case, or by one slip of the finger."""
        folded = name.casefold()
        return [other for other in self._candidates(name) if _one_slip(folded, other.casefold())]

    def hint(self, name: str) -> str:
        """The end of a message, `; did you mean 'x'?`, or nothing when no name is near."""
        if name not in self._hints:
            thorough = len(self._names) * (len(self._hints) + 1) <= _COMPARISONS
            near = self.slips(name) or (self._names if thorough else [])
            self._hints[name] = did_you_mean(name, near)
        return self._hints[name]


def node_hint(name: str, ids: Iterable[str]) -> str:
    """A suggestion for a node's id. XTAG's ids are a label and a subscript, as in `VP_r`."""
    ids = sorted(ids)
    label = name.partition("_")[0]
    alike = [f"'{other}'" for other in ids if other.partition("_")[0] == label]
    if 0 < len(alike) <= 3 and name.casefold() not in map(str.casefold, ids):
        return f"; did you mean {' or '.join(alike)}?"
    return did_you_mean(name, ids)


def _deletions(name: str) -> set[str]:
    name = name.casefold()
    cuts = range(len(name)) if len(name) <= _LONGEST else ()
    return {name, *(name[:cut] + name[cut + 1 :] for cut in cuts)}


def _one_slip(one: str, other: str) -> bool:
    """Whether at most one letter is added, dropped or changed, or two neighbours are swapped."""
    same = next((n for n, (a, b) in enumerate(zip(one, other, strict=False)) if a != b), None)
    if same is None:
        return abs(len(one) - len(other)) <= 1
    one, other = one[same:], other[same:]
    swapped = one[:2] == other[1::-1] and one[2:] == other[2:]
    return swapped or one[1:] in (other, other[1:]) or one == other[1:]
