"""Writing an RCG, and a TAG as the RCG that Boullier's translation gives."""

from atoll.destination import Destination
from atoll.grammar import Grammar
from atoll.options import Options
from atoll.rcg.model import RCG, quoted, spelt
from atoll.rcg.translate import losses, translate

from .reader import VERSION


def write(rcg: RCG, destination: Destination, options: Options) -> None:
    with destination.open() as file:
        file.write(f"@rcg {VERSION}\n")
        if rcg.name:
            file.write(f"@name {quoted(rcg.name)}\n")
        file.write(f"@start {spelt(rcg.start)}\n\n")
        file.writelines(f"{clause}\n" for clause in rcg.clauses)


def write_grammar(grammar: Grammar, destination: Destination, options: Options) -> None:
    rcg = translate(grammar)
    for what, count in losses(grammar, rcg).items():
        destination.lose(what, count)
    if all(clause.head.predicate != rcg.start for clause in rcg.clauses):
        destination.remark(
            f"no tree with a word gives the start predicate {rcg.start}, so the RCG accepts "
            "nothing; give the lexicon too, or change its @start line"
        )
    destination.remark("an RCG file is read back as an RCG, not as a tree-adjoining grammar")
    write(rcg, destination, options)
