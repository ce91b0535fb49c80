"""What `atoll show` draws: a tree by its name, or the trees of a word with the word in place."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

from atoll.destination import Destination
from atoll.drawing.elementary import (
    PAGE_WIDTH,
    Figure,
    check_features,
    display_name,
    resolved_figure,
    tree_figure,
)
from atoll.drawing.layout import layout, shelve
from atoll.drawing.metrics import one_line
from atoll.drawing.model import Label, Vertex
from atoll.drawing.snippet import to_forest
from atoll.drawing.svg import to_svg
from atoll.drawing.terminal import to_text
from atoll.errors import AtollError, did_you_mean
from atoll.grammar import Node
from atoll.index import GrammarIndex, Selection, slots
from atoll.resolve import TreeGraph
from atoll.text import nfc

_FORMATS = {"": "text", ".txt": "text", ".svg": "svg", ".tex": "latex"}


class Exhibit(NamedTuple):
    """A figure under a title, with lines that say how a word came to select it."""

    title: str
    notes: tuple[str, ...]
    figure: Figure


def output_format(asked: str | None, destination: Destination) -> str:
    """The format that is asked for, or else the one that the name of the output stands for."""
    if asked is None and destination.suffix not in _FORMATS:
        raise destination.error("a figure is a .txt, .svg or .tex file; rename it or give --to")
    if asked is not None and asked not in _FORMATS.values():
        raise AtollError(f"--to cannot be '{asked}'; give text, svg or latex")
    return asked or _FORMATS[destination.suffix]


def named_tree(index: GrammarIndex, name: str, features: str | None) -> Exhibit:
    """The tree of this name, which may be spelt with α or β."""
    name = nfc(name)
    printed = {display_name(known): tree for known, tree in index.trees.items()}
    tree = index.trees.get(name) or printed.get(name)
    if tree is None:
        raise AtollError(f"the grammar has no tree '{name}'{_tree_hint(index, name)}")
    return Exhibit(display_name(tree.name), (), tree_figure(tree, features, index))


def _tree_hint(index: GrammarIndex, name: str) -> str:
    if (family := index.family(name)) and (members := index.members(family)):
        names = ", ".join(tree.name for tree in members[:8])
        return f"; it is a family, with the trees {names}{', …' if len(members) > 8 else ''}"
    prefixed = [prefix + name for prefix in ("alpha", "beta") if prefix + name in index.trees]
    return f"; did you mean '{prefixed[0]}'?" if prefixed else did_you_mean(name, index.trees)


def word_trees(index: GrammarIndex, form: str, features: str | None) -> tuple[list[Exhibit], int]:
    """The trees that a form anchors, with the features that its entry and its analysis add.

    The second result counts the trees that its entries name but that it cannot anchor, because
    features clash or the words do not fit the anchors.
    """
    check_features(features)
    form = nfc(form)
    if form not in index.analyses:
        raise AtollError(f"the grammar has no word '{form}'{did_you_mean(form, index.analyses)}")
    exhibits: dict[str, Exhibit] = {}
    refused, anchored = set[str](), set[str]()
    for selection in index.selections(form):
        exhibit = _anchored(index, form, selection, features)
        (anchored if exhibit else refused).add(selection.tree.name)
        if exhibit:
            # Entries that differ in nothing that is drawn give one figure.
            exhibits.setdefault(_as_text(exhibit), exhibit)
    return list(exhibits.values()), len(refused - anchored)


def _anchored(
    index: GrammarIndex, form: str, selection: Selection, features: str | None
) -> Exhibit | None:
    ref, lemma, anchor, tree = selection
    placed = slots(tree, lemma.cat, anchor)
    if placed.head is None or not placed.complete:
        return None
    graph = TreeGraph(tree, index)
    if graph.anchor(placed.head, anchor, ref.fs) or _sides_clash(graph, placed.head):
        return None
    words: list[tuple[Node | None, str]] = [(placed.head, form)]
    words += ((node, "/".join(w or "ε" for w in co.words)) for co, node in placed.coanchors)
    below = {graph.position(node): word or "ε" for node, word in words if node is not None}
    figure = resolved_figure(graph.resolved(), features, below)
    family = index.family_of[tree.name].name
    return Exhibit(display_name(tree.name), (f"{ref.name} {ref.cat}, in {family}",), figure)


def _sides_clash(graph: TreeGraph, node: Node) -> bool:
    """Whether top and bottom fail to unify at a node where no adjunction can part them."""
    if node.adjoinable:
        return False
    mark, position = graph.mark(), graph.position(node)
    clash = graph.unifier.unify(graph.top[position], graph.bot[position])
    graph.undo(mark)
    return clash is not None


def render(exhibits: Sequence[Exhibit], format: str) -> str:
    """Figures as `text`, `latex` or one `svg` picture."""
    if format == "svg":
        return _as_svg(exhibits)
    return "\n".join(map(_as_text if format == "text" else _as_latex, exhibits))


def _caption(exhibit: Exhibit) -> str:
    return one_line(": ".join((exhibit.title, *exhibit.notes)))


def _as_text(exhibit: Exhibit) -> str:
    return f"{_caption(exhibit)}\n\n{to_text(exhibit.figure.root, exhibit.figure.cards)}"


def _as_latex(exhibit: Exhibit) -> str:
    snippet = to_forest(exhibit.figure.root, exhibit.figure.cards)
    return f"% {_caption(exhibit)}; needs \\usepackage{{forest}}\n{snippet}"


def _as_svg(exhibits: Sequence[Exhibit]) -> str:
    if len(exhibits) == 1 and not exhibits[0].notes:
        return to_svg(exhibits[0].figure.picture(), exhibits[0].title)
    pictures = []
    for title, notes, figure in exhibits:
        heading = layout(Vertex(Label(title), notes=notes, classes=("heading",)))
        pictures.append(shelve([[heading], [figure.picture()]], PAGE_WIDTH, gap=6))
    titles = ", ".join(dict.fromkeys(exhibit.title for exhibit in exhibits))
    return to_svg(shelve([pictures], 2 * PAGE_WIDTH, gap=44), titles)
