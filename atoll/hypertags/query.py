"""Queries on hypertagged text, such as `donner object=relativized`."""

import re
from collections.abc import Iterable
from fnmatch import fnmatchcase

from atoll.errors import AtollError, did_you_mean
from atoll.hypertags.corpus import Sentence, Tagged
from atoll.hypertags.hypertag import OTHER, Value
from atoll.text import nfc


class Query:
    """Terms that must all hold of one token: a lemma or form, or `slot=value`.

    A value may be a glob, or alternatives joined by `|`. It also matches its own refinements:
    `relativized` matches `relativized-covert`.
    """

    def __init__(self, text: str) -> None:
        terms = [
            term.partition("=") if "=" in term[1:] else ("", "", term) for term in nfc(text).split()
        ]
        self.terms = [(slot, wanted.split("|")) for slot, _, wanted in terms]
        if not terms or not all(wanted for _, _, wanted in terms):
            raise AtollError("a query is a lemma and slot=value terms: 'give object=relativized'")

    def check(self, known: Iterable[Value]) -> None:
        """Refuse a term that no tree of the grammar can satisfy, which is likely a slip."""
        slots: dict[str, set[str]] = {}
        for slot, value in known:
            slots.setdefault(slot, set()).add(value)
        for slot, wanted in self.terms:
            if slot in ("", "lemma", "word", OTHER):
                continue
            if slot not in slots:
                hint = did_you_mean(slot, slots) or f"; the slots are {', '.join(sorted(slots))}"
                raise AtollError(f"no hypertag of this grammar has the slot '{slot}'{hint}")
            for value in wanted:
                if not _any(slots[slot], [value]):
                    hint = did_you_mean(value, sorted(slots[slot]))
                    hint = hint or f"; it can be {', '.join(sorted(slots[slot]))}"
                    raise AtollError(f"'{slot}' is never '{value}' in this grammar{hint}")

    def positions(self, sentence: Sentence) -> list[int]:
        """Where in a sentence the query holds."""
        return [n for n, token in enumerate(sentence.tokens) if self._holds(token)]

    def _holds(self, token: Tagged) -> bool:
        names = {"": (token.word, *token.lemmas), "lemma": token.lemmas, "word": (token.word,)}
        return all(
            _is_named(names[slot], wanted)
            if slot in names
            else _any([v for s, v in token.hypertag.values if s == slot], wanted)
            for slot, wanted in self.terms
        )


def _is_named(names: Iterable[str], wanted: list[str]) -> bool:
    """`?` and `[` are words too, so in a word only `*` is a wildcard."""
    globs = [re.sub(r"[?\[]", r"[\g<0>]", name) for name in wanted]
    return any(fnmatchcase(name, glob) for name in names for glob in globs)


def _any(values: Iterable[str], wanted: list[str]) -> bool:
    globs = [*wanted, *(f"{glob}-*" for glob in wanted)]
    return any(fnmatchcase(value, glob) for value in values for glob in globs)
