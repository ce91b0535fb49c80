"""Reading the shared forest off an RCG chart.

An instantiated clause that remembers its tree is a use of that tree, and its calls that remember
their nodes are its sites. In an RCG that remembers no trees, each clause stands for itself.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import product
from typing import NamedTuple

from atoll.features import EMPTY, FS, Atom
from atoll.forest.model import Deriv, Forest, Op, OpRef, Site
from atoll.parsing.deadline import Deadline
from atoll.rcg.chart import Chart, Rule
from atoll.rcg.model import RCG, Clause
from atoll.rcg.relations import Fact


class _Layout(NamedTuple):
    """Where in the proofs of a rule its anchor, its other words and its sites are."""

    tree: str
    anchor: int | None
    words: list[int]
    sites: list[tuple[int, str, str]]
    """Each with its name and the predicate that it calls."""


class ForestReader:
    """Reads forests off the charts of one RCG."""

    def __init__(self, rcg: RCG) -> None:
        self.start = rcg.start
        self.translated = any(clause.tree is not None for clause in rcg.clauses)
        self._numbers: dict[Clause, int] = {}
        serials: dict[str, int] = defaultdict(int)
        for clause in () if self.translated else rcg.clauses:
            serials[clause.head.predicate] += 1
            self._numbers.setdefault(clause, serials[clause.head.predicate])

    def tree_name(self, clause: Clause) -> str:
        """A clause with no tree is named after its predicate: `A/2` is the second clause of `A`."""
        if clause.tree is not None:
            return clause.tree
        number = self._numbers.get(clause)
        return f"{clause.head.predicate}/{number}" if number else clause.head.predicate

    def forest(self, chart: Chart, words: Sequence[str], deadline: Deadline) -> Forest:
        forest = Forest(tuple(words), parser="rcg")
        if (0, len(words)) in chart.facts(self.start):
            forest.ops = _Walk(self, chart, words).ops(deadline)
            forest.roots = (forest.ops[0].id,)
        return forest


class _Walk:
    """Goes down from the start predicate, making an op of each fact that it meets."""

    def __init__(self, reader: ForestReader, chart: Chart, words: Sequence[str]) -> None:
        self._reader, self._chart, self._words = reader, chart, words
        self._found: list[tuple[str, Fact]] = []
        self._refs: dict[tuple[str, Fact], OpRef] = {}
        self._sites: dict[tuple[str, str, Fact], list[tuple[Site, ...]]] = {}
        self._layouts: dict[int, _Layout] = {}

    def ops(self, deadline: Deadline) -> list[Op]:
        self._ref(self._reader.start, (0, len(self._words)))
        ops = []
        for predicate, fact in self._found:  # grows as it is read
            op = self._op(predicate, fact)
            distinct: dict[object, Deriv] = {}
            for rule in self._rules(predicate, fact):
                deadline.check()
                distinct |= dict(self._derivs(rule, fact))
            op.derivs = list(distinct.values())
            ops.append(op)
        return ops

    def _rules(self, predicate: str, fact: Fact) -> list[Rule]:
        return [rule for rule in self._chart.rules[predicate] if fact in rule.relation.facts]

    def _ref(self, predicate: str, fact: Fact) -> OpRef:
        if (predicate, fact) not in self._refs:
            self._found.append((predicate, fact))
            self._refs[predicate, fact] = OpRef(str(len(self._found)))
        return self._refs[predicate, fact]

    def _op(self, predicate: str, fact: Fact) -> Op:
        name = self._refs[predicate, fact].ref
        if self._reader.translated and len(fact) in (2, 4):
            cat = predicate.rstrip("_")
            if len(fact) == 2:
                return Op(name, cat, fact, "subst")
            cat = cat.removesuffix("+").rstrip("_")
            return Op(name, cat, (fact[0], fact[3], fact[1], fact[2]), "adj")
        ranges = " ".join(f"{i}-{j}" for i, j in zip(fact[::2], fact[1::2], strict=True))
        fs = FS((("ranges", Atom((ranges,))),)) if len(fact) > 2 else EMPTY
        return Op(name, predicate, (min(fact), max(fact)), "subst", fs=fs)

    def _derivs(self, rule: Rule, fact: Fact) -> Iterator[tuple[object, Deriv]]:
        """The uses of a rule, each after a key that is the same for equal ones."""
        tree, head, words, sites = self._layout(rule)
        for proof in sorted(rule.relation.proofs(fact)):
            positions = tuple(sorted(proof[n][0] for n in words))
            anchor = None
            if head is not None:
                positions = (proof[head][0], *positions)
                anchor = self._words[positions[0]]
            choices = [self._site(name, predicate, proof[n]) for n, name, predicate in sites]
            for choice in product(*choices):
                chosen: tuple[Site, ...] = sum(choice, ())
                key = (tree, frozenset(positions), *((s.id, s.oprefs[0].ref) for s in chosen))
                # Two instantiations of a plain clause are two derivations, whatever they call.
                yield (
                    (key if self._reader.translated else (tree, proof)),
                    Deriv(tree, anchor, chosen, positions),
                )

    def _site(self, name: str, predicate: str, fact: Fact) -> list[tuple[Site, ...]]:
        """What may happen at a node: nothing, as `()`, or one site."""
        if (name, predicate, fact) not in self._sites:
            self._sites[name, predicate, fact] = [
                () if called is None else (Site(name, (self._ref(called, fact),)),)
                for called in self._called(predicate, fact)
            ]
        return self._sites[name, predicate, fact]

    def _called(self, predicate: str, fact: Fact) -> list[str | None]:
        """The predicates behind an `X?`, with `None` for no adjunction; any other is itself."""
        if not self._reader.translated or not all(
            _is_option(rule.clause) for rule in self._chart.rules[predicate]
        ):
            return [predicate]
        clauses = (rule.clause for rule in self._rules(predicate, fact))
        return [clause.body[0].predicate if clause.body else None for clause in clauses]

    def _layout(self, rule: Rule) -> _Layout:
        if id(rule) not in self._layouts:
            clause = rule.clause
            words = [n for n, scan in enumerate(rule.scans) if scan.kind == "word"]
            calls = sorted((s.number, n) for n, s in enumerate(rule.scans) if s.kind == "call")
            lexical, sites = [], []
            for number, n in calls:
                call = clause.body[number]
                if (
                    clause.tree is not None
                    and call.node is None
                    and self._is_lexical(call.predicate)
                ):
                    lexical.append(n)
                else:
                    sites.append((n, call.node or str(number + 1), call.predicate))
            head = lexical[0] if lexical else None
            name = self._reader.tree_name(clause)
            self._layouts[id(rule)] = _Layout(name, head, words + lexical[1:], sites)
        return self._layouts[id(rule)]

    def _is_lexical(self, predicate: str) -> bool:
        return all(fact == (fact[0], fact[0] + 1) for fact in self._chart.facts(predicate))


def _is_option(clause: Clause) -> bool:
    """Whether a clause is of the form `X?(ε, ε) --> ε` or `X?(L, R) --> X+(L, R)`."""
    if clause.tree is not None or len(clause.body) > 1:
        return False
    if not clause.body:
        return not any(clause.head.arguments)
    return clause.simple and clause.body[0].arguments == clause.head.arguments
