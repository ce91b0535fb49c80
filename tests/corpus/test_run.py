"""Corpus runs: order, bad sentences, outputs, resuming, and Dask."""

import signal
import subprocess
import sys

import pytest

import atoll
from atoll import samples
from atoll.corpus import job, parse_corpus, read_corpus
from atoll.forest.compare import differences
from atoll.parsing import Parser
from tests.corpus.works import Fragile

SENTENCES = [
    "Yves donne un joli livre à Sabine",
    "Yves dorment",
    "Yves regarde la fille avec un télescope",
    "Sabine dort",
]
COUNTS = [1, 0, 2, 1]


@pytest.fixture(scope="module")
def parser(french):
    return Fragile(french)


def counts(outcomes):
    return [outcome.derivations for outcome in outcomes]


def stored(output):
    return atoll.load(output, forests=True)


def interrupt(parser, output, after, **options):
    run = parse_corpus(parser, SENTENCES, output=output, **options)
    for _ in range(after):
        next(run)
    run.close()


def test_blank_lines_and_comments_are_no_sentences(tmp_path):
    (tmp_path / "c.txt").write_bytes("# title\r\n\r\n à Sabine \r\n".encode("utf-16"))
    [line] = read_corpus(tmp_path / "c.txt")
    assert (line.number, line.text, line.name) == (3, "à Sabine", "c.txt:3")


def test_bytes_that_are_not_text_spoil_only_their_line(tmp_path):
    file = tmp_path / "c.txt"
    file.write_bytes("à é\nà\nè\n".encode() + b"a\xff\nb\0\n")
    assert [line.text for line in read_corpus(file)] == ["à é", "à", "è", "a\ufffd", "b\ufffd"]
    file.write_bytes("Yves dort\nSabine dort\n".encode("utf-16-le"))
    with pytest.raises(atoll.AtollError, match="not text"):
        read_corpus(file)


def test_no_sentence_ends_a_run(parser, monkeypatch):
    monkeypatch.setattr(job, "_GRACE_SECONDS", 0)
    lines = ["hang", "die", "raise", "a " * 5000, *SENTENCES]
    outcomes = list(parse_corpus(parser, lines, jobs=2, timeout=3))
    assert [outcome.text for outcome in outcomes] == lines
    assert [outcome.status for outcome in outcomes[:4]] == ["timeout", "failed", "failed", "failed"]
    assert counts(outcomes[4:]) == COUNTS
    assert all(("error" in outcome.as_json()) != outcome.parsed for outcome in outcomes)


def test_the_parser_stops_itself_at_the_limit(parser):
    outcome = job.Job(parser.using(timeout=1e-9))(job.Line(1, SENTENCES[0]))
    assert outcome.status == "timeout"


@pytest.mark.parametrize("name", ["out.xml", "out.db"])
def test_an_interrupted_run_is_resumed(parser, tmp_path, name, monkeypatch):
    monkeypatch.setattr("atoll.corpus.stores._BATCH_SECONDS", 0)
    whole, output, told = tmp_path / f"whole-{name}", tmp_path / name, []
    assert counts(parse_corpus(parser, SENTENCES, output=whole)) == COUNTS
    interrupt(parser, output, 2)
    with (tmp_path / f"{name}.atoll-partial" / "journal.jsonl").open("a") as journal:
        journal.write('{"sentence": "cut sh')
    outcomes = list(parse_corpus(parser, SENTENCES, output=output, tell=told.append))
    assert counts(outcomes) == COUNTS and outcomes[1].error
    assert [outcome.forest is None for outcome in outcomes] == [True, True, False, False]
    assert told == ["resuming: 2 of 4 sentences were done before"]
    assert differences(stored(whole), stored(output)) == []
    assert {path.name for path in tmp_path.iterdir()} == {name, whole.name}


def test_forests_not_yet_in_the_database_are_parsed_again(parser, tmp_path, monkeypatch):
    monkeypatch.setattr("atoll.corpus.stores._BATCH_SECONDS", 600)
    list(parse_corpus(parser, SENTENCES, output=tmp_path / "t.db"))
    interrupt(parser, tmp_path / "t.db", 3)
    list(parse_corpus(parser, SENTENCES, output=tmp_path / "t.db"))
    assert [forest.count() for forest in stored(tmp_path / "t.db")] == COUNTS * 2
    list(parse_corpus(parser, SENTENCES, output=tmp_path / "t.db", replace=True))
    assert len(stored(tmp_path / "t.db")) == len(COUNTS)


def test_a_mended_sentence_is_parsed_again(parser, tmp_path):
    interrupt(parser, tmp_path / "out.xml", 3)
    mended = [SENTENCES[0], "Yves dort", *SENTENCES[2:]]
    list(parse_corpus(parser, mended, output=tmp_path / "out.xml"))
    assert [forest.count() for forest in stored(tmp_path / "out.xml")] == [1, 1, 2, 1]


def test_another_run_is_not_mixed_in(parser, tmp_path):
    output, other = tmp_path / "out.xml", parser.using(axiom="np")
    interrupt(parser, output, 2)
    assert not output.exists()
    with pytest.raises(atoll.AtollError, match=r"another grammar.*--restart"):
        list(parse_corpus(other, SENTENCES, output=output))
    assert counts(parse_corpus(other, SENTENCES, output=output, restart=True)) == [0] * 4


def test_a_bad_output_is_refused_before_any_work(parser, tmp_path):
    (tmp_path / "file").write_text("")
    for output in ("out.unknown", "file/out.xml"):
        with pytest.raises(atoll.AtollError):
            next(parse_corpus(parser, ["die", "die"], output=tmp_path / output))


def test_the_command_resumes_after_a_kill(run, tmp_path):
    corpus, output = tmp_path / "corpus.txt", tmp_path / "out.xml"
    corpus.write_text("\n".join(SENTENCES * 60))
    grammar = samples.path("french.xml")
    arguments = ["parse", "-g", grammar, "--file", corpus, "--json", "-o", output]
    command = [sys.executable, "-m", "atoll", *map(str, arguments)]
    with subprocess.Popen(command, stdout=subprocess.PIPE) as process:
        process.stdout.readline()
        process.kill()
    assert process.returncode == -signal.SIGKILL and not output.exists()
    done = run(*arguments)
    assert done.code == 1 and "resuming" in done.err and len(done.out.splitlines()) == 240
    assert [forest.count() for forest in stored(output)] == COUNTS * 60


def test_a_local_cluster(parser, tmp_path):
    from distributed import LocalCluster

    with LocalCluster(
        n_workers=2,
        threads_per_worker=1,
        processes=False,
        protocol="tcp://",
        host="127.0.0.1",
        dashboard_address="127.0.0.1:0",
        local_directory=tmp_path,
    ) as cluster:
        address, output = cluster.scheduler_address, tmp_path / "out.xml"
        outcomes = list(parse_corpus(parser, ["die", *SENTENCES], scheduler=address, output=output))
        assert not any(name.startswith("atoll") for name in cluster.scheduler.worker_plugins)
    assert outcomes[0].status == "failed" and counts(outcomes[1:]) == COUNTS
    assert [forest.count() for forest in stored(output)] == COUNTS


def test_a_bad_scheduler_address(french):
    with pytest.raises(atoll.AtollError, match="cannot reach a Dask scheduler"):
        list(parse_corpus(Parser(french), SENTENCES, scheduler="nonsense://"))
