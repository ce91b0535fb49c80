"""Hypertags: the paper's example, retrieval on real grammars, and the mappings."""

from itertools import product

import pytest
from hypothesis import given
from hypothesis import strategies as st

import atoll
from atoll import AtollError
from atoll.grammar import Family, Grammar, Node, Tree
from atoll.hypertags import Hypertag, Hypertagger, Pattern

# Figure 3 of the paper: redistribution, subject, object and à-object of each tree of "donner".
FIGURE = {
    "α1": "none canonical canonical canonical",
    "α2": "none canonical canonical canonical",
    "α3": "àobj-empty canonical canonical",
    "β4": "none inverted relativized canonical",
    "β5": "none canonical relativized canonical",
    "β6": "àobj-empty inverted relativized",
    "β7": "àobj-empty canonical relativized",
    "passive": "passive canonical",
    "subject relative": "none relativized canonical canonical",
}
BY_TRACE = """
subcategorization = [{ value = "{family}" }]
redistribution = [{ trace = 'redistribution:(?P<name>\\S+)', value = "{name}" }]
functions = [
  { trace = '(?P<argument>subj:\\S+)', value = "subj" },
  { trace = '(?P<argument>obj:\\S+)', value = "obj" },
  { trace = '(?P<argument>àobj:\\S+)', value = "àobj" },
]
realization = [{ argument = '.*:(?P<how>.*)', value = "{how}" }]
"""


@pytest.fixture
def donner(tmp_path):
    slots = ("redistribution", "subj", "obj", "àobj")
    trees = [
        Tree(name, Node("s"), trace=tuple(map(":".join, zip(slots, row.split(), strict=False))))
        for name, row in FIGURE.items()
    ]
    (tmp_path / "mapping.toml").write_text(BY_TRACE, encoding="utf-8")
    grammar = Grammar(families=[Family("n0vn1(àn2)", [*trees, Tree("odd", Node("s"))])])
    return Hypertagger(grammar, tmp_path / "mapping.toml")


def test_the_papers_example(donner):
    hypertag = donner.of_trees(["α1"])
    assert donner.trees(hypertag) == ["α1", "α2"]
    hypertag = hypertag.add(donner.patterns["α3"]).add(donner.patterns["β4"])
    assert donner.trees(hypertag) == ["α1", "α2", "α3", "β4", "β5", "β6", "β7"]
    assert donner.trees(hypertag.remove("obj", "relativized")) == ["α1", "α2", "α3"]


def test_an_unclassified_tree_is_reported_and_kept(donner):
    assert donner.report()["unclassified"] == ["odd"]
    assert donner.trees(donner.of_trees(["odd", "α1"])) == ["odd", "α1", "α2"]


@given(st.data())
def test_retrieval_is_the_cross_product_and_adding_is_monotonic(french, data):
    tagger = Hypertagger(french)
    names = data.draw(st.lists(st.sampled_from(sorted(tagger.patterns)), min_size=2, max_size=5))
    slots = tagger.of_trees(names).slots()
    first = slots.pop("subcategorization"), slots.pop("redistribution")
    third = [[None, *((function, v) for v in values)] for function, values in sorted(slots.items())]
    listed = {Pattern(a, b, tuple(filter(None, c))) for a, b, *c in product(*first, *third)}
    retrieved = tagger.trees(tagger.of_trees(names))
    assert retrieved == sorted(
        name for name, pattern in tagger.patterns.items() if pattern in listed
    )
    assert set(tagger.trees(tagger.of_trees(names[1:]))) <= set(retrieved)


def test_a_product_too_large_to_list():
    wide = Hypertag.of(
        Pattern("frame", "none", tuple((f"f{n}", value) for n in range(100))) for value in "ab"
    )
    assert Pattern("frame", "none", (("f1", "a"), ("f99", "b"))) in wide
    assert Pattern("frame", "none", (("f1", "c"),)) not in wide


@pytest.fixture(scope="module")
def xtag(english):
    return Hypertagger(english)


def test_every_lemma_of_xtag_english_gets_all_its_trees_back(xtag):
    report = xtag.report()
    assert (report["mapping"], report["lost"]) == ("xtag-english", 0)
    assert report["verbal_classified"] >= 0.95 * report["verbal"] > 950
    for form in ("gives", "the", "up"):
        assert {s.tree.name for s in xtag.index.selections(form)} <= set(
            xtag.trees(xtag.of_word(form))
        )


def test_patterns_from_xtags_names_agree_with_the_shapes_of_its_trees(xtag):
    disagree = []
    for name, pattern in xtag.patterns.items():
        tree, values = xtag.index.trees[name], [value for _, value in pattern.realization]
        nominal = tree.foot is not None and tree.foot.cat == "NP"
        has_by = any(node.word == "by" for node in tree.nodes())
        has_pro = any(node.cat == "PRO" for node in tree.nodes())
        said = sum("relativ" in v for v in values), "agent" in dict(pattern.realization)
        if (*said, "PRO" in values) != (nominal, has_by, has_pro):
            disagree.append(name)
    assert disagree == []


@pytest.mark.parametrize("language", ["english", "french"])
def test_the_metagrammars_are_classified_by_their_traces(data, language):
    valuation = next((data / "metagrammars" / language).rglob("valuation.mg"))
    tagger = Hypertagger(atoll.load(valuation, values=["n0Vn1"], families=["n0Vn1"]))
    transitive = tagger.index.families["n0Vn1"].trees
    assert tagger.mapping.name == f"metagrammar-{language}"
    for tree in transitive:
        values = [value for _, value in tagger.patterns[tree.name].realization]
        modifies_noun = any("relativ" in v or v == "prenominal" for v in values)
        assert modifies_noun == tree.auxiliary, tree.name


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("functions = [{ tree = '(', value = 'x' }]", "no regular expression"),
        ("functions = [{ tre = 'a', value = 'x' }]", "did you mean 'tree'"),
        ("functions = [{ tree = 'zzz' }]", "no value"),
        ("function = []", "did you mean 'functions'"),
        ("functions = [{ tree = }]", "not valid TOML"),
        ("version = 2", "upgrade Atoll"),
    ],
)
def test_a_bad_mapping_is_refused_at_its_line(french, tmp_path, line, cause):
    (tmp_path / "m.toml").write_text(f"subcategorization = []\n{line}\n")
    with pytest.raises(AtollError, match=cause) as error:
        Hypertagger(french, tmp_path / "m.toml")
    assert error.value.line == 2
