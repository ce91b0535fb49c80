"""`atoll show`."""

from typing import Annotated

from typer import Exit, Option

from atoll.api import load_grammar
from atoll.cli.common import From, Name, Sources, tell
from atoll.conventions import as_meant
from atoll.destination import Destination
from atoll.drawing.showing import named_tree, output_format, render, word_trees
from atoll.errors import AtollError
from atoll.index import GrammarIndex


def command(
    sources: Sources,
    tree: Annotated[str | None, Option(metavar="NAME", help="Draw this tree.")] = None,
    word: Annotated[
        str | None, Option(metavar="FORM", help="Draw the trees that this word anchors.")
    ] = None,
    to: Annotated[
        str | None, Option(metavar="FORMAT", help="text, svg or latex, if FILE does not tell.")
    ] = None,
    features: Annotated[
        str | None,
        Option(metavar="HOW", help="none, inline or list; by default inline where they fit."),
    ] = None,
    output: Annotated[
        str, Option("--output", "-o", metavar="FILE", help="Write here, not to standard output.")
    ] = "-",
    from_: From = None,
    name: Name = None,
) -> None:
    """Draw a tree, or all the trees that a word anchors.

    Exits with 1 if the word is known but anchors no tree.
    """
    if (tree is None) == (word is None):
        raise AtollError("give either --tree NAME or --word FORM")
    with Destination(output) as destination:
        format = output_format(to, destination)
        grammar = load_grammar(*sources, format=from_, name=name)
        index = GrammarIndex(grammar if word is None else as_meant(grammar))
        if tree is not None:
            exhibits = [named_tree(index, tree, features)]
        else:
            exhibits, refused = word_trees(index, word or "", features)
            if refused:
                tell([f"trees left out, as the word's features or slots do not fit: {refused:,}"])
        if not exhibits:
            tell([f"'{word}' anchors no tree"])
            raise Exit(1)
        destination.write_text(render(exhibits, format))
