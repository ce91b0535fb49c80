"""The parts of a grammar as sets of facts, which are equal when the parts mean the same.

Features are resolved first. So the order of equations, the names of variables, and whether a
value is written on a node, in an equation or in a template make no difference.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field

from atoll.features import FS, Atom, variable, walk
from atoll.grammar import (
    Anchor,
    CoAnchor,
    Equation,
    Family,
    Grammar,
    Lemma,
    MetaClass,
    Morph,
    Node,
    Payload,
    Template,
    Tree,
    gorn,
)
from atoll.index import GrammarIndex
from atoll.resolve import Fault, FeatureGraph, TreeGraph
from atoll.unify import Cell, freeze

_MARKS = {"subst": "↓", "foot": "*", "anchor": "◇", "coanchor": "◇′", "empty": "∅"}
_ADJUNCTION = {"yes": "", "no": "[NA]", "must": "[OA]"}


@dataclass(frozen=True, slots=True)
class Fact:
    """`aspect` is what kind of thing it is, in the plural. Only `key` decides equality.

    An `addressed` fact is about the node at some Gorn address.
    """

    aspect: str
    key: str
    text: str = field(default="", compare=False)
    addressed: bool = field(default=False, compare=False)

    def __str__(self) -> str:
        return self.text or self.key


class OpenIndex(GrammarIndex):
    """An index in which an undefined template leaves a mark wherever it is used."""

    def template(self, name: str) -> Template:
        mark = Equation(None, "top", (f"template {name}",), Atom(("used",)))
        return super().template(name) or Template(name, [mark])


def remarks(desc: str, payloads: Iterable[Payload] = ()) -> Iterator[Fact]:
    if desc:
        yield Fact("comments", desc, f"comment {_abridged(desc)}")
    for payload in payloads:
        text = f"{payload.kind} {_abridged(payload.text)}"
        yield Fact(f"{payload.kind} payloads", payload.text, text)


def _abridged(text: str) -> str:
    return repr(text) if len(text) <= 200 else f"{text[:120]!r}… ({len(text):,} characters)"


def _word(text: str) -> str:
    """Text that cannot be taken for the punctuation of a fact."""
    plain = text.isprintable() and not set(text) & set(" '/<>()[],;=")
    return text if text and plain else repr(text)


def _equations(labels: Sequence[str], cells: Sequence[Cell]) -> Iterator[str]:
    """A feature graph as the equations that describe it, in a canonical form."""
    first: dict[str, str] = {}
    for label, root in zip(labels, freeze(cells), strict=True):
        for path, value in walk(root):
            place = f"{label}<{' '.join(map(_word, path))}>"
            if isinstance(value, Atom):
                yield f"{place} = {'/'.join(map(_word, value.values))}"
            if (name := variable(value)) is not None and first.setdefault(name, place) != place:
                yield f"{first[name]} = {place}"


def _unapplied(faults: Iterable[Fault]) -> Iterator[str]:
    for fault in faults:
        yield f"{fault.equation or fault.clash or fault.name} ({fault.kind})"


def _shape(node: Node) -> str:
    cat, word = "|".join(sorted(set(node.categories))), node.word
    if node.type == "lex" and word is None:
        # Such a leaf has its word in the place of its category.
        cat, word = "", cat
    label = (_word(cat) if cat or word is None else "") + _MARKS.get(node.type, "")
    if word is not None:
        label += f'"{word}"'
    if node.type not in ("subst", "lex", "empty"):
        label += _ADJUNCTION[node.adj]
    return f"({label} {' '.join(map(_shape, node.children))})" if node.children else label


def tree_facts(tree: Tree, index: GrammarIndex) -> Iterator[Fact]:
    yield Fact("tree shapes", _shape(tree.root))
    yield from remarks(tree.desc, tree.payloads)
    if tree.trace:
        yield Fact("class traces", f"trace {' '.join(map(_word, sorted(set(tree.trace))))}")
    graph = TreeGraph(tree, index)
    keys, labels, cells = [], [], []
    for (address, node), top, bot in zip(tree.addressed(), graph.top, graph.bot, strict=True):
        at = f"@{gorn(address)}"
        if node.id is not None:
            yield Fact("node names", f"node {at} is named {_word(node.id)}", addressed=True)
        for fact in remarks("", node.payloads):
            yield Fact(fact.aspect, f"{at} {fact.key}", f"node {at} has {fact}", addressed=True)
        for side, cell in (("t", top), ("b", bot))[: 1 if top is bot else 2]:
            keys.append(f"{at}.{side}:")
            labels.append(f"{node.id or node.cat + at}.{side}:")
            cells.append(cell)
    cells.append(graph.interface)
    keyed, shown = (_equations([*names, "interface:"], cells) for names in (keys, labels))
    for key, text in zip(keyed, shown, strict=True):
        aspect = "interfaces" if "interface:<" in key else "features of trees"
        yield Fact(aspect, key, text, addressed=key.startswith("@"))
    yield from (Fact("faulty equations", text) for text in _unapplied(graph.faults))


class _AnyNodes(dict[str, tuple[Cell, Cell]]):
    """The nodes of no tree in particular: each exists once an equation names it."""

    def __contains__(self, name: object) -> bool:
        return True

    def __missing__(self, name: str) -> tuple[Cell, Cell]:
        return self.setdefault(name, (Cell(), Cell()))


def features(
    index: GrammarIndex, fs: FS, equations: Iterable[Equation] = (), filter: FS | None = None
) -> list[str]:
    """What some features and equations say, apart from any tree."""
    graph, own, interface = FeatureGraph(index), Cell(), Cell()
    graph.named = _AnyNodes()
    scope: dict[str, Cell] = {}
    graph.add(own, fs, scope)
    if filter:
        graph.add(interface, filter, scope)
    graph.apply(equations, own, scope)
    names = sorted(graph.named)
    labels = ["", "filter:", *(f"{_word(name)}.{side}:" for name in names for side in "tb")]
    cells = [own, interface, *(cell for name in names for cell in graph.named[name])]
    return [*_equations(labels, cells), *sorted(set(_unapplied(graph.faults)))]


def _coanchor(coanchor: CoAnchor) -> str:
    where = ":".join(_word(name) for name in (coanchor.node_id, coanchor.cat) if name)
    words = "/".join(map(_word, sorted(set(coanchor.words))))
    return f"{where} is {'a form of ' if coanchor.lemma else ''}{words}"


def _entry(anchor: Anchor, index: GrammarIndex) -> str:
    family = index.family(anchor.target) if anchor.kind == "family" else None
    selected = f"{anchor.kind} {_word(family.name if family else anchor.target)}"
    parts = [selected if anchor.node_id is None else f"{selected} at {_word(anchor.node_id)}"]
    # Co-anchors that name no node are placed from left to right, so their order counts.
    parts += map(_coanchor, sorted(anchor.coanchors, key=lambda co: co.node_id or ""))
    parts += features(index, FS(templates=anchor.templates), anchor.equations, anchor.filter)
    return ", ".join(parts)


def lemma_facts(lemma: Lemma, index: GrammarIndex) -> Iterator[Fact]:
    yield from remarks(lemma.desc, lemma.payloads)
    for anchor in lemma.anchors:
        yield Fact("details of lexical entries", _entry(anchor, index))
        for fact in remarks("", anchor.payloads):
            yield Fact(fact.aspect, f"{anchor.target} {fact.key}", f"{anchor.target} has {fact}")


def morph_facts(morph: Morph, index: GrammarIndex) -> Iterator[Fact]:
    yield from remarks(morph.desc)
    for ref in morph.lemmarefs:
        parts = [f"{_word(ref.name)}/{_word(ref.cat)}", *features(index, ref.fs)]
        yield Fact("analyses of forms", ", ".join(parts))


def family_facts(family: Family, index: GrammarIndex) -> Iterator[Fact]:
    yield from remarks(family.desc)
    for name in (*(tree.name for tree in family.trees), *family.includes):
        yield Fact("members of families", f"holds {_word(name)}")


def template_facts(template: Template, index: GrammarIndex) -> Iterator[Fact]:
    yield from remarks(template.desc)
    # With an empty index, the templates that it uses stay names: a change to one shows only there.
    said = features(OpenIndex(Grammar()), FS(templates=template.templates), template.equations)
    yield from (Fact("details of templates", text) for text in said)


def class_facts(metaclass: MetaClass, index: GrammarIndex) -> Iterator[Fact]:
    yield from (Fact("class links", f"imports {_word(name)}") for name in metaclass.imports)
    yield from (Fact("class links", f"calls {_word(name)}") for name in metaclass.calls)


def grammar_facts(index: GrammarIndex) -> Iterator[Fact]:
    """The facts of a grammar that belong to none of its parts. Its name is not one."""
    grammar = index.grammar
    yield from remarks(grammar.desc, grammar.payloads)
    if index.axiom is not None:
        yield Fact("axioms", f"axiom {_word(index.axiom)}")
    for text in features(index, FS(), grammar.start):
        yield Fact("start features", f"start {text}")
    for cat, covered in grammar.pos_map.items():
        yield from (Fact("category mappings", f"{_word(cat)} covers {_word(c)}") for c in covered)
