"""A shallow-parser compiler, after Kinyon's "A language-independent shallow-parser compiler".

Rules say where constituents begin and end. `language` reads them, `automaton` compiles them and
runs the result, and `corpus`, `output` and `scoring` deal with the text.
"""

from atoll.chunking.chunker import Chunker

__all__ = ["Chunker"]
