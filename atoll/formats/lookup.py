"""Choosing a row of the registry: by name if one is given, else by content or by extension."""

from collections.abc import Iterable, Iterator
from functools import cache

from atoll.destination import Destination
from atoll.errors import AtollError, did_you_mean
from atoll.formats.format import Format, Kind
from atoll.formats.table import BUILT_IN
from atoll.source import Source

_KINDS = {"grammar": "a grammar", "forest": "a forest", "rcg": "an RCG"}


def formats() -> Iterator[Format]:
    """The built-in formats, then those that other packages add through `atoll.formats`."""
    yield from BUILT_IN
    yield from _plugins()


@cache
def _plugins() -> list[Format]:
    from importlib.metadata import entry_points

    rows = []
    for entry in entry_points(group="atoll.formats"):
        try:
            row = entry.load()
        except Exception as error:
            raise AtollError(f"the format plug-in '{entry.value}' fails to load: {error}") from None
        if not isinstance(row, Format):
            raise AtollError(f"the format plug-in '{entry.value}' is no atoll.formats.Format")
        rows.append(row)
    return rows


def _names(rows: Iterable[Format]) -> str:
    return ", ".join(sorted({row.name for row in rows}))


def _named(name: str) -> list[Format]:
    rows = [row for row in formats() if row.name == name]
    if not rows:
        hint = did_you_mean(name, [row.name for row in formats()])
        known = f"; the formats are {_names(formats())}"
        raise AtollError(f"there is no format '{name}'{hint or known}")
    return rows


def reader_for(source: Source, name: str | None = None) -> Format:
    """The format to read a source in."""
    if (
        not source.is_url
        and not source.is_dir
        and not source.head.strip()
        and not source.data.strip()
    ):
        raise source.error("the file is empty", 1)
    named = [row for row in _named(name) if row.reader] if name else []
    if name and not named:
        raise source.error(f"the format '{name}' can be written but not read")
    for row in named or formats():
        if row.reader and row.recognise and row.recognise(source):
            return row
    # A damaged file is best refused by its own reader, which knows the line and the cause.
    likely = named or [row for row in formats() if row.reader and source.suffix in row.extensions]
    if likely:
        return next((row for row in likely if row.kind != "forest"), likely[0])
    if source.text.text.lstrip().startswith("<"):
        return _named("xml")[0]
    readable = _names(row for row in formats() if row.reader)
    raise source.error(f"the format is not recognised; name it with --from ({readable})", 1)


def writer_for(destination: Destination, kind: Kind, name: str | None = None) -> Format:
    """The format to write a document of some kind in."""
    able = [row for row in formats() if row.writer and row.kind == kind]
    if name is None and destination.path is None:
        name = "sql" if destination.is_url else "rcg" if kind == "rcg" else "xml"
    if name is None:
        for row in able:
            if destination.suffix in row.extensions:
                return row
        raise destination.error(
            f"the name does not tell which format to write {_KINDS[kind]} in; "
            f"give --to ({_names(able)})"
        )
    for row in _named(name):
        if row in able:
            return row
    raise destination.error(
        f"{_KINDS[kind]} cannot be written as '{name}'; choose from {_names(able)}"
    )
