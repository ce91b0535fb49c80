"""Hypertagging by look-up with XTAG English, and how exact retrieval is."""

from atoll.api import load_grammar
from atoll.hypertags import Hypertagger
from atoll.hypertags.corpus import Annotator, Sentence
from benchmarks.measure import DATA, ENGLISH, best, report


def main() -> None:
    blocks = (DATA / "conll2000" / "train.txt").read_text(encoding="utf-8").strip().split("\n\n")
    text = [" ".join(line.split()[0] for line in block.split("\n")) for block in blocks]
    grammar = load_grammar(ENGLISH)

    def tag() -> list[str]:
        # Classifying the trees, tokenizing and formatting are all part of the time.
        annotator = Annotator(Hypertagger(grammar))
        sentences = (Sentence(n, annotator.look_up(line)) for n, line in enumerate(text))
        return [line for sentence in sentences for line in sentence.lines()]

    tokens = len(tag())
    report(f"look-up of {tokens:,} newspaper tokens", tokens / best(tag), "tokens/s", least=50_000)
    figures = Hypertagger(grammar).report()
    share = 100 * figures["verbal_classified"] / figures["verbal"]
    report("verbal trees classified", share, "%", least=95)


if __name__ == "__main__":
    main()
