"""Compiling metagrammars from strings, and showing the trees briefly."""

import atoll
from atoll.source import Source

HEADER = """
type CAT = {s, np, vp, v, a, b, c}  type MARK = {subst, foot, anchor, nadj, flex}
type COLOR = {red, black, white}  type RANK = [1..3]  type ANY !
property mark : MARK  property color : COLOR  property rank : RANK  property name : ANY
feature cat : CAT  feature f : ANY  feature g : ANY  feature top : ANY  feature bot : ANY
""".replace("\n", " ")
"""Declarations on one line, so that the lines of a test's own text count from 1."""


def compiled(text, **options):
    return atoll.load(Source("test.mg", (HEADER + text).encode()), format="mg", **options)


def shape(node):
    label = node.cat or node.word or "_"
    return f"{label}({' '.join(map(shape, node.children))})" if node.children else label


def shapes(text, **options):
    return sorted(shape(tree.root) for tree in compiled(text, **options).trees)


def syn(body, variables="?S ?A ?B ?C"):
    """A metagrammar of one valued class."""
    return f"class K declare {variables} {{ <syn> {{ {body} }} }} value K"
