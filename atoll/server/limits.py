"""What one request may cost, and the answer to one that cannot be served."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

from atoll.errors import AtollError

Code = Literal[
    "bad-host", "bad-origin", "not-found", "too-large", "invalid", "too-long",
    "busy", "timeout", "worker-died",
]  # fmt: skip

_STATUS: dict[Code, int] = {
    "bad-host": 400,
    "bad-origin": 403,
    "not-found": 404,
    "too-large": 413,
    "invalid": 422,
    "too-long": 422,
    "busy": 503,
    "timeout": 503,
    "worker-died": 503,
}
_CHARACTERS_A_WORD = 40
_LEAST_WRITING_SECONDS = 60.0


class Refusal(AtollError):
    """A request that is not served. Programs read `code`, and people the message."""

    def __init__(self, code: Code, message: str) -> None:
        super().__init__(message)
        self.args = code, message
        self.code = code
        self.status = _STATUS[code]


@dataclass(frozen=True, slots=True, kw_only=True)
class Limits:
    """`jobs` sentences are parsed at once, while `queue` more wait."""

    jobs: int = 4
    queue: int = 32
    seconds: float = 20.0
    words: int = 100
    upload_bytes: int = 8 << 20

    def __post_init__(self) -> None:
        if not 0 < self.seconds < float("inf"):
            raise AtollError(f"the time limit is {self.seconds:g}; give some seconds above 0")

    @property
    def characters(self) -> int:
        return self.words * _CHARACTERS_A_WORD

    @property
    def writing_seconds(self) -> float:
        """The time for writing a forest or a fragment, which may mean running TeX."""
        return max(self.seconds, _LEAST_WRITING_SECONDS)

    def check_sentence(self, sentence: str) -> None:
        if not sentence.strip():
            raise Refusal("invalid", "the sentence is empty; give some words")
        sizes = (
            (len(sentence.split()), self.words, "words"),
            (len(sentence), self.characters, "characters"),
        )
        for size, most, unit in sizes:
            if size > most:
                over = f"the sentence has {size:,} {unit}, over this server's limit of {most:,}"
                raise Refusal("too-long", f"{over}; shorten it")

    def check_upload(self, size: int) -> None:
        if size > self.upload_bytes:
            over = f"the file is over this server's limit of {self.upload_bytes / (1 << 20):g} MiB"
            raise Refusal("too-large", f"{over}; open fewer sentences at once")
