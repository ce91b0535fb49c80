"""The RCG writer and reader, the lexical filter and the analyzer, on XTAG English."""

import math
from statistics import median

from atoll import dump, filtering, load
from atoll.analysis import analyze
from atoll.api import load_grammar
from atoll.corpus import read_corpus
from atoll.parsing import Parser
from atoll.parsing.sentence import AnchoredSentence
from benchmarks.measure import DATA, ENGLISH, best, report, scratch

LONG = 8


def filter_figures(sentences: list[AnchoredSentence]) -> None:
    # A sentence in which some word selects nothing has no tagging to remove.
    pairs = [(s, result) for s in sentences if (result := filtering.report(s)).taggings]
    report(f"Sentences of {LONG} words or more", len(pairs))
    report("Taggings, median", median(math.log10(r.taggings) for _, r in pairs), "digits")
    for stage in pairs[0][1].stages:
        left = median(100 * result.stages[stage] / result.taggings for _, result in pairs)
        report(f"Taggings left after {stage}, median", left, "%", most=1)
    trees = (100 * len(filtering.narrow(s).trees) / len(s.trees) for s, _ in pairs)
    report("Anchored trees left for the parser, median", median(trees), "%")
    for what, work in (("before a parse", filtering.narrow), ("with counts", filtering.report)):
        seconds = [best(lambda s=s, work=work: work(s), 1) for s, _ in pairs]
        report(f"Filtering {what}, median", 1000 * median(seconds), "ms")


def main() -> None:
    grammar = load_grammar(ENGLISH)
    with scratch() as directory:
        path = directory / "english.rcg"
        report("Write English as an RCG", best(lambda: dump(grammar, path), 1), "s", most=10)
        report("Read that RCG", best(lambda: load(path), 1), "s", most=10)
    report("Analyze English", best(lambda: analyze(grammar), 1), "s")
    parser = Parser(grammar)
    lines = read_corpus(DATA / "xtag-sentences" / "grammatical.txt")
    long = [line.text for line in lines if len(line.text.split()) >= LONG]
    filter_figures([parser.anchor(text, tagged=True) for text in long])


if __name__ == "__main__":
    main()
