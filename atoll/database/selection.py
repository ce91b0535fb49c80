"""Which rows a fragment needs, found by following links through the indexes.

The rows may be a few more than `atoll.transform.fragment` keeps, but never fewer, and they lead it
to the same fragment as the whole grammar would.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from sqlalchemy import Table, exists, or_

from atoll.conventions import is_empty_word
from atoll.database import schema
from atoll.database.rows import GrammarRows, Ids
from atoll.grammar import Family
from atoll.transform.fragment import is_phrase_of, matching, spellings


@dataclass(frozen=True, slots=True)
class Selection:
    """The rows to read; by default, all."""

    trees: Ids = None
    lemmas: Ids = None
    anchors: Ids = None
    morphs: Ids = None
    analyses: Ids = None


def select_rows(rows: GrammarRows, globs: Sequence[str], words: Sequence[str] | None) -> Selection:
    if words is not None:
        return _for_words(rows, words, _families(rows, globs) if globs else None)
    return _for_families(rows, _families(rows, globs)) if globs else Selection()


def _follow(rows: GrammarRows, table: Table, by: str, ids: Ids, to: str = "id") -> set[int]:
    """The column `to` of the rows whose column `by` is among `ids`."""
    return {row[-1] for row in rows.where(table, "" if to == "id" else to, by, ids)} - {None}


def _families(rows: GrammarRows, globs: Sequence[str]) -> set[int]:
    named = rows.all(schema.families, "name")
    chosen = {family.name for family in matching([Family(name) for _, name in named], globs)}
    return {number for number, name in named if name in chosen}


def _members(rows: GrammarRows, families: set[int]) -> set[int]:
    return _follow(rows, schema.family_members, "family_id", families, "tree_id")


def _for_families(rows: GrammarRows, families: set[int]) -> Selection:
    trees = _members(rows, families)
    anchors = _follow(rows, schema.anchors, "family_id", families)
    anchors |= _follow(rows, schema.anchors, "tree_id", trees)
    lemmas = _follow(rows, schema.anchors, "id", anchors, "lemma_id")
    analyses = _follow(rows, schema.entries, "lemma_id", lemmas, "analysis_id")
    coanchors = _follow(rows, schema.coanchors, "anchor_id", anchors)
    words = {
        word for _, word in rows.where(schema.coanchor_words, "word", "coanchor_id", coanchors)
    }
    analyses.update(number for number, _ in rows.named(schema.analyses, "lemma", words))
    lemmas |= _follow(rows, schema.entries, "analysis_id", analyses, "lemma_id")
    morphs = _follow(rows, schema.analyses, "id", analyses, "morph_id")
    return Selection(trees, lemmas, anchors, morphs, analyses)


def _for_words(rows: GrammarRows, words: Sequence[str], families: set[int] | None) -> Selection:
    spelt = {form for word in words for form in spellings(word)}
    found = rows.named(schema.morphs, "word", spelt)
    known = {form for _, form in found}
    phrases = rows.all(schema.morphs, "word", schema.morphs.c.word.contains(" "))
    found += [(number, form) for number, form in phrases if is_phrase_of(form, spelt)]
    morphs = {number for number, _ in found} | _empty(rows, schema.morphs, "word")
    analyses = _follow(rows, schema.analyses, "morph_id", morphs)
    lemmas = _follow(rows, schema.entries, "analysis_id", analyses, "lemma_id")
    lemmas |= _empty(rows, schema.lemmas, "name")
    if any(known.isdisjoint(spellings(word)) for word in words):
        lemmas.update(row[0] for row in rows.all(schema.lemmas, "", schema.lemmas.c.is_default))
    selected = rows.where(schema.anchors, "family_id tree_id", "lemma_id", lemmas)
    unanchored = _unanchored(rows)
    if families is not None:
        allowed = _members(rows, families)
        selected = [row for row in selected if row[1] in families or row[2] in allowed]
        unanchored &= allowed
    trees = _members(rows, {row[1] for row in selected} - {None})
    trees |= unanchored | {row[2] for row in selected} - {None}
    return Selection(trees, lemmas, {row[0] for row in selected}, morphs, analyses)


def _empty(rows: GrammarRows, table: Table, column: str) -> set[int]:
    """The rows of the empty word, which any sentence may use."""
    likely = or_(table.c[column] == "", table.c[column].startswith("ε"))
    return {number for number, word in rows.all(table, column, likely) if is_empty_word(word)}


def _unanchored(rows: GrammarRows) -> set[int]:
    nodes, trees = schema.nodes, schema.trees
    anchored = exists().where(nodes.c.tree_id == trees.c.id, nodes.c.type == "anchor")
    return {row[0] for row in rows.all(trees, "", ~anchored)}
