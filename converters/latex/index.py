"""The index at the back of the manual. It is sorted here, so that no `makeindex` has to run."""

from __future__ import annotations

from itertools import groupby
from typing import NamedTuple

from atoll.manual import Manual
from atoll.manual.lexicon import initial, sort_key


class Line(NamedTuple):
    title: str
    kind: str
    label: str


def index(manual: Manual, with_lemmas: bool) -> list[tuple[str, list[Line]]]:
    """The lines under each letter. A tree is filed by its name without the α or β."""
    lines = [Line(plate.title, "", f"tree:{plate.number}") for plate in manual.plates]
    lines += (Line(c.title, c.kind, f"family:{c.number}") for c in manual.chapters)
    lines += (Line(c.title, "class", f"class:{c.number}") for c in manual.classes.values())
    lines += (Line(f.title, "feature", f"feature:{n}") for n, f in enumerate(manual.features, 1))
    if with_lemmas:
        lines += (Line(w.title, "lemma", f"lemma:{w.number}") for w in manual.lexicon.lemmas)
    lines.sort(key=lambda line: (_letter(line) != "#", sort_key(_filed_as(line)), line))
    return [(letter, list(under)) for letter, under in groupby(lines, _letter)]


def _filed_as(line: Line) -> str:
    return line.title if line.kind else line.title.lstrip("αβ")


def _letter(line: Line) -> str:
    return initial(_filed_as(line))
