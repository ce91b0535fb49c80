"""Atoll's grammar XML, as `dtd/tag.dtd` defines it. It holds all of the pivot."""

from .reader import read
from .writer import write

__all__ = ["read", "write"]
