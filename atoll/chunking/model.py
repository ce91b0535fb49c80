"""Boundary rules, and the tokens that they look at."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from atoll.errors import Place

Token = tuple[str, str]
"""A form and its tag."""

EDGE: Token = ("\n", "\n")
"""What stands before and after each sentence."""


class Item(NamedTuple):
    """A form or a tag. Unless it is `literal`, a `*` in it stands for any run of characters."""

    text: str
    literal: bool = False


@dataclass(frozen=True, slots=True)
class Choice:
    """Any of the `wanted` items, or anything if there are none; but none of the `refused`."""

    wanted: frozenset[Item] = frozenset()
    refused: frozenset[Item] = frozenset()

    def __bool__(self) -> bool:
        return bool(self.wanted or self.refused)


class Test(NamedTuple):
    form: Choice
    tag: Choice


class Pattern(NamedTuple):
    previous: Test | None
    current: Test
    next: Test | None


ActionName = Literal["open", "close", "closeWhenOpen", "closeWhenClose", "doNothing"]


class Action(NamedTuple):
    name: ActionName
    labels: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Rule:
    """`inside` is about the innermost open constituent; `text` is the rule as it was written."""

    inside: Choice
    patterns: tuple[Pattern, ...]
    actions: tuple[Action, ...]
    text: str
    place: Place

    def length(self, pattern: Pattern) -> tuple[int, int]:
        """How long a match is: the tokens that it looks at, then the conditions that it states."""
        tests = [test for test in pattern if test is not None]
        return len(tests), bool(self.inside) + sum(bool(side) for test in tests for side in test)
