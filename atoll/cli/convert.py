"""`atoll convert`."""

import sys
from typing import Annotated

from typer import Option

from atoll.api import dump, load, load_grammar
from atoll.cli.common import (
    Forests,
    From,
    Jobs,
    MaybeGrammars,
    Name,
    Sources,
    To,
    split_commas,
    tell,
)
from atoll.forest.model import Treebank
from atoll.grammar import Grammar
from atoll.source import Source


def command(
    sources: Sources,
    output: Annotated[
        str, Option("--output", "-o", metavar="DEST", help="A file, directory, database URL or -.")
    ] = "-",
    to: To = None,
    from_: From = None,
    strict: Annotated[
        bool, Option("--strict", help="Write nothing if the format would lose something.")
    ] = False,
    strip: Annotated[
        list[str] | None, Option(metavar="WHAT", help="Take out features, coanchors or both.")
    ] = None,
    family: Annotated[
        list[str] | None, Option(metavar="GLOB", help="Keep only these families; repeatable.")
    ] = None,
    words: Annotated[
        str | None, Option(metavar="FILE", help="Keep only what the words in FILE need.")
    ] = None,
    name: Name = None,
    replace: Annotated[
        bool, Option("--replace", help="Overwrite what the database holds under that name.")
    ] = False,
    dialect: Annotated[
        str | None, Option(metavar="NAME", help="SQL scripts: sqlite, postgresql or mysql.")
    ] = None,
    forests: Forests = False,
    features: Annotated[
        str | None, Option(metavar="HOW", help="Features in pictures: none, inline or list.")
    ] = None,
    lexicon: Annotated[
        str | None, Option(metavar="HOW", help="The lexicon in a manual: full or summary.")
    ] = None,
    templates: Annotated[
        str | None, Option(metavar="DIR", help="Templates that override the built-in ones.")
    ] = None,
    mapping: Annotated[
        str | None, Option(metavar="FILE", help="The hypertag mapping of a manual or a database.")
    ] = None,
    grammar: MaybeGrammars = None,
    most: Annotated[
        int | None, Option("--max", min=0, metavar="N", help="List at most N derivations.")
    ] = None,
    nested: Annotated[bool, Option("--nested/--flat", help="The form of forest XML.")] = False,
    prune: Annotated[
        bool, Option("--prune", help="Drop the ops of a forest that no derivation uses.")
    ] = False,
    value: Annotated[
        list[str] | None, Option(metavar="CLASS", help="Compile this metagrammar class as well.")
    ] = None,
    jobs: Jobs = 1,
) -> None:
    """Convert grammars and forests between formats; `atoll formats` lists them.

    The input format is recognised from the content, and the output format from the name of DEST.
    What the output cannot hold is reported.
    """
    document = load(
        *sources,
        format=from_,
        name=name,
        forests=forests,
        families=family or (),
        words=None if words is None else Source(words).text.text.split(),
        values=split_commas(value),
        jobs=jobs,
        progress=sys.stderr.isatty(),
    )
    if isinstance(document, Grammar):
        tell(str(note) for note in document.notes if note.severity != "info")
    elif prune and isinstance(document, Treebank):
        document = Treebank([forest.pruned() for forest in document])
    report = dump(
        document,
        output,
        to,
        strict=strict,
        strip=split_commas(strip),
        name=name,
        replace=replace,
        dialect=dialect,
        features=features,
        lexicon=lexicon,
        templates=templates,
        mapping=mapping,
        grammar=load_grammar(*grammar) if grammar else None,
        max=most,
        nested=nested,
        jobs=jobs,
    )
    tell(report, output)
