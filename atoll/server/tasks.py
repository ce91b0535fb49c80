"""What workers do. A forest travels packed: the server's own process never opens a whole one."""

from __future__ import annotations

import io
import json
import pickle
import time
import zipfile
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from atoll.api import dump, load
from atoll.errors import AtollError
from atoll.forest.dependencies import dependency_graph
from atoll.forest.excerpts import MAX_DRAWN_STEPS
from atoll.forest.graph import roots
from atoll.forest.model import Forest, Op, Treebank
from atoll.forest.pictures import dependencies_svg, forest_svg
from atoll.formats import Document, reader_for
from atoll.grammar import Grammar
from atoll.parsing import Explanation, Parser
from atoll.server.features import features_json
from atoll.source import Source

if TYPE_CHECKING:
    from atoll.rcg import RCG

_MOST_DRAWN_DERIVS = 200
_MOST_DRAWN_ARCS = 400
_OPENED = ("xml", "lp", "rcg", "derivations")
"""The formats of uploads. Others may include files or be databases, and hold no forests."""


class Question(NamedTuple):
    """A sentence, and how to parse it."""

    sentence: str
    parser: str
    tagged: bool = False
    axiom: str | None = None


@dataclass(frozen=True, slots=True)
class Parse:
    """A packed forest, with what the server needs to know of it."""

    packed: bytes
    words: tuple[str, ...]
    count: int | float
    ops: int
    parser: str
    seconds: float | None = None
    explanation: Explanation | None = None
    notes: tuple[str, ...] = ()

    @classmethod
    def of(cls, forest: Forest) -> Parse:
        packed = pickle.dumps(forest)
        return cls(packed, forest.sentence, forest.count(), len(forest.ops), forest.parser)

    def forest(self) -> Forest:
        forest: Forest = pickle.loads(self.packed)
        return forest


class Written(NamedTuple):
    """A file, and the writer's report of what its format could not hold."""

    name: str
    content: bytes
    report: Sequence[str] = ()


def parse(question: Question, seconds: float, base: Parser) -> Parse:
    parser = base.using(parser=question.parser, axiom=question.axiom, timeout=seconds)
    start = time.perf_counter()
    result = parser.attempt(question.sentence, question.tagged)
    spent = time.perf_counter() - start
    parsed = Parse.of(result.forest)
    return replace(parsed, seconds=spent, explanation=result.explanation, notes=result.notes)


def read_forests(name: str, content: bytes) -> list[Parse]:
    source = Source(name, content)
    row = reader_for(source)
    document = load(source, format=row.name) if row.name in _OPENED else None
    if not isinstance(document, Treebank) or not document.forests:
        raise source.error(
            "this holds no forests; open forest XML, LP or RCG, or the XTAG parser's output"
        )
    return [Parse.of(forest) for forest in document]


def pick(parsed: Parse, number: int, drawn: bool = False) -> Parse:
    """The forest of one derivation, counted from 1."""
    whole = parsed.forest()
    derivation = whole.derivation(number - 1)
    if drawn and derivation.size > MAX_DRAWN_STEPS:
        raise AtollError(
            f"this derivation has {derivation.size:,} trees, and at most {MAX_DRAWN_STEPS} are "
            "drawn; list it with `atoll derivations`"
        )
    alone = replace(derivation.forest(), parser=whole.parser, name=whole.name, tags=whole.tags)
    return replace(parsed, packed=pickle.dumps(alone), ops=len(alone.ops))


def draw_dependencies(parsed: Parse, standalone: bool) -> str | None:
    """The dependencies of all derivations; nothing if they are too many to read."""
    if len(parsed.words) > _MOST_DRAWN_ARCS:
        return None
    graph = dependency_graph(parsed.forest())
    legible = graph.complete and 0 < len(graph.arcs) <= _MOST_DRAWN_ARCS
    return dependencies_svg(graph, standalone=standalone) if legible else None


def draw_forest(parsed: Parse, standalone: bool) -> str | None:
    forest = parsed.forest()
    legible = 0 < sum(len(op.derivs) for op in forest.ops) <= _MOST_DRAWN_DERIVS
    return forest_svg(forest, standalone=standalone) if legible else None


def forest_json(parsed: Parse, head: dict[str, object]) -> bytes:
    """`head` with the forest added, as `schemas.ParseAnswer` describes it."""
    forest = parsed.forest()
    body = {"roots": roots(forest), "ops": [_op_json(op) for op in forest.ops]}
    return json.dumps({**head, "forest": body}, ensure_ascii=False).encode()


def _op_json(op: Op) -> dict[str, object]:
    derivs = [
        {
            "tree": deriv.tree,
            "anchor": deriv.anchor,
            "positions": deriv.positions,
            "nodes": [{"id": s.id, "ops": [use.ref for use in s.oprefs]} for s in deriv.sites],
        }
        for deriv in op.derivs
    ]
    fields = {"id": op.id, "cat": op.cat, "span": op.span, "type": op.type}
    return {**fields, "features": features_json(op.fs), "derivs": derivs}


def write_forest(
    parsed: Parse, format: str, path: Path, grammar: Grammar | RCG | None = None
) -> Written:
    options = {"grammar": grammar} if isinstance(grammar, Grammar) else {}
    return _write(parsed.forest(), format, path, options)


class Cut(NamedTuple):
    """Which part of a grammar is wanted."""

    families: Sequence[str] = ()
    words: Sequence[str] | None = None
    strip: Sequence[str] = ()


def write_fragment(cut: Cut, format: str, path: Path, grammar: Grammar | RCG) -> Written:
    from atoll.transform.fragment import fragment

    if not isinstance(grammar, Grammar):
        if cut.families or cut.words or cut.strip:
            raise AtollError("an RCG has no fragments; take it whole, with format=rcg")
        return _write(grammar, format, path, {})
    part = fragment(grammar, cut.families, cut.words)
    written = _write(part, format, path, {"strip": cut.strip})
    unknown = [note.message for note in part.notes if note.code == "unknown-word"]
    return written._replace(report=[*unknown, *written.report])


def _write(
    document: Document | Forest, format: str, path: Path, options: dict[str, Any]
) -> Written:
    """`path` is in a directory that the server made, and removes even if this worker is killed."""
    try:
        report = dump(document, path, format, **options)
    except AtollError as error:
        raise AtollError(error.message) from None
    if path.is_dir():
        return Written(f"{path.stem}.zip", _zipped(path), report)
    return Written(path.name, path.read_bytes(), report)


def _zipped(directory: Path) -> bytes:
    """With no times in it, so that one grammar always gives the same bytes."""
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for file in sorted(path for path in directory.rglob("*") if path.is_file()):
            entry = zipfile.ZipInfo(file.relative_to(directory.parent).as_posix())
            entry.external_attr = 0o644 << 16
            archive.writestr(entry, file.read_bytes(), zipfile.ZIP_DEFLATED)
    return content.getvalue()
