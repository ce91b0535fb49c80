"""Writing a grammar in plain tulipac, with no notation that Alto lacks."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import cache

from atoll.destination import Destination
from atoll.features import FS, Atom, Var
from atoll.grammar import Anchor, Grammar, Lemma, LemmaRef, Node, Tree, same_category
from atoll.index import GrammarIndex
from atoll.options import Options
from atoll.preamble import write_preamble
from atoll.source import Source
from atoll.transform.expand import start_features
from atoll.transform.losses import Lose, lose_differences, lose_payloads
from atoll.transform.names import Names

from .features import Features, FlatFeatures
from .lower import lowered
from .reader import read
from .scanner import tidy_comment
from .syntax import ANNOTATIONS, EMPTY_LEAVES, KEYWORDS, MARKS

_IDENTIFIER = re.compile(r"[A-Za-z_][A-Za-z0-9_]*")
_MARK_OF = {kind: mark for mark, kind in MARKS.items()}
_ANNOTATION_OF = {adj: f" @{name}" for name, adj in ANNOTATIONS.items()}


def write(grammar: Grammar, destination: Destination, options: Options) -> None:
    lose = destination.lose
    _lose_extras(grammar, lose)
    plain, start = lowered(grammar, lose), start_features(grammar)
    writer = _Writer(plain, FlatFeatures(plain, start, lose), lose)
    with destination.open() as file:
        file.write(writer.heading(start))
        file.writelines(writer.trees())
        # Joining entries rearranges the lexicon, which matters only if all else is kept.
        file.writelines(writer.lexicon(join=bool(destination.losses)))
    if not destination.file().stat().st_size:
        raise destination.error("tulipac can hold nothing of this; give trees or lemmas with it")
    # With no loss known, reading back proves that there is none.
    if not destination.losses:
        lose_differences(grammar, read(Source(destination.file()), options), lose)


def _lose_extras(grammar: Grammar, lose: Lose) -> None:
    trees, lemmas = grammar.trees, [*grammar.lemmas, *grammar.defaults]
    nodes = [node for tree in trees for node in tree.root.walk()]
    anchors = [anchor for lemma in lemmas for anchor in lemma.anchors]
    for parts in ([grammar], trees, nodes, lemmas, anchors):
        lose_payloads((payload for part in parts for payload in part.payloads), lose)
    lose("node names", sum(node.id is not None for node in nodes))
    lose("class traces", sum(bool(tree.trace) for tree in trees))
    lose("interfaces", sum(bool(tree.interface) for tree in trees))
    lose("metagrammar classes", len(grammar.classes))
    lose("comments on forms", sum(bool(morph.desc) for morph in grammar.morphs))
    lose("comments on groups", sum(f.group and bool(f.desc) for f in grammar.families))
    lose("start features (kept in a comment that only Atoll reads)", len(grammar.start))


class _Writer:
    def __init__(self, grammar: Grammar, features: FlatFeatures, lose: Lose) -> None:
        self.grammar, self.features, self.lose = grammar, features, lose
        self.index = GrammarIndex(grammar)
        self.name = cache(self._name)
        self.family_names = Names(self.index.families)
        self.joined: dict[tuple[str, ...], str] = {}
        self.spelt: dict[int, str] = {}

    def heading(self, start: FS) -> str:
        flat = self.features.alone(start)
        start = FS(tuple((f, Var(value) if var else Atom((value,))) for f, value, var in flat))
        text = self._comment(write_preamble(self.grammar, start)) + self._comment(self.grammar.desc)
        return text and text + "\n"

    def trees(self) -> Iterator[str]:
        selected = {
            id(self.index.family(anchor.target))
            for lemma in self.grammar.lemmas
            for anchor in lemma.anchors
            if anchor.kind == "family"
        }
        for family in self.grammar.families:
            if not family.group or id(family) in selected:
                members = (*(tree.name for tree in family.trees), *family.includes)
                yield self._comment(family.desc) + self._family(family.name, members) + "\n"
            yield from map(self._tree, family.trees)

    def _family(self, name: str, members: tuple[str, ...]) -> str:
        return f"family {self.name(name)}: {{ {', '.join(map(self.name, members))} }}\n"

    def _tree(self, tree: Tree) -> str:
        lines = self._node(tree.root, iter(self.features.tree(tree)), "  ")
        return f"{self._comment(tree.desc)}tree {self.name(tree.name)}:\n{''.join(lines)}\n"

    def _node(self, node: Node, sides: Iterator[Features], margin: str) -> Iterator[str]:
        top, bot = next(sides), next(sides)
        features = f" {self._fs(top)}{self._fs(bot)}" if top or bot else ""
        yield f"{margin}{self._label(node)}{features}{' {' * bool(node.children)}\n"
        for child in node.children:
            yield from self._node(child, sides, margin + "  ")
        if node.children:
            yield f"{margin}}}\n"

    def _label(self, node: Node) -> str:
        if node.type == "lex":
            self.lose("categories of lexical leaves", bool(node.cat))
            return self._quoted(node.word or "")
        if node.type == "empty":
            self.lose("labels of empty leaves", node.cat not in EMPTY_LEAVES)
            return self._quoted(node.cat if node.cat in EMPTY_LEAVES else "")
        kind = "subst" if node.type == "std" and not node.children else node.type
        annotation = "" if kind in ("subst", "foot") else _ANNOTATION_OF.get(node.adj, "")
        return self.name(node.cat) + _MARK_OF.get(kind, "") + annotation

    def lexicon(self, join: bool) -> Iterator[str]:
        forms = self.index.inflections
        used: set[int] = set()
        for lemma in self.grammar.lemmas:
            own = [(f, r) for f, r in forms.get(lemma.name, ()) if same_category(r.cat, lemma.cat)]
            if own and lemma.anchors:
                used.update(id(ref) for _, ref in own)
                yield from self._entries(lemma, own, join)
            else:
                self.lose("lemmas with no form or no tree", 1)
        self.lose("analyses with no entry", sum(map(len, forms.values())) - len(used))
        yield from (self._family(name, members) for members, name in self.joined.items())

    def _entries(
        self, lemma: Lemma, forms: list[tuple[str, LemmaRef]], join: bool
    ) -> Iterator[str]:
        words = dict.fromkeys((form, self._after(self.features.alone(r.fs))) for form, r in forms)
        keyword, block = "word", ""
        if list(words) != [(lemma.name, "")]:
            lines = (f"  word {self._quoted(form)}{':' * bool(fs)}{fs}\n" for form, fs in words)
            keyword, block = "lemma", f" {{\n{''.join(lines)}}}"
        yield self._comment(lemma.desc)
        for target, fs in self._targets(lemma.anchors, join):
            yield f"{keyword} {self._quoted(lemma.name)}: {target}{fs}{block}\n"

    def _targets(self, anchors: list[Anchor], join: bool) -> Iterator[tuple[str, str]]:
        """With `join`, single trees that get the same features are selected as one family."""
        trees: dict[str, list[str]] = {}
        for anchor in anchors:
            features = self.features.entry(anchor)
            if features is None:
                self.lose("entries whose own features clash", 1)
            elif anchor.kind == "family":
                family = self.index.family(anchor.target)
                name = family.name if family else anchor.target
                yield f"<{self.name(name)}>", self._after(features)
            elif join:
                trees.setdefault(self._after(features), []).append(anchor.target)
            else:
                yield self.name(anchor.target), self._after(features)
        for fs, names in trees.items():
            if len(names) > 1 and tuple(names) not in self.joined:
                self.joined[tuple(names)] = self.family_names.new(f"{names[0]}_etc")
            joined = self.joined.get(tuple(names))
            yield f"<{self.name(joined)}>" if joined else self.name(names[0]), fs

    def _after(self, features: Features) -> str:
        """The features of an entry or an analysis, of which many are the same object."""
        if id(features) not in self.spelt:
            self.spelt[id(features)] = f" {self._fs(features)}" if features else ""
        return self.spelt[id(features)]

    def _fs(self, features: Features) -> str:
        name = self.name
        pairs = [f"{name(f)}=?{v}" if var else f"{name(f)}={name(v)}" for f, v, var in features]
        return f"[{', '.join(pairs)}]"

    def _name(self, text: str) -> str:
        return text if _IDENTIFIER.fullmatch(text) and text not in KEYWORDS else self._quoted(text)

    def _quoted(self, text: str) -> str:
        """tulipac has two kinds of quotes, and no escapes."""
        legal = re.sub("[\n\r\0]", " ", text.replace('"', "”") if "'" in text else text)
        self.lose("the exact spelling of names", legal != text)
        return f'"{legal}"' if "'" in legal else f"'{legal}'"

    def _comment(self, text: str) -> str:
        tidy = tidy_comment(re.sub("[\r\0]", " ", text))
        self.lose("blanks and rules around comments", tidy != text)
        return "".join(f"// {line}".rstrip() + "\n" for line in tidy.split("\n")) if tidy else ""
