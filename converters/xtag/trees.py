"""`.trees` files: for each tree a header with its equations and comments, then its nodes.

("name" :UNIFICATION-EQUATIONS "..." :COMMENTS "...")
(((("S" . "r"))) (((("NP" . "0")) :substp T)) (((("V" . "")) :headp T)))
"""

import re
from collections.abc import Iterable
from dataclasses import replace

from atoll.errors import Finding
from atoll.features import FS
from atoll.grammar import Adjunction, Equation, Family, Node, NodeType, Payload, Ref, Tree
from atoll.text import Text

from . import lisp
from .equations import read_equations, write_equation
from .lisp import Form, List, String, Symbol, quoted
from .spelling import (
    COMMENT,
    EPSILON,
    in_bytes,
    read_comment,
    read_tree_name,
    readable,
    write_comment,
    write_tree_name,
)

DISPLAY = "xtag-display"
"""The payload of the settings with which XTAG's editor drew a tree or a node."""

EMPTY_LEAF = re.compile(rf"{EPSILON}|PRO|\*\w+\*|")
"""The labels of leaves that stand for no word, `*pro*` among them."""
_FLAGS: dict[str, NodeType] = {":footp": "foot", ":substp": "subst", ":headp": "anchor"}
_CONSTRAINTS: dict[str, Adjunction] = {"": "yes", "NA": "no", "OA": "must"}


def read_trees(text: Text, family: Family, notes: list[Finding]) -> Family:
    """Fill a family from its file."""
    forms, comments = lisp.parse(text)
    family.desc = read_comment(comments)
    if forms and lisp.printed(forms[0]).lower().startswith("(in-package"):
        del forms[0]
    for position in range(0, len(forms), 2):
        header = forms[position]
        if not (isinstance(header, List) and header and isinstance(header[0], String)):
            message = 'a header, ("name" :KEY value ...), is expected here; check the parentheses'
            raise text.error(message, header.offset)
        if position + 1 == len(forms):
            raise text.error("this header has no tree; the file is cut short", header.offset)
        family.trees.append(_TreeReader(text, notes).tree(header, forms[position + 1]))
    return family


class _TreeReader:
    def __init__(self, text: Text, notes: list[Finding]) -> None:
        self.text = text
        self.notes = notes
        self.name = ""
        self.mentioned: set[str | None] = set()
        self.taken: set[str] = set()

    def tree(self, header: List, root: Form) -> Tree:
        self.name = read_tree_name(str(header[0]))
        settings = lisp.properties(header[1:], self.text)
        written = self.string(settings, ":unification-equations")
        slips: list[Finding] = []
        start = self.text.place(written.offset)
        equations, templates, comments = read_equations(written, start, slips)
        self.notes += (replace(slip, tree=self.name) for slip in slips)
        place = self.text.place(header.offset)
        equations += (Equation(None, "top", (), FS(templates=(t,)), place) for t in templates)
        self.mentioned = {e.node_id for e in equations}
        self.mentioned |= {e.value.node_id for e in equations if isinstance(e.value, Ref)}
        desc = readable(str(self.string(settings, ":comments")))
        payloads = _display(settings)
        if remark := read_comment(comments):
            payloads += (Payload(COMMENT, remark),)
        return Tree(self.name, self.node(root), equations, desc, payloads=payloads, place=place)

    def string(self, settings: dict[str, Form], key: str) -> String:
        value = settings.pop(key, String())
        if not isinstance(value, String):
            raise self.text.error(f"{key} takes a string or NIL", value.offset)
        return value

    def node(self, form: Form) -> Node:
        match form:
            case List([List([List([List() as label]), *flags]), *children]):
                cat, subscript = self.label(label)
                children = [child for child in children if not lisp.is_nil(child)]
            case _:
                message = 'a node, (((("NP" . "0")) flags...) children...), is expected here'
                raise self.text.error(f"{message}; check the parentheses", form.offset)
        settings = lisp.properties(flags, self.text)
        node = Node(cat, place=self.text.place(form.offset))
        marks = [kind for flag, kind in _FLAGS.items() if settings.pop(flag, None) is not None]
        if len(marks) > 1:
            self.note(f"is marked {' and '.join(marks)}, and is read as {marks[0]}", node)
        node.adj = self.constraint(settings, node)
        if marks:
            node.type = marks[0]
        elif not children:
            node.type = "empty" if EMPTY_LEAF.fullmatch(cat) else "lex"
        if node.type in ("subst", "lex", "empty"):
            node.adj = "no"
        if node.type == "lex":
            node.cat, node.word = "", cat
        node.id = self.node_id(node, cat, subscript)
        node.payloads = _display(settings)
        node.children = [self.node(child) for child in children]
        return node

    def label(self, label: List) -> tuple[str, str]:
        parts = [part for part in label if not (isinstance(part, Symbol) and part == ".")]
        if not 1 <= len(parts) <= 2 or any(isinstance(part, List) and part for part in parts):
            raise self.text.error('a label is ("category" . "subscript")', label.offset)
        cat, subscript, *_ = ["" if lisp.is_nil(p) else readable(str(p)) for p in parts] + [""]
        return cat, subscript

    def constraint(self, settings: dict[str, Form], node: Node) -> Adjunction:
        written = settings.get(":constraints", String())
        implied = str(settings.pop(":constraint-type", "")).upper().lstrip(":")
        name = lisp.printed(written).strip('"(): ').upper()
        if name not in _CONSTRAINTS:
            self.note(f"has the constraint {lisp.printed(written)}, which is not enforced", node)
            return "yes"
        settings.pop(":constraints", None)
        return _CONSTRAINTS.get(name or implied, "yes")

    def node_id(self, node: Node, cat: str, subscript: str) -> str | None:
        """`NP_0`, or `VP`. A bare label that only repeats, or is only a word, names nothing."""
        name = f"{cat}_{subscript}" if subscript else cat
        nameless = name in self.taken or node.type in ("lex", "empty")
        if not name or (nameless and not subscript and name not in self.mentioned):
            return None
        self.taken.add(name)
        return name

    def note(self, what: str, node: Node) -> None:
        message = f"in tree '{self.name}', a node {node.cat} {what}"
        self.notes.append(Finding("node-flags", "warning", message, node.place, self.name))


def _display(settings: dict[str, Form]) -> tuple[Payload, ...]:
    text = " ".join(f"{key.upper()} {lisp.printed(value)}" for key, value in settings.items())
    return (Payload(DISPLAY, readable(text)),) if text else ()


def write_trees(family: Family) -> str:
    return write_comment(family.desc) + "".join(map(_write_tree, family.trees)) or ";;\n"


def _write_tree(tree: Tree) -> str:
    equations = "".join(write_comment(p.text) for p in tree.payloads if p.kind == COMMENT)
    equations += "".join(f"{write_equation(equation)}\n" for equation in tree.equations)
    header = [quoted(write_tree_name(tree.name))]
    header += (":UNIFICATION-EQUATIONS", quoted(f"\n{equations}"))
    header += (":COMMENTS", quoted(in_bytes(tree.desc)) if tree.desc else "NIL")
    header += _settings(tree.payloads)
    return f"({' '.join(header)})\n {_write_node(tree.root)}\n"


def label(node: Node) -> str:
    """What XTAG has in the place of a node's category."""
    return node.word or "" if node.type == "lex" else node.cat


def _write_node(node: Node) -> str:
    cat = label(node)
    subscript = (node.id or "")[len(cat) + 1 :]
    head = [f"(({quoted(in_bytes(cat) if cat == EPSILON else cat)} . {quoted(subscript)}))"]
    head += (f"{flag} T" for flag, kind in _FLAGS.items() if kind == node.type)
    if node.adj != "yes" and node.type not in ("subst", "lex", "empty"):
        constraint = "NA" if node.adj == "no" else "OA"
        head.append(f':constraints "{constraint}" :constraint-type :{constraint}')
    head += _settings(node.payloads)
    return f"(({' '.join(head)}){''.join(' ' + _write_node(child) for child in node.children)})"


def _settings(payloads: Iterable[Payload]) -> list[str]:
    return [payload.text for payload in payloads if payload.kind == DISPLAY]
