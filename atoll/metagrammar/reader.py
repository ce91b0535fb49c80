"""Reading a metagrammar and the files that it includes, with Lark's LALR parser."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator
from functools import cache
from importlib.resources import files
from typing import Any

from lark import Lark, UnexpectedCharacters, UnexpectedInput, UnexpectedToken
from lark.exceptions import VisitError

from atoll.errors import AtollError, Place, did_you_mean
from atoll.limits import MAX_DEPTH
from atoll.metagrammar.builder import Builder, Directive
from atoll.metagrammar.syntax import Class, Metagrammar, Name, Principle, Rider, Type
from atoll.source import Source
from atoll.text import Text

_BRACKETS = re.compile(r'%[^\n]*|/\*.*?(?:\*/|\Z)|"[^"\n]*"|([\[({])|([\])}])', re.DOTALL)
_CLASS = re.compile(r"^[ \t]*class\s+([\w-]+)|^[ \t]*(?:value|type|feature|mutex)\s", re.MULTILINE)
_FOUND = re.compile(r"(?:->|>>)[+*]?|[.,]{3}\+?|<\w+>|[\w-]{1,40}|/[*/]|\S")
_ADVICE = {
    "/*": "this comment is never closed; end it with */",
    "//": "a comment starts with %, not with //",
}
_DECLARATIONS = "CLASS FEATURE FRAME_KEYWORD INCLUDE MUTEX PROPERTY SEMANTICS TYPE USE VALUE"
_TERMINALS = {
    **dict.fromkeys(_DECLARATIONS.split(), "a declaration such as 'class'"),
    "NAME": "a name",
    "PATH": "a file name",
    "STRING": "a string",
    "SIGN": "'+', '-'",
    "RELATION": "a relation such as '->' or '>>'",
    "SISTER_GAP": "',,,'",
    "DEPTH_GAP": "'...'",
    "DIMENSION": "'<sem>', '<frame>'",
    "TEXT": "text",
    "$END": "the end of the file",
}


def read_metagrammar(source: Source) -> Metagrammar:
    """All that a source declares, each included file being read once, at its first `include`."""
    metagrammar = Metagrammar()
    seen = {os.path.realpath(source.path)} if source.path else set()
    reading = [(source, _parse(source.text))]
    while reading:
        source, declarations = reading[-1]
        declaration = next(declarations, None)
        if declaration is None:
            reading.pop()
        elif isinstance(declaration, Directive) and declaration.keyword == "include":
            path = _included(source, declaration.content)
            if os.path.realpath(path) not in seen:
                seen.add(os.path.realpath(path))
                included = Source(path)
                reading.append((included, _parse(included.text)))
        else:
            _declare(metagrammar, declaration, source.text)
    return metagrammar


def _included(source: Source, name: Name) -> str:
    if source.path is None:
        # An upload or a pipe has no directory, and must not choose among this machine's files.
        message = f"only a file on disk can include '{name.text}'; give the metagrammar by its path"
        raise AtollError(message, name.place)
    path = os.path.join(os.path.dirname(source.location), name.text)
    if not os.path.isfile(path):
        folder = os.path.dirname(path) or "."
        beside = os.listdir(folder) if os.path.isdir(folder) and os.access(folder, os.R_OK) else []
        hint = did_you_mean(os.path.basename(path), beside)
        raise AtollError(f"there is no file '{path}' to include{hint}", name.place)
    return path if path != "-" else "./-"


def _declare(metagrammar: Metagrammar, declaration: Any, text: Text) -> None:
    match declaration:
        case Class(name=name, place=place):
            if earlier := metagrammar.classes.get(name):
                message = f"class {name} is already defined at {earlier.place}; rename one of them"
                raise AtollError(message, place)
            metagrammar.classes[name] = declaration
        case Type():
            metagrammar.types[declaration.name] = declaration
        case Principle():
            metagrammar.principles.append(declaration)
        case Rider():
            metagrammar.riders.append(declaration)
        case Directive("feature", feature):
            metagrammar.features[feature.name] = feature
        case Directive("property", (property_, abbreviations)):
            metagrammar.properties[property_.name] = property_
            metagrammar.abbreviations.update(abbreviations)
        case Directive("mutex", (name, members)):
            metagrammar.mutexes.setdefault(name, []).extend(members)
        case Directive("value", name):
            metagrammar.values.append(name)
            if remark := text.lines[name.place.line - 1].partition("%")[2].strip("% \t"):
                metagrammar.remarks[name.text] = remark


@cache
def _parser() -> Lark:
    grammar = files("atoll.metagrammar").joinpath("xmg.lark").read_text(encoding="utf-8")
    return Lark(grammar, parser="lalr")


def _parse(text: Text) -> Iterator[Any]:
    _check_nesting(text)
    try:
        return iter(Builder(text.file).transform(_parser().parse(text.text)))
    except UnexpectedInput as error:
        raise _syntax_error(text, error) from None
    except VisitError as error:
        cause = error.orig_exc
        if isinstance(cause, AtollError) and cause.place:
            raise _error(text, cause.message, cause.place) from None
        raise


def _check_nesting(text: Text) -> None:
    depth = 0
    for match in _BRACKETS.finditer(text.text):
        depth += bool(match[1]) - bool(match[2])
        if depth > MAX_DEPTH:
            message = f"brackets are nested more than {MAX_DEPTH} deep"
            raise _error(text, message, text.place(match.start()))


def _syntax_error(text: Text, error: UnexpectedInput) -> AtollError:
    offset = error.pos_in_stream or 0
    if isinstance(error, UnexpectedToken) and error.token.type == "$END":
        found, offset = "the file ends too soon", len(text.text.rstrip())
    else:
        word = _FOUND.search(text.text, offset)
        if word and word[0] in _ADVICE:
            return _error(text, _ADVICE[word[0]], text.place(offset))
        found = f"unexpected {word[0] if word else ''!r}"
    expected: set[str] = set()
    if isinstance(error, UnexpectedToken | UnexpectedCharacters) and error.interactive_parser:
        expected = error.interactive_parser.accepts()  # type: ignore[no-untyped-call]
    names = sorted({_terminal(name) for name in expected})
    listed = " or ".join(filter(None, [", ".join(names[:-1]), *names[-1:]]))
    return _error(text, f"{found}; expected {listed}" if listed else found, text.place(offset))


def _terminal(name: str) -> str:
    return _TERMINALS.get(name) or f"'{_parser().get_terminal(name).pattern.value}'"


def _error(text: Text, message: str, place: Place) -> AtollError:
    """An error that names the class which the place lies in, and shows the line."""
    line = place.line or 1
    before = "\n".join([*text.lines[: line - 1], text.lines[line - 1][: (place.column or 1) - 1]])
    owner = next(reversed(_CLASS.findall(before)), "")
    return text.error_at(f"in class {owner}: {message}" if owner else message, line, place.column)
