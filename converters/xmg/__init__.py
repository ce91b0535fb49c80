"""XMG and TuLiPA: tree files, lemma and morph files, and their `.lex` and `.mph` sources."""

from .reader import read

__all__ = ["read"]
