"""The filters that the LaTeX templates use to set names, comments and figures."""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import lru_cache
from itertools import accumulate
from typing import Any, NamedTuple

from markupsafe import Markup

from atoll.drawing.elementary import PAGE_WIDTH
from atoll.drawing.layout import layout, shelve
from atoll.drawing.metrics import one_line
from atoll.drawing.model import Label, Vertex
from atoll.drawing.picture import Picture
from atoll.drawing.tex import TEXT_HEIGHT, fitting_scale, to_tex
from atoll.drawing.textext import escape
from atoll.features import FS
from atoll.manual.lexicon import Missing, Target
from atoll.manual.trees import Plate, comment_lines

_LONG_WORD = 28
_PIECES = re.compile(r".{4,11}?[-_/.,:]|.{1,12}")
_MAX_BOOKMARK = 80
# In points.
_COMMENT_LINE, _HEADING = 11, 56


class Setting(NamedTuple):
    """A plate's pictures, and how many points must be left on a page for it to start there."""

    tree: Markup
    cards: list[Markup]
    room: int


def setting(plate: Plate) -> Setting:
    figure = plate.figure
    tree = layout(figure.root)
    cards = [_card(card.label, card.notes, card.matrices) for card in figure.cards]
    # The heading stays with the comment, the tree and its matrices, as far as a page holds them.
    parts = (
        len(comment_lines(plate.tree.desc)) * _COMMENT_LINE,
        *map(_height, (tree, shelve([[card for card, _ in cards]], PAGE_WIDTH))),
    )
    room = max((height for height in accumulate(parts) if height <= TEXT_HEIGHT), default=0)
    return Setting(Markup(to_tex(tree)), [tex for _, tex in cards], int(room + _HEADING))


@lru_cache(maxsize=1 << 12)
def _card(
    label: Label, notes: tuple[str, ...], matrices: tuple[tuple[str, FS], ...]
) -> tuple[Picture, Markup]:
    """The listed matrices of a node. Most come again in many trees."""
    drawn = layout(Vertex(label, notes=notes, matrices=matrices))
    return drawn, Markup(to_tex(drawn))


def _height(drawn: Picture) -> float:
    return drawn.height * fitting_scale(drawn)


def picture(root: Vertex) -> Markup:
    return Markup(to_tex(layout(root)))


@lru_cache(maxsize=1 << 14)
def breakable(text: str) -> Markup:
    """A line of text in which long names may break, so that none runs off the page."""
    words = [
        escape(word)
        if len(word) <= _LONG_WORD
        else "\\allowbreak\n".join(escape(piece) for piece in _PIECES.findall(word))
        for word in one_line(text).split(" ")
        if word
    ]
    # TeX reads no line longer than its buffer.
    return Markup(("\n" if len(text) > 500 else " ").join(words))


def prose(text: str) -> Markup:
    """A comment with its lines and their indents kept: they hold examples and tables."""
    return Markup(
        "\n".join(
            rf"\atollline{{{len(line) - len(line.lstrip())}}}{{{breakable(line)}}}"
            if line
            else r"\smallskip"
            for line in comment_lines(text)
        )
    )


def short(text: str, most: int = 45) -> str:
    """Text cut to fit a running head."""
    return text if len(text) <= most else text[: most - 1] + "…"


def pdf_string(text: str) -> Markup:
    """Text for bookmarks and the document's properties, where TeX's own escapes do not hold."""
    chars = short(one_line(text), _MAX_BOOKMARK)
    return Markup(re.sub(r"[^A-Za-z0-9 ]", lambda c: rf'\unichar{{"{ord(c[0]):04X}}}', chars))


def heading(text: str) -> Markup:
    return Markup(rf"\texorpdfstring{{{breakable(text)}}}{{{pdf_string(text)}}}")


def link(target: Target) -> Markup:
    """The name of a family or a tree, as a hyperlink if the manual has it."""
    if isinstance(target, Missing):
        return Markup(rf"\atollmissing{{{breakable(target.title)}}}")
    kind = "tree" if isinstance(target, Plate) else "family"
    return Markup(rf"\hyperref[{kind}:{target.number}]{{{breakable(target.title)}}}")


FILTERS: dict[str, Callable[..., Any]] = {
    each.__name__: each
    for each in (setting, picture, breakable, prose, short, pdf_string, heading, link)
}
