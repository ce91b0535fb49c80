"""From a chart to its forest.

Going down from the goal, a *part* is an item together with those of its outcomes that the context
above accepts. The pairs of outcomes that an edge joins are cut into rectangles, within which any
choice on one side goes with any choice on the other. So ops are split by features only where a
context tells them apart, and each derivation is in the forest once.
"""

from __future__ import annotations

from collections import defaultdict

from atoll.errors import AtollError
from atoll.features import EMPTY, FS
from atoll.forest.model import Deriv, Forest, Op, OpRef, Site
from atoll.grammar import categories
from atoll.parsing.chart import Chart, Item
from atoll.parsing.deadline import Deadline
from atoll.parsing.rules import Rule
from atoll.parsing.sentence import AnchoredTree
from atoll.parsing.states import FAILED, Join, Outcomes

Part = tuple[Item, Outcomes]
Way = tuple[Rule, Part, Part | None]
Attachments = tuple[tuple[int, Part | int], ...]
"""Nodes with the ops that attach there; and, under node -1, the positions of `lex` leaves."""
MAX_CHOICES = 10_000_000


def root_of(chart: Chart) -> Part | None:
    """The part for the whole sentence, if it has a parse."""
    outcomes = chart.values.get(chart.goal)
    if outcomes and chart.rules.states:
        outcomes = chart.rules.states.accepted(outcomes)
    return (chart.goal, outcomes) if outcomes else None


def extract(chart: Chart, deadline: Deadline) -> Forest:
    forest = Forest(chart.rules.sentence.words)
    if root := root_of(chart):
        forest.ops = _Extraction(chart, deadline).ops(root)
        forest.roots = (forest.ops[0].id,)
    return forest


class Parts:
    """The parts of a chart."""

    def __init__(self, chart: Chart, deadline: Deadline) -> None:
        self.chart, self.rules, self.deadline = chart, chart.rules, deadline
        self._rectangles: dict[object, list[tuple[Outcomes, Outcomes]]] = {}

    def ways(self, part: Part) -> list[Way]:
        """The ways to build a part from others; none for a leaf."""
        self.deadline.check()
        item, wanted = part
        values = self.chart.values
        ways: list[Way] = []
        for rule, active, passive in dict.fromkeys(self.chart.edges[item]):
            assert rule.join is not None
            key = rule.join, values[active], passive and values[passive], wanted
            if key not in self._rectangles:
                self._rectangles[key] = _rectangles(*key)
            for ones, others in self._rectangles[key]:
                ways.append((rule, (active, ones), passive and (passive, others)))
        return ways


class _Extraction(Parts):
    def __init__(self, chart: Chart, deadline: Deadline) -> None:
        super().__init__(chart, deadline)
        self._lexical = {symbol for symbol, at, _ in self.rules.leaves if isinstance(at, tuple)}
        # A word can fill either of two anchors if the other is left empty, and a forest, which
        # names positions and not nodes, cannot tell the two apart.
        self._some_empty = any(0 < len(t.positions) < len(t.words) for t in self.rules.symbols)
        self._attachments: dict[Part, list[Attachments]] = {}
        self._described: dict[tuple[Outcomes, bool], FS] = {}
        self._ids: dict[Part, str] = {}
        self._sites: dict[tuple[str, Part], Site] = {}
        self._pending: list[Part] = []
        self._size = 0

    def ops(self, root: Part) -> list[Op]:
        self._id(root)
        return [self._op(part) for part in self._pending]

    def _id(self, part: Part) -> str:
        if part not in self._ids:
            self._pending.append(part)
            self._ids[part] = str(len(self._pending))
        return self._ids[part]

    def _op(self, part: Part) -> Op:
        item, outcomes = part
        adjoined, cat = self.rules.ops[item[0]]
        derivs = []
        for rule, finished, _ in self.ways(part):
            assert rule.owner is not None
            derivs += [self._deriv(rule.owner, found) for found in self._attached(finished)]
            if len(categories(cat)) != 1:
                cat = rule.owner.tree.root.cat or cat
        if self._some_empty:
            derivs = list({_meaning(deriv): deriv for deriv in derivs}.values())
        span = (item[1], item[2], *self.chart.gap(item))
        fs = self._features(outcomes, adjoined)
        return Op(self._ids[part], cat, span, "adj" if adjoined else "subst", derivs, fs)

    def _features(self, outcomes: Outcomes, adjoined: bool) -> FS:
        """What all an op's derivations say of the top of its root and the bottom of its foot."""
        states = self.rules.states
        if states and (outcomes, adjoined) not in self._described:
            signatures = [state for n in outcomes for state in states.members[n]]
            describe = states.features.of(self.rules.grammar.start).describe
            sides = enumerate(("top", "bot") if adjoined else ("top",))
            said = tuple((side, fs) for half, side in sides if (fs := describe(signatures, half)))
            self._described[outcomes, adjoined] = FS(said)
        return self._described.get((outcomes, adjoined), EMPTY)

    def _deriv(self, anchored: AnchoredTree, attachments: Attachments) -> Deriv:
        names = self.rules.grammar.compiled(anchored.tree).names
        head = anchored.head
        others = [position for position in anchored.positions if position != head]
        sites = []
        for node, what in sorted(attachments):
            if isinstance(what, int):
                others.append(what)
                continue
            site = self._sites.get((names[node], what))
            if site is None:
                site = self._sites[names[node], what] = Site(names[node], (OpRef(self._id(what)),))
            sites.append(site)
        if head is None:
            anchor = "" if anchored.words else None
            return Deriv(anchored.tree.name, anchor, tuple(sites), tuple(sorted(others)))
        word = self.rules.sentence.tokens[head].text
        return Deriv(anchored.tree.name, word, tuple(sites), (head, *sorted(others)))

    def _attached(self, whole: Part) -> list[Attachments]:
        """Every choice of attachments with which a part of one elementary tree can be built."""
        done = self._attachments
        stack: list[tuple[Part, list[Way] | None]] = [(whole, None)]
        while stack:
            part, ways = stack.pop()
            if part in done:
                continue
            if ways is not None:
                done[part] = [found for way in ways for found in self._combined(*way)]
            elif ways := self.ways(part):
                stack.append((part, ways))
                for rule, active, passive in ways:
                    stack.append((active, None))
                    if passive is not None and rule.node is None:
                        stack.append((passive, None))
            else:
                symbol, start, end, _ = part[0]
                done[part] = [((-1, start),) if start < end and symbol in self._lexical else ()]
        return done[whole]

    def _combined(self, rule: Rule, active: Part, passive: Part | None) -> list[Attachments]:
        self.deadline.check()
        own = self._attachments[active]
        if passive is None:
            return own
        others = self._attachments[passive] if rule.node is None else [((rule.node, passive),)]
        self._size += len(own) * len(others)
        if self._size > MAX_CHOICES:
            raise AtollError(
                f"the forest has outgrown the limit of {MAX_CHOICES:,} ways to fill its trees; "
                "shorten the sentence, or split the trees that have very many nodes"
            )
        return [found + more for found in own for more in others]


def _meaning(deriv: Deriv) -> tuple[object, ...]:
    sites = ((site.id, site.oprefs[0].ref) for site in deriv.sites)
    return deriv.tree, frozenset(deriv.positions), *sites


def _rectangles(
    join: Join, active: Outcomes, passive: Outcomes | None, wanted: Outcomes
) -> list[tuple[Outcomes, Outcomes]]:
    """The pairs of outcomes that a join turns into wanted ones, as disjoint products."""
    alike = defaultdict(list)
    for other in passive or (None,):
        alike[join.seen(other)].append(other or FAILED)
    alike.pop(FAILED, None)
    rows = defaultdict(list)
    for one in sorted(active):
        if row := tuple(seen for seen in alike if join.meet(one, seen) in wanted):
            rows[row].append(one)
    intern = join.states.outcomes
    return [
        (intern(ones), intern(other for seen in row for other in alike[seen]))
        for row, ones in rows.items()
    ]
