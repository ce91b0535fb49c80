"""XTAG releases: a Lisp catalogue, tree files, a lexicon, templates and a morphology.

Each kind of file has a module that reads and writes it. docs/xtag.md describes the format.
"""

from .reader import read
from .writer import write

__all__ = ["read", "write"]
