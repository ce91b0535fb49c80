"""Places in source files, and the errors and findings that point at them."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, NamedTuple

Severity = Literal["error", "warning", "info"]


class Place(NamedTuple):
    """Where something was read. Lines and columns count from 1."""

    file: str
    line: int | None = None
    column: int | None = None

    def __str__(self) -> str:
        return ":".join(str(part) for part in self if part is not None)


class AtollError(Exception):
    """Input that cannot be used. Prints as `file:line:column: what is wrong; how to mend it`."""

    def __init__(self, message: str, place: Place | None = None, excerpt: str | None = None):
        """`excerpt` is the text of the offending line, to be shown above a caret."""
        super().__init__(message, place, excerpt)
        self.message = message
        self.place = place
        self.excerpt = excerpt
        self.file = place.file if place else None
        self.line = place.line if place else None
        self.column = place.column if place else None

    def __str__(self) -> str:
        return f"{self.place}: {self.message}" if self.place else self.message

    def context(self) -> str:
        """The offending line with a caret under the column, or nothing."""
        if not self.excerpt or self.column is None:
            return ""
        start = max(0, self.column - 60)
        shown = "".join(c if c.isprintable() else " " for c in self.excerpt[start : start + 100])
        return f"    {shown}\n    {' ' * (self.column - 1 - start)}^"


class LossError(AtollError):
    """A strict conversion would have lost something."""


@dataclass(frozen=True, slots=True)
class Finding:
    """One thing that is wrong, or looks wrong, in a grammar or a forest."""

    code: str
    severity: Severity
    message: str
    place: Place | None = None
    tree: str | None = None
    lemma: str | None = None
    morph: str | None = None

    @property
    def file(self) -> str | None:
        return self.place.file if self.place else None

    @property
    def line(self) -> int | None:
        return self.place.line if self.place else None

    def as_json(self) -> dict[str, object]:
        """The finding as `atoll check --json` gives it."""
        concerned = {"tree": self.tree, "lemma": self.lemma, "morph": self.morph}
        return {
            "code": self.code,
            "severity": self.severity,
            "message": self.message,
            "file": self.file,
            "line": self.line,
            **{key: name for key, name in concerned.items() if name is not None},
        }

    def __str__(self) -> str:
        where = f"{self.place}: " if self.place else ""
        return f"{where}{self.severity}: {self.message} [{self.code}]"


def counted(count: int, noun: str, plural: str | None = None) -> str:
    """`1 tree`, `1,226 trees`."""
    return f"{count:,} {noun if count == 1 else plural or noun + 's'}"


def nearest(name: str, known: Iterable[str], count: int = 1) -> list[str]:
    """The known names most like `name`; those that differ only by case come first."""
    import difflib

    near = [other for other in known if other != name and abs(len(other) - len(name)) <= 3]
    recased = sorted(other for other in near if other.casefold() == name.casefold())
    close = difflib.get_close_matches(name, near, count, 0.7)
    # Two swapped letters are most of a short name, so difflib misses them.
    swaps = {name[:n] + name[n + 1] + name[n] + name[n + 2 :] for n in range(len(name) - 1)}
    return list(dict.fromkeys(recased + close + sorted(swaps.intersection(near))))[:count]


def did_you_mean(name: str, known: Iterable[str]) -> str:
    """The end of a message, `; did you mean 'x'?`, or nothing when no name is near."""
    return "".join(f"; did you mean '{other}'?" for other in nearest(name, known))
