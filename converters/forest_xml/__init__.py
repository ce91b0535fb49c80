"""Forest XML, as `dtd/forest.xsd` defines it: flat or nested, of one sentence or many."""

from .reader import read
from .writer import write

__all__ = ["read", "write"]
