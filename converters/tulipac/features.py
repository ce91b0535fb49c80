"""The features of a whole grammar in tulipac's terms.

An entry can speak only of its anchor. What it says of another node, or of the interface, becomes
a feature of the anchor that each of its trees shares with that place.
"""

from __future__ import annotations

from dataclasses import replace

from atoll.features import FS
from atoll.grammar import Anchor, Grammar, Side, Tree
from atoll.index import GrammarIndex
from atoll.transform.expand import equation_fs, equation_keys
from atoll.transform.losses import Lose
from atoll.unify import Cell

from .flatten import Flat, Scope, Slot, Types

Features = list[tuple[str, str, bool]]
"""For each feature its name, its value, and whether the value is a variable."""
Site = tuple[str | None, Side]
"""One side of a named node; or `_OWN`, or `_INTERFACE`."""

_OWN: Site = (None, "top")
_INTERFACE: Site = (None, "bot")


class FlatFeatures:
    def __init__(self, grammar: Grammar, start: FS, lose: Lose) -> None:
        self.types, self.lose = Types(lose), lose
        self._relays: dict[tuple[Site, Slot], str] = {}
        self._relayed: dict[int, dict[tuple[Site, Slot], None]] = {}
        """For each tree, by its `id`, the places that its entries speak of."""
        self._analyses: dict[FS, Features] = {}
        anchors = [anchor for lemma in grammar.lemmas for anchor in lemma.anchors]
        alike = _alike(anchors)
        self._learn(grammar, start, [same[0] for same in alike])
        self._entries: dict[int, Features | None] = {}
        index = GrammarIndex(grammar)
        for same in alike:
            features, places = self._entry(same[0])
            self._entries.update(dict.fromkeys(map(id, same), features))
            for anchor in {(a.kind, a.target): a for a in same}.values() if places else ():
                for tree in index.selected(anchor):
                    self._relayed.setdefault(id(tree), {}).update(places)

    def entry(self, anchor: Anchor) -> Features | None:
        """The features of an entry of the grammar; `None` if they clash."""
        return self._entries[id(anchor)]

    def alone(self, fs: FS) -> Features:
        """A structure that is a scope of its own."""
        if fs not in self._analyses:
            scope, flat = Scope(self.types), Flat()
            scope.add(flat, self.types.node, fs)
            self._analyses[fs] = scope.spell([self._named(flat)])[0]
        return self._analyses[fs]

    def tree(self, tree: Tree) -> list[Features]:
        """The top and the bottom of each node, in preorder."""
        scope, nodes, interface = Scope(self.types), tree.nodes(), Flat()
        sites = {_INTERFACE: interface}
        sides: list[Flat] = []
        for node in nodes:
            top, bot, both = Flat(), Flat(), replace(node.fs, var=None)
            for flat, fs in ((top, both), (bot, both), (top, node.top), (bot, node.bot)):
                if fs:
                    scope.add(top if node.type == "subst" else flat, self.types.node, fs)
            sides += (top, bot)
            if node.id is not None:
                sites.setdefault((node.id, "top"), top)
                sites.setdefault((node.id, "bot"), top if node.type == "subst" else bot)
        scope.add(interface, self.types.interface, tree.interface)
        self.lose("features that clash", scope.clash)
        relays = {
            self._relays[site, slot]: sites[site].setdefault(slot, Cell())
            for site, slot in self._relayed.get(id(tree), ())
            if site in sites
        }
        named = list(map(self._named, sides))
        for position, node in enumerate(nodes):
            if node.type == "anchor":
                named[2 * position + 1] |= relays
        return scope.spell(named)

    def _learn(self, grammar: Grammar, start: FS, anchors: list[Anchor]) -> None:
        types = self.types
        for tree in grammar.trees:
            sides = (fs for n in tree.root.walk() for fs in (replace(n.fs, var=None), n.top, n.bot))
            types.learn([*((types.node, fs) for fs in sides), (types.interface, tree.interface)])
        for anchor in anchors:
            said = ((types.node, equation_fs(equation)) for equation in anchor.equations)
            types.learn([*said, (types.interface, anchor.filter)])
        analyses = (ref.fs for morph in grammar.morphs for ref in morph.lemmarefs)
        for fs in dict.fromkeys([*analyses, start]):
            types.learn([(types.node, fs)])

    def _entry(self, anchor: Anchor) -> tuple[Features | None, dict[tuple[Site, Slot], None]]:
        scope, sites = Scope(self.types), {_OWN: Flat(), _INTERFACE: Flat()}
        for equation in anchor.equations:
            site = _OWN if equation.node_id is None else (equation.node_id, equation.side)
            scope.add(sites.setdefault(site, {}), self.types.node, equation_fs(equation))
        scope.add(sites[_INTERFACE], self.types.interface, anchor.filter)
        named = self._named(sites.pop(_OWN))
        places = {(site, slot): None for site, flat in sites.items() for slot in flat}
        named |= {self._relay(site, slot): sites[site][slot] for site, slot in places}
        return None if scope.clash else scope.spell([named])[0], places

    def _relay(self, site: Site, slot: Slot) -> str:
        if (site, slot) not in self._relays:
            self.lose("filters and equations on other nodes (now features of the anchor)", 1)
            place = "filter" if site == _INTERFACE else f"{site[0]}_{site[1][0]}"
            self._relays[site, slot] = self.types.new_name(f"{place}_{self.types.name(slot)}")
        return self._relays[site, slot]

    def _named(self, flat: Flat) -> dict[str, Cell]:
        return {self.types.name(slot): cell for slot, cell in flat.items()}


def _alike(anchors: list[Anchor]) -> list[list[Anchor]]:
    """The entries, grouped by what they say of features."""
    groups: dict[object, list[Anchor]] = {}
    known: dict[tuple[int, int], list[Anchor]] = {}
    for anchor in anchors:
        identity = id(anchor.equations), id(anchor.filter)
        if identity not in known:
            key = equation_keys(anchor.equations), anchor.filter
            known[identity] = groups.setdefault(key, [])
        known[identity].append(anchor)
    return list(groups.values())
