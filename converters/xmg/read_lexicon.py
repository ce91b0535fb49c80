"""Reading TuLiPA's lemma and morph files: `mcgrammar/lemmas` and `mcgrammar/morphs`."""

from __future__ import annotations

import re
from dataclasses import replace

from lxml import etree

from atoll.errors import Finding, Place
from atoll.features import EMPTY, FS
from atoll.grammar import (
    Anchor,
    CoAnchor,
    Equation,
    Grammar,
    Lemma,
    LemmaRef,
    Morph,
    Payload,
    Side,
)
from atoll.transform.expand import equations_for
from atoll.xmltext import Element

from .elements import ElementReader, children, payload
from .stream import taken

ANCHOR_NAMES = ("anchor", "anc")
"""What equations call the anchor, whatever its name in each tree."""

_TARGET = re.compile(r"""(family|tree)\[\s*@(?:name|id)\s*=\s*(?:"(.*)"|'(.*)'|(.*))\]""", re.S)


class LexiconReader:
    def __init__(self, reader: ElementReader, grammar: Grammar) -> None:
        self.reader, self.grammar = reader, grammar
        self.anchors = _Anchors(reader, grammar.notes)

    def take(self, root: Element, whole: bool) -> None:
        """Add the lemmas and morphs that have been parsed so far to the grammar."""
        for section in children(root):
            if section.tag not in ("lemmas", "morphs"):
                raise self.reader.misplaced(section, "lemmas", "morphs")
            for element, desc in taken(section, whole):
                if section.tag == "lemmas":
                    self.grammar.lemmas.append(_lemma(self.reader, element, desc, self.anchors))
                else:
                    self.grammar.morphs.append(_morph(self.reader, element, desc))


def equations(node: str, side: Side, fs: FS, place: Place, notes: list[Finding]) -> list[Equation]:
    """The equations that put a structure on one side of a node."""
    node_id = None if node in ANCHOR_NAMES else node
    if node_id is None and side == "top":
        message = "this equation on the top of the anchor was read as one on its bottom; "
        notes.append(Finding("xmg-anchor-top", "warning", message + "name the node", place))
    return equations_for(fs, node_id, "top" if node_id is None else side, place)


class _Anchors:
    """Reads each distinct `anchor` element once: a large lexicon has only a few."""

    def __init__(self, reader: ElementReader, notes: list[Finding]) -> None:
        self.reader, self.notes = reader, notes
        self.known: dict[bytes, tuple[Anchor, int]] = {}

    def read(self, element: Element) -> Anchor:
        key, place = etree.tostring(element, with_tail=False), self.reader.place(element)
        if key not in self.known:
            self.known[key] = _anchor(self.reader, element, self.notes), place.line or 0
            return self.known[key][0]
        first, line = self.known[key]
        shift = (place.line or 0) - line
        coanchors = [replace(co, place=_moved(co.place, shift)) for co in first.coanchors]
        said = [
            Equation(e.node_id, e.side, e.path, e.value, _moved(e.place, shift))
            for e in first.equations
        ]
        content = tuple(coanchors), tuple(said), (), first.filter, first.payloads
        return Anchor(first.target, first.kind, None, *content, place)


def _moved(place: Place | None, lines: int) -> Place | None:
    return place and Place(place.file, (place.line or 0) + lines)


def _lemma(reader: ElementReader, element: Element, desc: str, anchors: _Anchors) -> Lemma:
    if element.tag != "lemma":
        raise reader.misplaced(element, "lemma")
    name, cat = reader.required(element, "name"), element.get("cat", "")
    lemma = Lemma(name, cat, desc=desc, place=reader.place(element))
    for child in children(element):
        if child.tag == "anchor":
            lemma.anchors.append(anchors.read(child))
        else:
            lemma.payloads += payload(child)
    return lemma


def _anchor(reader: ElementReader, element: Element, notes: list[Finding]) -> Anchor:
    anchor = Anchor(reader.required(element, "tree_id"), place=reader.place(element))
    if match := _TARGET.fullmatch(anchor.target.strip()):
        anchor.kind = "tree" if match[1] == "tree" else "family"
        anchor.target = match[2] or match[3] or match[4] or ""
    payloads: list[Payload] = []
    for child in children(element):
        if child.tag == "filter":
            fs = reader.held_fs(child)
            anchor.filter = FS(anchor.filter.features + fs.features, (), fs.var)
        elif child.tag == "coanchor":
            anchor.coanchors += (_coanchor(reader, child),)
        elif child.tag == "equation":
            anchor.equations += tuple(_equations(reader, child, notes))
        else:
            payloads += payload(child)
    anchor.payloads = tuple(payloads)
    return anchor


def _coanchor(reader: ElementReader, element: Element) -> CoAnchor:
    words = []
    for child in children(element):
        if child.tag != "lex":
            raise reader.misplaced(child, "lex")
        words.append((child.text or "").strip())
    node_id = reader.required(element, "node_id")
    return CoAnchor(node_id, tuple(words), element.get("cat", ""), place=reader.place(element))


def _equations(reader: ElementReader, element: Element, notes: list[Finding]) -> list[Equation]:
    written = element.get("type", "bot")
    if written not in ("top", "bot"):
        raise reader.error(element, f"an equation's type is top or bot, not '{written}'")
    side: Side = "top" if written == "top" else "bot"
    node = reader.required(element, "node_id")
    return equations(node, side, reader.held_fs(element), reader.place(element), notes)


def _morph(reader: ElementReader, element: Element, desc: str) -> Morph:
    if element.tag != "morph":
        raise reader.misplaced(element, "morph")
    morph = Morph(reader.required(element, "lex"), desc=desc, place=reader.place(element))
    for child in children(element):
        if child.tag != "lemmaref":
            raise reader.misplaced(child, "lemmaref")
        name, fs = reader.required(child, "name"), reader.held_fs(child) if len(child) else EMPTY
        morph.lemmarefs.append(LemmaRef(name, child.get("cat", ""), fs, reader.place(child)))
    return morph
