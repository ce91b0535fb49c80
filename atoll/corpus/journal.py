"""The record of a run under way, from which a killed run is resumed.

It is a file of JSON lines: a header that says which run this is, then a line for each sentence
done. A kill can only cut the last line short, and that line is dropped.
"""

from __future__ import annotations

import json
import math
from pathlib import Path
from typing import Any

from atoll.corpus.job import Line, Outcome
from atoll.errors import AtollError, Place

VERSION = 1


class Journal:
    """`key` stands for all that the outcomes depend on, other than the sentences."""

    def __init__(self, path: Path, key: str) -> None:
        self.path = path
        self.key = key

    def read(self) -> tuple[int, dict[tuple[int, str], Outcome]] | None:
        """The mark that the run began with, and its outcomes by line number and text."""
        if not self.path.is_file():
            return None
        content = self.path.read_bytes()
        whole = content[: content.rfind(b"\n") + 1]
        if not whole:
            return None
        try:
            header, *records = map(json.loads, whole.splitlines())
            if header["atoll-run"] != VERSION:
                raise self._refusal("is of another version of Atoll")
            if header["key"] != self.key:
                raise self._refusal("had another grammar, corpus name or options")
            mark, outcomes = int(header["mark"]), [_outcome(record) for record in records]
        except (ValueError, KeyError, TypeError, RecursionError):
            raise self._refusal("is damaged") from None
        with self.path.open("r+b") as file:
            file.truncate(len(whole))
        return mark, {outcome.line[:2]: outcome for outcome in outcomes}

    def begin(self, mark: int) -> None:
        """`mark` is how many forests the output had before this run."""
        self.path.write_bytes(_line({"atoll-run": VERSION, "key": self.key, "mark": mark}))

    def add(self, outcome: Outcome) -> None:
        with self.path.open("ab") as file:
            file.write(_line(_record(outcome)))

    def _refusal(self, why: str) -> AtollError:
        message = f"the unfinished run recorded here {why}; give --restart to begin again"
        return AtollError(message, Place(str(self.path)))


def _line(value: object) -> bytes:
    return json.dumps(value).encode() + b"\n"


def _record(outcome: Outcome) -> dict[str, object]:
    # Python limits the digits of decimal numbers, but not of hexadecimal ones.
    count = hex(outcome.derivations) if isinstance(outcome.derivations, int) else None
    return {**outcome.as_json(), "derivations": count, "trees": outcome.trees}


def _outcome(record: dict[str, Any]) -> Outcome:
    count = record["derivations"]
    return Outcome(
        Line(int(record["line"]), str(record["sentence"])),
        record["status"],
        math.inf if count is None else int(count, 16),
        float(record["seconds"]),
        record.get("error"),
        record.get("explanation"),
        tuple(record.get("notes", ())),
        tuple(record["trees"]),
    )
