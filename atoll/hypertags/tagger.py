"""A grammar's trees by their patterns: from words to hypertags, and from hypertags back."""

from collections import defaultdict
from collections.abc import Iterable
from functools import cached_property
from typing import Any

from atoll.grammar import Grammar, Lemma, LemmaRef
from atoll.hypertags.hypertag import OTHER, SUBCATEGORIZATION, Hypertag, Pattern
from atoll.hypertags.mapping import Facts, Mapping, built_in, facts
from atoll.index import GrammarIndex
from atoll.source import Location

_SAMPLE = 60


class Hypertagger:
    """Hypertags for one grammar.

    `mapping` is a mapping file or the name of a built-in one. By default it is the built-in one
    that classifies most of the grammar.
    """

    def __init__(self, grammar: Grammar, mapping: Location | None = None) -> None:
        self.index = GrammarIndex(grammar)
        trees = self.index.trees
        self._facts = {
            name: facts(tree, self.index.family_of[name]) for name, tree in trees.items()
        }
        self.mapping = _fittest(list(self._facts.values())) if mapping is None else Mapping(mapping)
        self._by_targets: dict[frozenset[tuple[str, str]], Hypertag] = {}

    @cached_property
    def patterns(self) -> dict[str, Pattern]:
        """The inheritance pattern of each tree that has one, by the tree's name."""
        if self.mapping is None:
            return {}
        found = ((name, self.mapping.pattern(known)) for name, known in self._facts.items())
        return {name: pattern for name, pattern in found if pattern is not None}

    def of_trees(self, names: Iterable[str]) -> Hypertag:
        """The hypertag of some trees. Those with no pattern are kept in it by name."""
        trees = set(names)
        classified = Hypertag.of({self.patterns[name] for name in trees if name in self.patterns})
        return classified | Hypertag(frozenset((OTHER, n) for n in trees if n not in self.patterns))

    def of_entries(self, entries: Iterable[Lemma]) -> Hypertag:
        anchors = {(a.kind, a.target): a for entry in entries for a in entry.anchors}
        key = frozenset(anchors)
        if key not in self._by_targets:
            trees = (tree for anchor in anchors.values() for tree in self.index.selected(anchor))
            self._by_targets[key] = self.of_trees(tree.name for tree in trees)
        return self._by_targets[key]

    def of_analyses(self, refs: Iterable[LemmaRef]) -> Hypertag:
        return self.of_entries(entry for ref in refs for entry in self.index.entries(ref))

    def of_word(self, form: str) -> Hypertag:
        """The hypertag of all the trees that a form selects; an empty one for an unknown form."""
        return self.of_analyses(self.index.analyses.get(form, ()))

    def trees(self, hypertag: Hypertag) -> list[str]:
        """The trees whose pattern is in a hypertag's cross-product, and those that it names.

        The product is never listed: the patterns that the grammar has are tried against it.
        """
        slots = hypertag.slots()
        found = [
            name
            for subcategorization in slots.get(SUBCATEGORIZATION, ())
            for pattern, names in self._by_subcategorization.get(subcategorization, {}).items()
            if pattern in hypertag
            for name in names
        ]
        return sorted([*found, *slots.get(OTHER, ())])

    def report(self) -> dict[str, Any]:
        """How well the mapping covers the trees, and how exact retrieval is over all lemmas."""
        mapping = self.mapping
        verbal = [n for n, known in self._facts.items() if mapping and mapping.is_verbal(known)]
        missed = [name for name in verbal if name not in self.patterns]
        figures = dict.fromkeys(("lemmas", "selected", "lost", "extra", "lemmas_with_extra"), 0)
        retrieved: dict[Hypertag, set[str]] = {}
        for entries in self.index.lemmas.values():
            own = {t.name for e in entries for a in e.anchors for t in self.index.selected(a)}
            hypertag = self.of_entries(entries)
            if hypertag not in retrieved:
                retrieved[hypertag] = set(self.trees(hypertag))
            lost, extra = len(own - retrieved[hypertag]), len(retrieved[hypertag] - own)
            for key, count in zip(figures, (1, len(own), lost, extra, extra > 0), strict=True):
                figures[key] += count
        return {
            "mapping": mapping and mapping.name,
            "trees": len(self._facts),
            "classified": len(self.patterns),
            "verbal": len(verbal),
            "verbal_classified": len(verbal) - len(missed),
            **figures,
            "unclassified_verbal": missed,
            "unclassified": [name for name in self._facts if name not in self.patterns],
        }

    @cached_property
    def _by_subcategorization(self) -> dict[str, dict[Pattern, list[str]]]:
        table: dict[str, dict[Pattern, list[str]]] = defaultdict(lambda: defaultdict(list))
        for name, pattern in self.patterns.items():
            table[pattern.subcategorization][pattern].append(name)
        return dict(table)


def _fittest(trees: list[Facts]) -> Mapping | None:
    sample = trees[:: 1 + len(trees) // _SAMPLE]
    mappings = [Mapping(name) for name in built_in()]
    scores = [sum(m.pattern(known) is not None for known in sample) for m in mappings]
    return mappings[scores.index(max(scores))] if any(scores) else None
