"""The figures that `atoll stats` gives for forests."""

import math
from collections.abc import Iterable

from atoll.forest.counting import count_json
from atoll.forest.model import Forest


def forest_stats(forests: Forest | Iterable[Forest]) -> dict[str, int | str]:
    """Totals over some forests. `derivations` is an integer or `"infinite"`."""
    forests = [forests] if isinstance(forests, Forest) else list(forests)
    counts = [forest.count() for forest in forests]
    ops = [op for forest in forests for op in forest.ops]
    derivs = [deriv for op in ops for deriv in op.derivs]
    return {
        "sentences": len(forests),
        "words": sum(len(forest.sentence) for forest in forests),
        "parsed": sum(count > 0 for count in counts),
        "ambiguous": sum(count > 1 for count in counts),
        "ops": len(ops),
        "adjunctions": sum(op.type == "adj" for op in ops),
        "derivs": len(derivs),
        "trees": len({deriv.tree for deriv in derivs}),
        "derivations": count_json(math.inf if math.inf in counts else sum(counts)),
    }
