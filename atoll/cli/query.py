"""`atoll query`."""

import sys
from typing import Annotated

from typer import Argument, Option

from atoll.cli.common import Json, print_json
from atoll.errors import AtollError
from atoll.source import Source


def command(
    url: Annotated[str, Argument(metavar="URL", help="A SQLite file or a database URL.")],
    sql: Annotated[str, Argument(metavar="SQL", help="One SELECT statement, or - to read it.")],
    as_csv: Annotated[bool, Option("--csv", help="Print CSV.")] = False,
    as_json: Json = False,
) -> None:
    """Ask a database a question in read-only SQL.

    Start with the views word_trees, lemma_trees, word_features, tree_nodes, tree_features and
    dominance, or for a treebank forest_trees and attachments. docs/sql.md has a cookbook.
    """
    from atoll.database import Database

    if as_csv and as_json:
        raise AtollError("give --csv or --json, not both")
    table = Database(url).query(Source(sql).text.text if sql == "-" else sql)
    if as_json:
        print_json(table.records())
    else:
        sys.stdout.write(table.csv() if as_csv else table.text())
