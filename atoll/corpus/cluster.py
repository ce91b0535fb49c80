"""A corpus run on a Dask cluster.

Each Dask worker gets a pool of its own, so that a sentence that hangs or exhausts the memory
costs a subprocess and not the worker, and so that the worker's threads really work side by side.
"""

from __future__ import annotations

import uuid
from collections.abc import Iterator, Sequence
from concurrent.futures import CancelledError
from contextlib import suppress
from typing import Any

from atoll import __version__
from atoll.corpus.job import Job, Line, Outcome, in_worker
from atoll.corpus.pool import Pool, in_order
from atoll.errors import AtollError

try:
    import distributed
except ImportError:
    raise AtollError(
        "--scheduler needs Dask; install it with pip install 'dask[distributed]'"
    ) from None

_dask: Any = distributed
_PATIENCE_SECONDS = 10


class _Parsers(distributed.WorkerPlugin):
    """Brings the job to every worker, those that join later too."""

    def __init__(self, job: Job) -> None:
        self.job = job
        self.version = __version__

    def setup(self, worker: Any) -> None:
        if self.version != __version__:
            raise AtollError(f"a worker has Atoll {__version__}, and this is {self.version}")
        self.pool = Pool(self.job, worker.state.nthreads)

    def teardown(self, worker: Any) -> None:
        self.pool.close()


def _parse(plugin: str, line: Line) -> Outcome:
    parsers = _dask.get_worker().plugins[plugin]
    return in_worker(parsers.pool, parsers.job.timeout, line)


def on_cluster(job: Job, lines: Sequence[Line], address: str) -> Iterator[Outcome]:
    """The outcomes of lines, in order, from the workers of the scheduler at `address`."""
    plugin = f"atoll-{uuid.uuid4().hex}"
    with _connect(address) as client:

        def submit(line: Line) -> Any:
            return client.submit(_parse, plugin, line, key=f"{plugin}-{line.number}")

        try:
            _prepare(client, _Parsers(job), plugin)
            yield from in_order(submit, lines, sum(client.nthreads().values()))
        except (OSError, CancelledError, _dask.KilledWorker) as error:
            raise AtollError(
                f"the cluster at {address} failed: {error}; with -o, run this again to resume"
            ) from None
        finally:
            with suppress(Exception):
                client.unregister_worker_plugin(plugin)


def _connect(address: str) -> Any:
    try:
        return _dask.Client(address, timeout=_PATIENCE_SECONDS, set_as_default=False)
    except (OSError, ValueError) as error:
        raise AtollError(
            f"cannot reach a Dask scheduler at {address}: {error}; give the address that "
            "`dask scheduler` prints"
        ) from None


def _prepare(client: Any, parsers: _Parsers, name: str) -> None:
    try:
        client.wait_for_workers(1, timeout=6 * _PATIENCE_SECONDS)
    except TimeoutError:
        raise AtollError("the scheduler has no workers; start some with `dask worker`") from None
    try:
        client.register_plugin(parsers, name=name)
    except ImportError as error:
        raise AtollError(f"the cluster cannot run Atoll: {error}; install it there") from None
