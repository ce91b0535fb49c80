"""The tables.

Every row has an `id`, and the order of ids is the order in which things were written. The second
column names the grammar or the forest that the row belongs to. Names are kept as they were
written, so a grammar with faults comes back with them. What is *derived* (followed names, resolved
features) is there for queries, and is never read back. Its largest links (`entries`, `resolved_id`)
have an index but no foreign key, which PostgreSQL would check row by row.
"""

from typing import Any

from sqlalchemy import (
    BigInteger,
    Boolean,
    Column,
    ForeignKey,
    Index,
    Integer,
    MetaData,
    Table,
    Text,
)
from sqlalchemy.dialects.mysql import LONGTEXT

VERSION = 1

METADATA = MetaData()

_TEXT = Text().with_variant(LONGTEXT(), "mysql", "mariadb")


def _text(name: str, optional: bool = False) -> Column[str]:
    return Column(name, _TEXT, nullable=optional)


def _number(name: str, optional: bool = False) -> Column[int]:
    return Column(name, Integer, nullable=optional)


def _flag(name: str) -> Column[bool]:
    return Column(name, Boolean, nullable=False)


def _link(name: str, table: str, optional: bool = False) -> Column[int]:
    return Column(name, Integer, ForeignKey(f"{table}.id"), nullable=optional)


def _table(name: str, *columns: Column[Any], search: tuple[str, ...] = ()) -> Table:
    """A table with an index on each link, and on the columns to `search` by."""
    table = Table(
        name, METADATA, Column("id", Integer, primary_key=True, autoincrement=False), *columns
    )
    for column in columns:
        options: dict[str, Any] = {}
        if column.type is _TEXT:
            # Unlike a B-tree over whole values, these take text of any length.
            options = {"postgresql_using": "hash", "mysql_length": 64}
        elif column.nullable:
            options = dict.fromkeys(("sqlite_where", "postgresql_where"), column.is_not(None))
        if column.foreign_keys or column.name in search:
            Index(f"atoll_{name}_{column.name}", column, **options)
    return table


def _part(name: str, *columns: Column[Any], search: tuple[str, ...] = ()) -> Table:
    """A table of things that belong to a grammar."""
    return _table(name, _link("grammar_id", "grammars"), *columns, search=search)


def _detail(name: str, *columns: Column[Any], search: tuple[str, ...] = ()) -> Table:
    """A table that hangs on a part. Its `grammar_id` repeats the part's, so no key checks it."""
    return _table(name, _number("grammar_id"), *columns, search=("grammar_id", *search))


def _of_forest(name: str, *columns: Column[Any], search: tuple[str, ...] = ()) -> Table:
    return _table(name, _link("forest_id", "forests"), *columns, search=search)


def _feature_columns() -> list[Column[str]]:
    """See `atoll.database.values` for the meaning of these."""
    return [_text("path"), _text("kind"), _text("value", True), _text("variable", True)]


atoll_schema = Table(
    "atoll_schema", METADATA, Column("version", Integer, primary_key=True, autoincrement=False)
)

# Grammars. A table comes after those that it refers to.

grammars = _table(
    "grammars", _text("name"), _text("title"), _text("axiom", True), _text("description")
)
structures = _part("structures")
features = _detail("features", _link("structure_id", "structures"), *_feature_columns())

templates = _part("templates", _text("name"), _text("description"), search=("name",))
template_uses = _detail("template_uses", _link("template_id", "templates"), _text("template"))

families = _part("families", _text("name"), _flag("is_group"), _text("description"))
family_includes = _detail("family_includes", _link("family_id", "families"), _text("tree"))
trees = _detail(
    "trees",
    _link("family_id", "families"),
    _text("name"),
    _text("type"),
    _link("interface_id", "structures", True),
    _text("description"),
    search=("name",),
)
family_members = _detail(
    "family_members", _link("family_id", "families"), _link("tree_id", "trees")
)
tree_classes = _detail("tree_classes", _link("tree_id", "trees"), _text("class"))
tree_dimensions = _detail(
    "tree_dimensions",
    _link("tree_id", "trees"),
    _text("dimension"),
    _text("argument", True),
    _text("value"),
)
nodes = _detail(
    "nodes",
    _link("tree_id", "trees"),
    _link("parent_id", "nodes", True),
    _number("position"),
    _text("address"),
    _number("depth"),
    _number("last_id"),
    _text("name", True),
    _text("cat"),
    _text("type"),
    _text("adjunction"),
    _text("word", True),
)
sides = _detail(
    "sides",
    _link("node_id", "nodes"),
    _text("side"),
    _link("written_id", "structures", True),
    _number("resolved_id", True),
    search=("resolved_id",),
)

lemmas = _part(
    "lemmas",
    _text("name"),
    _text("cat"),
    _flag("is_default"),
    _text("description"),
    search=("name",),
)
anchors = _detail(
    "anchors",
    _link("lemma_id", "lemmas"),
    _text("kind"),
    _text("target"),
    _link("family_id", "families", True),
    _link("tree_id", "trees", True),
    _text("node", True),
    _link("templates_id", "structures", True),
    _link("filter_id", "structures", True),
)
coanchors = _detail(
    "coanchors", _link("anchor_id", "anchors"), _text("node", True), _text("cat"), _flag("is_lemma")
)
coanchor_words = _detail("coanchor_words", _link("coanchor_id", "coanchors"), _text("word"))

morphs = _part("morphs", _text("word"), _flag("is_implied"), _text("description"), search=("word",))
analyses = _detail(
    "analyses",
    _link("morph_id", "morphs"),
    _text("lemma"),
    _text("cat"),
    _link("written_id", "structures", True),
    _number("resolved_id", True),
    search=("lemma", "resolved_id"),
)
entries = _detail(
    "entries", _number("analysis_id"), _number("lemma_id"), search=("analysis_id", "lemma_id")
)
pos_map = _part("pos_map", _text("lexicon_cat"), _text("morph_cat", True))

equations = _part(
    "equations",
    _link("tree_id", "trees", True),
    _link("template_id", "templates", True),
    _link("anchor_id", "anchors", True),
    _text("node", True),
    _text("side"),
    _text("path"),
    _text("value", True),
    _text("variable", True),
    _link("structure_id", "structures", True),
    _text("other_node", True),
    _text("other_side", True),
    _text("other_path", True),
)
classes = _part("classes", _text("name"))
class_uses = _detail("class_uses", _link("class_id", "classes"), _text("kind"), _text("class"))
payloads = _part(
    "payloads",
    _link("tree_id", "trees", True),
    _link("node_id", "nodes", True),
    _link("lemma_id", "lemmas", True),
    _link("anchor_id", "anchors", True),
    _text("kind"),
    _text("content"),
)
notes = _part(
    "notes",
    _text("code"),
    _text("severity"),
    _text("message"),
    _text("file", True),
    _number("line", True),
    _number("col", True),
    _text("tree", True),
    _text("lemma", True),
    _text("word", True),
)

# Treebanks. They name trees as forests do, and need no grammar beside them.

treebanks = _table("treebanks", _text("name"))
forests = _table(
    "forests",
    _link("treebank_id", "treebanks"),
    _number("number"),
    _text("name"),
    _text("sentence"),
    _text("parser"),
    Column("derivations", BigInteger),
    _text("derivations_text"),
    _text("marked", True),
)
tokens = _of_forest(
    "tokens", _number("position"), _text("word", True), _text("tag", True), search=("word",)
)
ops = _of_forest(
    "ops",
    _text("name"),
    _text("type"),
    _text("cat"),
    *(_number(name, True) for name in ("span_start", "span_end", "foot_start", "foot_end")),
)
op_features = _of_forest("op_features", _link("op_id", "ops"), *_feature_columns())
roots = _of_forest("roots", _text("op"))
derivs = _of_forest(
    "derivs",
    _link("op_id", "ops"),
    _text("tree"),
    _text("anchor", True),
    _flag("is_useful"),
)
deriv_positions = _of_forest("deriv_positions", _link("deriv_id", "derivs"), _number("position"))
sites = _of_forest("sites", _link("deriv_id", "derivs"), _text("node"))
oprefs = _of_forest("oprefs", _link("site_id", "sites"), _text("op"), _link("op_id", "ops", True))
marks = _of_forest("marks", _link("deriv_id", "derivs"), _link("opref_id", "oprefs", True))

TABLES = list(METADATA.tables.values())
GRAMMAR_PARTS = [table for table in TABLES if "grammar_id" in table.c]
FOREST_PARTS = [table for table in TABLES if "forest_id" in table.c]
