"""What all benchmarks share: timing a call or a command, and reporting it against a target."""

import gc
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

DATA = Path(__file__).resolve().parents[2] / "shared" / "data"
ENGLISH = DATA / "xtag-english"


class Cost(NamedTuple):
    """What a command took. `megabytes` is the peak resident size of its largest process."""

    seconds: float
    cpu: float
    megabytes: float
    out: str


# A child's peak size starts from its parent's, so a small process starts the one that is measured.
_LAUNCHER = """
import os, sys, time
start = time.perf_counter()
_, status, usage = os.wait4(os.posix_spawnp(sys.argv[2], sys.argv[2:], os.environ), 0)
with open(sys.argv[1], "w") as file:
    print(time.perf_counter() - start, usage[0] + usage[1], usage.ru_maxrss / 1024, file=file)
sys.exit(os.waitstatus_to_exitcode(status))
"""


def command(*arguments: object, codes: tuple[int, ...] = (0,)) -> Cost:
    """Run a program, which must exit with one of `codes`."""
    with scratch() as directory, (directory / "out").open("w+", encoding="utf-8") as out:
        launcher = [sys.executable, "-S", "-c", _LAUNCHER, directory / "cost"]
        code = subprocess.call([*map(str, (*launcher, *arguments))], stdout=out)
        if code not in codes:
            raise subprocess.CalledProcessError(code, [*map(str, arguments)])
        out.seek(0)
        seconds, cpu, megabytes = map(float, (directory / "cost").read_text().split())
        return Cost(seconds, cpu, megabytes, out.read())


def atoll(*arguments: object, codes: tuple[int, ...] = (0,)) -> Cost:
    """Run `atoll` in a new process, as a user does."""
    return command(sys.executable, "-m", "atoll", *arguments, codes=codes)


def best(work: Callable[[], object], runs: int = 3) -> float:
    """The seconds of the fastest of several calls. Freeing the result is not counted."""
    times = []
    for _ in range(runs):
        gc.collect()
        start = time.perf_counter()
        result = work()
        times.append(time.perf_counter() - start)
        del result
    return min(times)


@contextmanager
def scratch() -> Iterator[Path]:
    """A directory that is removed afterwards."""
    with tempfile.TemporaryDirectory(prefix="atoll-benchmark-") as directory:
        yield Path(directory)


def report(
    what: str, value: float, unit: str = "", most: float | None = None, least: float | None = None
) -> None:
    """Print one figure as a row of a Markdown table, with its target if it has one."""
    target = f"≤ {most:,g}" if most is not None else f"≥ {least:,g}" if least is not None else ""
    missed = (most is not None and value > most) or (least is not None and value < least)
    figure = f"{value:,.0f}" if abs(value) >= 100 else f"{value:.3g}"
    print(f"| {what} | {figure} {unit} | {target}{', **missed**' if missed else ''} |", flush=True)
