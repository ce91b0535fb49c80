"""XML as a stream of events, checked against the elements that a forest may have.

Expat does this where the rest of Atoll uses libxml2, which stops at 256 levels and at line 65,535:
a nested forest takes three levels to an op, and a flat one may have millions of lines.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import NoReturn
from xml.parsers import expat

from atoll.errors import AtollError, Place, did_you_mean
from atoll.source import Source
from atoll.xmltext import utf8 as utf8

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
_ATTRIBUTES = {tag: frozenset(names.split()) for tag, (names, _) in _ELEMENTS.items()}
_CHILDREN = {tag: frozenset(names.split()) for tag, (_, names) in _ELEMENTS.items()}
_WITH_TEXT = frozenset(("sentence", "w", "val"))


class Handler(ABC):
    """Hears of each element of a document that is in its place, through `starts` and `ends`."""

    starts: Mapping[str, Callable[[Attributes], None]]
    ends: Mapping[str, Callable[[], None]]

    def __init__(self, source: Source) -> None:
        self._source = source
        self._parser = expat.ParserCreate("utf-8")
        self._open = [""]
        self._file = source.name
        # The blanks between elements are the same few strings, half of all events.
        self._between = lru_cache(maxsize=256)(self._refuse_text)

    @abstractmethod
    def text(self, text: str) -> None: ...

    def run(self) -> None:
        parser = self._parser
        parser.buffer_text = True
        parser.StartElementHandler = self._start
        parser.EndElementHandler = self._end
        parser.CharacterDataHandler = self._between
        parser.ExternalEntityRefHandler = parser.SkippedEntityHandler = self._outside
        try:
            parser.Parse(utf8(self._source), True)
        except expat.ExpatError as error:
            cause = expat.ErrorString(error.code)
            if len(self._open) > 1:
                cause += f", inside <{self._open[-1]}>"
            place = Place(self._file, error.lineno, error.offset + 1)
            raise AtollError(f"this is not well-formed XML: {cause}", place) from None
        finally:
            del self._parser

    def place(self) -> Place:
        # Twice as fast as calling Place, and this is done for every element.
        return tuple.__new__(Place, (self._file, self._parser.CurrentLineNumber, None))

    def error(self, message: str) -> AtollError:
        return AtollError(message, self.place())

    def _start(self, tag: str, attributes: Attributes) -> None:
        if tag not in _CHILDREN[self._open[-1]]:
            raise self._misplaced(tag, self._open[-1])
        if not _ATTRIBUTES[tag].issuperset(attributes):
            self._check_attributes(tag, attributes)
        self._open.append(tag)
        if tag in _WITH_TEXT:
            self._parser.CharacterDataHandler = self.text
        self.starts[tag](attributes)

    def _end(self, tag: str) -> None:
        self._open.pop()
        if tag in _WITH_TEXT and self._open[-1] not in _WITH_TEXT:
            self._parser.CharacterDataHandler = self._between
        if tag in self.ends:
            self.ends[tag]()

    def _refuse_text(self, text: str) -> None:
        if not text.isspace():
            words = " ".join(text.split())[:40]
            raise self.error(f"<{self._open[-1]}> holds no text, and here has '{words}'")

    def check_version(self, attributes: Attributes) -> None:
        if (version := attributes.get("version", str(VERSION)).strip()) != str(VERSION):
            raise self.error(
                f"this is version {version} of forest XML, and this Atoll reads up to version "
                f"{VERSION}; upgrade Atoll"
            )

    def _misplaced(self, tag: str, parent: str) -> AtollError:
        if not parent:
            return self.error(f"the root of a forest is <forest> or <forests>, not <{tag}>")
        allowed = " and ".join(f"<{name}>" for name in sorted(_CHILDREN[parent]))
        return self.error(f"<{parent}> cannot hold <{tag}>; it holds {allowed or 'no elements'}")

    def _check_attributes(self, tag: str, attributes: Attributes) -> None:
        self.check_version(attributes)
        known = sorted(_ATTRIBUTES[tag])
        for name in attributes:
            if name not in known and not name.startswith(("xmlns", "xsi:")):
                hint = did_you_mean(name, known) or f"; it has {', '.join(known) or 'none'}"
                raise self.error(f"<{tag}> has no attribute '{name}'{hint}")

    def _outside(self, *_: object) -> NoReturn:
        raise self.error("entities from outside the file are never loaded; write this one out")
