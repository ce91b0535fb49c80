"""The chunker against NLTK's RegexpParser, and its memory on ten million tokens."""

from nltk import RegexpParser

from atoll.chunking import Chunker
from benchmarks.measure import DATA, atoll, best, report, scratch


def main() -> None:
    text = (DATA / "conll2000" / "train.txt").read_text(encoding="utf-8")
    rows = [[line.split() for line in block.split("\n")] for block in text.strip().split("\n\n")]
    sentences = [[(form, tag) for form, tag, _ in sentence] for sentence in rows]
    tokens = sum(map(len, sentences))

    def ours() -> object:
        # Compiling, and filling the tables, are part of the time.
        chunker = Chunker("english")
        return [chunker.iob(sentence) for sentence in sentences]

    def theirs() -> object:
        parser = RegexpParser("NP: {<DT>?<JJ>*<NN.*>+}")
        return [parser.parse(sentence) for sentence in sentences]

    fast, slow = tokens / best(ours), tokens / best(theirs)
    report("`english` rules", fast, "tokens/s")
    report("NLTK's `RegexpParser` with one rule", slow, "tokens/s")
    report("ratio of the two", fast / slow, "×", least=2)

    with scratch() as directory:
        costs = []
        for size in (1_000_000, 10_000_000):
            with (directory / "in.txt").open("w", encoding="utf-8") as file:
                for copy in range(-(-size // tokens)):
                    # Each copy brings new names, as a real corpus does.
                    file.write(text.replace(" NNP ", f"{copy} NNP "))
            costs.append(atoll("chunk", "english", directory / "in.txt", "-o", directory / "out"))
    report("ten million tokens, file to file", costs[1].seconds, "s")
    report("its memory", costs[1].megabytes, "MB")
    report("as a ratio to one million tokens", costs[1].megabytes / costs[0].megabytes, "×")


if __name__ == "__main__":
    main()
