"""Limits on what is worked out from a forest. Sharing lets a few ops stand for enormous things."""

MAX_STEPS = 1_000_000
"""Elementary trees in one derivation."""

MAX_COUNT_BITS = 4_000_000
"""The size of a number of derivations: about 1.2 million digits."""

MAX_RANKING_WORK = 5_000_000
"""Partial counts that finding the n-th derivation may add up."""
