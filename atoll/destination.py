"""Where a writer writes. Output is staged, and appears whole or not at all."""

from __future__ import annotations

import os
import shutil
import sys
import tempfile
from collections import Counter
from pathlib import Path
from typing import TextIO

from atoll.errors import AtollError, LossError, Place
from atoll.source import Location, is_url, without_password


class Destination:
    """One output: a file, a directory, standard output (`-`) or a database URL.

    A writer asks for a staged `file` or `directory`, fills it, and tells `lose` what its format
    could not hold. Leaving the `with` block without an error puts the output in place.
    """

    def __init__(self, location: Location, strict: bool = False) -> None:
        self.location = os.fspath(location)
        self.name = "<stdout>" if self.location == "-" else without_password(self.location)
        self.is_url = is_url(self.location)
        self.path = None if self.is_url or self.location == "-" else Path(self.location)
        self.strict = strict
        self.losses: Counter[str] = Counter()
        self.remarks: list[str] = []
        self._stage: Path | None = None

    @property
    def suffix(self) -> str:
        return self.path.suffix.lower() if self.path else ""

    def lose(self, what: str, count: int = 1) -> None:
        """Record that `count` things of a kind, such as `"comments"`, are not in the output."""
        if count:
            self.losses[what] += count

    def remark(self, message: str) -> None:
        """Tell the user something that is no loss."""
        self.remarks.append(message)

    def messages(self) -> list[str]:
        """The losses and remarks, a line each."""
        return [f"lost {what}: {count:,}" for what, count in self.losses.items()] + self.remarks

    def check_losses(self) -> None:
        """Refuse a strict conversion that loses something. Database writers call it themselves."""
        if self.strict and self.losses:
            lost = ", ".join(f"{what} ({count:,})" for what, count in self.losses.items())
            advice = "nothing was written; choose another format or leave out --strict"
            raise LossError(f"this format would lose {lost}; {advice}", Place(self.name))

    def error(self, message: str) -> AtollError:
        return AtollError(message, Place(self.name))

    def file(self) -> Path:
        """The path at which to write the output as one file."""
        if self.path is not None and self.path.is_dir():
            raise self.error("this is a directory, and the format is one file; name a file")
        return self._staged()

    def open(self) -> TextIO:
        """The staged file, open for UTF-8 text."""
        return self.file().open("w", encoding="utf-8", newline="\n")

    def write_text(self, text: str) -> None:
        with self.open() as file:
            file.write(text)

    def directory(self) -> Path:
        """An empty directory to fill. Files that the destination has besides are left alone."""
        if self.path is None or (self.path.exists() and not self.path.is_dir()):
            raise self.error("this format is a directory of files; name a directory with -o")
        staged = self._staged()
        staged.mkdir(exist_ok=True)
        return staged

    def __enter__(self) -> Destination:
        return self

    def __exit__(self, kind: object, failure: BaseException | None, trace: object) -> None:
        try:
            if failure is None:
                self.check_losses()
                self._commit()
        except OSError as error:
            failure = error
        finally:
            if self._stage is not None:
                shutil.rmtree(self._stage, ignore_errors=True)
        if isinstance(failure, BrokenPipeError):
            raise failure
        if isinstance(failure, OSError):
            raise self.error(f"cannot write this: {failure.strerror or failure}") from None

    def _target(self) -> Path | None:
        """The path to rename the output to; `None` for streams and devices, which are copied to."""
        path = self.path
        if path is None or (path.exists() and not path.is_file() and not path.is_dir()):
            return None
        return Path(os.path.realpath(path))

    def _staged(self) -> Path:
        if self.is_url:
            raise self.error("a URL names a database; name a file for this format")
        if self._stage is None:
            # On the target's own file system, so that a rename puts the output in place.
            target = self._target()
            near = target and next(p for p in (target, *target.parents) if p.is_dir())
            self._stage = Path(tempfile.mkdtemp(prefix=".atoll-", dir=near))
        return self._stage / "output"

    def _commit(self) -> None:
        if self._stage is None:
            return
        staged, target = self._stage / "output", self._target()
        if target is None:
            self._copy_out(staged)
            return
        moves = _moves(staged, target)
        for new, old in moves:
            if old.exists() and old.is_dir() != new.is_dir():
                raise self.error(f"{old} is in the way; move it or write elsewhere")
        target.parent.mkdir(parents=True, exist_ok=True)
        for new, old in moves:
            if old.is_file():
                shutil.copymode(old, new)
            os.replace(new, old)

    def _copy_out(self, staged: Path) -> None:
        with staged.open("rb") as file:
            if self.path is not None:
                with self.path.open("wb") as device:
                    shutil.copyfileobj(file, device)
            elif hasattr(sys.stdout, "buffer"):
                sys.stdout.flush()
                shutil.copyfileobj(file, sys.stdout.buffer)
                sys.stdout.buffer.flush()
            else:
                sys.stdout.write(file.read().decode("utf-8", "replace"))


def _moves(new: Path, old: Path) -> list[tuple[Path, Path]]:
    """The renames that put a staged file or directory in place of, or into, the old one."""
    if new.is_dir() and old.is_dir():
        return [move for inner in sorted(new.iterdir()) for move in _moves(inner, old / inner.name)]
    return [(new, old)]
