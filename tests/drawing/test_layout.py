from itertools import combinations, pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree

from atoll.drawing.layout import layout, shelve
from atoll.drawing.model import Label, Vertex
from atoll.drawing.snippet import to_forest
from atoll.drawing.svg import to_svg
from atoll.drawing.terminal import to_text
from atoll.drawing.tex import TEXT_HEIGHT, TEXT_WIDTH, fitting_scale, to_tex
from atoll.features import Atom, nest


@st.composite
def trees(draw):
    """Trees whose vertices differ in width and height."""
    vertices = []
    for number in range(draw(st.integers(1, 25))):
        label = Label(f"n{number}" + "x" * draw(st.integers(0, 12)) + ".")
        vertex = Vertex(label, notes=("note",) * draw(st.integers(0, 4)))
        if vertices:
            draw(st.sampled_from(vertices)).children.append(vertex)
        vertices.append(vertex)
    return vertices[0]


def overlap(a, b):
    across = min(a.x + a.width, b.x + b.width) - max(a.x, b.x)
    return across > 0 and min(a.y + a.height, b.y + b.height) > max(a.y, b.y)


def mirrored(vertex):
    return Vertex(vertex.label, [mirrored(c) for c in vertex.children[::-1]], vertex.notes)


@given(trees())
def test_nothing_overlaps_or_is_clipped(root):
    picture = layout(root)
    assert not any(overlap(a, b) for a, b in combinations(picture.blocks, 2))
    for block in picture.blocks:
        assert -1e-6 <= block.x <= block.x + block.width <= picture.width
        assert 0 <= block.y <= block.y + block.height <= picture.height
    for edge in picture.edges:
        for step in range(1, 10):
            x = edge.x1 + (edge.x2 - edge.x1) * step / 10
            y = edge.y1 + (edge.y2 - edge.y1) * step / 10
            assert not any(
                b.x < x < b.x + b.width and b.y < y < b.y + b.height for b in picture.blocks
            )


@given(trees())
def test_children_are_in_order_and_centred_under_their_parent(root):
    centre = {block.vertex: block.x + block.width / 2 for block in layout(root).blocks}
    for vertex in root.walk():
        if xs := [centre[child] for child in vertex.children]:
            assert all(a < b for a, b in pairwise(xs))
            assert centre[vertex] == pytest.approx((xs[0] + xs[-1]) / 2)


@given(trees())
def test_a_mirrored_tree_has_the_mirrored_layout(root):
    picture, mirror = layout(root), layout(mirrored(root))
    left = {block.vertex.label: block.x for block in picture.blocks}
    right = {b.vertex.label: mirror.width - b.x - b.width for b in mirror.blocks}
    assert left == pytest.approx(right, abs=1e-6)


@given(trees())
def test_text_shows_each_label_whole_and_joined_to_its_parent(root):
    text = to_text(root)
    assert sorted(w for w in text.split() if w.endswith(".")) == sorted(
        vertex.label.text for vertex in root.walk()
    )
    assert sum(map(text.count, "│┌┐┬┼├┤")) == len(list(root.walk())) - 1


@given(st.lists(trees(), min_size=1, max_size=4))
def test_shelved_pictures_do_not_overlap(roots):
    picture = shelve([[layout(root) for root in roots]], 400)
    assert not any(overlap(a, b) for a, b in combinations(picture.blocks, 2))


def test_deep_trees_and_matrices_need_no_recursion():
    root = Vertex(Label("x"), matrices=(("t", nest(["f"] * 1200, Atom(("deepest",)))),))
    for _ in range(3000):
        root = Vertex(Label("S"), [root])
    picture = layout(root)
    for drawn in (to_svg(picture), to_tex(picture), to_forest(root), to_text(root)):
        assert "deepest" in drawn
    scale = fitting_scale(picture)
    assert picture.width * scale <= TEXT_WIDTH
    assert 0.8 * TEXT_HEIGHT < picture.height * scale <= TEXT_HEIGHT


@given(st.text())
def test_svg_is_well_formed_whatever_the_text(text):
    vertex = Vertex(Label(text, text), notes=(text,), data={"x": text}, href=text, title=text)
    svg = etree.fromstring(to_svg(layout(vertex), text).encode())
    if text.isprintable():
        assert svg.xpath("string(//*[@data-x]/@data-x)") == text
        assert svg.xpath("string(//*[@class='label'])") == text + text
