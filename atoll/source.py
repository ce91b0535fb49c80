"""What a reader reads from: a file, a directory, standard input, a database URL or bytes."""

from __future__ import annotations

import os
import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cached_property
from pathlib import Path

from atoll.errors import AtollError, Place, did_you_mean
from atoll.limits import MAX_FILE_BYTES
from atoll.text import Text, decode, marked_encoding

Location = str | os.PathLike[str]

SQLITE_MARK = "SQLite format 3\0"
"""How a SQLite file starts."""

_URL = re.compile(r"[A-Za-z][\w+.-]+://")
_HEAD_BYTES = 64 * 1024
_RECORD: ContextVar[set[Path] | None] = ContextVar("record", default=None)


def is_url(location: str) -> bool:
    return _URL.match(location) is not None


def without_password(location: str) -> str:
    """A location as messages may show it."""
    if not is_url(location):
        return location
    location = re.sub(r"(?i)([?&](?:\w*password|passwd|pwd)=)[^&]*", r"\1***", location)
    return re.sub(r"(?s)^([^:]*://[^:/]*:).*@", r"\1***@", location)


@contextmanager
def recording() -> Iterator[set[Path]]:
    """Collect the files that are read or looked for, so that a cache can depend on them."""
    paths: set[Path] = set()
    token = _RECORD.set(paths)
    try:
        yield paths
    finally:
        _RECORD.reset(token)


class Source:
    """One input. `location` is as the user gave it; `name` is safe to show in messages."""

    def __init__(self, location: Location, data: bytes | None = None) -> None:
        """With `data`, nothing is read and `location` only names it."""
        self.location = os.fspath(location)
        self.name = "<stdin>" if self.location == "-" else without_password(self.location)
        self.is_url = data is None and is_url(self.location)
        on_disk = data is None and not self.is_url and self.location != "-"
        self.path = Path(self.location) if on_disk else None
        self._data = data

    @property
    def is_dir(self) -> bool:
        return self.path is not None and os.path.isdir(self.path)

    @property
    def suffix(self) -> str:
        return os.path.splitext(self.location)[1].lower()

    @property
    def data(self) -> bytes:
        if self._data is None:
            self._data = self._read(MAX_FILE_BYTES + 1)
        if len(self._data) > MAX_FILE_BYTES:
            raise self._too_large()
        return self._data

    @cached_property
    def text(self) -> Text:
        """The decoded content."""
        return Text(decode(self.data, self.name), self.name)

    @cached_property
    def head(self) -> str:
        """The start of the content, decoded leniently, by which its format is recognised."""
        if self.is_url or self.is_dir:
            return ""
        # A pipe can be read only once, so it is read whole.
        regular = self.path is not None and os.path.isfile(self.path)
        start = self._read(_HEAD_BYTES) if regular else self.data[:_HEAD_BYTES]
        return start.decode(marked_encoding(start) or "utf-8", "replace").replace("\r", "\n")

    def error(self, message: str, line: int | None = None) -> AtollError:
        return AtollError(message, Place(self.name, line))

    def unreadable(self, error: OSError) -> AtollError:
        """The error for a file that cannot be opened or read."""
        if self.path is None or not isinstance(error, FileNotFoundError):
            return self.error(f"cannot read this: {error.strerror}")
        folder = self.path.parent
        beside = os.listdir(folder) if os.access(folder, os.R_OK) else []
        return self.error(f"no such file or directory{did_you_mean(self.path.name, beside)}")

    def _too_large(self) -> AtollError:
        return self.error(f"the file is over the limit of {MAX_FILE_BYTES >> 30} GiB; split it")

    def _read(self, size: int) -> bytes:
        if self.is_url:
            raise self.error("this is a URL, where a file is needed")
        if self.path is None:
            return sys.stdin.buffer.read()
        if (record := _RECORD.get()) is not None:
            record.add(self.path)
        try:
            with self.path.open("rb") as file:
                length = os.fstat(file.fileno()).st_size
                if length > MAX_FILE_BYTES:
                    raise self._too_large()
                return file.read(min(size, length) if length else size)
        except OSError as error:
            raise self.unreadable(error) from None
