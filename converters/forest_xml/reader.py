"""Reading forest XML. A nested op becomes an op of the forest, and a reference to it."""

import re
from collections.abc import Callable
from functools import partial
from itertools import count
from sys import intern

from lxml import etree

from atoll.errors import AtollError, Place
from atoll.features import EMPTY, FS
from atoll.forest.graph import roots, used
from atoll.forest.model import Deriv, Forest, Op, OpRef, Site, Treebank
from atoll.options import Options
from atoll.source import Source
from atoll.xmlfeatures import read_fs, split_names

from .events import Attributes, Handler

_FEATURE_TAGS = ("fs", "f", "val")
_POSITIONS = re.compile(r"\s*+(?:\d{1,18}+(?:\s++|\Z))*+")

_Event = tuple[str, tuple[tuple[str, str], ...]] | str | None
"""Inside a feature structure: an element that opens, text, or an element that ends."""


def read(source: Source, options: Options) -> Treebank:
    return Treebank(_Reader(source).read())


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

    def read(self) -> list[Forest]:
        starts: dict[str, Callable[[Attributes], None]] = {
            "forests": self.check_version,
            "forest": self._start_forest,
            "sentence": self._start_sentence,
            "w": lambda _: self._words.extend(self._take_text().split()),
            "op": self._start_op,
            "deriv": self._start_deriv,
            "node": self._start_node,
            "opref": self._start_opref,
            **{tag: partial(self._start_feature, tag) for tag in _FEATURE_TAGS},
        }
        ends: dict[str, Callable[[], None]] = {
            "forest": self._end_forest,
            "sentence": self._end_sentence,
            "w": lambda: self._words.append(self._take_text()),
            "op": self._end_op,
            "deriv": self._end_deriv,
            "node": self._end_node,
            **dict.fromkeys(_FEATURE_TAGS, self._end_feature),
        }
        self.run(starts, ends)
        return self.forests

    def text(self, text: str) -> None:
        if self._feature_depth:
            self._events.append(text)
        else:
            self._pieces.append(text)

    def _take_text(self) -> str:
        text = "".join(self._pieces)
        self._pieces.clear()
        return text

    def _missing(self, tag: str, name: str) -> AtollError:
        return self.error(f'<{tag}> needs the attribute {name}="..."')

    def _numbers(self, name: str, text: str) -> tuple[int, ...]:
        if _POSITIONS.fullmatch(text) is None:
            raise self.error(f"{name} holds positions counted from 0, not '{text[:40]}'")
        return tuple(map(int, text.split()))

    def _start_forest(self, attributes: Attributes) -> None:
        self.check_version(attributes)
        named = split_names(attributes.get("roots", ""))
        parser, name = attributes.get("parser", ""), attributes.get("name", "")
        self.forests.append(Forest((), [], named, parser, name, self.place))

    def _start_sentence(self, attributes: Attributes) -> None:
        if self.forests[-1].sentence:
            raise self.error("a <forest> has one <sentence>; put several in <forests>")
        self.forests[-1].tags = split_names(attributes.get("tags", ""))

    def _end_sentence(self) -> None:
        self.forests[-1].sentence = (*self._words, *self._take_text().split())
        self._words.clear()

    def _start_op(self, attributes: Attributes) -> None:
        span = self._numbers("span", attributes.get("span", ""))
        kind = attributes.get("type", "adj" if len(span) == 4 else "subst").strip()
        if kind not in ("subst", "adj"):
            raise self.error(f"the type of an op is subst or adj, not '{kind}'")
        name, cat = attributes.get("id", ""), intern(attributes.get("cat", ""))
        op = Op(name, cat, span, "adj" if kind == "adj" else "subst", [], EMPTY, self.place)
        use = None
        if self._ops:
            self._oprefs[-1].append(use := OpRef(name, op.place))
        if "id" not in attributes:
            self._unnamed.append((op, use))
        self._ops.append(op)
        self.forests[-1].ops.append(op)

    def _end_op(self) -> None:
        self._ops.pop()

    def _start_deriv(self, attributes: Attributes) -> None:
        if "tree" not in attributes:
            raise self._missing("deriv", "tree")
        tree = intern(attributes["tree"])
        written = attributes.get("positions")
        positions = self._numbers("positions", written) if written else ()
        deriv = Deriv(tree, attributes.get("anchor"), (), positions, self.place)
        self._ops[-1].derivs.append(deriv)
        self._sites.append([])

    def _end_deriv(self) -> None:
        self._ops[-1].derivs[-1].sites = tuple(self._sites.pop())

    def _start_node(self, attributes: Attributes) -> None:
        name = attributes.get("id", attributes.get("node_id"))
        if name is None:
            raise self._missing("node", "id")
        if len(attributes) > 1 and attributes.get("node_id", name) != name:
            raise self.error("id and node_id are two spellings of one attribute; give only one")
        self._sites[-1].append(Site(intern(name), (), self.place))
        self._oprefs.append([])

    def _end_node(self) -> None:
        self._sites[-1][-1].oprefs = tuple(self._oprefs.pop())

    def _start_opref(self, attributes: Attributes) -> None:
        if "ref" not in attributes:
            raise self._missing("opref", "ref")
        self._oprefs[-1].append(OpRef(attributes["ref"], self.place))

    def _start_feature(self, tag: str, attributes: Attributes) -> None:
        self._feature_depth += 1
        self._events.append((tag, tuple(attributes.items())))

    def _end_feature(self) -> None:
        self._feature_depth -= 1
        self._events.append(None)
        if self._feature_depth:
            return
        op, events = self._ops[-1], tuple(self._events)
        self._events.clear()
        # Few structures come again and again in a parser's forest.
        if events not in self._structures:
            self._structures[events] = _structure(events, self.place)
        fs = self._structures[events]
        number = self._featured[id(op)] = self._featured.get(id(op), 0) + 1
        if number > 2:
            raise self.error("an <op> has at most two <fs>: its top, and its bottom")
        op.fs = fs if number == 1 else FS((("top", op.fs), ("bot", fs)))

    def _end_forest(self) -> None:
        forest = self.forests[-1]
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
