"""`atoll stats`."""

import shutil
import textwrap
from collections.abc import Iterator, Mapping
from typing import Any

from atoll.api import load
from atoll.cli.common import Forests, From, Json, Name, Sources, print_json
from atoll.statistics import stats


def command(
    sources: Sources,
    from_: From = None,
    name: Name = None,
    forests: Forests = False,
    as_json: Json = False,
) -> None:
    """Count what a grammar or a forest holds."""
    figures = stats(load(*sources, format=from_, name=name, forests=forests))
    if as_json:
        print_json(figures)
    else:
        print("\n".join(_lines(figures, min(shutil.get_terminal_size().columns, 100))))


def _shown(value: Any) -> str:
    if isinstance(value, Mapping):
        return ", ".join(f"{key} ({_shown(inner)})" for key, inner in value.items())
    if isinstance(value, list):
        return " ".join(map(_shown, value))
    return f"{value:,}" if isinstance(value, int | float) else str(value)


def _lines(figures: Mapping[str, Any], width: int) -> Iterator[str]:
    """The plain counts in a column, then a section for each table."""
    tables = {key: value for key, value in figures.items() if isinstance(value, Mapping)}
    for key, value in figures.items():
        if key not in tables:
            yield f"{key.replace('_', ' '):<20}{_shown(value):>9}"
    for key, table in tables.items():
        if not table:
            continue
        yield f"\n{key.replace('_', ' ').capitalize()}"
        column = max(map(len, table)) + 2
        if all(isinstance(value, int) for value in table.values()):
            cells = [f"  {name:<{column}}{_shown(value):>5}  " for name, value in table.items()]
            across = max(1, width // max(map(len, cells)))
            yield from (
                "".join(cells[n : n + across]).rstrip() for n in range(0, len(cells), across)
            )
            continue
        for name, value in table.items():
            lead = f"  {name:<{column}}"
            yield from textwrap.TextWrapper(width, lead, " " * len(lead)).wrap(_shown(value) or "–")
