"""tulipac: Alto's text format for writing a TAG by hand."""

from .reader import read

__all__ = ["read"]
