"""One derivation: a tree of elementary trees, each substituted or adjoined into its parent."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import TYPE_CHECKING, NamedTuple

from atoll.errors import AtollError
from atoll.forest.limits import MAX_STEPS
from atoll.forest.model import Deriv, Forest, Op, OpRef, Site

if TYPE_CHECKING:
    from atoll.forest.derived import DerivedTree
    from atoll.grammar import Grammar
    from atoll.index import GrammarIndex


class Step(NamedTuple):
    """One elementary tree of a derivation. It goes at the node `site` of the step `parent`.

    Steps are numbered from 0, each after its parent; the first has no parent and no site.
    """

    number: int
    parent: int | None
    site: str | None
    op: Op
    deriv: Deriv

    @property
    def label(self) -> str:
        return label(self.deriv)


class Derivation:
    """An op, one of its derivs, and in `children` a derivation for each site of that deriv.

    `size` is the number of elementary trees. Derivations are equal when they mean the same: the
    ids of ops and the order of sites do not count. No method recurses.
    """

    __slots__ = ("_hash", "children", "deriv", "op", "sentence", "size")

    def __init__(
        self,
        op: Op,
        deriv: Deriv,
        children: tuple[Derivation, ...] = (),
        sentence: tuple[str, ...] = (),
    ) -> None:
        self.op = op
        self.deriv = deriv
        self.children = children
        self.sentence = sentence
        self.size: int = 1 + sum(child.size for child in children)
        self._hash: int = hash((deriv.tree, deriv.anchor, op.span, sum(map(hash, self.attached()))))

    @property
    def tree(self) -> str:
        return self.deriv.tree

    @property
    def anchor(self) -> str | None:
        return self.deriv.anchor

    def attached(self) -> Iterator[tuple[str, Derivation]]:
        """The id of each site, with the derivation that takes place there."""
        return zip((site.id for site in self.deriv.sites), self.children, strict=True)

    def steps(self) -> list[Step]:
        """The elementary trees from the top down; those under one parent in the order of words."""
        steps: list[Step] = []
        pending: list[tuple[int | None, str | None, Derivation]] = [(None, None, self)]
        while pending:
            parent, site, part = pending.pop()
            number = len(steps)
            steps.append(Step(number, parent, site, part.op, part.deriv))
            below = sorted(part.attached(), key=_word_order)
            pending += [(number, site, child) for site, child in reversed(below)]
        return steps

    def after(self, step: int) -> Derivation:
        """The partial derivation that the steps up to and including this one make."""
        steps = self.steps()[: max(step, 0) + 1]
        sites: list[list[Site]] = [[] for _ in steps]
        for done in steps:
            if done.parent is not None and done.site is not None:
                sites[done.parent].append(Site(done.site, (OpRef(done.op.id),)))
        uses = [(s.op, replace(s.deriv, sites=tuple(sites[s.number]))) for s in steps]
        return assemble(uses, self.sentence)

    def forest(self) -> Forest:
        """A forest of this derivation alone, in which the op of step n has the id n + 1."""
        steps = self.steps()
        ops = [
            replace(step.op, id=str(step.number + 1), derivs=[replace(step.deriv, sites=())])
            for step in steps
        ]
        for step, op in zip(steps, ops, strict=True):
            if step.parent is not None and step.site is not None:
                ops[step.parent].derivs[0].sites += (Site(step.site, (OpRef(op.id),)),)
        return Forest(self.sentence, ops, ("1",))

    def derived_tree(self, grammar: Grammar | GrammarIndex) -> DerivedTree:
        """The tree that this derivation builds, with its features unified."""
        from atoll.forest.replay import Replay

        return Replay(self, grammar).tree()

    def __hash__(self) -> int:
        return self._hash

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Derivation):
            return NotImplemented
        pairs = [(self, other)]
        while pairs:
            left, right = pairs.pop()
            if left is right:
                continue
            if left._hash != right._hash or left._meaning() != right._meaning():
                return False
            pairs += zip(left._by_site(), right._by_site(), strict=True)
        return True

    def _meaning(self) -> tuple[object, ...]:
        op, deriv = self.op, self.deriv
        sites = sorted(site.id for site in deriv.sites)
        return op.cat, op.type, op.span, op.fs, deriv.tree, deriv.anchor, deriv.positions, sites

    def _by_site(self) -> list[Derivation]:
        return [child for _, child in sorted(self.attached(), key=lambda p: (p[0], hash(p[1])))]

    def __str__(self) -> str:
        """On one line, as in `n0V[dort](np_0: np[Yves])`."""
        parts = []
        open_steps: list[int] = []
        for step in self.steps():
            while open_steps and open_steps[-1] != step.parent:
                open_steps.pop()
                parts.append(")")
            if step.parent is not None:
                parts.append(f"{'' if step.parent == step.number - 1 else ', '}{step.site}: ")
            parts.append(step.label)
            if step.deriv.sites:
                parts.append("(")
                open_steps.append(step.number)
        return "".join(parts) + ")" * len(open_steps)

    def __repr__(self) -> str:
        return f"<Derivation {label(self.deriv)}, size {self.size:,}>"

    def _repr_svg_(self) -> str:
        from atoll.forest.pictures import derivation_svg

        return derivation_svg(self)


def label(deriv: Deriv) -> str:
    """A lexicalised tree as it is usually written: `tree[anchor]`."""
    return deriv.tree if deriv.anchor is None else f"{deriv.tree}[{deriv.anchor}]"


def steps_below(steps: Sequence[Step]) -> list[list[Step]]:
    """For each step, those that go into its tree."""
    below: list[list[Step]] = [[] for _ in steps]
    for step in steps:
        if step.parent is not None:
            below[step.parent].append(step)
    return below


def _word_order(attached: tuple[str, Derivation]) -> tuple[int, list[tuple[int, str]]]:
    """Where a child's first word is and, for want of spans, the Gorn address of its site."""
    site, child = attached
    span = child.op.span
    # An auxiliary tree with nothing to the left of its foot begins where its foot ends.
    start = span[3] if len(span) == 4 and span[0] == span[2] else span[0] if span else 0
    return start, [(len(part), part) for part in site.split(".")] if site[:1] == "@" else []


def assemble(uses: Sequence[tuple[Op, Deriv]], sentence: tuple[str, ...] = ()) -> Derivation:
    """The derivation that has these ops and derivs in preorder, by the order of their sites."""
    built: list[Derivation] = []
    for op, deriv in reversed(uses):
        built.append(Derivation(op, deriv, tuple(built.pop() for _ in deriv.sites), sentence))
    return built[0]


def too_large(where: Forest | Op) -> AtollError:
    return AtollError(
        f"this derivation has more than {MAX_STEPS:,} elementary trees, too many to unfold; "
        "look for ops that use one op at several nodes",
        where.place,
    )
