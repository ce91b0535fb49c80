"""`atoll diff`."""

from typing import Annotated

from typer import Argument, Exit

from atoll.api import load
from atoll.cli.common import Forests, From, Json, Name, print_json
from atoll.compare import differences


def command(
    a: Annotated[str, Argument(metavar="A", help="A file, directory, - or database URL.")],
    b: Annotated[str, Argument(metavar="B", help="Another.")],
    from_: From = None,
    name: Name = None,
    forests: Forests = False,
    as_json: Json = False,
) -> None:
    """Compare two grammars or forests by meaning; exit 1 if they differ.

    A line that starts with - holds only of A, and one that starts with + only of B. Order, the
    names of variables and the way in which features are written make no difference.
    """
    found = differences(*(load(src, format=from_, name=name, forests=forests) for src in (a, b)))
    if as_json:
        print_json(found)
    elif found:
        print("\n".join(found))
    raise Exit(1 if found else 0)
