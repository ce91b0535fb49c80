"""Writing a grammar for XMG and TuLiPA: a directory of three files, or one file for one part."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import chain
from pathlib import Path

from atoll.destination import Destination
from atoll.grammar import Anchor, Family, Grammar, Lemma
from atoll.index import GrammarIndex
from atoll.options import Options
from atoll.preamble import write_preamble
from atoll.source import Source
from atoll.transform.adjunction import lift_feet
from atoll.transform.anchors import single_anchors
from atoll.transform.expand import expand_defaults, expand_templates, start_features
from atoll.transform.losses import Lose, lose_differences, lose_payloads
from atoll.transform.names import Names

from .elements import comment
from .read_sources import read_lex, read_mph
from .reader import read
from .write_lexicon import lemma_lines, morph_lines
from .write_sources import lex_text, mph_text
from .write_trees import ENTRY, needs_resolving, tree_lines, treeless


def write(grammar: Grammar, destination: Destination, options: Options) -> None:
    lose = destination.lose
    plain = _lowered(grammar, lose)
    if destination.suffix in (".lex", ".mph"):
        _write_source(grammar, plain, destination)
        return
    files = {
        "grammar.xml": (plain.trees or treeless(plain), tree_lines(plain, lose)),
        "lemma.xml": (plain.lemmas, lemma_lines(plain.lemmas, lose)),
        "morph.xml": (plain.morphs, morph_lines(plain.morphs, lose)),
    }
    heading = _heading(grammar, lose)
    filled = [lines for held, lines in files.values() if held]
    if len(filled) == 1 and _names_a_file(destination):
        written = destination.file()
        _write_xml(written, chain(heading, filled[0]))
    else:
        written = destination.directory()
        for name, (_, lines) in files.items():
            _write_xml(written / name, chain(heading, lines))
    # With no loss known, reading back proves that there is none.
    if not destination.losses:
        lose_differences(grammar, read(Source(written), options), lose)


def _names_a_file(destination: Destination) -> bool:
    path = destination.path
    return path is None or (destination.suffix == ".xml" and not path.is_dir())


def _write_xml(path: Path, lines: Iterable[str]) -> None:
    with path.open("w", encoding="utf-8", newline="\n") as file:
        file.write('<?xml version="1.0" encoding="UTF-8" standalone="no" ?>\n')
        file.writelines(lines)


def _heading(grammar: Grammar, lose: Lose) -> Iterator[str]:
    """The comments on the whole grammar, which go into the first file written."""
    lose("start features (kept in a comment that only Atoll reads)", len(grammar.start))
    yield comment(write_preamble(grammar, start_features(grammar)), "", lose)
    yield comment(grammar.desc, "", lose)


def _write_source(grammar: Grammar, plain: Grammar, destination: Destination) -> None:
    lex = destination.suffix == ".lex"
    lines = (e.anchors for e in plain.lemmas) if lex else (m.lemmarefs for m in plain.morphs)
    if not any(lines):
        part = "lemmas" if lex else "inflected forms"
        raise destination.error(f"the grammar has no {part} for this file; write it to a directory")
    text = lex_text(plain) if lex else mph_text(plain)
    destination.write_text(text)
    others = {
        "trees": plain.trees,
        "entries with no tree": treeless(plain),
        "forms" if lex else "lemmas": plain.morphs if lex else plain.lemmas,
    }
    for what, parts in others.items():
        destination.lose(what, len(parts))
    lexicon = replace(plain, families=[], payloads=())
    held = replace(lexicon, morphs=[]) if lex else replace(lexicon, lemmas=[])
    written = (read_lex if lex else read_mph)(Source(destination.name, text.encode()).text)
    lose_differences(held if destination.losses else grammar, written, destination.lose)


def _lowered(grammar: Grammar, lose: Lose) -> Grammar:
    """The grammar with nothing left that XMG's files have no place for."""
    lose_payloads((p for p in grammar.payloads if p.kind != ENTRY), lose)
    lose("metagrammar classes", len(grammar.classes))
    lose("comments on families", sum(bool(family.desc) for family in grammar.families))
    grammar = expand_defaults(expand_templates(grammar, lose, needs_resolving), lose)
    return _one_family_each(lift_feet(single_anchors(grammar, lose), lose), lose)


def _one_family_each(grammar: Grammar, lose: Lose) -> Grammar:
    """In XMG an entry selects a family, and a tree is in one family."""
    index = GrammarIndex(grammar)
    trees = Names(index.trees)
    names = Names(family.name for family in grammar.families if not family.group)
    anchors = [anchor for lemma in grammar.lemmas for anchor in lemma.anchors]
    selected = {id(index.family(a.target)) for a in anchors if a.kind == "family"}
    families: list[Family] = []
    alone: dict[str, str] = {}
    for family in grammar.families:
        lose("groups of single trees (each tree is now a family)", family.group)
        if family.group and id(family) not in selected:
            for tree in family.trees:
                families.append(Family(names.new(tree.name), [tree]))
                alone.setdefault(tree.name, families[-1].name)
            continue
        included = index.members(family)[len(family.trees) :]
        lose("sharing of trees between families (now copies)", len(included))
        lose("families with no trees", not family.trees and not included)
        copies = [replace(tree, name=trees.new(tree.name)) for tree in included]
        families.append(Family(family.name, family.trees + copies))

    def retargeted(anchor: Anchor) -> Anchor:
        if anchor.kind == "family":
            family = index.family(anchor.target)
            if family is None or family.name == anchor.target:
                return anchor
            return replace(anchor, target=family.name)
        if (tree := index.trees.get(anchor.target)) is None:
            return anchor
        if tree.name not in alone:
            lose("selection of one tree of a family (now a copy in a family of its own)", 1)
            alone[tree.name] = names.new(tree.name)
            families.append(Family(alone[tree.name], [replace(tree, name=trees.new(tree.name))]))
        rest = anchor.coanchors, anchor.equations, (), anchor.filter, anchor.payloads
        return Anchor(alone[tree.name], "family", None, *rest)

    lemmas = [
        Lemma(lemma.name, lemma.cat, [*map(retargeted, lemma.anchors)], lemma.desc, lemma.payloads)
        for lemma in grammar.lemmas
    ]
    return replace(grammar, families=families, lemmas=lemmas)
