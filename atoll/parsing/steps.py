"""An elementary tree as the binary steps in which a parser recognises it.

The order is head-corner: the parser starts at the first anchor and works outwards, so that a
tree's word narrows its features before anything is attached to it.
"""

from __future__ import annotations

from typing import Literal, NamedTuple

from atoll.analysis.shapes import leaf_words, takes_substitution, takes_word
from atoll.grammar import Node, Tree

LeafKind = Literal["word", "lex", "empty", "foot", "subst"]
StepKind = Literal[LeafKind, "left", "right", "top"]
_LEAVES: dict[str, LeafKind] = {"lex": "lex", "empty": "empty", "foot": "foot"}


class Step(NamedTuple):
    """A leaf, or a way to extend what the earlier step `active` has recognised.

    `left` and `right` add the sibling `passive` on that side. `top` goes from the bottom of `node`
    to its top, with or without an adjunction.
    """

    kind: StepKind
    node: int
    active: int = -1
    passive: int = -1


def leaf_kind(node: Node) -> LeafKind | None:
    """What a node stands for in the sentence; `None` for an inner node."""
    if takes_word(node):
        return "word"
    if takes_substitution(node):
        return "subst"
    return _LEAVES.get(node.type)


class Steps:
    """The steps of a tree, each after those that it builds on; the last gives the root's top.

    `head` is the leaf step that brings the features of the lexical entry.
    """

    def __init__(self, tree: Tree) -> None:
        self.nodes = tree.nodes()
        self.steps: list[Step] = []
        self.head = -1
        kinds = [leaf_kind(node) for node in self.nodes]
        self.foot = kinds.index("foot") if "foot" in kinds else None
        self.lexical = {n: leaf_words(self.nodes[n]) for n, k in enumerate(kinds) if k == "lex"}
        """The words of which each `lex` leaf stands for one."""
        head_node = kinds.index("word") if "word" in kinds else None
        # Each finished subtree: its last step, and whether the head is in it.
        done: list[tuple[int, bool]] = []
        for n in reversed(range(len(self.nodes))):
            node, kind = self.nodes[n], kinds[n]
            if kind is None:
                last, headed = self._siblings(n, [done.pop() for _ in node.children])
            else:
                last, headed = self._add(kind, n), n == head_node
                self.head = last if headed else self.head
            if node.adjoinable and kind != "subst":
                last = self._add("top", n, last)
            done.append((last, headed))
        if head_node is None:
            self.head = self._add("empty", 0)
            self._add("right", 0, self.head, done[0][0])

    def _add(self, kind: StepKind, node: int, active: int = -1, passive: int = -1) -> int:
        self.steps.append(Step(kind, node, active, passive))
        return len(self.steps) - 1

    def _siblings(self, node: int, children: list[tuple[int, bool]]) -> tuple[int, bool]:
        def merit(n: int) -> tuple[bool, bool]:
            return children[n][1], self.steps[children[n][0]].kind not in ("subst", "foot")

        first = max(range(len(children)), key=merit)
        last, headed = children[first]
        if self.steps[last].kind == "subst":
            # A substituted tree is always the passive side of a step.
            last = self._add("right", node, self._add("empty", node), last)
        for sibling, _ in children[first + 1 :]:
            last = self._add("right", node, last, sibling)
        for sibling, _ in reversed(children[:first]):
            last = self._add("left", node, last, sibling)
        return last, headed

    def site(self, step: Step) -> int | None:
        """The node at which a step attaches another tree, if it can."""
        if step.kind == "top":
            return step.node
        if step.passive >= 0 and self.steps[step.passive].kind == "subst":
            return self.steps[step.passive].node
        return None

    @property
    def exported(self) -> tuple[int, int]:
        """The roots of the tree's graph that the node it attaches to will see."""
        return 0, 2 * (len(self.nodes) if self.foot is None else self.foot) + 1
