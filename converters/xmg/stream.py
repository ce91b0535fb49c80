"""Parsing one of XMG's XML files piece by piece, with its comments.

As a tree of elements, a large lexicon takes fifteen times the size of its file.
"""

from collections.abc import Iterator
from itertools import takewhile

from lxml import etree

from atoll import xmltext
from atoll.source import Source
from atoll.xmltext import Element

from .elements import children, comment_text

ROOTS = ("grammar", "mcgrammar")

_CHUNK = 1 << 16


def growing(source: Source) -> Iterator[tuple[Element, bool]]:
    """The root again and again as more is parsed, and whether the document is then whole."""
    parser = etree.XMLPullParser(
        events=("start",), tag=ROOTS, resolve_entities="internal", no_network=True, remove_pis=True
    )
    data, root = xmltext.utf8(source), None
    try:
        for start in range(0, len(data), _CHUNK):
            parser.feed(data[start : start + _CHUNK])
            for _, element in parser.read_events():
                root = element.getroottree().getroot()
            if root is not None:
                yield root, False
        root = parser.close()
    except etree.XMLSyntaxError:
        # This fails too, in the words that all XML formats use.
        xmltext.parse(source)
        raise source.error("this is not well-formed XML") from None
    yield root, True


def taken(parent: Element, whole: bool) -> Iterator[tuple[Element, str]]:
    """Take the finished children out of an element, each with the comments before and inside it.

    Only the comments after the last child stay.
    """
    finished = list(children(parent))
    if not whole and parent.getnext() is None:
        del finished[-1:]
    if not finished:
        return
    comments = _comments(parent)
    for child in finished:
        yield child, comment_text(comments[child]) if child in comments else ""
    end = parent.index(finished[-1]) + 1
    # lxml frees an element at once only if Python does not hold it.
    del finished, comments, child
    del parent[:end]


def _comments(parent: Element) -> dict[Element | None, list[Element]]:
    """The comments below an element, by the child that they are in or before."""
    comments: dict[Element | None, list[Element]] = {}
    waiting: list[Element] = []
    for found in parent.iter(etree.Comment):
        waiting.append(found)
        inside = list(takewhile(lambda above: above is not parent, found.iterancestors()))
        owner = inside[-1] if inside else found.getnext()
        if owner is None or isinstance(owner.tag, str):
            comments.setdefault(owner, []).extend(waiting)
            waiting = []
    return comments
