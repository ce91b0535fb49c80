"""Each kind of fault is planted in the clean French sample, and must be found where it is."""

import re
from dataclasses import replace

import pytest

import atoll
from atoll import samples
from atoll.checker.codes import CODES
from atoll.features import FS, Atom
from atoll.grammar import (
    Anchor,
    CoAnchor,
    Equation,
    Family,
    Lemma,
    LemmaRef,
    Morph,
    Node,
    Ref,
    Template,
    Tree,
)
from atoll.index import GrammarIndex

PLANTS = []


def plants(code, about, says="", also=()):
    """Registers a change that must bring one finding of `code`, and else only those of `also`."""

    def register(change):
        PLANTS.append(pytest.param(change, code, about, says, also, id=change.__name__))
        return change

    return register


def equation(node_id, side, path, value):
    return Equation(node_id, side, tuple(path.split()), Atom((value,)))


def entry(g, name):
    return g.lemmas[name][0].anchors[0]


def add_tree(g, tree, selected_by):
    g.families["modifiers"].trees.append(tree)
    g.lemmas[selected_by][0].anchors.append(Anchor(tree.name, "tree"))


@plants("missing-foot", "vpadv", "'vp_f'", also={"unreachable-category"})
def unmarked_foot(g):
    g.trees["vpadv"].foot.type = "std"


@plants("several-feet", "vpadv", "2 feet")
def second_foot(g):
    g.trees["vpadv"].root.children.append(Node("vp", type="foot"))


@plants("foot-category", "vpadv", "'s'")
def foot_of_another_category(g):
    g.trees["vpadv"].foot.cat = "s"


@plants("leaf-with-children", "vpadv", "the foot")
def child_under_foot(g):
    g.trees["vpadv"].foot.children.append(Node("", type="lex", word="x"))


@plants("leaf-with-children", "t0", "the anchor")
def child_under_anchor(g):
    g.trees["t0"].node("v_").children.append(Node("", type="lex", word="x"))


@plants("leaf-with-children", "t0", "the substitution node")
def child_under_substitution_node(g):
    g.trees["t0"].node("np_0").children.append(Node("", type="lex", word="x"))


@plants("bare-leaf", "t0", "'np_0'")
def unmarked_substitution_node(g):
    g.trees["t0"].node("np_0").type = "std"


@plants("no-anchor", "t0-wh0", "selects it")
def anchor_made_empty(g):
    g.trees["t0-wh0"].node("v_").type = "empty"


@plants("duplicate-name", "t0", "taken")
def two_trees_of_one_name(g):
    g.trees["t0-wh0"].name = "t0"


@plants("duplicate-name", "@sg", "taken")
def two_templates_of_one_name(g):
    g.grammar.templates.append(Template("@sg"))


@plants("duplicate-id", "t0", "'np_0'")
def two_nodes_of_one_id(g):
    g.trees["t0"].node("vp_").id = "np_0"


@plants("empty-family", "tn1n2")
def family_without_trees(g):
    g.grammar.families.append(Family("tn1n2"))


@plants("name-kind", "betat0", "no foot")
def initial_tree_called_beta(g):
    g.trees["t0"].name = "betat0"


@plants("name-kind", "alphat0", "has a foot")
def auxiliary_tree_called_alpha(g):
    g.trees["t0-rel0"].name = "alphat0"


@plants("identical-trees", "twin", "'t0'")
def copy_written_otherwise(g):
    redundant = [equation("np_0", "top", "case", "nom")]
    g.families["t0"].trees.append(replace(g.trees["t0"], name="twin", equations=redundant))


@plants("identical-trees", "twin", "another family")
def copy_in_another_family(g):
    g.families["tn1"].trees.append(replace(g.trees["t0"], name="twin"))


@plants("unknown-lemma", "dormit", "did you mean 'dormir'?")
def form_of_a_misspelt_lemma(g):
    g.grammar.morphs.append(Morph("dormit", [LemmaRef("dormri", "v")]))


@plants("unknown-lemma", "dormit", "has it as 'v'")
def form_of_another_category(g):
    g.grammar.morphs.append(Morph("dormit", [LemmaRef("dormir", "n")]))


@plants("unknown-family", "donner", "did you mean 'tn1pn2'?")
def misspelt_family(g):
    entry(g, "donner").target = "tn1pm2"


@plants("unknown-tree", "chat", "did you mean 'npdn'?")
def misspelt_tree(g):
    entry(g, "chat").target = "nqdn"


@plants("unknown-tree", "t0", "'t0-rel9'")
def family_includes_absent_tree(g):
    g.families["t0"].includes = ("t0-rel9",)


@plants("name-case", "tn1pn2", "'Tn1pn2'")
def family_in_capitals(g):
    entry(g, "donner").target = "Tn1pn2"


@plants("template-case", "#avoir", "'#AVOIR'")
def template_in_capitals(g):
    entry(g, "dormir").templates = ("#AVOIR",)


@plants("unknown-template", "dormir", "did you mean '#avoir'?")
def misspelt_template(g):
    entry(g, "dormir").templates = ("#avior",)


@plants("unknown-template", "@3sg", "'@singular'")
def template_uses_absent_template(g):
    g.templates["@3sg"].templates += ("@singular",)


@plants("cyclic-template", "@sg", "@sg -> @3sg -> @sg", also={"feature-clash"})
def templates_in_a_circle(g):
    g.templates["@sg"].templates = ("@3sg",)


@plants("cyclic-template", "@loop", "@loop -> @loop")
def template_as_its_own_value(g):
    value = FS(templates=("@loop",))
    g.grammar.templates.append(Template("@loop", [Equation(None, "top", ("rest",), value)]))


@plants("unknown-node", "t0", "did you mean 'np_0'?")
def equation_on_absent_node(g):
    g.trees["t0"].equations.append(Equation("v_", "top", ("agr",), Ref("np_9", "top", ("agr",))))


@plants("unknown-node", "dormir", "'np_2'")
def entry_equation_on_absent_node(g):
    entry(g, "dormir").equations = (equation("np_2", "top", "hum", "+"),)


@plants("unknown-node", "donner", "did you mean 'p_2'?")
def coanchor_on_absent_node(g):
    entry(g, "donner").coanchors = (CoAnchor("p_3", ("à",)),)


@plants("idle-template", "dormir", "'#human'")
def template_of_nouns_on_a_verb(g):
    entry(g, "dormir").templates += ("#human",)


@plants("unknown-coanchor", "donner", "'vers'")
def coanchor_that_is_no_word(g):
    entry(g, "donner").coanchors = (CoAnchor("p_2", ("vers",)),)


@plants("anchor-category", "sommeil", "category 'n'")
def noun_in_a_family_of_verbs(g):
    g.grammar.lemmas.append(Lemma("sommeil", "n", [Anchor("t0")]))


@plants("anchor-category", "minuit", "did you mean 'np2'?", also={"unused-tree"})
def entry_that_fits_an_unused_tree(g):
    g.families["nouns"].trees.append(Tree("np2", Node("np", children=[Node("n", type="anchor")])))
    g.grammar.lemmas.append(Lemma("minuit", "n", [Anchor("np", "tree")]))


@plants("anchor-category", "dormir", "co-anchor 'adv'")
def word_too_many(g):
    entry(g, "dormir").coanchors = (CoAnchor(None, ("debout",), "adv"),)


@plants("feature-clash", "t0", "<agr num> is both sing and plur")
def equations_that_clash_through_sharing(g):
    g.trees["t0"].equations += [
        equation("np_0", "top", "agr num", "sing"),
        equation("v_", "top", "agr num", "plur"),
    ]


@plants("feature-clash", "@sg", "sing and plur")
def clash_in_a_template_that_much_uses(g):
    g.templates["@sg"].equations.append(equation(None, "top", "agr num", "plur"))


@plants("feature-clash", "chatz", "sing and plur")
def form_both_singular_and_plural(g):
    g.grammar.morphs.append(Morph("chatz", [LemmaRef("chat", "n", FS(templates=("@sg", "@pl")))]))


@plants("feature-clash", "start features", "ind and inf")
def start_features_that_clash(g):
    g.grammar.start.append(equation(None, "top", "mode", "inf"))


@plants("top-bottom-clash", "t0-inf0", "'s_'", also={"unfillable-node"})
def sides_that_clash_at_a_closed_node(g):
    g.trees["t0-inf0"].equations.append(equation("s_", "top", "mode", "ind"))


@plants("entry-clash", "dormir", "every tree of 't0'")
def entry_that_no_tree_takes(g):
    entry(g, "dormir").equations = (equation("v_", "top", "mode", "ppart"),)


@plants("feature-typo", "t0", "did you mean 'mode'?")
def misspelt_feature(g):
    g.trees["t0"].equations.append(equation("v_", "top", "mdoe", "ind"))


@plants("value-typo", "t0", "did you mean 'plur'?")
def misspelt_value(g):
    g.trees["t0"].equations.append(equation("v_", "top", "agr num", "plurr"))


@plants("value-typo", "@pl", "did you mean 'plur'?")
def misspelt_value_in_a_template_that_much_uses(g):
    g.templates["@pl"].equations = [equation(None, "top", "agr num", "Plur")]


@plants("feature-type", "vpadv", "<agr> is an atom here")
def atom_for_a_structure(g):
    g.trees["vpadv"].equations.append(equation("adv_", "top", "agr", "sing"))


@plants("stray-feature", "t0", "'mode' is on a node of category 'np'")
def mode_on_a_noun_phrase(g):
    g.trees["t0"].equations.append(equation("np_0", "top", "mode", "ind"))


@plants("unused-tree", "adva")
def tree_without_words(g):
    for name in ("très", "trop", "assez"):
        entry(g, name).target = "vadv"


@plants("unfillable-node", "t0", "category 'dp'")
def substitution_of_absent_category(g):
    g.trees["t0"].node("np_0").cat = "dp"


@plants("unfillable-node", "tinf1", "clash with every initial tree")
def substitution_that_features_forbid(g):
    g.trees["tinf1"].node("s_1").cat = "ap"
    g.trees["ap"].equations.append(equation("ap_", "top", "mode", "ind"))


@plants("unfillable-node", "tn1pn2", "must adjoin at 'pp_2'")
def obligatory_adjunction_of_nothing(g):
    g.trees["tn1pn2"].node("pp_2").adj = "must"


@plants("nowhere-to-adjoin", "advc", "'c'")
def modifier_of_a_closed_category(g):
    leaves = [Node("adv", type="anchor", adj="no"), Node("c", type="foot", adj="no")]
    add_tree(g, Tree("advc", Node("c", children=leaves)), "très")


@plants("unreachable-category", "adv", "'adv'")
def initial_tree_that_nothing_takes(g):
    add_tree(g, Tree("adv", Node("adv", type="anchor")), "très")


@plants("unknown-axiom", "S", "did you mean 's'?")
def axiom_in_capitals(g):
    g.grammar.axiom = "S"


@pytest.mark.parametrize(("change", "code", "about", "says", "also"), PLANTS)
def test_a_planted_fault_is_found_and_nothing_else(change, code, about, says, also):
    grammar = atoll.load(samples.path("french.xml"))
    change(GrammarIndex(grammar))
    (finding,) = [f for f in atoll.check(grammar) if f.code not in also]
    assert finding.code == code
    assert about in finding.message.partition(":")[0]
    assert says in finding.message


def test_every_code_is_planted():
    assert {plant.values[1] for plant in PLANTS} == set(CODES)


def test_the_faulty_sample_has_the_faults_that_its_comments_name():
    path = samples.path("faulty.xml")
    lines = path.read_text(encoding="utf-8").splitlines()
    due = [
        (code, number)
        for number, line in enumerate(lines, 1)
        if "<desc>" in line
        for code in re.findall(r"[a-z]+(?:-[a-z]+)+", line.partition(":")[0])
    ]
    findings = atoll.check(atoll.load(path))
    assert {code for code, _ in due} == {f.code for f in findings} == set(CODES) - {"unknown-axiom"}
    for code, number in due:
        assert any(f.code == code and -1 <= f.line - number < 20 for f in findings), code
