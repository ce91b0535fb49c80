"""`atoll validate`."""

from typing import Annotated

from typer import Argument, Exit

from atoll.cli.common import tell
from atoll.errors import AtollError
from atoll.source import Source
from atoll.validation import validate


def command(
    files: Annotated[list[str], Argument(metavar="FILE", help="Grammar or forest XML, or -.")],
) -> None:
    """Validate XML files against the schemas; exit 1 if one is invalid, 2 if one is not XML."""
    code = 0
    for source in map(Source, files):
        try:
            faults = validate(source)
        except AtollError as error:
            tell([str(error)])
            code = 2
            continue
        print("\n".join(f"{f.place}: {f.message}" for f in faults) or f"{source.name}: valid")
        code = max(code, int(bool(faults)))
    raise Exit(code)
