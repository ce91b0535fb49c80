"""Shared derivation forests, and what can be worked out from them."""
