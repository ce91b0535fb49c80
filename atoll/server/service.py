"""What the API and the viewer both ask for: parses, derivations, files. Calls block.

There are two lanes of workers, so that paging through a forest never waits for a hard sentence.
"""

from __future__ import annotations

import hashlib
import tempfile
import threading
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Literal, NamedTuple, TypeVar

from atoll.forest.counting import count_text
from atoll.forest.derivation import Derivation
from atoll.formats import formats
from atoll.server import tasks
from atoll.server.limits import Limits, Refusal
from atoll.server.recent import Recent
from atoll.server.shelf import Edition, Shelf
from atoll.server.tasks import Cut, Parse, Question, Written
from atoll.server.workers import Cargo, Lane
from atoll.text import nfc

T = TypeVar("T")

_WRITERS = 2
_PARSE_BYTES, _DERIVATION_BYTES, _LEAST_UPLOAD_BYTES = 16 << 20, 4 << 20, 64 << 20
_WITH_DERIVED_TREES = ("html", "latex", "pdf", "brackets", "conllu")
_SUFFIXES = {
    ("sql", "grammar"): ".sql",
    ("sql", "forest"): ".sql",
    # These are directories.
    ("html", "grammar"): "",
    ("xmg", "grammar"): "",
    ("xtag", "grammar"): "",
}


class Upload(NamedTuple):
    """The forests of a file that was opened in the viewer."""

    key: str
    name: str
    parses: list[Parse]


def written_formats(kind: Literal["grammar", "forest"]) -> dict[str, str]:
    """The formats that can be asked for, each with the suffix of its files."""
    return {
        row.name: _SUFFIXES.get((row.name, kind), next(iter(row.extensions), ""))
        for row in formats()
        if row.writer and row.kind == kind
    }


class Service:
    """The grammars, the workers and the caches of one server."""

    def __init__(self, shelf: Shelf, limits: Limits) -> None:
        self.shelf = shelf
        self.limits = limits
        self._parsers = Lane(limits.jobs, limits.queue, limits.seconds)
        self._writers = Lane(_WRITERS, limits.queue + limits.jobs, limits.writing_seconds)
        self._parses: Recent[Parse] = Recent(_PARSE_BYTES)
        self._derivations: Recent[Parse] = Recent(_DERIVATION_BYTES)
        self._uploads: Recent[Upload] = Recent(max(_LEAST_UPLOAD_BYTES, 4 * limits.upload_bytes))
        self._stop = threading.Event()

    @property
    def capacity(self) -> int:
        """How many calls may be blocked on workers at once."""
        return self._parsers.capacity + self._writers.capacity

    def start(self) -> None:
        first = next(iter(self.shelf)).edition
        threading.Thread(target=self.shelf.watch, args=(self._stop,), daemon=True).start()
        threading.Thread(target=self._parsers.warm, args=(first.for_parsing,), daemon=True).start()
        threading.Thread(target=self._writers.warm, daemon=True).start()

    def close(self) -> None:
        self._stop.set()
        self._parsers.close()
        self._writers.close()

    def parse(self, edition: Edition, question: Question) -> Parse:
        self.limits.check_sentence(question.sentence)
        if question.parser not in edition.parsers:
            message = f"'{edition.name}' has no parser '{question.parser}'"
            raise Refusal("invalid", f"{message}; choose from {', '.join(edition.parsers)}")
        key = edition.name, edition.revision, question
        if known := self._parses.get(key):
            return known
        with self._parsers.worker() as worker:
            # A class types one sentence at one time: it may have been parsed during the wait.
            if known := self._parses.get(key):
                return known
            task = partial(tasks.parse, question, self.limits.seconds)
            parsed = worker.run(task, edition.for_parsing)
            return self._parses.put(key, parsed, len(parsed.packed))

    def work(self, task: Callable[[], T]) -> T:
        """Do something with forests in a worker."""
        return self._writers.run(task)

    def narrowed(self, parsed: Parse, number: int, drawn: bool = False) -> Parse:
        """The forest of one derivation, counted from 1."""
        if not 1 <= number <= parsed.count:
            message = f"there is no such derivation: the sentence has {count_text(parsed.count)}"
            raise Refusal("not-found", message)
        key = hashlib.sha256(parsed.packed).digest(), number, drawn
        if known := self._derivations.get(key):
            return known
        alone = self.work(partial(tasks.pick, parsed, number, drawn))
        return self._derivations.put(key, alone, len(alone.packed))

    def derivation(self, parsed: Parse, number: int) -> Derivation:
        """A derivation that is small enough to draw."""
        return self.narrowed(parsed, number, drawn=True).forest().derivation()

    def write_forest(self, edition: Edition, parsed: Parse, format: str, stem: str) -> Written:
        cargo = edition.for_writing if format in _WITH_DERIVED_TREES else None
        name = stem + written_formats("forest")[format]
        return self._write(partial(tasks.write_forest, parsed, format), name, cargo)

    def write_fragment(self, edition: Edition, cut: Cut, format: str) -> Written:
        name = edition.name + written_formats("grammar")[format]
        return self._write(partial(tasks.write_fragment, cut, format), name, edition.for_writing)

    def _write(self, task: Callable[..., Written], name: str, cargo: Cargo | None) -> Written:
        with tempfile.TemporaryDirectory(prefix="atoll-", ignore_cleanup_errors=True) as directory:
            return self._writers.run(partial(task, Path(directory, name)), cargo)

    def open(self, name: str, content: bytes) -> Upload:
        """Read and keep a file of forests. Its name is only for messages."""
        name = nfc(name)
        key = hashlib.sha256(content).hexdigest()[:32]
        parses = self.work(partial(tasks.read_forests, name, content))
        size = sum(len(parsed.packed) for parsed in parses)
        return self._uploads.put(key, Upload(key, name, parses), size)

    def opened(self, key: str) -> Upload:
        if (upload := self._uploads.get(key)) is None:
            raise Refusal("not-found", "this file of forests is no longer kept; open it again")
        return upload
