"""What actions do to the stack of open constituents. Only its top closes, so output is nested."""

from collections.abc import Iterable
from typing import NamedTuple

from atoll.chunking.model import Action
from atoll.limits import MAX_DEPTH


class Bracket(NamedTuple):
    opens: bool
    label: str

    def __str__(self) -> str:
        return f"<{self.label}>" if self.opens else f"</{self.label}>"


class Frame(NamedTuple):
    """An open constituent, and the bracket until which its closing is delayed."""

    label: str
    until: Bracket | None = None


class Stack:
    """One step's work on a stack. `kept` counts the frames that stayed open all through it."""

    def __init__(self, frames: Iterable[Frame]) -> None:
        self.frames = list(frames)
        self.kept = len(self.frames)
        self.brackets: list[Bracket] = []

    def apply(self, action: Action) -> None:
        name, labels = action
        if name == "open":
            self.open(labels[0])
        elif name == "close" and not labels:
            if self.frames and self.frames[-1].until is None:
                self.close_from(len(self.frames) - 1)
        elif labels and (depth := self.innermost(labels[0])) is not None:
            if name == "close":
                self.close_from(depth)
            else:
                self.frames[depth] = Frame(labels[0], Bracket(name == "closeWhenOpen", labels[1]))

    def innermost(self, label: str) -> int | None:
        depths = reversed(range(len(self.frames)))
        return next((depth for depth in depths if self.frames[depth].label == label), None)

    def waiting(self, bracket: Bracket) -> list[int]:
        """The depths of the frames that close at a bracket."""
        return [depth for depth, frame in enumerate(self.frames) if frame.until == bracket]

    def open(self, label: str) -> None:
        bracket = Bracket(True, label)
        self.close_from(min([*self.waiting(bracket), MAX_DEPTH - 1]))
        self.frames.append(Frame(label))
        self.brackets.append(bracket)

    def close_from(self, depth: int) -> None:
        """Close the frame at a depth, all inside it, and all that were waiting for those."""
        while len(self.frames) > depth:
            bracket = Bracket(False, self.frames.pop().label)
            self.brackets.append(bracket)
            depth = min([depth, *self.waiting(bracket)])
        self.kept = min(self.kept, len(self.frames))
