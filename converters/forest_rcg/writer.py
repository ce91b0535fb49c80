"""Writing forests as instantiated clauses."""

from collections.abc import Iterator, Mapping

from atoll.destination import Destination
from atoll.forest.graph import op_table
from atoll.forest.model import Deriv, Forest, Op, Site, Treebank
from atoll.options import Options
from atoll.prolog import fs_term, write_term

from .notation import HEADER, VERSION, implied_type, ranges, spelt, spelt_site


def write(treebank: Treebank, destination: Destination, options: Options) -> None:
    with destination.open() as file:
        file.write(f"{HEADER} {VERSION}\n")
        for forest in treebank:
            file.write("\n")
            file.writelines(f"{line}\n" for line in _forest(forest, destination))


def _forest(forest: Forest, destination: Destination) -> Iterator[str]:
    yield " ".join(("@sentence", *map(spelt, forest.sentence)))
    for key, names in (
        ("tags", forest.tags),
        ("name", (forest.name,) if forest.name else ()),
        ("parser", (forest.parser,) if forest.parser else ()),
        ("roots", forest.roots),
    ):
        if names:
            yield " ".join((f"@{key}", *map(spelt, names)))
    table = op_table(forest)
    destination.lose("ops that repeat an id", len(forest.ops) - len(table))
    odd = sum(len(op.span) not in (0, 2, 4) for op in table.values())
    destination.lose("spans of neither two nor four positions", odd)
    calls = {name: _call(op) for name, op in table.items()}
    for op in table.values():
        if op.fs or not op.derivs or op.type != implied_type(op.span):
            features = f" {write_term(fs_term(op.fs))}" if op.fs else ""
            yield f"@op {calls[op.id]} {op.type}{features}"
        for deriv in op.derivs:
            body = " ".join(_site(site, calls) for site in deriv.sites)
            yield f"{calls[op.id]} --> {body or 'ε'} {{{_origin(deriv)}}}"


def _call(op: Op) -> str:
    return f"{spelt(op.cat) if op.cat else ''}#{spelt(op.id)}({ranges(op.span)})"


def _site(site: Site, calls: Mapping[str, str]) -> str:
    options = [calls.get(use.ref) or f"#{spelt(use.ref)}()" for use in site.oprefs]
    choice = options[0] if len(options) == 1 else f"({' | '.join(options)})"
    return f"{choice}@{spelt_site(site.id)}"


def _origin(deriv: Deriv) -> str:
    if deriv.anchor is None:
        anchor = ["-"] if deriv.positions else []
    else:
        anchor = ['"-"' if deriv.anchor == "-" else spelt(deriv.anchor)]
    return " ".join((spelt(deriv.tree), *anchor, *map(str, deriv.positions)))
