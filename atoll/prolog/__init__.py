"""ISO Prolog terms as data, for the LP formats. Nothing that is read is ever executed."""

from atoll.prolog.clause import Clause
from atoll.prolog.features import fs_term, read_fs, read_value, value_term
from atoll.prolog.reader import read_clauses
from atoll.prolog.terms import Block, Compound, Term, Variable, compound
from atoll.prolog.writer import write_clause, write_term

__all__ = [
    "Block",
    "Clause",
    "Compound",
    "Term",
    "Variable",
    "compound",
    "fs_term",
    "read_clauses",
    "read_fs",
    "read_value",
    "value_term",
    "write_clause",
    "write_term",
]
