"""The analyzer: what a parser compiler needs to know about a grammar."""

from atoll.analysis.analyzer import Analysis, analyze

__all__ = ["Analysis", "analyze"]
