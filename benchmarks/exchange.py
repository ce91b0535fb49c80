"""Writing the English grammar in each exchange format, and reading it back."""

from functools import partial

import atoll
from benchmarks.measure import ENGLISH, best, report, scratch

OUTPUTS = {"xmg": "english", "tulipac": "english.tag", "lp": "english.lp"}
TARGET_SECONDS = 10


def main() -> None:
    grammar = atoll.load(ENGLISH)
    with scratch() as directory:
        for format, name in OUTPUTS.items():
            path = directory / name
            writing = best(partial(atoll.dump, grammar, path, format), runs=1)
            report(f"write the English grammar as {format}", writing, "s", most=TARGET_SECONDS)
            reading = best(partial(atoll.load, path), runs=1)
            report(f"read the English grammar from {format}", reading, "s", most=TARGET_SECONDS)


if __name__ == "__main__":
    main()
