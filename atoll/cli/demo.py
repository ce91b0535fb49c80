"""`atoll demo`."""

from typing import Annotated

from typer import Option

from atoll.demo import demo


def command(
    output: Annotated[
        str, Option("--output", "-o", metavar="DIR", help="Where to put the results.")
    ] = "atoll-demo",
) -> None:
    """Convert, check, query, parse with and document the built-in French grammar."""
    for line in demo(output):
        print(line, flush=True)
