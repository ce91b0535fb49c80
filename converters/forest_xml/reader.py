"""Reading forest XML. A nested op becomes an op of the forest, and a reference to it."""

from itertools import count
from sys import intern

from lxml import etree

from atoll.errors import AtollError, Place
from atoll.features import FS
from atoll.forest.graph import roots, used
from atoll.forest.model import Deriv, Forest, Op, OpRef, Site, Treebank
from atoll.options import Options
from atoll.source import Source
from atoll.xmlfeatures import read_fs, split_names

from .events import Attributes, Handler

_FEATURE_TAGS = ("fs", "f", "val")
_LONGEST_NUMBER = 18

_Event = tuple[str, tuple[tuple[str, str], ...]] | str | None
"""Inside a feature structure: an element that opens, text, or an element that ends."""


def read(source: Source, options: Options) -> Treebank:
    reader = _Reader(source)
    reader.run()
    return Treebank(reader.forests)


class _Reader(Handler):
    def __init__(self, source: Source) -> None:
        super().__init__(source)
        self.forests: list[Forest] = []
        # What is open, innermost last. A deriv and a site get their tuples when they end.
        self._ops: list[Op] = []
        self._sites: list[list[Site]] = []
        self._oprefs: list[list[OpRef]] = []
        self._unnamed: list[tuple[Op, OpRef | None]] = []
        self._pieces: list[str] = []
        self._words: list[str] = []
        self._events: list[_Event] = []
        self._feature_depth = 0
        self._structures: dict[tuple[_Event, ...], FS] = {}
        self._featured: dict[int, int] = {}

    def start(self, tag: str, attributes: Attributes) -> None:
        if tag == "opref":
            self._oprefs[-1].append(OpRef(self._needed(tag, "ref", attributes), self.place()))
        elif tag == "node":
            self._start_node(attributes)
        elif tag == "deriv":
            self._start_deriv(attributes)
        elif tag == "op":
            self._start_op(attributes)
        elif tag in _FEATURE_TAGS:
            self._feature_depth += 1
            self._events.append((tag, tuple(attributes.items())))
        elif tag == "forest":
            named = split_names(attributes.get("roots", ""))
            parser, name = attributes.get("parser", ""), attributes.get("name", "")
            self.forests.append(Forest((), [], named, parser, name, self.place()))
        elif tag == "sentence":
            if self.forests[-1].sentence:
                raise self.error("a <forest> has one <sentence>; put several in <forests>")
            self.forests[-1].tags = split_names(attributes.get("tags", ""))
        elif tag == "w":
            self._words += self._take_text().split()

    def end(self, tag: str) -> None:
        if tag == "opref":
            return
        if tag == "node":
            self._sites[-1][-1].oprefs = tuple(self._oprefs.pop())
        elif tag == "deriv":
            self._ops[-1].derivs[-1].sites = tuple(self._sites.pop())
        elif tag == "op":
            self._ops.pop()
        elif tag in _FEATURE_TAGS:
            self._feature_depth -= 1
            self._events.append(None)
            if not self._feature_depth:
                self._end_features()
        elif tag == "w":
            self._words.append(self._take_text())
        elif tag == "sentence":
            self.forests[-1].sentence = (*self._words, *self._take_text().split())
            self._words.clear()
        elif tag == "forest":
            self._end_forest(self.forests[-1])

    def text(self, text: str) -> None:
        if self._feature_depth:
            self._events.append(text)
        else:
            self._pieces.append(text)

    def _take_text(self) -> str:
        text = "".join(self._pieces)
        self._pieces.clear()
        return text

    def _needed(self, tag: str, name: str, attributes: Attributes) -> str:
        try:
            return attributes[name]
        except KeyError:
            raise self.error(f'<{tag}> needs the attribute {name}="..."') from None

    def _numbers(self, name: str, text: str) -> tuple[int, ...]:
        parts = text.split()
        for part in parts:
            if not part.isdecimal() or len(part) > _LONGEST_NUMBER:
                raise self.error(f"{name} holds positions counted from 0, not '{part[:40]}'")
        return tuple(map(int, parts))

    def _start_op(self, attributes: Attributes) -> None:
        span = self._numbers("span", attributes.get("span", ""))
        kind = attributes.get("type", "adj" if len(span) == 4 else "subst").strip()
        if kind not in ("subst", "adj"):
            raise self.error(f"the type of an op is subst or adj, not '{kind}'")
        name, cat = attributes.get("id", ""), intern(attributes.get("cat", ""))
        op = Op(name, cat, span, "adj" if kind == "adj" else "subst", place=self.place())
        use = None
        if self._ops:
            self._oprefs[-1].append(use := OpRef(name, op.place))
        if "id" not in attributes:
            self._unnamed.append((op, use))
        self._ops.append(op)
        self.forests[-1].ops.append(op)

    def _start_deriv(self, attributes: Attributes) -> None:
        tree = intern(self._needed("deriv", "tree", attributes))
        written = attributes.get("positions")
        positions = self._numbers("positions", written) if written else ()
        deriv = Deriv(tree, attributes.get("anchor"), (), positions, self.place())
        self._ops[-1].derivs.append(deriv)
        self._sites.append([])

    def _start_node(self, attributes: Attributes) -> None:
        name = attributes.get("node_id")
        if name is None:
            name = self._needed("node", "id", attributes)
        elif attributes.get("id", name) != name:
            raise self.error("id and node_id are two spellings of one attribute; give only one")
        self._sites[-1].append(Site(intern(name), (), self.place()))
        self._oprefs.append([])

    def _end_features(self) -> None:
        op, events = self._ops[-1], tuple(self._events)
        self._events.clear()
        # Few structures come again and again in a parser's forest.
        if events not in self._structures:
            self._structures[events] = _structure(events, self.place())
        fs = self._structures[events]
        number = self._featured[id(op)] = self._featured.get(id(op), 0) + 1
        if number > 2:
            raise self.error("an <op> has at most two <fs>: its top, and its bottom")
        op.fs = fs if number == 1 else FS((("top", op.fs), ("bot", fs)))

    def _end_forest(self, forest: Forest) -> None:
        if self._unnamed:
            taken = {name for op in forest.ops for name in (op.id, *used(op))} | {*forest.roots}
            free = (name for number in count(1) if (name := str(number)) not in taken)
            for op, use in self._unnamed:
                op.id = next(free)
                if use is not None:
                    use.ref = op.id
            self._unnamed.clear()
        self._featured.clear()
        forest.roots = forest.roots or roots(forest)


def _structure(events: tuple[_Event, ...], place: Place) -> FS:
    element = holder = etree.Element("op")
    for event in events:
        if isinstance(event, tuple):
            element = etree.SubElement(element, event[0])
            for name, value in event[1]:
                if name == "xml:space":
                    element.set("{http://www.w3.org/XML/1998/namespace}space", value)
                elif name in ("name", "var", "templates"):
                    element.set(name, value)
        elif event is not None:
            element.text = (element.text or "") + event
        elif (parent := element.getparent()) is not None:
            element = parent
    try:
        return read_fs(holder[0], place.file)
    except AtollError as error:
        raise AtollError(error.message, place) from None
