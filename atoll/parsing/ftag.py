"""The two parsers that check features: `ftag`, and `guided` as in Barthélemy et al. (2000)."""

from __future__ import annotations

from atoll.parsing.chart import Chart, Guide
from atoll.parsing.compiled import CompiledGrammar
from atoll.parsing.deadline import Deadline
from atoll.parsing.rules import Rules
from atoll.parsing.sentence import AnchoredSentence
from atoll.parsing.states import Features, States


def plain_chart(grammar: CompiledGrammar, sentence: AnchoredSentence, deadline: Deadline) -> Chart:
    """A chart without features or co-anchors on substitution nodes."""
    return Chart(Rules(grammar, sentence), deadline)


def ftag_chart(
    features: Features, sentence: AnchoredSentence, deadline: Deadline, kind: type[States] = States
) -> Chart:
    """One pass, in which every item is checked for its features as it is found."""
    states = kind(features.suited_to(sentence.trees), deadline)
    return Chart(Rules(features.grammar, sentence, states), deadline)


def guided_chart(features: Features, plain: Chart, deadline: Deadline) -> Chart:
    """Check features, but only within the parses that a chart without features has found."""
    useful, skeleton = plain.useful(), plain.rules
    finished = {
        (active[0], item[0])
        for item in useful
        if item[0] in skeleton.ops
        for _, active, _ in plain.edges[item]
    }
    trees = [
        anchored
        for anchored, symbols in skeleton.symbols.items()
        for ops in [skeleton.fitting(skeleton.grammar.compiled(anchored.tree))]
        if any((symbols[-1], op) in finished for op in ops)
    ]
    states = States(features.suited_to(trees), deadline)
    rules = Rules(skeleton.grammar, skeleton.sentence, states, trees)
    return Chart(rules, deadline, Guide(useful, rules.counterparts(skeleton)))
