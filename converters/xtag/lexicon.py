"""The syntactic lexicon and its defaults, an entry a line.

    <<INDEX>>look<<ENTRY>>look<<POS>>V<<ENTRY>>up<<POS>>PL<<FAMILY>>Tnx0Vplnx1<<FEATURES>>#V_ind

A line is one `Lemma`, named after its index, with an `Anchor` for each family or tree. The other
words of the line are co-anchors.
"""

import re
from collections.abc import Collection, Iterable, Iterator
from functools import lru_cache
from itertools import groupby
from typing import Literal, NamedTuple

from atoll.errors import AtollError, Finding, Place, nearest
from atoll.grammar import Anchor, CoAnchor, Lemma, Payload
from atoll.index import GrammarIndex, slots
from atoll.text import Text

from .spelling import (
    COMMENT,
    commented_lines,
    read_tree_name,
    readable,
    write_comment,
    write_tree_name,
)

INDEX = "xtag-index"
"""The payload of an index that is none of the line's words."""
EMPTY_WORD = "xtag-empty"
"""The payload of a subscript on the line's empty word, `_P` in `ε_P`."""
FIELD = "xtag-field"
"""The payload of a field that has no meaning here."""

_FIELD = re.compile(r"<<([A-Z][A-Z_-]*)>>")
_KINDS: dict[str, Literal["family", "tree"]] = {
    "FAMILY": "family",
    "FAMILIES": "family",
    "TREES": "tree",
    "TREE": "tree",
}
_NOT_WHOLE = (
    "this is not a whole entry; it needs <<INDEX>>, pairs of <<ENTRY>> and <<POS>>, "
    "then <<FAMILY>> or <<TREES>>"
)


class _Word(NamedTuple):
    text: str
    cat: str
    node_id: str | None


def read_lexicon(text: Text, categories: Collection[str], notes: list[Finding]) -> list[Lemma]:
    """`categories` are those of the trees, so that a digit that ends one is not a subscript."""
    lemmas = []
    for line, place, comment in commented_lines(text):
        lemmas.append(_read_line(line, place, categories, notes))
        lemmas[-1].payloads += (Payload(COMMENT, comment),) if comment else ()
    if lemmas and not _KINDS.keys() & _FIELD.findall(line):
        raise AtollError(f"{_NOT_WHOLE}; is the file cut short?", place)
    return lemmas


def _read_line(line: str, place: Place, categories: Collection[str], notes: list[Finding]) -> Lemma:
    before, *fields = _FIELD.split(line)
    keys, values = fields[::2], [value.strip() for value in fields[1::2]]
    count = keys.count("ENTRY")
    rest = 1 + 2 * count
    whole = count and keys[:rest] == ["INDEX", *["ENTRY", "POS"] * count] and "<<" not in values[-1]
    if before.strip() or not whole or "INDEX" in keys[1:]:
        raise AtollError(_NOT_WHOLE, place)
    if line.count("<<") + line.count(">>") > 2 * len(keys):
        for key, value in zip(keys, values, strict=True):
            if key in ("POS", "FEATURES", *_KINDS) and ("<<" in value or ">>" in value):
                raise AtollError(f"'{value[:60]}' holds a broken <<FIELD>> marker; mend it", place)
    lemma = Lemma("", "", place=place)
    words = [_word(values[n], values[n + 1], categories) for n in range(1, rest, 2)]
    head, coanchors = _head_and_coanchors(lemma, values[0], words, notes)
    lemma.name, lemma.cat = _spoken(head.text), head.cat
    templates: tuple[str, ...] = ()
    for key, value in zip(keys[rest:], values[rest:], strict=True):
        if key == "FEATURES":
            templates += _names(value, "template")
        elif key == "EXAMPLES" and not lemma.desc:
            lemma.desc = readable(value)
        elif key not in _KINDS:
            lemma.payloads += (Payload(FIELD, f"<<{key}>>{readable(value)}"),)
    lemma.anchors = [
        Anchor(target, _KINDS[key], head.node_id, coanchors, (), templates, place=place)
        for key, value in zip(keys[rest:], values[rest:], strict=True)
        if key in _KINDS
        for target in _names(value, _KINDS[key])
    ]
    if not lemma.anchors:
        message = f"the entry '{lemma.name}' selects nothing; give it a <<FAMILY>> or <<TREES>>"
        notes.append(Finding("empty-entry", "warning", message, place, lemma=lemma.name))
    return lemma


@lru_cache(maxsize=8192)
def _names(field: str, kind: str) -> tuple[str, ...]:
    return tuple(map(read_tree_name if kind == "tree" else readable, field.split()))


def _word(text: str, pos: str, categories: Collection[str]) -> _Word:
    """The part of speech `D1` goes with the node `D_1`."""
    pos = readable(pos)
    cat = pos.rstrip("0123456789")
    if cat in (pos, "") or pos in categories:
        return _Word(text, pos, None)
    return _Word(text, cat, f"{cat}_{pos[len(cat) :]}")


def _spoken(word: str) -> str:
    return "" if word.startswith("\x06") else readable(word)


def _head_and_coanchors(
    lemma: Lemma, index: str, words: list[_Word], notes: list[Finding]
) -> tuple[_Word, tuple[CoAnchor, ...]]:
    """Tell the word that a line is filed under from its others, and keep their oddities."""
    texts = [word.text for word in words]
    if index not in texts:
        lemma.payloads += (Payload(INDEX, readable(index)),)
        meant = [*nearest(index, texts), *filter(_spoken, texts), *texts][0]
        message = f"the index '{readable(index)}' is none of the entry's words; "
        message += f"the entry is filed under '{readable(meant)}'"
        notes.append(Finding("index-mismatch", "warning", message, lemma.place, lemma=meant))
        index = meant
    for text in texts:
        if text.startswith("\x06") and text[1:]:
            lemma.payloads += (Payload(EMPTY_WORD, readable(text[1:])),)
            break
    position = texts.index(index)
    cat = words[position].cat
    alike = [n for n, word in enumerate(words) if word.cat == cat and word.node_id is None]
    if position in alike[1:]:
        # The lemma would take the first anchor of its category, so the order must be spelt out.
        for rank, n in enumerate(alike, 1):
            words[n] = words[n]._replace(node_id=f"{cat}_{rank}")
    head = words.pop(position)
    place = lemma.place
    return head, tuple(CoAnchor(w.node_id, (_spoken(w.text),), w.cat, True, place) for w in words)


def write_lexicon(lemmas: Iterable[Lemma], index: GrammarIndex) -> str:
    return "".join(line for lemma in lemmas for line in _write_lines(lemma, index))


def _write_lines(lemma: Lemma, index: GrammarIndex) -> Iterator[str]:
    """A line for each run of anchors that differ only in what they select."""
    kept = {payload.kind: payload.text for payload in lemma.payloads}
    empty = "\x06" + kept.get(EMPTY_WORD, "")
    rest = f"<<EXAMPLES>>{lemma.desc}" if lemma.desc else ""
    rest += "".join(payload.text for payload in lemma.payloads if payload.kind == FIELD)
    yield write_comment(kept.get(COMMENT, ""))
    runs = groupby(lemma.anchors, lambda a: (a.node_id, a.coanchors, a.templates))
    for anchors in [list(run) for _, run in runs] or [[]]:
        first = anchors[0] if anchors else Anchor("")
        line = f"<<INDEX>>{kept.get(INDEX, lemma.name or empty)}"
        for word in _words_in_order(lemma, first, index):
            subscript = (word.node_id or "")[len(word.cat) + 1 :]
            line += f"<<ENTRY>>{word.text or empty}<<POS>>{word.cat}{subscript}"
        for kind, run in groupby(anchors, lambda anchor: anchor.kind):
            names = [write_tree_name(a.target) if kind == "tree" else a.target for a in run]
            line += f"<<{'TREES' if kind == 'tree' else 'FAMILY'}>>{' '.join(names)}"
        line += "" if anchors else "<<TREES>>"
        line += f"<<FEATURES>>{' '.join(first.templates)}" if first.templates else ""
        yield f"{line}{rest}\n"
        rest = ""


def _words_in_order(lemma: Lemma, anchor: Anchor, index: GrammarIndex) -> list[_Word]:
    """The words of an entry, with the lemma where its first tree has it among the others."""
    words = [_Word(co.words[0], co.cat, co.node_id) for co in anchor.coanchors]
    position = 0
    if words and (trees := index.selected(anchor)):
        head, placed, _ = slots(trees[0], lemma.cat, anchor)
        order = {id(node): n for n, node in enumerate(trees[0].root.walk())}
        for word, (_, node) in zip(words, placed, strict=True):
            alike = word.text == lemma.name or (word.cat, word.node_id) == (lemma.cat, None)
            if alike or order.get(id(node), len(order)) > order.get(id(head), -1):
                break
            position += 1
    words.insert(position, _Word(lemma.name, lemma.cat, anchor.node_id))
    return words
