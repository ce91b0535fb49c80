"""Arguments and output that several commands share."""

import json
import sys
from collections.abc import Iterable
from typing import Annotated

from typer import Argument, Option

from atoll.source import Source

Sources = Annotated[
    list[str],
    Argument(metavar="SRC", help="Files, directories, - or database URLs; merged into one."),
]
Grammars = Annotated[
    list[str], Option("--grammar", "-g", metavar="SRC", help="The grammar; repeat to merge.")
]
MaybeGrammars = Annotated[
    list[str] | None, Option("--grammar", "-g", metavar="SRC", help="The grammar; repeat to merge.")
]
From = Annotated[
    str | None, Option("--from", metavar="FORMAT", help="The input format, if not recognised.")
]
To = Annotated[
    str | None, Option("--to", metavar="FORMAT", help="The output format, if DEST does not tell.")
]
Name = Annotated[
    str | None, Option("--name", metavar="NAME", help="Which grammar or treebank of a database.")
]
Forests = Annotated[
    bool, Option("--forests", help="Read a database's treebank and not its grammar.")
]
Json = Annotated[bool, Option("--json", help="Print JSON.")]
Jobs = Annotated[int, Option("--jobs", "-j", min=1, metavar="N", help="Processes to work with.")]


def print_json(value: object) -> None:
    print(json.dumps(value, ensure_ascii=False, indent=2))


def tell(messages: Iterable[str], about: str | None = None) -> None:
    """Print messages on standard error, each after the name of the file that they are about."""
    for message in messages:
        print(
            f"{Source(about).name}: {message}" if about and about != "-" else message,
            file=sys.stderr,
        )


def split_commas(values: Iterable[str] | None) -> list[str]:
    """The items of an option that may be repeated or hold a comma-separated list."""
    return [item.strip() for value in values or () for item in value.split(",") if item.strip()]
