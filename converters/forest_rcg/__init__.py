"""Forests as instantiated RCG clauses, which is how an RCG parser gives its result (Boullier).

    % rcg-forest 1
    @sentence un joli livre
    @roots 1
    np#1(0..3) --> d#2(0..1)@0 n#3(1..2, 3..3)@n_ {npdn livre 2}
    d#2(0..1) --> ε {d un 0}
    n#3(1..2, 3..3) --> ε {an joli 1}

A clause is a deriv. Its predicates are ops: a category, an id, and one range, or for an adjunction
the ranges on either side of the foot. docs/forests.md gives the rest of the notation.
"""

from .reader import read
from .writer import write

__all__ = ["read", "write"]
