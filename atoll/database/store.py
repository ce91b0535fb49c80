"""A grammar as rows: what was written, and beside it what its names and features come to."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from atoll.database import schema
from atoll.database.batch import Batch
from atoll.database.dimensions import dimensions
from atoll.database.values import FeatureRow, definitions, feature_rows, path_text
from atoll.errors import Finding
from atoll.features import EMPTY, FS, Atom, Value, Var
from atoll.grammar import (
    Anchor,
    Equation,
    Grammar,
    Lemma,
    LemmaRef,
    Morph,
    Node,
    Payload,
    Ref,
    Tree,
    gorn,
)
from atoll.index import GrammarIndex
from atoll.resolve import resolve_fs, resolve_tree
from atoll.source import Location


def store(grammar: Grammar, name: str, batch: Batch, mapping: Location | None = None) -> None:
    """Add all the rows of a grammar to a batch; `mapping` is that of its hypertags."""
    batch.begin(schema.grammars, name, grammar.name, grammar.axiom, grammar.desc)
    writer = _Writer(grammar, batch)
    writer.templates()
    writer.families()
    writer.dimensions(mapping)
    writer.lexicon()
    writer.morphology()
    writer.classes()
    writer.equations(grammar.start)
    writer.payloads(grammar.payloads)
    for lexicon_cat, covered in grammar.pos_map.items():
        for morph_cat in covered or (None,):
            batch.add(schema.pos_map, lexicon_cat, morph_cat)
    for note in grammar.notes:
        batch.add(schema.notes, *_note(note))


def _note(note: Finding) -> tuple[object, ...]:
    place = note.place or (None, None, None)
    return note.code, note.severity, note.message, *place, note.tree, note.lemma, note.morph


class _Structures:
    """Feature structures, each stored once however many nodes or words have it."""

    def __init__(self, batch: Batch) -> None:
        self._batch = batch
        self._by_value: dict[Value, int] = {}
        self._by_rows: dict[tuple[FeatureRow, ...], int] = {}

    def written(self, fs: FS) -> int | None:
        return self.value(fs) if fs else None

    def value(self, value: Value) -> int:
        number = self._by_value.get(value)
        if number is None:
            number = self._by_value[value] = self._stored(feature_rows(value))
        return number

    def resolved(self, scope: Sequence[FS]) -> list[int | None]:
        """Structures that share variables, with each shared value at all its places."""
        shared = definitions(scope)
        return [self._stored(feature_rows(fs, shared)) if fs else None for fs in scope]

    def _stored(self, rows: list[FeatureRow]) -> int:
        key = tuple(rows)
        number = self._by_rows.get(key)
        if number is None:
            number = self._by_rows[key] = self._batch.add(schema.structures)
            for row in rows:
                self._batch.add(schema.features, number, *row)
        return number


class _Writer:
    def __init__(self, grammar: Grammar, batch: Batch) -> None:
        self.grammar = grammar
        self.index = GrammarIndex(grammar)
        self.batch = batch
        self.add = batch.add
        self.structures = _Structures(batch)
        self.ids: dict[int, int] = {}
        """The row of each family, tree and lemma, by the identity of the object."""
        self._inflections: dict[FS, tuple[int | None, int | None]] = {}

    def templates(self) -> None:
        for template in self.grammar.templates:
            row = self.add(schema.templates, template.name, template.desc)
            for name in template.templates:
                self.add(schema.template_uses, row, name)
            self.equations(template.equations, template=row)

    def families(self) -> None:
        rows = []
        for family in self.grammar.families:
            row = self.add(schema.families, family.name, family.group, family.desc)
            self.ids.setdefault(id(family), row)
            rows.append(row)
            for name in family.includes:
                self.add(schema.family_includes, row, name)
            for tree in family.trees:
                self._tree(tree, row)
        for row, family in zip(rows, self.grammar.families, strict=True):
            for tree in self.index.members(family):
                self.add(schema.family_members, row, self.ids[id(tree)])

    def dimensions(self, mapping: Location | None) -> None:
        for name, *dimension in dimensions(self.grammar, mapping):
            self.add(schema.tree_dimensions, self.ids[id(self.index.trees[name])], *dimension)

    def _tree(self, tree: Tree, family: int) -> None:
        kind = "auxiliary" if tree.auxiliary else "initial"
        interface = self.structures.written(tree.interface)
        row = self.add(schema.trees, family, tree.name, kind, interface, tree.desc)
        self.ids.setdefault(id(tree), row)
        for name in tree.trace:
            self.add(schema.tree_classes, row, name)
        self._sides(tree, self._nodes(tree, row))
        self.equations(tree.equations, tree=row)
        self.payloads(tree.payloads, tree=row)

    def _nodes(self, tree: Tree, tree_row: int) -> list[int]:
        """Nodes go in preorder, so those below one have the ids from its own to its `last_id`."""
        rows: dict[tuple[int, ...], int] = {}
        for (address, node), size in zip(tree.addressed(), _sizes(tree.nodes()), strict=True):
            parent, position = (rows[address[:-1]], address[-1]) if address else (None, 0)
            last = self.batch.next_id(schema.nodes) + size - 1
            where = parent, position, gorn(address), len(address), last
            what = node.id, node.cat, node.type, node.adj, node.word
            rows[address] = self.add(schema.nodes, tree_row, *where, *what)
            self.payloads(node.payloads, node=rows[address])
        return list(rows.values())

    def _sides(self, tree: Tree, rows: list[int]) -> None:
        worked_out = resolve_tree(tree, self.index).nodes()
        resolved = self.structures.resolved([fs for n in worked_out for fs in (n.top, n.bot)])
        for row, node, top, bot in zip(
            rows, tree.nodes(), resolved[::2], resolved[1::2], strict=True
        ):
            sides = ("both", node.fs, None), ("top", node.top, top), ("bot", node.bot, bot)
            for side, written, result in sides:
                if written or result:
                    self.add(schema.sides, row, side, self.structures.written(written), result)

    def lexicon(self) -> None:
        for lemma in self.grammar.lemmas:
            self._lemma(lemma, False)
        for lemma in self.grammar.defaults:
            self._lemma(lemma, True)

    def _lemma(self, lemma: Lemma, default: bool) -> None:
        row = self.add(schema.lemmas, lemma.name, lemma.cat, default, lemma.desc)
        self.ids.setdefault(id(lemma), row)
        self.payloads(lemma.payloads, lemma=row)
        for anchor in lemma.anchors:
            self._anchor(anchor, row)

    def _anchor(self, anchor: Anchor, lemma: int) -> None:
        selected: tuple[int | None, int | None]
        if anchor.kind == "tree":
            selected = None, self.ids.get(id(self.index.trees.get(anchor.target)))
        else:
            selected = self.ids.get(id(self.index.family(anchor.target))), None
        templates = self.structures.written(FS((), anchor.templates) if anchor.templates else EMPTY)
        adds = anchor.node_id, templates, self.structures.written(anchor.filter)
        row = self.add(schema.anchors, lemma, anchor.kind, anchor.target, *selected, *adds)
        for co in anchor.coanchors:
            co_row = self.add(schema.coanchors, row, co.node_id, co.cat, co.lemma)
            for word in co.words:
                self.add(schema.coanchor_words, co_row, word)
        self.equations(anchor.equations, anchor=row)
        self.payloads(anchor.payloads, anchor=row)

    def morphology(self) -> None:
        """A grammar with no morphs gets those that its lemmas imply, so that the views work."""
        implied = not self.grammar.morphs
        morphs = self.grammar.morphs or [Morph(*pair) for pair in self.index.analyses.items()]
        for morph in morphs:
            row = self.add(schema.morphs, morph.lex, implied, morph.desc)
            for ref in morph.lemmarefs:
                self._analysis(ref, row)

    def _analysis(self, ref: LemmaRef, morph: int) -> None:
        features = self._inflections.get(ref.fs)
        if features is None:
            (resolved,) = self.structures.resolved([resolve_fs(ref.fs, self.index)])
            features = self._inflections[ref.fs] = self.structures.written(ref.fs), resolved
        row = self.add(schema.analyses, morph, ref.name, ref.cat, *features)
        for lemma in self.index.entries(ref):
            self.add(schema.entries, row, self.ids[id(lemma)])

    def classes(self) -> None:
        for each in self.grammar.classes:
            row = self.add(schema.classes, each.name)
            for kind, names in (("import", each.imports), ("call", each.calls)):
                for name in names:
                    self.add(schema.class_uses, row, kind, name)

    def equations(
        self,
        equations: Iterable[Equation],
        tree: int | None = None,
        template: int | None = None,
        anchor: int | None = None,
    ) -> None:
        for equation in equations:
            left = equation.node_id, equation.side, path_text(equation.path)
            self.add(schema.equations, tree, template, anchor, *left, *self._right(equation.value))

    def _right(self, value: Value | Ref) -> tuple[object, ...]:
        """The columns from `value` on. Beside a `structure_id`, `value` is only for the eye."""
        if isinstance(value, Ref):
            return None, None, None, value.node_id, value.side, path_text(value.path)
        if isinstance(value, Var):
            return None, value.name, None, None, None, None
        if isinstance(value, Atom) and len(value.values) == 1:
            return value.values[0], value.var, None, None, None, None
        shown = "/".join(value.values) if isinstance(value, Atom) else " ".join(value.templates)
        return shown or None, value.var, self.structures.value(value), None, None, None

    def payloads(
        self,
        payloads: Iterable[Payload],
        tree: int | None = None,
        node: int | None = None,
        lemma: int | None = None,
        anchor: int | None = None,
    ) -> None:
        for payload in payloads:
            self.add(schema.payloads, tree, node, lemma, anchor, payload.kind, payload.text)


def _sizes(preorder: list[Node]) -> list[int]:
    """The number of nodes in the subtree of each."""
    sizes: dict[int, int] = {}
    for node in reversed(preorder):
        sizes[id(node)] = 1 + sum(sizes[id(child)] for child in node.children)
    return [sizes[id(node)] for node in preorder]
