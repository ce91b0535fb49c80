"""Findings for people: chosen by code, summed up, and with repeats folded."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from fnmatch import fnmatchcase

from atoll.checker.codes import ALL_CODES
from atoll.errors import AtollError, Finding, Severity, counted, did_you_mean

SEVERITIES: tuple[Severity, ...] = ("error", "warning", "info")
SHORT = 50
"""Up to this many findings are simply listed."""
SHOWN = {"error": 20, "warning": 5, "info": 3}
"""How many different findings of one code a folded report shows."""
NAMED = 4
"""How many repeats of a finding it names."""


def choose(
    findings: Sequence[Finding], select: Sequence[str] = (), ignore: Sequence[str] = ()
) -> list[Finding]:
    """The findings that match a pattern of `select`, if there is one, and none of `ignore`.

    A pattern is a code, a glob over codes, or a severity.
    """
    known = [*ALL_CODES, *SEVERITIES, *sorted({finding.code for finding in findings})]
    for pattern in (*select, *ignore):
        if not any(fnmatchcase(code, pattern) for code in known):
            hint = did_you_mean(pattern, known) or "; atoll check --codes lists them"
            raise AtollError(f"there is no code '{pattern}'{hint}")
    return [f for f in findings if (not select or _matches(f, select)) and not _matches(f, ignore)]


def _matches(finding: Finding, patterns: Sequence[str]) -> bool:
    return any(p == finding.severity or fnmatchcase(finding.code, p) for p in patterns)


def fails(findings: Sequence[Finding], threshold: Severity) -> bool:
    """Whether any finding is at least as severe as `threshold`."""
    return any(SEVERITIES.index(f.severity) <= SEVERITIES.index(threshold) for f in findings)


def code_table() -> str:
    """Every code with its usual severity and its meaning."""
    return "\n".join(
        f"{name:<22}{code.severity:<9}{code.meaning}" for name, code in ALL_CODES.items()
    )


def report(findings: Sequence[Finding], fold: bool = True) -> str:
    """The findings as text. A long report opens with a summary, and shows the worst first."""
    if len(findings) <= SHORT:
        return "\n".join([*map(str, findings), _total(findings)])
    by_code: dict[tuple[Severity, str], list[Finding]] = defaultdict(list)
    for finding in sorted(findings, key=lambda f: (SEVERITIES.index(f.severity), f.code)):
        by_code[finding.severity, finding.code].append(finding)
    blocks = ["\n".join([_total(findings), "", *map(_summary, by_code.values())])]
    blocks += ("\n".join(_folded(same) if fold else map(str, same)) for same in by_code.values())
    return "\n\n".join(blocks)


def _total(findings: Sequence[Finding]) -> str:
    counts = Counter(finding.severity for finding in findings)
    nouns = {"error": "error", "warning": "warning", "info": "remark"}
    parts = [counted(counts[s], nouns[s]) for s in SEVERITIES if counts[s]]
    return ", ".join(parts) or "nothing found"


def _subject(finding: Finding) -> tuple[str, str] | None:
    subjects = (("lemma", finding.lemma), ("form", finding.morph), ("tree", finding.tree))
    return next(((kind, name) for kind, name in subjects if name is not None), None)


def _summary(findings: list[Finding]) -> str:
    first = findings[0]
    kinds = Counter(subject[0] for subject in dict.fromkeys(map(_subject, findings)) if subject)
    extent = ", ".join(counted(count, kind) for kind, count in kinds.items())
    meaning = ALL_CODES[first.code].meaning if first.code in ALL_CODES else ""
    about = f"{meaning} ({extent})" if extent else meaning
    return f"{len(findings):>7,}  {first.severity:<8} {first.code:<21} {about}".rstrip()


def _folded(findings: list[Finding]) -> Iterator[str]:
    """Findings of one code. Those that say the same of different things are shown once."""
    repeats: dict[str, list[Finding]] = defaultdict(list)
    for finding in findings:
        subject = _subject(finding)
        gist = finding.message.replace(f"'{subject[1]}'", "") if subject else finding.message
        repeats[gist.partition("; ")[0]].append(finding)
    groups = sorted(repeats.values(), key=len, reverse=True)
    shown = SHOWN[findings[0].severity]
    for first, *others in groups[:shown]:
        yield str(first)
        if others:
            names = list(dict.fromkeys(s[1] for s in map(_subject, others) if s))
            listed = ", ".join(names[:NAMED] + ["…"] * (len(names) > NAMED))
            yield f"    and {len(others):,} more like it{': ' if names else ''}{listed}"
    if hidden := sum(map(len, groups[shown:])):
        yield f"    … {counted(hidden, 'other')}; --select {findings[0].code} --all lists them"
