"""Rows as a grammar again. Only what was written is read; nothing derived is.

Rows that were edited into nonsense raise `LookupError` or `ValueError`.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable
from typing import Any, get_args

from sqlalchemy import Table, select

from atoll.database import schema
from atoll.database.batch import Row
from atoll.database.rows import GrammarRows, Ids
from atoll.database.selection import Selection
from atoll.database.values import read_path, read_value
from atoll.errors import Finding, Place
from atoll.features import EMPTY, FS, Atom, Value, Var
from atoll.grammar import (
    Adjunction,
    Anchor,
    CoAnchor,
    Equation,
    Family,
    Grammar,
    Lemma,
    LemmaRef,
    MetaClass,
    Morph,
    Node,
    NodeType,
    Payload,
    Ref,
    Side,
    Template,
    Tree,
)
from atoll.index import GrammarIndex
from atoll.limits import MAX_DEPTH
from atoll.transform.fragment import templates_below, templates_used

_EQUATION = "node side path value variable structure_id other_node other_side other_path"
_SIDES, _NODE_TYPES, _ADJUNCTIONS = get_args(Side), get_args(NodeType), get_args(Adjunction)


def restore(rows: GrammarRows, selection: Selection, place: Place) -> Grammar:
    """The selected part of a grammar; everything in it is said to come from `place`."""
    table = schema.grammars
    heading = select(table.c.title, table.c.axiom, table.c.description)
    title, axiom, desc = rows.connection.execute(heading.where(table.c.id == rows.grammar_id)).one()
    reader = _Reader(rows, selection, place)
    grammar = Grammar(title, reader.families(), morphs=reader.morphs(), axiom=axiom, desc=desc)
    grammar.lemmas, grammar.defaults = reader.lemmas()
    grammar.start = reader.equations(
        _own(rows, schema.equations, _EQUATION, "tree template anchor")
    )
    own_payloads = _own(rows, schema.payloads, "kind content", "tree node lemma anchor")
    grammar.payloads = _payloads(own_payloads)
    grammar.classes = reader.classes()
    grammar.notes = _notes(rows)
    for _, cat, covered in rows.all(schema.pos_map, "lexicon_cat morph_cat"):
        more = () if covered is None else (covered,)
        grammar.pos_map[cat] = grammar.pos_map.get(cat, ()) + more
    grammar.templates = reader.templates(None if selection.trees is None else grammar)
    return grammar


def _own(rows: GrammarRows, table: Table, columns: str, holders: str) -> list[Row]:
    """The rows that belong to the grammar itself, as none of the `holders` has them."""
    unheld = [table.c[f"{holder}_id"].is_(None) for holder in holders.split()]
    return [row[1:] for row in rows.all(table, columns, *unheld)]


def _payloads(rows: Iterable[Row] | None) -> tuple[Payload, ...]:
    return tuple(Payload(*row) for row in rows) if rows else ()


def _notes(rows: GrammarRows) -> list[Finding]:
    found = rows.all(schema.notes, "code severity message file line col tree lemma word")
    return [
        Finding(code, severity, message, None if file is None else Place(file, line, col), *about)
        for _, code, severity, message, file, line, col, *about in found
    ]


def _one_of(value: Any, allowed: tuple[str, ...]) -> Any:
    if value not in allowed:
        raise ValueError(f"'{value}' stands where one of {', '.join(allowed)} is needed")
    return value


class _Reader:
    def __init__(self, rows: GrammarRows, selection: Selection, place: Place) -> None:
        self.rows = rows
        self.selection = selection
        self.place = place
        self._values: dict[int | None, Value] = {None: EMPTY}

    def _load(self, structures: Iterable[int | None]) -> None:
        """Fetch the structures that are about to be used, in a few statements."""
        new = {number for number in structures if number is not None} - self._values.keys()
        found = self.rows.under(schema.features, "path kind value variable", "structure_id", new)
        self._values.update((number, read_value(found[number])) for number in new)

    def _fs(self, structure: int | None) -> FS:
        value = self._values[structure]
        if not isinstance(value, FS):
            raise ValueError(f"structure {structure} is a single value")
        return value

    def _below(self, rows: Iterable[Row]) -> Ids:
        """The ids by which to fetch what hangs on these rows."""
        return None if self.selection.trees is None else [row[0] for row in rows]

    def equations(self, rows: list[Row]) -> list[Equation]:
        self._load(row[5] for row in rows)
        return [self._equation(*row) for row in rows]

    def _equations_under(self, by: str, ids: Ids) -> defaultdict[int, list[Equation]]:
        rows = self.rows.where(schema.equations, f"{by} {_EQUATION}", by, ids)
        found = defaultdict(list)
        for row, equation in zip(rows, self.equations([row[2:] for row in rows]), strict=True):
            found[row[1]].append(equation)
        return found

    def _equation(self, node: str | None, side: str, path: str, *right: Any) -> Equation:
        atom, var, structure, other_node, other_side, other_path = right
        value: Value | Ref
        if other_side is not None:
            value = Ref(other_node, _one_of(other_side, _SIDES), read_path(other_path or ""))
        elif structure is not None:
            value = self._values[structure]
        elif atom is not None:
            value = Atom((atom,), var)
        elif var is not None:
            value = Var(var)
        else:
            raise ValueError(f"an equation on <{path}> has no value")
        return Equation(node, _one_of(side, _SIDES), read_path(path), value, self.place)

    def families(self) -> list[Family]:
        includes = self.rows.under(schema.family_includes, "tree", "family_id", None)
        trees = self._trees()
        return [
            Family(name, trees[number], group, tuple(includes[number]), desc, self.place)
            for number, name, group, desc in self.rows.all(
                schema.families, "name is_group description"
            )
        ]

    def _trees(self) -> defaultdict[int, list[Tree]]:
        ids = self.selection.trees
        rows = self.rows.where(schema.trees, "family_id name interface_id description", "id", ids)
        self._load(row[3] for row in rows)
        roots = self._roots()
        equations = self._equations_under("tree_id", ids)
        traces = self.rows.under(schema.tree_classes, "class", "tree_id", ids)
        payloads = self.rows.under(schema.payloads, "kind content", "tree_id", ids)
        trees = defaultdict(list)
        for number, family, name, interface, desc in rows:
            if number not in roots:
                raise ValueError(f"the tree '{name}' has no root")
            tree = Tree(name, roots[number], equations[number], desc, tuple(traces[number]))
            tree.interface, tree.payloads = self._fs(interface), _payloads(payloads.get(number))
            tree.place = self.place
            trees[family].append(tree)
        return trees

    def _roots(self) -> dict[int, Node]:
        """The root of each tree, with all below it."""
        columns = "tree_id parent_id cat name type adjunction word"
        rows = self.rows.where(schema.nodes, columns, "tree_id", self.selection.trees)
        payloads = self.rows.under(schema.payloads, "kind content", "node_id", self._below(rows))
        roots: dict[int, Node] = {}
        nodes: dict[int, Node] = {}
        depths: dict[int | None, int] = {None: -1}
        for number, tree, parent, cat, name, kind, adj, word in rows:
            node = Node(
                cat, name, _one_of(kind, _NODE_TYPES), _one_of(adj, _ADJUNCTIONS), word=word
            )
            node.payloads, node.place = _payloads(payloads.get(number)), self.place
            depths[number] = depths[parent] + 1
            if depths[number] > MAX_DEPTH:
                raise ValueError(f"a tree is more than {MAX_DEPTH} nodes deep")
            if parent is None:
                roots[tree] = node
            else:
                nodes[parent].children.append(node)
            nodes[number] = node
        sides = self.rows.where(
            schema.sides, "node_id side written_id", "node_id", self._below(rows)
        )
        self._load(row[3] for row in sides)
        for _, number, side, structure in sides:
            if structure is not None:
                name = "fs" if side == "both" else _one_of(side, _SIDES)
                setattr(nodes[number], name, self._fs(structure))
        return roots

    def lemmas(self) -> tuple[list[Lemma], list[Lemma]]:
        """The lexicon and the defaults."""
        ids = self.selection.lemmas
        anchors = self._anchors()
        payloads = self.rows.under(schema.payloads, "kind content", "lemma_id", ids)
        found: tuple[list[Lemma], list[Lemma]] = [], []
        rows = self.rows.where(schema.lemmas, "name cat is_default description", "id", ids)
        for number, name, cat, default, desc in rows:
            own = _payloads(payloads.get(number))
            found[default].append(Lemma(name, cat, anchors[number], desc, own, self.place))
        return found

    def _anchors(self) -> defaultdict[int, list[Anchor]]:
        ids = self.selection.anchors
        columns = "lemma_id target kind node templates_id filter_id"
        rows = self.rows.where(schema.anchors, columns, "id", ids)
        self._load(number for row in rows for number in row[5:])
        coanchors = self._coanchors()
        equations = self._equations_under("anchor_id", ids)
        payloads = self.rows.under(schema.payloads, "kind content", "anchor_id", ids)
        anchors = defaultdict(list)
        for number, lemma, target, kind, node, templates, interface in rows:
            anchor = Anchor(
                target,
                _one_of(kind, ("family", "tree")),
                node,
                tuple(coanchors.get(number, ())),
                tuple(equations.get(number, ())),
                self._fs(templates).templates,
                self._fs(interface),
                _payloads(payloads.get(number)),
                self.place,
            )
            anchors[lemma].append(anchor)
        return anchors

    def _coanchors(self) -> dict[int, list[CoAnchor]]:
        columns = "anchor_id node cat is_lemma"
        rows = self.rows.where(schema.coanchors, columns, "anchor_id", self.selection.anchors)
        words = self.rows.under(schema.coanchor_words, "word", "coanchor_id", self._below(rows))
        found = defaultdict(list)
        for number, anchor, node, cat, lemma in rows:
            found[anchor].append(CoAnchor(node, tuple(words[number]), cat, lemma, self.place))
        return found

    def morphs(self) -> list[Morph]:
        columns = "morph_id lemma cat written_id"
        rows = self.rows.where(schema.analyses, columns, "id", self.selection.analyses)
        self._load(row[4] for row in rows)
        analyses = defaultdict(list)
        for _, morph, lemma, cat, structure in rows:
            analyses[morph].append(LemmaRef(lemma, cat, self._fs(structure), self.place))
        columns = "word is_implied description"
        rows = self.rows.where(schema.morphs, columns, "id", self.selection.morphs)
        return [
            Morph(word, analyses[number], desc, self.place)
            for number, word, implied, desc in rows
            if not implied
        ]

    def classes(self) -> list[MetaClass]:
        uses = self.rows.under(schema.class_uses, "kind class", "class_id", None)
        return [
            MetaClass(
                name,
                tuple(other for kind, other in uses[number] if kind == "import"),
                tuple(other for kind, other in uses[number] if kind == "call"),
                self.place,
            )
            for number, name in self.rows.all(schema.classes, "name")
        ]

    def templates(self, part: Grammar | None) -> list[Template]:
        """All the templates, or those that a part of the grammar uses, however indirectly."""
        if part is None:
            return list(self._templates(None).values())
        names = {number: Template(name) for number, name in self.rows.all(schema.templates, "name")}
        index = GrammarIndex(Grammar(templates=list(names.values())))
        numbers = {id(template): number for number, template in names.items()}
        found: dict[int, Template] = {}
        wanted = templates_used(part)
        while wanted:
            ids = {numbers[id(named)] for name in wanted if (named := index.template(name))}
            new = self._templates(ids - found.keys())
            found |= new
            wanted = {name for template in new.values() for name in templates_below(template)}
        return [found[number] for number in sorted(found)]

    def _templates(self, ids: Ids) -> dict[int, Template]:
        equations = self._equations_under("template_id", ids)
        uses = self.rows.under(schema.template_uses, "template", "template_id", ids)
        rows = self.rows.where(schema.templates, "name description", "id", ids)
        return {
            number: Template(name, equations[number], tuple(uses[number]), desc, self.place)
            for number, name, desc in rows
        }
