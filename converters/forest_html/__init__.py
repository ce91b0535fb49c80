"""Forests on one HTML page: each sentence, its shared forest, and derivation beside derived tree.

The page needs no other file and no network, and can be read without its script.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from markupsafe import Markup

from atoll.destination import Destination
from atoll.drawing.elementary import check_features, display_name
from atoll.drawing.jinja import Templates
from atoll.forest import pictures
from atoll.forest.dependencies import dependency_graph
from atoll.forest.derivation import Derivation
from atoll.forest.excerpts import DRAWN, MAX_DRAWN_STEPS, Excerpt, Excerpts
from atoll.forest.graph import op_table, roots
from atoll.forest.model import Op, Treebank
from atoll.forest.replay import Replay
from atoll.forest.spans import span_text
from atoll.options import Options

_MOST_DRAWN_DERIVS = 120
_MOST_DRAWN_ARCS = 400
_MOST_LISTED_OPS = 2000
# The pictures of all the steps of n trees hold about n² trees; this is for a whole page.
_STEPPING_BUDGET = 6000


class Frame(NamedTuple):
    """A derivation tree beside its derived tree, after one step or at the end."""

    caption: str
    derivation: Markup
    derived: Markup | None = None


@dataclass(slots=True)
class Shown:
    """What the page has of one derivation. One too large to draw has its `text` alone."""

    size: int
    text: str = ""
    whole: Frame | None = None
    features: Markup | None = None
    steps: list[Frame] = field(default_factory=list)
    problems: tuple[str, ...] = ()


class Section(NamedTuple):
    """What the page has of one sentence. `rows` numbers the ops that its table lists."""

    excerpt: Excerpt
    dependencies: Markup | None
    picture: Markup | None
    ops: list[Op]
    rows: dict[str, int]
    roots: set[str]
    derivations: list[Shown]


def write(treebank: Treebank, destination: Destination, options: Options) -> None:
    check_features(options.features)
    templates = Templates("html", __package__, options.templates)
    templates.environment.filters.update(span=span_text, tree=display_name)
    page = _Page(Excerpts(treebank, destination, options, DRAWN), options.features)
    context = {"sections": list(page.sections()), "with_grammar": options.grammar is not None}
    destination.write_text(templates.render("forest.html", **context))


class _Page:
    def __init__(self, excerpts: Excerpts, features: str | None) -> None:
        self._excerpts = excerpts
        self._features = features
        self._budget = _STEPPING_BUDGET

    def sections(self) -> Iterator[Section]:
        for excerpt in self._excerpts:
            forest = excerpt.forest
            table = op_table(forest)
            ops = list(table.values())[:_MOST_LISTED_OPS]
            if len(ops) < len(table):
                message = f"the table is cut to the first {len(ops):,} of {len(table):,} ops"
                self._excerpts.remark("tables cut", excerpt, message)
            picture = None
            if ops and sum(len(op.derivs) for op in table.values()) <= _MOST_DRAWN_DERIVS:
                picture = Markup(pictures.forest_svg(forest, standalone=False))
            rows = {op.id: number for number, op in enumerate(ops, 1)}
            shown = [self._shown(excerpt, derivation) for derivation in excerpt.derivations]
            arcs = self._dependencies(excerpt)
            yield Section(excerpt, arcs, picture, ops, rows, set(roots(forest)), shown)

    def _dependencies(self, excerpt: Excerpt) -> Markup | None:
        if not excerpt.count or len(excerpt.forest.sentence) > _MOST_DRAWN_ARCS:
            return None
        graph = dependency_graph(excerpt.forest)
        if not graph.complete or not 0 < len(graph.arcs) <= _MOST_DRAWN_ARCS:
            return None
        return Markup(pictures.dependencies_svg(graph, standalone=False))

    def _shown(self, excerpt: Excerpt, derivation: Derivation) -> Shown:
        if derivation.size > MAX_DRAWN_STEPS:
            self._excerpts.too_large(excerpt, derivation)
            return Shown(derivation.size, str(derivation))
        picture = _derivation(derivation)
        shown = Shown(derivation.size, whole=Frame("", picture))
        replay = self._excerpts.replay(excerpt, derivation)
        if isinstance(replay, Replay):
            self._add_derived(shown, picture, replay)
        elif replay is not None:
            shown.problems = (f"No derived tree: {replay.message}",)
        return shown

    def _add_derived(self, shown: Shown, picture: Markup, replay: Replay) -> None:
        derivation, tree, mode = replay.derivation, replay.tree(), self._features or "none"
        derived = Markup(pictures.derived_svg(tree, mode, standalone=False))
        shown.whole = Frame("", picture, derived)
        shown.problems = tuple(f"Features clash: {clash}" for clash in tree.clashes)
        if self._features is None and any(node.top or node.bot for node in tree.root.walk()):
            shown.features = Markup(pictures.derived_svg(tree, "inline", standalone=False))
        if len(replay) ** 2 <= self._budget:
            self._budget -= len(replay) ** 2
            shown.steps = [
                Frame(
                    replay.describe(step.number),
                    _derivation(derivation.after(step.number)),
                    Markup(pictures.derived_svg(replay.after(step.number), mode, standalone=False)),
                )
                for step in replay.steps
            ]


def _derivation(derivation: Derivation) -> Markup:
    return Markup(pictures.derivation_svg(derivation, standalone=False))
