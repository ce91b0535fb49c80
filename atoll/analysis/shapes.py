"""What the nodes of an elementary tree do in a derivation, whatever their features."""

from __future__ import annotations

from collections.abc import Iterator

from atoll.grammar import Node, Tree, same_category


def takes_substitution(node: Node) -> bool:
    """A plain leaf does too, as nothing else could give it a yield."""
    return node.type == "subst" or (node.type == "std" and not node.children)


def takes_adjunction(node: Node) -> bool:
    return node.adjoinable and not takes_substitution(node)


def takes_word(node: Node) -> bool:
    """Whether a lexical entry has to fill the node."""
    return node.type in ("anchor", "coanchor")


def leaf_words(node: Node) -> tuple[str, ...]:
    """The words of which a `lex` leaf stands for one; `""` is no word."""
    return (node.word,) if node.word is not None else node.categories or ("",)


def ends(tree: Tree) -> tuple[str, ...]:
    """The category of the root, then those of the feet."""
    return (tree.root.cat, *(node.cat for node in tree.root.walk() if node.type == "foot"))


def fits(ends: tuple[str, ...], cat: str) -> bool:
    """Whether a tree with these `ends` can go at a node of some category. Two feet go nowhere."""
    return len(ends) <= 2 and all(same_category(end, cat) for end in ends)


def tour(root: Node) -> Iterator[tuple[int, Node, bool]]:
    """Each node with its number in preorder, on the way down (`True`) and on the way back."""
    stack: list[tuple[int | None, Node]] = [(None, root)]
    seen = 0
    while stack:
        number, node = stack.pop()
        if number is not None:
            yield number, node, False
            continue
        yield seen, node, True
        stack.append((seen, node))
        stack.extend((None, child) for child in reversed(node.children))
        seen += 1
