"""Text for TeX: whatever it holds comes out as that text, under pdfTeX, XeTeX and LuaTeX alike."""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache
from itertools import groupby

from atoll.drawing.metrics import one_line

FOREIGN = r"\atollforeign"
"""The macro round characters that Latin Modern lacks; pdfTeX can only print their numbers."""

_GREEK = (
    "alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi - pi rho varsigma "
    "sigma tau upsilon varphi chi psi omega"
)
_MATH = {
    **{chr(n): rf"\{name}" for n, name in enumerate(_GREEK.split(), ord("α")) if name != "-"},
    "↓": r"\downarrow", "↑": r"\uparrow", "→": r"\rightarrow", "←": r"\leftarrow",
    "◇": r"\diamond", "⋄": r"\diamond", "∗": r"\ast", "−": "-", "∞": r"\infty", "∅": r"\emptyset",
    "⟨": r"\langle", "⟩": r"\rangle", "≤": r"\leq", "≥": r"\geq", "≠": r"\neq", "∈": r"\in",
}  # fmt: skip
_ESCAPES = {
    **{char: rf"\{char}" for char in "$%_&#{}"},
    # Braces keep brackets and stars from being read as arguments of what comes before.
    **{char: f"{{{char}}}" for char in "[]*"},
    **{char: rf"\ensuremath{{{math}}}" for char, math in _MATH.items()},
    "\\": r"\textbackslash{}", "^": r"\textasciicircum{}", "~": r"\textasciitilde{}",
    "<": r"\textless{}", ">": r"\textgreater{}", "|": r"\textbar{}", '"': r"\textquotedbl{}",
    "'": r"\textquotesingle{}", "`": r"\textasciigrave{}", "\u00a0": "~", "\u00ad": r"\-",
}  # fmt: skip
# What both the T1 encoding and the OpenType Latin Modern fonts have.
_LATIN = frozenset(
    "".join(map(chr, (*range(0x20, 0x7F), *range(0xA1, 0x17F)))) + "ȘșȚț–—‘’‚“”„†‡•…‹›€™"
) - frozenset("ĦħĸĿŀŉŦŧ")
_PLAIN = re.compile(r"[A-Za-z0-9 .:;()+=/@!?]*")
_LIGATURE = re.compile(r"([-,–])(?=[-,])|([!?])(?=‘)")
_GREEK_WORD = re.compile("([\u0370-\u03ff\u1f00-\u1fff]{3,})")


@lru_cache(maxsize=1 << 14)
def escape(text: str) -> str:
    """One line of text, for a document that has `preamble.tex`."""
    if _PLAIN.fullmatch(text):
        return text
    parts = []
    # A Greek letter or two is notation, and is set as mathematics; more are a word.
    for position, piece in enumerate(_GREEK_WORD.split(one_line(text))):
        for known, run in groupby(piece, lambda char: char in _LATIN or char in _ESCAPES):
            chars = "".join(run)
            parts.append(_latin(chars) if known and position % 2 == 0 else _foreign(chars))
    return "".join(parts)


def escape_bare(text: str) -> str:
    """One line of text for any document: other scripts are left to that document's fonts."""
    # The default encoding of pdfLaTeX has no upright double quote.
    return _latin(one_line(text)).replace(r"\textquotedbl{}", r"\texttt{\char34}")


def _latin(text: str) -> str:
    return _LIGATURE.sub(r"\g<0>\\/", "".join(_ESCAPES.get(char, char) for char in text))


def _foreign(text: str) -> str:
    # Invisible characters are given by number alone: some of them end a line for XeTeX.
    shown = ((ord(char), "" if unicodedata.category(char)[0] in "CZ" else char) for char in text)
    chars = "".join(rf"\atollchar{{{number:04X}}}{{{char}}}" for number, char in shown)
    return f"{FOREIGN}{{{chars}}}"
