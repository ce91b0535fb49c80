import pytest

from tests.server.servers import serving


@pytest.fixture(scope="session")
def server():
    """`atoll serve` as a newcomer runs it: on the samples."""
    with serving("--max-upload", 1, "--timeout", 120) as running:
        yield running
