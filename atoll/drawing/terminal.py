"""Labelled trees as text for a terminal, in the same tidy layout as the pictures."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from itertools import zip_longest

from atoll.drawing.matrix import atom_lines, bottom_up
from atoll.drawing.metrics import cells, one_line
from atoll.drawing.model import Vertex
from atoll.drawing.tidy import Spacing, tidy
from atoll.features import FS, Atom, variable

_GAP = 3
_JOINED_ABOVE = {"─": "┴", "┬": "┼", "┌": "├", "┐": "┤"}


def to_text(root: Vertex, beneath: Sequence[Vertex] = (), width: int = 100) -> str:
    """A tree, followed by the vertices `beneath` in rows no wider than `width`."""
    blocks = {vertex: _block(vertex) for vertex in root.walk()}
    spots = tidy(root, lambda v: (cells(blocks[v][0]), len(blocks[v])), Spacing(_GAP, lambda _: 1))
    rows: dict[int, list[tuple[int, str]]] = defaultdict(list)
    for vertex, spot in spots.items():
        centre = int(spot.x)
        for y, line in enumerate(blocks[vertex], spot.y):
            rows[y].append((centre - int(spot.width) // 2, line))
        if vertex.children:
            below = [int(spots[child].x) for child in vertex.children]
            rows[spot.y + spot.height].append((below[0], _fan(centre, below)))
    lines = [_row(rows[y]) for y in range(len(rows))]
    return "\n".join([*lines, *_shelves([_block(vertex) for vertex in beneath], width)]) + "\n"


def _row(pieces: list[tuple[int, str]]) -> str:
    parts, used = [], 0
    for x, text in sorted(pieces):
        parts += [" " * (x - used), text]
        used = x + cells(text)
    return "".join(parts).rstrip()


def _fan(parent: int, children: list[int]) -> str:
    if len(children) == 1:
        return "│"
    line = ["─"] * (children[-1] - children[0] + 1)
    for x in children:
        line[x - children[0]] = "┬"
    line[0], line[-1] = "┌", "┐"
    line[parent - children[0]] = _JOINED_ABOVE[line[parent - children[0]]]
    return "".join(line)


def _shelves(blocks: list[list[str]], width: int) -> list[str]:
    shelves: list[list[tuple[int, list[str]]]] = []
    x = width + 1
    for block in blocks:
        if x + cells(block[0]) > width:
            shelves.append([])
            x = 0
        shelves[-1].append((x, block))
        x += cells(block[0]) + _GAP
    lines = []
    for shelf in shelves:
        columns = [[(x, line) for line in block] for x, block in shelf]
        lines += ["", *(_row(list(filter(None, row))) for row in zip_longest(*columns))]
    return lines


def _block(vertex: Vertex) -> list[str]:
    """The lines of a vertex, all of one width."""
    heads = [vertex.edge] if vertex.edge else []
    heads = [one_line(line) for line in (*heads, str(vertex.label), *vertex.notes)]
    matrices = _padded(
        [line for side, fs in vertex.matrices for line in _after(side and f"{side} ", _matrix(fs))]
    )
    width = max(1, *map(cells, heads + matrices))
    return _padded([" " * (width // 2 - cells(line) // 2) + line for line in heads + matrices], 1)


def _padded(lines: list[str], least: int = 0) -> list[str]:
    width = max([least, *map(cells, lines)])
    return [line + " " * (width - cells(line)) for line in lines]


def _after(prefix: str, lines: list[str]) -> list[str]:
    return [prefix + lines[0], *(" " * cells(prefix) + line for line in lines[1:])]


def _matrix(fs: FS) -> list[str]:
    done: list[list[str]] = []
    for value in bottom_up(fs):
        name = variable(value)
        tag = "" if name is None else f"#{one_line(name)} "
        if isinstance(value, Atom):
            done.append(_after(tag, [one_line(line) for line in atom_lines(value)]))
        elif isinstance(value, FS) and value.features:
            names = _padded([one_line(feature) + " " for feature, _ in value.features])
            rows = _padded([line for feature in names for line in _after(feature, done.pop())])
            sides = ["[]"] if len(rows) == 1 else ["⎡⎤", *["⎢⎥"] * (len(rows) - 2), "⎣⎦"]
            bracketed = [side[0] + row + side[1] for side, row in zip(sides, rows, strict=True)]
            done.append(_after(tag, bracketed))
        else:
            done.append([tag.rstrip() or "[]"])
    return done[0]
