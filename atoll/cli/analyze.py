"""`atoll analyze`."""

from typing import Annotated

from typer import Option

from atoll.analysis import analyze
from atoll.analysis.attachments import attachments
from atoll.analysis.text import describe, describe_tree
from atoll.analysis.trees import tree_facts
from atoll.api import load_grammar
from atoll.cli.common import From, Json, Name, Sources, print_json
from atoll.index import GrammarIndex


def command(
    sources: Sources,
    json: Json = False,
    everything: Annotated[bool, Option("--all", help="Every tree's spine; no list cut.")] = False,
    tree: Annotated[
        str | None, Option(metavar="NAME", help="What can attach in this tree, features and all.")
    ] = None,
    from_: From = None,
    name: Name = None,
) -> None:
    """Work out what a parser compiler needs to know about a grammar.

    That is: spines, what substitutes and adjoins where, nullable categories, left corners, whether
    it is lexicalized or a tree insertion grammar, and a type for each feature.
    """
    grammar = load_grammar(*sources, format=from_, name=name)
    if tree is None:
        analysis = analyze(grammar)
        if json:
            print_json(analysis.as_json())
        else:
            print(describe(analysis, everything))
        return
    index = GrammarIndex(grammar)
    sites = attachments(index, tree)
    facts = tree_facts(index.trees[tree])
    if json:
        print_json(facts.as_json() | {"attachments": [site._asdict() for site in sites]})
    else:
        print(describe_tree(facts, sites))
