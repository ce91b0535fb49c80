"""Any grammar, put in the terms that XTAG has, with as much of its meaning as those allow.

XTAG has no variables and no feature structures, only equations; an entry or an analysis can only
name templates; a node's name is its category and a subscript; and names hold no punctuation.
A grammar that came from XTAG comes out unchanged.
"""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import count, product

from atoll.features import EMPTY, FS, Atom, Value, variable, walk
from atoll.grammar import (
    Anchor,
    CoAnchor,
    Equation,
    Family,
    Grammar,
    Lemma,
    LemmaRef,
    Morph,
    Node,
    Ref,
    Template,
    Tree,
)
from atoll.index import GrammarIndex, slots
from atoll.unify import Clash, unify

from .spelling import EPSILON
from .trees import EMPTY_LEAF, label


def _atom(text: str) -> str:
    """A feature or a value as an equation can spell it."""
    return text if text.isalnum() else re.sub(r"[\s<>=,;/!]|:$", "_", text) or "_"


def _node(text: str) -> str:
    return _atom(text).replace(":", "_")


def _token(text: str) -> str:
    """A word or a name as the lexicon and the morphology can spell it."""
    return text if text.isalnum() else re.sub(r"\s|<<|>>|^;;", "_", text) or "_"


def _category(text: str) -> str:
    return _node(text).replace("#", "_")


def _line(text: str) -> str:
    return " ".join(text.replace("<<", "«").split()) if re.search(r"<<|[\n\r]", text) else text


def _template(name: str) -> str:
    if name[1:] and name[0] in "@#":
        return re.sub(r"[\s<>,;!]", "_", name)
    return f"@{_atom(name)}"


def file_name(name: str) -> str:
    return re.sub(r"[^\w+.-]|^\.", "_", name)[:60] or "_"


def _unique(name: str, taken: set[str]) -> str:
    candidates = (f"{name}{n}" if n > 1 else name for n in count(1))
    free = next(candidate for candidate in candidates if candidate.casefold() not in taken)
    taken.add(free.casefold())
    return free


def _flat(placed: Iterable[tuple[Ref, Value | Ref]], names: Mapping[str, str]) -> list[Equation]:
    """Values at places as equations; a variable becomes equations between its places."""

    def spelt(ref: Ref) -> Ref:
        node = None if ref.node_id is None else names.get(ref.node_id) or _node(ref.node_id)
        return Ref(node, ref.side if node else "top", tuple(map(_atom, ref.path)))

    first: dict[str, Ref] = {}
    pairs: list[tuple[Ref, Value | Ref]] = []
    for at, whole in placed:
        if isinstance(whole, Ref):
            pairs.append((spelt(at), spelt(whole)))
            continue
        for path, value in walk(whole, at.path):
            here = spelt(replace(at, path=path))
            if (name := variable(value)) is not None and first.setdefault(name, here) != here:
                pairs.append((here, first[name]))
            if isinstance(value, Atom):
                pairs.append((here, Atom(tuple(map(_atom, value.values)))))
            elif isinstance(value, FS):
                pairs += ((here, FS(templates=(_template(t),))) for t in value.templates)
    return [Equation(at.node_id, at.side, at.path, value) for at, value in pairs]


def _placed(equations: Iterable[Equation]) -> list[tuple[Ref, Value | Ref]]:
    return [(equation.target, equation.value) for equation in equations]


def _copy(node: Node) -> Node:
    """A node with no features, and of a type and category that XTAG has."""
    kind = "anchor" if node.type == "coanchor" else node.type
    if kind == "std" and not node.children:
        kind = "subst"
    cat = node.cat if kind == "lex" else _category(node.cat)
    if kind == "empty" and not EMPTY_LEAF.fullmatch(cat):
        cat = EPSILON
    children = [_copy(child) for child in node.children]
    return Node(cat, node.id, kind, node.adj, children, word=node.word, payloads=node.payloads)


def _name(node: Node, taken: set[str]) -> str:
    """The XTAG name of a node that needs one."""
    cat = _node(label(node))
    if node.id is None:
        names = (f"{cat}_{n}" if n else cat for n in count())
        return next(name for name in names if name not in taken)
    name = _node(node.id)
    if name == f"{cat}_":
        return f"{name}x"
    return name if name == cat or name.startswith(f"{cat}_") else f"{cat}_{name}"


def _tree(tree: Tree) -> tuple[Tree, list[str | None]]:
    """A tree with all its features in equations, and the new names of its nodes in preorder."""
    root = _copy(tree.root)
    pairs = list(zip(tree.root.walk(), root.walk(), strict=True))
    taken = {_name(new, set()) for _, new in pairs if new.id is not None}
    renamed: dict[str, str] = {}
    placed: list[tuple[Ref, Value | Ref]] = []
    for old, new in pairs:
        if old.id is not None or old.fs or old.top or old.bot or new.type == "anchor":
            new.id = _name(new, taken)
            taken.add(new.id)
            renamed.setdefault(new.id if old.id is None else old.id, new.id)
        elif new.type not in ("lex", "empty"):
            # A bare label is the name of the first node that has it.
            shadows = new.cat in taken and new.cat not in renamed.values()
            new.id = _name(new, taken) if shadows else None
            taken.add(new.id or new.cat)
            renamed.setdefault(new.id or new.cat, new.id or new.cat)
        both = replace(old.fs, var=None)
        placed += ((Ref(new.id, "top"), fs) for fs in (both, old.top) if fs)
        sides = (old.bot,) if new.type == "subst" else (both, old.bot)
        placed += ((Ref(new.id, "top" if new.type == "subst" else "bot"), f) for f in sides if f)
    own = {old.id: renamed[old.id] for old, _ in pairs if old.id is not None}
    equations = _flat([*placed, *_placed(tree.equations)], own)
    adapted = Tree(_token(tree.name), root, equations, tree.desc, payloads=tree.payloads)
    return adapted, [new.id for _, new in pairs]


def adapt(grammar: Grammar) -> Grammar:
    return _Adapter(grammar).grammar()


class _Adapter:
    def __init__(self, grammar: Grammar) -> None:
        self.index = GrammarIndex(grammar)
        self.trees = {id(tree): _tree(tree) for tree in grammar.trees}
        self.moved = {
            node.id
            for tree in grammar.trees
            for node, name in zip(tree.root.walk(), self.trees[id(tree)][1], strict=True)
            if node.id not in (None, name)
        }
        self.categories = {n.cat.casefold() for tree in grammar.trees for n in tree.root.walk()}
        files: set[str] = set()
        self.families = {id(f): _unique(file_name(f.name), files) for f in grammar.families}
        self.templates = [self.template(template) for template in grammar.templates]
        self.template_names = {template.name.casefold() for template in self.templates}
        self.made: dict[tuple[str, ...], str] = {}

    def grammar(self) -> Grammar:
        old = self.index.grammar
        families = [
            Family(
                self.families[id(f)], [self.trees[id(t)][0] for t in f.trees], f.group, (), f.desc
            )
            for f in old.families
        ]
        return replace(
            old,
            families=families,
            lemmas=[self.lemma(lemma) for lemma in old.lemmas],
            defaults=[self.lemma(replace(lemma, name="%s")) for lemma in old.defaults],
            morphs=[self.morph(morph) for morph in old.morphs if morph.lemmarefs],
            templates=self.templates,
            pos_map={
                self.pos(cat).replace("->", "_"): tuple(map(self.pos, covered))
                for cat, covered in old.pos_map.items()
            },
            start=_flat(_placed(old.start), {}),
        )

    def pos(self, cat: str) -> str:
        """A part of speech. One that no node has may hold punctuation, as tag sets do."""
        if cat.casefold() in self.categories:
            return _category(cat)
        return re.sub(r"[\s#<>;]", "_", cat) or "_"

    def template(self, template: Template) -> Template:
        uses = tuple(map(_template, template.templates))
        equations = _flat(_placed(template.equations), {})
        return Template(_template(template.name), equations, uses, template.desc)

    def make(self, prefix: str, equations: list[Equation]) -> tuple[str, ...]:
        """The name of a new template for some equations, if there are any."""
        key = (prefix, *map(str, equations))
        if equations and key not in self.made:
            self.made[key] = _unique(f"{prefix}{len(self.made) + 1}", self.template_names)
            self.templates.append(Template(self.made[key], equations))
        return (self.made[key],) if equations else ()

    def morph(self, morph: Morph) -> Morph:
        refs = []
        for ref in morph.lemmarefs:
            names = tuple(map(_template, ref.fs.templates))
            if ref.fs.features or any("#" in name for name in names):
                names = self.make("@form", _flat([(Ref(None), ref.fs)], {}))
            fs = FS(templates=names) if names else EMPTY
            refs.append(LemmaRef(_token(ref.name), self.pos(ref.cat), fs))
        return Morph(_token(morph.lex), refs, morph.desc)

    def lemma(self, lemma: Lemma) -> Lemma:
        anchors = [new for anchor in lemma.anchors for new in self.anchors(lemma.cat, anchor)]
        name, cat = lemma.name and _token(lemma.name), lemma.cat and self.pos(lemma.cat)
        return Lemma(name, cat, anchors, _line(lemma.desc), lemma.payloads)

    def anchors(self, cat: str, anchor: Anchor) -> Iterator[Anchor]:
        """An entry, split by tree if its trees differ in what it needs to say of them."""
        family = self.index.family(anchor.target) if anchor.kind == "family" else None
        target = _token(anchor.target)
        if family and self.families[id(family)] != family.name:
            target = self.families[id(family)]
        anchor = self.unfolded(anchor) if self.moved else anchor
        whole = replace(anchor, target=target)
        native = all(co.lemma and co.cat and len(co.words) == 1 for co in anchor.coanchors)
        if native and not (anchor.equations or anchor.filter or (family and family.includes)):
            yield from self.spelt(whole, anchor.coanchors, anchor.equations)
            return
        trees = self.index.selected(anchor)
        uses = [(tree, self.use(tree, cat, anchor)) for tree in trees if _takes(tree, cat, anchor)]
        alike = len(uses) == len(trees) and all(use == uses[0][1] for _, use in uses)
        if alike and not (family and family.includes):
            yield from self.spelt(whole, *(uses[0][1] if uses else ((), ())))
            return
        for tree, use in uses:
            yield from self.spelt(replace(anchor, target=_token(tree.name), kind="tree"), *use)

    def unfolded(self, anchor: Anchor) -> Anchor:
        """An entry with its templates spelt out, if they name nodes that have been renamed."""
        equations, seen, pending = [], set(), list(anchor.templates)
        while pending:
            template = self.index.template(pending.pop())
            if template is not None and template.name not in seen:
                seen.add(template.name)
                equations += _flat(_placed(template.equations), {})
                pending += template.templates
        refs = (ref for e in equations for ref in (e.target, e.value) if isinstance(ref, Ref))
        if not any(ref.node_id in self.moved for ref in refs):
            return anchor
        return replace(anchor, templates=(), equations=(*anchor.equations, *equations))

    def use(
        self, tree: Tree, cat: str, anchor: Anchor
    ) -> tuple[tuple[CoAnchor, ...], tuple[Equation, ...]]:
        """The co-anchors and equations of an entry, with the names that one tree has in XTAG."""
        pairs = list(zip(tree.root.walk(), self.trees[id(tree)][1], strict=True))
        names = {node.id: name for node, name in reversed(pairs) if node.id and name}
        coanchors = tuple(
            CoAnchor(names.get(node.id or ""), co.words, _category(node.cat), True)
            for co, node in slots(tree, cat, anchor).coanchors
            if node is not None and node.type in ("anchor", "coanchor", "subst")
        )
        return coanchors, tuple(_flat(_placed(anchor.equations), names))

    def spelt(
        self, anchor: Anchor, coanchors: Sequence[CoAnchor], equations: Sequence[Equation]
    ) -> Iterator[Anchor]:
        """An entry for each choice among the words of its co-anchors."""
        templates = tuple(map(_template, anchor.templates)) + self.make("#entry", list(equations))
        for words in product(*(co.words for co in coanchors)):
            chosen = tuple(
                CoAnchor(_numbered(co.node_id), (word and _token(word),), self.pos(co.cat), True)
                for co, word in zip(coanchors, words, strict=True)
            )
            node_id = _numbered(anchor.node_id)
            yield Anchor(anchor.target, anchor.kind, node_id, chosen, (), templates)


def _takes(tree: Tree, cat: str, anchor: Anchor) -> bool:
    """Whether an entry can anchor a tree, by its filter and the names of its co-anchors."""
    passes = not isinstance(unify(tree.interface, anchor.filter), Clash)
    return passes and slots(tree, cat, anchor).complete


def _numbered(node_id: str | None) -> str | None:
    """An entry can name a node only by a subscript of digits."""
    return node_id if node_id and re.fullmatch(r"[^_]+_[0-9]+", node_id) else None
