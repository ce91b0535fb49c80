"""Reading XMG's tree files: `grammar/entry`."""

from atoll.errors import did_you_mean
from atoll.features import EMPTY
from atoll.grammar import Family, Grammar, Payload, Tree
from atoll.limits import MAX_DEPTH
from atoll.xmgnodes import MARKS, XmgNode, pivot_tree
from atoll.xmltext import Element

from .elements import MULTI_COMPONENT, ElementReader, children, mentions, payload, variable_name
from .stream import taken


class TreeReader:
    def __init__(self, reader: ElementReader, grammar: Grammar) -> None:
        self.reader, self.grammar = reader, grammar
        self.families: dict[str, Family] = {}

    def take(self, root: Element, whole: bool) -> None:
        """Add the entries that have been parsed so far to the grammar."""
        for entry, desc in taken(root, whole):
            if entry.tag != "entry":
                raise self.reader.misplaced(entry, "entry")
            if _is_semantics_alone(entry):
                self.grammar.payloads += payload(entry)
                self.grammar.desc = "\n\n".join(filter(None, (self.grammar.desc, desc)))
                continue
            tree = _entry(self.reader, entry)
            tree.desc = desc
            name = (entry.findtext("family") or "").strip() or tree.name
            if name not in self.families:
                self.families[name] = Family(name, place=tree.place)
                self.grammar.families.append(self.families[name])
            self.families[name].trees.append(tree)


def _is_semantics_alone(entry: Element) -> bool:
    """TuLiPA keeps the frames of lemmas in a file of their own, as entries with no tree."""
    return entry.find(".//node") is None and bool(entry.xpath("frame | semantics"))


def _entry(reader: ElementReader, entry: Element) -> Tree:
    trees = entry.findall("tree")
    if len(trees) > 1 or entry.find("mcset") is not None:
        raise reader.error(entry, MULTI_COMPONENT)
    if not trees:
        raise reader.error(entry, "this <entry> has no <tree>; compile the <syn> dimension too")
    roots = list(children(trees[0]))
    if len(roots) != 1 or roots[0].tag != "node":
        raise reader.error(trees[0], "a <tree> holds exactly one <node>, its root")
    interface = EMPTY
    trace: list[str] = []
    payloads: list[Payload] = []
    for child in children(entry):
        if child.tag == "interface":
            interface = reader.held_fs(child)
        elif child.tag == "trace":
            trace += [(inner.text or "").strip() for inner in children(child)]
        elif child.tag not in ("family", "tree"):
            payloads += payload(child)
    name = entry.get("name") or trees[0].get("id") or reader.required(entry, "name")
    mentioned = {variable_name(written) for written in mentions(payloads)}
    tree = pivot_tree(name, _node(reader, roots[0], 1), interface, mentioned)
    tree.trace, tree.payloads, tree.place = tuple(trace), tuple(payloads), reader.place(entry)
    return tree


def _node(reader: ElementReader, element: Element, depth: int) -> XmgNode:
    if depth > MAX_DEPTH:
        raise reader.error(element, f"this tree is more than {MAX_DEPTH} nodes deep")
    mark = element.get("type", "std")
    if mark not in MARKS:
        hint = did_you_mean(mark, MARKS) or f"; the types are {', '.join(MARKS)}"
        raise reader.error(element, f"there is no node type '{mark}'{hint}")
    node = XmgNode(element.get("name") or None, mark, place=reader.place(element))
    for child in children(element):
        if child.tag == "node":
            node.children.append(_node(reader, child, depth + 1))
        elif child.tag == "narg" and not node.features:
            node.features = reader.held_fs(child)
        else:
            raise reader.misplaced(child, "node")
    return node
