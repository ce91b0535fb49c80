"""What `atoll parse` prints for people."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING

from atoll.forest.counting import count_text

if TYPE_CHECKING:
    from atoll.corpus import Outcome
    from atoll.forest.derivation import Derivation


def describe(outcome: Outcome, most: int = 0, drawn: bool = False) -> str:
    """A sentence's verdict and its smallest derivations, as trees or else one a line."""
    verdict = "no parse" if outcome.status == "rejected" else "no answer"
    lines = [f"{outcome.text}: {count_text(outcome.derivations) if outcome.parsed else verdict}"]
    lines += [f"  {said}" for said in (outcome.error, *outcome.notes) if said]
    if most and outcome.parsed and outcome.forest is not None:
        for derivation in outcome.forest.derivations(most):
            lines += ["", *_outline(derivation)] if drawn else [f"  {derivation}"]
        if drawn and outcome.derivations > most:
            shown = f"These are the {most}" if most > 1 else "This is the"
            lines += ["", f"{shown} smallest; --max N lists more, -o keeps them all."]
    return "\n".join(lines)


def _outline(derivation: Derivation) -> Iterator[str]:
    """A derivation tree with a line for each elementary tree, which fits at any length."""
    steps = derivation.steps()
    last_child = {step.parent: step.number for step in steps}
    margins: dict[int | None, str] = {}
    for step in steps:
        if step.parent is None:
            margins[step.number] = ""
            yield step.label
            continue
        last = last_child[step.parent] == step.number
        margins[step.number] = margins[step.parent] + ("   " if last else "│  ")
        how = "adjoined" if step.op.type == "adj" else "substituted"
        yield f"{margins[step.parent]}{'└─' if last else '├─'} {step.label}, {how} at {step.site}"


def summary(statuses: Sequence[str]) -> str:
    counts = Counter(statuses)
    others = {"timeout": "ran out of time", "failed": "could not be tried"}
    parts = [f"{counts['parsed']:,} of {len(statuses):,} sentences parsed"]
    parts += [f"{counts[status]:,} {said}" for status, said in others.items() if counts[status]]
    return "; ".join(parts)
