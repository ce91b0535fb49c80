"""The principles that a metagrammar may `use`: colour, rank and unicity."""

from __future__ import annotations

from dataclasses import dataclass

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

    def holds_of(self, node: NodeVariable) -> bool:
        cell = node.content.at((self.part, self.name))
        return cell is not None and cell.atoms is not None and cell.atoms <= self.values

    def __str__(self) -> str:
        return f"unicity of {self.name}={'/'.join(sorted(self.values))}"


@dataclass(frozen=True, slots=True)
class Principles:
    colour: bool = False
    rank: bool = False
    unicities: tuple[Unicity, ...] = ()


def principles_of(metagrammar: Metagrammar) -> Principles:
    """The principles in use. One that is not known is refused, as it would change the trees."""
    for principle in metagrammar.principles:
        if principle.name not in _KNOWN:
            hint = did_you_mean(principle.name, _KNOWN) or "; use color, rank or unicity"
            raise AtollError(f"there is no principle '{principle.name}'{hint}", principle.place)
    used = {principle.name for principle in metagrammar.principles}
    unicities = [_unicity(p, metagrammar) for p in metagrammar.principles if p.name == "unicity"]
    return Principles("color" in used, "rank" in used, tuple(unicities))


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
