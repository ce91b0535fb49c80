"""Text as people save it: any common encoding, any line ends, composed or decomposed accents."""

import codecs
import re
import unicodedata
from bisect import bisect_right
from functools import cached_property
from itertools import accumulate

from atoll.errors import AtollError, Place

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_MULTIBYTE = re.compile(rb"[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}")
_SYLLABLES = re.compile(rb"(?:[\xb0-\xc8][\xa1-\xfe]){2}")
# Windows-1252 is Latin-1 but for these; the five bytes that it leaves out stay as they are.
_WINDOWS = {n: c for n in range(0x80, 0xA0) if (c := bytes([n]).decode("cp1252", "ignore"))}


def nfc(text: str) -> str:
    """Text with its accents composed, the form in which Atoll holds all words."""
    return text if text.isascii() else unicodedata.normalize("NFC", text)


def marked_encoding(data: bytes) -> str | None:
    """The encoding that a byte order mark at the start of `data` stands for."""
    return next((name for mark, name in _MARKS if data.startswith(mark)), None)


def decode(data: bytes, file: str) -> str:
    """The text of a file, composed, with `\\n` for line ends.

    With no byte order mark it is UTF-8 if it can be, then EUC-KR if it is Korean, and else
    Windows-1252 (so also Latin-1). A file that is mostly UTF-8 is refused at its first bad byte,
    not garbled.
    """
    encoding = marked_encoding(data)
    try:
        text = data.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        if not encoding and (korean := _as_korean(data)):
            return decode(korean.encode(), file)
        if encoding or _mostly_utf8(data):
            before = _line_ends(error.object[: error.start].decode(error.encoding, "replace"))
            raise Text(before, file).error(
                f"byte 0x{error.object[error.start]:02X} is not valid {error.encoding.upper()} "
                "like the rest of the file; the file is cut short or mixes two encodings",
                len(before),
            ) from None
        text = data.decode("latin-1").translate(_WINDOWS)
    # DOS editors end a file with Control-Z.
    text = _line_ends(text).removesuffix("\x1a")
    if "\0" in text:
        raise AtollError(
            "this is not text: it holds a zero byte; if it is UTF-16, save it as UTF-8 or with a "
            "byte order mark",
            Text(text, file).place(text.index("\0")),
        )
    return nfc(text)


def _as_korean(data: bytes) -> str | None:
    """The text of EUC-KR, whose runs of syllables no text in a Latin alphabet has."""
    try:
        text = data.decode("euc-kr") if _SYLLABLES.search(data) else ""
    except UnicodeDecodeError:
        return None
    syllables = len(re.findall("[가-힣]", text))
    return text if 10 * syllables > 8 * len(re.findall(r"[^\0-\x7f]", text)) else None


def _mostly_utf8(data: bytes) -> bool:
    bad = data.decode("utf-8", "replace").count("\ufffd")
    return len(_MULTIBYTE.findall(data)) >= bad


def _line_ends(text: str) -> str:
    return text.replace("\r\n", "\n").replace("\r", "\n") if "\r" in text else text


class Text:
    """The text of a file, able to say on which line and column an offset lies."""

    def __init__(self, text: str, file: str) -> None:
        self.text = text
        self.file = file

    @cached_property
    def lines(self) -> list[str]:
        return self.text.split("\n")

    @cached_property
    def _starts(self) -> list[int]:
        return list(accumulate((len(line) + 1 for line in self.lines[:-1]), initial=0))

    def place(self, offset: int) -> Place:
        line = bisect_right(self._starts, offset)
        return Place(self.file, line, offset - self._starts[line - 1] + 1)

    def error(self, message: str, offset: int) -> AtollError:
        """An error that points at an offset."""
        _, line, column = self.place(offset)
        return self.error_at(message, line or 1, column)

    def error_at(self, message: str, line: int, column: int | None = None) -> AtollError:
        """An error that points at a line and column."""
        excerpt = self.lines[line - 1] if 0 < line <= len(self.lines) else None
        return AtollError(message, Place(self.file, line, column), excerpt)
