"""Hard sentences, full queues and dead workers."""

from concurrent.futures import ThreadPoolExecutor, as_completed
from math import comb

import psutil
import pytest

from tests.server.servers import CATALAN, serving, until

HARD = " ".join("a" * 500)


@pytest.fixture(scope="module")
def grammar(tmp_path_factory):
    path = tmp_path_factory.mktemp("catalan") / "catalan.tag"
    path.write_text(CATALAN)
    return path


@pytest.fixture(scope="module")
def small(grammar):
    """Two parsers, and no room to wait."""
    limits = "--jobs", 2, "--queue", 0, "--max-words", 500, "--timeout", 170
    with serving("-g", grammar, *limits) as server:
        until(lambda: server.api("catalan/parse", sentence="a").is_success)
        yield server


def parse(server, sentence):
    return server.api("catalan/parse", sentence=sentence)


def hard_at_work(server):
    """Only a hard sentence takes this much of a worker's time."""
    workers = psutil.Process(server.process.pid).children()
    return next((worker for worker in workers if worker.cpu_times().user > 1.2), None)


def test_a_hard_sentence_blocks_nobody_and_a_killed_worker_costs_one_request(small):
    with ThreadPoolExecutor() as threads:
        hard = threads.submit(parse, small, HARD)
        worker = until(lambda: hard_at_work(small))
        meanwhile = parse(small, "a a a"), small.api("catalan/word", name="a"), hard.done()
        worker.kill()
        assert (meanwhile[0].json()["derivations"], meanwhile[1].status_code) == (2, 200)
        assert not meanwhile[2]
        assert (hard.result().status_code, hard.result().json()["code"]) == (503, "worker-died")
    assert [parse(small, "a " * n).json()["derivations"] for n in (4, 5, 6)] == [5, 14, 42]


def test_a_worker_killed_at_rest_costs_nothing(small):
    parse(small, "a a")
    for worker in psutil.Process(small.process.pid).children():
        worker.kill()
        until(lambda w=worker: w.status() == psutil.STATUS_ZOMBIE and w.num_threads() == 1)
    assert parse(small, "a " * 7).json()["derivations"] == 132


def test_any_of_a_billion_derivations_is_shown(small):
    last = comb(40, 20) // 21
    page = small.get("/view/catalan", params={"sentence": "a " * 21, "derivation": last})
    assert f"{last:,} derivations" in page.text
    assert page.text.count('data-tree="single"') >= 21


def test_a_full_queue_is_refused_and_stopping_ends_the_workers(grammar):
    limits = "--jobs", 1, "--queue", 1, "--max-words", 500, "--timeout", 170
    with ThreadPoolExecutor() as threads, serving("-g", grammar, *limits) as server:
        until(lambda: parse(server, "a").is_success)
        asked = [threads.submit(parse, server, HARD) for _ in range(3)]
        first = next(as_completed(asked)).result()
        assert (first.status_code, first.json()["code"]) == (503, "busy")
        assert first.headers["retry-after"]
        assert server.api("catalan/tree", name="pair").is_success
        workers = psutil.Process(server.process.pid).children()
    assert workers
    assert not any(worker.is_running() for worker in workers)


def test_the_time_limit(grammar):
    with serving("-g", grammar, "--max-words", 500, "--timeout", 0.5) as server:
        answer = parse(server, HARD)
        assert (answer.status_code, answer.json()["code"]) == (503, "timeout")
        assert "0.5 s" in answer.json()["error"]
        assert until(lambda: parse(server, "a a").json().get("derivations")) == 1
