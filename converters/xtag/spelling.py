"""XTAG's own characters and comments, and how the pivot spells them.

XTAG's font had α, β and ε at the bytes 2, 3 and 6. Any other control character becomes its
picture (␌), since XML cannot hold it.
"""

import re
from collections.abc import Callable, Iterable, Iterator

from atoll.errors import Place
from atoll.text import Text

EPSILON = "ε"
COMMENT = "xtag-comment"
"""The payload of a comment on something whose `desc` holds another text."""

_GREEK = {"\x02": "α", "\x03": "β", "\x06": EPSILON}
_CONTROLS = {chr(n): chr(0x2400 + n) for n in range(1, 32) if chr(n) not in "\t\n\r"} | _GREEK
_TO_PIVOT = str.maketrans(_CONTROLS)
_TO_XTAG = str.maketrans({shown: byte for byte, shown in _CONTROLS.items()})
_CONTROL = re.compile(f"[{''.join(_CONTROLS)}]")
_PREFIXES = {"\x02": "alpha", "\x03": "beta"}


def readable(text: str) -> str:
    return text.translate(_TO_PIVOT) if _CONTROL.search(text) else text


def in_bytes(text: str) -> str:
    """The inverse of `readable`."""
    return text.translate(_TO_XTAG)


def read_tree_name(name: str) -> str:
    """A tree's name with `alpha` or `beta` spelt out."""
    prefix = _PREFIXES.get(name[:1])
    return prefix + readable(name[1:]) if prefix else readable(name)


def write_tree_name(name: str) -> str:
    for byte, prefix in _PREFIXES.items():
        if name.startswith(prefix):
            return byte + name.removeprefix(prefix)
    return name


def read_comment(lines: Iterable[str]) -> str:
    """The text of some lines that start with `;`."""
    texts = (re.sub(r"^\s*;+ ?", "", line).rstrip() for line in lines)
    return readable("\n".join(texts).strip("\n"))


def commented_lines(
    text: Text, is_entry: Callable[[str], bool] = lambda line: False
) -> Iterator[tuple[str, Place, str]]:
    """The entries of a file that has one a line, each with the comment above it.

    The last also gets the comment below it. `is_entry` is asked of lines that start with `;`.
    """
    held: tuple[str, Place] | None = None
    above: list[str] = []
    below: list[str] = []
    for number, line in enumerate(map(str.strip, text.lines), 1):
        if line[:1] == ";" and not is_entry(line):
            below.append(line)
        elif line:
            if held:
                yield *held, read_comment(above) if above else ""
            held, above, below = (line, Place(text.file, number)), below, []
    if held:
        yield *held, read_comment(above + below)


def write_comment(text: str) -> str:
    lines = re.split(r"\r\n?|\n", text) if text else []
    return "".join(f";; {line}".rstrip() + "\n" for line in lines)
