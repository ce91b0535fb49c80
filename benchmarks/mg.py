"""Compiling the English and the French metagrammars whole, on two cores."""

import re

from benchmarks.measure import DATA, atoll, report, scratch

JOBS = 2


def main() -> None:
    for language, most in ("english", 60), ("french", 300):
        valuation = DATA / "metagrammars" / language / "valuation.mg"
        # No file defines advArgMan.
        commented = re.findall(
            r"(?m)^% %?value (?!advArgMan)(\w+)", valuation.read_text(encoding="utf-8")
        )
        values = [f"--value={name}" for name in commented]
        with scratch() as folder:
            cost = atoll("convert", valuation, *values, "--jobs", JOBS, "-o", folder / "out.xml")
        what = f"compile the {language.title()} metagrammar to XML"
        report(what, cost.seconds, "s", most=most)
        report(f"{what}: CPU time", cost.cpu, "s")
        # Only the peak of the largest process is known, so each is counted at that size.
        report(f"{what}: memory, at most", cost.megabytes * (JOBS + 1), "MB", most=2048)


if __name__ == "__main__":
    main()
