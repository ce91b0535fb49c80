"""Reading an RCG. A translated grammar has a line for every word, so this scans by regex."""

import json
import re

from atoll.errors import AtollError, Place, did_you_mean
from atoll.options import Options
from atoll.rcg.model import BARE_NAME, RCG, Argument, Call, Clause, Variable
from atoll.source import Source
from atoll.text import Text, nfc

VERSION = 1

_STRING = r""""(?:[^"\\]|\\.)*+\""""
_NAME = rf"(?:{_STRING}|{BARE_NAME})"
_COMMENT = r"(?:%|//).*"
_BLANK = re.compile(rf"\s*(?:{_COMMENT}|#.*)?")
_DIRECTIVE = re.compile(rf"\s*@(\w+)\s*({_NAME})?\s*(?:{_COMMENT})?")
_PREDICATE = re.compile(rf"\s*(!?)\s*({_NAME})\s*\(")
_SYMBOL = re.compile(rf"""\s*({_STRING}|'[^']*'|[,)]|[^\s(),"'][^\s(),"]*)""")
_NODE = re.compile(rf"@({_NAME})")
_ARROW = re.compile(r"\s*(?:--?>|→)")
_COMMA = re.compile(r"\s*,")
_EMPTY = ("ε", "ϵ", "eps", "Eps")
_END = re.compile(
    rf"\s*+(?:{'|'.join(_EMPTY)})?\s*+(?:\{{\s*({_NAME})\s*\}})?\s*+\.?\s*+(?:{_COMMENT}|#.*)?"
)


def read(source: Source, options: Options) -> RCG:
    return _Reader(source.text).read()


class _Reader:
    def __init__(self, text: Text) -> None:
        self.text = text
        self.number = 0
        self.line = ""
        self.offset = 0
        self.bare: dict[str, int] = {}
        """The symbols without quotes in the head or the body being read, with their offsets."""
        self.directives: dict[str, str] = {}
        self.arities: dict[str, tuple[int, int]] = {}
        """The number of arguments of each predicate, and the line that first showed it."""

    def read(self) -> RCG:
        clauses = []
        for number, line in enumerate(self.text.lines, 1):
            self.number, self.line, self.offset = number, line, 0
            if line.lstrip().startswith("@"):
                self._directive()
            elif not _BLANK.fullmatch(line):
                clauses.append(self._clause())
        if not clauses and "start" not in self.directives:
            raise self.text.error_at('there is no clause; write one like S("a") --> ε', 1)
        start = self.directives["start"] if "start" in self.directives else _start(clauses)
        arity, line_number = self.arities.get(start, (1, 1))
        if arity != 1:
            raise self.text.error_at(
                f"the start predicate {start} has {arity} arguments, and must have one; "
                "name another with @start",
                line_number,
            )
        return RCG(clauses, start, self.directives.get("name", ""))

    def _directive(self) -> None:
        match = _DIRECTIVE.fullmatch(self.line)
        if not match or match[2] is None:
            raise self._error("a directive has one value, as in @start S")
        key, value = match[1], self._unquoted(match[2])
        if key not in (known := ("rcg", "name", "start")):
            hint = did_you_mean(key, known) or "; there are @rcg, @name and @start"
            raise self._error(f"there is no directive @{key}{hint}")
        if key == "rcg" and value != str(VERSION):
            raise self._error(
                f"this is version {value} of the RCG format, and this Atoll reads version "
                f"{VERSION}; upgrade Atoll"
            )
        if self.directives.setdefault(key, value) != value:
            raise self._error(f"@{key} is given twice; keep one")

    def _clause(self) -> Clause:
        self.bare = {}
        head = self._call()
        in_head, self.bare = self.bare, {}
        if head.negative:
            self.offset = 0
            raise self._error("the head of a clause cannot be negative; take out the !")
        if not self._take(_ARROW):
            raise self._error("expected --> after the head; a clause with no calls ends in --> ε")
        body = []
        while not (end := _END.fullmatch(self.line, self.offset)):
            body.append(self._call())
            self._take(_COMMA)
        self._refuse_run_together(in_head, self.bare)
        self._refuse_run_together(self.bare, in_head)
        tree = None if end[1] is None else self._unquoted(end[1])
        return Clause(head, tuple(body), tree, Place(self.text.file, self.number))

    def _refuse_run_together(self, symbols: dict[str, int], others: dict[str, int]) -> None:
        """Papers write `S(aXY) -> A(X, Y)`. Taken as one symbol, `aXY` gives another language."""
        unmatched = [name for name in others if name[0].isupper() and name not in symbols]
        if not unmatched:
            return
        variables = "|".join(map(re.escape, sorted(unmatched, key=len, reverse=True)))
        joined = re.compile(rf"[^A-Z]*?(?:(?:{variables})[^A-Z\d_']*+)++")
        for symbol, self.offset in symbols.items():
            if symbol not in others and joined.fullmatch(symbol):
                apart = " ".join(re.sub(rf"\[?({variables})\]?", r" \1 ", symbol).split())
                raise self._error(f"{symbol} is read as one symbol; write it as {apart}")

    def _call(self) -> Call:
        start = self.offset
        match = self._take(_PREDICATE)
        if not match:
            raise self._error("expected a call such as A(X, Y); write each clause on one line")
        predicate, arguments = self._unquoted(match[2]), self._arguments()
        arity, line = self.arities.setdefault(predicate, (len(arguments), self.number))
        if arity != len(arguments):
            self.offset = start
            raise self._error(
                f"the number of arguments of {predicate} is {len(arguments)} here and {arity} "
                f"on line {line}; make them agree, or use two names"
            )
        node = self._take(_NODE)
        return Call(predicate, arguments, node and self._unquoted(node[1]), bool(match[1]))

    def _arguments(self) -> tuple[Argument, ...]:
        arguments: list[Argument] = []
        symbols: list[Variable | str] = []
        while match := self._take(_SYMBOL):
            token = match[1]
            if token in (",", ")"):
                arguments.append(tuple(symbols))
                symbols = []
                if token == ")":
                    return tuple(arguments)
            elif token[0] in "'\"":
                word = token[1:-1] if token[0] == "'" else self._unquoted(token)
                symbols += [word] if word else []
            elif token not in _EMPTY:
                self.bare.setdefault(token, match.start(1))
                symbols.append(Variable(token) if token[0].isupper() else token)
        raise self._error("expected a variable, a word, a comma or ); close each ( and each quote")

    def _unquoted(self, token: str) -> str:
        if token[0] != '"':
            return token
        if "\\" not in token:
            return token[1:-1]
        try:
            text = nfc(json.loads(token, strict=False))
            text.encode()
        except ValueError:
            raise self._error(f"{token} has a bad escape; write a backslash as \\\\") from None
        return text

    def _take(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        if match := pattern.match(self.line, self.offset):
            self.offset = match.end()
        return match

    def _error(self, message: str) -> AtollError:
        column = len(self.line) - len(self.line[self.offset :].lstrip()) + 1
        return self.text.error_at(message, self.number, column)


def _start(clauses: list[Clause]) -> str:
    """With no @start line: `S` if a clause defines it, else the head of the first clause."""
    heads = [clause.head.predicate for clause in clauses]
    return "S" if "S" in heads else heads[0]
