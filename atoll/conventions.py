"""What XTAG releases mean without saying it, which parsers and transforms must read alike.

A bare verb such as `love` has the one analysis `V INF`, and `@INF` says only that the mode is
`ind` or `base`: a template has no way to say "base, or else present and not third singular". The
release has both halves, as `@BASE` and `@IND`, but no analysis uses them. Taken as written,
"John love Mary" would be a sentence.
"""

from __future__ import annotations

from dataclasses import replace

from atoll.grammar import LemmaRef
from atoll.index import GrammarIndex

_BARE, _HALVES = "@INF", ("@BASE", "@IND")


def is_empty_word(word: str) -> bool:
    """Whether a lemma or a form stands for no word. XTAG adds the category, as in `ε_P`."""
    return word in ("", "ε") or word.startswith("ε_")


def companions(template: str) -> tuple[str, ...]:
    """The templates that a template is read with, though nothing names them."""
    return _HALVES if template == _BARE else ()


def spelt_out(index: GrammarIndex) -> dict[str, list[LemmaRef]]:
    """The analyses of each form, with each bare verb read in both ways if the above holds."""
    analyses = index.analyses
    if not all(name in index.templates for name in (_BARE, *_HALVES)):
        return analyses
    used = {name for refs in analyses.values() for ref in refs for name in ref.fs.templates}
    if not used.isdisjoint(_HALVES):
        return analyses
    return {form: [one for ref in refs for one in _halves(ref)] for form, refs in analyses.items()}


def _halves(ref: LemmaRef) -> list[LemmaRef]:
    own = ref.fs.templates
    if _BARE not in own:
        return [ref]
    return [replace(ref, fs=replace(ref.fs, templates=(*own, half))) for half in _HALVES]
