"""Filling the viewer's templates, which may include and import those of the HTML manual."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from contextvars import ContextVar
from functools import cache
from importlib.resources import files

import jinja2
from markupsafe import Markup
from starlette.requests import Request
from starlette.responses import HTMLResponse

from atoll.drawing.elementary import display_name
from atoll.drawing.jinja import Templates
from atoll.drawing.layout import layout
from atoll.drawing.model import Vertex
from atoll.drawing.svg import MARGIN, to_svg
from atoll.forest.counting import count_text
from atoll.manual.contents import spread
from atoll.manual.filters import FILTERS
from atoll.server.answers import PARSER_SUMMARIES, without_directories
from atoll.server.service import Service
from atoll.server.shelf import Edition
from atoll.server.viewer.links import Links
from atoll.server.viewer.scene import tree_label

ASSETS = ("tree.css", "atoll.css", "manual.css", "viewer.css", "tree.js", "viewer.js")

_SITE: ContextVar[Links] = ContextVar("site")


class _CurrentSite:
    """The manual's macros find `site` among the globals, and here it differs by request."""

    def __getattr__(self, name: str) -> object:
        return getattr(_SITE.get(), name)


def _scaled(root: Vertex, title: str, full: float = 0) -> Markup:
    """A picture that the style sheet scales as it would one of the width `full`."""
    picture = layout(root)
    own = picture.width + 2 * MARGIN
    sizes = f"--own: {own:.0f}; --full: {max(own, full + 2 * MARGIN):.0f}"
    svg = to_svg(picture, title, standalone=False)
    return Markup(f'<div class="scaled" style="{sizes}">{svg}</div>')


def _sentence_case(text: str) -> str:
    return text[:1].upper() + text[1:] + ("" if text.endswith(("?", ".")) else ".")


def _coded(text: str) -> Markup:
    """The `code` of a description in Markdown."""
    return Markup(re.sub("`([^`]*)`", r"<code>\1</code>", str(Markup.escape(text))))


def _sampled(things: Sequence[object], count: int) -> list[object]:
    """The first and the last, which are usually the showpieces, and others from all over."""
    return [*things[:1], *spread(things[1:-1], count - 2), *things[1:][-1:]]


@cache
def _templates() -> Templates:
    templates = Templates("html", "atoll.converters.html")
    environment = templates.environment
    assert environment.loader
    own = jinja2.PrefixLoader({"viewer": jinja2.PackageLoader("atoll.server")})
    environment.loader = jinja2.ChoiceLoader([own, environment.loader])
    environment.filters.update(FILTERS)
    environment.filters.update(
        scaled=_scaled,
        sentence_case=_sentence_case,
        tree_name=display_name,
        tree_label=tree_label,
        derivations=count_text,
        coded=_coded,
        sampled=_sampled,
    )
    environment.globals.update(
        site=_CurrentSite(), parser_summaries=PARSER_SUMMARIES, assets=ASSETS
    )
    return templates


@cache
def asset(name: str) -> str:
    own = files("atoll.server") / "static" / name
    return own.read_text("utf-8") if own.is_file() else _templates().asset(name)


def render(
    service: Service, edition: Edition, template: str, every: str = "", /, **context: object
) -> HTMLResponse:
    error = service.shelf[edition.name].error
    shared = {
        "edition": edition,
        "manual": edition.manual,
        "grammars": [served.origin.name for served in service.shelf],
        "limits": service.limits,
        "broken": error and without_directories(error),
        "excerpt": error and error.context(),
    }
    token = _SITE.set(Links(edition, every))
    try:
        return HTMLResponse(_templates().render(f"viewer/{template}.html", **shared, **context))
    finally:
        _SITE.reset(token)


def problem(
    request: Request, message: str, status: int, headers: Mapping[str, str]
) -> HTMLResponse:
    """The page for a request that is refused. What was typed stays in the form."""
    service: Service = request.app.state.service
    editions = {served.origin.name: served.edition for served in service.shelf}
    edition = editions.get(request.path_params.get("grammar", "")) or next(iter(editions.values()))
    typed = request.query_params
    page = render(service, edition, "problem", message=message, typed=typed)
    return HTMLResponse(page.body, status, headers)
