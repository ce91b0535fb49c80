"""How wide text is, without a font at hand.

Each width is about the greatest of those in Helvetica (so also Arial and Liberation Sans), DejaVu
Sans Condensed and Latin Modern Sans, so a layout made here holds in a browser and in TeX alike.
"""

import re
import unicodedata
from functools import lru_cache

# Hundredths of an em.
_CLASSES = {
    25: "il",
    30: "'j,.I",
    33: " :;f|",
    38: "!-[]rt",
    42: "()",
    47: '"`',
    53: "*/\\Jcksz",
    57: "?Labdeghnopquvxy",
    61: "$0123456789F{}αβε",
    68: "EPSZ",
    72: "_ABCRTUVXY",
    76: "DHKN",
    81: "&+<=>^w~GOQ↓◇−",
    91: "#%Mm",
    104: "W@",
}
_WIDTHS = {char: width / 100 for width, chars in _CLASSES.items() for char in chars}
_UNPRINTABLE = re.compile("[\0-\x08\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


def printable(text: str) -> str:
    """Text with each control character, but for tabs and line ends, written as `\\x02`."""
    return _UNPRINTABLE.sub(lambda found: ascii(found[0])[1:-1], text)


def one_line(text: str) -> str:
    """Printable text with blanks for its tabs and line ends."""
    return text if text.isprintable() else re.sub(r"\s", " ", printable(text))


@lru_cache(maxsize=1 << 14)
def ems(text: str) -> float:
    """The width of a line of text, in ems."""
    letters = unicodedata.normalize("NFD", one_line(text))
    return sum(_WIDTHS.get(char) or _other(char) for char in letters)


def _other(char: str) -> float:
    if unicodedata.combining(char):
        return 0
    return 0.8 if char.islower() and char not in "æœжщшюыф" else 1.05


def cells(text: str) -> int:
    """The width of a line of text on a terminal."""
    if text.isascii():
        return len(text)
    spacing = (char for char in text if unicodedata.category(char) not in ("Mn", "Me", "Cf"))
    return sum(1 + (unicodedata.east_asian_width(char) in "WF") for char in spacing)
