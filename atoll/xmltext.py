"""XML in and out, for all formats that use it: safe parsing with places, and quoting."""

import re
from collections.abc import Iterator
from contextlib import contextmanager

from lxml import etree

from atoll.errors import AtollError, Place
from atoll.source import Source
from atoll.text import decode, marked_encoding, nfc

Element = etree._Element

_LAST_LINE = 65535
_CHUNK = 1 << 16
_FIRST_TAG = re.compile(rb"(?s)(?:\s|<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^\[>]*>)*+<(\w+)[\s/>]")
_DECLARED = re.compile(rb"\s*<\?xml[^>]*?encoding\s*=\s*[\"']([\w.:-]+)[\"']")
_GUESSED = re.compile(r"(?i)utf-?(8|16|32).*|iso-?8859-1|latin-?1|(windows-|cp)1252|(us-)?ascii")
_DECLARATION = re.compile(r"\A(\s*)<\?xml\s[^>]*\?>")
_CHARACTER = re.compile(r"(?s)<!\[CDATA\[.*?(?:]]>|\Z)|&#(x[0-9a-fA-F]{3,6}|[0-9]{3,7});")
_ILLEGAL = "\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff"
_SPECIAL = re.compile(f'[&<>"\t\n\r{_ILLEGAL}]')
_SPECIAL_IN_TEXT = re.compile(f"[&<>\r{_ILLEGAL}]")
_ESCAPES = {"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;"}
_ESCAPES |= {"\t": "&#9;", "\n": "&#10;", "\r": "&#13;"}


def utf8(source: Source) -> bytes:
    """The document as composed UTF-8, whatever it was saved as and whatever it declares.

    Editors change a file's encoding and leave its declaration, so the declaration is believed
    only for encodings that cannot be told from the bytes.
    """
    data = source.data
    declared = None if marked_encoding(data) else _DECLARED.match(data)
    if declared and not _GUESSED.fullmatch(encoding := declared[1].decode()):
        try:
            data = data.decode(encoding).encode()
        except LookupError:
            raise source.error(f"the encoding '{encoding}' is unknown; use UTF-8", 1) from None
        except UnicodeError as error:
            line = data.count(b"\n", 0, getattr(error, "start", 0)) + 1
            raise source.error(f"this is not valid {encoding}, as declared", line) from None
    text = decode(data, source.name)
    text = _DECLARATION.sub(lambda match: "\n" * match[0].count("\n"), text, count=1)
    if "&#" in text:
        text = nfc(_CHARACTER.sub(_spelt_out, text))
    return text.encode()


def _spelt_out(reference: re.Match[str]) -> str:
    """A reference to a letter or an accent as the character, so that accents can be composed."""
    digits = reference[1]
    if digits is None:
        return reference[0]
    code = int(digits[1:], 16) if digits[0] == "x" else int(digits)
    return chr(code) if 0xC0 <= code < 0xD800 else reference[0]


@contextmanager
def _reported(source: Source) -> Iterator[None]:
    try:
        yield
    except etree.XMLSyntaxError as error:
        line, column = error.position
        cause = re.sub(r", line \d+, column \d+.*", "", error.msg, flags=re.DOTALL).strip()
        if "Excessive depth" in cause:
            cause = "elements are nested too deeply"
        elif "not defined" in cause and "Entity" in cause:
            cause += "; entities from outside the file are never loaded"
        place = Place(source.name, max(line, 1), column or None)
        raise AtollError(f"this is not well-formed XML: {cause}", place) from None


def parse(source: Source, comments: bool = False) -> Element:
    """The root of a document. No outside DTD or entity is ever loaded."""
    parser = etree.XMLParser(
        resolve_entities="internal", no_network=True, remove_comments=not comments, remove_pis=True
    )
    with _reported(source):
        return etree.fromstring(utf8(source), parser)


def entries(source: Source) -> Iterator[Element]:
    """The root of a document as soon as it opens, then each of its children when that is whole.

    This is as safe as `parse`, and only a few children are in memory at a time.
    """
    data = utf8(source)
    first = _FIRST_TAG.match(data)
    parser = etree.XMLPullParser(
        events=("start",),
        # Events for the root alone: one for every element would double the time.
        tag=first and "{*}" + first[1].decode(),
        resolve_entities="internal",
        no_network=True,
        remove_comments=True,
        remove_pis=True,
    )
    root = None
    with _reported(source):
        for start in range(0, len(data), _CHUNK):
            parser.feed(data[start : start + _CHUNK])
            for _, element in parser.read_events():
                if root is None:
                    yield (root := element)
            if root is not None and len(root) > 1:
                yield from root[:-1]
                del root[:-1]
        whole = parser.close()
    if root is None:
        yield whole
    yield from whole


def line_of(element: Element, known: tuple[Element, int] | None = None) -> int:
    """The line of an element, in a file of any length.

    From line 65,535 on, libxml2 has only the line on which the first text in or after an element
    ends. With no such text, line ends are counted from the parent, or from a `known` sibling.
    """
    line = element.sourceline or 1
    if line < _LAST_LINE:
        return line
    inner = element
    while (text := inner.text) is None and len(inner):
        inner = inner[0]
    if (text := text or inner.tail) and line > _LAST_LINE:
        return line - text.count("\n")
    line = 0
    while (before := element.getprevious()) is not None:
        element = before
        line += etree.tostring(before, method="text", encoding="unicode").count("\n")
        if known and before is known[0]:
            return known[1] + line
    parent = element.getparent()
    if parent is None:
        return _LAST_LINE
    start = known[1] if known and parent is known[0] else line_of(parent)
    return start + (parent.text or "").count("\n") + line


def _escape(match: re.Match[str]) -> str:
    if match[0] not in _ESCAPES:
        near = match.string[max(0, match.start() - 20) : match.end() + 20]
        raise AtollError(f"XML cannot hold the character U+{ord(match[0]):04X} in {near!r}")
    return _ESCAPES[match[0]]


def attribute(text: str) -> str:
    """Text as it stands between the double quotes of an attribute."""
    return text if text.isalnum() else _SPECIAL.sub(_escape, text)


def content(text: str) -> str:
    """Text as it stands inside an element."""
    return _SPECIAL_IN_TEXT.sub(_escape, text)
