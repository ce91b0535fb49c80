"""Baselines: the findings that a grammar is known to have, so that only new ones count.

A finding is known by its code and by what its message says is wrong. Files, lines and advice take
no part, so a baseline survives edits elsewhere in the grammar.
"""

from __future__ import annotations

import json
from collections import Counter
from collections.abc import Sequence

from atoll.destination import Destination
from atoll.errors import Finding
from atoll.source import Location, Source

VERSION = 1


def _key(finding: Finding) -> tuple[str, str]:
    return finding.code, finding.message.partition("; ")[0]


def write_baseline(findings: Sequence[Finding], dest: Location) -> None:
    """Record findings as known: sorted and one a line, so that the file diffs well."""
    lines = [json.dumps(key, ensure_ascii=False) for key in sorted(map(_key, findings))]
    with Destination(dest) as destination:
        body = ",".join(f"\n  {line}" for line in lines)
        destination.write_text(f'{{"atoll-baseline": {VERSION}, "findings": [{body}\n]}}\n')


def apply_baseline(findings: Sequence[Finding], baseline: Location) -> tuple[list[Finding], int]:
    """The findings that a baseline does not hold, and how many of its own are gone."""
    known = _read(Source(baseline))
    new = []
    for finding in findings:
        if known[_key(finding)] > 0:
            known[_key(finding)] -= 1
        else:
            new.append(finding)
    return new, known.total()


def _read(source: Source) -> Counter[tuple[str, str]]:
    advice = "make one with atoll check --write-baseline"
    text = source.text
    try:
        data = json.loads(text.text)
    except json.JSONDecodeError as error:
        raise text.error(f"this is not a baseline: {error.msg}; {advice}", error.pos) from None
    except (RecursionError, ValueError):
        data = None
    match data:
        case {"atoll-baseline": int(version)} if version > VERSION:
            raise source.error(
                f"this baseline has version {version}, and this Atoll reads up to {VERSION}; "
                "upgrade Atoll"
            )
        case {"atoll-baseline": int(), "findings": list(rows)} if all(map(_is_key, rows)):
            return Counter((code, message) for code, message in rows)
    raise source.error(f"this is not a baseline; {advice}")


def _is_key(row: object) -> bool:
    return isinstance(row, list) and len(row) == 2 and all(isinstance(part, str) for part in row)
