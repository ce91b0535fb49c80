"""`atoll chunk`: its inputs, outputs and scores."""

import json

import pytest
from lxml import etree
from nltk.chunk import ChunkScore, conllstr2tree

from atoll import samples, streaming
from atoll.chunking.chunker import _BUILT_IN
from atoll.chunking.language import read_rules
from atoll.source import Source

RULES = samples.path("np.rules")
MARKUP = "<NP> A/DT café/NN </NP> opens/VBZ\n<NP> 1\\/2/CD </NP>\n"
INPUTS = {
    "text": "A/DT café/NN opens/VBZ\n\n1\\/2/CD",
    "two columns": "A DT\ncafé NN\nopens VBZ\n\n1\\/2 CD\n",
    "three columns": "A DT O\ncafé\tNN\tO\nopens VBZ B-VP\n\n\n1\\/2 CD O",
    "conllu": "# text = A café opens\n1-2\tAcafé\t_\t_\t_\t_\t_\t_\t_\t_\n"
    "1\tA\ta\tDET\tDT\t_\t2\tdet\t_\t_\n2\tcafé\tcafé\tNOUN\tNN\t_\t3\tnsubj\t_\t_\n"
    "3\topens\topen\tVERB\tVBZ\t_\t0\troot\t_\t_\n\n1\t1\\/2\t_\tCD\t_\t_\t0\troot\t_\t_\n",
}


@pytest.mark.parametrize("text", INPUTS.values(), ids=INPUTS)
@pytest.mark.parametrize(
    ("encoding", "ends"),
    [("utf-8", "\n"), ("utf-8-sig", "\r\n"), ("utf-16", "\r"), ("cp1252", "\n")],
)
def test_every_input_gives_the_same_chunks(run, tmp_path, text, encoding, ends):
    (tmp_path / "in").write_bytes(text.replace("\n", ends).encode(encoding))
    assert run("chunk", RULES, tmp_path / "in") == (0, MARKUP, "")


def test_a_line_longer_than_a_block_is_one_sentence(run, tmp_path, monkeypatch):
    monkeypatch.setattr(streaming, "_BLOCK", 64)
    (tmp_path / "in").write_bytes(("the/DT été/NN is/VBZ " * 50 + "\r\n").encode() * 2)
    line = " ".join(["<NP> the/DT été/NN </NP> is/VBZ"] * 50)
    assert run("chunk", RULES, tmp_path / "in").out == f"{line}\n{line}\n"


def test_xml_keeps_markup_as_text(run, tmp_path):
    (tmp_path / "in").write_text('<b>/NN &/"x" untagged\n')
    root = etree.fromstring(run("chunk", RULES, tmp_path / "in", "--to", "xml").out.encode())
    assert [(w.text, w.get("tag")) for w in root.iter("w")] == [
        ("<b>", "NN"),
        ("&", '"x"'),
        ("untagged", ""),
    ]
    assert root.findtext("s/NP/w") == "<b>"


def test_columns_and_trace(run, tmp_path):
    (tmp_path / "in").write_text("a/DT b/NN a/DT c/VB\n")
    result = run("chunk", RULES, tmp_path / "in", "--to", "conll", "--trace")
    assert result.out == "a DT B-NP\nb NN I-NP\na DT B-NP\nc VB O\n\n"
    assert "line 6: {} (:$determiner) then close(), open(NP);" in result.err.splitlines()[2]


def test_a_bad_line_is_named_and_nothing_is_written(run, tmp_path):
    (tmp_path / "in").write_text("a DT\nb NN\n\nc\n")
    (tmp_path / "out").write_text("before")
    result = run("chunk", RULES, tmp_path / "in", "-o", tmp_path / "out")
    assert (result.code, (tmp_path / "out").read_text()) == (2, "before")
    assert "in:4: this line has a word but no tag" in result.err


@pytest.fixture
def held_out(data, tmp_path):
    """The last fifth of the training file, which played no part in writing the rules."""
    sentences = (data / "conll2000" / "train.txt").read_text().strip().split("\n\n")
    (tmp_path / "held-out").write_text("\n\n".join(sentences[len(sentences) * 4 // 5 :]))
    return tmp_path / "held-out"


def test_english_reaches_f_90_on_held_out_text_as_nltk_scores_it(run, held_out):
    result = run("chunk", "english", held_out, "--score", "--json")
    found = run("chunk", "english", held_out, "--to", "conll").out
    score = ChunkScore()
    for pair in zip(held_out.read_text().split("\n\n"), found.strip().split("\n\n"), strict=True):
        score.score(*(conllstr2tree(text, chunk_types=("NP",)) for text in pair))
    ours = json.loads(result.out)["NP"]
    assert ours["precision"] == pytest.approx(100 * score.precision(), abs=0.01)
    assert ours["recall"] == pytest.approx(100 * score.recall(), abs=0.01)
    assert ours["f"] >= 90
    assert result.err == ""


def test_english_has_at_most_100_rules():
    assert len(read_rules(Source(_BUILT_IN / "english.rules").text)) <= 100


@pytest.mark.parametrize(
    ("text", "word"),
    [
        ("New York\tNNP\tB-NP\n", "New York"),
        ("10\u00a0000/NNP\n", "10\u00a0000"),
        ("10\u00a0000 NNP\n", "10\u00a0000"),
        ("York NNP\tB-NP\n", "York"),
        ("1\\/2 NNP anything\n", "1\\/2"),
        ("York NNP B-NP B-NP O\n", "York"),
        ("# NNP B-NP\n", "#"),
        ("#/NNP\n", "#"),
        ("# a comment\n" * 300 + "1 York York PROPN NNP _ 0 root _ _\n", "York"),
    ],
    ids=range(9),
)
def test_columns_and_words_as_they_come(run, tmp_path, text, word):
    (tmp_path / "in").write_text(text, encoding="utf-8")
    assert run("chunk", "english", tmp_path / "in") == (0, f"<NP> {word}/NNP </NP>\n", "")


def test_text_with_no_tags_is_passed_through_with_a_warning(run, tmp_path):
    (tmp_path / "in").write_text("The cat sleeps on it\n")
    result = run("chunk", "english", tmp_path / "in")
    assert (result.out, "no /TAG: 5" in result.err) == ("The cat sleeps on it\n", True)
