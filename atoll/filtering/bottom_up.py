"""The bottom-up procedure of Bonfante, Guillaume and Perrier, on an abstraction made for TAG.

Their procedure needs a projective abstraction, and adjunction is not projective: it may wrap.
So, as in Boullier's supertagger, the two parts of an auxiliary tree are taken as independent
context-free productions. The sentence is parsed with those, and a tree is kept if each of its
parts is in some complete parse.

Sets of positions are bit sets. A production grows outward from one of its words, and what it
finds to the left does not depend on what it finds to the right. So its spans are a set of starts
times a set of ends, and all productions with the same symbols on one side share that work.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import lru_cache

from atoll.analysis.outline import Kind, Symbol, symbol
from atoll.analysis.shapes import fits
from atoll.filtering.placed import outline_of, positions
from atoll.parsing.deadline import Deadline
from atoll.parsing.sentence import AnchoredSentence, AnchoredTree, Token

_Production = tuple[Kind, tuple[str, ...], int | None, tuple[Symbol, ...], tuple[Symbol, ...]]
"""What it gives, the ends of its tree, its first word, and the symbols before and after that."""

_LEFTWARD, _RIGHTWARD = 0, 1


@lru_cache(maxsize=1 << 14)
def _members(bits: int) -> tuple[int, ...]:
    return tuple(n for n in range(bits.bit_length()) if bits >> n & 1)


class _Spans:
    """The spans of a symbol, and those of them that are part of a complete parse.

    Both are kept in each direction: for a position, the set of those at the other end.
    """

    __slots__ = ("found", "images", "used")

    def __init__(self, length: int) -> None:
        self.found = ([0] * (length + 1), [0] * (length + 1))
        self.used = ([0] * (length + 1), [0] * (length + 1))
        self.images: tuple[dict[int, int], dict[int, int]] = ({}, {})

    def add(self, starts: int, ends: int) -> bool:
        """Add all spans from one of `starts` to one of `ends`; whether any is new."""
        leftward, rightward = self.found
        new = False
        for start in _members(starts):
            if ends & ~rightward[start]:
                rightward[start] |= ends
                new = True
        if new:
            for end in _members(ends):
                leftward[end] |= starts
            self.images = ({}, {})
        return new

    def image(self, bits: int, direction: int) -> int:
        """Where one span leads from any of some positions."""
        found, reached = self.found[direction], 0
        for position in _members(bits):
            reached |= found[position]
        self.images[direction][bits] = reached
        return reached

    def use(self, origins: int, goals: int, direction: int) -> int:
        """Mark the spans from `origins` to `goals` as used, and give the origins of those."""
        found, used, useful = self.found[direction], self.used[direction], 0
        for position in _members(origins):
            if reached := found[position] & goals:
                used[position] |= reached
                useful |= 1 << position
        return useful

    def used_among(self, starts: int, ends: int) -> tuple[int, int]:
        """The starts and the ends of the used spans from one of `starts` to one of `ends`."""
        leftward, rightward = self.used
        used_starts = used_ends = 0
        for start in _members(starts):
            if reached := rightward[start] & ends:
                used_starts |= 1 << start
                used_ends |= reached
        for end in _members(ends):
            if reached := leftward[end] & starts:
                used_starts |= reached
                used_ends |= 1 << end
        return used_starts, used_ends


class _Arm:
    """The symbols on one side of a word, as a path in a trie; `reach` is where they can end."""

    __slots__ = ("direction", "inner", "optional", "passed", "reach", "spans", "wanted")

    def __init__(
        self, inner: _Arm | None, spans: _Spans, optional: bool, direction: int, reach: int = 0
    ) -> None:
        self.inner, self.spans, self.optional, self.direction = inner, spans, optional, direction
        self.reach = reach
        self.wanted = self.passed = 0


_Item = tuple[_Spans, _Arm, _Arm]


class _Chart:
    def __init__(self, tokens: Sequence[Token], categories: set[tuple[Kind, str]]) -> None:
        self._tokens = tokens
        self._phrases = {key: _Spans(len(tokens)) for key in categories}
        self._words: dict[Symbol, _Spans] = {}
        self._arms: dict[tuple[int, int, tuple[Symbol, ...]], _Arm] = {}
        self._targets: dict[tuple[Kind, tuple[str, ...]], list[_Spans]] = {}
        self._items: list[_Item] = []

    def enter(self, production: _Production) -> list[_Item]:
        """The items of a production. One with no word of its own may start anywhere."""
        kind, ends, position, before, after = production
        if (kind, ends) not in self._targets:
            self._targets[kind, ends] = [
                spans for (k, cat), spans in self._phrases.items() if k == kind and fits(ends, cat)
            ]
        everywhere = ((start, start) for start in range(len(self._tokens) + 1))
        items = [
            (spans, self._arm(start, _LEFTWARD, before[::-1]), self._arm(end, _RIGHTWARD, after))
            for start, end in (everywhere if position is None else [(position, position + 1)])
            for spans in self._targets[kind, ends]
        ]
        self._items += items
        return items

    def parse(self, axiom: str, deadline: Deadline) -> set[_Item]:
        """The items that are part of a complete parse."""
        self._recognise(deadline)
        self._phrases["subst", axiom].use(1, 1 << len(self._tokens), _RIGHTWARD)
        items = [item for item in self._items if item[1].reach and item[2].reach]
        used = set()
        while True:
            deadline.check()
            for item in items:
                spans, left, right = item
                starts, ends = spans.used_among(left.reach, right.reach)
                if starts:
                    used.add(item)
                    left.wanted |= starts
                    right.wanted |= ends
            if not self._pass_inward():
                return used

    def _recognise(self, deadline: Deadline) -> None:
        growing = True
        while growing:
            deadline.check()
            for arm in self._arms.values():
                if arm.inner is not None and (origins := arm.inner.reach):
                    reach = arm.spans.images[arm.direction].get(origins)
                    if reach is None:
                        reach = arm.spans.image(origins, arm.direction)
                    arm.reach = reach | origins if arm.optional else reach
            found = {(spans, left.reach, right.reach) for spans, left, right in self._items}
            growing = sum(spans.add(starts, ends) for spans, starts, ends in found if ends) > 0

    def _pass_inward(self) -> bool:
        """Mark the spans that lead from the words to the ends that are wanted; whether any did."""
        changed = False
        for arm in reversed(self._arms.values()):
            if arm.inner is not None and (goals := arm.wanted & ~arm.passed):
                arm.passed, changed = arm.wanted, True
                arm.inner.wanted |= arm.spans.use(arm.inner.reach, goals, arm.direction)
                if arm.optional:
                    arm.inner.wanted |= arm.inner.reach & goals
        return changed

    def _arm(self, origin: int, direction: int, symbols: tuple[Symbol, ...]) -> _Arm:
        arms, known = self._arms, len(symbols)
        while known and (origin, direction, symbols[:known]) not in arms:
            known -= 1
        arm = arms.get((origin, direction, symbols[:known]))
        if arm is None:
            arm = arms[origin, direction, ()] = _Arm(None, _Spans(0), False, direction, 1 << origin)
        for n, last in enumerate(symbols[known:], known + 1):
            arm = _Arm(arm, self._spans(last), last.optional, direction)
            arms[origin, direction, symbols[:n]] = arm
        return arm

    def _spans(self, sought: Symbol) -> _Spans:
        if sought.kind not in ("leaf", "position"):
            return self._phrases[sought.kind, sought.cat]
        if sought not in self._words:
            spans = self._words[sought] = _Spans(len(self._tokens))
            for position in positions(sought, self._tokens):
                spans.add(1 << position, 2 << position)
        return self._words[sought]


def survivors(sentence: AnchoredSentence, deadline: Deadline) -> list[AnchoredTree]:
    """The trees of which every part is in a complete context-free parse."""
    users: dict[_Production, list[AnchoredTree]] = defaultdict(list)
    for anchored in sentence.trees:
        for production in _productions(anchored):
            users[production].append(anchored)
    symbols = {s for *_, before, after in users for s in before + after}
    categories = {(s.kind, s.cat) for s in (*symbols, symbol("subst", sentence.axiom))}
    chart = _Chart(sentence.tokens, categories)
    items = {production: chart.enter(production) for production in users}
    used = chart.parse(sentence.axiom, deadline)
    useless = {
        anchored
        for production, its in items.items()
        if used.isdisjoint(its)
        for anchored in users[production]
    }
    return [anchored for anchored in sentence.trees if anchored not in useless]


def _productions(anchored: AnchoredTree) -> Iterator[_Production]:
    shape, placed = outline_of(anchored), dict(anchored.words)
    kinds: tuple[Kind, ...] = ("left", "right") if shape.auxiliary else ("subst",)
    for kind, part in zip(kinds, shape.parts, strict=False):
        before: tuple[Symbol, ...] = ()
        first, after = None, []
        for item in part:
            if not isinstance(item, int):
                after.append(item)
            elif (position := placed.get(item)) is not None and first is None:
                first, before, after = position, tuple(after), []
            elif position is not None:
                after.append(symbol("position", position=position))
        yield kind, shape.ends, first, before, tuple(after)
