"""Reading clauses by operator-precedence parsing, with a stack of its own and no recursion.

It is written by hand for speed. On a twentieth of XTAG English, Lark's LALR parser took five times
as long as this one, which comes to 30 s for the whole, and that with no operator priorities.
"""

from __future__ import annotations

from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple, cast

from atoll.errors import Place
from atoll.limits import MAX_DEPTH
from atoll.prolog.clause import Clause
from atoll.prolog.terms import INFIX, PREFIX, Compound, Term, Variable, variable_name
from atoll.prolog.tokens import CLAUSE, GAP, TOKEN, Kind, classify
from atoll.text import Text

MAX_NESTING = 10 * MAX_DEPTH

_CLOSERS = {"(": ")", "[": "]", "{": "}"}
_CONSTANT, _NAME, _FUNCTOR, _VARIABLE, _PUNCTUATION = Kind


def read_clauses(text: Text) -> Iterator[Clause]:
    """The clauses of a file in order, directives among them."""
    source, parser = text.text, _Parser()
    line, counted, start = 1, 0, 0
    while (gap := GAP.match(source, start)) and (start := gap.end()) < len(source):
        body = CLAUSE.match(source, start)
        end = body.end() if body else start
        if end < len(source) and source[end] != ".":
            what = "comment" if source[end] == "/" else "quote"
            raise text.error(f"this {what} is never closed", end)
        line, counted = line + source.count("\n", counted, start), start
        try:
            term = parser.parse(TOKEN.findall(source, start, end + 1), end < len(source))
        except ValueError as error:
            tokens = TOKEN.finditer(source, start, end + 1)
            culprit = list(islice(tokens, parser.position + 1))[-1]
            raise text.error(str(error), culprit.start(1)) from None
        yield Clause(term, Place(text.file, line))
        start = end + 1


class _Operator(NamedTuple):
    """An operator that waits for its right operand. A prefix operator has no `left`."""

    name: str
    priority: int
    right: int
    left: Term | None


class _Open:
    """A bracket that is not closed yet, with what stands inside it so far."""

    __slots__ = ("closer", "functor", "items", "operators", "separated", "tail")

    def __init__(self, closer: str, functor: str | None = None) -> None:
        self.closer = closer
        self.functor = functor
        self.separated = functor is not None or closer == "]"
        """Whether a comma parts items here, and is no operator."""
        self.items: list[Term] = []
        self.operators: list[_Operator] = []
        self.tail = False

    def reduce(self, term: Term, limit: int = 1200) -> Term:
        """Apply the waiting operators that bind at least as tightly as `limit`."""
        while self.operators and self.operators[-1].priority <= limit:
            name, _, _, left = self.operators.pop()
            if left is not None:
                term = Compound(name, [left, term])
            elif name == "-" and isinstance(term, int | float):
                term = -term
            else:
                term = Compound(name, [term])
        return term

    def infix(self, name: str, left: Term) -> None:
        priority, left_limit, right_limit = INFIX[name]
        left = self.reduce(left, left_limit)
        if self.operators and self.operators[-1].right < priority:
            raise ValueError(f"'{name}' cannot follow '{self.operators[-1].name}'; add brackets")
        self.operators.append(_Operator(name, priority, right_limit, left))

    def close(self, last: Term) -> Term:
        if self.operators:
            last = self.reduce(last)
        if not self.separated:
            return Compound("{}", [last]) if self.closer == "}" else last
        if not self.tail:
            self.items.append(last)
        elif isinstance(last, list):
            self.items += last
        else:
            for item in reversed(self.items):
                last = Compound("[|]", [item, last])
            return last
        return self.items if self.functor is None else Compound(self.functor, self.items)


class _Parser:
    def __init__(self) -> None:
        self.position = 0
        """Which token is being read."""
        self._known: dict[str, tuple[Kind, Term]] = {}
        self._tokens: list[str] = []
        self._variables: dict[str, Variable] = {}
        self._names: set[str] = set()
        self._stack: list[_Open] = []

    def parse(self, tokens: list[str], stopped: bool) -> Term:
        """The term of one clause, whose last token is its full stop if it is `stopped`."""
        if stopped:
            tokens.pop()
        self._tokens, self._stack = tokens, [_Open(".")]
        self._variables, self._names = {}, set()
        known, stack = self._known, self._stack
        term: Term | None = None
        for self.position, token in enumerate(tokens):
            kind, value = known.get(token) or known.setdefault(token, classify(token))
            inner = stack[-1]
            if term is None:
                term = value if kind is _CONSTANT else self._operand(kind, cast(str, value))
            elif token == "," and inner.separated and not inner.tail:
                inner.items.append(inner.reduce(term) if inner.operators else term)
                term = None
            elif token == inner.closer:
                term = stack.pop().close(term) if len(stack) > 1 else self._refuse_stop()
            else:
                self._operator(token, term)
                term = None
        self.position = len(tokens)
        if len(stack) > 1:
            raise ValueError(f"the clause ends where a '{stack[-1].closer}' is still missing")
        if not stopped:
            raise ValueError("the clause has no full stop; the file may be cut short")
        if term is None:
            raise ValueError("expected a term before the full stop")
        return stack[0].close(term)

    def _refuse_stop(self) -> Term:
        raise ValueError("a full stop must be followed by a blank or a line end")

    def _operand(self, kind: Kind, name: str) -> Term | None:
        """The term that a token is, or `None` if the token only starts one."""
        if kind is _FUNCTOR:
            self._open(_Open(")", name))
        elif kind is _NAME:
            if name not in PREFIX or not self._operand_follows():
                return name
            priority, _, right = PREFIX[name]
            self._stack[-1].operators.append(_Operator(name, priority, right, None))
        elif kind is _VARIABLE:
            return self._variables.get(name) or self._variable(name)
        elif name in _CLOSERS:
            self._open(_Open(_CLOSERS[name]))
        elif self.position and self._tokens[self.position - 1] + name in ("[]", "{}"):
            return [] if self._stack.pop().closer == "]" else "{}"
        else:
            raise ValueError(f"expected a term, but found '{name}'")
        return None

    def _operand_follows(self) -> bool:
        following = self._tokens[self.position + 1 : self.position + 2] or [")"]
        return following[0] not in ")]}" and (following[0] not in INFIX or following[0] in PREFIX)

    def _operator(self, token: str, left: Term) -> None:
        inner, name = self._stack[-1], token.removesuffix("(")
        if token == "|" and inner.closer == "]" and not inner.tail:
            inner.items.append(inner.reduce(left))
            inner.tail = True
        elif name in INFIX and not (inner.separated and name in ",|"):
            inner.infix(name, left)
            if name != token:
                self._open(_Open(")"))
        elif name in ("=-", "=+"):
            raise ValueError(f"Prolog reads {name} as one name; write =({name[1]})")
        else:
            closer = "a full stop" if inner.closer == "." else f"',' or '{inner.closer}'"
            raise ValueError(f"expected {closer}, but found '{token[:30]}'")

    def _open(self, bracket: _Open) -> None:
        if len(self._stack) > MAX_NESTING:
            raise ValueError(f"terms are nested more than {MAX_NESTING:,} deep")
        self._stack.append(bracket)

    def _variable(self, spelling: str) -> Variable:
        if spelling == "_":
            return Variable(None)
        name = variable_name(spelling)
        # `X` and `_X` are two variables to Prolog.
        while name in self._names:
            name += "_"
        self._names.add(name)
        return self._variables.setdefault(spelling, Variable(name))
