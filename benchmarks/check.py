"""`atoll check` on the XTAG English grammar, and how its cost grows with the grammar."""

from dataclasses import replace

import atoll
from atoll.api import load_grammar
from atoll.grammar import Family, Grammar, Lemma, Morph
from benchmarks import measure


def _renamed(grammar: Grammar, suffix: str) -> tuple[list[Family], list[Lemma], list[Morph]]:
    """A copy of the trees and the lexicon that shares no name with the original."""
    families = [
        replace(f, name=f.name + suffix, trees=[replace(t, name=t.name + suffix) for t in f.trees])
        for f in grammar.families
    ]
    lemmas = [
        Lemma(e.name + suffix, e.cat, [replace(a, target=a.target + suffix) for a in e.anchors])
        for e in grammar.lemmas
    ]
    morphs = [
        Morph(m.lex + suffix, [replace(ref, name=ref.name + suffix) for ref in m.lemmarefs])
        for m in grammar.morphs
    ]
    return families, lemmas, morphs


def enlarged(grammar: Grammar, times: int) -> Grammar:
    large = replace(grammar, families=[], lemmas=[], morphs=[])
    for number in range(times):
        families, lemmas, morphs = _renamed(grammar, f"-{number}" if number else "")
        large.families += families
        large.lemmas += lemmas
        large.morphs += morphs
    return large


def main() -> None:
    cost = measure.atoll("check", measure.ENGLISH, codes=(1,))
    measure.report("`atoll check` of XTAG English, reading included", cost.seconds, "s", most=15)
    measure.report("its peak memory", cost.megabytes, "MB")
    grammar = load_grammar(measure.ENGLISH)
    once = measure.best(lambda: atoll.check(grammar), runs=2)
    large = enlarged(grammar, 10)
    tenfold = measure.best(lambda: atoll.check(large), runs=1)
    measure.report("checking a grammar ten times as large", tenfold / once, "times", most=12)


if __name__ == "__main__":
    main()
