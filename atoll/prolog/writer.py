"""Writing terms that any ISO Prolog reads back, and SWI-Prolog without a warning."""

from __future__ import annotations

import re
from functools import lru_cache

from atoll.prolog.terms import INFIX, PREFIX, Block, Compound, Term, Variable, spell_variable
from atoll.text import nfc

_UNQUOTED = re.compile(r"[a-z][A-Za-z0-9_]*|[-+]")
_ESCAPES = {"\\": "\\\\", "'": "\\'", "\n": "\\n", "\t": "\\t"}
_WRITTEN_INFIX = ("=", "/", "-")


class _Mark(str):
    """Punctuation, on a stack where a plain `str` is an atom."""


_COMMA, _CLOSE, _CLOSE_LIST, _OPEN, _DEDENT = map(_Mark, (", ", ")", "]", "(", ""))


def write_clause(term: Term) -> str:
    """A fact with its full stop and line end."""
    return write_term(term) + ".\n"


def write_term(term: Term) -> str:
    """A term in which a variable that occurs once starts with `_`."""
    out: list[str] = []
    places: dict[str, list[int]] = {}
    stack, indent = [term], 0
    while stack:
        term = stack.pop()
        if type(term) is str:
            out.append(_atom(term))
        elif isinstance(term, _Mark):
            indent -= term is _DEDENT
            out.append(term)
        elif isinstance(term, Compound):
            if term.name in _WRITTEN_INFIX and len(term.args) == 2:
                _push_operand(stack, term.args[1])
                stack.append(_Mark(term.name))
                _push_operand(stack, term.args[0])
            else:
                out.append(_atom(term.name) + "(")
                _push_items(stack, list(term.args), _COMMA, _CLOSE)
        elif isinstance(term, Block) and term:
            indent += 1
            margin = "\n" + "  " * indent
            out.append("[" + margin)
            stack.append(_DEDENT)
            _push_items(stack, term, _Mark("," + margin), _CLOSE_LIST)
        elif isinstance(term, list):
            out.append("[")
            _push_items(stack, term, _COMMA, _CLOSE_LIST)
        elif isinstance(term, Variable):
            if term.name is not None:
                places.setdefault(term.name, []).append(len(out))
            out.append("_" if term.name is None else spell_variable(term.name))
        else:
            out.append(_number(term))
    for positions in places.values():
        if len(positions) == 1:
            out[positions[0]] = "_" + out[positions[0]]
    return "".join(out)


def _push_items(stack: list[Term], items: list[Term], separator: _Mark, closer: _Mark) -> None:
    stack.append(closer)
    for item in reversed(items):
        stack += (item, separator)
    if items:
        stack.pop()


def _push_operand(stack: list[Term], term: Term) -> None:
    """The standard wants brackets around an operand that is itself an operator."""
    if isinstance(term, str):
        bracketed = term in INFIX or term in PREFIX
    elif isinstance(term, Compound):
        bracketed = term.name in _WRITTEN_INFIX
    else:
        bracketed = isinstance(term, int | float) and term < 0
    stack += (_CLOSE, term, _OPEN) if bracketed else (term,)


def _number(number: str | float) -> str:
    text = repr(number)
    return text.replace("e", ".0e") if "e" in text and "." not in text else text


@lru_cache(maxsize=4096)
def _atom(name: str) -> str:
    if _UNQUOTED.fullmatch(name):
        return name
    text = "".join(_ESCAPES.get(c) or (c if c.isprintable() else _code(c)) for c in name)
    if nfc(text) != text:
        # Files are composed on reading, which would change the text.
        text = "".join(c if c.isascii() else _code(c) for c in text)
    return f"'{text}'"


def _code(character: str) -> str:
    return f"\\x{ord(character):x}\\"
