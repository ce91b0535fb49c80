"""Precision, recall and F of whole chunks, as the CoNLL-2000 shared task defines them."""

from collections import Counter
from collections.abc import Iterable


class Score:
    """Counts over a stream of IOB tags. A chunk is right if its label and both its ends are."""

    def __init__(self) -> None:
        self.gold: Counter[str] = Counter()
        self.found: Counter[str] = Counter()
        self.right: Counter[str] = Counter()
        self._before = ("", "")
        self._agreeing = False
        """Whether a gold and a found chunk of one label began together and both go on."""

    def add(self, pairs: Iterable[tuple[str, str]]) -> None:
        """Count pairs of a gold and a found tag. A sentence must end in a pair of `O`."""
        for gold, found in pairs:
            gold_on, found_on = gold == f"I-{self._before[0]}", found == f"I-{self._before[1]}"
            if self._agreeing and not (gold_on and found_on):
                self.right[self._before[0]] += not gold_on and not found_on
                self._agreeing = False
            self._before = gold[2:], found[2:]
            gold_begins, found_begins = gold != "O" and not gold_on, found != "O" and not found_on
            if gold_begins:
                self.gold[gold[2:]] += 1
            if found_begins:
                self.found[found[2:]] += 1
            self._agreeing |= gold_begins and found_begins and gold[2:] == found[2:]

    def figures(self) -> dict[str, dict[str, float]]:
        """For each label, commonest first, and for `all`: percentages and counts."""
        counts = (self.gold, self.found, self.right)
        labels = sorted(self.gold | self.found, key=lambda label: (-self.gold[label], label))
        rows = {label: _row(*(count[label] for count in counts)) for label in labels}
        return rows | {"all": _row(*(count.total() for count in counts))}

    def __str__(self) -> str:
        lines = [f"{'chunk':<10}{'precision':>10}{'recall':>8}{'F':>8}{'gold':>9}{'found':>9}"]
        row = "{:<10}{precision:>10.2f}{recall:>8.2f}{f:>8.2f}{gold:>9,}{found:>9,}"
        return "\n".join(lines + [row.format(name, **r) for name, r in self.figures().items()])


def _row(gold: int, found: int, right: int) -> dict[str, float]:
    shares = {"precision": (right, found), "recall": (right, gold), "f": (2 * right, gold + found)}
    percentages = {
        name: round(100 * part / (whole or 1), 2) for name, (part, whole) in shares.items()
    }
    return {**percentages, "gold": gold, "found": found, "right": right}
