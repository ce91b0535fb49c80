import pytest

from atoll import Parser


@pytest.fixture(scope="session")
def french_parser(french):
    return Parser(french)


@pytest.fixture(scope="session")
def english_parser(english):
    return Parser(english)
