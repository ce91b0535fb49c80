"""Forests as rows and back, packed as they are; and the derivation marked as right."""

from __future__ import annotations

import math
from collections.abc import Collection
from dataclasses import replace
from decimal import Decimal
from itertools import zip_longest
from typing import Any, NamedTuple

from sqlalchemy import Connection, Table, select

from atoll.database import schema
from atoll.database.batch import Batch, Row
from atoll.database.rows import fetch, grouped
from atoll.database.values import feature_rows, read_value
from atoll.errors import AtollError, Place
from atoll.features import EMPTY, FS
from atoll.forest.derivation import Derivation, assemble
from atoll.forest.graph import op_table
from atoll.forest.model import Deriv, Forest, Op, OpRef, Site

_INFINITE = "infinite"
_SPAN = ("span_start", "span_end", "foot_start", "foot_end")


class Sentence(NamedTuple):
    """One forest of a treebank. Sentences and derivations are numbered from 1."""

    number: int
    name: str
    words: tuple[str, ...]
    derivations: int | float
    marked: int | None


def digits(number: int | float) -> str:
    """A count as text. Unlike `str`, `Decimal` has no limit on the number of digits."""
    return _INFINITE if number == math.inf else str(Decimal(number))


def store_forest(forest: Forest, treebank: int, number: int, batch: Batch) -> None:
    """Add all the rows of a forest to a batch."""
    count = forest.count()
    heading = forest.name, " ".join(forest.sentence), forest.parser
    counted = count if count < 2**63 else None, digits(count)
    batch.begin(schema.forests, treebank, number, *heading, *counted, None)
    for position, (word, tag) in enumerate(zip_longest(forest.sentence, forest.tags)):
        batch.add(schema.tokens, position, word, tag)
    for root in forest.roots:
        batch.add(schema.roots, root)
    rows = [_store_op(op, batch) for op in forest.ops]
    ids = {op.id: row for op, row in zip(reversed(forest.ops), reversed(rows), strict=True)}
    alive = {op.id for op in forest.pruned().ops}
    for op, row in zip(forest.ops, rows, strict=True):
        for deriv in op.derivs:
            complete = all(any(use.ref in alive for use in site.oprefs) for site in deriv.sites)
            _store_deriv(deriv, row, complete and op.id in alive and ids[op.id] == row, ids, batch)


def _store_op(op: Op, batch: Batch) -> int:
    if len(op.span) > len(_SPAN):
        raise AtollError(f"the span of op '{op.id}' has over four positions; mend it", op.place)
    span = op.span + (None,) * (len(_SPAN) - len(op.span))
    row = batch.add(schema.ops, op.id, op.type, op.cat, *span)
    for feature in feature_rows(op.fs) if op.fs else ():
        batch.add(schema.op_features, row, *feature)
    return row


def _store_deriv(deriv: Deriv, op: int, useful: bool, ids: dict[str, int], batch: Batch) -> None:
    row = batch.add(schema.derivs, op, deriv.tree, deriv.anchor, useful)
    for position in deriv.positions:
        batch.add(schema.deriv_positions, row, position)
    for site in deriv.sites:
        site_row = batch.add(schema.sites, row, site.id)
        for use in site.oprefs:
            batch.add(schema.oprefs, site_row, use.ref, ids.get(use.ref))


def sentences(connection: Connection, treebank: int) -> list[Sentence]:
    forests, tokens = schema.forests, schema.tokens
    spoken = select(tokens.c.id, tokens.c.forest_id, tokens.c.word).join(forests)
    spoken = spoken.where(forests.c.treebank_id == treebank, tokens.c.word.is_not(None))
    words = grouped(map(tuple, connection.execute(spoken.order_by(tokens.c.id))))
    columns = "number name derivations_text marked"
    return [
        Sentence(
            number,
            name,
            tuple(words[row]),
            math.inf if count == _INFINITE else int(Decimal(count)),
            None if marked is None else int(Decimal(marked)),
        )
        for row, number, name, count, marked in fetch(
            connection, forests, columns, "treebank_id", [treebank]
        )
    ]


class StoredForests:
    """Some forests of a database, by the ids of their rows, and their marks."""

    def __init__(self, connection: Connection, ids: Collection[int], place: Place) -> None:
        self._connection = connection
        self._ids = ids
        self._place = place
        self._rows: dict[int, int] = {}
        """The row of each deriv and each reference, by the identity of the object."""
        self.forests = self._read()

    def marked(self) -> dict[int, Forest]:
        """The forests that have a mark, each reduced to that derivation."""
        found = {}
        for row, steps in self._under(schema.marks, "forest_id deriv_id").items():
            forest = self.forests[row]
            uses = {self._rows[id(deriv)]: (op, deriv) for op in forest.ops for deriv in op.derivs}
            alone = assemble([uses[step] for step in steps], forest.sentence).forest()
            found[row] = replace(forest, ops=alone.ops, roots=alone.roots)
        return found

    def store_mark(self, row: int, derivation: Derivation, batch: Batch) -> None:
        """Add the steps of a derivation in preorder: a deriv, and the reference that led to it."""
        ops = op_table(self.forests[row])
        batch.owner = row
        pending: list[tuple[Derivation, int | None]] = [(derivation, None)]
        while pending:
            part, reference = pending.pop()
            deriv, uses = _original(ops[part.op.id], part)
            batch.add(schema.marks, self._rows[id(deriv)], reference)
            below = zip(part.children, uses, strict=True)
            pending += reversed([(child, self._rows[id(use)]) for child, use in below])

    def _fetch(self, table: Table, columns: str) -> list[Row]:
        return fetch(self._connection, table, columns, "forest_id", self._ids)

    def _under(self, table: Table, columns: str) -> dict[int, list[Any]]:
        return grouped(self._fetch(table, columns))

    def _read(self) -> dict[int, Forest]:
        tokens = self._under(schema.tokens, "forest_id word tag")
        roots = self._under(schema.roots, "forest_id op")
        ops = self._ops()
        rows = fetch(self._connection, schema.forests, "name parser", "id", self._ids)
        return {
            row: Forest(
                sentence=tuple(word for word, _ in tokens[row] if word is not None),
                tags=tuple(tag for _, tag in tokens[row] if tag is not None),
                ops=ops[row],
                roots=tuple(roots[row]),
                parser=parser,
                name=name,
                place=self._place,
            )
            for row, name, parser in rows
        }

    def _ops(self) -> dict[int, list[Op]]:
        features = self._under(schema.op_features, "op_id path kind value variable")
        derivs = self._derivs()
        rows = []
        columns = f"forest_id name type cat {' '.join(_SPAN)}"
        for row, forest, name, kind, cat, *ends in self._fetch(schema.ops, columns):
            fs = read_value(features[row]) if row in features else EMPTY
            if not isinstance(fs, FS) or kind not in ("subst", "adj"):
                raise ValueError(f"op '{name}' has a wrong type or wrong features")
            span = tuple(end for end in ends if end is not None)
            rows.append((row, forest, Op(name, cat, span, kind, derivs[row], fs, self._place)))
        return grouped(rows)

    def _derivs(self) -> dict[int, list[Deriv]]:
        positions = self._under(schema.deriv_positions, "deriv_id position")
        sites = self._sites()
        rows = []
        for row, op, tree, anchor in self._fetch(schema.derivs, "op_id tree anchor"):
            deriv = Deriv(tree, anchor, tuple(sites[row]), tuple(positions[row]), self._place)
            self._rows[id(deriv)] = row
            rows.append((row, op, deriv))
        return grouped(rows)

    def _sites(self) -> dict[int, list[Site]]:
        rows = self._fetch(schema.oprefs, "site_id op")
        references = [(row, site, OpRef(op, self._place)) for row, site, op in rows]
        self._rows.update((id(use), row) for row, _, use in references)
        uses = grouped(references)
        return grouped(
            (row, deriv, Site(node, tuple(uses[row]), self._place))
            for row, deriv, node in self._fetch(schema.sites, "deriv_id node")
        )


def _original(op: Op, part: Derivation) -> tuple[Deriv, list[OpRef]]:
    """The deriv of an op, and the references in it, of which a derivation has a pruned copy."""

    def outline(deriv: Deriv) -> tuple[object, ...]:
        return deriv.tree, deriv.anchor, deriv.positions, [site.id for site in deriv.sites]

    for deriv in (deriv for deriv in op.derivs if outline(deriv) == outline(part.deriv)):
        uses = [
            use
            for site, child in zip(deriv.sites, part.children, strict=True)
            for use in [use for use in site.oprefs if use.ref == child.op.id][:1]
        ]
        if len(uses) == len(deriv.sites):
            return deriv, uses
    raise ValueError(f"op '{op.id}' has no such derivation")
