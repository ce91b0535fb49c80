"""`Database`: all that can be done with a database, each in one transaction."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager

from sqlalchemy import delete, update

from atoll.database import schema
from atoll.database.address import Address
from atoll.database.batch import Batch
from atoll.database.catalogue import Catalogue, Kind
from atoll.database.install import install, installed
from atoll.database.query import run_query
from atoll.database.restore import restore
from atoll.database.rows import GrammarRows
from atoll.database.selection import select_rows
from atoll.database.store import store
from atoll.database.table import Table
from atoll.database.transactions import reading, require_file, writing
from atoll.database.treebank import Sentence, StoredForests, digits, sentences, store_forest
from atoll.errors import Place
from atoll.forest.counting import count_text
from atoll.forest.derivation import Derivation
from atoll.forest.model import Forest, Treebank
from atoll.grammar import Grammar
from atoll.memory import paused_collection
from atoll.source import Location
from atoll.transform.fragment import fragment

DEFAULT_GRAMMAR = "grammar"
DEFAULT_TREEBANK = "treebank"

_ROWS_AT_ONCE = 200_000


class Database:
    """A SQLite file or a database URL. No connection is kept between calls.

    Where a `name` is left out, it is that of the only grammar or treebank in the database. A URL
    that ends in `?grammar=NAME` or `?treebank=NAME` overrides it.
    """

    def __init__(self, location: Location) -> None:
        self.address = Address(location)

    def __repr__(self) -> str:
        return f"<Database {self.address.name}>"

    def contents(self) -> list[dict[str, object]]:
        """The `kind` and `name` of each grammar and treebank, with its sizes."""
        with self._reading() as held:
            return held.contents()

    def kind(self, name: str | None = None, forests: bool = False) -> Kind:
        """What a name stands for: a grammar, unless `forests` is set or only a treebank fits."""
        if self.address.grammar or self.address.treebank or forests:
            return "grammar" if self.address.grammar else "treebank"
        with self._reading() as held:
            grammars, treebanks = held.ids["grammar"], held.ids["treebank"]
        only_treebank = name in treebanks and name not in grammars
        return "treebank" if only_treebank or (treebanks and not grammars) else "grammar"

    def query(self, sql: str) -> Table:
        """The answer to one SELECT statement. The database refuses any other."""
        with reading(self.address, own_driver=True) as connection:
            installed(connection, self.address)
            return run_query(connection, self.address, sql)

    def drop(self, name: str, kind: Kind = "grammar") -> None:
        """Delete a grammar or a treebank."""
        with self._changing() as held:
            held.delete(kind, held.find(kind, name))

    def add_grammar(
        self,
        grammar: Grammar,
        name: str | None = None,
        replace: bool = False,
        mapping: Location | None = None,
    ) -> str:
        """Store a grammar, by default under its own name; the result is the name."""
        name = self.address.grammar or name or grammar.name or DEFAULT_GRAMMAR
        with self._adding() as held:
            if name in held.ids["grammar"]:
                if not replace:
                    advice = "overwrite it with --replace, or choose another --name"
                    raise self.address.error(f"there is a grammar '{name}' already; {advice}")
                held.delete("grammar", held.ids["grammar"][name])
            batch = Batch.following(held.connection)
            store(grammar, name, batch, mapping)
            batch.finish(held.connection)
        return name

    def grammar(
        self,
        name: str | None = None,
        families: Sequence[str] = (),
        words: Sequence[str] | None = None,
    ) -> Grammar:
        """A grammar, or the `fragment` of it, for which only the rows needed are read."""
        return fragment(self.covering(name, families, words), families, words)

    def covering(
        self, name: str | None, families: Sequence[str], words: Sequence[str] | None
    ) -> Grammar:
        """As much of a grammar as it takes to cut a fragment from."""
        with self._reading() as held:
            rows = GrammarRows(held.connection, held.find("grammar", self.address.grammar or name))
            return restore(rows, select_rows(rows, families, words), Place(self.address.name))

    def add_forests(
        self, forests: Iterable[Forest], name: str | None = None, replace: bool = False
    ) -> int:
        """Append forests to a treebank, all or none; the result is how many it then holds."""
        name = self.address.treebank or name or DEFAULT_TREEBANK
        with self._adding() as held:
            treebank = held.ids["treebank"].get(name)
            if treebank is not None and replace:
                held.delete("treebank", treebank)
            batch = Batch.following(held.connection)
            if treebank is None or replace:
                treebank = batch.begin(schema.treebanks, name)
            number = held.last_sentence(treebank)
            for forest in forests:
                number += 1
                store_forest(forest, treebank, number, batch)
                if len(batch) > _ROWS_AT_ONCE:
                    batch.send(held.connection)
            batch.finish(held.connection)
        return number

    def sentences(self, name: str | None = None, missing_ok: bool = True) -> list[Sentence]:
        """What a treebank holds, without its forests; nothing if it has not been begun."""
        if missing_ok and self.address.path is not None and not os.path.exists(self.address.path):
            return []
        name = self.address.treebank or name
        with self._reading() as held:
            begun = held.ids["treebank"]
            if missing_ok and (not begun or (name is not None and name not in begun)):
                return []
            return sentences(held.connection, held.find("treebank", name))

    def forests(
        self, name: str | None = None, numbers: Iterable[int] | None = None, marked: bool = False
    ) -> Treebank:
        """The forests of a treebank, or those with some numbers, in the treebank's order.

        With `marked`, only those that have a mark, each reduced to its marked derivation.
        """
        with self._reading() as held:
            stored = self._stored(held, name, numbers)
            forests = stored.marked() if marked else stored.forests
            return Treebank([forests[row] for row in sorted(forests)])

    def mark(
        self, sentence: int, derivation: int | None, name: str | None = None
    ) -> Derivation | None:
        """Mark the right derivation of a sentence, both counted from 1; `None` unmarks it."""
        with self._changing() as held:
            stored = self._stored(held, name, [sentence])
            ((row, forest),) = stored.forests.items()
            held.connection.execute(delete(schema.marks).where(schema.marks.c.forest_id == row))
            chosen, rank = None, None
            if derivation is not None:
                count = forest.count()
                if not 1 <= derivation <= count:
                    raise self.address.error(
                        f"there is no derivation {derivation}: sentence {sentence} has "
                        f"{count_text(count)}, numbered from 1"
                    )
                chosen, rank = forest.derivation(derivation - 1), digits(derivation)
                batch = Batch.following(held.connection)
                stored.store_mark(row, chosen, batch)
                batch.send(held.connection)
            this = update(schema.forests).where(schema.forests.c.id == row)
            held.connection.execute(this.values(marked=rank))
        return chosen

    def _stored(
        self, held: Catalogue, name: str | None, numbers: Iterable[int] | None
    ) -> StoredForests:
        rows = held.forest_rows(held.find("treebank", self.address.treebank or name))
        wanted = list(rows if numbers is None else numbers)
        for number in wanted:
            if number not in rows:
                raise self.address.error(
                    f"there is no sentence {number}: the treebank has {len(rows):,}, from 1 up"
                )
        return StoredForests(held.connection, {rows[n] for n in wanted}, Place(self.address.name))

    @contextmanager
    def _reading(self) -> Iterator[Catalogue]:
        with reading(self.address) as connection, paused_collection(lasting=True), self._sound():
            yield Catalogue(connection, self.address)

    @contextmanager
    def _changing(self) -> Iterator[Catalogue]:
        require_file(self.address)
        with writing(self.address) as connection, self._sound():
            yield Catalogue(connection, self.address)

    @contextmanager
    def _adding(self) -> Iterator[Catalogue]:
        with writing(self.address) as connection:
            install(connection, self.address)
            yield Catalogue(connection, self.address)

    @contextmanager
    def _sound(self) -> Iterator[None]:
        """Anybody can edit the tables, so what comes out of them may make no sense."""
        try:
            yield
        except (LookupError, ValueError, TypeError, ArithmeticError) as error:
            what = f"row {error} is missing" if isinstance(error, KeyError) else str(error)
            advice = "undo the changes made to its tables, or load it anew with --replace"
            raise self.address.error(f"the database is damaged: {what}; {advice}") from None
