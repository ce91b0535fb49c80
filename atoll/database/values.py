"""Feature structures as rows of path, kind, value and variable, in the order written.

| kind | row |
|---|---|
| `atom` | an atomic value, or the first alternative of a disjunction |
| `or` | a further alternative |
| `variable` | a shared value of which nothing more is said |
| `structure` | a nested structure, whose features follow |
| `template` | a template that the structure at this path uses; `value` names it |

The outermost structure has a row of its own only if it has a variable, or nothing else.
"""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import lru_cache

from atoll.features import FS, Atom, Path, Value, Var, variable, walk
from atoll.limits import MAX_DEPTH

FeatureRow = tuple[str, str, str | None, str | None]

MAX_UNFOLDED = 10_000
"""Rows of one structure, past which a shared value is named but no longer repeated."""

_NAME = re.compile(r'"((?:[^"]|"")*)"|([^ ]+)')


@lru_cache(maxsize=4096)
def path_text(path: Path) -> str:
    """`agr num`. A name that is empty or has a blank or a quote is quoted, as in SQL."""
    return " ".join(
        name if name and " " not in name and '"' not in name else _quoted(name) for name in path
    )


def _quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


@lru_cache(maxsize=4096)
def read_path(text: str) -> Path:
    return tuple(plain or quoted.replace('""', '"') for quoted, plain in _NAME.findall(text))


def definitions(values: Iterable[Value]) -> dict[str, Value]:
    """What each variable stands for, in values that say so once."""
    return {
        inner.var: inner
        for value in values
        for _, inner in walk(value)
        if not isinstance(inner, Var) and inner.var is not None
    }


def feature_rows(root: Value, shared: Mapping[str, Value] | None = None) -> list[FeatureRow]:
    """The rows of a value. What `shared` defines is repeated wherever its variable stands."""
    rows: list[FeatureRow] = []
    stack: list[tuple[Path, Value, tuple[str | None, ...]]] = [((), root, ())]
    while stack:
        path, value, above = stack.pop()
        if shared and len(rows) < MAX_UNFOLDED and (name := variable(value)) is not None:
            # A structure that contains itself is not unfolded again.
            endless = name in above or len(path) > MAX_DEPTH
            value = Var(name) if endless else shared.get(name, value)
        rows += _own_rows(path, value)
        if isinstance(value, FS):
            above += (value.var,)
            stack += [((*path, key), inner, above) for key, inner in reversed(value.features)]
    return rows


def _own_rows(path: Path, value: Value) -> Iterator[FeatureRow]:
    text = path_text(path)
    if isinstance(value, Var):
        yield text, "variable", None, value.name
    elif isinstance(value, Atom):
        yield text, "atom", value.values[0] if value.values else None, value.var
        yield from ((text, "or", atom, value.var) for atom in value.values[1:])
    else:
        if path or value.var is not None or not value:
            yield text, "structure", None, value.var
        yield from ((text, "template", name, None) for name in value.templates)


@dataclass(slots=True)
class _Open:
    """A structure whose rows are still being read, and the feature that it is the value of."""

    name: str = ""
    var: str | None = None
    features: list[tuple[str, Value]] = field(default_factory=list)
    templates: list[str] = field(default_factory=list)

    def closed(self) -> FS:
        return FS(tuple(self.features), tuple(self.templates), self.var)


def read_value(rows: Sequence[FeatureRow]) -> Value:
    """The value that `feature_rows` wrote. Rows that make none raise `ValueError`."""
    # The value is read as the one feature of an outer structure, so that the root is no exception.
    stack = [_Open()]
    if not rows or rows[0][0] or rows[0][1] == "template":
        stack.append(_Open())
    for text, kind, atom, var in rows:
        path = ("", *read_path(text))
        depth = len(path) + (kind == "template")
        if not depth <= len(stack) or depth > MAX_DEPTH + 3:
            raise ValueError(f"the feature '{text}' is in no structure, or too deep")
        _close(stack, depth)
        _add(stack, path[-1], kind, atom, var)
    _close(stack, 1)
    return stack[0].features[0][1]


def _close(stack: list[_Open], depth: int) -> None:
    while len(stack) > depth:
        inner = stack.pop()
        stack[-1].features.append((inner.name, inner.closed()))


def _add(stack: list[_Open], name: str, kind: str, atom: str | None, var: str | None) -> None:
    features = stack[-1].features
    if kind == "structure":
        stack.append(_Open(name, var))
    elif kind == "atom":
        features.append((name, Atom(() if atom is None else (atom,), var)))
    elif kind == "variable" and var is not None:
        features.append((name, Var(var)))
    elif kind == "template" and atom is not None:
        stack[-1].templates.append(atom)
    elif kind == "or" and atom is not None and features and isinstance(features[-1][1], Atom):
        features[-1] = (name, Atom((*features[-1][1].values, atom), var))
    else:
        raise ValueError(f"the feature '{name}' has a row of kind '{kind}' that means nothing")
