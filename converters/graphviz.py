"""Forests, derivation trees and shared dependency graphs in Graphviz's DOT language.

A file is one graph, with a cluster for each picture, as most of `dot`'s formats hold only one.
Substitution is a dashed line and adjunction a solid one. Nodes are named by number, never by text.
"""

from collections.abc import Iterable, Iterator

from atoll.destination import Destination
from atoll.drawing.elementary import display_name
from atoll.drawing.metrics import one_line
from atoll.forest.counting import count_text
from atoll.forest.dependencies import MOST_ALIGNED, DependencyGraph, dependency_graph
from atoll.forest.derivation import Derivation
from atoll.forest.excerpts import DRAWN, Excerpt, Excerpts
from atoll.forest.graph import choices, op_table, roots
from atoll.forest.model import Forest, Treebank
from atoll.forest.pictures import caption
from atoll.forest.spans import span_text
from atoll.options import Options

_FONT = 'fontname="Helvetica"'
_STYLES = {"subst": "dashed", "adj": "solid", "coanchor": "dotted", "root": "solid"}
_CONTESTED = '"#b4461e"'
# Graphviz refuses a string of more than 16 kB.
_LONGEST_LINE = 300


def write(treebank: Treebank, destination: Destination, options: Options) -> None:
    excerpts = Excerpts(treebank, destination, options, DRAWN)
    _write_graph((line for each in excerpts for line in _sentence(each)), destination)


def write_dependencies(treebank: Treebank, destination: Destination, options: Options) -> None:
    lines: list[str] = []
    for number, forest in enumerate(treebank, 1):
        graph = dependency_graph(forest)
        if not graph.complete:
            destination.remark(
                f"sentence {number}: the forest has no spans, so the graph is cut to that of the "
                f"first {MOST_ALIGNED:,} derivations"
            )
        title = " ".join(forest.sentence), count_text(forest.count())
        lines += _cluster(f"s{number}", title, _dependencies(graph, f"s{number}"))
    _write_graph(lines, destination)


def _write_graph(lines: Iterable[str], destination: Destination) -> None:
    with destination.open() as file:
        file.write(
            "digraph atoll {\n"
            f'  graph [{_FONT}, labeljust=l, color="#c5cad3", nodesep=0.3, ranksep=0.35];\n'
            f'  node [{_FONT}, fontsize=12, shape=plaintext, height=0.3, margin="0.08,0.04"];\n'
            f'  edge [{_FONT}, fontsize=10, fontcolor="#5c6470", arrowsize=0.6];\n'
        )
        file.writelines(f"  {line}\n" for line in lines)
        file.write("}\n")


def _label(*lines: str) -> str:
    """A `label` attribute that shows these lines as they are."""
    cut = (line if len(line) <= _LONGEST_LINE else line[:_LONGEST_LINE] + "…" for line in lines)
    escaped = (
        one_line(line).replace("\\", "\\\\").replace('"', '\\"').replace("&", "&amp;")
        for line in cut
        if line
    )
    return 'label="' + "\\n".join(escaped) + '"'


def _cluster(name: str, title: Iterable[str], lines: Iterable[str]) -> Iterator[str]:
    yield f"subgraph cluster_{name} {{"
    yield f"  {_label(*title)};"
    yield from (f"  {line}" for line in lines)
    yield "}"


def _sentence(excerpt: Excerpt) -> Iterator[str]:
    name = f"s{excerpt.number}"
    title = excerpt.text, f"Shared forest of {count_text(excerpt.count)}"
    cut = f"Beside it, {excerpt.summary}" if excerpt.cut else ""
    yield from _cluster(name, (*title, cut), _forest(excerpt.forest, name))
    for number, derivation in enumerate(excerpt.derivations, 1):
        prefix = f"{name}d{number}"
        yield from _cluster(prefix, [f"Derivation {number}"], _derivation(derivation, prefix))


def _forest(forest: Forest, prefix: str) -> Iterator[str]:
    """Ops are boxes, with their derivs under them; a dot stands for a choice among ops."""
    table = op_table(forest)
    names = {name: f"{prefix}o{number}" for number, name in enumerate(table, 1)}
    starts = set(roots(forest))
    if not table:
        yield f'{prefix}none [label="no ops"];'
    for op in table.values():
        heading = _label(f"{op.cat} #{op.id}".strip(), span_text(op.span))
        border = ", penwidth=2" if op.id in starts else ""
        yield f"{names[op.id]} [{heading}, shape=box, style=rounded{border}];"
        for number, deriv in enumerate(op.derivs, 1):
            name = f"{names[op.id]}d{number}"
            yield f"{name} [{_label(caption(deriv))}];"
            yield f'{names[op.id]} -> {name} [arrowhead=none, color="#9aa1ac", weight=4];'
            for position, site in enumerate(deriv.sites, 1):
                tail, label, refs = name, f"{_label(' ' + site.id)}, ", list(choices(site))
                if len(refs) != 1:
                    yield f"{name}n{position} [shape=point, height=0.08];"
                    yield f"{name} -> {name}n{position} [{label}arrowhead=none];"
                    tail, label = f"{name}n{position}", ""
                for ref in refs:
                    if ref not in names:
                        names[ref] = f"{prefix}o{len(names) + 1}"
                        yield f"{names[ref]} [{_label(f'no op #{ref}')}, fontcolor={_CONTESTED}];"
                    style = _STYLES[table[ref].type] if ref in table else "dotted"
                    yield f"{tail} -> {names[ref]} [{label}style={style}];"


def _derivation(derivation: Derivation, prefix: str) -> Iterator[str]:
    for step in derivation.steps():
        yield f"{prefix}t{step.number} [{_label(caption(step.deriv))}, ordering=out];"
        if step.site is not None:
            look = f"{_label(' ' + step.site)}, style={_STYLES[step.op.type]}, arrowhead=none"
            yield f"{prefix}t{step.parent} -> {prefix}t{step.number} [{look}];"


def _dependencies(graph: DependencyGraph, prefix: str) -> Iterator[str]:
    yield f'{prefix}root [label="root", fontcolor="#5c6470"];'
    for position, word in enumerate(graph.sentence):
        label = _label(
            f"{position + 1}. {word}", ", ".join(map(display_name, graph.trees[position]))
        )
        yield f"{prefix}w{position + 1} [{label}, shape=box, style=rounded];"
    contested = graph.contested()
    for arc in graph.arcs:
        head = f"{prefix}root" if arc.head is None else f"{prefix}w{arc.head + 1}"
        look = [
            _label("" if arc.head is None else f" {arc.label}"),
            f"style={_STYLES[arc.relation]}",
        ]
        if arc.dependent in contested:
            look += (f"color={_CONTESTED}", f"fontcolor={_CONTESTED}")
        yield f"{head} -> {prefix}w{arc.dependent + 1} [{', '.join(look)}];"
