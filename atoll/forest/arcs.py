"""A dependency graph as an arc diagram in SVG: words on a line, and each arc above shorter ones.

An arc is `<g class="arc …" data-head data-dependent>` and a word `<g class="token" data-position>`.
Colours are given as attributes, so that any style sheet overrides them.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from html import escape

from atoll.drawing.elementary import display_name
from atoll.drawing.metrics import ems, one_line
from atoll.forest.dependencies import Dependency, DependencyGraph

_WORD_SIZE, _SMALL_SIZE = 15, 10.5
_LEVEL, _LINE, _GAP, _PORT, _MARGIN = 20, 13, 18, 7, 8
_MOST_TREES = 4
_CONTESTED = "#c2551f"
_DASHES = {"subst": ' stroke-dasharray="4 3"', "coanchor": ' stroke-dasharray="1 3"'}
_FONT = "'DejaVu Sans Condensed', Helvetica, Arial, sans-serif"


def dependencies_svg(graph: DependencyGraph, *, standalone: bool = True) -> str:
    """Substitution is dashed, adjunction solid and a co-anchor dotted.

    The arcs to a word whose dependency is not the same in all derivations are coloured.
    """
    diagram = _Diagram(graph)
    width, height = round(diagram.width), round(diagram.height)
    own = ' xmlns="http://www.w3.org/2000/svg" color="#1c2430"' if standalone else ""
    parts = [
        f'<svg{own} class="atoll-dependencies" width="{width}" height="{height}" '
        f'viewBox="0 0 {width} {height}" role="img" aria-label="Dependency graph" '
        f'font-family="{_FONT}" font-size="{_SMALL_SIZE}" text-anchor="middle" '
        'fill="currentColor">',
        *([f'<rect width="{width}" height="{height}" fill="#fff"/>'] if standalone else []),
        *diagram.arcs(),
        *diagram.words(),
    ]
    return "\n".join([*parts, "</svg>\n"])


def _ends(arc: Dependency) -> tuple[int, int]:
    other = arc.dependent if arc.head is None else arc.head
    return min(arc.dependent, other), max(arc.dependent, other)


def _levels(arcs: list[Dependency], length: int) -> dict[Dependency, int]:
    """For each arc the lowest level above all shorter arcs that it overlaps; roots go on top."""
    heights = [0] * length
    levels = {}
    for arc in sorted(arcs, key=lambda arc: (arc.head is None, _ends(arc)[1] - _ends(arc)[0])):
        left, right = _ends(arc)
        if arc.head is None:
            levels[arc] = max(heights[max(left - 1, 0) : left + 1]) + 1
        else:
            levels[arc] = max(heights[left:right], default=0) + 1
            heights[left:right] = [levels[arc]] * (right - left)
    return levels


def _ports(levels: dict[Dependency, int]) -> dict[int, list[Dependency]]:
    """The arcs at each word from left to right, in the order in which they cross least."""

    def place(arc: Dependency, word: int) -> tuple[int, int]:
        left, right = _ends(arc)
        return (-1, levels[arc]) if left < word else (1, -levels[arc]) if word < right else (0, 0)

    ports = defaultdict(list)
    for arc in levels:
        for word in set(_ends(arc)):
            ports[word].append(arc)
    return {word: sorted(arcs, key=lambda arc: place(arc, word)) for word, arcs in ports.items()}


def _text(text: str) -> str:
    return escape(one_line(text))


class _Diagram:
    def __init__(self, graph: DependencyGraph) -> None:
        self.graph = graph
        self.levels = _levels(graph.arcs, len(graph.sentence))
        self.ports = _ports(self.levels)
        self.notes = [_notes(names) for names in graph.trees]
        self.centres = self._centres()
        last = len(graph.sentence) - 1
        self.width = 2 * _MARGIN + (self.centres[-1] + self._room(last) / 2 if last >= 0 else 0)
        self.ground = _MARGIN + _LINE + _LEVEL * max(self.levels.values(), default=0)
        lines = max(map(len, self.notes), default=0)
        self.height = self.ground + _WORD_SIZE + 4 + _LINE * lines + _MARGIN

    def _room(self, word: int) -> float:
        notes = (ems(note) * _SMALL_SIZE for note in self.notes[word])
        ports = _PORT * len(self.ports.get(word, ()))
        return max(ems(self.graph.sentence[word]) * _WORD_SIZE, ports, 24, *notes)

    def _centres(self) -> list[float]:
        """Words are as close as their own widths and the labels of the arcs between them allow."""
        centres: list[float] = []
        for word in range(len(self.graph.sentence)):
            before = centres[-1] + self._room(word - 1) / 2 + _GAP if word else _MARGIN
            centre = before + self._room(word) / 2
            for arc in self.ports.get(word, ()):
                if (left := _ends(arc)[0]) < word:
                    ports = _PORT * (len(self.ports[left]) + len(self.ports[word])) / 2
                    centre = max(centre, centres[left] + ems(arc.label) * _SMALL_SIZE + ports + 4)
            centres.append(centre)
        return centres

    def _x(self, arc: Dependency, word: int) -> float:
        ports = self.ports[word]
        return self.centres[word] + _PORT * (ports.index(arc) - (len(ports) - 1) / 2)

    def arcs(self) -> Iterator[str]:
        contested = self.graph.contested()
        for arc in self.graph.arcs:
            top, ground = self.ground - _LEVEL * self.levels[arc], self.ground
            start = end = self._x(arc, arc.dependent)
            path = f"M{end:.1f} {top}V{ground - 5}"
            if arc.head is not None:
                start = self._x(arc, arc.head)
                bend = 5 if start < end else -5
                path = (
                    f"M{start:.1f} {ground}V{top + 5}q0 -5 {bend} -5"
                    f"H{end - bend:.1f}q{bend} 0 {bend} 5V{ground - 5}"
                )
            mark = f' contested" color="{_CONTESTED}' if arc.dependent in contested else ""
            dashes = _DASHES.get(arc.relation, "")
            head = "" if arc.head is None else f' data-head="{arc.head}"'
            yield (
                f'<g class="arc {arc.relation}{mark}"{head} data-dependent="{arc.dependent}">'
                f'<path d="{path}" fill="none" stroke="currentColor"{dashes}/>'
                f'<path d="M{end:.1f} {ground}l-3 -7h6z"/>'
                f'<text x="{(start + end) / 2:.1f}" y="{top - 3}">{_text(arc.label)}</text></g>'
            )

    def words(self) -> Iterator[str]:
        y = self.ground + _WORD_SIZE + 1
        for position, word in enumerate(self.graph.sentence):
            x = f'x="{self.centres[position]:.1f}"'
            notes = "".join(
                f'<text {x} y="{y + 2 + _LINE * n}" fill-opacity=".66">{_text(note)}</text>'
                for n, note in enumerate(self.notes[position], 1)
            )
            yield (
                f'<g class="token" data-position="{position}"><text {x} y="{y}" '
                f'font-size="{_WORD_SIZE}" font-style="italic">{_text(word)}</text>{notes}</g>'
            )


def _notes(trees: list[str]) -> list[str]:
    shown = trees if len(trees) <= _MOST_TREES else trees[: _MOST_TREES - 1]
    more = [f"and {len(trees) - len(shown)} more"] if len(shown) < len(trees) else []
    return [*map(display_name, shown), *more]
