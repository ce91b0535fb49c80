"""`atoll parse`."""

import json as json_text
import sys
from collections.abc import Iterable
from typing import Annotated, Any

from typer import Argument, Exit, Option

from atoll.cli.common import From, Grammars, Jobs, Json, Name, tell
from atoll.cli.sentences import Axiom, Restart, Scheduler, Tagged, Timeout
from atoll.corpus import Job, Line, Outcome, parse_corpus, read_corpus
from atoll.errors import AtollError
from atoll.parsing import Parser
from atoll.parsing.text import describe, summary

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
        Option(metavar="NAME", help="guided (the default), ftag, or rcg, which ignores features."),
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
    if not lines[0].text.strip():
        raise AtollError("the sentence is empty; give some words")
    settings: dict[str, Any] = {"parser": parser} if parser else {}
    settings |= {"axiom": axiom, "strategy": strategy, "filter": not no_filter, "timeout": timeout}
    loaded = Parser.load(*grammar, cache=not no_cache, format=from_, name=name, **settings)
    outcomes: Iterable[Outcome]
    if file is None and output is None:
        outcomes = [Job(loaded, tagged, forests=True)(lines[0])]
    else:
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
        )
    listed = most if most is not None else _SHOWN if file is None else 0
    statuses = []
    for outcome in outcomes:
        if file is None and outcome.status == "failed":
            raise AtollError(outcome.error or "the sentence cannot be parsed")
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
