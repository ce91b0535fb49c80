"""Reading the terms inside facts: property lists, nodes, equations and anchors."""

from typing import get_args

from atoll.errors import did_you_mean
from atoll.features import EMPTY, FS
from atoll.grammar import Adjunction, Anchor, CoAnchor, Equation, Node, NodeType, Payload, Ref
from atoll.limits import MAX_DEPTH
from atoll.prolog import Clause, Compound, Term, read_fs, read_value


class Properties:
    """A list of `name(Value)` terms, of which only `allowed` ones may occur."""

    __slots__ = ("clause", "given", "payloads")

    def __init__(self, clause: Clause, term: Term, *allowed: str) -> None:
        self.clause = clause
        self.given: dict[str, Term] = {}
        self.payloads: tuple[Payload, ...] = ()
        for item in clause.items(term):
            if not isinstance(item, Compound):
                raise clause.expected("a property, such as desc('...')", item)
            if item.name not in allowed:
                hint = did_you_mean(item.name, allowed) or f"; expected {', '.join(allowed)}"
                raise clause.error(f"there is no property '{item.name}' here{hint}")
            if item.name == "payload":
                self.payloads += (Payload(*map(clause.atom, clause.args(item, "payload", 2))),)
            elif item.name in self.given:
                raise clause.error(f"the property '{item.name}' is given twice; keep one")
            else:
                self.given[item.name] = clause.args(item, item.name, 1)[0]

    def atom(self, name: str) -> str | None:
        return self.clause.atom(self.given[name]) if name in self.given else None

    def text(self, name: str) -> str:
        return self.atom(name) or ""

    def names(self, name: str) -> tuple[str, ...]:
        return self.clause.atoms(self.given[name]) if name in self.given else ()

    def fs(self, name: str) -> FS:
        return read_fs(self.given[name], self.clause) if name in self.given else EMPTY

    def equations(self) -> list[Equation]:
        return read_equations(self.clause, self.given.get("equations", []))


def read_node(clause: Clause, term: Term, depth: int = 1) -> Node:
    if depth > MAX_DEPTH:
        raise clause.error(f"this tree is more than {MAX_DEPTH} nodes deep")
    kind, cat, properties, below = clause.args(term, "node", 4)
    about = Properties(clause, properties, "id", "adj", "word", "fs", "top", "bot", "payload")
    return Node(
        clause.atom(cat),
        about.atom("id"),
        clause.choice(kind, get_args(NodeType)),
        clause.choice(about.given.get("adj", "yes"), get_args(Adjunction)),
        [read_node(clause, child, depth + 1) for child in clause.items(below)],
        about.fs("fs"),
        about.fs("top"),
        about.fs("bot"),
        about.atom("word"),
        about.payloads,
        clause.place,
    )


def read_equations(clause: Clause, term: Term) -> list[Equation]:
    equations = []
    for item in clause.items(term):
        left, right = clause.args(item, "=", 2)
        target = _ref(clause, left)
        if target is None:
            raise clause.expected("top(Node, Path), bot(Node, Path) or path(Path)", left)
        value = _ref(clause, right) or read_value(right, clause)
        equations.append(Equation(target.node_id, target.side, target.path, value, clause.place))
    return equations


def _ref(clause: Clause, term: Term) -> Ref | None:
    if not isinstance(term, Compound):
        return None
    if (term.name, len(term.args)) not in (("top", 2), ("bot", 2), ("path", 1), ("bot", 1)):
        return None
    node_id = clause.atom(term.args[0]) if len(term.args) == 2 else None
    path = clause.atoms(term.args[-1])
    if len(path) > MAX_DEPTH:
        raise clause.error(f"a path is more than {MAX_DEPTH} features long")
    return Ref(node_id, "bot" if term.name == "bot" else "top", path)


def read_anchor(clause: Clause, target: Term, properties: Term) -> Anchor:
    if not isinstance(target, Compound) or target.name not in ("family", "tree"):
        raise clause.expected("family(Name) or tree(Name)", target)
    allowed = ("node", "coanchors", "equations", "templates", "filter", "payload")
    about = Properties(clause, properties, *allowed)
    return Anchor(
        clause.atom(clause.args(target, target.name, 1)[0]),
        "tree" if target.name == "tree" else "family",
        about.atom("node"),
        tuple([_coanchor(clause, item) for item in clause.items(about.given.get("coanchors", []))]),
        tuple(about.equations()),
        about.names("templates"),
        about.fs("filter"),
        about.payloads,
        clause.place,
    )


def _coanchor(clause: Clause, term: Term) -> CoAnchor:
    if not isinstance(term, Compound) or term.name not in ("forms", "lemmas"):
        raise clause.expected("forms(Words, Properties) or lemmas(Words, Properties)", term)
    words, properties = clause.args(term, term.name, 2)
    about = Properties(clause, properties, "node", "cat")
    lemma = term.name == "lemmas"
    return CoAnchor(about.atom("node"), clause.atoms(words), about.text("cat"), lemma, clause.place)
