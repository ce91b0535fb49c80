"""XTAG to XML, loading XML, starting up, and how the first two grow with the grammar."""

from dataclasses import replace

from lxml import etree

from atoll.api import dump, load_grammar
from atoll.grammar import Grammar
from benchmarks.measure import ENGLISH, atoll, best, report, scratch


def tenfold(grammar: Grammar) -> Grammar:
    """Ten copies of the trees, the lexicon and the morphology, each under names of its own."""
    large = replace(grammar, families=[], lemmas=[], morphs=[])
    for mark in "abcdefghij":
        for family in grammar.families:
            trees = [replace(tree, name=tree.name + mark) for tree in family.trees]
            large.families.append(replace(family, name=family.name + mark, trees=trees))
        for lemma in grammar.lemmas:
            anchors = [replace(anchor, target=anchor.target + mark) for anchor in lemma.anchors]
            large.lemmas.append(replace(lemma, name=lemma.name + mark, anchors=anchors))
        for morph in grammar.morphs:
            refs = [replace(ref, name=ref.name + mark) for ref in morph.lemmarefs]
            large.morphs.append(replace(morph, lex=morph.lex + mark, lemmarefs=refs))
    return large


def main() -> None:
    report("`atoll --help`", min(atoll("--help").seconds for _ in range(5)), "s", most=0.3)
    with scratch() as directory:
        small, large = directory / "english.xml", directory / "large.xml"
        once = min(atoll("convert", ENGLISH, "-o", small) for _ in range(3))
        report("XTAG English to XML", once.seconds, "s", most=6)
        report("its memory", once.megabytes, "MB", most=500)
        loading, bare = best(lambda: load_grammar(small), 5), best(lambda: etree.parse(small), 5)
        report("loading that XML", loading, "s")
        report("as a ratio to `lxml.etree.parse`", loading / bare, "×", most=5)

        dump(tenfold(load_grammar(small)), directory / "large", "xtag")
        tens = atoll("convert", directory / "large", "-o", large)
        report("ten times the grammar: time to convert", tens.seconds / once.seconds, "×", most=12)
        report("its memory", tens.megabytes / once.megabytes, "×", most=12)
        report("time to load", best(lambda: load_grammar(large), 1) / loading, "×", most=12)


if __name__ == "__main__":
    main()
