"""A grammar's regression suite: sentences that must parse, and starred ones that must not."""

from __future__ import annotations

import json
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

from atoll.corpus.job import Line, Outcome, read_corpus
from atoll.destination import Destination
from atoll.errors import AtollError, Place
from atoll.forest.counting import count_text
from atoll.source import Location, Source

VERSION = 1

_COMMENT = re.compile(r"\s#(?:\s.*)?$")

ChangeKind = Literal["broken", "mended", "derivations", "added", "removed"]


class Case(NamedTuple):
    """A sentence, without its star and its comment."""

    line: Line
    grammatical: bool


def read_suite(location: Location) -> list[Case]:
    cases = []
    for line in read_corpus(location):
        text = _COMMENT.sub("", line.text).removeprefix("*").strip()
        if not text:
            raise AtollError("a * needs a sentence after it", Place(line.file, line.number))
        cases.append(Case(line._replace(text=text), not line.text.startswith("*")))
    return cases


class Verdict(NamedTuple):
    """A case and what came of it. With no answer it fails, starred or not."""

    case: Case
    outcome: Outcome

    @property
    def passed(self) -> bool:
        return self.outcome.status == ("parsed" if self.case.grammatical else "rejected")

    def as_json(self) -> dict[str, Any]:
        """With no time in it, so that saved runs can be kept under version control."""
        record = self.outcome.as_json()
        del record["seconds"]
        return {**record, "grammatical": self.case.grammatical, "passed": self.passed}

    def __str__(self) -> str:
        line, outcome = self.case.line, self.outcome
        what = outcome.error or f"{count_text(outcome.derivations)}, where there should be none"
        star = "" if self.case.grammatical else "*"
        return f"{line.file}:{line.number}: FAIL {star}{line.text}\n    {what}"


class Change(NamedTuple):
    """How a sentence fares differently; `before` and `after` are counts of derivations."""

    kind: ChangeKind
    sentence: str
    before: int | str | None
    after: int | str | None
    failing: bool
    """Whether it fails now, and did not before."""

    def __str__(self) -> str:
        counts = " -> ".join(str(count) for count in (self.before, self.after) if count is not None)
        label = "changed" if self.kind == "derivations" else self.kind
        return f"{label}: {self.sentence} (derivations: {counts})"


@dataclass(frozen=True, slots=True)
class SuiteRun:
    """The verdicts of one run, and the names of all the grammar's trees."""

    verdicts: list[Verdict]
    trees: Sequence[str]

    @property
    def failures(self) -> list[Verdict]:
        return [verdict for verdict in self.verdicts if not verdict.passed]

    @property
    def unused(self) -> list[str]:
        """The trees that are in no derivation of a grammatical sentence."""
        used = {
            tree for case, outcome in self.verdicts if case.grammatical for tree in outcome.trees
        }
        return [tree for tree in self.trees if tree not in used]

    def score(self, grammatical: bool) -> tuple[int, int]:
        """How many of the unstarred, or of the starred, cases pass; and how many there are."""
        some = [v.passed for v in self.verdicts if v.case.grammatical == grammatical]
        return sum(some), len(some)

    def summary(self) -> list[str]:
        shares = {
            "coverage: {} grammatical sentences parse": self.score(True),
            "rejection: {} starred sentences do not": self.score(False),
            "trees: {} are used": (len(self.trees) - len(self.unused), len(self.trees)),
        }
        lines = [
            text.format(f"{part:,} of {whole:,}") + f" ({part / whole:.1%})"
            for text, (part, whole) in shares.items()
            if whole
        ]
        failed = len(self.failures)
        return [*lines, f"{len(self.verdicts) - failed:,} passed, {failed:,} failed"]

    def as_json(self) -> dict[str, object]:
        parsed, grammatical = self.score(True)
        rejected, starred = self.score(False)
        return {
            "version": VERSION,
            "passed": parsed + rejected,
            "failed": len(self.failures),
            "coverage": parsed / grammatical if grammatical else None,
            "rejection": rejected / starred if starred else None,
            "sentences": [verdict.as_json() for verdict in self.verdicts],
            "unused": self.unused,
        }

    def save(self, location: Location) -> None:
        with Destination(location) as destination:
            destination.write_text(json.dumps(self.as_json(), ensure_ascii=False, indent=2) + "\n")

    def changes(self, earlier: Earlier) -> list[Change]:
        """What differs from an earlier run. Sentences are matched by their text, not their line."""
        now = _by_sentence(verdict.as_json() for verdict in self.verdicts)
        changes = []
        for sentence, (passed, count) in now.items():
            if sentence not in earlier:
                changes.append(Change("added", sentence, None, count, not passed))
                continue
            had_passed, before = earlier[sentence]
            if passed != had_passed:
                kind: ChangeKind = "mended" if passed else "broken"
                changes.append(Change(kind, sentence, before, count, not passed))
            elif count != before:
                changes.append(Change("derivations", sentence, before, count, False))
        gone = [
            (sentence, count) for sentence, (_, count) in earlier.items() if sentence not in now
        ]
        return changes + [Change("removed", sentence, n, None, False) for sentence, n in gone]


Earlier = dict[str, tuple[bool, int | str]]
"""For each sentence, with its star: whether it passed, and its number of derivations."""


def read_run(location: Location) -> Earlier:
    """A run as `--save` or `--json` wrote it."""
    source = Source(location)
    try:
        run = json.loads(source.text.text)
        if run["version"] != VERSION:
            raise source.error(
                f"this run was saved in version {run['version']} of the format, and this Atoll "
                f"reads version {VERSION}; upgrade Atoll, or save the run again"
            )
        return _by_sentence(run["sentences"])
    except (ValueError, KeyError, TypeError, RecursionError) as error:
        message = "this is no saved run; make one with atoll test --save FILE"
        raise source.error(message, getattr(error, "lineno", None)) from None


def _by_sentence(records: Iterable[dict[str, Any]]) -> Earlier:
    return {
        ("" if r["grammatical"] else "*") + r["sentence"]: (bool(r["passed"]), r["derivations"])
        for r in records
    }
