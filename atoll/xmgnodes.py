"""XMG's conventions for nodes, which its XML and its metagrammars share.

XMG gives a node a mark and one feature structure. The category is the feature `cat`, the two
sides are the features `top` and `bot`, and the word of a lexical leaf is in `phon` or `cat`.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace

from atoll.errors import Place
from atoll.features import EMPTY, FS, Atom, Value, Var, variable, walk
from atoll.grammar import Adjunction, Node, NodeType, Tree

EMPTY_WORD = "e"

MARKS: dict[str, tuple[NodeType, Adjunction]] = {
    "std": ("std", "yes"),
    "nadj": ("std", "no"),
    "subst": ("subst", "yes"),
    "foot": ("foot", "no"),
    "anchor": ("anchor", "yes"),
    "nadjanc": ("anchor", "no"),
    "coanchor": ("coanchor", "yes"),
    "nadjcoanc": ("coanchor", "no"),
    "lex": ("lex", "yes"),
    "flex": ("lex", "yes"),
    "none": ("std", "yes"),
}


@dataclass(slots=True)
class XmgNode:
    """A node as XMG describes it. `mark` is a key of `MARKS`."""

    name: str | None
    mark: str = "std"
    features: FS = EMPTY
    children: list[XmgNode] = field(default_factory=list)
    place: Place | None = None

    def walk(self) -> Iterator[XmgNode]:
        stack = [self]
        while stack:
            node = stack.pop()
            yield node
            stack.extend(reversed(node.children))


def pivot_tree(
    name: str, root: XmgNode, interface: FS = EMPTY, mentioned: Collection[str] = ()
) -> Tree:
    """The tree that XMG's nodes stand for. Pass a grammar's trees to `share_categories` after.

    XMG names every structure; a name that is used once is dropped, unless it is among the
    variables `mentioned` by the tree's semantics.
    """
    sharing = _Sharing([*(node.features for node in root.walk()), interface], mentioned)
    return Tree(name, _node(root, sharing), interface=sharing.tidy_fs(interface))


def share_categories(trees: Sequence[Tree]) -> None:
    """If any category is a shared value, repeat every node's category as its feature `cat`.

    Substitution and adjunction then bind the variable by plain unification.
    """
    nodes = [node for tree in trees for node in tree.root.walk()]
    if all(node.fs.get("cat") is None for node in nodes):
        return
    for node in nodes:
        if node.cat and node.type not in ("lex", "empty") and node.fs.get("cat") is None:
            node.fs = replace(node.fs, features=(("cat", Atom(node.categories)), *node.fs.features))


class _Sharing:
    """How often each variable of a tree is used, and what is said of it anywhere."""

    def __init__(self, structures: Iterable[FS], mentioned: Collection[str]) -> None:
        self.uses = Counter(set(mentioned))
        self.contents: dict[str, list[Value]] = defaultdict(list)
        for structure in structures:
            for _, value in walk(structure):
                if (name := variable(value)) is not None:
                    self.uses[name] += 1
                    self.contents[name].append(value)

    def shared(self, value: Value | None) -> bool:
        name = None if value is None else variable(value)
        return name is not None and self.uses[name] > 1

    def atoms(self, value: Value | None) -> tuple[str, ...]:
        """The atoms that a value may be; none if that is open."""
        name = None if value is None else variable(value)
        said = [v.values for v in (self.contents[name] if name else [value]) if isinstance(v, Atom)]
        if not said:
            return ()
        return tuple(atom for atom in said[0] if all(atom in other for other in said)) or said[0]

    def features(self, fs: FS) -> list[tuple[str, Value]]:
        """The features of a structure, with those that its other occurrences give."""
        same = self.contents[fs.var] if fs.var is not None else [fs]
        return list(dict.fromkeys(f for one in same if isinstance(one, FS) for f in one.features))

    def tidy(self, value: Value) -> Value:
        if isinstance(value, FS):
            return self.tidy_fs(value)
        if isinstance(value, Atom) and value.var is not None and not self.shared(value):
            return Atom(value.values)
        return value

    def tidy_fs(self, fs: FS) -> FS:
        features = tuple((name, self.tidy(value)) for name, value in fs.features)
        return FS(features, fs.templates, fs.var if self.shared(fs) else None)


def _node(described: XmgNode, sharing: _Sharing) -> Node:
    kind, adj = MARKS[described.mark]
    children = [_node(child, sharing) for child in described.children]
    node = Node("", described.name, kind, adj, children, place=described.place)
    _place_features(node, described.features, sharing)
    node.cat = "|".join(_take(node, "cat", sharing))
    if not children and kind in ("std", "lex"):
        _classify_leaf(node, sharing)
    return node


def _place_features(node: Node, features: FS, sharing: _Sharing) -> None:
    whole = features.var if sharing.shared(features) else None
    both = []
    # Two nodes with one structure have the same top and the same bottom.
    sides = {side: FS(var=whole and f"{whole}.{side}") for side in ("top", "bot")}
    for name, value in sharing.features(features):
        if name in sides and not isinstance(value, Atom):
            side = FS(var=value.name) if isinstance(value, Var) else value
            side, known = sharing.tidy_fs(side), sides[name]
            sides[name] = FS(known.features + side.features, (), side.var or known.var)
        else:
            both.append((name, sharing.tidy(value)))
    node.fs, node.top, node.bot = FS(tuple(both), (), whole), sides["top"], sides["bot"]


def _given(node: Node, feature: str, sharing: _Sharing) -> tuple[str, ...]:
    found = (sharing.atoms(side.get(feature)) for side in (node.fs, node.top, node.bot))
    return next(filter(None, found), ())


def _take(node: Node, feature: str, sharing: _Sharing) -> tuple[str, ...]:
    """The atoms of a feature, which leaves the node's structure unless something shares it."""
    atoms, value = _given(node, feature, sharing), node.fs.get(feature)
    if isinstance(value, Atom | Var) and not sharing.shared(value):
        node.fs = replace(node.fs, features=tuple(f for f in node.fs.features if f[0] != feature))
    return atoms


def _classify_leaf(node: Node, sharing: _Sharing) -> None:
    if _given(node, "phon", sharing) == (EMPTY_WORD,):
        _take(node, "phon", sharing)
        node.type, node.adj = "empty", "yes"
    elif node.type == "std":
        # Nothing can give words to a leaf that takes neither substitution nor adjunction.
        node.type, node.adj = "empty" if node.adj == "no" else "subst", "yes"
    else:
        words = _take(node, "phon", sharing)
        if not words:
            words, node.cat = node.categories, ""
        if len(words) == 1:
            node.word = words[0]
        else:
            node.cat = "|".join(words)
