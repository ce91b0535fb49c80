"""Where the forests of a run go as it proceeds, so that a kill loses next to nothing."""

from __future__ import annotations

import hashlib
import os
import shutil
from pathlib import Path
from time import monotonic
from typing import Any

from atoll.api import dump, load
from atoll.corpus.job import Line
from atoll.destination import Destination
from atoll.forest.model import Forest, Treebank
from atoll.formats import writer_for
from atoll.source import Location

_BATCH_SECONDS = 1.0


class Store:
    """Keeps forests in memory, and writes them at the end. It is for what is not resumed."""

    workspace: Path | None = None
    """The directory that holds what a run needs to be resumed."""

    def __init__(self, output: str, format: str | None, options: dict[str, Any]) -> None:
        self.output, self.format, self.options = output, format, options
        self._forests: dict[str, Forest] = {}

    def begin(self) -> int:
        """Start afresh. The result marks where this run's forests start."""
        return 0

    def recover(self, mark: int, lines: list[Line]) -> set[Line]:
        """Of the lines that an earlier run parsed, those whose forests are safe."""
        return set()

    def add(self, line: Line, forest: Forest) -> None:
        self._forests[line.name] = forest

    def finish(self, lines: list[Line]) -> list[str]:
        """Complete the output, and give what its writer has to report."""
        forests = [self._forests[line.name] for line in lines if line.name in self._forests]
        return dump(Treebank(forests), self.output, self.format, **self.options)

    def clear(self) -> None:
        if self.workspace is not None and self.workspace.is_dir():
            shutil.rmtree(self.workspace)


class FileStore(Store):
    """The output appears whole at the end. Until then each forest is an XML file beside it."""

    workspace: Path

    def __init__(self, output: str, format: str | None, options: dict[str, Any]) -> None:
        super().__init__(output, format, options)
        self.workspace = _beside(output)

    def recover(self, mark: int, lines: list[Line]) -> set[Line]:
        safe = [line for line in lines if self._path(line).is_file()]
        for line in safe:
            treebank = load(self._path(line), format="xml")
            for forest in treebank if isinstance(treebank, Treebank) else ():
                super().add(line, forest)
        return set(safe)

    def add(self, line: Line, forest: Forest) -> None:
        super().add(line, forest)
        dump(forest, self._path(line))

    def _path(self, line: Line) -> Path:
        return self.workspace / f"{line.number}.xml"


class DatabaseStore(Store):
    """Adds forests to a treebank as they come, a transaction a second."""

    def __init__(self, output: str, format: str | None, options: dict[str, Any]) -> None:
        from atoll.database import Database

        super().__init__(output, format, options)
        self._database, self._name = Database(output), options.get("name")
        self._saved = monotonic()
        if Destination(output).is_url:
            digest = hashlib.sha256(f"{output} {self._name}".encode()).hexdigest()
            self.workspace = _beside(f"treebank-{digest[:12]}")
        else:
            self.workspace = _beside(output)

    def begin(self) -> int:
        self._database.add_forests([], self._name, bool(self.options.get("replace")))
        return max((row.number for row in self._database.sentences(self._name)), default=0)

    def recover(self, mark: int, lines: list[Line]) -> set[Line]:
        stored = {row.name for row in self._database.sentences(self._name) if row.number > mark}
        return {line for line in lines if line.name in stored}

    def add(self, line: Line, forest: Forest) -> None:
        super().add(line, forest)
        if monotonic() - self._saved >= _BATCH_SECONDS:
            self._save()

    def finish(self, lines: list[Line]) -> list[str]:
        self._save()
        return []

    def _save(self) -> None:
        self._database.add_forests(list(self._forests.values()), self._name)
        self._forests.clear()
        self._saved = monotonic()


def open_store(
    location: Location, format: str | None, options: dict[str, Any], resumable: bool
) -> Store:
    """The store for an output. One that cannot be written is refused now, not after the run."""
    destination = Destination(location)
    output, path = destination.location, destination.path
    writer = writer_for(destination, "forest", format)
    if not resumable:
        return Store(output, format, options)
    if writer.name == "sql":
        from atoll.database import is_database

        if is_database(output):
            return DatabaseStore(output, format, options)
    if destination.is_url:
        raise destination.error("a URL names a database; name a file for this format")
    if path is not None and path.is_dir():
        raise destination.error("this is a directory, and forests go in one file; name a file")
    if path is None or (path.exists() and not path.is_file()):
        return Store(output, format, options)
    return FileStore(output, format, options)


def _beside(output: str) -> Path:
    return Path(f"{os.path.normpath(output)}.atoll-partial")
