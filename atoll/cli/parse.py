"""`atoll parse`."""

import json as json_text
import sys
from collections.abc import Iterable
from typing import Annotated, Any

from typer import Argument, Exit, Option

from atoll.api import load_grammar
from atoll.cli.common import From, Grammars, Jobs, Json, Name, tell
from atoll.cli.sentences import Axiom, Restart, Scheduler, Tagged, Timeout
from atoll.corpus import Job, Line, Outcome, parse_corpus, read_corpus
from atoll.errors import AtollError
from atoll.formats.table import BUILT_IN
from atoll.parsing import Parser
from atoll.parsing.text import describe, summary
from atoll.source import Source

_SHOWN = 3


def command(
    grammar: Grammars,
    sentence: Annotated[str | None, Argument(metavar="[SENTENCE]")] = None,
    file: Annotated[
        str | None, Option("--file", metavar="FILE", help="Sentences, one a line; - to read them.")
    ] = None,
    tagged: Tagged = False,
    axiom: Axiom = None,
    parser: Annotated[
        str | None,
        Option(metavar="NAME", help="ftag (the default), guided, or rcg, which ignores features."),
    ] = None,
    strategy: Annotated[
        str, Option(metavar="NAME", help="bottom-up, or left-to-right to stop at the wrong word.")
    ] = "bottom-up",
    no_filter: Annotated[bool, Option("--no-filter", help="Skip lexical filtering.")] = False,
    json: Json = False,
    output: Annotated[
        str | None,
        Option("--output", "-o", metavar="DEST", help="Write the forests: a file, a URL or -."),
    ] = None,
    to: Annotated[
        str | None, Option(metavar="FORMAT", help="The forests' format, if DEST does not tell.")
    ] = None,
    most: Annotated[
        int | None, Option("--max", min=0, metavar="N", help="List at most N derivations.")
    ] = None,
    treebank: Annotated[
        str | None, Option(metavar="NAME", help="The treebank, if DEST is a database.")
    ] = None,
    replace: Annotated[
        bool, Option("--replace", help="Overwrite the database's treebank of that name.")
    ] = False,
    timeout: Timeout = None,
    jobs: Jobs = 1,
    scheduler: Scheduler = None,
    restart: Restart = False,
    no_cache: Annotated[bool, Option("--no-cache", help="Compile the grammar anew.")] = False,
    from_: From = None,
    name: Name = None,
) -> None:
    """Parse a sentence, or a file of them, and say why where there is no parse.

    The exit code is 1 if a sentence has no parse.
    """
    if (sentence is None) == (file is None):
        raise AtollError("give either a sentence, in quotes, or --file FILE")
    output = output or (to and "-")
    if json and output == "-":
        raise AtollError("--json and the forests cannot both go to standard output; give -o FILE")
    lines = [Line(1, sentence or "")] if file is None else read_corpus(file)
    settings: dict[str, Any] = {"parser": parser} if parser else {}
    settings |= {"axiom": axiom, "strategy": strategy, "filter": not no_filter, "timeout": timeout}
    sources = [Source(location) for location in grammar]
    loaded = Parser.load(*sources, cache=not no_cache, format=from_, name=name, **settings)
    outcomes: Iterable[Outcome]
    if file is None and output is None:
        outcomes = [Job(loaded, tagged, forests=True)(lines[0])]
    else:
        drawn = output is not None and bool(loaded.tree_names) and _has_derived_trees(output, to)
        outcomes = parse_corpus(
            loaded,
            lines,
            tagged=tagged,
            jobs=jobs,
            timeout=timeout,
            scheduler=scheduler,
            forests=bool(most),
            output=output,
            format=to,
            restart=restart,
            progress=file is not None and sys.stderr.isatty(),
            tell=lambda message: tell([message]),
            max=most,
            name=treebank,
            replace=replace,
            grammar=load_grammar(*sources, format=from_, name=name) if drawn else None,
        )
    listed = most if most is not None else _SHOWN if file is None else 0
    statuses = []
    for outcome in outcomes:
        if file is None and outcome.status == "failed":
            raise AtollError(outcome.error or "the sentence cannot be parsed")
        if not outcome.text.strip() and not outcome.parsed:
            raise AtollError("the sentence is empty; give some words")
        statuses.append(outcome.status)
        if json:
            print(json_text.dumps(outcome.as_json(), ensure_ascii=False), flush=True)
        elif output != "-":
            print(describe(outcome, listed, drawn=file is None), flush=True)
        elif not outcome.parsed:
            tell([describe(outcome)])
    if file is not None and not json:
        tell([summary(statuses)])
    if any(status != "parsed" for status in statuses):
        raise Exit(1)


def _has_derived_trees(output: str, format: str | None) -> bool:
    """Whether the writer needs the whole grammar, which is slower to load than the parser."""
    suffix = Source(output).suffix
    named = {format} if format else {row.name for row in BUILT_IN if suffix in row.extensions}
    return not named.isdisjoint(("brackets", "html", "latex", "pdf"))
