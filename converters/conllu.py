"""CoNLL-U: a block for each derivation, in which each word depends on the one whose tree takes it.

DEPREL is `root`, `subst`, `adj` or `coanchor`; `dep` marks a word that only the format's need of
one connected tree attaches. MISC names the elementary tree and the node that it goes to.
"""

import re
from collections.abc import Iterator

from atoll.destination import Destination
from atoll.forest.dependencies import Dependency, dependency_graph
from atoll.forest.derivation import Derivation
from atoll.forest.excerpts import LISTED, Excerpt, Excerpts
from atoll.forest.model import Treebank
from atoll.forest.replay import Replay
from atoll.grammar import LemmaRef
from atoll.options import Options

_MISC_ESCAPES = str.maketrans({"\\": "\\\\", "|": "\\p", " ": "\\s", "=": "\\e"})


def write(treebank: Treebank, destination: Destination, options: Options) -> None:
    excerpts = Excerpts(treebank, destination, options, LISTED)
    with destination.open() as file:
        for excerpt in excerpts:
            if not excerpt.forest.sentence:
                destination.lose("forests with no words")
                continue
            for number, derivation in enumerate(excerpt.derivations, 1):
                replay = excerpts.replay(excerpt, derivation)
                analyses = _analyses(replay) if isinstance(replay, Replay) else {}
                lines = [*_comments(excerpt, number), *_rows(excerpt, derivation, analyses)]
                file.write("\n".join(lines) + "\n\n")


def _field(text: str) -> str:
    """Text with single blanks only: some readers take two for the end of a column."""
    return re.sub(r"[\s\0-\x1f]+", " ", text).strip() or "_"


def _comments(excerpt: Excerpt, number: int) -> Iterator[str]:
    yield f"# sent_id = {excerpt.number}" + (f"-{number}" if excerpt.count > 1 else "")
    yield f"# text = {_field(excerpt.text)}"
    if excerpt.forest.name:
        yield f"# name = {_field(excerpt.forest.name)}"
    if excerpt.count > 1:
        yield f"# derivation = {number}"
        yield f"# listed = {excerpt.summary}"


def _analyses(replay: Replay) -> dict[int | None, LemmaRef]:
    """The analysis of each anchor, by its position in the sentence."""
    return {
        reading.words[reading.head].position: reading.analysis
        for reading in replay.readings
        if reading.analysis and reading.head is not None and reading.head in reading.words
    }


def _rows(
    excerpt: Excerpt, derivation: Derivation, analyses: dict[int | None, LemmaRef]
) -> Iterator[str]:
    graph = dependency_graph(derivation)
    heads = _one_tree(graph.arcs, len(graph.sentence))
    tags = dict(enumerate(excerpt.forest.tags))
    for position, word in enumerate(graph.sentence):
        head, relation, site = heads[position]
        analysis = analyses.get(position, LemmaRef("", ""))
        notes = (("Node", site), ("Tree", "".join(graph.trees[position][:1])))
        misc = [f"{key}={_field(value).translate(_MISC_ESCAPES)}" for key, value in notes if value]
        tag = _field(tags.get(position) or analysis.cat).replace(" ", "_")
        columns = (position + 1, _field(word), _field(analysis.name), "_", tag, "_", head, relation)
        yield "\t".join(map(str, (*columns, "_", "|".join(misc) or "_")))


def _one_tree(arcs: list[Dependency], length: int) -> list[tuple[int, str, str]]:
    """For each word its HEAD, DEPREL and node. Whatever the root does not reach is hung from it."""
    root = next((arc.dependent for arc in arcs if arc.head is None), 0)
    below: dict[int | None, list[Dependency]] = {}
    for arc in arcs:
        below.setdefault(arc.head, []).append(arc)
    heads = {root: (0, "root", "")}
    attached = {arc.dependent for arc in arcs if arc.head is not None}
    for top in (root, *sorted(range(length), key=attached.__contains__)):
        if top in heads and top != root:
            continue
        heads.setdefault(top, (root + 1, "dep", ""))
        pending = [top]
        while pending:
            for arc in below.pop(head := pending.pop(), ()):
                if arc.dependent not in heads:
                    heads[arc.dependent] = (head + 1, arc.relation, arc.site)
                    pending.append(arc.dependent)
    return [heads[position] for position in range(length)]
