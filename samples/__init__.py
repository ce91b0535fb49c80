"""Grammars, sentences and forests to learn from and to test with."""

from pathlib import Path


def path(name: str) -> Path:
    """Where a sample such as `french.xml` is installed."""
    return Path(__file__).parent / name
