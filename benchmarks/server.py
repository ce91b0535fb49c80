"""The server on XTAG English: look-ups while slow parses are under way, and memory over time."""

import http.client
import random
import re
import signal
import statistics
import subprocess
import sys
import threading
import time
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from itertools import count
from json import loads
from urllib.parse import urlencode

import psutil

from benchmarks.measure import ENGLISH, report

CLIENTS, SLOW_CLIENTS, LOOK_UPS, REQUESTS = 20, 4, 2000, 5000
API = "/api/v1/grammars/g/"
SLOW = (
    "the company said that it expects to report a loss for the third quarter of the year because "
    "of the weak sales in its markets and the rise in the price of oil at the end of the {}"
)
NAMES = ("John", "Mary", "Bill", "she", "he")
VERBS = ("sees", "likes", "finds", "takes")


class Client:
    """One connection that is kept open, with as little work as can be on this side."""

    def __init__(self, port: int) -> None:
        self._connection = http.client.HTTPConnection("127.0.0.1", port)

    def get(self, path: str, **query: object) -> tuple[int, bytes]:
        self._connection.request("GET", f"{path}?{urlencode(query)}")
        answer = self._connection.getresponse()
        return answer.status, answer.read()

    def names(self, kind: str, offset: int = 0) -> list[str]:
        _, body = self.get(API + "search", kind=kind, offset=offset, limit=1000)
        return [match["name"] for match in loads(body)["matches"]]


Request = tuple[str, dict[str, object]]


@contextmanager
def server() -> Iterator[tuple[psutil.Process, int]]:
    command = [sys.executable, "-m", "atoll", "serve", "--port", "0", "-g", f"g={ENGLISH}"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        try:
            port = re.search(r":(\d+)/", process.stdout.readline() if process.stdout else "")
            assert port, "the server did not start"
            yield psutil.Process(process.pid), int(port[1])
        finally:
            process.send_signal(signal.SIGINT)


def look_ups(port: int, number: int, chance: random.Random) -> list[Request]:
    """Words, lemmas, families, trees and searches, in equal shares."""
    client = Client(port)
    names = {kind: client.names(kind, 9000) for kind in ("word", "lemma")}
    names |= {kind: client.names(kind) for kind in ("family", "tree")}
    return [
        (API + kind, {"name": chance.choice(names[kind])})
        if kind in names
        else (API + kind, {"q": chance.choice(names["word"])[:4]})
        for kind in chance.choices([*names, "search"], k=number)
    ]


def mixed(port: int, number: int, chance: random.Random) -> list[Request]:
    """Look-ups, but every tenth request parses a new sentence and the next draws a step of it."""
    requests, words = look_ups(port, number, chance), Client(port).names("word", 9000)
    for at in range(0, number - 1, 10):
        sentence = f"{chance.choice(NAMES)} {chance.choice(VERBS)} the {chance.choice(words)}"
        requests[at] = API + "parse", {"sentence": sentence}
        requests[at + 1] = "/view/g", {"sentence": sentence, "step": 2}
    return requests


def latencies(port: int, requests: list[Request]) -> list[float]:
    """Milliseconds, with each client sending its next request as soon as it has an answer."""

    def send(share: list[Request]) -> list[float]:
        client, times = Client(port), []
        for path, query in share:
            start = time.perf_counter()
            status, body = client.get(path, **query)
            times.append((time.perf_counter() - start) * 1000)
            assert status == 200, body
        return times

    size = -(-len(requests) // CLIENTS)
    shares = [requests[at : at + size] for at in range(0, len(requests), size)]
    with ThreadPoolExecutor(CLIENTS) as threads:
        return [taken for times in threads.map(send, shares) for taken in times]


@contextmanager
def slow_parses(port: int) -> Iterator[list[float]]:
    """Keep every parser busy. The list gets the seconds of each parse."""
    stop, spent, words = threading.Event(), list[float](), Client(port).names("lemma", 3000)
    numbers = count()

    def keep_busy() -> None:
        client = Client(port)
        while not stop.is_set():
            start = time.perf_counter()
            client.get(API + "parse", sentence=SLOW.format(words[next(numbers) % len(words)]))
            spent.append(time.perf_counter() - start)

    with ThreadPoolExecutor(SLOW_CLIENTS) as threads:
        running = [threads.submit(keep_busy) for _ in range(SLOW_CLIENTS)]
        time.sleep(3)
        try:
            yield spent
        finally:
            stop.set()
    for each in running:
        each.result()


def p95(times: list[float]) -> float:
    return statistics.quantiles(times, n=20)[-1]


def megabytes(process: psutil.Process) -> tuple[float, float]:
    """The resident size of the server, and that of its workers together."""
    workers = sum(child.memory_info().rss for child in process.children())
    return process.memory_info().rss / 2**20, workers / 2**20


def main() -> None:
    chance = random.Random(0)
    with server() as (process, port):
        # Each worker compiles a tree when a sentence first needs it, so it grows for a while.
        latencies(port, mixed(port, 2 * REQUESTS, chance))
        before = megabytes(process)
        latencies(port, mixed(port, REQUESTS, chance))
        after = megabytes(process)
        for what, first, last in zip(("server", "workers"), before, after, strict=True):
            report(f"memory of the {what}, after {2 * REQUESTS:,} mixed requests", first, "MB")
            report(f"its growth over {REQUESTS:,} more", 100 * (last / first - 1), "%", most=5)

        requests = look_ups(port, LOOK_UPS, chance)
        start = sum(process.cpu_times()[:2])
        idle = latencies(port, requests)
        cost = (sum(process.cpu_times()[:2]) - start) / LOOK_UPS
        report("CPU time of a look-up", cost * 1000, "ms")
        report(f"look-ups by {CLIENTS} clients, 95th percentile", p95(idle), "ms")
        with slow_parses(port) as spent:
            busy = latencies(port, requests)
        report(f"the same, with {SLOW_CLIENTS} slow parses under way", p95(busy), "ms", most=100)
        report("median time of those parses", statistics.median(spent), "s")


if __name__ == "__main__":
    main()
