"""What parsing a sentence comes to: a forest and, if that is empty, the reason."""

from __future__ import annotations

from dataclasses import dataclass, fields
from typing import Literal, NamedTuple

from atoll.forest.model import Forest

Kind = Literal[
    "empty", "unknown-word", "no-tree", "clash", "coanchor", "adjunction", "prefix", "pieces"
]


class Piece(NamedTuple):
    """A phrase that was found, from word `start` up to but without word `end`."""

    cat: str
    start: int
    end: int


@dataclass(frozen=True, slots=True)
class Explanation:
    """Why a sentence has no parse. `message` says it all; the rest is for programs.

    `position` counts words from 0, `node` is named as in forests, and `feature` is a path with
    blanks between its names.
    """

    kind: Kind
    message: str
    position: int | None = None
    word: str | None = None
    tree: str | None = None
    node: str | None = None
    feature: str | None = None
    values: tuple[str, ...] = ()
    suggestions: tuple[str, ...] = ()
    pieces: tuple[Piece, ...] = ()

    def as_json(self) -> dict[str, object]:
        """The fields that say something."""
        known = {field.name: getattr(self, field.name) for field in fields(self)}
        known["pieces"] = tuple(piece._asdict() for piece in self.pieces)
        return {
            name: list(value) if isinstance(value, tuple) else value
            for name, value in known.items()
            if value not in (None, ())
        }

    def __str__(self) -> str:
        return self.message


@dataclass(frozen=True, slots=True)
class Result:
    """A sentence's forest, why it has no roots if it has none, and the liberties that were taken.

    `notes` tell of tags that were overruled and of a final stop that was left out.
    """

    forest: Forest
    explanation: Explanation | None = None
    notes: tuple[str, ...] = ()
