"""Where the schemas and the samples are installed.

Their packages lie outside `atoll/` in the checkout, where a type checker does not see them.
"""

from importlib import import_module
from pathlib import Path


def schema(name: str) -> Path:
    path: Path = import_module("atoll.dtd").path(name)
    return path


def sample(name: str) -> Path:
    path: Path = import_module("atoll.samples").path(name)
    return path
