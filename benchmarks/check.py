"""`atoll check` on the XTAG English grammar, and how its cost grows with the grammar."""

import atoll
from atoll.api import load_grammar
from benchmarks import measure
from benchmarks.core import tenfold


def main() -> None:
    cost = measure.atoll("check", measure.ENGLISH, codes=(1,))
    measure.report("`atoll check` of XTAG English, reading included", cost.seconds, "s", most=15)
    measure.report("its peak memory", cost.megabytes, "MB")
    grammar = load_grammar(measure.ENGLISH)
    once = measure.best(lambda: atoll.check(grammar), runs=2)
    large = tenfold(grammar)
    tens = measure.best(lambda: atoll.check(large), runs=1)
    measure.report("checking a grammar ten times as large", tens / once, "times", most=12)


if __name__ == "__main__":
    main()
