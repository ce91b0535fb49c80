"""LP: a whole grammar as ISO Prolog facts, with shared values as Prolog variables."""

from .reader import read
from .writer import write

__all__ = ["read", "write"]
