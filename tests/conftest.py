"""Fixtures for all tests, and the rule that in CI nothing may be skipped."""

import os
import shutil
from pathlib import Path
from typing import NamedTuple

import pytest
from hypothesis import HealthCheck, settings

import atoll
from atoll import cli, samples

DATA = Path(__file__).resolve().parents[2] / "shared" / "data"

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=60,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport():
    report = yield
    if report.skipped and os.environ.get("CI"):
        report.outcome = "failed"
        report.longrepr = f"skipped in CI: {report.longrepr}"
    return report


@pytest.fixture(scope="session", autouse=True)
def private_cache(tmp_path_factory):
    """Keep compiled grammars out of the user's own cache."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("ATOLL_CACHE", str(tmp_path_factory.mktemp("cache")))
        yield


@pytest.fixture(scope="session")
def data():
    """The directory of real grammars and corpora beside the checkout."""
    if not DATA.is_dir():
        pytest.skip("needs the real grammars in ../shared/data")
    return DATA


@pytest.fixture(scope="session")
def english(data):
    """The XTAG English grammar. All tests share it, so none may change it."""
    return atoll.load(data / "xtag-english")


@pytest.fixture(scope="session")
def french():
    """The French sample. All tests share it, so none may change it."""
    return atoll.load(samples.path("french.xml"))


@pytest.fixture(scope="session")
def program():
    """Finds an outside program, or skips the test."""
    return lambda name: shutil.which(name) or pytest.skip(f"needs the program {name}")


class Run(NamedTuple):
    code: int
    out: str
    err: str


@pytest.fixture
def run(capsys):
    """Runs an `atoll` command line in this process."""

    def run(*arguments):
        capsys.readouterr()
        code = cli.run([str(argument) for argument in arguments])
        return Run(code, *capsys.readouterr())

    return run
