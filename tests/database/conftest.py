"""A database of its own for each test, in each of the three systems."""

import os
import uuid
from contextlib import contextmanager

import pytest
from sqlalchemy import make_url

from atoll.database.address import Address

SERVERS = {"postgresql": "ATOLL_TEST_POSTGRES", "mysql": "ATOLL_TEST_MYSQL"}


def _execute(url, *statements):
    engine = Address(url).engine(writing=True)
    with engine.connect().execution_options(isolation_level="AUTOCOMMIT") as connection:
        for statement in statements:
            connection.exec_driver_sql(statement)


@contextmanager
def _empty_database(system, directory):
    if system == "sqlite":
        yield f"sqlite:///{directory}/test.db"
        return
    server = os.environ.get(SERVERS[system])
    if not server:
        pytest.skip(f"needs {SERVERS[system]}, which `.ci/databases start DIR` sets")
    name = f"atoll_{uuid.uuid4().hex}"
    _execute(server, f"CREATE DATABASE {name}")
    try:
        yield make_url(server).set(database=name).render_as_string(hide_password=False)
    finally:
        _execute(server, f"DROP DATABASE {name}{' (FORCE)' if system == 'postgresql' else ''}")


@pytest.fixture(scope="module", params=["sqlite", *SERVERS])
def system(request):
    return request.param


@pytest.fixture
def url(system, tmp_path):
    with _empty_database(system, tmp_path) as url:
        yield url


@pytest.fixture(scope="module")
def shared_url(system, tmp_path_factory):
    """One database for the tests of a module, which keep apart by names."""
    with _empty_database(system, tmp_path_factory.mktemp("shared")) as url:
        yield url


@pytest.fixture(scope="session")
def execute():
    """Runs statements behind Atoll's back."""
    return _execute
