"""What the manual's templates know as `site`, with the addresses of the viewer."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, NamedTuple

from markupsafe import Markup

from atoll.drawing.elementary import display_name
from atoll.drawing.metrics import one_line
from atoll.errors import Finding
from atoll.manual.contents import spread
from atoll.manual.lexicon import Missing
from atoll.server.lookup import KINDS, Thing
from atoll.server.shelf import Edition
from atoll.server.viewer.view import address, api_address

_MOST_INLINE = 30


class _Place(NamedTuple):
    fragment: str


class Links:
    """Words, lemmas, families and trees have pages; templates and classes are only named."""

    def __init__(self, edition: Edition, every: str = "") -> None:
        """`every` is the page that lists in full what `some` cuts short."""
        self._edition = edition
        self._every = every

    def page(self, page: str = "", /, **query: object) -> str:
        return address(self._edition.name, page, **query)

    def api(self, route: str, /, **query: object) -> str:
        return api_address(self._edition.name, route, **query)

    def address(self, thing: Thing) -> _Place:
        return _Place(KINDS[type(thing)])

    def href(self, thing: Thing) -> str:
        return self.page(KINDS[type(thing)], name=thing.name)

    def link(self, thing: Any) -> Markup:
        title = one_line(getattr(thing, "title", None) or thing.name)
        if isinstance(thing, Missing):
            return Markup('<span class="missing">{} (missing)</span>').format(title)
        if type(thing) not in KINDS:
            return Markup.escape(title)
        return Markup('<a href="{}">{}</a>').format(self.href(thing), title)

    def links(self, things: Sequence[object]) -> Markup:
        return Markup(", ").join(map(self.link, things))

    def some(self, things: Sequence[object], title: str) -> Markup:
        """Links to a few things; or to some of many, and to the list of all."""
        if len(things) <= _MOST_INLINE:
            return self.links(things)
        more = Markup(', … <a class="more" href="{}" title="{}">all {:,}</a>')
        return self.links(spread(things, 12)) + more.format(self._every, title, len(things))

    def template_links(self, names: tuple[str, ...]) -> str:
        return " ".join(names)

    def concerning(self, kind: str, name: str) -> list[Finding]:
        """Findings are for the manual and `atoll check`; looking for them would slow a reload."""
        return []

    def tree(self, name: str) -> Markup:
        """A link to a tree that a forest names, if the grammar has it."""
        plate = self._edition.lookup.trees.get(name)
        return self.link(plate) if plate else Markup.escape(display_name(name))

    def word_href(self, text: str) -> str | None:
        word = self._edition.lookup.word_in_text(text)
        return self.href(word) if word else None
