"""`atoll formats`, and the page that goes with it."""

import json
from pathlib import Path

PAGE = Path(__file__).parents[2] / "docs" / "formats.md"


def test_the_table_says_what_is_read_and_written(run):
    rows = {(row["name"], row["kind"]): row for row in json.loads(run("formats", "--json").out)}
    assert (rows["xmg", "grammar"]["read"], rows["xmg", "grammar"]["write"]) == (True, True)
    assert (rows["mg", "grammar"]["read"], rows["mg", "grammar"]["write"]) == (True, False)
    assert len(run("formats").out.splitlines()) == len(rows) + 1


def test_the_page_has_a_row_for_every_format(run):
    page = PAGE.read_text("utf-8")
    assert all(f"| `{row['name']}` |" in page for row in json.loads(run("formats", "--json").out))
