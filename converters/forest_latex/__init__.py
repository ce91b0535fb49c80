"""Forests as a LaTeX document or a PDF: the table of ops, and derivation beside derived tree."""

from __future__ import annotations

from typing import NamedTuple

from markupsafe import Markup

from atoll.destination import Destination
from atoll.drawing.elementary import check_features, display_name
from atoll.drawing.engine import typeset
from atoll.drawing.jinja import Templates
from atoll.drawing.layout import layout, shelve
from atoll.drawing.tex import NATURAL_SCALE, TEXT_WIDTH, to_tex
from atoll.forest.derivation import Derivation
from atoll.forest.excerpts import DRAWN, MAX_DRAWN_STEPS, Excerpt, Excerpts
from atoll.forest.model import Op, Treebank
from atoll.forest.pictures import derivation_vertex, derived_figure
from atoll.forest.replay import Replay
from atoll.forest.spans import span_text
from atoll.options import Options

_MOST_LISTED_DERIVS = 300
# Two trees stand side by side as long as they need not shrink by more than a fifth.
_PAIR_WIDTH = TEXT_WIDTH / NATURAL_SCALE / 0.8
_PAIR_GAP = 36


class Shown(NamedTuple):
    """What the document has of one derivation; one too large to draw has no picture."""

    size: int
    picture: Markup | None = None
    problems: tuple[str, ...] = ()


class Section(NamedTuple):
    excerpt: Excerpt
    ops: list[Op]
    derivations: list[Shown]


def write(treebank: Treebank, destination: Destination, options: Options) -> None:
    destination.write_text(_document(treebank, destination, options))


def write_pdf(treebank: Treebank, destination: Destination, options: Options) -> None:
    typeset(_document(treebank, destination, options), destination)


def _document(treebank: Treebank, destination: Destination, options: Options) -> str:
    check_features(options.features)
    templates = Templates("latex", __package__, options.templates)
    templates.environment.filters.update(span=span_text, tree=display_name)
    excerpts = Excerpts(treebank, destination, options, DRAWN)
    sections = [
        Section(
            excerpt,
            _listed_ops(excerpts, excerpt),
            [_shown(excerpts, excerpt, d, options.features or "none") for d in excerpt.derivations],
        )
        for excerpt in excerpts
    ]
    return templates.render("forest.tex", sections=sections)


def _listed_ops(excerpts: Excerpts, excerpt: Excerpt) -> list[Op]:
    ops = excerpt.forest.ops
    if sum(len(op.derivs) for op in ops) <= _MOST_LISTED_DERIVS:
        return ops
    message = f"the forest of {len(ops):,} ops is too large for a table, and is left out"
    excerpts.remark("tables left out", excerpt, message)
    return []


def _shown(excerpts: Excerpts, excerpt: Excerpt, derivation: Derivation, features: str) -> Shown:
    if derivation.size > MAX_DRAWN_STEPS:
        excerpts.too_large(excerpt, derivation)
        return Shown(derivation.size)
    pictures = [layout(derivation_vertex(derivation))]
    problems: tuple[str, ...] = ()
    replay = excerpts.replay(excerpt, derivation)
    if isinstance(replay, Replay):
        tree = replay.tree()
        pictures.append(derived_figure(tree, features).picture())
        problems = tuple(f"Features clash: {clash}" for clash in tree.clashes)
    elif replay is not None:
        problems = (f"No derived tree: {replay.message}",)
    pair = shelve([pictures], _PAIR_WIDTH, _PAIR_GAP)
    return Shown(derivation.size, Markup(to_tex(pair)), problems)
