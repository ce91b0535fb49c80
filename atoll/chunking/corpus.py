"""Tagged text as a stream of tokens: `word/TAG`, CoNLL-2000 columns or CoNLL-U."""

import re
from collections import deque
from collections.abc import Iterable, Iterator
from itertools import chain

from atoll.chunking.model import EDGE, Token
from atoll.errors import AtollError, Place, did_you_mean
from atoll.source import Source
from atoll.streaming import text_blocks

FORMATS = ("text", "conll", "conllu")

_IOB = re.compile(r"O|[BI]-.+")
_CONLLU_ID = re.compile(r"\d+([-.]\d+)?")
_WORD = re.compile(r"\S[\S\u00a0\u2007\u202f]*")
"""A no-break space, as in French numbers, is part of its word."""
_SAMPLE = 200


def recognise(start: str) -> str:
    """The format of a text that starts so, by what most of its first lines look like."""
    lines = [line for line in start.split("\n") if line.strip()]
    # `#` starts a comment of CoNLL-U, and is a word elsewhere.
    first = _fields(next((line for line in lines if line[0] != "#"), ""))
    if len(first) >= 5 and _CONLLU_ID.fullmatch(first[0]) and "/" not in first[3]:
        return "conllu"
    rows = [_fields(line) for line in lines[:_SAMPLE]]
    # A line of columns has a tag in second place, where a line of text has a word with its tag.
    columns = [
        row
        for row in rows
        if len(row) >= 2
        and not ("/" in row[0] and "/" in row[1])
        and (len(row) <= 3 or any(map(_IOB.fullmatch, row[2:])))
    ]
    return "conll" if 2 * len(columns) >= len(rows) else "text"


def _fields(line: str) -> list[str]:
    """The columns of a line. Between tabs a word may hold blanks."""
    if "\t" in line and " " in line:
        fields = [field for field in map(str.strip, line.split("\t")) if field]
        if len(fields) > 2 or (len(fields) == 2 and not _IOB.fullmatch(fields[1])):
            return [fields[0], *" ".join(fields[1:]).split()]
    return _words(line)


def _words(line: str) -> list[str]:
    return line.split() if line.isascii() else _WORD.findall(line)


class Corpus:
    """One file. Iterating gives blocks of tokens, with `EDGE` after each sentence.

    With `gold`, the third column of each token is put in that queue, and `O` for each `EDGE`.
    """

    def __init__(
        self,
        source: Source,
        format: str | None = None,
        upos: bool = False,
        gold: deque[str] | None = None,
    ) -> None:
        if format not in (None, *FORMATS):
            hint = did_you_mean(format or "", FORMATS) or f"; use {', '.join(FORMATS)}"
            raise AtollError(f"tagged text has no format '{format}'{hint}")
        self.source, self.format, self.upos, self.gold = source, format, upos, gold
        self.untagged = 0
        """How many words of `word/TAG` text have had no tag."""
        self._line = 0
        self._open = False
        """Whether a sentence has begun and not ended."""

    def __iter__(self) -> Iterator[list[Token]]:
        blocks = text_blocks(self.source)
        first = next(blocks, "")
        format = self.format or recognise(first)
        if self.gold is not None and format != "conll":
            raise self.source.error("--score needs CoNLL-2000 columns: word, tag and gold chunk", 1)
        for block in chain([first], blocks, ["\n"]):
            if format == "text":
                yield self._text(block)
            else:
                lines = block.removesuffix("\n").split("\n")
                yield self._conllu(lines) if format == "conllu" else self._columns(lines)

    def _error(self, message: str) -> AtollError:
        return AtollError(message, Place(self.source.name, self._line))

    def _end(self, tokens: list[Token]) -> None:
        if self._open:
            tokens.append(EDGE)
            self._open = False
            if self.gold is not None:
                self.gold.append("O")

    def _text(self, block: str) -> list[Token]:
        tokens: list[Token] = []
        for number, line in enumerate(block.split("\n")):
            if number:
                self._end(tokens)
            for word in _words(line):
                form, _, tag = word.rpartition("/")
                if not (form and tag):
                    form, tag = word, ""
                    self.untagged += 1
                tokens.append((form, tag))
                self._open = True
        return tokens

    def _columns(self, lines: Iterable[str]) -> list[Token]:
        tokens: list[Token] = []
        for line in lines:
            self._line += 1
            fields = _fields(line)
            if not fields:
                self._end(tokens)
                continue
            if len(fields) < 2:
                raise self._error("this line has a word but no tag; a line reads: word TAG")
            if self.gold is not None:
                if len(fields) < 3 or not _IOB.fullmatch(fields[2]):
                    raise self._error("--score needs a gold chunk, such as B-NP, in column 3")
                self.gold.append(fields[2])
            tokens.append((fields[0], fields[1]))
            self._open = True
        return tokens

    def _conllu(self, lines: Iterable[str]) -> list[Token]:
        tokens: list[Token] = []
        for line in lines:
            self._line += 1
            fields = line.strip().split("\t") if "\t" in line.strip() else line.split()
            if not fields:
                self._end(tokens)
            elif fields[0].startswith("#"):
                continue
            elif len(fields) < 5 or not _CONLLU_ID.fullmatch(fields[0]):
                raise self._error("a line of CoNLL-U has a number and nine more fields, with tabs")
            # Other ids are those of multi-word tokens (1-2) and of empty nodes (1.1).
            elif fields[0].isdigit():
                tag = fields[3] if self.upos or fields[4] == "_" else fields[4]
                tokens.append((fields[1], "" if tag == "_" else tag))
                self._open = True
        return tokens
