"""Writing TuLiPA's lemma and morph files."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator
from functools import cache

from atoll.features import FS
from atoll.grammar import Anchor, CoAnchor, Equation, Lemma, Morph
from atoll.transform.expand import equation_fs
from atoll.transform.losses import Lose
from atoll.xmltext import attribute, content

from .elements import carried, comment, mentions
from .features import write_fs
from .read_lexicon import ANCHOR_NAMES


def lemma_lines(lemmas: Iterable[Lemma], lose: Lose) -> Iterator[str]:
    # A lexicon repeats a few sets of equations many times, and they are the same objects.
    known: dict[int, str] = {}
    yield "<mcgrammar>\n<lemmas>\n"
    for lemma in lemmas:
        yield comment(lemma.desc, "  ", lose)
        yield f'  <lemma name="{attribute(lemma.name)}" cat="{attribute(lemma.cat)}">\n'
        yield from (_anchor(anchor, known, lose) for anchor in lemma.anchors)
        yield from (f"    {text}\n" for text in carried(lemma.payloads, ("anchor",), lose))
        yield "  </lemma>\n"
    yield "</lemmas>\n</mcgrammar>\n"


def _anchor(anchor: Anchor, known: dict[int, str], lose: Lose) -> str:
    bare = mentions(anchor.payloads)
    if bare or id(anchor.equations) not in known:
        known[id(anchor.equations)] = "".join(_equations(anchor.equations, bare, lose))
    equations = known.pop(id(anchor.equations)) if bare else known[id(anchor.equations)]
    elements = carried(anchor.payloads, ("filter", "coanchor", "equation"), lose)
    if not any(text.startswith("<sem") for text in elements):
        elements.append("<sem/>")
    return (
        f'    <anchor tree_id="{anchor.kind}[@name={attribute(anchor.target)}]">\n'
        f"      <filter>{write_fs(anchor.filter, bare)}</filter>\n"
        f"{''.join(map(_coanchor, anchor.coanchors))}{equations}"
        f"      {''.join(elements)}\n    </anchor>\n"
    )


def _coanchor(coanchor: CoAnchor) -> str:
    words = "".join(f"<lex>{content(word)}</lex>" for word in coanchor.words)
    where = f'node_id="{attribute(coanchor.node_id or "")}" cat="{attribute(coanchor.cat)}"'
    return f"      <coanchor {where}>{words}</coanchor>\n"


def _equations(equations: Iterable[Equation], bare: Collection[str], lose: Lose) -> Iterator[str]:
    """One element for each run of equations on different features of one side of a node."""
    runs: list[tuple[str, FS]] = []
    for equation in equations:
        lose("equations on nodes that are called 'anchor'", equation.node_id in ANCHOR_NAMES)
        node, side = equation.node_id, equation.side
        node, side = (ANCHOR_NAMES[0], "bot") if node is None else (node, side)
        where, fs = f'type="{side}" node_id="{attribute(node)}"', equation_fs(equation)
        if runs and runs[-1][0] == where and _disjoint(last := runs[-1][1], fs):
            runs[-1] = where, FS(last.features + fs.features)
        else:
            runs.append((where, fs))
    for where, fs in runs:
        yield f"      <equation {where}>{write_fs(fs, bare)}</equation>\n"


def _disjoint(one: FS, other: FS) -> bool:
    unnamed = one.var is None and other.var is None
    return unnamed and all(one.get(name) is None for name, _ in other.features)


def morph_lines(morphs: Iterable[Morph], lose: Lose) -> Iterator[str]:
    features = cache(write_fs)
    yield "<mcgrammar>\n<morphs>\n"
    for morph in morphs:
        yield f'{comment(morph.desc, "  ", lose)}  <morph lex="{attribute(morph.lex)}">\n'
        for ref in morph.lemmarefs:
            names = f'cat="{attribute(ref.cat)}" name="{attribute(ref.name)}"'
            yield f"    <lemmaref {names}>{features(ref.fs)}</lemmaref>\n"
        yield "  </morph>\n"
    yield "</morphs>\n</mcgrammar>\n"
