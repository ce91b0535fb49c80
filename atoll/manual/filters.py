"""The filters that the HTML templates use to show trees, comments and places."""

from __future__ import annotations

import os
import re
from collections.abc import Callable
from pathlib import PurePath
from typing import Any

from markupsafe import Markup

from atoll.drawing.elementary import resolved_figure
from atoll.drawing.layout import layout
from atoll.drawing.model import Vertex
from atoll.drawing.svg import to_svg
from atoll.errors import Finding, Place
from atoll.manual.trees import Plate, comment_lines


def picture(root: Vertex, title: str = "") -> Markup:
    return Markup(to_svg(layout(root), title, standalone=False))


def scrolling(root: Vertex, title: str) -> Markup:
    """A tree that the style sheet, knowing its width, shrinks only so far before it scrolls."""
    tree = layout(root)
    svg = to_svg(tree, title, standalone=False)
    return Markup(f'<div class="scroll" style="--width: {tree.width:.0f}px">{svg}</div>')


def thumbnail(plate: Plate) -> Markup:
    """A tree's shape alone."""
    return picture(resolved_figure(plate.tree, "none").root)


def prose(text: str) -> str:
    return "\n".join(comment_lines(text))


def where(place: Place) -> str:
    """A place without its directories, which are no business of a published manual."""
    return str(Place(PurePath(place.file).name, place.line))


def message(finding: Finding) -> str:
    """What a finding says, with the other places that it cites also shorn of their directory."""
    directory = os.path.dirname(finding.file or "")
    cited = re.escape(os.path.join(directory, "")) + r"(?=[^\s:]+:\d)"
    return re.sub(cited, "", finding.message) if directory else finding.message


FILTERS: dict[str, Callable[..., Any]] = {
    each.__name__: each for each in (picture, scrolling, thumbnail, prose, where, message)
}
