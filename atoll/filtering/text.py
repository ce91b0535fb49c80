"""A filtering report as `atoll filter` prints it."""

from atoll.filtering.procedure import Report, WordReport

_NAMES_SHOWN = 4


def describe(report: Report, all_trees: bool = False) -> str:
    """The taggings after each stage, then the choices of each word."""
    counts = {"taggings": report.taggings} | {f"after {s}": n for s, n in report.stages.items()}
    width = len(f"{report.taggings:,}")
    lines = [f"{label:<17}{count:>{width},}" for label, count in counts.items()]
    if report.taggings:
        # Rounded down, so that 100% means that nothing is left.
        removed = (report.taggings - report.kept) * 10**5 // report.taggings / 1000
        lines[-1] += f"  ({removed:g}% removed)"
    if report.skipped:
        lines.append(f"automata left out as too large: {report.skipped}")
    longest = max((len(word.word) for word in report.words), default=0)
    lines += [
        f"{w.word:<{longest}} {w.choices:>4} -> {len(w.kept):<4}{_names(w, all_trees)}".rstrip()
        for w in report.words
    ]
    return "\n".join(f"  {line}" for line in lines)


def _names(word: WordReport, all_trees: bool) -> str:
    if not word.choices:
        return "selects no tree here"
    names = list(dict.fromkeys(name or "(in another word's tree)" for name in word.kept))
    if all_trees or len(names) <= _NAMES_SHOWN:
        return " ".join(names)
    return " ".join(names[:_NAMES_SHOWN]) + " ..."
