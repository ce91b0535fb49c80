"""The work on one sentence of a corpus, wherever it is done, and what comes of it."""

from __future__ import annotations

import os
from dataclasses import dataclass, field
from time import perf_counter
from typing import TYPE_CHECKING, Literal, NamedTuple

from atoll.errors import AtollError
from atoll.forest.counting import count_json
from atoll.forest.model import Forest
from atoll.parsing.deadline import ParseTimeout, out_of_time
from atoll.source import Location, Source
from atoll.text import nfc

if TYPE_CHECKING:
    from atoll.corpus.pool import Pool
    from atoll.parsing import Parser

Status = Literal["parsed", "rejected", "timeout", "failed"]

_DAMAGED = "\N{REPLACEMENT CHARACTER}"
_GRACE_SECONDS = 2.0
"""A parser stops itself at the time limit. Its process is killed only if it is this much late."""


class Line(NamedTuple):
    """A sentence, with its line in the file that it comes from."""

    number: int
    text: str
    file: str = ""

    @property
    def name(self) -> str:
        """What its forest is called."""
        return f"{os.path.basename(self.file)}:{self.number}" if self.file else str(self.number)


def read_corpus(location: Location) -> list[Line]:
    """The sentences of a file, one a line. Blank lines and those that start with `#` are none."""
    source = Source(location)
    lines = [Line(n, text.strip(), source.name) for n, text in enumerate(_lines(source), 1)]
    sentences = [line for line in lines if line.text and not line.text.startswith("#")]
    if not sentences:
        raise source.error("there is no sentence in this file; write one a line", 1)
    return sentences


def _lines(source: Source) -> list[str]:
    """A few lines with bytes that are not text spoil only their own sentences."""
    data = source.data
    try:
        return source.text.lines
    except AtollError:
        lines = [line.decode("utf-8-sig", "replace") for line in data.splitlines()]
        lines = [nfc(line.replace("\0", _DAMAGED)) for line in lines]
        if 2 * sum(_DAMAGED in line for line in lines) >= sum(map(bool, lines)):
            raise
        return lines


@dataclass(slots=True)
class Outcome:
    """What came of a sentence. Only `parsed` and `rejected` are verdicts of the grammar.

    `trees` are those that take part in some derivation.
    """

    line: Line
    status: Status
    derivations: int | float = 0
    seconds: float = 0.0
    error: str | None = None
    explanation: dict[str, object] | None = None
    notes: tuple[str, ...] = ()
    trees: tuple[str, ...] = ()
    forest: Forest | None = field(default=None, repr=False)

    @property
    def text(self) -> str:
        return self.line.text

    @property
    def parsed(self) -> bool:
        return self.status == "parsed"

    def as_json(self) -> dict[str, object]:
        """A line of `atoll parse --json`."""
        optional = {"error": self.error, "explanation": self.explanation, "notes": [*self.notes]}
        return {
            "sentence": self.text,
            "derivations": count_json(self.derivations),
            "seconds": round(self.seconds, 4),
            **{key: value for key, value in optional.items() if value},
            "status": self.status,
            "line": self.line.number,
        }


@dataclass(frozen=True, slots=True)
class Job:
    """Parses a line. Whatever goes wrong is in the outcome, so that a run goes on."""

    parser: Parser
    tagged: bool = False
    forests: bool = False
    """Whether outcomes hold their forests."""
    timeout: float | None = None

    def __call__(self, line: Line) -> Outcome:
        start = perf_counter()
        try:
            outcome = self._parse(line)
        except ParseTimeout as error:
            outcome = Outcome(line, "timeout", error=error.message)
        except AtollError as error:
            outcome = Outcome(line, "failed", error=str(error))
        except MemoryError:
            outcome = Outcome(line, "failed", error="out of memory; shorten the sentence")
        except Exception as error:
            outcome = Outcome(
                line, "failed", error=f"a fault in Atoll: {error!r}; please report it"
            )
        outcome.seconds = perf_counter() - start
        return outcome

    def _parse(self, line: Line) -> Outcome:
        result = self.parser.attempt(line.text, tagged=self.tagged)
        forest, why = result.forest, result.explanation
        forest.name = line.name
        count = forest.count() if forest.roots else 0
        return Outcome(
            line,
            "parsed" if count else "rejected",
            count,
            error=None if count else why.message if why else "no parse",
            explanation=why.as_json() if why else None,
            notes=result.notes,
            trees=tuple(sorted({deriv.tree for op in forest.ops for deriv in op.derivs})),
            forest=forest if self.forests else None,
        )


def in_worker(pool: Pool[Line, Outcome], timeout: float | None, line: Line) -> Outcome:
    """The outcome of a line in a pool of jobs, even if its worker hangs or dies."""
    from atoll.corpus.pool import WorkerCrash, WorkerTimeout

    start = perf_counter()
    try:
        return pool.run(line, None if timeout is None else timeout + _GRACE_SECONDS)
    except WorkerTimeout:
        return Outcome(line, "timeout", seconds=perf_counter() - start, error=out_of_time(timeout))
    except WorkerCrash as crash:
        return Outcome(line, "failed", seconds=perf_counter() - start, error=crash.message)
