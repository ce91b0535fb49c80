"""`atoll test`."""

import sys
import textwrap
from typing import Annotated

from typer import Argument, Exit, Option

from atoll.cli.common import From, Grammars, Jobs, Json, Name, print_json
from atoll.cli.sentences import Axiom, Scheduler, Tagged, Timeout
from atoll.corpus import parse_corpus
from atoll.corpus.suite import Change, SuiteRun, Verdict, read_run, read_suite
from atoll.parsing import Parser

_UNUSED_SHOWN = 20


def command(
    suite: Annotated[str, Argument(metavar="SUITE", help="Sentences, one a line.")],
    grammar: Grammars,
    tagged: Tagged = False,
    axiom: Axiom = None,
    parser: Annotated[str | None, Option(metavar="NAME", help="ftag, rcg or guided.")] = None,
    filter: Annotated[bool, Option("--filter/--no-filter", help="Filter trees first.")] = True,
    unused: Annotated[bool, Option("--unused", help="List all the trees never used.")] = False,
    save: Annotated[str | None, Option(metavar="FILE", help="Record this run.")] = None,
    compare: Annotated[
        str | None, Option(metavar="FILE", help="Say what changed since a recorded run.")
    ] = None,
    json: Json = False,
    jobs: Jobs = 1,
    timeout: Timeout = None,
    scheduler: Scheduler = None,
    from_: From = None,
    name: Name = None,
) -> None:
    """Run a grammar's regression suite: * marks a sentence that must not parse, # a comment.

    The exit code is 1 if a sentence fails or, with --compare, if one fails that did not before.
    """
    cases = read_suite(suite)
    earlier = None if compare is None else read_run(compare)
    loaded = Parser.load(*grammar, format=from_, name=name, axiom=axiom, filter=filter)
    outcomes = parse_corpus(
        loaded if parser is None else loaded.using(parser=parser),
        [case.line for case in cases],
        tagged=tagged,
        jobs=jobs,
        timeout=timeout,
        scheduler=scheduler,
        progress=sys.stderr.isatty(),
    )
    run = SuiteRun(list(map(Verdict, cases, list(outcomes))), loaded.tree_names)
    changes = None if earlier is None else run.changes(earlier)
    if json:
        compared = {} if changes is None else {"changes": [c._asdict() for c in changes]}
        print_json(run.as_json() | compared)
    else:
        _print(run, changes, unused)
    if save is not None:
        run.save(save)
    if run.failures if changes is None else any(change.failing for change in changes):
        raise Exit(1)


def _print(run: SuiteRun, changes: list[Change] | None, all_unused: bool) -> None:
    for failure in run.failures:
        print(failure)
    if changes is not None:
        print("\n".join(map(str, changes)) or "nothing changed since the earlier run")
    if unused := run.unused:
        shown = unused if all_unused else unused[:_UNUSED_SHOWN]
        more = f" and {len(unused) - len(shown):,} more (--unused)" * (len(shown) < len(unused))
        text = f"never used: {', '.join(shown)}{more}"
        print(textwrap.fill(text, 100, subsequent_indent="    ", break_on_hyphens=False))
    print("\n".join(run.summary()))
