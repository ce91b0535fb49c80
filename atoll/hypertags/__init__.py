"""Hypertags (Kinyon 2000): the trees of a word as three disjunctions in place of a long list.

`mapping` gives each tree its inheritance pattern, `hypertag` sums patterns up, and `Hypertagger`
ties both to a grammar's lexicon.
"""

from atoll.hypertags.hypertag import Hypertag, Pattern
from atoll.hypertags.tagger import Hypertagger

__all__ = ["Hypertag", "Hypertagger", "Pattern"]
