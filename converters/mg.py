"""XMG metagrammars, which are compiled as they are read."""

from atoll.grammar import Grammar
from atoll.metagrammar.compiler import compile_metagrammar
from atoll.options import Options
from atoll.source import Source


def read(source: Source, options: Options) -> Grammar:
    return compile_metagrammar(source, options)
