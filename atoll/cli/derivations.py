"""`atoll derivations`."""

from typing import Annotated

from typer import Exit, Option

from atoll.api import dump, load, load_grammar
from atoll.cli.common import From, MaybeGrammars, Name, Sources, To, tell
from atoll.forest.browsing import Choice, as_treebank, report
from atoll.forest.model import Treebank
from atoll.source import Source


def command(
    sources: Sources,
    grammar: MaybeGrammars = None,
    sentence: Annotated[
        int | None, Option(min=1, metavar="N", help="Only this sentence, counted from 1.")
    ] = None,
    most: Annotated[
        int | None, Option("--max", min=0, metavar="N", help="The first N derivations (10).")
    ] = None,
    nth: Annotated[
        int | None, Option(min=1, metavar="N", help="Only this derivation, counted from 1.")
    ] = None,
    sample: Annotated[
        int | None, Option(min=1, metavar="N", help="N derivations drawn uniformly.")
    ] = None,
    seed: Annotated[int, Option(metavar="N", help="Another seed gives another sample.")] = 0,
    steps: Annotated[bool, Option("--steps", help="Show both trees after each step.")] = False,
    features: Annotated[
        str, Option(metavar="HOW", help="Features in derived trees: none, inline or list.")
    ] = "none",
    output: Annotated[
        str | None,
        Option("--output", "-o", metavar="DEST", help="Write each derivation as a forest."),
    ] = None,
    to: To = None,
    from_: From = None,
    name: Name = None,
) -> None:
    """Show or extract derivations of forests: the smallest, the n-th, or a uniform sample.

    With -g each has its derived tree. The exit code is 1 if there is no such derivation.
    """
    treebank = load(*sources, format=from_, name=name, forests=True)
    if not isinstance(treebank, Treebank):
        raise Source(sources[0]).error("this is a grammar; give forests, and the grammar with -g")
    choice = Choice(sentence, most, nth, sample, seed).among(treebank)
    loaded = load_grammar(*grammar) if grammar else None
    if output is None and to is None:
        print("\n\n".join(report(choice, loaded, steps, features)))
    else:
        chosen, output = as_treebank(choice), output or "-"
        tell(dump(chosen, output, to, grammar=loaded, features=features), output)
    if most != 0 and not any(each.derivations for each in choice):
        raise Exit(1)
