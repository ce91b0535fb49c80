"""Chunking a whole file, in memory that does not grow with it."""

from collections import deque
from typing import TextIO

from atoll.chunking import output
from atoll.chunking.automaton import Automaton
from atoll.chunking.corpus import Corpus
from atoll.chunking.scoring import Score
from atoll.destination import Destination
from atoll.errors import AtollError, did_you_mean
from atoll.source import Location

_EXTENSIONS = {".xml": "xml", ".conll": "conll", ".iob": "conll"}


def chunk_file(
    automaton: Automaton,
    corpus: Corpus,
    dest: Location | None,
    format: str | None = None,
    trace: TextIO | None = None,
) -> Score:
    """Write the chunked corpus to `dest`, if there is one, and score it if it keeps its gold."""
    score = Score()

    def chunked() -> output.Chunked:
        for tokens, steps in automaton.run(corpus):
            if trace is not None:
                trace.write(output.trace(tokens, steps))
            if (gold := corpus.gold) is not None:
                score.add((gold.popleft(), step.iob) for step in steps)
            yield tokens, steps

    if dest is None:
        deque(chunked(), maxlen=0)
        return score
    with Destination(dest) as destination:
        format = format or _EXTENSIONS.get(destination.suffix, "markup")
        if format not in output.WRITERS:
            hint = did_you_mean(format, output.WRITERS) or f"; use {', '.join(output.WRITERS)}"
            raise AtollError(f"chunks cannot be written as '{format}'{hint}")
        with destination.open() as file:
            file.writelines(output.WRITERS[format](chunked()))
    return score
