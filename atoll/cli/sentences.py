"""Options of the commands that take sentences."""

import math
from typing import Annotated

from typer import BadParameter, Option


def _positive(seconds: float | None) -> float | None:
    if seconds is not None and not 0 < seconds < math.inf:
        raise BadParameter("give a number of seconds above 0")
    return seconds


Tagged = Annotated[bool, Option("--tagged", help="Words come as word/POS.")]
Axiom = Annotated[
    str | None, Option("--axiom", metavar="CAT", help="The category of a whole sentence.")
]
Timeout = Annotated[
    float | None,
    Option("--timeout", metavar="SECONDS", callback=_positive, help="The limit for a sentence."),
]
Scheduler = Annotated[
    str | None, Option("--scheduler", metavar="ADDRESS", help="Parse on this Dask cluster.")
]
Restart = Annotated[
    bool, Option("--restart", help="Begin again, rather than resume an unfinished run to DEST.")
]
