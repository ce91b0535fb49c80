"""The options of readers and writers. Each takes those that concern it and ignores the rest."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from atoll.grammar import Grammar
    from atoll.source import Location


@dataclass(frozen=True, slots=True, kw_only=True)
class Options:
    """The keyword arguments of `atoll.load` and `atoll.dump`."""

    name: str | None = None
    """Which grammar or treebank of a database."""
    replace: bool = False
    """Overwrite what a database holds under that name."""
    dialect: str | None = None
    """The dialect of a SQL script."""
    forests: bool = False
    """Read the forests of a database, not its grammar."""

    families: Sequence[str] = ()
    """Keep only the families whose names match these globs."""
    words: Sequence[str] | None = None
    """Keep only what these word forms need."""
    strip: Sequence[str] = ()
    """What to take out before writing: `features`, `coanchors`."""

    features: str | None = None
    """How pictures show features: `none`, `inline` or `list`."""
    lexicon: str | None = None
    """How much of the lexicon a manual lists: `full` or `summary`."""
    templates: Location | None = None
    """A directory of Jinja templates that override the built-in ones."""
    mapping: Location | None = None
    """The mapping that gives trees the patterns of their hypertags, in manuals and databases."""

    grammar: Grammar | None = None
    """The grammar that a forest was parsed with."""
    max: int | None = None
    """How many derivations of each sentence to list."""
    nested: bool = False
    """Write forest XML in its nested form."""

    values: Sequence[str] = ()
    """Classes of a metagrammar to compile, besides those that it values itself."""
    jobs: int = 1
    """How many processes may work at once."""
    progress: bool = False
    """Show a progress bar on standard error."""
