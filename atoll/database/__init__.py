"""Grammars and treebanks in SQLite, PostgreSQL and MySQL or MariaDB.

`Database` is the way in. The tables are in `schema` and `views`, and docs/sql.md describes them.
"""

from atoll.database.address import is_database
from atoll.database.database import Database
from atoll.database.table import Table
from atoll.database.treebank import Sentence

__all__ = ["Database", "Sentence", "Table", "is_database"]
