"""The grammars that are served. One that changes on disk is loaded again, as a new edition.

Files are polled, which works on every file system. A request takes the current edition once and
keeps it, so that it never sees parts of two.
"""

from __future__ import annotations

import gc
import logging
import os
import pickle
import threading
from collections.abc import Iterable, Iterator, Sequence
from functools import cached_property
from pathlib import Path

from atoll.api import load
from atoll.errors import AtollError, did_you_mean
from atoll.forest.fit import Shapes
from atoll.forest.model import Treebank
from atoll.grammar import Grammar
from atoll.hypertags import Hypertagger
from atoll.manual import Manual
from atoll.memory import paused_collection
from atoll.options import Options
from atoll.parsing import Parser
from atoll.parsing.settings import PARSERS
from atoll.server.limits import Refusal
from atoll.server.lookup import Lookup
from atoll.server.origins import Origin
from atoll.server.workers import Cargo
from atoll.source import recording

POLL_SECONDS = 0.4

_log = logging.getLogger("atoll.server")


class Edition:
    """A grammar as it was at one time. An RCG is served with no trees and no lexicon."""

    def __init__(self, origin: Origin, revision: int) -> None:
        sources = origin.reopened()
        document = load(*sources, format=origin.format, name=origin.stored)
        if isinstance(document, Treebank):
            raise sources[0].error("this holds forests; serve a grammar, and open them in its page")
        self.name, self.revision = origin.name, revision
        self.document = document
        self.grammar = document if isinstance(document, Grammar) else Grammar(origin.name)
        self.parsers = PARSERS if isinstance(document, Grammar) else ("rcg",)
        self.examples = origin.examples()
        with paused_collection(lasting=True):
            try:
                parser = Parser(document)
            except AtollError as error:
                raise error if error.place else sources[0].error(error.message) from None
            self.manual = Manual(self.grammar, Options())
            self.lookup = Lookup(self.manual)
            self.hypertagger = Hypertagger(self.grammar, origin.mapping)
            # The first look-up builds the tables, and should be nobody's request.
            self.hypertagger.of_word(next(iter(self.manual.index.analyses), ""))
        self.axiom = parser.axiom
        self.shapes = Shapes(self.manual.index)
        packed = pickle.dumps(parser)
        self.for_parsing = Cargo(self.name, revision, lambda: packed)

    @property
    def for_writing(self) -> Cargo:
        return Cargo(self.name, self.revision, lambda: self._packed)

    @cached_property
    def _packed(self) -> bytes:
        """Packed only when a worker first asks, as few requests need the whole grammar."""
        with paused_collection(lasting=True):
            return pickle.dumps(self.document)


Stamps = dict[Path, object]


class Served:
    """One grammar: its last good `edition`, and the `error` if its files are now broken."""

    def __init__(self, origin: Origin) -> None:
        self.origin = origin
        self.error: AtollError | None = None
        self._loaded = self._seen = _stamps(_named_paths(origin))
        self.edition = self._load(1)

    def poll(self) -> None:
        """Reload if the files have changed and then stood still, as an editor saves in parts."""
        before, self._seen = self._seen, _stamps(self._loaded)
        if self._seen == self._loaded or self._seen != before:
            return
        self._loaded = self._seen
        try:
            self.edition, self.error = self._load(self.edition.revision + 1), None
            _log.info("%s: reloaded", self.origin.name)
            # The old edition is full of cycles, and an idle server would keep it for long.
            gc.collect()
        except AtollError as error:
            self.error = error.with_traceback(None)
            _log.warning("%s; the last good version is still served", error)
        except Exception as error:
            self.error = AtollError(f"reloading failed, by a fault of Atoll's: {error!r}")
            _log.exception("%s: reloading failed", self.origin.name)

    def _load(self, revision: int) -> Edition:
        with recording() as read:
            try:
                return Edition(self.origin, revision)
            finally:
                # Older stamps stand, so that a file saved during the load is read once more.
                self._loaded = _stamps(read) | self._loaded


def _named_paths(origin: Origin) -> Iterator[Path]:
    for source in origin.sources:
        path = source.path
        if source.location.startswith("sqlite"):
            from atoll.database.address import Address

            path = Address(source.location).path
        if path is not None:
            yield from (path, Path(f"{path}-wal"))
    if origin.suite:
        yield origin.suite


def _stamps(paths: Iterable[Path]) -> Stamps:
    return {path: _stamp(path) for path in paths}


def _stamp(path: Path) -> object:
    """A directory counts by its names, since editors keep their own files beside a grammar's."""
    try:
        if path.is_dir():
            return sorted(n for n in os.listdir(path) if n[0] not in ".#" and n[-1] != "~")
        found = path.stat()
    except OSError:
        return None
    # Merely reading a SQLite database makes an empty log.
    if not path.is_file() or not found.st_size:
        return None
    return found.st_mtime_ns, found.st_ctime_ns, found.st_size, found.st_ino


class Shelf:
    """All the served grammars, in the order in which they were given."""

    def __init__(self, origins: Sequence[Origin]) -> None:
        self._served = {origin.name: Served(origin) for origin in origins}

    def __iter__(self) -> Iterator[Served]:
        return iter(self._served.values())

    def __getitem__(self, name: str) -> Served:
        if name not in self._served:
            hint = did_you_mean(name, self._served) or f"; choose from {', '.join(self._served)}"
            raise Refusal("not-found", f"there is no grammar '{name}'{hint}")
        return self._served[name]

    def watch(self, stop: threading.Event) -> None:
        """Keep the grammars up to date until `stop` is set."""
        while not stop.wait(POLL_SECONDS):
            for served in self:
                served.poll()
