"""New names that clash with no name in use."""

from collections import Counter
from collections.abc import Iterable


class Names:
    def __init__(self, taken: Iterable[str] = ()) -> None:
        self._taken = set(taken)
        self._tried: Counter[str] = Counter()

    def new(self, stem: str) -> str:
        """`stem` if it is free, else `stem_2`, `stem_3` and so on."""
        name = stem
        while name in self._taken:
            self._tried[stem] += 1
            name = f"{stem}_{self._tried[stem] + 1}"
        self._taken.add(name)
        return name
