"""Labelled trees as LaTeX for the `forest` package: short, editable, and in need of no other."""

from __future__ import annotations

from collections.abc import Sequence

from atoll.drawing.matrix import atom_lines, bottom_up
from atoll.drawing.model import FOOT, Label, Vertex
from atoll.drawing.textext import escape_bare
from atoll.features import FS, Atom, variable

_MACROS = r"""\providecommand\atollavm[1]{%
  $\left[\begin{tabular}{@{}l@{\ }l@{}}#1\end{tabular}\right]$}
\providecommand\atollindex[1]{{\fboxsep=1pt\fbox{\tiny#1}}}"""
_OPTIONS = "for tree={parent anchor=south, child anchor=north, align=center, base=top}"


def to_forest(root: Vertex, beneath: Sequence[Vertex] = ()) -> str:
    """A `forest` environment, followed by the labels and matrices of the vertices `beneath`."""
    lines = [_MACROS] if beneath or any(vertex.matrices for vertex in root.walk()) else []
    lines += [r"\begin{forest}", f"  {_OPTIONS}"]
    pending: list[tuple[Vertex | None, int]] = [(root, 1)]
    while pending:
        vertex, depth = pending.pop()
        if vertex is None:
            lines[-1] += "]"
            continue
        indent = "  " * min(depth, 30)
        options = ", edge=dashed" if vertex.dashed else ""
        lines.append(f"{indent}[{{{_content(vertex, indent)}}}{options}")
        pending += [(None, depth), *((child, depth + 1) for child in reversed(vertex.children))]
    lines.append(r"\end{forest}")
    if beneath:
        lines.append(r"\begin{center}")
        lines += (rf"\begin{{tabular}}[t]{{c}}{_content(v, '')}\end{{tabular}}" for v in beneath)
        lines.append(r"\end{center}")
    return "\n".join(lines) + "\n"


def _content(vertex: Vertex, indent: str) -> str:
    rows = [_small(escape_bare(vertex.edge))] if vertex.edge else []
    rows.append(_label(vertex.label))
    rows += (_small(escape_bare(note)) for note in vertex.notes)
    rows += (_small(f"{escape_bare(side)}\\,{_matrix(fs)}") for side, fs in vertex.matrices)
    return f"\\\\\n{indent}  ".join(rows)


def _small(text: str) -> str:
    return rf"{{\scriptsize {text}}}"


def _label(label: Label) -> str:
    text = escape_bare(label.text)
    parts = [rf"\textit{{{text}}}" if label.italic else text]
    if label.sub:
        parts.append(rf"\textsubscript{{{escape_bare(label.sub)}}}")
    parts.append("$^*$" if label.mark == FOOT else escape_bare(label.mark))
    if label.sup:
        parts.append(rf"\textsuperscript{{{escape_bare(label.sup)}}}")
    return "".join(parts)


def _matrix(fs: FS) -> str:
    done: list[str] = []
    for value in bottom_up(fs):
        name = variable(value)
        parts = [] if name is None else [rf"\atollindex{{{escape_bare(name)}}}"]
        if isinstance(value, Atom):
            parts.append(escape_bare("".join(atom_lines(value))))
        elif isinstance(value, FS) and value.features:
            rows = r" \\ ".join(f"{escape_bare(key)} & {done.pop()}" for key, _ in value.features)
            parts.append(rf"\atollavm{{{rows}}}")
        done.append(r"\,".join(parts) or r"{[\,]}")
    return done[0]
