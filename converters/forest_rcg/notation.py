"""What the reader and the writer share: the version, how names are quoted, and spans as ranges."""

import json
import re
from functools import lru_cache
from typing import Literal

from atoll.forest.spans import Span
from atoll.text import nfc

VERSION = 1
HEADER = "% rcg-forest"

_BARE = r'[^\s(){}"%@#|]+'
NAME = rf'(?:"(?:[^"\\]|\\.)*+"|{_BARE})'
SITE = rf"(?:{NAME}|@[0-9.]+)"
"""A Gorn address keeps its own `@`, after the one that introduces any node."""

_is_bare = re.compile(_BARE).fullmatch


@lru_cache(maxsize=1 << 12)
def spelt(name: str) -> str:
    """A name as it is, or as a JSON string if it could be misread."""
    plain = name.isprintable() and nfc(name) == name
    return name if plain and _is_bare(name) else json.dumps(name, ensure_ascii=not plain)


def spelt_site(name: str) -> str:
    return name if re.fullmatch(r"@[0-9.]+", name) else spelt(name)


def ranges(span: Span) -> str:
    if len(span) == 4:
        return "{0}..{2}, {3}..{1}".format(*span)
    return "{}..{}".format(*span) if len(span) == 2 else ""


def span_of(ends: list[int]) -> Span:
    """The span whose ranges have these ends."""
    return (ends[0], ends[3], ends[1], ends[2]) if len(ends) == 4 else tuple(ends)


def implied_type(span: Span) -> Literal["subst", "adj"]:
    return "adj" if len(span) == 4 else "subst"
