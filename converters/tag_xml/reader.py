"""Reading grammar XML as a stream: each entry of the grammar is built, and its elements freed."""

import re
from typing import Any, get_args

from atoll.grammar import (
    Adjunction,
    Anchor,
    CoAnchor,
    Family,
    Grammar,
    Lemma,
    LemmaRef,
    MetaClass,
    Morph,
    Node,
    NodeType,
    Template,
    Tree,
)
from atoll.limits import MAX_DEPTH
from atoll.options import Options
from atoll.source import Source
from atoll.xmlfeatures import split_names
from atoll.xmltext import Element, entries

from .elements import Elements
from .markup import VERSION, read_target

_TYPES: tuple[NodeType, ...] = get_args(NodeType)
_ADJUNCTIONS: tuple[Adjunction, ...] = get_args(Adjunction)
# One search of the bytes spares most files a look at the text around each element.
_MAYBE_LOOSE_TEXT = re.compile(rb">\s*+[^<>]++<(?!/(?:val|lex|desc|payload)>)")


def read(source: Source, options: Options) -> Grammar:
    elements = entries(source)
    reader, root = _Reader(source.name), next(elements)
    grammar = reader.grammar(root)
    doubtful = _MAYBE_LOOSE_TEXT.search(source.data)
    for element in elements:
        if doubtful:
            reader.refuse_loose_text(element)
        reader.add(grammar, element)
    if doubtful:
        reader.refuse_loose_text(root)
    return grammar


class _Reader(Elements):
    def __init__(self, file: str) -> None:
        super().__init__(file)
        self._anchors: dict[tuple[Any, ...], tuple[Any, ...]] = {}

    def grammar(self, root: Element) -> Grammar:
        if root.tag != "tag":
            message = f"<{root.tag!s}> is the root of no known format; a grammar's root is <tag>"
            raise self.error(message, root)
        version = root.get("version", "1").strip()
        if not version.isdecimal():
            raise self.error(f'a version is a whole number; write version="{VERSION}"', root)
        if version not in (str(known) for known in range(1, VERSION + 1)):
            raise self.error(
                f"this is version {version} of grammar XML, and this Atoll reads up to version "
                f"{VERSION}; upgrade Atoll",
                root,
            )
        self.check(root)
        return Grammar(root.get("name", ""), axiom=root.get("axiom"))

    def add(self, grammar: Grammar, element: Element) -> None:
        """Add a child of the root to the grammar."""
        match element.tag:
            case "morph":
                grammar.morphs.append(self.morph(element))
            case "lemma":
                grammar.lemmas.append(self.lemma(element))
            case "default":
                grammar.defaults.append(self.lemma(element))
            case "family" | "group":
                grammar.families.append(self.family(element))
            case "template":
                grammar.templates.append(self.template(element))
            case "start":
                self.check(element)
                for child in element:
                    if child.tag != "equation":
                        raise self.stray(child, "start")
                    grammar.start.append(self.equation(child))
            case "posmap":
                cat, covered = self.leaf(element).get("cat", ""), _names(element, "covers")
                grammar.pos_map[cat] = grammar.pos_map.get(cat, ()) + covered
            case "class":
                uses = _names(self.leaf(element), "imports"), _names(element, "calls")
                name = element.get("name", "")
                grammar.classes.append(MetaClass(name, *uses, self.place(element)))
            case "desc":
                grammar.desc = self.desc(element, grammar.desc)
            case "payload":
                grammar.payloads += (self.payload(element),)
            case _:
                raise self.stray(element, "tag")

    def template(self, element: Element) -> Template:
        self.check(element)
        template = Template(element.get("name", ""), [], _names(element, "templates"))
        template.place = self.place(element)
        for child in element:
            if child.tag == "equation":
                template.equations.append(self.equation(child))
            elif child.tag == "desc":
                template.desc = self.desc(child, template.desc)
            else:
                raise self.stray(child, "template")
        return template

    def family(self, element: Element) -> Family:
        self.check(element)
        family = Family(element.get("name", ""), [], element.tag == "group")
        family.place = self.place(element)
        for child in element:
            if child.tag == "tree":
                family.trees.append(self.tree(child))
            elif child.tag == "treeref":
                family.includes += (self.leaf(child).get("name", ""),)
            elif child.tag == "desc":
                family.desc = self.desc(child, family.desc)
            else:
                raise self.stray(child, element.tag)
        return family

    def tree(self, element: Element) -> Tree:
        self.check(element)
        name, roots = element.get("name", ""), element.findall("node")
        if len(roots) != 1:
            raise self.error(f"the tree '{name}' needs one root <node>, not {len(roots)}", element)
        tree = Tree(name, self.node(roots[0], 1), trace=_names(element, "trace"))
        tree.place = self.place(element)
        for child in element:
            match child.tag:
                case "equation":
                    tree.equations.append(self.equation(child))
                case "desc":
                    tree.desc = self.desc(child, tree.desc)
                case "payload":
                    tree.payloads += (self.payload(child),)
                case "interface":
                    tree.interface = self.held_fs(child, tree.interface)
                case tag if tag != "node":
                    raise self.stray(child, "tree")
        return tree

    def node(self, element: Element, depth: int) -> Node:
        if depth > MAX_DEPTH:
            raise self.error(f"this tree is more than {MAX_DEPTH} nodes deep", element)
        self.check(element)
        kind = self.choice(element, "type", _TYPES, "std")
        usual: Adjunction = "no" if kind in ("subst", "lex", "empty") else "yes"
        adj = self.choice(element, "adj", _ADJUNCTIONS, usual)
        node = Node(element.get("cat", ""), element.get("id"), kind, adj, place=self.place(element))
        for child in element:
            match child.tag:
                case "node":
                    node.children.append(self.node(child, depth + 1))
                case "narg":
                    side = self.choice(child, "type", ("top", "bot", "both"), "both")
                    field = "fs" if side == "both" else side
                    setattr(node, field, self.held_fs(child, getattr(node, field)))
                case "lex" if node.word is None:
                    node.word = self.word(child)
                case "payload":
                    node.payloads += (self.payload(child),)
                case _:
                    raise self.stray(child, "node")
        return node

    def lemma(self, element: Element) -> Lemma:
        self.check(element)
        get = element.get
        lemma = Lemma(get("name", ""), get("cat", ""), [], "", (), self.place(element))
        for child in element:
            tag = child.tag
            if tag == "anchor":
                lemma.anchors.append(self.anchor(child))
            elif tag == "desc":
                lemma.desc = self.desc(child, lemma.desc)
            elif tag == "payload":
                lemma.payloads += (self.payload(child),)
            else:
                raise self.stray(child, element.tag)
        return lemma

    def anchor(self, element: Element) -> Anchor:
        # A large lexicon repeats a few thousand start tags.
        key = tuple(element.items())
        fields = self._anchors.get(key)
        if fields is None:
            self.check(element)
            kind, target = read_target(element.get("tree_id", ""))
            templates = _names(element, "templates")
            fields = self._anchors[key] = (target, kind, element.get("node_id"), (), (), templates)
        anchor = Anchor(*fields)
        anchor.place = self.place(element)
        for child in element if len(element) else ():
            match child.tag:
                case "coanchor":
                    anchor.coanchors += (self.coanchor(child),)
                case "equation":
                    anchor.equations += (self.equation(child),)
                case "filter":
                    anchor.filter = self.held_fs(child, anchor.filter)
                case "payload":
                    anchor.payloads += (self.payload(child),)
                case _:
                    raise self.stray(child, "anchor")
        return anchor

    def coanchor(self, element: Element) -> CoAnchor:
        self.check(element)
        for child in element:
            if child.tag != "lex":
                raise self.stray(child, "coanchor")
        words = tuple(map(self.word, element))
        lemma = self.choice(element, "lemma", ("yes", "no"), "no") == "yes"
        get = element.get
        return CoAnchor(get("node_id"), words, get("cat", ""), lemma, self.place(element))

    def morph(self, element: Element) -> Morph:
        self.check(element)
        morph = Morph(element.get("lex", ""), [], "", self.place(element))
        for child in element:
            if child.tag == "lemmaref":
                name, cat, fs = child.get("name", ""), child.get("cat", ""), self.held_fs(child)
                morph.lemmarefs.append(LemmaRef(name, cat, fs, self.place(child)))
            elif child.tag == "desc":
                morph.desc = self.desc(child, morph.desc)
            else:
                raise self.stray(child, "morph")
        return morph


def _names(element: Element, attribute: str) -> tuple[str, ...]:
    return split_names(element.get(attribute, ""))
