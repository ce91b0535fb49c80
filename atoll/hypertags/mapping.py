"""Mappings from trees to inheritance patterns: TOML files of rules, where the first to hold wins.

docs/hypertags.md describes the format.
"""

from __future__ import annotations

import os
import re
import tomllib
import warnings
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from atoll.errors import AtollError, did_you_mean
from atoll.grammar import Family, Node, Tree
from atoll.hypertags.hypertag import OTHER, REDISTRIBUTION, SUBCATEGORIZATION, Pattern
from atoll.source import Location, Source
from atoll.text import Text

VERSION = 1

_BUILT_IN = Path(__file__).parent / "mappings"
_WHOLE = ("tree", "family", "argument", "function")
_WORDS = ("trace", "shape")
_SECTIONS = ("verbal", SUBCATEGORIZATION, REDISTRIBUTION, "functions", "realization")
_MARKS = {"subst": "↓", "foot": "*", "anchor": "◇", "coanchor": "◇"}
_FIELD = re.compile(r"\{([a-z]\w*)\}")
_SEPARATOR = re.compile(r"[\s|=]+")
"""What sets values apart in hypertagged text and in queries."""
_RESERVED = (SUBCATEGORIZATION, REDISTRIBUTION, OTHER, "lemma", "word")

Facts = dict[str, str]
"""What the tests of a rule look at, by their names."""


def facts(tree: Tree, family: Family) -> Facts:
    return {
        "tree": tree.name,
        "family": "" if family.group else family.name,
        "trace": " ".join(tree.trace),
        "shape": " ".join(map(_label, tree.root.walk())),
    }


def _label(node: Node) -> str:
    subscripted = node.id is not None and node.id.startswith(f"{node.cat}_")
    return (node.word or (subscripted and node.id) or node.cat) + _MARKS.get(node.type, "")


@cache
def _regex(test: str, written: str, argument: str) -> re.Pattern[str]:
    pattern = written.replace("{argument}", re.escape(argument))
    with warnings.catch_warnings(action="ignore"):
        # Compiled alone first, as a stray parenthesis would pair up with those put around it.
        flags, pattern = re.compile(pattern).flags, re.sub(r"\A\(\?[a-z]+\)", "", pattern)
        start, end = (r"(?<!\S)", r"(?!\S)") if test in _WORDS else (r"\A", r"\Z")
        return re.compile(f"{start}(?:{pattern}){end}", flags)


@dataclass(frozen=True, slots=True)
class _Rule:
    tests: tuple[tuple[str, str], ...]
    value: str

    def apply(self, known: Facts) -> tuple[str, Facts] | None:
        """The rule's value and its named groups, if all its tests hold."""
        groups: Facts = {}
        for test, written in self.tests:
            argument = known.get("argument", "") if "{argument}" in written else ""
            match = _regex(test, written, argument).search(known.get(test, ""))
            if match is None:
                return None
            groups |= match.groupdict("")
        value = _FIELD.sub(lambda field: (known | groups).get(field[1], ""), self.value)
        return _SEPARATOR.sub("_", value.strip()), groups


def _first(rules: Sequence[_Rule], known: Facts) -> str | None:
    return next((found[0] for rule in rules if (found := rule.apply(known))), None)


class Mapping:
    """The rules of a mapping file, or of a built-in mapping such as `xtag-english`."""

    def __init__(self, location: Location) -> None:
        name = os.fspath(location)
        if not os.path.isfile(name) and re.fullmatch(r"[\w-]+", name):
            if name not in built_in():
                raise Source(name).error(f"no such file or mapping ({', '.join(built_in())})")
            location = _BUILT_IN / f"{name}.toml"
        self.name = name
        self._rules = _read(Source(location).text)

    def is_verbal(self, known: Facts) -> bool:
        return _first(self._rules["verbal"], known) is not None

    def pattern(self, known: Facts) -> Pattern | None:
        """A tree's pattern, if it has a value in each dimension and for each of its functions."""
        subcategorization = _first(self._rules[SUBCATEGORIZATION], known)
        redistribution = subcategorization and _first(self._rules[REDISTRIBUTION], known)
        if not subcategorization or not redistribution:
            return None
        realization = []
        for function, argument in self._functions(known).items():
            asked = known | {"function": function, "argument": argument}
            value = _first(self._rules["realization"], asked)
            if not value:
                return None
            realization.append((function, value))
        if not realization:
            return None
        return Pattern(subcategorization, redistribution, tuple(sorted(realization)))

    def _functions(self, known: Facts) -> dict[str, str]:
        """Each function with its argument. An argument has one function, and a function one."""
        found: dict[str, str] = {}
        for rule in self._rules["functions"]:
            if applied := rule.apply(known):
                function, argument = applied[0], applied[1].get("argument", "")
                if not argument or argument not in found.values():
                    found.setdefault(function, argument)
        return found


def built_in() -> list[str]:
    return sorted(path.stem for path in _BUILT_IN.glob("*.toml"))


def _read(text: Text) -> dict[str, list[_Rule]]:
    try:
        table = tomllib.loads(text.text)
    except (ValueError, RecursionError) as error:
        cause, _, where = str(error).partition(" (at ")
        line, *column = map(int, re.findall(r"\d+", where) or [str(len(text.lines))])
        raise text.error_at(f"this is not valid TOML: {cause}", line, *column) from None
    if table.pop("version", VERSION) != VERSION:
        message = f"this Atoll reads version {VERSION} of mappings; upgrade Atoll"
        raise _error(text, message, "version")
    for section in sorted(table.keys() - _SECTIONS):
        hint = did_you_mean(section, _SECTIONS) or f"; it has {', '.join(_SECTIONS)}"
        raise _error(text, f"a mapping has no '{section}'{hint}", section)
    rules = {section: list(_rules(text, section, table.get(section, []))) for section in _SECTIONS}
    for section in _SECTIONS:
        if section != "verbal" and section not in table:
            raise text.error_at(f"a mapping needs rules for '{section}'", 1)
    return rules


def _rules(text: Text, section: str, rows: Any) -> Iterator[_Rule]:
    for row in rows if isinstance(rows, list) else [None]:
        if not isinstance(row, dict) or not all(isinstance(v, str) for v in row.values()):
            raise _error(text, f"'{section}' is a list of rules like {{ tree = '.*' }}", section)
        value = row.pop("value", None)
        if value is None and section != "verbal":
            raise _error(text, "this rule gives no value", next(iter(row.values()), section))
        if section == "functions" and value in _RESERVED:
            raise _error(text, f"a function cannot be called '{value}'", f'"{value}"')
        known = [*_WHOLE, *_WORDS]
        for test, written in row.items():
            known += _groups(text, test, written)
        for name in _FIELD.findall(value or ""):
            if name not in known:
                message = f"this rule has no test or group '{name}'{did_you_mean(name, known)}"
                raise _error(text, message, f"{{{name}}}")
        yield _Rule(tuple(row.items()), value or "")


def _groups(text: Text, test: str, written: str) -> list[str]:
    """The named groups of a test, which is checked."""
    if test not in _WHOLE + _WORDS:
        hint = did_you_mean(test, _WHOLE + _WORDS) or f"; use {', '.join(_WHOLE + _WORDS)}"
        raise _error(text, f"a rule has no test '{test}'{hint}", test)
    try:
        return list(_regex(test, written, "x").groupindex)
    except (re.error, OverflowError, RecursionError) as error:
        cause = getattr(error, "msg", "it is too large")
        raise _error(text, f"this is no regular expression: {cause}", written) from None


def _error(text: Text, message: str, at: str) -> AtollError:
    """An error at the first place outside a comment where some text is written."""
    found = re.search(rf"(?m)^[^#\n]*?({re.escape(at)})", text.text)
    return text.error(message, found.start(1) if found else 0)
