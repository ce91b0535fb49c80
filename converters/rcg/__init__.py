"""Range concatenation grammars as text, a clause a line. docs/rcg.md gives the notation."""

from .reader import read
from .writer import write, write_grammar

__all__ = ["read", "write", "write_grammar"]
