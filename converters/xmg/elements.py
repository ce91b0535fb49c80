"""What XMG's XML files have in common: feature structures, comments and opaque elements."""

import re
from collections.abc import Collection, Iterable, Iterator
from copy import deepcopy

from lxml import etree

from atoll.errors import AtollError, Place
from atoll.features import EMPTY, FS, Atom, Value, Var
from atoll.grammar import Payload
from atoll.limits import MAX_DEPTH
from atoll.source import Source
from atoll.transform.losses import Lose, lose_payloads
from atoll.xmltext import Element, line_of, parse

PAYLOAD = "xmg-"
"""An element that rides along is a payload of this kind, followed by its tag."""

MULTI_COMPONENT = "this is a set of trees; multi-component grammars cannot be read"

_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\ufffe\uffff]")
_MENTION = re.compile(r'\b(?:varname|coref)="([^"]*)"')


def children(element: Element) -> Iterator[Element]:
    """The child elements, without comments."""
    return element.iterchildren("*")


def payload(element: Element) -> tuple[Payload, ...]:
    """An element as text with no layout; nothing if it is empty."""
    if not (len(element) or element.text or element.keys()):
        return ()
    copy = deepcopy(element)
    etree.strip_tags(copy, etree.Comment)
    for inner in copy.iter():
        inner.text = (inner.text or "").strip() or None
        inner.tail = (inner.tail or "").strip() or None
    if not (len(copy) or copy.text or copy.attrib):
        return ()
    text = etree.tostring(copy, encoding="unicode", with_tail=False)
    return (Payload(PAYLOAD + etree.QName(copy).localname, text),)


def fragment(carrier: Payload) -> Element | None:
    """The element that a payload holds, if it is one of XMG's."""
    if not carrier.kind.startswith(PAYLOAD) or not carrier.text.startswith("<"):
        return None
    try:
        element = parse(Source(carrier.kind, carrier.text.encode()))
    except AtollError:
        return None
    return element if PAYLOAD + etree.QName(element).localname == carrier.kind else None


def carried(payloads: Iterable[Payload], reserved: Collection[str], lose: Lose) -> list[str]:
    """The payloads that can be written back, as elements other than the `reserved` ones."""
    texts = []
    for carrier in payloads:
        element = fragment(carrier)
        if element is None or element.tag in reserved:
            lose_payloads([carrier], lose)
        else:
            texts.append(etree.tostring(element, encoding="unicode"))
    return texts


def comment(text: str, margin: str, lose: Lose) -> str:
    """A line with an XML comment, in which `--` and control characters have no place."""
    if not text:
        return ""
    legal = _CONTROL.sub(" ", re.sub("-(?=-)", "- ", text)).strip()
    lose("blanks around comments, or their double hyphens", legal != text)
    return f"{margin}<!-- {legal} -->\n"


def mentions(payloads: Iterable[Payload]) -> set[str]:
    """The variables that payloads use, as they spell them."""
    return {name for carrier in payloads for name in _MENTION.findall(carrier.text)}


def variable_name(written: str) -> str:
    return written.removeprefix("@")


def comment_text(comments: Iterable[Element]) -> str:
    return "\n\n".join(filter(None, ((comment.text or "").strip() for comment in comments)))


class ElementReader:
    """Reads the elements of one file, and says where one is wrong."""

    def __init__(self, file: str) -> None:
        self.file = file
        self.types = 0
        """How many types of feature structures were passed over."""
        self._held: dict[bytes, FS] = {}

    def place(self, element: Element) -> Place:
        return Place(self.file, line_of(element))

    def error(self, element: Element, message: str) -> AtollError:
        return AtollError(message, self.place(element))

    def misplaced(self, element: Element, *expected: str) -> AtollError:
        if element.tag == "mcset":
            return self.error(element, MULTI_COMPONENT)
        tags = " or ".join(f"<{tag}>" for tag in expected)
        return self.error(element, f"<{element.tag!s}> has no place here; expected {tags}")

    def required(self, element: Element, attribute: str) -> str:
        value = element.get(attribute)
        if value is None:
            raise self.error(element, f'<{element.tag!s}> lacks its attribute {attribute}="..."')
        return value

    def held_fs(self, holder: Element) -> FS:
        """The structure inside an element such as `narg` or `filter`."""
        # A lexicon repeats a few structures many times, and libxml2 spells one faster than
        # Python walks it.
        key = etree.tostring(holder[0], with_tail=False) if len(holder) == 1 else None
        if key is None:
            return self._only_fs(holder)
        if key not in self._held:
            self._held[key] = self._only_fs(holder)
        return self._held[key]

    def _only_fs(self, holder: Element) -> FS:
        inside = list(children(holder))
        if len(inside) > 1:
            raise self.error(inside[1], f"<{holder.tag!s}> holds one <fs> only; merge the two")
        if inside and inside[0].tag != "fs":
            raise self.misplaced(inside[0], "fs")
        return self.fs(inside[0]) if inside else EMPTY

    def fs(self, element: Element, depth: int = 0) -> FS:
        if depth > MAX_DEPTH:
            raise self.error(element, f"feature structures are nested more than {MAX_DEPTH} deep")
        features = []
        for child in children(element):
            if child.tag == "f":
                features.append((self.required(child, "name"), self._value(child, depth)))
            elif child.tag == "ctype":
                self.types += len(child) > 0
            else:
                raise self.misplaced(child, "f")
        return FS(tuple(features), (), _variable(element, "coref"))

    def _value(self, feature: Element, depth: int) -> Value:
        inside = list(children(feature))
        if len(inside) > 1 or (feature.text or "").strip():
            raise self.error(feature, "<f> holds one <sym>, <vAlt> or <fs>, and nothing else")
        if not inside:
            return EMPTY
        value = inside[0]
        if value.tag == "fs":
            return self.fs(value, depth + 1)
        if value.tag == "sym":
            var = _variable(value, "varname") or _variable(value, "coref")
            if var is not None and value.get("value") is None:
                return Var(var)
            return Atom((self.required(value, "value"),), var)
        if value.tag == "vAlt":
            return self._alternatives(value)
        raise self.misplaced(value, "sym", "vAlt", "fs")

    def _alternatives(self, element: Element) -> Value:
        var, atoms = _variable(element, "coref"), []
        for child in children(element):
            if child.tag != "sym":
                raise self.misplaced(child, "sym")
            if child.get("value") is None and var is None and child.get("varname"):
                var = _variable(child, "varname")
            else:
                atoms.append(self.required(child, "value"))
        if atoms:
            return Atom(tuple(atoms), var)
        if var is None:
            raise self.error(element, "<vAlt> is empty; give it a <sym> for each alternative")
        return Var(var)


def _variable(element: Element, attribute: str) -> str | None:
    written = element.get(attribute)
    return variable_name(written) if written else None
