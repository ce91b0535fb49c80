"""Parsing many sentences: corpora, and the regression suites of grammars."""

from atoll.corpus.job import Job, Line, Outcome, read_corpus
from atoll.corpus.run import parse_corpus

__all__ = ["Job", "Line", "Outcome", "parse_corpus", "read_corpus"]
