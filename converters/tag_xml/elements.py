"""Checked access to the elements of grammar XML, and the small ones that occur in many places."""

from collections.abc import Sequence
from typing import Any, TypeVar

from atoll.errors import AtollError, Place, did_you_mean
from atoll.features import EMPTY, FS
from atoll.grammar import Equation, Payload, Ref, Side
from atoll.limits import MAX_DEPTH
from atoll.xmlfeatures import read_fs, read_value, read_word, split_names
from atoll.xmltext import Element, line_of

T = TypeVar("T", bound=str)

SIDES: tuple[Side, ...] = ("top", "bot")

# For each element: the attributes that it needs, those that it may have, and its children.
_MARKUP = {
    "tag": (
        "",
        "version name axiom",
        "desc payload start posmap class template family group default lemma morph",
    ),
    "start": ("", "", "equation"),
    "posmap": ("cat", "covers", ""),
    "class": ("name", "imports calls", ""),
    "template": ("name", "templates", "desc equation"),
    "family": ("name", "", "desc tree treeref"),
    "group": ("name", "", "desc tree treeref"),
    "treeref": ("name", "", ""),
    "tree": ("name", "trace", "desc payload interface node equation"),
    "interface": ("", "", "fs"),
    "node": ("", "cat id adj type", "payload lex narg node"),
    "narg": ("", "type", "fs"),
    "equation": ("", "node_id type path var", "ref val fs"),
    "ref": ("", "node_id type path", ""),
    "default": ("cat", "name", "desc payload anchor"),
    "lemma": ("name", "cat", "desc payload anchor"),
    "anchor": ("tree_id", "node_id templates", "payload filter coanchor equation"),
    "filter": ("", "", "fs"),
    "coanchor": ("", "node_id cat lemma", "lex"),
    "morph": ("lex", "", "desc lemmaref"),
    "lemmaref": ("name", "cat", "fs"),
    "desc": ("", "", ""),
    "payload": ("kind", "", ""),
    "lex": ("", "", ""),
    "fs": ("", "var templates", "f"),
    "f": ("name", "var", "val fs"),
    "val": ("", "", ""),
}
_WITH_TEXT = ("val", "lex", "desc", "payload")
_HOLDERS = {"node": "lex", "coanchor": "lex", "f": "val", "equation": "val"}


class Elements:
    """Reads the elements of one file. What it would have to pass over, it refuses."""

    def __init__(self, file: str) -> None:
        self.file = file
        self._last: tuple[Element, int] | None = None
        self._layouts: set[tuple[Any, ...]] = set()
        self._refs: dict[tuple[Any, ...], Ref] = {}
        self._flat: dict[tuple[Any, ...], FS] = {}

    def place(self, element: Element) -> Place:
        line = line_of(element, self._last)
        self._last = element, line
        # Half the cost of calling Place, and this runs for most elements.
        return tuple.__new__(Place, (self.file, line, None))

    def error(self, message: str, element: Element) -> AtollError:
        return AtollError(message, self.place(element))

    def stray(self, child: Element, parent: object) -> AtollError:
        """The error for an element that has no place in its parent."""
        known = _MARKUP[str(parent)][2].split()
        hint = did_you_mean(str(child.tag), known) or f"; it holds {', '.join(known) or 'none'}"
        return self.error(f"<{parent}> cannot hold this <{child.tag!s}> element{hint}", child)

    def check(self, element: Element) -> None:
        """Refuse missing and unknown attributes. Each combination is looked at only once."""
        layout = (element.tag, *element.keys())
        if layout in self._layouts:
            return
        tag, *given = map(str, layout)
        needed, optional = (names.split() for names in _MARKUP[tag][:2])
        for name in given:
            if name not in needed + optional and not name.startswith("{"):
                known = ", ".join(needed + optional) or "none"
                hint = did_you_mean(name, needed + optional) or f"; it has {known}"
                raise self.error(f"<{tag}> has no attribute '{name}'{hint}", element)
        for name in needed:
            if name not in given:
                raise self.error(f'<{tag}> needs the attribute {name}="..."', element)
        self._layouts.add(layout)

    def refuse_loose_text(self, entry: Element) -> None:
        """Refuse text that stands between the elements of an entry, or after it."""
        for element in entry.iter():
            inside = None if element.tag in _WITH_TEXT else element.text
            for text, parent in ((inside, element), (element.tail, element.getparent())):
                if text and text.strip() and parent is not None:
                    holder = _HOLDERS.get(str(parent.tag), "desc")
                    message = f"<{parent.tag!s}> cannot hold the text {text.strip()[:40]!r}"
                    raise self.error(f"{message}; put it in <{holder}>, or remove it", element)

    def check_features(self, holder: Element) -> None:
        """Refuse unknown attributes in a value, which would be read as if it said nothing."""
        for element in holder.iter("fs", "f", "val"):
            self.check(element)

    def leaf(self, element: Element) -> Element:
        """An element that has no children, checked."""
        self.check(element)
        if len(element):
            raise self.stray(element[0], element.tag)
        return element

    def choice(self, element: Element, name: str, choices: Sequence[T], default: T) -> T:
        value = element.get(name, default).strip()
        for choice in choices:
            if choice == value:
                return choice
        message = f'<{element.tag!s}> cannot have {name}="{value}"; use {", ".join(choices)}'
        raise self.error(message, element)

    def desc(self, element: Element, before: str = "") -> str:
        text = self.leaf(element).text or ""
        return f"{before}\n\n{text}" if before else text

    def word(self, element: Element) -> str:
        return read_word(self.leaf(element))

    def payload(self, element: Element) -> Payload:
        return Payload(self.leaf(element).get("kind", ""), element.text or "")

    def held_fs(self, holder: Element, before: FS = EMPTY) -> FS:
        """The structure inside an element such as `lemmaref`, added to one that came `before`."""
        self.check(holder)
        for child in holder:
            if child.tag != "fs":
                raise self.stray(child, holder.tag)
            fs = self.fs(child)
            if before is not EMPTY:
                features, templates = before.features + fs.features, before.templates + fs.templates
                fs = FS(features, templates, before.var or fs.var)
            before = fs
        return before

    def fs(self, element: Element) -> FS:
        if len(element):
            self.check_features(element)
            return read_fs(element, self.file)
        key = tuple(element.items())
        if key not in self._flat:
            self.check(element)
            self._flat[key] = read_fs(element, self.file)
        return self._flat[key]

    def equation(self, element: Element) -> Equation:
        at = self._ref(element)
        inner = element[0] if len(element) == 1 else None
        if inner is not None and inner.tag == "ref" and element.get("var") is None:
            return Equation(at.node_id, at.side, at.path, self._ref(inner), self.place(element))
        if inner is None or inner.tag != "val" or inner.keys():
            self.check_features(element)
        value = read_value(element, self.file)
        return Equation(at.node_id, at.side, at.path, value, self.place(element))

    def _ref(self, element: Element) -> Ref:
        key = tuple(element.items())
        ref = self._refs.get(key)
        if ref is None:
            self.check(element)
            side = self.choice(element, "type", SIDES, "top")
            path = split_names(element.get("path", ""))
            if len(path) > MAX_DEPTH:
                raise self.error(f"this path is longer than {MAX_DEPTH} features", element)
            ref = self._refs[key] = Ref(element.get("node_id"), side, path)
        return ref
