"""Packing a set of derivation trees into a forest that has those derivations and no others.

An op stands for a set of subtrees. Its subtrees that have one elementary tree and the same sites
are the rows of a table, and rows that differ in one column only are merged; so the table is cut
into disjoint products, each of which is a deriv. Equal sets of subtrees are one op.
"""

from collections import defaultdict
from collections.abc import Container, Iterable, Iterator, Sequence
from typing import NamedTuple

from atoll.errors import Place
from atoll.forest.model import Deriv, Op, OpRef, Site


class Subtree(NamedTuple):
    """An elementary tree, and at each site the number of the subtree that goes there."""

    tree: str
    anchor: str | None
    below: tuple[tuple[str, int], ...]


_Cell = tuple[int, ...]
"""Subtrees by number, in rising order."""
_Heading = tuple[str, str | None, tuple[str, ...]]
"""A tree, its anchor and its sites."""


def pack(
    derivations: Iterable[int], subtrees: Sequence[Subtree], auxiliary: Container[str], place: Place
) -> tuple[list[Op], tuple[str, ...]]:
    """The ops and the roots of the forest; `auxiliary` has the names of the trees that adjoin."""
    ids: dict[_Cell, str] = {}
    agenda: list[_Cell] = []

    def refs(cell: _Cell) -> Iterator[str]:
        for adjoins in (False, True):
            if part := tuple(n for n in cell if (subtrees[n].tree in auxiliary) == adjoins):
                if part not in ids:
                    ids[part] = str(len(ids) + 1)
                    agenda.append(part)
                yield ids[part]

    roots = tuple(refs(tuple(sorted(set(derivations)))))
    ops = []
    for cell in agenda:
        derivs = []
        for (tree, anchor, names), rows in _tables(subtrees[n] for n in cell).items():
            for row in _products(rows):
                oprefs = [tuple(map(OpRef, refs(inner))) for inner in row]
                sites = tuple(Site(*site) for site in zip(names, oprefs, strict=True))
                derivs.append(Deriv(tree, anchor, sites))
        adjoins = subtrees[cell[0]].tree in auxiliary
        ops.append(Op(ids[cell], "", (), "adj" if adjoins else "subst", derivs, place=place))
    return ops, roots


def _tables(subtrees: Iterable[Subtree]) -> dict[_Heading, list[tuple[_Cell, ...]]]:
    tables: dict[_Heading, list[tuple[_Cell, ...]]] = defaultdict(list)
    for tree, anchor, below in subtrees:
        names = tuple(site for site, _ in below)
        tables[tree, anchor, names].append(tuple((number,) for _, number in below))
    return tables


def _products(rows: list[tuple[_Cell, ...]]) -> list[tuple[_Cell, ...]]:
    for column in range(len(rows[0]) if len(rows) > 1 else 0):
        merged: dict[tuple[_Cell, ...], list[int]] = defaultdict(list)
        for row in rows:
            merged[row[:column] + row[column + 1 :]] += row[column]
        rows = [
            (*rest[:column], tuple(sorted(cell)), *rest[column:]) for rest, cell in merged.items()
        ]
    return rows
