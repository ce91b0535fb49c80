"""Writing XMG's tree files."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterator
from dataclasses import replace

from atoll.features import FS, Atom, Value, Var, variable, walk
from atoll.grammar import Grammar, Node, Payload, Tree
from atoll.transform.expand import structures
from atoll.transform.losses import Lose, lose_payloads
from atoll.xmgnodes import EMPTY_WORD
from atoll.xmltext import attribute, content

from .elements import PAYLOAD, carried, comment, mentions, variable_name
from .features import write_fs

ENTRY = PAYLOAD + "entry"

OBLIGATORY = "adjoined"
"""A feature on which the two sides of a node disagree, so that something must adjoin."""

_NO_ADJUNCTION = {"std": "nadj", "anchor": "nadjanc", "coanchor": "nadjcoanc"}
_OWN_TAGS = ("family", "trace", "tree", "interface", "mcset")


def needs_resolving(tree: Tree) -> bool:
    """Whether XMG would take the features that a node has on both sides for something else."""
    uses = Counter(variable(value) for fs in structures(tree) for _, value in walk(fs))
    uses.update(map(variable_name, mentions(tree.payloads)))
    for node in tree.root.walk():
        for name, value in node.fs.features:
            if name in ("top", "bot") or (name == "cat" and not _is_category(value, node)):
                return True
            # A name that is used once is dropped on reading, but here it joins the two sides.
            named = (v.var for _, v in walk(value) if not isinstance(v, Var) and v.var)
            if any(uses[var] == 1 for var in named):
                return True
    return False


def _is_category(value: Value, node: Node) -> bool:
    return isinstance(value, Var) or (
        isinstance(value, Atom) and set(node.categories or value.values) <= set(value.values)
    )


def treeless(grammar: Grammar) -> list[Payload]:
    """The entries that have a frame or semantics and no tree."""
    return [payload for payload in grammar.payloads if payload.kind == ENTRY]


def tree_lines(grammar: Grammar, lose: Lose) -> Iterator[str]:
    yield "<grammar>\n"
    for family in grammar.families:
        for tree in family.trees:
            yield from _entry(tree, family.name, lose)
    yield from (f"  {text}\n" for text in carried(treeless(grammar), (), lose))
    yield "</grammar>\n"


def _entry(tree: Tree, family: str, lose: Lose) -> Iterator[str]:
    mentioned = mentions(tree.payloads)
    name = attribute(tree.name)
    yield comment(tree.desc, "  ", lose)
    yield f'  <entry name="{name}">\n    <family>{content(family)}</family>\n'
    classes = "".join(f"<class>{content(one)}</class>" for one in tree.trace)
    yield f"    <trace>{classes}</trace>\n"
    elements = carried(tree.payloads, _OWN_TAGS, lose)
    yield from (f"    {text}\n" for text in elements if text.startswith("<frame"))
    yield f'    <tree id="{name}">\n'
    yield from _node(tree.root, "      ", mentioned, lose)
    yield "    </tree>\n"
    yield from (f"    {text}\n" for text in elements if not text.startswith("<frame"))
    yield f"    <interface>{write_fs(tree.interface, mentioned)}</interface>\n  </entry>\n"


def _node(node: Node, margin: str, mentioned: Collection[str], lose: Lose) -> Iterator[str]:
    lose_payloads(node.payloads, lose)
    name = "" if node.id is None else f' name="{attribute(node.id)}"'
    if node.adjoinable and node.adj == "must":
        lose(f"obligatory adjunction (now a clash of the feature '{OBLIGATORY}')", 1)
        node = replace(node, top=_obliged(node.top, "+"), bot=_obliged(node.bot, "-"))
    yield f'{margin}<node type="{_mark(node)}"{name}>\n'
    yield f"{margin}  <narg>{write_fs(_features(node, mentioned), mentioned)}</narg>\n"
    for child in node.children:
        yield from _node(child, margin + "  ", mentioned, lose)
    yield f"{margin}</node>\n"


def _obliged(side: FS, value: str) -> FS:
    return replace(side, features=(*side.features, (OBLIGATORY, Atom((value,)))))


def _mark(node: Node) -> str:
    if node.type == "empty":
        return "lex"
    if node.type == "std" and not node.children:
        return "subst"
    return _NO_ADJUNCTION.get(node.type, node.type) if node.adj == "no" else node.type


def _features(node: Node, mentioned: Collection[str]) -> FS:
    """A node's one structure: its category and word, what both sides have, and each side."""
    labels = {"cat": node.categories}
    if node.type == "empty":
        labels["phon"] = (EMPTY_WORD,)
    elif node.type == "lex" and node.word is not None:
        spelt = any(side.get("phon") or side.get("cat") for side in (node.fs, node.top, node.bot))
        labels["phon" if node.cat or spelt else "cat"] = (node.word,)
    features: list[tuple[str, Value]] = [
        (name, Atom(atoms)) for name, atoms in labels.items() if atoms and node.fs.get(name) is None
    ]
    features += node.fs.features
    features += [(name, side) for name, side in (("top", node.top), ("bot", node.bot)) if side]
    var = node.fs.var
    return FS(tuple(features), (), var if var in set(map(variable_name, mentioned)) else None)
