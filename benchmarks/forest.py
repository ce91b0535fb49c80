"""Reading, counting and writing a forest of 100,000 ops, and one ten times that size."""

from pathlib import Path

import atoll
from atoll.forest.model import Deriv, Forest, Op, OpRef, Site
from benchmarks.measure import best, report, scratch

OPS = 100_000
WORDS_TO_A_PHRASE = 10


def coordination(ops: int) -> Forest:
    """A balanced coordination of phrases, in each of which any noun takes any later one.

    So it has sharing, several derivs to an op, and a count of thousands of digits.
    """
    forest = Forest()

    def add(span: tuple[int, int], *derivs: Deriv) -> Op:
        forest.ops.append(Op(str(len(forest.ops) + 1), "np", span, "subst", list(derivs)))
        return forest.ops[-1]

    def join(left: Op, right: Op) -> Deriv:
        return Deriv("pair", None, (Site("l", (OpRef(left.id),)), Site("r", (OpRef(right.id),))))

    level: list[Op] = []
    while len(forest.ops) + len(level) < ops:
        start = len(level) * WORDS_TO_A_PHRASE
        chart: dict[tuple[int, int], Op] = {}
        for end in range(start + 1, start + WORDS_TO_A_PHRASE + 1):
            chart[end - 1, end] = add((end - 1, end), Deriv("noun", "mot", (), (end - 1,)))
            for first in reversed(range(start, end - 1)):
                cuts = sorted({first + 1, end - 1})
                derivs = [join(chart[first, cut], chart[cut, end]) for cut in cuts]
                chart[first, end] = add((first, end), *derivs)
        level.append(chart[start, start + WORDS_TO_A_PHRASE])
    forest.sentence = ("mot",) * (len(level) * WORDS_TO_A_PHRASE)
    while len(level) > 1:
        pairs = zip(level[::2], level[1::2], strict=False)
        odd = level[-1:] * (len(level) % 2)
        level = [add((a.span[0], b.span[1]), join(a, b)) for a, b in pairs] + odd
    forest.roots = (level[0].id,)
    return forest


def read_count_write(source: Path, dest: Path) -> atoll.Treebank:
    treebank = atoll.load(source)
    assert isinstance(treebank, atoll.Treebank)
    assert treebank[0].count() > 0
    atoll.dump(treebank, dest)
    return treebank


def seconds(ops: int, runs: int) -> float:
    with scratch() as directory:
        source, dest = directory / "in.xml", directory / "out.xml"
        atoll.dump(coordination(ops), source)
        return best(lambda: read_count_write(source, dest), runs)


def main() -> None:
    small = seconds(OPS, 2)
    report(f"read, count and write a forest of {OPS:,} ops", small, "s", most=5)
    report(
        "a forest ten times that size, relative to it", seconds(10 * OPS, 1) / small, "×", most=12
    )


if __name__ == "__main__":
    main()
