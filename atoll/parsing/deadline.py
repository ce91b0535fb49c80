"""The time limit of one sentence. Parsers look at the clock, so it works in any thread."""

import math
from time import monotonic

from atoll.errors import AtollError


class ParseTimeout(AtollError):
    """A sentence took longer than it was allowed."""


class Deadline:
    """Starts when it is made. With no `seconds` it never passes."""

    def __init__(self, seconds: float | None = None) -> None:
        self.seconds = seconds
        self._end = math.inf if seconds is None else monotonic() + seconds

    def check(self) -> None:
        """Raise `ParseTimeout` if the time is up."""
        if monotonic() >= self._end:
            raise ParseTimeout(out_of_time(self.seconds))


def out_of_time(seconds: float | None) -> str:
    """What is said of a sentence that overran its limit, whether it stopped or was killed."""
    return f"no answer within {seconds:g} s; raise the time limit or shorten the sentence"
