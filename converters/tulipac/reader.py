"""Reading a tulipac file, with those that it includes, into a grammar."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator
from dataclasses import replace

from atoll.errors import AtollError, Finding
from atoll.grammar import Anchor, Family, Grammar, Lemma, LemmaRef, Morph, Node, Tree, same_category
from atoll.index import GrammarIndex
from atoll.limits import MAX_DEPTH
from atoll.options import Options
from atoll.preamble import is_preamble, read_preamble
from atoll.source import Source
from atoll.transform.expand import equations_for

from .scanner import Scanner
from .syntax import Entry, Include, Parser

GROUP = "trees"
"""The group that keeps the trees of no family."""


def read(source: Source, options: Options) -> Grammar:
    grammar = Grammar()
    files = _Files(grammar)
    found = list(files.declarations(source))
    trees = [one for one in found if isinstance(one, Tree)]
    grammar.families = _families([one for one in found if isinstance(one, Family)], trees)
    lexicon = _Lexicon(grammar)
    for one in found:
        if isinstance(one, Entry):
            lexicon.add(one)
    grammar.notes += _forgotten_marks(trees, files.bare_words)
    return grammar


class _Files:
    """A file and those that it includes. One that is included twice is read once."""

    def __init__(self, grammar: Grammar) -> None:
        self.grammar = grammar
        self.seen: set[str] = set()
        self.bare_words: list[Node] = []

    def declarations(self, source: Source, depth: int = 0) -> Iterator[Tree | Family | Entry]:
        self.seen.add(os.path.realpath(source.location))
        scanner = Scanner(source.text)
        heading = _heading(scanner, self.grammar)
        for declaration in Parser(scanner, self.bare_words).declarations():
            if not isinstance(declaration, Include):
                yield declaration
                continue
            included = _included(source, declaration, depth)
            if os.path.realpath(included.location) not in self.seen:
                yield from self.declarations(included, depth + 1)
        comments = heading, self.grammar.desc, scanner.claim_comments(len(scanner.source))
        self.grammar.desc = "\n\n".join(filter(None, comments))


def _forgotten_marks(trees: list[Tree], bare_words: list[Node]) -> Iterator[Finding]:
    """`NP` for `NP!` is the word "NP", and its tree then parses nothing that was meant."""
    categories = {node.cat for tree in trees for node in tree.root.walk()}
    suspects = {id(node) for node in bare_words if node.word in categories}
    for tree in trees if suspects else ():
        for node in (node for node in tree.root.walk() if id(node) in suspects):
            message = (
                f"tree '{tree.name}': the leaf {node.word} has no mark, so it is read as a word; "
                "add ! * or +, or put the word in quotes"
            )
            yield Finding("bare-leaf", "warning", message, node.place, tree=tree.name)


def _heading(scanner: Scanner, grammar: Grammar) -> str:
    """The comments at the top that a blank line parts from the first declaration."""
    for comment in list(scanner.comments):
        if is_preamble(comment[2]):
            read_preamble(comment[2], grammar, scanner.text.place(comment[0]))
            scanner.comments.remove(comment)
    blanks = [end for _, end, _ in scanner.comments if _BLANK.match(scanner.source, end)]
    return scanner.claim_comments(blanks[-1]) if blanks else ""


_BLANK = re.compile(r"[ \t]*\n[ \t]*\n")


def _included(source: Source, include: Include, depth: int) -> Source:
    if source.path is None:
        raise AtollError("only a file on disk can #include another; paste it in", include.place)
    if depth >= MAX_DEPTH:
        raise AtollError(f"files include one another more than {MAX_DEPTH} deep", include.place)
    path = source.path.parent / include.file
    if not os.path.isfile(path):
        message = f"there is no file '{include.file}' to include; it is looked for beside this one"
        raise AtollError(message, include.place)
    return Source(path)


def _families(declared: list[Family], trees: list[Tree]) -> list[Family]:
    """A tree is kept by the first family that names it, and included by the others."""
    free = {tree.name: tree for tree in reversed(trees)}
    families = []
    for family in declared:
        own = {name: free.pop(name) for name in family.includes if name in free}
        others = tuple(name for name in dict.fromkeys(family.includes) if name not in own)
        families.append(replace(family, trees=list(own.values()), includes=others))
    kept = {id(tree) for family in families for tree in family.trees}
    if rest := [tree for tree in trees if id(tree) not in kept]:
        taken = {family.name for family in families}
        name = next(GROUP + "_" * n for n in range(len(taken) + 1) if GROUP + "_" * n not in taken)
        families.append(Family(name, rest, group=True, place=rest[0].place))
    return families


class _Lexicon:
    """Turns entries into lemmas and morphs.

    In the pivot every form of a lemma goes with every entry of it. So entries of one name and
    category that list different words become different lemmas: `go`, `go#2`.
    """

    def __init__(self, grammar: Grammar) -> None:
        self.grammar = grammar
        self.index = GrammarIndex(grammar)
        self.categories: dict[tuple[str, str], str] = {}
        self.lemmas: dict[str, list[tuple[Lemma, Entry]]] = {}
        self.morphs: dict[str, Morph] = {}

    def add(self, entry: Entry) -> None:
        equations = tuple(equations_for(entry.fs, place=entry.place))
        anchor = Anchor(entry.target, entry.kind, equations=equations, place=entry.place)
        lemma = self._lemma(entry, self._category(anchor))
        lemma.anchors.append(anchor)
        if entry.desc:
            lemma.desc = "\n".join(filter(None, (lemma.desc, entry.desc)))

    def _category(self, anchor: Anchor) -> str:
        """The category of the anchors of an entry's trees, if they agree."""
        key = anchor.kind, anchor.target
        if key not in self.categories:
            cats = {node.cat for tree in self.index.selected(anchor) for node in tree.anchors}
            self.categories[key] = cats.pop() if len(cats) == 1 else ""
        return self.categories[key]

    def _lemma(self, entry: Entry, cat: str) -> Lemma:
        name, number = entry.name, 1
        while rivals := [r for r in self.lemmas.get(name, ()) if same_category(r[0].cat, cat)]:
            for lemma, first in rivals:
                if first.words == entry.words and lemma.cat == cat:
                    return lemma
            number += 1
            name = f"{entry.name}#{number}"
        lemma = Lemma(name, cat, place=entry.place)
        self.lemmas.setdefault(name, []).append((lemma, entry))
        self.grammar.lemmas.append(lemma)
        for form, fs in entry.words:
            if form not in self.morphs:
                self.morphs[form] = Morph(form, place=entry.place)
                self.grammar.morphs.append(self.morphs[form])
            self.morphs[form].lemmarefs.append(LemmaRef(name, cat, fs, entry.place))
        return lemma
