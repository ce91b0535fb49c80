"""The principles that a metagrammar may `use`: colour, rank and unicity."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

from atoll.errors import AtollError, did_you_mean
from atoll.metagrammar.description import FEATURES, PROPERTIES, NodeVariable
from atoll.metagrammar.syntax import Constant, Metagrammar, Name, Principle

_KNOWN = ("color", "rank", "unicity")


@dataclass(frozen=True, slots=True)
class Unicity:
    """At most one node of a tree has this value of this property or feature."""

    part: str
    name: str
    values: frozenset[str]

    def excuses(self, one: NodeVariable, other: NodeVariable) -> bool:
        """Whether two nodes may both have it, as an extracted phrase and its trace do.

        Metagrammars give the two one function, and mark the trace `nadj`. A rank or a flag such
        as `extracted` is said of a single node, and is never shared.
        """
        traces = [node.value_of("mark") == "nadj" for node in (one, other)]
        return self.name != "rank" and not self.values <= {"+", "-"} and sum(traces) == 1

    def __str__(self) -> str:
        return f"unicity of {self.name}={'/'.join(sorted(self.values))}"


@dataclass(frozen=True, slots=True)
class Principles:
    colour: bool = False
    rank: bool = False
    unicities: dict[str, dict[str, list[Unicity]]] = field(default_factory=dict)
    """By the part of a node that they are about, and then by name."""

    def unique_to(self, node: NodeVariable) -> Iterator[Unicity]:
        """What a node has that no other node may have."""
        for part, by_name in self.unicities.items():
            holder = node.content.at((part,))
            for name, cell in holder.arcs.items() if holder and holder.arcs else ():
                if name in by_name and (atoms := cell.find().atoms):
                    yield from (unicity for unicity in by_name[name] if atoms <= unicity.values)


def principles_of(metagrammar: Metagrammar) -> Principles:
    """The principles in use. One that is not known is refused, as it would change the trees."""
    for principle in metagrammar.principles:
        if principle.name not in _KNOWN:
            hint = did_you_mean(principle.name, _KNOWN) or "; use color, rank or unicity"
            raise AtollError(f"there is no principle '{principle.name}'{hint}", principle.place)
    used = {principle.name for principle in metagrammar.principles}
    principles = Principles("color" in used, "rank" in used)
    for principle in metagrammar.principles:
        if principle.name == "unicity":
            unicity = _unicity(principle, metagrammar)
            by_name = principles.unicities.setdefault(unicity.part, {})
            by_name.setdefault(unicity.name, []).append(unicity)
    return principles


def _unicity(principle: Principle, metagrammar: Metagrammar) -> Unicity:
    match [metagrammar.spelt_out(entry)[:2] for entry in principle.arguments]:
        case [(name, (Constant(values),))]:
            pass
        case [(name, (Name(text, marked=False),))]:
            values = frozenset([text])
        case _:
            message = "unicity takes one property and its value, as in (rank=1)"
            raise AtollError(message, principle.place)
    is_feature = name in metagrammar.features and name not in metagrammar.properties
    return Unicity(FEATURES if is_feature else PROPERTIES, name, values)
