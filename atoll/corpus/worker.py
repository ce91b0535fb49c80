"""The other end of a pool's pipes: reads the work to do, then answers one task after another."""

import os
import pickle
import queue
import sys
import threading
from collections.abc import Callable
from typing import Any, BinaryIO


def serve() -> None:
    answers = os.fdopen(os.dup(sys.stdout.fileno()), "wb")
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())
    sys.set_int_max_str_digits(0)
    try:
        work = pickle.load(sys.stdin.buffer)
    except Exception as error:
        answers.write(pickle.dumps((False, error)))
        answers.flush()
        return
    tasks: queue.SimpleQueue[object] = queue.SimpleQueue()
    threading.Thread(target=_listen, args=(tasks,), daemon=True).start()
    _send(answers, pickle.dumps((True, None)))
    while True:
        _send(answers, _answer(work, tasks.get()))


def _listen(tasks: queue.SimpleQueue[object]) -> None:
    """Reading goes on during a task, so that a worker ends as soon as its parent is killed."""
    try:
        while True:
            tasks.put(pickle.load(sys.stdin.buffer))
    finally:
        os._exit(0)


def _answer(work: Callable[[Any], object], task: object) -> bytes:
    try:
        return pickle.dumps((True, work(task)))
    except Exception as error:
        return pickle.dumps((False, error))


def _send(answers: BinaryIO, message: bytes) -> None:
    try:
        answers.write(message)
        answers.flush()
    except BrokenPipeError:
        os._exit(0)
