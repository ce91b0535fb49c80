"""Parsing: from a sentence to the shared forest of its derivations.

    text -> tokens -> anchoring -> (filter) -> rules -> chart -> extraction -> forest

`compiler` turns a grammar into the tables of `compiled`, which `cache` keeps between runs. The
chart gets its features from `states`, held as in `bits` or, failing that, `general`.
"""

from atoll.parsing.deadline import ParseTimeout
from atoll.parsing.parser import Parser
from atoll.parsing.result import Explanation, Result

__all__ = ["Explanation", "ParseTimeout", "Parser", "Result"]
