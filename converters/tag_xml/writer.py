"""Writing grammar XML as a stream of lines, one element a line, so that grammars diff well."""

from collections.abc import Iterable, Iterator
from functools import lru_cache

from atoll.destination import Destination
from atoll.grammar import (
    Anchor,
    CoAnchor,
    Equation,
    Family,
    Grammar,
    Lemma,
    Morph,
    Node,
    Payload,
    Ref,
    Tree,
)
from atoll.options import Options
from atoll.xmlfeatures import join_names, write_fs, write_value, write_word
from atoll.xmltext import attribute, content

from .markup import VERSION, write_target

Lines = list[str]


def write(grammar: Grammar, destination: Destination, options: Options) -> None:
    with destination.open() as file:
        file.write('<?xml version="1.0" encoding="UTF-8"?>\n')
        names = _given("name", grammar.name or None) + _given("axiom", grammar.axiom)
        file.write(f'<tag version="{VERSION}"{names}>\n')
        for lines in _parts(grammar):
            file.writelines(f"  {line}\n" for line in lines)
        file.write("</tag>\n")


def _parts(grammar: Grammar) -> Iterator[Lines]:
    yield _remarks(grammar.desc, grammar.payloads)
    if grammar.start:
        yield _element("start", "", map(_equation, grammar.start))
    for cat, covered in grammar.pos_map.items():
        yield [f'<posmap cat="{attribute(cat)}"{_names("covers", covered)}/>']
    for metaclass in grammar.classes:
        uses = _names("imports", metaclass.imports) + _names("calls", metaclass.calls)
        yield [f'<class name="{attribute(metaclass.name)}"{uses}/>']
    for template in grammar.templates:
        head = _given("name", template.name) + _names("templates", template.templates)
        body = [*_remarks(template.desc), *map(_equation, template.equations)]
        yield _element("template", head, body)
    yield from map(_family, grammar.families)
    yield from (_lemma("default", lemma) for lemma in grammar.defaults)
    yield from (_lemma("lemma", lemma) for lemma in grammar.lemmas)
    yield from map(_morph, grammar.morphs)


def _element(tag: str, attributes: str, inner: Iterable[str]) -> Lines:
    lines = [f"  {line}" for line in inner]
    return [f"<{tag}{attributes}>", *lines, f"</{tag}>"] if lines else [f"<{tag}{attributes}/>"]


def _given(name: str, value: str | None) -> str:
    return "" if value is None else f' {name}="{attribute(value)}"'


@lru_cache(maxsize=4096)
def _names(name: str, names: tuple[str, ...]) -> str:
    return _given(name, join_names(names) or None)


def _remarks(desc: str, payloads: Iterable[Payload] = ()) -> Lines:
    lines = [f"<desc>{content(desc)}</desc>"] if desc else []
    lines += (f'<payload kind="{attribute(p.kind)}">{content(p.text)}</payload>' for p in payloads)
    return lines


def _at(ref: Ref | Equation) -> str:
    side = "" if ref.node_id is None and ref.side == "top" else f' type="{ref.side}"'
    return _given("node_id", ref.node_id) + side + _names("path", ref.path)


def _equation(equation: Equation) -> str:
    if isinstance(equation.value, Ref):
        return f"<equation{_at(equation)}><ref{_at(equation.value)}/></equation>"
    return write_value("equation", _at(equation), equation.value)


def _family(family: Family) -> Lines:
    inner = _remarks(family.desc)
    for tree in family.trees:
        inner += _tree(tree)
    inner += (f'<treeref name="{attribute(name)}"/>' for name in family.includes)
    return _element("group" if family.group else "family", _given("name", family.name), inner)


def _tree(tree: Tree) -> Lines:
    inner = _remarks(tree.desc, tree.payloads)
    if tree.interface:
        inner.append(f"<interface>{write_fs(tree.interface)}</interface>")
    inner += _node(tree.root)
    inner += map(_equation, tree.equations)
    return _element("tree", _given("name", tree.name) + _names("trace", tree.trace), inner)


def _node(node: Node) -> Lines:
    inner = _remarks("", node.payloads)
    if node.word is not None:
        inner.append(write_word("lex", node.word))
    for side, fs in (("", node.fs), (' type="top"', node.top), (' type="bot"', node.bot)):
        if fs:
            inner.append(f"<narg{side}>{write_fs(fs)}</narg>")
    for child in node.children:
        inner += _node(child)
    names = _given("cat", node.cat) + _given("id", node.id)
    return _element("node", f'{names} adj="{node.adj}" type="{node.type}"', inner)


def _lemma(tag: str, lemma: Lemma) -> Lines:
    inner = _remarks(lemma.desc, lemma.payloads)
    for anchor in lemma.anchors:
        inner += _anchor(anchor)
    return _element(tag, _given("cat", lemma.cat) + _given("name", lemma.name), inner)


def _anchor(anchor: Anchor) -> Lines:
    inner = _remarks("", anchor.payloads)
    if anchor.filter:
        inner.append(f"<filter>{write_fs(anchor.filter)}</filter>")
    inner += map(_coanchor, anchor.coanchors)
    inner += map(_equation, anchor.equations)
    head = _given("tree_id", write_target(anchor.kind, anchor.target))
    head += _given("node_id", anchor.node_id) + _names("templates", anchor.templates)
    return _element("anchor", head, inner)


def _coanchor(coanchor: CoAnchor) -> str:
    head = _given("node_id", coanchor.node_id) + _given("cat", coanchor.cat or None)
    head += ' lemma="yes"' if coanchor.lemma else ""
    return f"<coanchor{head}>{''.join(write_word('lex', w) for w in coanchor.words)}</coanchor>"


def _morph(morph: Morph) -> Lines:
    inner = _remarks(morph.desc)
    for ref in morph.lemmarefs:
        head = f'<lemmaref cat="{attribute(ref.cat)}" name="{attribute(ref.name)}"'
        inner.append(f"{head}>{write_fs(ref.fs)}</lemmaref>" if ref.fs else f"{head}/>")
    return _element("morph", _given("lex", morph.lex), inner)
