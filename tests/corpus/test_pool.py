"""The pool of worker processes."""

import os
import subprocess
import sys

import pytest

from atoll.corpus.pool import Pool, WorkerCrash, WorkerTimeout
from atoll.errors import AtollError
from tests.corpus.works import obey


def gone(pid):
    try:
        os.kill(pid, 0)
    except ProcessLookupError:
        return True
    return False


def test_a_worker_is_kept_until_it_hangs_or_dies():
    with Pool(obey) as pool:
        first = pool.run("print")
        with pytest.raises(AtollError, match="refused"):
            pool.run("refuse")
        assert pool.run("", 60) == first != os.getpid()
        with pytest.raises(WorkerTimeout):
            pool.run("hang", 0.1)
        second = pool.run("")
        assert gone(first)
        with pytest.raises(WorkerCrash, match="exit status 9"):
            pool.run("die")
        third = pool.run("")
    assert len({first, second, third}) == 3 and gone(third)
    with pytest.raises(WorkerCrash, match="closed"):
        pool.run("")


def test_a_busy_worker_ends_with_its_parent(pytestconfig):
    script = (
        "import os, threading; from atoll.corpus.pool import Pool; "
        "from tests.corpus.works import obey; pool = Pool(obey); pool.run(''); "
        "threading.Timer(0.2, os._exit, [7]).start(); pool.run('hang')"
    )
    # The worker holds the pipe of standard error open for as long as it lives.
    done = subprocess.run(
        [sys.executable, "-c", script], cwd=pytestconfig.rootpath, capture_output=True, timeout=120
    )
    assert (done.returncode, done.stderr) == (7, b"")
