"""The s-expressions of catalogues and tree files. They are read as data and never evaluated."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import NamedTuple

from atoll.limits import MAX_DEPTH
from atoll.text import Text

_TOKEN = re.compile(
    r"""(?P<open>(?:['`]|\#['.a-zA-Z]?)?\()|(?P<close>\))|(?P<comment>;[^\n]*)"""
    r"""|(?:\#[pP])?"(?P<string>(?:[^"\\]++|\\.)*+)"|\#\|(?P<block>.*?)\|\#"""
    r"""|(?P<unclosed>"|\#\|)|(?P<symbol>[^\s()";]+)""",
    re.DOTALL,
)
# A node's label lies three lists below the node.
_MAX_NESTING = MAX_DEPTH + 3


class String(str):
    offset = 0


class Symbol(str):
    offset = 0


class List(list["Form"]):
    offset = 0
    opening = "("
    """The parenthesis, with the mark of a quotation, a vector or a structure before it."""


Form = String | Symbol | List


class Program(NamedTuple):
    forms: List
    comments: list[str]


def parse(text: Text) -> Program:
    top = current = List()
    enclosing: list[List] = []
    comments: list[str] = []
    form: Form
    for token in _TOKEN.finditer(text.text):
        kind = token.lastgroup
        if kind == "close":
            if not enclosing:
                message = "this ')' closes nothing; there is one too many, here or just before"
                raise text.error(message, token.start())
            current = enclosing.pop()
            continue
        if kind == "open":
            form = List()
            form.opening = token[0]
        elif kind == "string":
            body = token["string"]
            form = String(re.sub(r"(?s)\\(.)", r"\1", body) if "\\" in body else body)
        elif kind == "symbol":
            form = Symbol(token[0])
        elif kind == "unclosed":
            what, end = ("string", '"') if token[0] == '"' else ("comment", "|#")
            message = f"this {what} never ends; the file is cut short or lacks a '{end}'"
            raise text.error(message, token.start())
        else:
            comments += [token[0]] if kind == "comment" else token["block"].split("\n")
            continue
        form.offset = token.start()
        current.append(form)
        if isinstance(form, List):
            enclosing.append(current)
            current = form
            if len(enclosing) > _MAX_NESTING:
                break
    if enclosing:
        deep = len(enclosing) > _MAX_NESTING
        cause = f"it nests more than {MAX_DEPTH} deep" if deep else "the file is cut short"
        message = f"this '(' is never closed; a ')' is missing or {cause}"
        raise text.error(message, top[-1].offset)
    return Program(top, comments)


def is_nil(form: Form | None) -> bool:
    if isinstance(form, Symbol):
        return form.upper() == "NIL"
    return form is None or form == []


def properties(forms: Sequence[Form], text: Text) -> dict[str, Form]:
    """A property list, `:key value ...`, by its keys in lower case. `NIL` values are left out."""
    found = {}
    for position in range(0, len(forms), 2):
        key = forms[position]
        if not isinstance(key, Symbol) or not key.startswith(":"):
            message = "a :keyword is expected here; a quote or a parenthesis may be out of place"
            raise text.error(message, key.offset)
        if position + 1 == len(forms):
            raise text.error(f"{key} has no value; give it one, or NIL", key.offset)
        if not is_nil(forms[position + 1]):
            found[key.lower()] = forms[position + 1]
    return found


def quoted(text: str) -> str:
    return '"' + text.replace("\\", "\\\\").replace('"', '\\"') + '"'


def printed(form: Form) -> str:
    if isinstance(form, List):
        return f"{form.opening}{' '.join(map(printed, form))})"
    return quoted(form) if isinstance(form, String) else str(form)
