"""All the analyses of a grammar, gathered."""

from __future__ import annotations

from dataclasses import dataclass

from atoll.analysis.corners import Corners, Yields
from atoll.analysis.featuretypes import FeatureType, feature_types
from atoll.analysis.insertion import Obstacle, obstacles
from atoll.analysis.shapes import fits
from atoll.analysis.trees import TreeFacts, tree_facts
from atoll.grammar import Grammar
from atoll.index import GrammarIndex


@dataclass(frozen=True, slots=True)
class Analysis:
    """What a parser compiler needs to know. docs/analysis.md defines each field."""

    axiom: str | None
    trees: list[TreeFacts]
    substitution: dict[str, list[str]]
    adjunction: dict[str, list[str]]
    nullable: list[str]
    nullable_adjunction: list[str]
    left_corners: dict[str, Corners]
    wordless: list[str]
    tig_obstacles: list[Obstacle]
    features: dict[str, FeatureType]

    @property
    def lexicalized(self) -> bool:
        return not self.wordless

    @property
    def tig(self) -> bool:
        """Whether it is a tree insertion grammar."""
        return not self.tig_obstacles

    def as_json(self) -> dict[str, object]:
        return {
            "axiom": self.axiom,
            "lexicalized": self.lexicalized,
            "wordless": self.wordless,
            "tig": self.tig,
            "tig_obstacles": [obstacle._asdict() for obstacle in self.tig_obstacles],
            "nullable": self.nullable,
            "nullable_adjunction": self.nullable_adjunction,
            "left_corners": {cat: first._asdict() for cat, first in self.left_corners.items()},
            "substitution": self.substitution,
            "adjunction": self.adjunction,
            "features": {name: type_._asdict() for name, type_ in self.features.items()},
            "trees": [tree.as_json() for tree in self.trees],
        }


def analyze(grammar: Grammar) -> Analysis:
    index = GrammarIndex(grammar)
    trees = [tree_facts(tree) for tree in index.trees.values()]
    sites = {(site.operation, site.cat) for tree in trees for site in tree.sites}
    sites |= {("subst", index.axiom)} if index.axiom else set()
    attaching: dict[str, dict[str, list[str]]] = {"subst": {}, "adj": {}}
    for operation, cat in sorted(sites):
        able = (tree for tree in trees if tree.auxiliary == (operation == "adj"))
        attaching[operation][cat] = [tree.name for tree in able if fits(tree.ends, cat)]
    yields = Yields(index, sorted({cat for _, cat in sites} | {tree.ends[0] for tree in trees}))
    return Analysis(
        index.axiom,
        trees,
        attaching["subst"],
        attaching["adj"],
        *yields.nullable(),
        yields.left_corners(),
        yields.wordless(),
        obstacles(trees, attaching["adj"]),
        feature_types(index),
    )
