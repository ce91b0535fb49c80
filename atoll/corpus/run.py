"""Parsing a corpus: here, in worker processes or on a cluster, with the outcomes in order."""

from __future__ import annotations

import hashlib
import sys
from collections.abc import Callable, Generator, Iterator, Sequence
from contextlib import closing
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING, Any

from atoll.corpus.job import Job, Line, Outcome, in_worker
from atoll.corpus.journal import Journal
from atoll.errors import AtollError, Place
from atoll.source import Location

if TYPE_CHECKING:
    from atoll.corpus.stores import Store
    from atoll.parsing import Parser

Outcomes = Generator[Outcome, None, None]
Tell = Callable[[str], None]


def parse_corpus(
    parser: Parser,
    lines: Sequence[Line | str],
    *,
    tagged: bool = False,
    jobs: int = 1,
    timeout: float | None = None,
    scheduler: str | None = None,
    forests: bool = False,
    output: Location | None = None,
    format: str | None = None,
    restart: bool = False,
    progress: bool = False,
    tell: Tell = lambda message: None,
    **options: Any,
) -> Iterator[Outcome]:
    """The outcome of each sentence, in order. No sentence can end the run.

    `output` is complete once the last outcome has been taken; `format` and `options` are those
    of `atoll.dump`. A run to the same output that was cut short is resumed unless `restart` is
    set. `tell` is given what the user should know besides.
    """
    numbered = [Line(n, x) if isinstance(x, str) else x for n, x in enumerate(lines, 1)]
    timed = parser if timeout is None else parser.using(timeout=timeout)
    job = Job(timed, tagged, forests or output is not None, timeout)
    parse = partial(_outcomes, job, jobs, scheduler)
    if output is None:
        outcomes = parse(numbered)
    else:
        from atoll.corpus.stores import open_store

        store = open_store(output, format, options, resumable=len(numbered) > 1)
        key = _key(job, numbered) if store.workspace else ""
        outcomes = _stored(parse, numbered, store, key, restart, tell)
    with closing(outcomes):
        yield from _with_progress(outcomes, len(numbered)) if progress else outcomes


def _outcomes(job: Job, jobs: int, scheduler: str | None, lines: list[Line]) -> Outcomes:
    if not lines:
        return
    if scheduler is not None:
        from atoll.corpus.cluster import on_cluster

        yield from on_cluster(job, lines, scheduler)
    elif jobs == 1 and job.timeout is None:
        yield from map(job, lines)
    else:
        from atoll.corpus.pool import Pool, spread

        pool = Pool(job, min(jobs, len(lines)))
        yield from spread(pool, partial(in_worker, pool, job.timeout), lines)


def _key(job: Job, lines: list[Line]) -> str:
    """The sentences are left out, so that a bad one can be mended before the run is resumed."""
    names = sorted({Line(0, "", line.file).name for line in lines})
    return hashlib.sha256(repr((job.parser.fingerprint, job.tagged, names)).encode()).hexdigest()


def _stored(
    parse: Callable[[list[Line]], Outcomes],
    lines: list[Line],
    store: Store,
    key: str,
    restart: bool,
    tell: Tell,
) -> Outcomes:
    try:
        journal, done = _open_journal(store, lines, key, restart)
        if done:
            tell(f"resuming: {len(done):,} of {len(lines):,} sentences were done before")
        missing = 0
        with closing(parse([line for line in lines if line not in done])) as fresh:
            for line in lines:
                outcome = done.get(line) or next(fresh)
                if outcome.forest is not None:
                    # The journal first: a forest that it does not know would be stored twice.
                    if journal is not None:
                        journal.add(outcome)
                    store.add(line, outcome.forest)
                missing += outcome.status in ("timeout", "failed")
                yield outcome
        for message in store.finish(lines):
            tell(message)
        if missing:
            tell(f"sentences with no answer, and so no forest in the output: {missing:,}")
        store.clear()
    except OSError as error:
        place = Place(str(error.filename or store.workspace))
        raise AtollError(f"cannot write this: {error.strerror}", place) from None


def _open_journal(
    store: Store, lines: list[Line], key: str, restart: bool
) -> tuple[Journal | None, dict[Line, Outcome]]:
    """The journal of a run, and the outcomes that an earlier one left safe."""
    if store.workspace is None:
        return None, {}
    journal = Journal(store.workspace / "journal.jsonl", key)
    earlier = None if restart else journal.read()
    if earlier is None:
        mark = store.begin()
        store.clear()
        store.workspace.mkdir(parents=True)
        journal.begin(mark)
        return journal, {}
    mark, outcomes = earlier
    safe = store.recover(mark, [line for line in lines if line[:2] in outcomes])
    return journal, {line: replace(outcomes[line[:2]], line=line) for line in safe}


def _with_progress(outcomes: Iterator[Outcome], total: int) -> Iterator[Outcome]:
    from rich.console import Console
    from rich.progress import MofNCompleteColumn, Progress

    with Progress(
        *Progress.get_default_columns(),
        MofNCompleteColumn(),
        console=Console(stderr=True, soft_wrap=True),
        transient=True,
        # Results on the same terminal must pass above the bar; those in a file must be left alone.
        redirect_stdout=sys.stdout.isatty(),
    ) as bar:
        yield from bar.track(outcomes, total, description="Parsing")
