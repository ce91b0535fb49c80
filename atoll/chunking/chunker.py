"""A compiled rule file, as programs use it."""

import os
from collections.abc import Iterable
from pathlib import Path

from atoll.chunking import output
from atoll.chunking.automaton import Automaton
from atoll.chunking.language import read_rules
from atoll.chunking.model import EDGE, Token
from atoll.source import Location, Source

_BUILT_IN = Path(__file__).parent / "rules"


def compile_rules(rules: Location) -> Automaton:
    """The automaton of a rule file, or of a built-in set such as `english`."""
    name = os.fspath(rules)
    if name.isalpha() and not os.path.isfile(name):
        known = {path.stem: path for path in sorted(_BUILT_IN.glob("*.rules"))}
        if name not in known:
            raise Source(name).error(f"no such file or built-in rule set ({', '.join(known)})")
        rules = known[name]
    return Automaton(read_rules(Source(rules).text))


class Chunker:
    """A shallow parser. `rules` is a rule file, or the name of a built-in set such as `english`."""

    def __init__(self, rules: Location) -> None:
        self._automaton = compile_rules(rules)

    @property
    def warnings(self) -> list[str]:
        """The ties between rules that have shown so far."""
        return list(self._automaton.ties.values())

    def iob(self, sentence: Iterable[Token]) -> list[str]:
        """The IOB tag of each `(form, tag)` of a sentence, for its innermost constituent."""
        ((_, steps),) = self._automaton.run([[*sentence, EDGE]])
        return [step.iob for step in steps[:-1]]

    def markup(self, sentence: Iterable[Token]) -> str:
        """A sentence with its constituents marked: `<NP> The/DT cat/NN </NP> eats/VBZ`."""
        return "".join(output.markup(self._automaton.run([[*sentence, EDGE]]))).rstrip("\n")
