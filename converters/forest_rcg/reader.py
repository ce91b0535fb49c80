"""Reading instantiated clauses, a line at a time."""

import json
import re

from atoll.errors import AtollError, Place
from atoll.features import FS
from atoll.forest.graph import roots
from atoll.forest.model import Deriv, Forest, Op, OpRef, Site, Treebank
from atoll.forest.spans import Span
from atoll.options import Options
from atoll.prolog import read_clauses, read_fs
from atoll.source import Source
from atoll.text import Text

from .notation import HEADER, NAME, SITE, VERSION, implied_type, ranges, span_of

_RANGE = r"\s*<?([0-9]{1,18})\s*\.\.\s*([0-9]{1,18})>?\s*"
_CALL = re.compile(rf"\s*(?=[^(\s])({NAME})?(?:#({NAME}))?\((?:{_RANGE}(?:,{_RANGE})?|\s*)\)")
_NAME = re.compile(rf"\s*({NAME})")
_SITE = re.compile(rf"@({SITE})")
_KEYWORD = re.compile(r"\s*@(sentence|tags|name|parser|roots|op)(?!\S)")
_ARROW = re.compile(r"\s*(?:--?>|→)(?:\s*ε(?![^\s{%]))?")
_TYPE = re.compile(r"\s*(subst|adj)(?!\S)")
_POSITION = re.compile(r"\s*([0-9]{1,18})(?![0-9])")
_END = re.compile(r"\s*(?:%|$)")
_OPEN, _BAR, _CLOSE, _BRACE, _END_BRACE = (re.compile(rf"\s*\{mark}") for mark in "(|){}")
_A_CALL = "a predicate with its ranges, such as np#2(0..1)"

_Call = tuple[str, str, Span]
"""The id, category and span of an op."""


def read(source: Source, options: Options) -> Treebank:
    reader = _Reader(source.text)
    for number, line in enumerate(source.text.lines, 1):
        reader.read_line(number, line)
    reader.end_forest()
    return Treebank(reader.forests)


class _Scanner:
    """A place in a line, and the patterns that may come next."""

    def __init__(self, text: Text) -> None:
        self.text = text
        self.line, self.number, self.column = "", 0, 0

    def take(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        if match := pattern.match(self.line, self.column):
            self.column = match.end()
        return match

    def need(self, pattern: re.Pattern[str], what: str) -> re.Match[str]:
        if match := self.take(pattern):
            return match
        self.column = len(self.line) - len(self.line[self.column :].lstrip())
        raise self.error(f"expected {what}")

    def error(self, message: str) -> AtollError:
        return self.text.error_at(message, self.number, self.column + 1)

    def name(self, spelling: str) -> str:
        if not spelling.startswith('"'):
            return spelling
        try:
            name: str = json.loads(spelling)
            name.encode()
        except ValueError:
            raise self.error(f"{spelling} is not a JSON string; write \\\\ for \\") from None
        return name

    def call(self) -> _Call:
        cat, name, *ends = self.need(_CALL, _A_CALL).groups()
        cat, span = self.name(cat or ""), span_of([int(end) for end in ends if end])
        return f"{cat}({ranges(span)})" if name is None else self.name(name), cat, span


class _Reader(_Scanner):
    def __init__(self, text: Text) -> None:
        super().__init__(text)
        self.forests: list[Forest] = []
        self._place = Place(text.file)
        self._ops: dict[str, Op] = {}
        self._seen: dict[str, tuple[_Call, int]] = {}
        self._structures: dict[str, FS] = {}

    def read_line(self, number: int, line: str) -> None:
        self.line, self.number, self.column = line, number, 0
        self._place = Place(self.text.file, number)
        if line.lstrip().startswith(HEADER):
            self._version(line.lstrip().removeprefix(HEADER).strip())
        if self.take(_END):
            return
        keyword = self.take(_KEYWORD)
        if (keyword and keyword[1] == "sentence") or not self.forests:
            self.end_forest()
            self.forests.append(Forest(place=self._place))
        if keyword is None:
            self._clause()
        elif keyword[1] == "op":
            self._declaration()
        else:
            self._property(keyword[1], self.forests[-1])
        self.need(_END, "the end of the line")

    def end_forest(self) -> None:
        if self.forests:
            forest = self.forests[-1]
            forest.ops = list(self._ops.values())
            forest.roots = forest.roots or roots(forest)
        self._ops, self._seen = {}, {}

    def _version(self, version: str) -> None:
        if version not in ("", str(VERSION)):
            raise self.error(
                f"this is version {version} of RCG forests, and this Atoll reads up to version "
                f"{VERSION}; upgrade Atoll"
            )

    def _property(self, key: str, forest: Forest) -> None:
        names = []
        while match := self.take(_NAME):
            names.append(self.name(match[1]))
        setattr(forest, key, " ".join(names) if key in ("name", "parser") else tuple(names))

    def _checked_call(self) -> _Call:
        call = self.call()
        first, line = self._seen.setdefault(call[0], (call, self.number))
        if first != call:
            raise self.error(
                f"#{call[0]} is {first[1]}({ranges(first[2])}) on line {line}; "
                "one id has one predicate and one set of ranges"
            )
        return call

    def _op(self) -> Op:
        name, cat, span = self._checked_call()
        if name not in self._ops:
            self._ops[name] = Op(name, cat, span, implied_type(span), place=self._place)
        return self._ops[name]

    def _declaration(self) -> None:
        op = self._op()
        op.type = "adj" if self.need(_TYPE, "subst or adj")[1] == "adj" else "subst"
        if not self.take(_END):
            written = self.line[self.column :]
            if written not in self._structures:
                self._structures[written] = self._features(written)
            op.fs = self._structures[written]
        self.column = len(self.line)

    def _features(self, written: str) -> FS:
        try:
            first, *more = read_clauses(Text(f"{written}\n.", self.text.file))
            fs = read_fs(first.term, first)
        except AtollError as error:
            raise self.error(error.message) from None
        if more:
            raise self.error("expected one feature structure, such as [num=sg]")
        return fs

    def _clause(self) -> None:
        op = self._op()
        self.need(_ARROW, "-->")
        sites: list[Site] = []
        while not (braced := self.take(_BRACE)) and not _END.match(self.line, self.column):
            refs = tuple(OpRef(name, self._place) for name, _, _ in self._choice())
            node = self.take(_SITE)
            sites.append(Site(self.name(node[1]) if node else str(len(sites)), refs, self._place))
        deriv = Deriv(op.cat, None, tuple(sites), (), self._place)
        if braced:
            self._origin(deriv)
        op.derivs.append(deriv)

    def _choice(self) -> list[_Call]:
        if not self.take(_OPEN):
            return [self._checked_call()]
        calls: list[_Call] = []
        while not self.take(_CLOSE):
            if calls:
                self.need(_BAR, "| or )")
            calls.append(self._checked_call())
        return calls

    def _origin(self, deriv: Deriv) -> None:
        deriv.tree = self.name(self.need(_NAME, "the name of a tree")[1])
        if (anchor := self.take(_NAME)) and anchor[1] != "-":
            deriv.anchor = self.name(anchor[1])
        while position := self.take(_POSITION):
            deriv.positions += (int(position[1]),)
        self.need(_END_BRACE, "a position or }")
