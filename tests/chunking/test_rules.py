"""The rule language and its automaton, against the paper's examples and a naive interpreter."""

import re
from fnmatch import fnmatchcase

import pytest
from hypothesis import given
from hypothesis import strategies as st
from lxml import etree

from atoll import AtollError
from atoll.chunking import Chunker, automaton
from atoll.chunking.language import read_rules
from atoll.chunking.model import EDGE
from atoll.text import Text

CAT = "The/DT cat/NNS eats/VBZ the/DT mouse/NNS ./."


def tokens(text):
    return [tuple(word.rsplit("/", 1)) for word in text.split()]


def untagged(markup):
    return re.sub(r"(?<=[^<\s])/\S+", "", markup)


@pytest.fixture
def chunker(tmp_path):
    def chunker(rules):
        (tmp_path / "my.rules").write_text(rules, encoding="utf-8")
        return Chunker(tmp_path / "my.rules")

    return chunker


@pytest.fixture
def figure(data):
    """Figure 1 of the paper, as it is printed there."""
    paper = next((data.parent / "papers").glob("004_*")).read_text(encoding="utf-8")
    return paper[paper.index("%% A small NP") : paper.index("FIGURE 1")]


def test_the_papers_np_chunker(chunker, figure):
    toy = chunker(figure)
    assert toy.markup(tokens(CAT)) == (
        "<NP> The/DT cat/NNS </NP> eats/VBZ <NP> the/DT mouse/NNS </NP> ./."
    )
    assert toy.warnings == []


def test_the_papers_coordination(chunker, figure):
    rules = f"""{figure} label NPcoord; tagmap<conjCoord:CC>;
        {{NP}} (:$conjCoord) then close(), open(NPcoord), closeWhenClose(NPcoord,NP);"""
    sentence = tokens("John/X likes/VBZ Apples/NNS and/CC green/JJ beans/NNS ./.")
    assert untagged(chunker(rules).markup(sentence)) == (
        "John likes <NP> Apples </NP> <NPcoord> and <NP> green beans </NP> </NPcoord> ."
    )


def test_the_papers_two_prepositions(chunker):
    opens = "tagmap<prep:IN,TO>; label PP; {} (:$prep) then open(PP);"
    sentence = tokens("This/DT costs/VBZ up/IN to/TO 1000/CD $/$")
    nested = untagged(chunker(opens).markup(sentence))
    flat = untagged(chunker(opens + "{} P(:$prep) (:$prep) then doNothing()  ;").markup(sentence))
    assert nested == "This costs <PP> up <PP> to 1000 $ </PP> </PP>"
    assert flat == "This costs <PP> up to 1000 $ </PP>"


def test_close_when_open_outlasts_close(chunker):
    rules = """label A, B; {} (:a) then open(A), closeWhenOpen(A,B);
        {} (:x) then close(); {} (:b) then open(B);"""
    assert untagged(chunker(rules).markup(tokens("1/a 2/x 3/b"))) == "<A> 1 2 </A> <B> 3 </B>"


@pytest.mark.parametrize("second", ["(:a) (:b)", "(x:) (:b)"])
def test_a_tie_names_both_rules_and_does_not_depend_on_their_order(chunker, second):
    rules = ["{} (:a) (:b) then close();", f"{{}} {second} then open(X);"]
    one, other = (chunker("\n".join(["label X;", *order])) for order in (rules, rules[::-1]))
    assert one.markup(tokens("x/a y/b")) == other.markup(tokens("x/a y/b"))
    (warning,) = one.warnings
    assert "my.rules:2" in warning and "my.rules:3" in warning


@pytest.mark.parametrize(
    ("test", "token", "matches"),
    [
        ("(:,)", (",", ","), True),
        ("(::)", (";", ":"), True),
        ('(:"(",")")', (")", ")"), True),
        ("(:$)", ("$", "$"), True),
        ("(:PRP$)", ("her", "PRP$"), True),
        ("(the:)", ("The", "DT"), True),
        ("(The:)", ("the", "DT"), False),
        ("(*ing:V*)", ("Going", "VBG"), True),
        ('(:"V*")', ("go", "VB"), False),
        ("(:V*,!VBG)", ("going", "VBG"), False),
        ("P(:$edge) (:) N(:$edge)", ("alone", "RB"), True),
        ("P(:*) (:)", ("alone", "RB"), False),
    ],
)
def test_what_a_pattern_matches(chunker, test, token, matches):
    assert chunker(f"label X; {{}} {test} then open(X);").iob([token]) == [
        "B-X" if matches else "O"
    ]


@pytest.mark.parametrize(
    ("rule", "cause"),
    [
        ("{} (:$dte) then close();", "did you mean 'det'"),
        ("{} (:DT) then open(NPP);", "did you mean 'NP'"),
        ("{VP} (:DT) then close();", "no label 'VP'"),
        ("{} (:DT) then clos();", "did you mean 'close'"),
        ("{} (:DT) then open();", "takes 1"),
        ("{} (DT) then close();", "colon"),
        ("{} (:DT) close();", "'then'"),
        ("{} (:DT) then close()", "';'"),
        ("tagmap<det:WDT>;", "already defined"),
    ],
)
def test_errors_have_their_line(chunker, rule, cause):
    with pytest.raises(AtollError, match=re.escape(cause)) as error:
        chunker(f"label NP;\ntagmap<det:DT>;\n{rule}")
    assert (error.value.file.endswith("my.rules"), error.value.line) == (True, 3)


def test_nesting_is_bounded(chunker):
    markup = chunker("label X; {} (:) then open(X);").markup([("w", "T")] * 1000)
    assert len(etree.fromstring(markup).findall(".//X")) == 999


TAGS = st.sampled_from(["a", "b", "ab", "a*", "*b", ""])
RULES = st.lists(
    st.tuples(
        st.sampled_from(["", "X", "!X", "Y"]),
        st.tuples(st.none() | TAGS, TAGS, st.none() | TAGS),
        st.sampled_from(["open(X)", "open(Y)", "close()", "close(), open(X)", "doNothing()"]),
    ),
    min_size=1,
    max_size=6,
)
SENTENCES = st.lists(
    st.lists(st.sampled_from(["a", "b", "ab"]), min_size=1, max_size=7), max_size=4
)


def spelt(rule):
    inside, window, actions = rule
    tests = [
        f"{mark}(:{tag})"
        for mark, tag in zip(("P", "", ""), window, strict=True)
        if tag is not None
    ]
    return f"{{{inside}}} {' '.join(tests)} then {actions};"


def interpret(rules, tags):
    """Try every rule at every token."""
    stack, brackets = [], []
    for n in range(len(tags)):
        seen, top, here, matching = [None, *tags, None][n : n + 3], "".join(stack[-1:]), [], []
        for rule in sorted(rules, key=spelt):
            inside, window, _ = rule
            pairs = zip(window, seen, strict=True)
            fits = all(not want or (tag and fnmatchcase(tag, want)) for want, tag in pairs)
            if fits and (top != "X" if inside == "!X" else inside in ("", top)):
                matching.append(rule)
        best = max(
            matching,
            key=lambda rule: (3 - rule[1].count(None), sum(map(bool, (rule[0], *rule[1])))),
            default=(0, 0, ""),
        )
        for action in best[2].split(", "):
            if action.startswith("open"):
                stack.append(action[5])
                here.append(f"<{action[5]}> ")
            elif action == "close()" and stack:
                here.append(f"</{stack.pop()}> ")
        brackets.append("".join(here))
    return [*brackets, "".join(f"</{label}> " for label in reversed(stack))]


@given(RULES, SENTENCES, st.integers(1, 5))
def test_the_tables_agree_with_an_interpreter_however_the_text_is_cut(rules, sentences, size):
    text = Text("\n".join(["label X, Y;", *map(spelt, rules)]), "random")
    stream = [token for tags in sentences for token in (*(("w", tag) for tag in tags), EDGE)]
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(automaton, "_MOST_STEPS", size)
        patch.setattr(automaton, "_MOST_TOKENS", size)
        blocks = [stream[n : n + size] for n in range(0, len(stream), size)]
        found = [
            s.markup
            for _, steps in automaton.Automaton(read_rules(text)).run(blocks)
            for s in steps
        ]
    assert found == [markup for tags in sentences for markup in interpret(rules, tags)]


ACTIONS = ["open(X)", "open(Y)", "close()", "close(X)", "closeWhenOpen(X,Y)", "closeWhenClose(Y,X)"]


@given(st.lists(st.lists(st.sampled_from(ACTIONS), min_size=1, max_size=3), min_size=1, max_size=9))
def test_output_is_well_nested_whatever_the_actions(programs):
    rules = [f"{{}} (:t{n}) then {', '.join(actions)};" for n, actions in enumerate(programs)]
    compiled = automaton.Automaton(read_rules(Text("\n".join(["label X, Y;", *rules]), "random")))
    ((_, steps),) = compiled.run([[*(("w", f"t{n}") for n in range(len(programs))), EDGE]])
    root = etree.fromstring(f"<s>{'w'.join(step.markup for step in steps)}</s>")
    assert "".join(root.itertext()).count("w") == len(programs)


@pytest.mark.parametrize(
    "rules",
    [
        "tagmap<a:$b>; tagmap<b:DT>; {} (:$a) then open(NP);",
        "tagmap<a:PDT, %% a > b\n DT>; {} (:$a) then open(NP);",
        "{} P (:$edge) (:DT) N (:NN) then open(NP);",
        "{} (:! NN) then open(NP);",
        '{} (:") | (:DT) | (:") then open(NP);',
        '{} ("%%",The:) then open(NP);',
    ],
)
def test_ways_of_writing_one_rule(chunker, rules):
    assert chunker(f"label NP; {rules}").iob(tokens("The/DT cat/NN")) == ["B-NP", "I-NP"]


@pytest.mark.parametrize(
    ("rules", "cause"),
    [
        ("tagmap<a:" + '"a",' * 500 + ";", "expected"),
        ("{} (" + '"a",' * 500 + ") then close();", "colon"),
        ("{} (:DT" + " " * 100_000 + "NN) then close();", "blank"),
        ("{} (:DT|NN) then close();", "commas"),
        ('{} (:"DT) then close();', "quotation"),
        ("tagmap<a:$b>; tagmap<b:$a>;", "uses itself"),
        ("".join(f"tagmap<a{n}:$a{n + 1}>;" for n in range(500)), "too deeply"),
        ("label N²;", "XML"),
    ],
    ids=range(8),
)
def test_slips_that_would_match_nothing_or_take_long_are_refused(chunker, rules, cause):
    with pytest.raises(AtollError, match=f"my.rules:1:.*{cause}"):
        chunker(rules)
