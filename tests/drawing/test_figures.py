import pytest
from lxml import etree

from atoll.destination import Destination
from atoll.drawing import tree_latex, tree_svg, tree_text
from atoll.drawing.elementary import display_name, tree_figure
from atoll.drawing.engine import typeset
from atoll.errors import AtollError
from atoll.features import FS, Atom
from atoll.grammar import Node, Tree
from atoll.index import GrammarIndex
from tests.browser import browser, page  # noqa: F401
from tests.manuals import AWKWARD, named_everywhere, pdf_text, transitive

# The pairs of texts and boxes that overlap, and what sticks out of the picture, as drawn.
FAULTS = """() => [...document.querySelectorAll("svg")].flatMap((svg) => {
  const frame = svg.getBoundingClientRect();
  const boxes = [...svg.querySelectorAll(".node > text, .tag rect")]
    .map((e) => [e.textContent, e.getBoundingClientRect()]);
  const meet = (a, b) => Math.min(a.right, b.right) - Math.max(a.left, b.left) > 0.5
    && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 2;
  const inside = (a) => a.left >= frame.left && a.right <= frame.right
    && a.top >= frame.top && a.bottom <= frame.bottom;
  return boxes.flatMap(([text, box], n) => [
    ...boxes.slice(n + 1).filter(([, other]) => meet(box, other)).map(([other]) => [text, other]),
    ...(inside(box) ? [] : [[text]]),
  ]);
})"""


def test_the_notation_of_the_field():
    assert tree_text(transitive(), "none").split("\n") == [
        "     S_r",
        "  ┌───┴───┐",
        "NP_0↓   VP^NA",
        "   ┌────┬─┴─┬─────┐",
        "  V◇   by   ε   S_1*",
        "",
    ]


@pytest.mark.parametrize(("cat", "shown"), [("", "ε"), ("PRO", "PRO"), ("np", "ε_np")])
def test_empty_leaves(cat, shown):
    assert tree_text(Tree("t", Node(cat, type="empty"))) == shown + "\n"


def test_a_shared_value_has_one_index_and_is_written_once():
    svg = etree.fromstring(transitive()._repr_svg_())
    assert svg.xpath("//@data-tag") == ["1", "1"]
    assert svg.xpath("//*[@class='v']/text()") == ["sg"]


@pytest.mark.parametrize(
    ("name", "shown"),
    [("alphanx0V", "αnx0V"), ("beta_adv", "βadv"), ("alphabet", "alphabet"), ("beta", "beta")],
)
def test_display_names(name, shown):
    assert display_name(name) == shown


def test_features_are_inline_until_they_would_hide_the_tree(english):
    assert not tree_figure(transitive()).cards
    figure = tree_figure(GrammarIndex(english).trees["alphanx0Vnx1"])
    assert [str(card.label) for card in figure.cards] == ["S_r", "NP_0↓", "VP", "V◇", "NP_1↓"]
    assert not any(vertex.matrices for vertex in figure.root.walk())


def test_cards_of_nodes_that_look_alike_give_their_addresses():
    leaves = [Node("np", type="subst", top=FS((("case", Atom((c,))),))) for c in ("nom", "acc")]
    figure = tree_figure(Tree("t", Node("s", children=leaves)), "list")
    assert [card.notes for card in figure.cards] == [("at 1",), ("at 2",)]


def test_an_unknown_way_of_showing_features_is_refused():
    with pytest.raises(AtollError, match="did you mean 'inline'"):
        tree_svg(transitive(), "inlin")


def test_heavy_trees_are_legible_in_a_browser(english, page):  # noqa: F811
    heaviest = sorted(english.trees, key=lambda tree: len(tree.equations))[-5:]
    largest = sorted(english.trees, key=lambda tree: len(tree.nodes()))[-5:]
    trees = heaviest + largest + english.trees[::60] + named_everywhere(AWKWARD).trees
    page.set_content("".join(tree_svg(t, how) for t in trees for how in ("inline", "list")))
    assert page.locator("svg").count() == 2 * len(trees)
    assert page.evaluate(FAULTS) == []


def test_snippets_compile_with_the_forest_package_alone(program, tmp_path):
    program("pdflatex"), program("pdftotext")
    trees = [transitive(), *named_everywhere(AWKWARD).trees]
    snippets = [tree_latex(tree, "inline") for tree in trees] + [tree_latex(trees[0], "list")]
    body = "\n\n".join(snippets)
    source = (
        rf"\documentclass{{article}}\usepackage{{forest}}\begin{{document}}{body}\end{{document}}"
    )
    with Destination(tmp_path / "figures.pdf") as destination:
        typeset(source, destination)
    text = pdf_text(tmp_path / "figures.pdf")
    assert r"\input{x}" in text
    assert "<script>alert(1)</script>" in text
    assert len(tree_latex(transitive(), "none").splitlines()) == 10
