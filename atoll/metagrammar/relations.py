"""What is known of where the nodes of a description lie, closed under propagation.

After Duchier and Niehren's set constraints for dominance: each node has the sets of those that
are known to be the same node, another node, above it, below it, to its left and to its right.
Sets are bit masks, and they only grow. A constraint that cannot join them is a `Contradiction`.
"""

from __future__ import annotations

from collections.abc import Iterable
from functools import lru_cache

from atoll.metagrammar.description import Constraint, Contradiction, NodeVariable, tell_clash
from atoll.unify import Clash, Unifier

SAME, APART, LEAF = "=", "!=", "leaf"
"""The operators that the solver adds to XMG's. `LEAF` has one node on both of its sides."""


@lru_cache(maxsize=1 << 16)
def members(mask: int) -> tuple[int, ...]:
    """The indices in a set."""
    return tuple(index for index in range(mask.bit_length()) if mask >> index & 1)


class _Conflict(Exception):
    """Why the constraint that is being enforced cannot hold."""


class Relations:
    """`up` and `down` include the node itself. `mother`, `previous` and `next` hold one node each,
    where it is known: a second one for the same node must be identified with the first.
    """

    _TABLES = ("same", "apart", "up", "down", "left", "right", "mother", "previous", "next")
    __slots__ = (*_TABLES, "_pending", "_watched", "distinct", "nodes", "unifier")

    def __init__(self, nodes: list[NodeVariable], unifier: Unifier, apart: list[int]) -> None:
        self.nodes = nodes
        self.unifier = unifier
        self.apart = apart
        self.distinct = False
        self.same = [1 << node for node in range(len(nodes))]
        self.up, self.down = self.same.copy(), self.same.copy()
        self.left, self.right = [0] * len(nodes), [0] * len(nodes)
        self.mother: list[int | None] = [None] * len(nodes)
        self.previous, self.next = self.mother.copy(), self.mother.copy()
        self._watched: list[Constraint] = []
        self._pending: list[tuple[int, int]] = []

    def copy(self) -> Relations:
        twin = object.__new__(Relations)
        twin.nodes, twin.unifier, twin._pending = self.nodes, self.unifier, []
        twin.distinct = self.distinct
        for table in (*self._TABLES, "_watched"):
            setattr(twin, table, getattr(self, table).copy())
        return twin

    def post(self, constraints: Iterable[Constraint]) -> None:
        """Add constraints, and draw their consequences until there are no more."""
        try:
            for constraint in constraints:
                self._impose(constraint)
                self._identify_pending()
            changed = True
            while changed:
                changed = False
                for constraint in self._watched:
                    if self._revise(constraint):
                        self._identify_pending()
                        changed = True
        except _Conflict as conflict:
            left, operator, right, place = constraint
            stated = f"{self.nodes[left]} {operator} {self.nodes[right]}"
            if operator == LEAF:
                stated = f"that {self.nodes[left]} is a leaf, as its mark requires,"
            raise Contradiction(f"{stated} cannot hold: {conflict}", place) from None

    def may_identify(self, one: int, other: int) -> bool:
        """Whether what is known of their positions allows two nodes to be one."""
        between = self.down[one] & self.up[other] | self.down[other] & self.up[one]
        merged = between | self.same[one] | self.same[other]
        beside = self.left[one] | self.right[one]
        return not merged & (self.apart[one] | self.apart[other] | beside)

    def clash(self, one: int, other: int) -> Clash | None:
        """What keeps the contents of two nodes from unifying. They are left as they were."""
        mark = self.unifier.mark()
        clash = self.unifier.unify(self.nodes[one].content, self.nodes[other].content)
        self.unifier.undo(mark)
        return clash

    def separate(self, one: int, other: int) -> None:
        if self.same[one] >> other & 1:
            raise _Conflict("they are one node")
        for node in members(self.same[one]):
            self.apart[node] |= self.same[other]
        for node in members(self.same[other]):
            self.apart[node] |= self.same[one]

    def separate_all(self) -> None:
        """From now on no more nodes are identified."""
        everything = (1 << len(self.nodes)) - 1
        self.distinct = True
        self.apart = [everything ^ same for same in self.same]

    def _impose(self, constraint: Constraint) -> None:
        one, operator, other, _ = constraint
        if operator == SAME:
            self._pending.append((one, other))
        elif operator in (APART, "->", "->+"):
            self.separate(one, other)
        if operator in ("->", "->+", "->*"):
            self._dominate(one, other)
        elif operator in (">>", ">>+"):
            self._precede(1 << one, 1 << other)
        if operator == "->":
            self._assign(self.mother, other, one)
        elif operator == ">>":
            self._assign(self.next, one, other)
            self._assign(self.previous, other, one)
        if operator in ("->", ">>", ">>*", LEAF):
            self._watched.append(constraint)

    def _revise(self, constraint: Constraint) -> bool:
        """Draw what follows by now from a constraint, and say whether anything did."""
        one, operator, other, _ = constraint
        if operator == "->":
            # Whatever is properly above a node is at or above its mother.
            ancestors = self.up[other] & self.apart[other] & ~self.up[one]
            for ancestor in members(ancestors):
                self._dominate(ancestor, one)
            return ancestors != 0
        if operator == LEAF:
            below = self.down[one] & ~self.same[one]
            self._pending += [(one, node) for node in members(below)]
            return below != 0
        if operator == ">>":
            if between := self.right[one] & self.left[other]:
                raise _Conflict(f"{self.nodes[members(between)[0]]} lies between them")
            return self._share_mother(one, other) or self._share_mother(other, one)
        if (self.same[one] | self.right[one]) >> other & 1:
            return False
        if not self.may_identify(one, other):
            self._precede(1 << one, 1 << other)
            return True
        if (self.up[one] | self.down[one]) >> other & 1:
            self._pending.append((one, other))
            return True
        return False

    def _share_mother(self, one: int, sister: int) -> bool:
        mother, known = self.mother[one], self.mother[sister]
        if mother is None or (known is not None and self.same[mother] >> known & 1):
            return False
        self.separate(mother, sister)
        self._dominate(mother, sister)
        self._assign(self.mother, sister, mother)
        self._watched.append(Constraint(mother, "->", sister))
        return True

    def _assign(self, table: list[int | None], node: int, value: int) -> None:
        known = table[node]
        if known is None:
            for member in members(self.same[node]):
                table[member] = value
        else:
            self._pending.append((known, value))

    def _dominate(self, top: int, bottom: int) -> None:
        up, down = self.up, self.down
        if down[top] >> bottom & 1:
            return
        if (self.left[top] | self.right[top]) >> bottom & 1:
            raise _Conflict(f"{self.nodes[top]} is beside {self.nodes[bottom]}, not above it")
        above, below = up[top], down[bottom]
        # Nodes that dominate each other are one node.
        self._pending += [(top, node) for node in members(above & below)]
        for node in members(above):
            down[node] |= below
        for node in members(below):
            up[node] |= above
        if self.left[top]:
            self._precede(self.left[top], below)
        if self.right[top]:
            self._precede(below, self.right[top])

    def _precede(self, first: int, second: int) -> None:
        """Put one set of nodes, with all below them, to the left of another."""
        before, after = self._extend(first, self.left), self._extend(second, self.right)
        if before & after:
            raise _Conflict(f"{self.nodes[members(before & after)[0]]} would precede itself")
        for node in members(before):
            self.right[node] |= after
        for node in members(after):
            self.left[node] |= before

    def _extend(self, nodes: int, side: list[int]) -> int:
        """The nodes, all below them, and all to one side of any of those."""
        for node in members(nodes):
            nodes |= self.down[node]
        for node in members(nodes):
            nodes |= side[node]
        return nodes

    def _identify_pending(self) -> None:
        while self._pending:
            one, other = self._pending.pop()
            if not self.same[one] >> other & 1:
                self._identify(one, other)

    def _identify(self, one: int, other: int) -> None:
        if self.apart[one] & self.same[other]:
            raise self._not_one(one, other, self.why_apart(one, other))
        if clash := self.unifier.unify(self.nodes[one].content, self.nodes[other].content):
            raise self._not_one(one, other, tell_clash(clash))
        same, apart = self.same[one] | self.same[other], self.apart[one] | self.apart[other]
        for table in (self.mother, self.previous, self.next):
            values = [value for value in (table[one], table[other]) if value is not None]
            if values:
                self._pending.append((values[0], values[-1]))
                for node in members(same):
                    table[node] = values[0]
        for node in members(same):
            self.same[node], self.apart[node] = same, apart
        self._dominate(one, other)
        self._dominate(other, one)

    def _not_one(self, one: int, other: int, reason: str) -> _Conflict:
        return _Conflict(
            f"{self.nodes[one]} and {self.nodes[other]} would be one node, but {reason}"
        )

    def why_apart(self, one: int, other: int) -> str:
        """Why two nodes cannot be identified."""
        if (self.left[one] | self.right[one]) >> other & 1:
            return "one precedes the other"
        colours = [self.nodes[node].colour for node in (one, other)]
        if "red" in colours:
            return "both are red" if colours[0] == colours[1] else "one is red"
        if colours == ["black", "black"]:
            return "both are black"
        if clash := self.clash(one, other):
            return tell_clash(clash)
        if (self.up[one] | self.down[one]) >> other & 1:
            return "one is above the other"
        return "they are kept apart"
