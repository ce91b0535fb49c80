"""Exact lexical filtering: dropping, before a parse, choices of trees that can be in none."""

from atoll.filtering.procedure import Report, first_report, narrow, report

__all__ = ["Report", "first_report", "narrow", "report"]
