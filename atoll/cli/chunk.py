"""`atoll chunk`."""

import sys
from collections import deque
from typing import Annotated

from typer import Argument, Option

from atoll.chunking.chunker import compile_rules
from atoll.chunking.corpus import Corpus
from atoll.chunking.job import chunk_file
from atoll.cli.common import print_json, tell
from atoll.errors import AtollError
from atoll.source import Source


def command(
    rules: Annotated[str, Argument(metavar="RULES", help="A rule file, or the built-in: english.")],
    file: Annotated[str, Argument(metavar="FILE", help="Tagged text, or -.")] = "-",
    output: Annotated[
        str | None, Option("--output", "-o", metavar="DEST", help="A file to write.")
    ] = None,
    to: Annotated[
        str | None, Option(metavar="FORMAT", help="markup (the default), xml or conll.")
    ] = None,
    from_: Annotated[
        str | None, Option("--from", metavar="FORMAT", help="text, conll or conllu.")
    ] = None,
    upos: Annotated[bool, Option("--upos", help="Read CoNLL-U's UPOS, not its XPOS.")] = False,
    score: Annotated[
        bool, Option("--score", help="Print precision, recall and F against column 3.")
    ] = False,
    as_json: Annotated[bool, Option("--json", help="Print the score as JSON.")] = False,
    trace: Annotated[
        bool, Option("--trace", help="Show on standard error which rule fired at each token.")
    ] = False,
) -> None:
    """Shallow-parse word/TAG text, CoNLL-2000 columns or CoNLL-U with boundary rules."""
    if as_json and not score:
        raise AtollError("--json is for the score; add --score, or choose a format with --to")
    if score and to and not output:
        raise AtollError("with --score, standard output has the score; name a file with -o")
    automaton = compile_rules(rules)
    corpus = Corpus(Source(file), from_, upos, deque() if score else None)
    dest = output or (None if score else "-")
    scored = chunk_file(automaton, corpus, dest, to, sys.stderr if trace else None)
    tell(automaton.ties.values())
    if corpus.untagged:
        tell([f"words with no /TAG: {corpus.untagged:,}; tag the text, or give --from"], file)
    if score and as_json:
        print_json(scored.figures())
    elif score:
        print(scored)
