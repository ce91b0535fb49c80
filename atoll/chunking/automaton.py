"""Rules compiled to the tables of a deterministic push-down automaton.

Each pattern is one bit. A token has three sets of bits: the patterns that it satisfies as the
previous, the current and the next token. Their intersection over a window selects a `Step` from the
row of the current stack. Rows are filled as the text needs them and dropped when they grow large,
so a token costs two look-ups, whatever the number of rules.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import combinations

from atoll.chunking.model import EDGE, Choice, Item, Pattern, Rule, Test, Token
from atoll.chunking.stack import Frame, Stack

_MOST_TOKENS = 100_000
_MOST_STEPS = 20_000
_END = 1
"""The bit that only the end of a sentence has, as the current token."""


@dataclass(slots=True, eq=False)
class Step:
    """What happens before a token: the rule that fires, and the brackets that it writes.

    `markup` is the brackets as text, each followed by a blank, and `iob` the token's IOB tag.
    """

    rule: Rule | None
    markup: str
    iob: str
    row: _Row


class _Table:
    """The bits of the choices that a form, or a tag, satisfies."""

    def __init__(self, choices: Iterable[tuple[int, Choice]], fold: bool = False) -> None:
        self.fold = fold
        self.unconditional = 0
        bits: dict[Item, list[int]] = {}
        for bit, choice in choices:
            self.unconditional |= 0 if choice.wanted else bit
            for side, items in enumerate((choice.wanted, choice.refused)):
                for item in items:
                    bits.setdefault(item, [0, 0])[side] |= bit
        self.literals = {item.text: both for item, both in bits.items() if item.literal}
        self.wildcards = [(self._regex(i.text), both) for i, both in bits.items() if not i.literal]
        either = "|".join(regex.pattern for regex, _ in self.wildcards)
        self.any_wildcard = re.compile(either, re.IGNORECASE)

    def _regex(self, text: str) -> re.Pattern[str]:
        first, *middle, last = map(re.escape, text.split("*"))
        # Taking each middle part at its first place loses no match, and never backtracks.
        pattern = first + "".join(f"(?>.*?{part})" for part in middle) + f".*{last}"
        return re.compile(pattern, re.IGNORECASE if self.fold and text == text.lower() else 0)

    def bits(self, text: str) -> int:
        wanted, refused = self.unconditional, 0
        found = [self.literals.get(text), self.literals.get(text.lower()) if self.fold else None]
        if self.any_wildcard.fullmatch(text):
            found += (both for regex, both in self.wildcards if regex.fullmatch(text))
        for yes, no in filter(None, found):
            wanted, refused = wanted | yes, refused | no
        return wanted & ~refused


class _Tokens(dict[Token, tuple[int, int, int]]):
    """The bits of each token as the previous, the current and the next one."""

    def __init__(self, patterns: Sequence[Pattern]) -> None:
        # The three sets lie side by side in one integer until they are split.
        self.width = len(patterns) + 1
        anything = Test(Choice(), Choice())
        tests = [
            (1 << (slot * self.width + number), test or anything)
            for number, pattern in enumerate(patterns, 1)
            for slot, test in enumerate(pattern)
        ]
        self.forms = _Table(((bit, test.form) for bit, test in tests), fold=True)
        self.tags = _Table((bit, test.tag) for bit, test in tests)
        self.by_tag: dict[str, int] = {}
        self.split: dict[int, tuple[int, int, int]] = {}

    def __missing__(self, token: Token) -> tuple[int, int, int]:
        if len(self) > _MOST_TOKENS:
            for table in (self, self.by_tag, self.split):
                table.clear()
        form, tag = token
        if tag not in self.by_tag:
            self.by_tag[tag] = self.tags.bits(tag)
        bits = self.forms.bits(form) & self.by_tag[tag]
        if bits not in self.split:
            mask = (1 << self.width) - 1
            previous, current, following = (bits >> (n * self.width) & mask for n in range(3))
            self.split[bits] = previous | _END, current, following | _END
        sets = self.split[bits]
        self[token] = sets = (sets[0], _END, sets[2]) if token == EDGE else sets
        return sets


class _Row(dict[int, Step]):
    """The steps from one stack, by the patterns that match."""

    __slots__ = ("automaton", "frames")

    def __init__(self, automaton: Automaton, frames: tuple[Frame, ...]) -> None:
        self.automaton = automaton
        self.frames = frames

    def __missing__(self, matching: int) -> Step:
        step = self[matching] = self.automaton.step(self.frames, matching)
        return step


class Automaton:
    """`ties` has a warning for each pair of rules that have matched equally, or always will."""

    def __init__(self, rules: Sequence[Rule]) -> None:
        # Sorted by text, so that not even a tie depends on the order of the file.
        ordered = sorted(rules, key=lambda rule: rule.text)
        self._patterns = [(rule, pattern) for rule in ordered for pattern in rule.patterns]
        self._tokens = _Tokens([pattern for _, pattern in self._patterns])
        self._inside = _Table((2 << n, rule.inside) for n, (rule, _) in enumerate(self._patterns))
        self._rows: dict[tuple[Frame, ...], _Row] = {}
        self._steps = 0
        self.ties: dict[tuple[Rule, Rule], str] = {}
        alike: dict[tuple[Choice, Pattern], list[Rule]] = {}
        for rule, pattern in self._patterns:
            alike.setdefault((rule.inside, pattern), []).append(rule)
        for same in alike.values():
            for winner, other in combinations(same, 2):
                self._tie(winner, other)

    def run(self, blocks: Iterable[Sequence[Token]]) -> Iterator[tuple[list[Token], list[Step]]]:
        """Tokens, each with the step before it. Each sentence must be followed by `EDGE`."""
        bits = self._tokens.__getitem__
        row, previous = self._row(()), bits(EDGE)[0]
        held: list[Token] = []
        for block in blocks:
            tokens = [*held, *block]
            if not tokens:
                continue
            # The last token waits for the one after it, unless it ends a sentence.
            held = [] if tokens[-1] == EDGE else tokens[-1:]
            sets = list(map(bits, tokens))
            steps = []
            for here, after in zip(sets, sets[1:] if held else [*sets[1:], sets[-1]], strict=False):
                step = row[previous & here[1] & after[2]]
                steps.append(step)
                row, previous = step.row, here[0]
            yield tokens[: len(steps)], steps

    def _row(self, frames: tuple[Frame, ...]) -> _Row:
        if frames not in self._rows:
            self._rows[frames] = _Row(self, frames)
        return self._rows[frames]

    def step(self, frames: tuple[Frame, ...], matching: int) -> Step:
        """Work out one entry of the table."""
        self._steps += 1
        if self._steps > _MOST_STEPS:
            for row in self._rows.values():
                row.clear()
            self._rows, self._steps = {}, 0
        stack, rule = Stack(frames), None
        if matching & _END:
            stack.close_from(0)
        elif rule := self._longest(
            matching & self._inside.bits(frames[-1].label if frames else "")
        ):
            for action in rule.actions:
                stack.apply(action)
        iob = "O"
        if stack.frames:
            goes_on = len(frames) == stack.kept == len(stack.frames)
            iob = f"{'I' if goes_on else 'B'}-{stack.frames[-1].label}"
        markup = "".join(f"{bracket} " for bracket in stack.brackets)
        return Step(rule, markup, iob, self._row(tuple(stack.frames)))

    def _longest(self, matching: int) -> Rule | None:
        matches = []
        while matching:
            rule, pattern = self._patterns[(matching & -matching).bit_length() - 2]
            matches.append((rule.length(pattern), rule))
            matching &= matching - 1
        if not matches:
            return None
        longest = max(length for length, _ in matches)
        winner, *others = (rule for length, rule in matches if length == longest)
        for other in others:
            self._tie(winner, other)
        return winner

    def _tie(self, winner: Rule, other: Rule) -> None:
        if winner.actions != other.actions:
            self.ties[winner, other] = (
                f"{winner.place}: warning: this rule and the one at {other.place} tie, and this "
                f"one is applied; make one longer\n    {winner.text}\n    {other.text}"
            )
