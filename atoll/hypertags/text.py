"""Hypertags and the coverage of a mapping, as text for a terminal."""

import textwrap
from collections.abc import Iterator
from typing import Any

from atoll.errors import AtollError, did_you_mean
from atoll.grammar import LemmaRef
from atoll.hypertags.hypertag import Hypertag
from atoll.hypertags.tagger import Hypertagger
from atoll.text import nfc


def word_record(tagger: Hypertagger, word: str) -> tuple[Hypertag, dict[str, Any]]:
    """The hypertag of a form or else of a lemma, and all that `--word --json` says of it."""
    index, word = tagger.index, nfc(word)
    refs = index.analyses.get(word) or [LemmaRef(word, e.cat) for e in index.lemmas.get(word, ())]
    if not refs:
        raise AtollError(f"the grammar has no word '{word}'{did_you_mean(word, index.analyses)}")
    hypertag = tagger.of_analyses(refs)
    lemmas = list(dict.fromkeys(ref.name for ref in refs))
    record = {"word": word, "lemmas": lemmas, **hypertag.as_json(), "trees": tagger.trees(hypertag)}
    return hypertag, record


def _wrapped(name: str, text: str, width: int, indent: int = 19) -> list[str]:
    wrapper = textwrap.TextWrapper(width, f"{name:<{indent}}", " " * indent, break_on_hyphens=False)
    return wrapper.wrap(text)


def describe(hypertag: Hypertag, width: int) -> Iterator[str]:
    """The three dimensions, with a line for each function of the third."""
    for name, text in hypertag.lines():
        parts = text.split("; ") if name == "realization" else [text]
        for number, part in enumerate(parts):
            first, *rest = _wrapped("" if number else name, part, max(width, 40) - 2)
            yield first
            yield from (f"  {line}" if name == "realization" else line for line in rest)


def describe_report(report: dict[str, Any], width: int) -> Iterator[str]:
    share = report["verbal_classified"] / (report["verbal"] or 1)
    yield f"mapping: {report['mapping'] or 'no built-in one fits; give your own with --mapping'}"
    yield "{classified:,} of {trees:,} trees are classified in all three dimensions".format(
        **report
    )
    yield f"{report['verbal_classified']:,} of {report['verbal']:,} verbal trees are ({share:.1%})"
    yield (
        "{lemmas:,} lemmas select {selected:,} trees; retrieval loses {lost:,} and adds {extra:,}, "
        "for {lemmas_with_extra:,} lemmas"
    ).format(**report)
    verbal = dict.fromkeys(report["unclassified_verbal"])
    others = [name for name in report["unclassified"] if name not in verbal]
    for title, names in (("verbal trees", verbal), ("other trees", others)):
        if names:
            yield f"\nUnclassified {title}, which hypertags keep by name:"
            yield from _wrapped("", " ".join(names), width, 2)
