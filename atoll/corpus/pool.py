"""Worker processes that can be killed when a task runs out of time, and are then replaced.

`concurrent.futures` cannot stop one task, and one dead worker breaks its whole pool. Workers here
are new interpreters, not forks, so a pool is safe in a threaded server and needs no `__main__`
guard. What is unpickled comes only from the pipes between a pool and its own workers.
"""

from __future__ import annotations

import pickle
import queue
import subprocess
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import suppress
from typing import Any, Generic, TypeVar

from atoll.errors import AtollError

Task = TypeVar("Task")
Answer = TypeVar("Answer")

_BOOT = (
    "import pickle, sys; sys.path[:] = pickle.load(sys.stdin.buffer); "
    "from atoll.corpus.worker import serve; serve()"
)
_AHEAD = 64
"""Tasks begun for each worker beyond the one that is due, so that a slow one stalls no other."""


class WorkerTimeout(AtollError):
    """A task ran out of time, and its worker was killed."""


class WorkerCrash(AtollError):
    """A worker died, as when the system runs out of memory."""


class _Worker:
    def __init__(self) -> None:
        # In a process group of its own, Ctrl-C reaches only the parent, which ends its workers.
        # A new session would do that too, but Linux would then ignore a worker's niceness.
        self._process = subprocess.Popen(
            [sys.executable, "-P", "-c", _BOOT],
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            process_group=0,
        )
        self._expired = False

    @property
    def alive(self) -> bool:
        return not self._expired and self._process.poll() is None

    def ask(self, message: bytes, timeout: float | None) -> Any:
        """The worker's answer to a message; what it raises is raised here."""
        process = self._process
        assert process.stdin and process.stdout
        timer = threading.Timer(min(timeout or 0, threading.TIMEOUT_MAX), self.kill)
        timer.daemon = True
        if timeout is not None:
            timer.start()
        try:
            process.stdin.write(message)
            process.stdin.flush()
            succeeded, answer = pickle.load(process.stdout)
        except (EOFError, OSError, pickle.UnpicklingError):
            expired = self._expired
            self.close()
            if expired and timeout is not None:
                raise WorkerTimeout(f"no answer within {timeout:g} s") from None
            raise WorkerCrash(
                f"the worker process died (exit status {process.returncode}); "
                "it may have run out of memory"
            ) from None
        except BaseException:
            # The answer is still to come, and would be taken for that of the next task.
            self.close()
            raise
        finally:
            timer.cancel()
        if not succeeded:
            raise answer
        return answer

    def kill(self) -> None:
        self._expired = True
        self._process.kill()

    def close(self) -> None:
        self.kill()
        self._process.wait()
        for pipe in filter(None, (self._process.stdin, self._process.stdout)):
            with suppress(OSError):
                pipe.close()


class Pool(Generic[Task, Answer]):
    """Up to `size` processes, started when needed, that each hold a copy of `work`.

    `work`, tasks and answers must be picklable. `run` may be called from many threads at once.
    """

    def __init__(self, work: Callable[[Task], Answer], size: int = 1) -> None:
        self.size = size
        self._greeting = pickle.dumps(sys.path) + pickle.dumps(work)
        self._idle: queue.LifoQueue[_Worker | None] = queue.LifoQueue()
        for _ in range(size):
            self._idle.put(None)
        self._workers: set[_Worker] = set()
        self._lock = threading.Lock()
        self._closed = False

    def run(self, task: Task, timeout: float | None = None) -> Answer:
        """Do a task in a worker. Waiting for one, and starting it, do not count as its time."""
        message = pickle.dumps(task)
        worker = self._idle.get()
        try:
            if worker is None or not worker.alive:
                worker = self._replace(worker)
            answer: Answer = worker.ask(message, timeout)
            return answer
        finally:
            self._idle.put(worker)

    def close(self) -> None:
        """End the workers. Tasks under way fail with `WorkerCrash`."""
        with self._lock:
            self._closed = True
            for worker in self._workers:
                worker.kill()
        idle = [self._idle.get() for _ in range(self.size)]
        for worker in self._workers:
            worker.close()
        for _ in idle:
            self._idle.put(None)

    def __enter__(self) -> Pool[Task, Answer]:
        return self

    def __exit__(self, *failure: object) -> None:
        self.close()

    def _replace(self, old: _Worker | None) -> _Worker:
        with self._lock:
            if self._closed:
                raise WorkerCrash("the pool of workers has been closed")
            if old is not None:
                old.close()
                self._workers.discard(old)
            worker = _Worker()
            self._workers.add(worker)
        try:
            worker.ask(self._greeting, None)
        except BaseException:
            worker.close()
            raise
        return worker


def in_order(
    submit: Callable[[Task], Future[Answer]], tasks: Iterable[Task], workers: int
) -> Iterator[Answer]:
    """The answers to tasks, in their order, with only so many under way at a time."""
    pending: deque[Future[Answer]] = deque()
    try:
        for task in tasks:
            pending.append(submit(task))
            if len(pending) > _AHEAD * workers:
                yield pending.popleft().result()
        while pending:
            yield pending.popleft().result()
    finally:
        for future in pending:
            future.cancel()


def spread(
    pool: Pool[Any, Any], function: Callable[[Task], Answer], tasks: Iterable[Task]
) -> Iterator[Answer]:
    """Map a function that uses a pool over tasks, keeping all its workers busy; then close it."""
    with ThreadPoolExecutor(pool.size) as threads, pool:
        yield from in_order(lambda task: threads.submit(function, task), tasks, pool.size)
