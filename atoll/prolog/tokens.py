"""Cutting Prolog text into clauses, and clauses into tokens."""

import re
from enum import Enum, auto

from atoll.prolog.terms import Term

_SYMBOLS = r"[-+*/\\^<>=~:.?@#&$]++"
_GAP = r"(?:\s++|%[^\n]*+|/\*.*?\*/)*+"
_ESCAPE = r"\\(?:x[0-9a-fA-F]++\\?|[0-7]++\\?|.)"
_QUOTED = rf"""'(?:[^'\\\n]++|''|{_ESCAPE})*+'|"(?:[^"\\\n]++|""|{_ESCAPE})*+\""""
_CHARACTER = rf"0'(?:''|{_ESCAPE}|[^'\\\n])"
_NUMBER = r"0x[0-9a-fA-F]++|0o[0-7]++|0b[01]++|[0-9]++(?:\.[0-9]++(?:[eE][-+]?[0-9]++)?)?"
_END = r"\.(?=\s|%|\Z)"

GAP = re.compile(_GAP, re.DOTALL)
TOKEN = re.compile(
    rf"{_GAP}([][),]|(?:[^\W0-9]\w*+|{_QUOTED}|{_SYMBOLS}|[!;])\(?|{_CHARACTER}|{_NUMBER}|\S)",
    re.DOTALL,
)
"""One token. A name takes the bracket that follows it directly."""
CLAUSE = re.compile(
    rf"(?:[\s,()\[\]]++|{_CHARACTER}|\w++|{_QUOTED}|%[^\n]*+|/\*.*?\*/"
    rf"""|(?!{_END}|/\*){_SYMBOLS}|[^./'"])*+""",
    re.DOTALL,
)
"""A clause up to its full stop, or up to a quote or a comment that is never closed."""

_ESCAPES = dict(zip("abfnrtv\\'\"`es\n", [*"\a\b\f\n\r\t\v\\'\"`\x1b ", ""], strict=True))
_IN_QUOTES = {quote: re.compile(f"{quote}{quote}|{_ESCAPE}", re.DOTALL) for quote in "'\""}
_MAX_DIGITS = 4000


class Kind(Enum):
    CONSTANT = auto()
    NAME = auto()
    """An unquoted atom, which may be an operator."""
    FUNCTOR = auto()
    VARIABLE = auto()
    PUNCTUATION = auto()


def classify(token: str) -> tuple[Kind, Term]:
    """What a token is and what it stands for; a `ValueError` says why it is nothing."""
    first = token[0]
    if first in "()[]{},|":
        return Kind.PUNCTUATION, token
    if first in "0123456789":
        return Kind.CONSTANT, _number(token)
    name = token.removesuffix("(")
    if first == "_" or first.isupper():
        if name != token:
            raise ValueError(f"the variable {name} cannot have arguments; put the name in quotes")
        return Kind.VARIABLE, name
    if first in "'\"":
        return Kind.CONSTANT if name == token else Kind.FUNCTOR, _unquoted(name[1:-1], first)
    if not (first.isalnum() or first in "!;" or re.match(_SYMBOLS, first)):
        raise ValueError(f"the character {first!r} can stand only inside quotes")
    return Kind.NAME if name == token else Kind.FUNCTOR, name


def _number(token: str) -> int | float:
    if len(token) > _MAX_DIGITS:
        raise ValueError(f"this number has more than {_MAX_DIGITS:,} digits")
    if token.startswith("0'"):
        return ord(_unquoted(token[2:], "'") or "\n")
    if token.startswith(("0x", "0o", "0b")):
        return int(token, 0)
    return float(token) if "." in token else int(token)


def _unquoted(text: str, quote: str) -> str:
    return _IN_QUOTES[quote].sub(_escaped, text) if "\\" in text or quote in text else text


def _escaped(match: re.Match[str]) -> str:
    escape = match[0]
    if escape[0] != "\\":
        return escape[0]
    if escape[1] in _ESCAPES:
        return _ESCAPES[escape[1]]
    digits = escape.strip("\\")
    if re.fullmatch("x[0-9a-fA-F]+|[0-7]+", digits):
        code = int(digits[1:], 16) if digits[0] == "x" else int(digits, 8)
        if code < 0xD800 or 0xE000 <= code <= 0x10FFFF:
            return chr(code)
    raise ValueError(f"{escape[:12]} is no character; write \\\\ for a backslash")
