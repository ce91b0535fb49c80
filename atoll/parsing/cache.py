"""The cache of compiled grammars, keyed by the content of their sources.

A file holds a checksum, then JSON. Nothing in it is ever run, and one that is damaged, or was
written by other code, is passed over and replaced. The cache only saves time, so trouble with it
is never an error.
"""

from __future__ import annotations

import hashlib
import json
import os
import sys
import tempfile
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from functools import cache
from importlib import import_module
from pathlib import Path

import atoll
from atoll.limits import MAX_FILE_BYTES
from atoll.memory import paused_collection
from atoll.parsing.compiled import Tables
from atoll.source import SQLITE_MARK, Source

VERSION = 1
KEPT = 32
"""How many grammars are kept; those used least recently go first."""
_SUFFIX = ".compiled"


def directory() -> Path:
    """`$ATOLL_CACHE`, or else Atoll's folder in the user's cache directory."""
    if chosen := os.environ.get("ATOLL_CACHE"):
        return Path(chosen)
    usual = "~/Library/Caches" if sys.platform == "darwin" else "~/.cache"
    base = os.environ.get("LOCALAPPDATA" if os.name == "nt" else "XDG_CACHE_HOME")
    return Path(base or os.path.expanduser(usual), "atoll")


class CacheEntry:
    """The place in the cache for some sources, read with some options.

    The key covers the files and directories that were named. Files that they lead to, such as
    includes, are known only after reading; the entry lists those with their digests.
    """

    def __init__(self, sources: Sequence[Source], options: Mapping[str, object]) -> None:
        self._paths = [source.path for source in sources if source.path is not None]
        named = [(path.suffix, _digest(path)) for path in self._paths]
        key = json.dumps([VERSION, _code(), named, options], sort_keys=True, default=list)
        self.file = directory() / (hashlib.sha256(key.encode()).hexdigest() + _SUFFIX)

    @staticmethod
    def possible(sources: Sequence[Source]) -> bool:
        """Pipes can be read only once, and a database may change while its file does not."""
        return all(
            source.is_dir
            or (
                source.path is not None
                and os.path.isfile(source.path)
                and not source.head.startswith(SQLITE_MARK)
            )
            for source in sources
        )

    def read(self) -> Tables | None:
        with suppress(OSError, ValueError, LookupError, TypeError, RecursionError):
            checksum, _, body = self.file.read_bytes().partition(b"\n")
            if hashlib.sha256(body).hexdigest().encode() != checksum:
                return None
            with paused_collection(lasting=True):
                stored = json.loads(body)
            if stored["version"] != VERSION or stored["key"] != self.file.stem:
                return None
            if all(_digest(self._folder(n) / name) == was for n, name, was in stored["files"]):
                with suppress(OSError):
                    self.file.touch()
                tables: Tables = stored["tables"]
                return tables
        return None

    def depending_on(self, read: Iterable[Path]) -> list[tuple[int, str, str]]:
        """The files that were read, each from the source nearest to it, so that copies match."""
        files = []
        for path in sorted(set(read) - set(self._paths)):
            ways = [(os.path.relpath(path, self._folder(n)), n) for n in range(len(self._paths))]
            name, n = min(ways, key=lambda way: (way[0].count(os.pardir), len(way[0])))
            files.append((n, name, _digest(path)))
        return files

    def write(self, tables: Tables, files: list[tuple[int, str, str]]) -> None:
        stored = {"version": VERSION, "key": self.file.stem, "files": files, "tables": tables}
        body = json.dumps(stored, separators=(",", ":")).encode()
        with suppress(OSError):
            self.file.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
            handle, temporary = tempfile.mkstemp(dir=self.file.parent, suffix=".part")
            try:
                with open(handle, "wb") as file:
                    file.write(hashlib.sha256(body).hexdigest().encode() + b"\n" + body)
                os.replace(temporary, self.file)
            finally:
                Path(temporary).unlink(missing_ok=True)
            entries = sorted(self.file.parent.glob("*" + _SUFFIX), key=os.path.getmtime)
            for old in entries[:-KEPT]:
                old.unlink()

    def _folder(self, source: int) -> Path:
        path = self._paths[source]
        return path if path.is_dir() else path.parent


def _files(folder: Path) -> Iterator[Path]:
    for parent, folders, names in os.walk(folder):
        folders[:] = sorted(name for name in folders if not name.startswith((".", "__")))
        yield from (Path(parent, name) for name in sorted(names) if not name.startswith("."))


def _digest(path: Path) -> str:
    """The digest of a file, or of all the files in a directory; nothing if there is neither."""
    if os.path.isdir(path):
        own = directory().absolute()
        files = (file for file in _files(path) if file.parent.absolute() != own)
        listed = [(str(file.relative_to(path)), _digest(file)) for file in files]
        return hashlib.sha256(json.dumps(listed).encode()).hexdigest()
    with suppress(OSError):
        if os.path.isfile(path) and os.path.getsize(path) <= MAX_FILE_BYTES:
            with path.open("rb") as file:
                return hashlib.file_digest(file, "sha256").hexdigest()
    return ""


@cache
def _code() -> str:
    """Stands for the readers and the compiler, which change even when the version does not."""
    modules = atoll, import_module("atoll.converters")
    packages = [Path(path) for module in modules for path in module.__path__]
    files = (f for package in packages for f in _files(package) if f.suffix in (".py", ".lark"))
    stamps = [(file.name, (found := file.stat()).st_size, found.st_mtime_ns) for file in files]
    return hashlib.sha256(json.dumps([atoll.__version__, stamps]).encode()).hexdigest()
