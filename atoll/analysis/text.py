"""An analysis as `atoll analyze` prints it."""

from __future__ import annotations

import textwrap
from collections import Counter
from collections.abc import Iterable, Sequence

from atoll.analysis.analyzer import Analysis
from atoll.analysis.attachments import Attachments
from atoll.analysis.featuretypes import FeatureType
from atoll.analysis.trees import TreeFacts

_WIDTH = 100
_NAMES_SHOWN = 5

Row = tuple[str, str]


def describe(analysis: Analysis, everything: bool = False) -> str:
    """A summary or, with `everything`, each tree and each list in full."""

    def some(names: Sequence[str]) -> str:
        shown = names if everything else names[:_NAMES_SHOWN]
        more = f" and {len(names) - len(shown):,} more" if len(shown) < len(names) else ""
        return ", ".join(shown) + more or "none"

    obstacles = analysis.tig_obstacles if everything else analysis.tig_obstacles[:_NAMES_SHOWN]
    corners = analysis.left_corners.items()
    sections: dict[str, Iterable[Row]] = {
        "Grammar": [
            ("trees", _census(analysis.trees)),
            ("lexicalized", "yes" if analysis.lexicalized else f"no: {some(analysis.wordless)}"),
            ("tree insertion", "yes" if analysis.tig else f"no: {_blame(analysis)}"),
            ("nullable", ", ".join(analysis.nullable) or "none"),
            ("nullable adjunction", ", ".join(analysis.nullable_adjunction) or "none"),
        ],
        "Obstacles to tree insertion": obstacles,
        "Trees that substitute": [(c, some(names)) for c, names in analysis.substitution.items()],
        "Trees that adjoin": [
            (c, some(names)) for c, names in analysis.adjunction.items() if names
        ],
        "Left corners": [
            (cat, " ".join([*first.categories, *(f'"{word}"' for word in first.words)]))
            for cat, first in corners
        ],
        "Feature types": [(name, _type(type_)) for name, type_ in analysis.features.items()],
        "Spines": [(tree.name, _shape(tree)) for tree in analysis.trees if everything],
    }
    return "\n\n".join(_section(title, list(rows)) for title, rows in sections.items() if rows)


def describe_tree(tree: TreeFacts, sites: Sequence[Attachments]) -> str:
    rows = [
        (
            f"{site.node} ({site.operation})",
            (", ".join(site.trees) or "none")
            + (f"; features rule out {len(site.clashing):,} more" if site.clashing else ""),
        )
        for site in sites
    ]
    return _section(f"{tree.name}: {_shape(tree)}", rows)


def _census(trees: Sequence[TreeFacts]) -> str:
    counts = Counter(tree.direction for tree in trees)
    initial = counts.pop(None, 0)
    kinds = ", ".join(f"{counts[d]:,} {d}" for d in sorted(filter(None, counts)))
    return f"{initial:,} initial, {counts.total():,} auxiliary" + (f" ({kinds})" if kinds else "")


def _blame(analysis: Analysis) -> str:
    return f"trees that stand in the way: {len(analysis.tig_obstacles):,}"


def _shape(tree: TreeFacts) -> str:
    kind = f"{tree.direction} auxiliary" if tree.auxiliary else "initial"
    return f"{kind} {tree.ends[0]}; spine {' > '.join(tree.spine)}"


def _type(type_: FeatureType) -> str:
    parts = [*type_.values, *([f"[{', '.join(type_.features)}]"] if type_.features else [])]
    return (" | ".join(parts) or "no value") + ("" if type_.finite else " (recursive)")


def _section(title: str, rows: Sequence[Row]) -> str:
    width = min(max((len(label) for label, _ in rows), default=0), _WIDTH // 3)
    lines = [
        textwrap.fill(
            text or "nothing",
            _WIDTH,
            initial_indent=f"  {label or '(any)':<{width}}  ",
            subsequent_indent=" " * (width + 4),
            break_long_words=False,
            break_on_hyphens=False,
        )
        for label, text in rows
    ]
    return "\n".join([title, *lines])
