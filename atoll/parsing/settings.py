"""The choices that a `Parser` is made with."""

from __future__ import annotations

from dataclasses import dataclass

from atoll.errors import AtollError, did_you_mean

PARSERS = ("ftag", "guided", "rcg")
STRATEGIES = ("bottom-up", "left-to-right")


@dataclass(frozen=True, slots=True, kw_only=True)
class Settings:
    """The keyword arguments of `Parser`."""

    parser: str = "ftag"
    """`ftag` and `guided` check features and give the same forest; `rcg` ignores them."""
    axiom: str | None = None
    """The category of sentences, if not the grammar's own."""
    filter: bool = True
    """Discard, before parsing, anchored trees that can be in no parse."""
    strategy: str = "bottom-up"
    """With `left-to-right`, parsing stops at the first word that no sentence could have there."""
    timeout: float | None = None
    """The seconds that one sentence may take."""

    def __post_init__(self) -> None:
        _choose("parser", self.parser, PARSERS)
        _choose("strategy", self.strategy, STRATEGIES)
        if self.parser == "rcg" and self.strategy != "bottom-up":
            raise AtollError("the rcg parser has no left-to-right strategy; use ftag or guided")
        if self.timeout is not None and not self.timeout > 0:
            raise AtollError(f"the time limit is {self.timeout:g}; give some seconds above 0")


def _choose(what: str, given: str, known: tuple[str, ...]) -> None:
    if given not in known:
        hint = did_you_mean(given, known) or f"; choose from {', '.join(known)}"
        raise AtollError(f"there is no {what} '{given}'{hint}")
