"""The XTAG parser's derivations, against a reading of the files that shares no code with ours."""

import ast
import re
from itertools import groupby

import pytest
from hypothesis import given
from hypothesis import strategies as st

import atoll
from atoll import AtollError
from tests.forest.builders import loaded


def as_python(text):
    text = re.sub(r'("[^"]*"|NIL|\d+|\))', r"\1,", " ".join(text.split()))
    return ast.literal_eval(text.replace("NIL,", "(0,),"))[0]


def expected(nested):
    (label, address), *children = nested
    label = label.replace("\x02", "alpha").replace("\x03", "beta").replace("\x06", "")
    return label, "@" + ".".join(map(str, address)), sorted(map(expected, children))


def actual(derivation, site="@0"):
    below = sorted(actual(child, site) for site, child in derivation.attached())
    return f"{derivation.tree}[{derivation.anchor}]", site, below


@pytest.mark.parametrize(
    ("name", "total"),
    [("enumsentences.cleaned.tagged.derv", 302), ("enumsentences.correct-derivations", 153)],
)
def test_each_sentence_has_exactly_the_derivations_of_the_file(data, name, total):
    path = data / "xtag-derivations" / name
    records = re.findall(r"(?m)^([^(\n].*)\n((?:\(.*\n)+)", path.read_text("latin-1"))
    assert len(records) == total
    sentences = groupby(records, key=lambda record: record[0])
    for (line, group), forest in zip(sentences, atoll.load(path), strict=True):
        wanted = sorted(expected(as_python(text)) for _, text in group)
        assert sorted(map(actual, forest.derivations())) == wanted
        assert forest.count() == len(wanted)
        tokens = zip(forest.sentence, forest.tags, strict=True)
        assert " ".join(f"{word}/{tag}" if tag else word for word, tag in tokens) in line


def written(tree, address="NIL"):
    name, children = tree
    below = " ".join(written(child, f"({n})") for n, child in enumerate(children, 1))
    return f'(("{name}[w]" {address}) {below})'


names = st.sampled_from(["αa", "αb", "βc"])
leaves = st.tuples(names, st.just([]))
trees = st.recursive(
    leaves, lambda inner: st.tuples(names, st.lists(inner, max_size=2)), max_leaves=4
)


@given(st.lists(st.tuples(st.just("αs"), st.lists(trees, min_size=2, max_size=2)), min_size=1))
def test_packing_neither_adds_nor_loses_a_derivation(derivations):
    texts = sorted({written(tree) for tree in derivations})
    (forest,) = loaded("w/N\n" + "\n".join(texts), "any.derv")
    wanted = [as_python(text.replace("α", "alpha").replace("β", "beta")) for text in texts]
    assert sorted(map(actual, forest.derivations())) == sorted(map(expected, wanted))


def test_independent_choices_are_packed_into_one_deriv():
    texts = [written(("αs", [(f"α{x}", []), (f"α{y}", [])])) for x in "abc" for y in "def"]
    (forest,) = loaded("w/N\n" + "\n".join(texts), "any.derv")
    assert (forest.count(), [len(op.derivs) for op in forest.ops]) == (9, [1, 3, 3])


def test_a_name_without_its_letter_is_still_told_to_adjoin():
    text = 'a\n(("nx0V[a]" NIL) (("NXN[b]" (1))) (("Vvx[c]" (2))) (("PXPnx[d]" (3))))'
    steps = loaded(text, "bare.derv")[0].derivation().steps()
    assert [step.op.type for step in steps] == ["subst", "subst", "adj", "subst"]


@pytest.mark.parametrize("letters", [("", ""), ("α", "β"), ("\x02", "\x03")])
def test_the_grammar_knows_a_tree_however_its_letter_is_written(english, letters):
    text = """John will sleep
    (("{0}nx0V[sleep]" NIL) (("{0}NXN[John]" (1))) (("{1}Vvx[will]" (2))))""".format(*letters)
    tree = loaded(text, "any.derv")[0].derivation().derived_tree(english)
    assert str(tree) == "(S (NP (N John)) (VP (V will) (VP (V sleep))))"


def test_a_deep_derivation_is_read():
    text = 'a\n(("αa[a]" NIL)' + ' (("βb[b]" (2))' * 5000 + ")" * 5001
    assert loaded(text, "deep.derv")[0].derivation().size == 5001


@pytest.mark.parametrize(
    "text", ['a\n(("αa[a]" NIL)\n', 'a\n(("αa[a]" NIL)))', 'a\n(("αa[a]" NIL) (("αb[b]" (x))))']
)
def test_a_damaged_derivation_is_refused_at_its_line(text):
    with pytest.raises(AtollError, match="bracket") as raised:
        loaded(text, "bad.derv")
    assert raised.value.line == 2
