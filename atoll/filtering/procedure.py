"""The filters put together: quickly before a parse, or in full with the taggings counted."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace
from typing import NamedTuple

from atoll.filtering import bottom_up
from atoll.filtering.automata import Automaton, balances, sides
from atoll.filtering.polarity import Polarised, Tag
from atoll.memory import paused_collection
from atoll.parsing.deadline import Deadline
from atoll.parsing.sentence import AnchoredSentence, AnchoredTree


class WordReport(NamedTuple):
    """How many choices a word had, and those left; `None` is a place in another word's tree."""

    word: str
    choices: int
    kept: tuple[str | None, ...]


@dataclass(frozen=True, slots=True)
class Report:
    """What filtering does to a sentence. `stages` are the taggings left after each procedure."""

    sentence: AnchoredSentence
    """With only the trees that are kept."""
    taggings: int
    stages: dict[str, int]
    words: tuple[WordReport, ...]
    skipped: int
    """How many automata were left out of the intersection, as it would have grown too large."""

    @property
    def kept(self) -> int:
        return min(self.stages.values())

    def as_json(self) -> dict[str, object]:
        return {
            "taggings": self.taggings,
            "kept": self.kept,
            "stages": self.stages,
            "skipped": self.skipped,
            "words": [word._asdict() for word in self.words],
        }


def narrow(sentence: AnchoredSentence, deadline: Deadline | None = None) -> AnchoredSentence:
    """The sentence without trees that can be in no parse.

    A parser gains only from trees that go altogether. The bottom-up procedure finds nearly all of
    those in a fraction of the time that the automata take, so it runs alone here.
    """
    with paused_collection():
        return replace(sentence, trees=tuple(bottom_up.survivors(sentence, deadline or Deadline())))


def report(sentence: AnchoredSentence, deadline: Deadline | None = None) -> Report:
    """Run the three procedures in turn, and count the taggings that each leaves."""
    deadline = deadline or Deadline()
    polarised = Polarised(sentence)
    choices = [sum(len(tag.choices) for tag in tags) for tags in polarised.tags]
    automaton = Automaton.of_all(polarised.tags)
    taggings, stages, skipped = automaton.count(), {}, 0
    with paused_collection():
        for stage, counters in (("polarity", balances), ("left-right", sides)):
            for counter in counters(polarised):
                smaller = automaton.intersect(counter, deadline)
                automaton, skipped = smaller or automaton, skipped + (smaller is None)
            stages[stage] = automaton.count()
        sentence = _only(sentence, automaton.tags, polarised.wordless)
        while (narrowed := narrow(sentence, deadline)).trees != sentence.trees:
            automaton = _restricted(automaton, set(narrowed.trees))
            sentence = _only(narrowed, automaton.tags, polarised.wordless)
    stages["bottom-up"] = automaton.count()
    words = tuple(map(_word_report, sentence.words, choices, automaton.tags))
    return Report(sentence, taggings, stages, words, skipped)


def first_report(readings: Iterable[AnchoredSentence], deadline: Deadline | None = None) -> Report:
    """The report on the first reading of a sentence that keeps a tagging, or else on the first."""
    reports = (report(reading, deadline) for reading in readings)
    first = next(reports)
    return first if first.kept else next((other for other in reports if other.kept), first)


def _only(
    sentence: AnchoredSentence, tags: list[list[Tag]], wordless: Iterable[AnchoredTree]
) -> AnchoredSentence:
    kept = {choice for some in tags for tag in some for choice in tag.choices}.union(wordless)
    return replace(sentence, trees=tuple(tree for tree in sentence.trees if tree in kept))


def _restricted(automaton: Automaton, trees: set[AnchoredTree]) -> Automaton:
    for tags in automaton.tags:
        for tag in tags:
            tag.choices = [choice for choice in tag.choices if choice is None or choice in trees]
    return automaton.without_empty_tags()


def _word_report(word: str, choices: int, tags: list[Tag]) -> WordReport:
    kept = [choice.tree.name if choice else None for tag in tags for choice in tag.choices]
    return WordReport(word, choices, tuple(sorted(kept, key=lambda name: (name is None, name))))
