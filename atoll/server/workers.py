"""Lanes of worker processes: so many tasks at once, so many waiting, and a time limit for each.

A worker is sent a grammar when it first needs that edition, and keeps it. So one lane serves all
grammars, and reloading restarts nothing.
"""

from __future__ import annotations

import gc
import os
import pickle
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from typing import Any, NamedTuple, TypeVar

from atoll.corpus.pool import Pool, WorkerCrash, WorkerTimeout
from atoll.memory import paused_collection
from atoll.parsing import ParseTimeout
from atoll.server.limits import Refusal

T = TypeVar("T")

_GRACE_SECONDS = 2
"""A parser stops by itself and its worker lives on; killing is for when that fails."""
_LOADING_SECONDS = 120
_NICENESS = 10


class Cargo(NamedTuple):
    """What a task needs of a grammar. `pack` pickles it, for a pipe to one's own worker."""

    name: str
    revision: int
    pack: Callable[[], bytes]


class _Order(NamedTuple):
    task: Callable[..., Any]
    key: tuple[str, int] | None = None
    packed: bytes | None = None


class _Lacking(Exception):
    """The worker does not hold the cargo of an order."""


class _Hold:
    """The worker's side: the cargo of each grammar, in the revision that was last asked for."""

    def __init__(self) -> None:
        self._held: dict[str, tuple[int, object]] = {}

    def __call__(self, order: _Order) -> object:
        if order.key is None:
            return order.task()
        name, revision = order.key
        if order.packed is not None:
            self._take(name, revision, order.packed)
        if name not in self._held or self._held[name][0] != revision:
            raise _Lacking
        return order.task(self._held[name][1])

    def _take(self, name: str, revision: int, packed: bytes) -> None:
        """With the cargo frozen, the collector finds what tasks leave behind at little cost."""
        self._held.pop(name, None)
        gc.unfreeze()
        gc.collect()
        with paused_collection():
            self._held[name] = revision, pickle.loads(packed)
        gc.freeze()


def _give_way() -> int:
    """Let the server's own process have the processor first, and say which process this is."""
    if hasattr(os, "setpriority"):
        with suppress(OSError):
            own = os.getpriority(os.PRIO_PROCESS, os.getppid())
            os.setpriority(os.PRIO_PROCESS, 0, own + _NICENESS)
    return os.getpid()


def _nothing(*cargo: object) -> None:
    pass


class Worker:
    """One process, which is replaced when it dies."""

    def __init__(self, seconds: float) -> None:
        self._pool: Pool[_Order, Any] = Pool(_Hold())
        self._seconds = seconds

    def run(self, task: Callable[..., T], cargo: Cargo | None = None) -> T:
        """Call `task`, with the cargo if there is one. Loading that is not counted as its time."""
        order = _Order(task, cargo and cargo[:2])
        answer: T
        try:
            self._pool.run(_Order(_give_way), _LOADING_SECONDS)
            if cargo is not None:
                self._load(cargo)
            answer = self._pool.run(order, self._seconds + _GRACE_SECONDS)
        except (WorkerTimeout, ParseTimeout):
            message = f"no answer within this server's limit of {self._seconds:g} s"
            raise Refusal("timeout", f"{message}; ask for something smaller") from None
        except (WorkerCrash, _Lacking, MemoryError):
            message = "the worker process died, perhaps for want of memory, and is being replaced"
            raise Refusal("worker-died", f"{message}; try again") from None
        return answer

    def close(self) -> None:
        self._pool.close()

    def _load(self, cargo: Cargo) -> None:
        try:
            self._pool.run(_Order(_nothing, cargo[:2]), _LOADING_SECONDS)
        except _Lacking:
            self._pool.run(_Order(_nothing, cargo[:2], cargo.pack()), _LOADING_SECONDS)


class Lane:
    """`size` workers, started when needed, and room for `queue` requests to wait for one."""

    def __init__(self, size: int, queue: int, seconds: float) -> None:
        self.capacity = size + queue
        self._workers = [Worker(seconds) for _ in range(size)]
        # The one used last is taken first, as it is warm, and the others may never be started.
        self._idle = list(self._workers)
        self._admitted = threading.Semaphore(self.capacity)
        self._free = threading.Semaphore(size)
        self._queue = queue

    @contextmanager
    def worker(self) -> Iterator[Worker]:
        """A worker to oneself, once one is free; a refusal at once if the queue is full."""
        if not self._admitted.acquire(blocking=False):
            message = f"every worker is busy and the queue of {self._queue} is full"
            raise Refusal("busy", f"{message}; try again in a moment")
        self._free.acquire()
        worker = self._idle.pop()
        try:
            yield worker
        finally:
            self._idle.append(worker)
            self._free.release()
            self._admitted.release()

    def run(self, task: Callable[..., T], cargo: Cargo | None = None) -> T:
        with self.worker() as worker:
            return worker.run(task, cargo)

    def warm(self, cargo: Cargo | None = None) -> None:
        """Start a worker ahead of the first request."""
        with suppress(Refusal):
            self.run(_nothing, cargo)

    def close(self) -> None:
        for worker in self._workers:
            worker.close()
