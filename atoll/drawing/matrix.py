"""Feature structures set as attribute-value matrices, with boxed indices for shared values."""

from __future__ import annotations

from typing import NamedTuple

from atoll.drawing.metrics import ems
from atoll.drawing.picture import SMALL_SIZE, TAG_HEIGHT, TAG_SIZE, Brackets, Shape, Tag, Text
from atoll.features import FS, Atom, Value, variable

_ROW, _BASELINE = 14, 11
_PAD, _COLUMN_GAP, _TAG_GAP, _LEAD = 4, 6, 3, 2
_LONG_VALUE = 24


class Matrix(NamedTuple):
    """A value that has been measured. `rows` holds each feature's name and value."""

    value: Value
    width: float
    height: int
    column: float = 0
    rows: tuple[tuple[str, Matrix], ...] = ()


def bottom_up(value: Value) -> list[Value]:
    """A value and those inside it, the last and innermost first, to be folded on a stack."""
    found, stack = [], [value]
    while stack:
        found.append(value := stack.pop())
        if isinstance(value, FS):
            stack.extend(inner for _, inner in reversed(value.features))
    return found[::-1]


def atom_lines(atom: Atom) -> list[str]:
    """An atom or a disjunction, broken after a slash where it is long."""
    lines = [""]
    for position, alternative in enumerate(atom.values, 1):
        if lines[-1] and len(lines[-1]) + len(alternative) > _LONG_VALUE:
            lines.append("")
        # A hyphen alone is the minus of a binary feature, and is too slight to see.
        lines[-1] += "−" if alternative == "-" else alternative
        lines[-1] += "/" if position < len(atom.values) else ""
    return lines


def measure(value: Value) -> Matrix:
    done: list[Matrix] = []
    for inner in bottom_up(value):
        name = variable(inner)
        tag = 0 if name is None else _tag_width(name) + _TAG_GAP
        if isinstance(inner, Atom):
            lines = atom_lines(inner)
            done.append(Matrix(inner, tag + max(map(ems, lines)) * SMALL_SIZE, _ROW * len(lines)))
        elif isinstance(inner, FS) and inner.features:
            rows = tuple((feature, done.pop()) for feature, _ in inner.features)
            column = max(ems(feature) for feature, _ in rows) * SMALL_SIZE + _COLUMN_GAP
            width = tag + column + max(row.width for _, row in rows) + 2 * _PAD
            height = sum(row.height for _, row in rows) + 2 * _LEAD
            done.append(Matrix(inner, width, height, column, rows))
        else:
            done.append(Matrix(inner, tag - _TAG_GAP if tag else 3 * _PAD, _ROW))
    return done[0]


def draw(matrix: Matrix, x: float, y: float) -> list[Shape]:
    """The shapes of a matrix whose top left corner is at `x, y`."""
    shapes: list[Shape] = []
    pending: list[tuple[str | None, float, Matrix, float, float]] = [(None, x, matrix, x, y)]
    while pending:
        feature, left, matrix, x, y = pending.pop()
        value, right, middle = matrix.value, x + matrix.width, y + (matrix.height - _ROW) / 2
        if feature is not None:
            shapes.append(Text(left, middle + _BASELINE, feature, "feature"))
        if (name := variable(value)) is not None:
            shapes.append(Tag(x, middle + (_ROW - TAG_HEIGHT) / 2, _tag_width(name), name))
            x += _tag_width(name) + _TAG_GAP
        if isinstance(value, Atom):
            for n, line in enumerate(atom_lines(value)):
                shapes.append(Text(x, y + n * _ROW + _BASELINE, line, "value"))
        elif matrix.rows or name is None:
            shapes.append(Brackets(x, y + 1.5, right - x, matrix.height - 3))
            bottom = y + matrix.height - _LEAD
            for inner, row in reversed(matrix.rows):
                bottom -= row.height
                pending.append((inner, x + _PAD, row, x + _PAD + matrix.column, bottom))
    return shapes


def _tag_width(name: str) -> int:
    return round(ems(name) * TAG_SIZE) + 5
