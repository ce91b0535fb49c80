"""The words, marks and comments of a tulipac file."""

import re

from atoll.errors import AtollError, Place
from atoll.text import Text

_GAP = re.compile(r"(?:\s++|//[^\n]*+|/\*.*?\*/)*+", re.DOTALL)
_COMMENT = re.compile(r"//([^\n]*)|/\*(.*?)\*/", re.DOTALL)
NAME = re.compile(r"""'([^'\n]*)'|"([^"\n]*)"|(\w(?:[\w.-]*\w)?)""")
VALUE = re.compile(r"""'([^'\n]*)'|"([^"\n]*)"|([\w+.-]+)""")

_ADVICE = {
    "‘’“”": "use plain quotes",
    "#%": "a comment starts with //",
    "↓◇◊⋄♦∗": "the marks are ! for substitution, * for a foot and + for the anchor",
}


def tidy_comment(text: str) -> str:
    """A comment's text without its rules of slashes and the blanks at its ends."""
    lines = (line.rstrip() for line in text.split("\n"))
    return "\n".join(line for line in lines if line.strip("/") or not line).strip()


class Scanner:
    """A position in a file, which always rests on the next thing to read."""

    def __init__(self, text: Text) -> None:
        self.text = text
        self.source = text.text
        self.at = 0
        self.comments: list[tuple[int, int, str]] = []
        """The comments passed and not yet claimed: start, end and text."""
        self.move(0)

    @property
    def next(self) -> str:
        return self.source[self.at : self.at + 1]

    def move(self, offset: int) -> None:
        gap = _GAP.match(self.source, offset)
        self.at = gap.end() if gap else offset
        if gap and "/" in gap[0]:
            for comment in _COMMENT.finditer(self.source, offset, self.at):
                self.comments.append((*comment.span(), comment[comment.lastindex or 0]))

    def claim_comments(self, before: int) -> str:
        if not self.comments:
            return ""
        lines = [text.removeprefix(" ") for start, _, text in self.comments if start < before]
        del self.comments[: len(lines)]
        return tidy_comment("\n".join(lines))

    def take(self, mark: str) -> bool:
        found = self.source.startswith(mark, self.at)
        if found:
            self.move(self.at + len(mark))
        return found

    def expect(self, mark: str, why: str) -> None:
        if not self.take(mark):
            raise self.expected(f"'{mark}' {why}")

    def name(self, what: str, pattern: re.Pattern[str] = NAME) -> str:
        match = pattern.match(self.source, self.at)
        if match is None:
            raise self.expected(what)
        self.move(match.end())
        return match[match.lastindex or 0]

    def place(self) -> Place:
        return self.text.place(self.at)

    def error(self, message: str, offset: int | None = None) -> AtollError:
        return self.text.error(message, self.at if offset is None else offset)

    def expected(self, what: str) -> AtollError:
        if not self.next:
            return self.error(f"expected {what}, but the file ends", len(self.source.rstrip()))
        if self.source.startswith("/*", self.at):
            return self.error("this comment is never closed; end it with */")
        match = NAME.match(self.source, self.at)
        if match is None and self.next in "'\"":
            return self.error("this quote is not closed on its line; write l'eau as \"l'eau\"")
        found = match[0][:30] if match else self.next
        advice = "".join(f"; {text}" for marks, text in _ADVICE.items() if self.next in marks)
        return self.error(f"expected {what}, but found '{found}'{advice}")
