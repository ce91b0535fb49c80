"""Text of any size, decoded as `atoll.text` decodes it, a block at a time."""

import codecs
import sys
from collections.abc import Iterator
from contextlib import nullcontext
from functools import partial
from itertools import chain

from atoll.errors import AtollError, Place
from atoll.source import Source
from atoll.text import decode, marked_encoding

_BLOCK = 1 << 18
MAX_WORD_BYTES = 1 << 24


def text_blocks(source: Source) -> Iterator[str]:
    """Blocks that end with a line or, when a line is longer than a block, with a blank."""
    line, rest = 1, b""
    try:
        for data in chain(_without_mark(_raw_blocks(source)), [b""]):
            rest += data
            # A last CR may be half of a CR LF.
            end = max(rest.rfind(b"\n"), rest.rfind(b"\r", 0, -1)) + 1
            if not end and len(rest) > _BLOCK:
                end = max(rest.rfind(b" "), rest.rfind(b"\t")) + 1
            end = end if data else len(rest)
            if end:
                text, rest = _decoded(rest[:end], source, line), rest[end:]
                line += text.count("\n")
                yield text
            elif len(rest) > MAX_WORD_BYTES:
                raise source.error(f"{MAX_WORD_BYTES >> 20} MiB with no blank is not text", line)
    except UnicodeDecodeError as error:
        line += error.object[: error.start].decode(error.encoding, "replace").count("\n")
        message = f"this is not valid {error.encoding.upper()}, as its mark says; is it cut short?"
        raise source.error(message, line) from None


def _decoded(data: bytes, source: Source, line: int) -> str:
    try:
        return decode(data, source.name)
    except AtollError as error:
        place = Place(source.name, line + (error.line or 1) - 1, error.column)
        raise AtollError(error.message, place, error.excerpt) from None


def _raw_blocks(source: Source) -> Iterator[bytes]:
    if source.path is None and source.location != "-":
        yield source.data
        return
    try:
        with source.path.open("rb") if source.path else nullcontext(sys.stdin.buffer) as file:
            yield from iter(partial(file.read, _BLOCK), b"")
    except OSError as error:
        raise source.unreadable(error) from None


def _without_mark(blocks: Iterator[bytes]) -> Iterator[bytes]:
    """The bytes as they are or, if they start with a byte order mark, as plain UTF-8."""
    first = next(blocks, b"")
    encoding = marked_encoding(first)
    blocks = chain([first], blocks)
    if encoding is None:
        return filter(None, blocks)
    return (text.encode() for text in codecs.iterdecode(blocks, encoding))
