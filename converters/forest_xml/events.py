"""XML as a stream of events, checked against the elements that a forest may have.

Expat does this where the rest of Atoll uses libxml2, which stops at 256 levels and at line 65,535:
a nested forest takes three levels to an op, and a flat one may have millions of lines.
"""

from abc import ABC, abstractmethod
from typing import NamedTuple, NoReturn
from xml.parsers import expat

from atoll.errors import AtollError, Place, did_you_mean
from atoll.source import Source
from atoll.xmltext import utf8 as utf8

VERSION = 1

Attributes = dict[str, str]


class _Rule(NamedTuple):
    attributes: frozenset[str]
    children: frozenset[str]


_RULES = {
    tag: _Rule(frozenset(attributes.split()), frozenset(children.split()))
    for tag, (attributes, children) in {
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
    }.items()
}
_WITH_TEXT = ("sentence", "w", "val")


class Handler(ABC):
    """Hears of each element of a document that is in its right place."""

    def __init__(self, source: Source) -> None:
        self._source = source
        self._file = source.name
        self._parser = expat.ParserCreate("utf-8")
        self._open = [""]

    @abstractmethod
    def start(self, tag: str, attributes: Attributes) -> None: ...

    @abstractmethod
    def end(self, tag: str) -> None: ...

    @abstractmethod
    def text(self, text: str) -> None: ...

    def run(self) -> None:
        parser = self._parser
        parser.buffer_text = True
        parser.StartElementHandler = self._start
        parser.EndElementHandler = self._end
        parser.CharacterDataHandler = self._text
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
        return Place(self._file, self._parser.CurrentLineNumber)

    def error(self, message: str) -> AtollError:
        return AtollError(message, self.place())

    def _start(self, tag: str, attributes: Attributes) -> None:
        if tag not in _RULES[self._open[-1]].children:
            raise self._misplaced(tag, self._open[-1])
        if "version" in attributes and (version := attributes["version"].strip()) != str(VERSION):
            raise self.error(
                f"this is version {version} of forest XML, and this Atoll reads up to version "
                f"{VERSION}; upgrade Atoll"
            )
        if not _RULES[tag].attributes.issuperset(attributes):
            self._check_attributes(tag, attributes)
        self._open.append(tag)
        self.start(tag, attributes)

    def _end(self, tag: str) -> None:
        self._open.pop()
        self.end(tag)

    def _text(self, text: str) -> None:
        if self._open[-1] in _WITH_TEXT:
            self.text(text)
        elif not text.isspace():
            words = " ".join(text.split())[:40]
            raise self.error(f"<{self._open[-1]}> holds no text, and here has '{words}'")

    def _misplaced(self, tag: str, parent: str) -> AtollError:
        if not parent:
            return self.error(f"the root of a forest is <forest> or <forests>, not <{tag}>")
        allowed = " and ".join(f"<{name}>" for name in sorted(_RULES[parent].children))
        return self.error(f"<{parent}> cannot hold <{tag}>; it holds {allowed or 'no elements'}")

    def _check_attributes(self, tag: str, attributes: Attributes) -> None:
        known = sorted(_RULES[tag].attributes)
        for name in attributes:
            if name not in known and not name.startswith(("xmlns", "xsi:")):
                hint = did_you_mean(name, known) or f"; it has {', '.join(known) or 'none'}"
                raise self.error(f"<{tag}> has no attribute '{name}'{hint}")

    def _outside(self, *_: object) -> NoReturn:
        raise self.error("entities from outside the file are never loaded; write this one out")
