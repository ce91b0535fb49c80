"""XML as a stream of events, checked against the elements that a forest may have.

Expat does this where the rest of Atoll uses libxml2, which stops at 256 levels and at line 65,535:
a nested forest takes three levels to an op, and a flat one may have millions of lines.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NoReturn
from xml.parsers import expat

from atoll.errors import AtollError, Place, did_you_mean
from atoll.source import Source
from atoll.xmltext import utf8

VERSION = 1

Attributes = dict[str, str]


_ELEMENTS = {
    "": ("", "forest forests"),
    "forests": ("version", "forest"),
    "forest": ("version parser name roots", "sentence op"),
    "sentence": ("tags", "w"),
    "w": ("", ""),
    "op": ("id cat span type", "fs deriv"),
    "deriv": ("tree anchor positions", "node"),
    "node": ("id node_id", "opref op"),
    "opref": ("ref", ""),
    "fs": ("var templates", "f"),
    "f": ("name var", "val fs"),
    "val": ("xml:space", ""),
}
_WITH_TEXT = ("sentence", "w", "val")
_STRAY = "a character that cannot stand here"
_new_tuple = tuple.__new__


@dataclass(slots=True)
class _Element:
    """All that an event needs to know of a kind of element, so that it takes one look-up."""

    tag: str
    attributes: frozenset[str]
    start: Callable[[Attributes], None]
    end: Callable[[], None] | None
    has_text: bool
    children: dict[str, "_Element"] = field(default_factory=dict)


class Handler(ABC):
    """Hears of each element of a document that is in its place."""

    def __init__(self, source: Source) -> None:
        self._source = source
        self._parser = expat.ParserCreate("utf-8")
        self._open: list[_Element] = []
        self.place = Place(source.name, 0)
        """The line of the element that started last."""
        # The blanks between elements are the same few strings, half of all events.
        self._between = lru_cache(maxsize=256)(self._refuse_text)

    @abstractmethod
    def text(self, text: str) -> None: ...

    def run(
        self,
        starts: Mapping[str, Callable[[Attributes], None]],
        ends: Mapping[str, Callable[[], None]],
    ) -> None:
        """Read the document, calling for each element what is given under its tag."""
        self._open.append(_document(starts, ends))
        parser = self._parser
        parser.buffer_text = True
        parser.StartElementHandler = self._start
        parser.EndElementHandler = self._end
        parser.CharacterDataHandler = self._between
        parser.ExternalEntityRefHandler = parser.SkippedEntityHandler = self._outside
        try:
            parser.Parse(utf8(self._source), True)
        except expat.ExpatError as error:
            raise self._malformed(error) from None
        finally:
            del self._parser

    def error(self, message: str) -> AtollError:
        return AtollError(message, Place(self._source.name, self._parser.CurrentLineNumber))

    def _start(self, tag: str, attributes: Attributes) -> None:
        element = self._open[-1].children.get(tag)
        if element is None:
            raise self._misplaced(tag, self._open[-1])
        if not element.attributes.issuperset(attributes):
            self._check_attributes(element, attributes)
        if (line := self._parser.CurrentLineNumber) != self.place[1]:
            # Twice as fast as calling Place, and this is done for every line.
            self.place = _new_tuple(Place, (self.place[0], line, None))
        self._open.append(element)
        if element.has_text:
            self._parser.CharacterDataHandler = self.text
        element.start(attributes)

    def _end(self, tag: str) -> None:
        element = self._open.pop()
        if element.has_text and not self._open[-1].has_text:
            self._parser.CharacterDataHandler = self._between
        if element.end is not None:
            element.end()

    def _malformed(self, error: expat.ExpatError) -> AtollError:
        cause = expat.ErrorString(error.code).replace("not well-formed (invalid token)", _STRAY)
        if len(self._open) > 1:
            cause += f", inside <{self._open[-1].tag}>"
        elif cause == expat.errors.XML_ERROR_JUNK_AFTER_DOC_ELEMENT:
            cause = "more follows the root element; put several forests inside one <forests>"
        place = Place(self._source.name, error.lineno, error.offset + 1)
        return AtollError(f"this is not well-formed XML: {cause}", place)

    def _refuse_text(self, text: str) -> None:
        if not text.isspace():
            words = " ".join(text.split())[:40]
            raise self.error(f"<{self._open[-1].tag}> holds no text, and here has '{words}'")

    def check_version(self, attributes: Attributes) -> None:
        if (version := attributes.get("version", str(VERSION)).strip()) != str(VERSION):
            raise self.error(
                f"this is version {version} of forest XML, and this Atoll reads up to version "
                f"{VERSION}; upgrade Atoll"
            )

    def _misplaced(self, tag: str, parent: _Element) -> AtollError:
        if not parent.tag:
            return self.error(f"the root of a forest is <forest> or <forests>, not <{tag}>")
        allowed = " and ".join(f"<{name}>" for name in sorted(parent.children))
        held = allowed or "no elements"
        return self.error(f"<{parent.tag}> cannot hold <{tag}>; it holds {held}")

    def _check_attributes(self, element: _Element, attributes: Attributes) -> None:
        self.check_version(attributes)
        known = sorted(element.attributes)
        for name in attributes:
            if name not in known and not name.startswith(("xmlns", "xsi:")):
                hint = did_you_mean(name, known) or f"; it has {', '.join(known) or 'none'}"
                raise self.error(f"<{element.tag}> has no attribute '{name}'{hint}")

    def _outside(self, *_: object) -> NoReturn:
        raise self.error("entities from outside the file are never loaded; write this one out")


def _document(
    starts: Mapping[str, Callable[[Attributes], None]], ends: Mapping[str, Callable[[], None]]
) -> _Element:
    """What stands above the root, linked to all that may stand below it."""
    elements = {
        tag: _Element(
            tag,
            frozenset(names.split()),
            starts.get(tag, _ignore),
            ends.get(tag),
            tag in _WITH_TEXT,
        )
        for tag, (names, _) in _ELEMENTS.items()
    }
    for tag, (_, names) in _ELEMENTS.items():
        elements[tag].children = {name: elements[name] for name in names.split()}
    return elements[""]


def _ignore(attributes: Attributes) -> None:
    pass
