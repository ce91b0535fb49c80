"""Atoll, a workbench for tree-adjoining grammars.

The names in `__all__` are the public API, with the classes of `atoll.grammar`, `atoll.features`
and `atoll.forest.model`. They are imported on first use, so that the command line starts at once.
"""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from atoll.api import dump, load
    from atoll.checker import check
    from atoll.errors import AtollError
    from atoll.forest.model import Forest, Treebank
    from atoll.grammar import Grammar
    from atoll.parsing import Parser
    from atoll.statistics import stats

__version__ = "0.1.0"
__all__ = [
    "AtollError",
    "Forest",
    "Grammar",
    "Parser",
    "Treebank",
    "check",
    "dump",
    "load",
    "stats",
]

_HOMES = {
    "AtollError": "errors",
    "Forest": "forest.model",
    "Grammar": "grammar",
    "Parser": "parsing",
    "Treebank": "forest.model",
    "check": "checker",
    "dump": "api",
    "load": "api",
    "stats": "statistics",
}

if not TYPE_CHECKING:

    def __getattr__(name: str) -> object:
        if name not in _HOMES:
            raise AttributeError(f"module 'atoll' has no attribute {name!r}")
        return getattr(import_module(f"atoll.{_HOMES[name]}"), name)


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
