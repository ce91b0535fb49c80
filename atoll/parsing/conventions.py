"""What XTAG releases mean by their morphology without saying it in a template.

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
