"""The two parsers that check features: `ftag`, and `guided` as in Barthélemy et al. (2000)."""

from __future__ import annotations

from collections.abc import Iterable

from atoll.parsing.chart import Chart, Guide, Item
from atoll.parsing.compiled import CompiledGrammar
from atoll.parsing.deadline import Deadline
from atoll.parsing.rules import Rules
from atoll.parsing.sentence import AnchoredSentence, AnchoredTree
from atoll.parsing.states import Features, States


def plain_chart(grammar: CompiledGrammar, sentence: AnchoredSentence, deadline: Deadline) -> Chart:
    """A chart without features or co-anchors on substitution nodes."""
    return Chart(Rules(grammar, sentence), deadline)


def ftag_chart(
    features: Features, sentence: AnchoredSentence, deadline: Deadline, kind: type[States] = States
) -> Chart:
    """One pass, in which every item is checked for its features as it is found."""
    return Chart(Rules(features.grammar, sentence, kind(features, deadline)), deadline)


def guided_chart(features: Features, guide: Chart, deadline: Deadline) -> Chart:
    """Check features, but only within the parses that a more lenient chart has found."""
    useful = guide.useful()
    states, trees = States(features, deadline), _trees_in(guide, useful)
    rules = Rules(features.grammar, guide.rules.sentence, states, trees)
    return Chart(rules, deadline, Guide(useful, rules.counterparts(guide.rules)))


def exact_chart(features: Features, chart: Chart, deadline: Deadline) -> Chart:
    """The chart itself or, if it ignored the features of a tree in a parse, one that does not.

    Bits cannot hold a tree that nests structures without bound. Graphs can, but are so much slower
    that they are kept for the parses that bits have not ruled out.
    """

    def held(trees: Iterable[AnchoredTree]) -> bool:
        return all(features.holds(features.grammar.compiled(each.tree)) for each in trees)

    if held(chart.rules.symbols) or held(_trees_in(chart, chart.useful())):
        return chart
    return guided_chart(Features(features.grammar, as_bits=False), chart, deadline)


def _trees_in(chart: Chart, items: Iterable[Item]) -> list[AnchoredTree]:
    """The trees that carry out the ops among some items."""
    rules = chart.rules
    ops = (item for item in items if item[0] in rules.ops)
    finished = {(active[0], op[0]) for op in ops for _, active, _ in chart.edges[op]}
    return [
        anchored
        for anchored, symbols in rules.symbols.items()
        if any(
            (symbols[-1], op) in finished
            for op in rules.fitting(rules.grammar.compiled(anchored.tree))
        )
    ]
