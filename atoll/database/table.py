"""The answer to a query, and its three looks: for people, as CSV and as JSON."""

from __future__ import annotations

import csv
import io
import math
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from rich.cells import cell_len


@dataclass(frozen=True, slots=True)
class Table:
    """Named columns, and rows of values as the driver gave them."""

    columns: tuple[str, ...]
    rows: list[tuple[Any, ...]]

    def text(self, null: str = "NULL") -> str:
        """Aligned columns, numbers to the right, a row a line. Nothing is cut."""
        columns = [
            _aligned(name, [null if row[n] is None else row[n] for row in self.rows])
            for n, name in enumerate(self.columns)
        ]
        return "".join("  ".join(cells).rstrip(" ") + "\n" for cells in zip(*columns, strict=True))

    def csv(self) -> str:
        """CSV with a header. Values are exact, and NULL is an empty field."""
        lines = []
        for row in (self.columns, *self.rows):
            # Only with the default line end does the writer quote both CR and LF.
            csv.writer(line := io.StringIO()).writerow(map(_plain, row))
            lines.append(line.getvalue().removesuffix("\r\n") + "\n")
        return "".join(lines)

    def records(self) -> list[dict[str, object]]:
        """The rows as objects that JSON can hold. A repeated column name gets `_2`, `_3`…"""
        keys: list[str] = []
        for name in self.columns:
            key, n = name, 1
            while key in keys or (n > 1 and key in self.columns):
                n += 1
                key = f"{name}_{n}"
            keys.append(key)
        return [dict(zip(keys, map(_plain, row), strict=True)) for row in self.rows]


def _plain(value: object) -> object:
    if isinstance(value, Decimal):
        value = int(value) if value.is_finite() and value == int(value) else float(value)
    if isinstance(value, float):
        return value if math.isfinite(value) else str(value)
    if isinstance(value, bytes | memoryview):
        return value.hex()
    if isinstance(value, list):
        return [_plain(item) for item in value]
    return value if value is None or isinstance(value, str | int | dict) else str(value)


def _shown(value: object) -> str:
    text = str(_plain(value))
    if text.isprintable():
        return text
    return "".join(c if c.isprintable() else ascii(c)[1:-1] for c in text)


def _aligned(name: str, values: list[object]) -> list[str]:
    cells = [_shown(value) for value in (name, *values)]
    width = max(map(cell_len, cells))
    right = any(isinstance(value, int | float | Decimal) for value in values)
    gaps = [" " * (width - cell_len(cell)) for cell in cells]
    padded = [gap + cell if right else cell + gap for cell, gap in zip(cells, gaps, strict=True)]
    return [padded[0], "─" * width, *padded[1:]]
