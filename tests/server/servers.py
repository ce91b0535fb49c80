"""A real `atoll serve` on a free port of loopback, for tests."""

import re
import signal
import subprocess
import sys
import time
from contextlib import contextmanager
from tempfile import TemporaryFile

import httpx

PAPER = "Yves donne un joli livre à Sabine"
AMBIGUOUS = "Yves regarde la fille dans le parc avec un télescope"

# Every way to bracket a row of a's is a derivation, so their number is a Catalan number.
CATALAN = """
tree pair: S { S! S! }
tree single: S { A+ }
word a: single
"""


class Server(httpx.Client):
    def __init__(self, process, url):
        super().__init__(base_url=url, timeout=180, trust_env=False)
        self.process, self.url = process, url

    def api(self, path, **query):
        return self.get(f"/api/v1/grammars/{path}", params=query)


@contextmanager
def serving(*arguments):
    """On leaving, the server must stop at Ctrl-C, and must have printed no traceback."""
    command = [sys.executable, "-m", "atoll", "serve", "--port", "0", *map(str, arguments)]
    with TemporaryFile("w+") as log:
        process = subprocess.Popen(command, stdout=subprocess.PIPE, stderr=log, text=True)
        try:
            if found := re.search(r"(http://\S+)/ ", process.stdout.readline()):
                with Server(process, found[1]) as server:
                    yield server
        finally:
            process.send_signal(signal.SIGINT)
            try:
                process.communicate(timeout=60)
            finally:
                process.kill()
        log.seek(0)
        said = log.read()
        assert found and "Traceback" not in said, said


def until(condition):
    """The first true value of a function, which must come within two minutes."""
    end = time.monotonic() + 120
    while not (value := condition()):
        assert time.monotonic() < end
        time.sleep(0.05)
    return value
