"""Telling formats apart by how their content starts, without importing any converter."""

import re
from collections.abc import Callable

from atoll.source import SQLITE_MARK, Source

Test = Callable[[Source], bool]

_PROLOG = r"\s|<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^\[>]*(?:\[.*?\])?\s*>"
_XML_ROOT = re.compile(rf"(?:{_PROLOG})*+<([\w.:-]+)", re.DOTALL)
_LISP_GAP = r"(?:\s|;[^\n]*|#\|.*?\|#)*+"
_GAP = r"(?:\s|%[^\n]*|//[^\n]*|/\*.*?\*/)*+"


def xml_root(source: Source) -> str | None:
    """The name of the root element, if the source is XML."""
    match = _XML_ROOT.match(source.head)
    return match[1] if match else None


def root(*names: str) -> Test:
    """XML with one of these root elements."""
    return lambda source: xml_root(source) in names


def starts(pattern: str) -> Test:
    """Text that starts so, after blanks and `%`, `//` or `/* */` comments."""
    return lambda source: re.match(_GAP + pattern, source.head, re.DOTALL) is not None


def database(source: Source) -> bool:
    """A URL, a SQLite file, or one of Atoll's SQL scripts."""
    marks = SQLITE_MARK, "-- Atoll schema version"
    return source.is_url or source.head.lstrip("\ufeff \t\n").startswith(marks)


def xmg(source: Source) -> bool:
    """XMG's XML, its `.lex` and `.mph` sources, or a directory of its files with no catalogue."""
    if source.path is not None and source.is_dir:
        names = [path.suffix.lower() for path in source.path.iterdir()]
        return ".xml" in names and ".gram" not in names and ".trees" not in names
    return (
        xml_root(source) in ("grammar", "mcgrammar")
        or starts(rf"(?:include\s+\S+{_GAP})*\*ENTRY\b")(source)
        or starts(r"\S+[ \t]+\S+[ \t]+\[\s*pos\s*=")(source)
        or (source.suffix == ".mph" and not metagrammar(source))
    )


def metagrammar(source: Source) -> bool:
    declaration = r"(?:include\s+\S+\.mg\b|use\s+\w+\s+with\b|(?:class|value|mutex)\s+\w"
    typed = r"|type\s+\w+\s*(?:[=!]|$)|(?:feature|property)\s+\w+\s*:|frame-\w+\s*=)"
    return starts(declaration + typed)(source)


def xtag(source: Source) -> bool:
    """A release's directory or catalogue, or one of its files."""
    if source.is_dir:
        return True
    catalogue = re.search(r"(?im)^[^;\n(]*\(\s*(?:[\w-]+::?)?defgrammar\b", source.head)
    trees = r'\(\s*"(?:[^"\\]|\\.)*"\s*[:)]'
    templates = r"[@#][^\s!<,]++\s*(?:[@#<!]|[^\s<:]+\s*:\s*<)[^!]*!"
    morphology = r"[^\t\n]++\t\t[^\t\n]++\t\w"
    mapping = r"(?:[^\s(]+ -> [^\n()]+\s*+)++\Z"
    start = rf"{_LISP_GAP}(?:{trees}|<<INDEX>>|{templates}|{morphology}|{mapping})"
    return bool(catalogue or re.match(start, source.head, re.DOTALL))


def xtag_derivations(source: Source) -> bool:
    return (
        re.search(r'\(\s*\(\s*"[^"\n[]*+\[[^"\n\]]*+\][^"\n]*+"\s+(?i:NIL)\s*\)', source.head)
        is not None
    )
