"""A clause that was read, and ways to take its term apart that say what is wrong and where."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TypeVar

from atoll.errors import AtollError, Place
from atoll.prolog.terms import Compound, Term, Variable
from atoll.prolog.writer import write_term

Choice = TypeVar("Choice", bound=str)


@dataclass(slots=True)
class Clause:
    term: Term
    place: Place

    @property
    def directive(self) -> bool:
        term = self.term
        return isinstance(term, Compound) and term.name in (":-", "?-") and len(term.args) == 1

    def error(self, message: str) -> AtollError:
        return AtollError(message, self.place)

    def expected(self, what: str, term: Term) -> AtollError:
        found = (term.name or "_") if isinstance(term, Variable) else write_term(term)
        return self.error(f"expected {what}, but found {found[:60]}{'...' * (len(found) > 60)}")

    def atom(self, term: Term) -> str:
        """The text of an atom. An integer will do for one, as people write `pers=3`."""
        if isinstance(term, str):
            return term
        if isinstance(term, int):
            return str(term)
        raise self.expected("an atom (quote a name that starts with a capital)", term)

    def atoms(self, term: Term) -> tuple[str, ...]:
        return tuple(map(self.atom, self.items(term)))

    def choice(self, term: Term, choices: Sequence[Choice]) -> Choice:
        for choice in choices:
            if term == choice:
                return choice
        raise self.expected(f"one of {', '.join(choices)}", term)

    def integer(self, term: Term) -> int:
        if not isinstance(term, int):
            raise self.expected("an integer", term)
        return term

    def items(self, term: Term) -> list[Term]:
        if not isinstance(term, list):
            raise self.expected("a list", term)
        return term

    def args(self, term: Term, name: str, arity: int) -> Sequence[Term]:
        """The arguments of a term that must be `name/arity`."""
        if not isinstance(term, Compound) or term.name != name or len(term.args) != arity:
            raise self.expected(f"{name}/{arity}", term)
        return term.args
