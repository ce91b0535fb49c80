"""The filters that the LaTeX templates use to set names, comments and figures."""

from __future__ import annotations

import re
from collections.abc import Callable
from functools import lru_cache
from typing import Any, NamedTuple

from markupsafe import Markup

from atoll.drawing.layout import layout
from atoll.drawing.metrics import ems, one_line
from atoll.drawing.model import Vertex
from atoll.drawing.tex import TEXT_HEIGHT, TEXT_WIDTH, fitting_scale, to_tex
from atoll.drawing.textext import escape
from atoll.manual.lexicon import Missing, Target
from atoll.manual.trees import Plate, comment_lines

_LONG_WORD = 28
_PIECES = re.compile(r".{4,11}?[-_/.,:]|.{1,12}")
_MAX_BOOKMARK = 80
# Points: the size and the leading of comments, and the room that a heading takes.
_COMMENT_SIZE, _COMMENT_LEADING, _HEADING = 8.4, 11, 48


class Setting(NamedTuple):
    """How a plate is set. `room` is how many points must be left on the page for it to start there.

    `beside` is the width of the comment if that fits beside the tree, and 0 if not.
    """

    tree: Markup
    cards: list[Markup]
    beside: int
    room: int


def setting(plate: Plate) -> Setting:
    figure = plate.figure
    tree = layout(figure.root)
    scale = fitting_scale(tree)
    lines = comment_lines(plate.tree.desc)
    rest = int(TEXT_WIDTH - tree.width * scale - 30)
    height, comment = tree.height * scale, len(lines) * _COMMENT_LEADING
    beside = bool(lines) and max(map(ems, lines)) * _COMMENT_SIZE <= rest and comment <= 300
    height = max(height, comment) if beside else height
    cards = [layout(card) for card in figure.cards]
    # A tree stays with the first of its matrices, where one page can hold both.
    first = max((card.height * fitting_scale(card) for card in cards[:4]), default=0)
    room = height + (first + 12 if height + first < TEXT_HEIGHT else 0)
    drawn = [Markup(to_tex(card)) for card in cards]
    return Setting(Markup(to_tex(tree)), drawn, rest if beside else 0, int(room + _HEADING))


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
