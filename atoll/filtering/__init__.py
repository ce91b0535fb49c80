"""Exact lexical filtering: dropping, before a parse, choices of trees that can be in none."""

from atoll.filtering.procedure import Report, narrow, report

__all__ = ["Report", "narrow", "report"]
