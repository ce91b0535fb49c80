"""Which grammars a command line means, what each is called, and its example sentences."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from atoll.api import load
from atoll.corpus.suite import read_suite
from atoll.errors import AtollError
from atoll.formats import reader_for
from atoll.grammar import Grammar
from atoll.resources import sample
from atoll.source import Source
from atoll.text import nfc

_NAMED = re.compile(r"(\w[\w.-]*)=(.+)", re.DOTALL)
_SAMPLES = (
    ("french.xml",),
    ("english",),
    ("verb-second/german.mg", "verb-second/german.lex", "verb-second/german.mph"),
    ("verb-second/yiddish.mg", "verb-second/yiddish.lex", "verb-second/yiddish.mph"),
    ("anbncndn.xml",),
)


@dataclass(frozen=True, slots=True)
class Example:
    sentence: str
    grammatical: bool


@dataclass(frozen=True, slots=True)
class Origin:
    """Where one served grammar is read from. `stored` is its name in a database."""

    name: str
    sources: tuple[Source, ...]
    format: str | None = None
    stored: str | None = None
    mapping: str | None = None
    """How its trees make hypertags, if not by the built-in mapping that fits best."""

    def reopened(self) -> list[Source]:
        """Sources keep what they have read, which is right only for those that are pipes."""
        return [Source(s.location) if _lasting(s) else s for s in self.sources]

    @property
    def suite(self) -> Path | None:
        """Where the examples would be: `french.txt` for `french.xml` or `french/`."""
        path = self.sources[0].path
        if path is None or path.suffix == ".txt":
            return None
        path = Path(os.path.abspath(path))
        return path.with_suffix(".txt") if path.name else None

    def examples(self) -> list[Example]:
        """A file that merely has the suite's name is no reason not to serve the grammar."""
        try:
            cases = read_suite(self.suite) if self.suite and self.suite.is_file() else []
        except AtollError:
            return []
        return [Example(case.line.text, case.grammatical) for case in cases]


def sample_origins() -> list[Origin]:
    """The built-in grammars, French first."""
    groups = (tuple(Source(sample(name)) for name in names) for names in _SAMPLES)
    return [Origin(_stem(sources[0]), sources) for sources in groups]


def origins(given: Sequence[str], format: str | None, stored: str | None) -> list[Origin]:
    """The grammars of some `-g` options.

    A source with trees is a grammar, and one with none joins the grammar before it, or else the
    first. Sources given as `NAME=SRC` are merged by name. A database brings all its grammars.
    """
    groups: dict[str | int, list[Source]] = {}
    early: list[Source] = []
    last = early
    for number, argument in enumerate(given):
        named = None if os.path.exists(argument) else _NAMED.fullmatch(argument)
        source = Source(named[2] if named else argument)
        if named or len(given) == 1 or _has_trees(source, format):
            last = groups.setdefault(named[1] if named else number, [])
        last.append(source)
    next(iter(groups.values() or [groups.setdefault(0, [])])).extend(early)
    found = []
    for key, sources in groups.items():
        name = key if isinstance(key, str) else ""
        found += _spread(Origin(name, tuple(sources), format, stored))
    return list(_distinct(found))


def _lasting(source: Source) -> bool:
    return source.path is not None and not (source.path.is_fifo() or source.path.is_char_device())


def _has_trees(source: Source, format: str | None) -> bool:
    # These are whole, and too slow to read twice.
    if source.is_dir or reader_for(source, format).name in ("mg", "sql"):
        return True
    document = load(source, format=format)
    return not isinstance(document, Grammar) or bool(document.trees)


def _spread(origin: Origin) -> list[Origin]:
    """An origin with a name; for a database, one for each grammar that is meant."""
    from atoll.formats.recognise import database

    first = origin.sources[0]
    held: list[str] = []
    if len(origin.sources) == 1 and (first.is_url or _lasting(first)) and database(first):
        from atoll.database import Database

        store = Database(first.location)
        chosen = store.address.grammar or origin.stored
        grammars = (row for row in store.contents() if row["kind"] == "grammar")
        held = [chosen] if chosen else [str(row["name"]) for row in grammars]
    if len(held) > 1:
        return [replace(origin, name=_slug(name), stored=name) for name in held]
    return [replace(origin, name=origin.name or (_slug(held[0]) if held else _stem(first)))]


def _stem(source: Source) -> str:
    path = Path(os.path.abspath(source.path)) if source.path else Path()
    return _slug(path.name if source.is_dir else path.stem)


def _slug(name: str) -> str:
    """A name that can be one segment of a URL."""
    return re.sub(r"[^\w.-]+", "-", nfc(name)).strip(".-") or "grammar"


def _distinct(found: list[Origin]) -> Iterator[Origin]:
    taken: set[str] = set()
    for origin in found:
        names = (origin.name, *(f"{origin.name}-{n}" for n in range(2, len(found) + 2)))
        name = next(name for name in names if name not in taken)
        taken.add(name)
        yield replace(origin, name=name)
