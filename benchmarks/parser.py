"""The three parsers on XTAG English, the cache, and a whole run on caused-motion."""

import json
import os
from collections.abc import Sequence
from statistics import median, quantiles
from time import process_time

from atoll import Parser
from atoll.corpus import read_corpus
from atoll.parsing import ParseTimeout
from atoll.parsing.settings import PARSERS
from benchmarks.measure import DATA, ENGLISH, atoll, report, scratch

SENTENCES = DATA / "xtag-sentences"
TIME_LIMIT = 20
GROWING = (
    "the dog saw the man",
    "the old man told the children a story about birds",
    "I think that the old man who lives here told the children a long story",
    "I think that the old man who lives near the river told the children a long story "
    "about the birds",
    "the president of the company said that the new plan will help the workers who lost their "
    "jobs in the old city near the river",
    "the professor who wrote the paper thinks that the students from the university will want to "
    "read the long report about the new analysis before they go to the meeting",
)


def commands() -> None:
    """What a user sees, each in a new process and with the default parser."""
    english = ("parse", "-g", ENGLISH)
    report("First start on English", atoll(*english, "John loves Mary").seconds, "s")
    again = min(atoll(*english, "John loves Mary").seconds for _ in range(3))
    report("Second start on English, with a sentence", again, "s", most=1.5)

    def corpus(name: str) -> tuple[list[dict], float]:
        run = atoll(*english, "--tagged", "--json", "--file", SENTENCES / name, codes=(0, 1))
        return [json.loads(line) for line in run.out.splitlines()], run.megabytes

    good, megabytes = corpus("grammatical.txt")
    seconds = [record["seconds"] for record in good]
    report("A sentence, median", median(seconds), "s", most=0.3)
    report("A sentence, 95th percentile", quantiles(seconds, n=20)[-1], "s", most=3)
    report("Peak memory", megabytes, "MB", most=1024)
    report("Grammatical sentences that parse", _percent(good, True), "%", least=90)
    bad, _ = corpus("ungrammatical.txt")
    report("Ungrammatical sentences that do not", _percent(bad, False), "%", least=70)

    folder = DATA / "xmg" / "caused-motion"
    parts = [x for n in ("syn_dimension", "lemma", "morph") for x in ("-g", folder / f"{n}.xml")]
    whole = ("parse", *parts, "--axiom", "s", "--file", folder / "corpus.txt", "--json")
    for what, more in (("without the cache", ["--no-cache"]), ("with it", [])):
        fastest = min(atoll(*whole, *more, codes=(1,)).seconds for _ in range(3))
        report(f"A whole run on caused-motion, {what}", fastest, "s", most=0.8)


def _percent(records: Sequence[dict], parsed: bool) -> float:
    return 100 * sum(bool(record["derivations"]) == parsed for record in records) / len(records)


def _seconds(parser: Parser, sentence: str, tagged: bool = False) -> float:
    start = process_time()
    try:
        parser.parse(sentence, tagged)
    except ParseTimeout:
        return float("inf")
    return process_time() - start


def _row(label: str, figures: Sequence[float]) -> None:
    cells = (f"{x:.3f}" if x < float("inf") else f"> {TIME_LIMIT}" for x in figures)
    print(f"| {label} | {' | '.join(cells)} |", flush=True)


def side_by_side() -> None:
    """CPU seconds. Each parser is loaded on its own, so that none profits from another's work."""
    parsers = [Parser.load(ENGLISH, parser=name, timeout=TIME_LIMIT) for name in PARSERS]
    print(f"\n| CPU seconds | {' | '.join(PARSERS)} |\n|{'---|' * (len(PARSERS) + 1)}")
    lines = [line.text for line in read_corpus(SENTENCES / "grammatical.txt")]
    times = [[_seconds(parser, line, tagged=True) for line in lines] for parser in parsers]
    _row("grammatical.txt, median", [median(own) for own in times])
    _row("grammatical.txt, 95th percentile", [quantiles(own, n=20)[-1] for own in times])
    _row("grammatical.txt, in all", [sum(own) for own in times])
    for sentence in GROWING:
        _row(f"{len(sentence.split())} words, untagged", [_seconds(p, sentence) for p in parsers])


def main() -> None:
    with scratch() as directory:
        os.environ["ATOLL_CACHE"] = str(directory)
        commands()
        side_by_side()


if __name__ == "__main__":
    main()
