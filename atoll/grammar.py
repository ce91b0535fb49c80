"""The pivot model of grammars: morphology, lexicon and elementary trees.

    Morph -> LemmaRef;  Lemma -> Anchor -> CoAnchor, Equation;  Family -> Tree -> Node

The model holds a grammar as it was written, faults included, and refers to things by name.
`atoll.index` follows the names and `atoll.resolve` works out the features.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Literal

from atoll.errors import Finding, Place
from atoll.features import EMPTY, FS, Path, Value

Side = Literal["top", "bot"]
NodeType = Literal["std", "subst", "foot", "anchor", "coanchor", "lex", "empty"]
Adjunction = Literal["yes", "no", "must"]
Address = tuple[int, ...]
"""A Gorn address: children count from 1, and the root is `()`."""


@dataclass(frozen=True, slots=True)
class Payload:
    """Text that the pivot carries whole and does not interpret, such as XMG's semantics."""

    kind: str
    text: str


@dataclass(frozen=True, slots=True)
class Ref:
    """The value at a path on one side of a node.

    With no node it is on the structure that the equation is applied to, and `side` is `top`.
    """

    node_id: str | None
    side: Side = "top"
    path: Path = ()

    def __str__(self) -> str:
        node = "" if self.node_id is None else f"{self.node_id}.{self.side[0]}:"
        return f"{node}<{' '.join(self.path)}>"


@dataclass(slots=True)
class Equation:
    """`node_id.side:<path> = value`, where the value may be another place in the tree.

    With no node the equation is about the structure it is applied to: in a template the one that
    uses the template, in a lexical entry the bottom of the anchor, in a tree and among the start
    features the top of the root.
    """

    node_id: str | None
    side: Side
    path: Path
    value: Value | Ref
    place: Place | None = field(default=None, compare=False, repr=False)

    @property
    def target(self) -> Ref:
        """The left-hand side."""
        return Ref(self.node_id, self.side, self.path)

    def __str__(self) -> str:
        return f"{self.target} = {self.value}"


@dataclass(slots=True)
class Template:
    """A named set of equations, which may use other templates. XTAG names keep their @ or #."""

    name: str
    equations: list[Equation] = field(default_factory=list)
    templates: tuple[str, ...] = ()
    desc: str = ""
    place: Place | None = field(default=None, compare=False, repr=False)


@dataclass(slots=True)
class Node:
    """A node of an elementary tree.

    `cat` is empty when any category will do, and joins alternatives with `|`. `fs` holds features
    of both sides, `top` and `bot` those of one. A `lex` leaf stands for `word`; an `empty` leaf
    for no word, and its `cat` (ε, PRO) is only a label.
    """

    cat: str
    id: str | None = None
    type: NodeType = "std"
    adj: Adjunction = "yes"
    children: list[Node] = field(default_factory=list)
    fs: FS = EMPTY
    top: FS = EMPTY
    bot: FS = EMPTY
    word: str | None = None
    payloads: tuple[Payload, ...] = ()
    place: Place | None = field(default=None, compare=False, repr=False)

    @property
    def categories(self) -> tuple[str, ...]:
        """The categories that the node may have; none when any will do."""
        return categories(self.cat)

    @property
    def adjoinable(self) -> bool:
        """Whether an auxiliary tree may adjoin here."""
        return self.adj != "no" and self.type not in ("subst", "lex", "empty")

    def walk(self) -> Iterator[Node]:
        """This node and all below it, in preorder."""
        stack = [self]
        while stack:
            node = stack.pop()
            yield node
            stack.extend(reversed(node.children))


@dataclass(slots=True)
class Tree:
    """An elementary tree. `trace` names the metagrammar classes that it was built from."""

    name: str
    root: Node
    equations: list[Equation] = field(default_factory=list)
    desc: str = ""
    trace: tuple[str, ...] = ()
    interface: FS = EMPTY
    payloads: tuple[Payload, ...] = ()
    place: Place | None = field(default=None, compare=False, repr=False)

    @property
    def foot(self) -> Node | None:
        return next((node for node in self.root.walk() if node.type == "foot"), None)

    @property
    def auxiliary(self) -> bool:
        """A tree is auxiliary when it has a foot, whatever its name says."""
        return self.foot is not None

    @property
    def anchors(self) -> list[Node]:
        return [node for node in self.root.walk() if node.type == "anchor"]

    def nodes(self) -> list[Node]:
        """The nodes in preorder."""
        return list(self.root.walk())

    def addressed(self) -> Iterator[tuple[Address, Node]]:
        """The nodes in preorder, each with its Gorn address."""
        stack: list[tuple[Address, Node]] = [((), self.root)]
        while stack:
            address, node = stack.pop()
            yield address, node
            below = [((*address, n), child) for n, child in enumerate(node.children, 1)]
            stack.extend(reversed(below))

    def node(self, node_id: str) -> Node | None:
        """The first node with this id."""
        return next((node for node in self.root.walk() if node.id == node_id), None)

    def __repr__(self) -> str:
        return f"<Tree {self.name}>"

    def _repr_svg_(self) -> str:
        from atoll.drawing import tree_svg

        return tree_svg(self)


@dataclass(slots=True)
class Family:
    """Trees that a lexical entry selects together.

    A `group` is no family of the grammar: it only keeps trees that entries select one by one, as
    a file of single trees does in XTAG. `includes` names further members that are kept elsewhere.
    """

    name: str
    trees: list[Tree] = field(default_factory=list)
    group: bool = False
    includes: tuple[str, ...] = ()
    desc: str = ""
    place: Place | None = field(default=None, compare=False, repr=False)


@dataclass(slots=True)
class CoAnchor:
    """A further word of a lexical entry: one of `words`, where `""` is no word at all.

    It goes at the node `node_id` or, with none given, at a free anchor of category `cat`. At a
    substitution node it is the word that anchors the substituted tree. With `lemma` the words
    are lemmas, so that their inflected forms fit too and bring their features.
    """

    node_id: str | None
    words: tuple[str, ...]
    cat: str = ""
    lemma: bool = False
    place: Place | None = field(default=None, compare=False, repr=False)


@dataclass(slots=True)
class Anchor:
    """One use of a lemma: the family or the tree that it selects, and what it adds there.

    `node_id` says which of several anchors the lemma fills. `filter` must unify with the tree's
    interface.
    """

    target: str
    kind: Literal["family", "tree"] = "family"
    node_id: str | None = None
    coanchors: tuple[CoAnchor, ...] = ()
    equations: tuple[Equation, ...] = ()
    templates: tuple[str, ...] = ()
    filter: FS = EMPTY
    payloads: tuple[Payload, ...] = ()
    place: Place | None = field(default=None, compare=False, repr=False)


@dataclass(slots=True)
class Lemma:
    """A lexical entry. Several may have one name and category; an empty `cat` fits any anchor."""

    name: str
    cat: str
    anchors: list[Anchor] = field(default_factory=list)
    desc: str = ""
    payloads: tuple[Payload, ...] = ()
    place: Place | None = field(default=None, compare=False, repr=False)


@dataclass(slots=True)
class LemmaRef:
    """One analysis of an inflected form. Its features go on the bottom of the anchor."""

    name: str
    cat: str
    fs: FS = EMPTY
    place: Place | None = field(default=None, compare=False, repr=False)


@dataclass(slots=True)
class Morph:
    """An inflected form and its analyses."""

    lex: str
    lemmarefs: list[LemmaRef] = field(default_factory=list)
    desc: str = ""
    place: Place | None = field(default=None, compare=False, repr=False)


@dataclass(slots=True)
class MetaClass:
    """A class of the metagrammar that the trees came from: what it imports and what it calls."""

    name: str
    imports: tuple[str, ...] = ()
    calls: tuple[str, ...] = ()
    place: Place | None = field(default=None, compare=False, repr=False)


@dataclass(slots=True)
class Grammar:
    """A tree-adjoining grammar.

    `defaults` are entries for any word that the lexicon lacks under their category; their names
    mean nothing. `pos_map` gives, for a category of the lexicon, those of the morphology that it
    covers. `start` must hold at the root of a sentence, whose category is `axiom`. `notes` are
    what the reader saw in the source and mended or passed over, for `check` to report.
    """

    name: str = ""
    families: list[Family] = field(default_factory=list)
    lemmas: list[Lemma] = field(default_factory=list)
    morphs: list[Morph] = field(default_factory=list)
    templates: list[Template] = field(default_factory=list)
    defaults: list[Lemma] = field(default_factory=list)
    pos_map: dict[str, tuple[str, ...]] = field(default_factory=dict)
    start: list[Equation] = field(default_factory=list)
    axiom: str | None = None
    classes: list[MetaClass] = field(default_factory=list)
    desc: str = ""
    payloads: tuple[Payload, ...] = ()
    notes: list[Finding] = field(default_factory=list, compare=False)

    @property
    def trees(self) -> list[Tree]:
        return [tree for family in self.families for tree in family.trees]

    def __repr__(self) -> str:
        sizes = f"{len(self.trees)} trees, {len(self.lemmas)} lemmas, {len(self.morphs)} morphs"
        return f"<Grammar {self.name!r}: {sizes}>"


def categories(cat: str) -> tuple[str, ...]:
    """The alternatives in a category; none when any category will do."""
    return tuple(part for part in cat.split("|") if part) or ((cat,) if cat else ())


def same_category(one: str, other: str) -> bool:
    """Whether two categories can be the same."""
    if one == other or not one or not other:
        return True
    return not set(categories(one)).isdisjoint(categories(other))


def gorn(address: Address) -> str:
    """A Gorn address as it is written: `0` for the root, `2.1` below it."""
    return ".".join(map(str, address)) or "0"
