"""The lexicon of a translated grammar: predicates that hold of the words at a tree's anchors.

A clause for each word and tree would make millions. So a tree's entries are factored into a few
disjoint products of word sets, each set gets one predicate, and words that are in the same sets
make one class.
"""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Set
from dataclasses import dataclass, field
from functools import cached_property
from itertools import product, repeat
from typing import NamedTuple

from atoll.analysis.shapes import leaf_words, takes_substitution, takes_word
from atoll.grammar import Anchor, CoAnchor, Lemma, Node, Tree
from atoll.index import GrammarIndex, slots
from atoll.rcg.model import Call, Clause, Variable

Forms = frozenset[str]
Row = tuple[Forms, ...]
"""The words that may be at each of some nodes, in any combination; `""` is no word."""

_NO_WORD = frozenset([""])
_WORD = ((Variable("W"),),)


class Filling(NamedTuple):
    """What stands at the nodes of a tree that take words, by their numbers in preorder."""

    predicates: dict[int, str]
    """Any word of which the predicate holds. The first of these nodes is the head."""
    words: dict[int, str]
    """Just this word; `""` is no word."""


@dataclass(slots=True, eq=False)
class _Group:
    """Entries that fill the same nodes of the same trees. `cat` and `anchor` are those of one."""

    cat: str
    anchor: Anchor
    heads: dict[Row, set[str]] = field(default_factory=lambda: defaultdict(set))
    """The forms of the head, by those of the co-anchors."""
    size: int = 0


_Use = tuple[_Group, tuple[int | None, ...]]
"""A group, and the column that each of its words goes to; `None` for a mere constraint."""


class Lexicon:
    """Names word sets as trees ask for them. `taken` holds the predicate names in use."""

    def __init__(self, index: GrammarIndex, taken: set[str]) -> None:
        self._index = index
        self._taken = taken
        self._predicates: dict[Forms, str] = {}
        self._rows: dict[tuple[_Use, ...], list[Row]] = {}
        self._serials: Counter[str] = Counter()

    def fillings(self, tree: Tree) -> Iterator[Filling]:
        """The disjoint ways to put words in a tree."""
        nodes = tree.nodes()
        needed = {n for n, node in enumerate(nodes) if takes_word(node)}
        if not needed:
            yield Filling({}, {})
            return
        for numbers, uses in self._uses(tree).items():
            if uses not in self._rows:
                self._rows[uses] = _factored(uses, len(numbers))
            for row in self._rows[uses] if needed.issubset(numbers) else ():
                cells = {
                    n: _allowed(nodes[n], forms) for n, forms in zip(numbers, row, strict=True)
                }
                if all(cells.values()):
                    yield self._filling(cells, nodes)

    def _filling(self, cells: dict[int, Forms], nodes: list[Node]) -> Filling:
        filling = Filling({}, {})
        for column, (n, forms) in enumerate(cells.items()):
            if forms == _NO_WORD or (column and len(forms) == 1):
                [filling.words[n]] = forms
            else:
                filling.predicates[n] = self._predicate(forms, nodes[n].cat)
        return filling

    def clauses(self) -> list[Clause]:
        """The clauses of all the predicates that `fillings` has named."""
        holding = defaultdict(list)
        for forms, name in self._predicates.items():
            for form in forms:
                holding[form].append(name)
        classes = defaultdict(list)
        for form in sorted(holding):
            classes[tuple(holding[form])].append(form)
        clauses = []
        for names, members in classes.items():
            if len(names) * len(members) > len(names) + len(members):
                shared = self._fresh("class")
                clauses += [Clause(Call(name, _WORD), (Call(shared, _WORD),)) for name in names]
                names = (shared,)
            clauses += [Clause(Call(name, ((form,),))) for name in names for form in members]
        return clauses

    def constraints(self) -> int:
        """How many co-anchors only constrain what is substituted, and so are not translated."""
        return sum(
            group.size * max(map(_constraints, self._index.selected(group.anchor), repeat(group)))
            for group in self._groups
            if group.anchor.coanchors and self._index.selected(group.anchor)
        )

    def _uses(self, tree: Tree) -> dict[tuple[int, ...], tuple[_Use, ...]]:
        """The groups that anchor a tree, by the nodes that they fill, the first's head first."""
        number = {id(node): n for n, node in enumerate(tree.root.walk())}
        orders: dict[frozenset[int], tuple[int, ...]] = {}
        uses: dict[tuple[int, ...], tuple[_Use, ...]] = defaultdict(tuple)
        for group in self._selecting.get(tree.name, ()):
            places = slots(tree, group.cat, group.anchor)
            nodes = [places.head, *(node for _, node in places.coanchors)]
            filled = [number[id(n)] if n and not takes_substitution(n) else None for n in nodes]
            if places.complete and filled[0] is not None:
                own = tuple(dict.fromkeys(n for n in filled if n is not None))
                order = orders.setdefault(frozenset(own), own)
                uses[order] += ((group, tuple(n if n is None else order.index(n) for n in filled)),)
        return uses

    @cached_property
    def _selecting(self) -> dict[str, list[_Group]]:
        table = defaultdict(list)
        for group in self._groups:
            for tree in self._index.selected(group.anchor):
                table[tree.name].append(group)
        return table

    @cached_property
    def _groups(self) -> list[_Group]:
        groups: dict[object, _Group] = {}
        for lemma, forms in self._entries():
            for anchor in lemma.anchors:
                shape = tuple((co.node_id, co.cat) for co in anchor.coanchors)
                key = (anchor.target, anchor.kind, anchor.node_id, lemma.cat, shape)
                if key not in groups:
                    groups[key] = _Group(lemma.cat, anchor)
                groups[key].heads[tuple(map(self._forms, anchor.coanchors))] |= forms
                groups[key].size += 1
        return list(groups.values())

    def _entries(self) -> list[tuple[Lemma, set[str]]]:
        """Each entry that a word leads to, with its forms."""
        grammar = self._index.grammar
        forms: dict[int, set[str]] = defaultdict(set)
        for form, refs in self._index.analyses.items():
            for ref in refs:
                for lemma in self._index.entries(ref):
                    forms[id(lemma)].add(form)
        for lemma in self._index.lemmas.get("", ()):
            forms[id(lemma)].add("")
        entries = [*grammar.lemmas, *grammar.defaults]
        return [(lemma, forms[id(lemma)]) for lemma in entries if id(lemma) in forms]

    def _forms(self, coanchor: CoAnchor) -> Forms:
        lemmas = coanchor.words if coanchor.lemma else ()
        return frozenset(coanchor.words).union(*map(self._index.forms, lemmas))

    def _predicate(self, forms: Forms, cat: str) -> str:
        if forms not in self._predicates:
            self._predicates[forms] = self._fresh(cat or "word")
        return self._predicates[forms]

    def _fresh(self, stem: str) -> str:
        while True:
            self._serials[stem] += 1
            if (name := f"{stem}.{self._serials[stem]}") not in self._taken:
                self._taken.add(name)
                return name


def _allowed(node: Node, forms: Forms) -> Forms:
    """Of the words that an entry puts at a node, those that can stand there."""
    if takes_word(node):
        return forms
    return forms.intersection(leaf_words(node) if node.type == "lex" else ())


def _constraints(tree: Tree, group: _Group) -> int:
    placed = slots(tree, group.cat, group.anchor).coanchors
    return sum(node is not None and takes_substitution(node) for _, node in placed)


def _factored(uses: tuple[_Use, ...], width: int) -> list[Row]:
    """Disjoint rows that give just the combinations of words that the entries do."""
    firsts: dict[tuple[str, ...], set[str]] = defaultdict(set)
    for group, columns in uses:
        for others, heads in group.heads.items():
            cells: dict[int, Set[str]] = {}
            for column, forms in zip(columns, (heads, *others), strict=True):
                if column is not None:
                    cells.setdefault(column, forms)
            for rest in product(*(cells[column] for column in range(1, width))):
                firsts[rest] |= cells[0]
    rows = [
        (part, *(frozenset([word]) for word in rest))
        for rest, forms in sorted(firsts.items())
        for part in (frozenset(forms) - _NO_WORD, _NO_WORD & forms)
        if part
    ]
    for column in range(1, width):
        rows = _merged(rows, column)
    return rows


def _merged(rows: list[Row], column: int) -> list[Row]:
    """Rows that differ in one column only, made one. Having no word stays a row of its own."""
    merged: dict[tuple[Row, Row, bool], set[str]] = defaultdict(set)
    for row in rows:
        merged[row[:column], row[column + 1 :], row[column] == _NO_WORD] |= row[column]
    return [(*before, frozenset(forms), *after) for (before, after, _), forms in merged.items()]
