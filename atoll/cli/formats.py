"""`atoll formats`."""

from atoll.cli.common import Json, print_json
from atoll.formats import formats


def command(as_json: Json = False) -> None:
    """List the formats: what each holds, whether it is read and written, and its extensions."""
    rows = sorted(formats(), key=lambda row: (row.kind != "grammar", row.kind, row.name))
    if as_json:
        print_json(
            [
                {
                    "name": row.name,
                    "kind": row.kind,
                    "read": row.reader is not None,
                    "write": row.writer is not None,
                    "extensions": row.extensions,
                    "summary": row.summary,
                }
                for row in rows
            ]
        )
        return
    table = [("FORMAT", "HOLDS", "DOES", "EXTENSIONS", "WHAT IT IS")]
    for row in rows:
        does = filter(None, (row.reader and "read", row.writer and "write"))
        table.append((row.name, row.kind, ", ".join(does), " ".join(row.extensions), row.summary))
    widths = [max(map(len, column)) for column in zip(*table, strict=True)]
    for cells in table:
        print("  ".join(map(str.ljust, cells, widths)).rstrip())
