"""Range concatenation grammars: the model, Boullier's translation of a TAG, and a parser."""

from atoll.rcg.model import RCG, differences, statistics
from atoll.rcg.parser import RCGParser, parse_anchored, parse_words

__all__ = ["RCG", "RCGParser", "differences", "parse_anchored", "parse_words", "statistics"]
