"""A grammar's manual as one LaTeX file, or typeset as a PDF. The layout is in `templates/`."""

from __future__ import annotations

from atoll.destination import Destination
from atoll.drawing.engine import find_engine, typeset
from atoll.drawing.jinja import Templates
from atoll.grammar import Grammar
from atoll.manual import Manual
from atoll.manual.contents import spread
from atoll.manual.summary import inflections, usages
from atoll.options import Options

from . import typography
from .index import index

MOST_LISTED = 2000
"""A lexicon or a morphology with more lemmas or forms than this is summarised by default."""


def write(grammar: Grammar, destination: Destination, options: Options) -> None:
    destination.write_text(_source(grammar, destination, options))


def write_pdf(grammar: Grammar, destination: Destination, options: Options) -> None:
    # Without an engine, say so before the work is done.
    find_engine("", destination)
    source = _source(grammar, destination, options)
    destination.check_losses()
    typeset(source, destination)


def _source(grammar: Grammar, destination: Destination, options: Options) -> str:
    templates = Templates("latex", __name__, options.templates)
    manual = Manual(grammar, options)
    lexicon = manual.lexicon
    all_lemmas = _listed(len(lexicon.lemmas), "lemmas", destination, options)
    all_words = bool(grammar.morphs) and _listed(len(lexicon.words), "forms", destination, options)
    entries = [entry for lemma in lexicon.lemmas for entry in lemma.entries]
    unprinted = sum(len(each.payloads) for each in manual.plates + entries + lexicon.defaults)
    destination.lose("semantics, frames and other uninterpreted text", unprinted)
    templates.environment.globals.update(grammar=grammar, manual=manual)
    templates.environment.filters.update(typography.FILTERS, spread=spread)
    return templates.render(
        "manual.tex",
        all_lemmas=all_lemmas,
        all_words=all_words,
        usages=[] if all_lemmas else usages(lexicon.lemmas),
        inflections=[] if all_words else inflections(lexicon.words),
        # A huge lexicon is its own index.
        index=index(manual, all_lemmas and len(lexicon.lemmas) <= MOST_LISTED),
    )


def _listed(count: int, what: str, destination: Destination, options: Options) -> bool:
    """Whether to list these in full."""
    if options.lexicon is not None:
        return options.lexicon == "full"
    if count > MOST_LISTED:
        destination.remark(f"{count:,} {what} are summarised; --lexicon full lists them all")
    return count <= MOST_LISTED
