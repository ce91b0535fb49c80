"""A bottom-up chart parser for any RCG, in time polynomial in the length of the sentence.

The plans of all clauses form one network, in which equal steps are made once (as in Rete): what
elementary trees have in common is recognised once. Negative calls get their well-founded meaning,
by Van Gelder's alternating fixpoint.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from typing import NamedTuple

from atoll.errors import AtollError
from atoll.parsing.deadline import Deadline
from atoll.rcg.model import RCG, Clause
from atoll.rcg.plan import Exclude, Join, Scan, Select, keeps_order, plan
from atoll.rcg.relations import Fact, Filtered, Joined, Relation

Sentence = Sequence[Collection[str]]
"""For each position, the terminals that match there."""


class Rule(NamedTuple):
    """A clause in the chart. `scans` says what each fact in a proof of `relation` is about."""

    clause: Clause
    relation: Relation
    scans: tuple[Scan, ...]


class Recogniser:
    """An RCG, indexed so that a sentence meets only the clauses that may serve it."""

    def __init__(self, rcg: RCG) -> None:
        self.rcg = rcg
        self._needs: list[int] = []
        self._by_word: dict[str, list[int]] = defaultdict(list)
        self._by_predicate: dict[str, list[int]] = defaultdict(list)
        for number, clause in enumerate(rcg.clauses):
            words = set(_words(clause))
            predicates = {call.predicate for call in clause.body if not call.negative}
            self._needs.append(len(words) + len(predicates))
            for word in words:
                self._by_word[word].append(number)
            for predicate in predicates:
                self._by_predicate[predicate].append(number)
        self._free = [number for number, needs in enumerate(self._needs) if not needs]

    def knows(self, word: str) -> bool:
        return word in self._by_word

    def chart(self, sentence: Sentence, deadline: Deadline) -> Chart:
        """All that is true of a sentence and can bear on the start predicate."""
        clauses = self._reachable(self._productive(sentence))
        negated = {call.predicate for clause in clauses for call in clause.body if call.negative}
        true: dict[str, set[Fact]] = {predicate: set() for predicate in negated}
        possible = Chart(clauses, sentence, true, deadline)
        if not negated:
            return possible
        while True:
            certain = Chart(clauses, sentence, {p: possible.facts(p) for p in negated}, deadline)
            if all(certain.facts(p) == true[p] for p in negated):
                break
            true = {p: certain.facts(p) for p in negated}
            possible = Chart(clauses, sentence, true, deadline)
        if (0, len(sentence)) in possible.facts(self.rcg.start) - certain.facts(self.rcg.start):
            culprit = min(p for p in negated if possible.facts(p) != true[p])
            raise AtollError(
                f"the grammar is inconsistent on this sentence: {culprit} depends on its own "
                "negation over the same ranges; make the negative call's ranges shorter",
                next(clause.place for clause in clauses if clause.head.predicate == culprit),
            )
        return certain

    def _productive(self, sentence: Sentence) -> list[Clause]:
        """The clauses whose words are all in the sentence, and whose calls may all succeed."""
        words = {word for forms in sentence for word in forms}
        met = [number for word in words for number in self._by_word.get(word, ())]
        missing = self._needs.copy()
        for number in self._free:
            missing[number] = 1
        met += self._free
        found, defined = [], set()
        while met:
            number = met.pop()
            missing[number] -= 1
            if not missing[number]:
                found.append(number)
                if (predicate := self.rcg.clauses[number].head.predicate) not in defined:
                    defined.add(predicate)
                    met += self._by_predicate.get(predicate, ())
        return [self.rcg.clauses[number] for number in sorted(found)]

    def _reachable(self, clauses: list[Clause]) -> list[Clause]:
        called: dict[str, set[str]] = defaultdict(set)
        for clause in clauses:
            called[clause.head.predicate].update(call.predicate for call in clause.body)
        reached, pending = {self.rcg.start}, [self.rcg.start]
        while pending:
            new = called[pending.pop()] - reached
            reached |= new
            pending += new
        return [clause for clause in clauses if clause.head.predicate in reached]


class Chart:
    """The least set of facts closed under some clauses, where `true` decides negative calls."""

    def __init__(
        self,
        clauses: Sequence[Clause],
        sentence: Sentence,
        true: Mapping[str, Collection[Fact]],
        deadline: Deadline,
    ) -> None:
        self.rules: dict[str, list[Rule]] = defaultdict(list)
        """The clauses of each predicate."""
        self._sentence, self._true = sentence, true
        self._relations: dict[object, Relation] = {}
        ordered = all(map(keeps_order, clauses))
        for clause in clauses:
            deadline.check()
            self._install(clause, ordered)
        # Steps were made after those that they draw on, so one sweep takes a fact up a clause.
        relations = list(self._relations.values())
        while any(relation.waiting for relation in relations):
            for relation in relations:
                if relation.waiting:
                    relation.flush(deadline.check)

    def facts(self, predicate: str) -> set[Fact]:
        relation = self._relations.get(predicate)
        return relation.facts if relation else set()

    def _install(self, clause: Clause, ordered: bool) -> None:
        made: list[Relation] = []
        scans: list[tuple[Scan, ...]] = []
        for step in plan(clause, ordered):
            if isinstance(step, Scan):
                made.append(self._scanned(step, clause))
                scans.append((step,))
            elif isinstance(step, Join):
                made.append(self._joined(made[step.left], made[step.right], step))
                scans.append(scans[step.left] + scans[step.right])
            else:
                made.append(self._filtered(made[step.source], step, clause))
                scans.append(scans[step.source])
        head = self._predicate(clause.head.predicate, len(clause.head.arguments))
        made[-1].heads.append(head)
        self.rules[clause.head.predicate].append(Rule(clause, made[-1], scans[-1]))

    def _predicate(self, name: str, arity: int) -> Relation:
        if name not in self._relations:
            self._relations[name] = Relation(2 * arity)
        return self._relations[name]

    def _scanned(self, scan: Scan, clause: Clause) -> Relation:
        if scan.kind == "call":
            call = clause.body[scan.number]
            return self._predicate(call.predicate, len(call.arguments))
        word = _words(clause)[scan.number] if scan.kind == "word" else None
        key = (scan.kind, word)
        if key not in self._relations:
            ends = range(len(self._sentence) + 1)
            if scan.kind == "position":
                relation = Relation(1, ((i,) for i in ends))
            elif scan.kind == "range":
                relation = Relation(2, ((i, j) for i in ends for j in ends[i:]))
            else:
                matching = (i for i, forms in enumerate(self._sentence) if word in forms)
                relation = Relation(2, ((i, i + 1) for i in matching))
            self._relations[key] = relation
        return self._relations[key]

    def _joined(self, left: Relation, right: Relation, step: Join) -> Relation:
        key = (left, right, step[2:])
        if key not in self._relations:
            self._relations[key] = Joined(left, right, step)
        return self._relations[key]

    def _filtered(self, source: Relation, step: Select | Exclude, clause: Clause) -> Relation:
        negated = clause.body[step.call].predicate if isinstance(step, Exclude) else None
        key = (source, negated, step[1:])
        if key not in self._relations:
            self._relations[key] = (
                Filtered.selecting(source, step)
                if isinstance(step, Select)
                else Filtered.excluding(source, step.columns, self._true[negated or ""])
            )
        return self._relations[key]


def _words(clause: Clause) -> list[str]:
    return [word for call in (clause.head, *clause.body) for word in call.words()]
