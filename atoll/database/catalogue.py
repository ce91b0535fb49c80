"""The named grammars and treebanks of a database: finding, listing and deleting them."""

from __future__ import annotations

from typing import Literal

from sqlalchemy import ColumnElement, Connection, ScalarSelect, Table, delete, func, select

from atoll.database import schema
from atoll.database.address import Address
from atoll.database.install import installed
from atoll.errors import did_you_mean

Kind = Literal["grammar", "treebank"]

_TABLES = {"grammar": schema.grammars, "treebank": schema.treebanks}


class Catalogue:
    """`ids[kind][name]` is the row of each thing that the database held when this was made."""

    def __init__(self, connection: Connection, address: Address) -> None:
        self.connection = connection
        self.address = address
        self.ids: dict[str, dict[str, int]] = {kind: {} for kind in _TABLES}
        if installed(connection, address):
            for kind, table in _TABLES.items():
                rows = connection.execute(select(table.c.name, table.c.id).order_by(table.c.id))
                self.ids[kind].update((name, number) for name, number in rows)

    def find(self, kind: Kind, name: str | None) -> int:
        """The grammar or treebank of this name or, with none given, the only one."""
        held = self.ids[kind]
        listed = ", ".join(f"'{other}'" for other in held)
        if not held:
            advice = "add one with atoll convert SRC -o and this database"
            raise self.address.error(f"the database holds no {kind}; {advice}")
        if name is None and len(held) > 1:
            url = f"sqlite:///{self.address.path}" if self.address.path else "URL"
            advice = f"choose one with --name, or write {url}?{kind}=NAME"
            raise self.address.error(f"the database holds the {kind}s {listed}; {advice}")
        if name is not None and name not in held:
            hint = did_you_mean(name, held) or f"; it holds {listed}"
            raise self.address.error(f"the database has no {kind} '{name}'{hint}")
        return next(iter(held.values())) if name is None else held[name]

    def forest_rows(self, treebank: int) -> dict[int, int]:
        """The row of each forest of a treebank, by its number."""
        forests = schema.forests
        query = select(forests.c.number, forests.c.id).where(forests.c.treebank_id == treebank)
        return {row.number: row.id for row in self.connection.execute(query.order_by(forests.c.id))}

    def last_sentence(self, treebank: int) -> int:
        last = select(func.max(schema.forests.c.number))
        return self.connection.scalar(last.where(schema.forests.c.treebank_id == treebank)) or 0

    def contents(self) -> list[dict[str, object]]:
        """The kind, the name and the sizes of each thing."""
        return [
            {"kind": kind, "name": name, **self._sizes(kind, number)}
            for kind, held in self.ids.items()
            for name, number in held.items()
        ]

    def delete(self, kind: Kind, number: int) -> None:
        if kind == "grammar":
            for table in reversed(schema.GRAMMAR_PARTS):
                self.connection.execute(delete(table).where(table.c.grammar_id == number))
        else:
            own = schema.forests.c.treebank_id == number
            for table in reversed(schema.FOREST_PARTS):
                of_these = table.c.forest_id.in_(select(schema.forests.c.id).where(own))
                self.connection.execute(delete(table).where(of_these))
            self.connection.execute(delete(schema.forests).where(own))
        self.connection.execute(delete(_TABLES[kind]).where(_TABLES[kind].c.id == number))

    def _sizes(self, kind: str, number: int) -> dict[str, int]:
        if kind == "grammar":
            trees, lemmas, morphs = schema.trees, schema.lemmas, schema.morphs
            counts = {
                "trees": _count(trees, trees.c.grammar_id == number),
                "lemmas": _count(lemmas, lemmas.c.grammar_id == number, ~lemmas.c.is_default),
                "morphs": _count(morphs, morphs.c.grammar_id == number, ~morphs.c.is_implied),
            }
        else:
            own = schema.forests.c.treebank_id == number
            counts = {
                "sentences": _count(schema.forests, own),
                "marked": _count(schema.forests, own, schema.forests.c.marked.is_not(None)),
            }
        return dict(
            zip(counts, self.connection.execute(select(*counts.values())).one(), strict=True)
        )


def _count(table: Table, *conditions: ColumnElement[bool]) -> ScalarSelect[int]:
    return select(func.count()).select_from(table).where(*conditions).scalar_subquery()
