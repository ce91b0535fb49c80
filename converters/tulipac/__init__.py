"""tulipac: Alto's text format for writing a TAG by hand."""

from .reader import read
from .writer import write

__all__ = ["read", "write"]
