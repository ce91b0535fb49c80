"""Feature structures as they are written: immutable values that compare and hash by content.

Sharing is by name. All values with one variable name are one value, within a scope: a whole
tree, a lexical entry, one analysis of a word, or one op. `atoll.unify` gives them their meaning.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass

Path = tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Atom:
    """An atomic value, or a disjunction of several; `var` names it for sharing."""

    values: tuple[str, ...]
    var: str | None = None

    def __str__(self) -> str:
        return _named(self.var, "/".join(self.values))


@dataclass(frozen=True, slots=True)
class Var:
    """A shared value of which nothing more is said here."""

    name: str

    def __str__(self) -> str:
        return f"?{self.name}"


@dataclass(frozen=True, slots=True)
class FS:
    """Features with their values, and named templates that add more. An empty one says nothing."""

    features: tuple[tuple[str, Value], ...] = ()
    templates: tuple[str, ...] = ()
    var: str | None = None

    def __bool__(self) -> bool:
        return bool(self.features or self.templates or self.var is not None)

    def __str__(self) -> str:
        parts = [*self.templates, *(f"{name}={value}" for name, value in self.features)]
        return _named(self.var, f"[{', '.join(parts)}]")

    def get(self, name: str) -> Value | None:
        """The value of a feature, if it is written here."""
        return next((value for key, value in self.features if key == name), None)


Value = Atom | Var | FS

EMPTY = FS()


def _named(var: str | None, text: str) -> str:
    return text if var is None else f"?{var}:{text}"


def variable(value: Value) -> str | None:
    """The name under which a value is shared, if it is."""
    return value.name if isinstance(value, Var) else value.var


def walk(value: Value, path: Path = ()) -> Iterator[tuple[Path, Value]]:
    """A value and all those inside it, each with its path, in the order written."""
    stack = [(path, value)]
    while stack:
        path, value = stack.pop()
        yield path, value
        if isinstance(value, FS):
            stack.extend(((*path, name), inner) for name, inner in reversed(value.features))


def nest(path: Iterable[str], value: Value) -> Value:
    """The smallest structure that has `value` at `path`."""
    for name in reversed(tuple(path)):
        value = FS(((name, value),))
    return value
