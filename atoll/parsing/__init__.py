"""Parsing: from a sentence to the shared forest of its derivations."""
