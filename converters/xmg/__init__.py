"""XMG and TuLiPA: tree files, lemma and morph files, and their `.lex` and `.mph` sources."""

from .reader import read
from .writer import write

__all__ = ["read", "write"]
