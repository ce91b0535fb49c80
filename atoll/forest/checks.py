"""What `atoll check` finds in a forest: on its own, and against its grammar."""

from collections import Counter
from collections.abc import Iterator
from itertools import pairwise

from atoll.errors import Finding, Place, Severity, did_you_mean
from atoll.forest.fit import Shapes
from atoll.forest.graph import bottom_up, op_table, roots
from atoll.forest.model import Deriv, Forest, Op
from atoll.forest.spans import Span, span_text, stretches, well_formed
from atoll.grammar import Grammar
from atoll.index import GrammarIndex

_MOST_SUGGESTED_FROM = 200


def check_forest(forest: Forest, grammar: Grammar | GrammarIndex | None = None) -> list[Finding]:
    """The faults of a forest, in the order of its file."""
    table = op_table(forest)
    findings = list(_whole(forest, table))
    shapes = None if grammar is None else Shapes(grammar)
    for op in forest.ops:
        findings += _op(op, forest, table)
        for deriv in op.derivs:
            findings += _sites(op, deriv, table)
            findings += _spans_below(op, deriv, table)
            findings += _positions(op, deriv, forest.sentence)
            if shapes is not None:
                findings += shapes.misfits(op, deriv, table)
    if not any(finding.severity == "error" for finding in findings):
        findings += _usefulness(forest)
    return sorted(dict.fromkeys(findings), key=lambda finding: finding.line or 0)


def _found(code: str, message: str, place: Place | None, severity: Severity = "error") -> Finding:
    return Finding(code, severity, message, place)


def _whole(forest: Forest, table: dict[str, Op]) -> Iterator[Finding]:
    length = len(forest.sentence)
    starts = roots(forest)
    if forest.ops and not starts:
        message = (
            "no op is a substitution over the whole sentence; mend the spans or name the roots"
        )
        yield _found("no-root", message, forest.place)
    if forest.tags and len(forest.tags) != length:
        message = f"there are {len(forest.tags)} tags for {length} words; give one a word"
        yield _found("bad-tags", message, forest.place)
    for name in starts:
        if (op := table.get(name)) is None:
            yield _dangling("the forest has the root", name, table, forest.place)
        elif op.type == "adj":
            message = f"the root '{name}' is an adjunction; a derivation starts with a substitution"
            yield _found("wrong-operation", message, op.place)
        elif length and well_formed(op.span) and op.span[1] <= length and op.span != (0, length):
            message = f"the root '{name}' spans {span_text(op.span)}, not the sentence, 0–{length}"
            yield _found("bad-span", message, op.place)


def _dangling(user: str, ref: str, table: dict[str, Op], place: Place | None) -> Finding:
    hint = (
        did_you_mean(ref, table) if len(table) < _MOST_SUGGESTED_FROM and not ref.isdigit() else ""
    )
    message = f"{user} '{ref}', which is the id of no op{hint or '; add the op or mend the id'}"
    return _found("dangling-ref", message, place)


def _op(op: Op, forest: Forest, table: dict[str, Op]) -> Iterator[Finding]:
    if (first := table[op.id]) is not op:
        where = f" on line {first.place.line}" if first.place and first.place.line else ""
        message = f"the op id '{op.id}' is already used{where}; give each op its own"
        yield _found("duplicate-id", message, op.place)
    if not op.derivs:
        yield _found("empty-op", f"op '{op.id}' has no deriv; add one or remove the op", op.place)
    if problem := _span_problem(op, len(forest.sentence)):
        written = " ".join(map(str, op.span))
        yield _found("bad-span", f"op '{op.id}' has the span '{written}', {problem}", op.place)


def _span_problem(op: Op, length: int) -> str | None:
    if not op.span:
        return None
    if op.type == "adj" and len(op.span) != 4:
        return "but an adjunction has four positions: start, end, foot start and foot end"
    if op.type == "subst" and len(op.span) != 2:
        return "but a substitution has two positions: start and end"
    if not well_formed(op.span):
        return "which runs backwards" if op.span[0] > op.span[1] else "whose foot is not inside it"
    if length and op.span[1] > length:
        return f"which ends after the sentence of {length} words"
    return None


def _sites(op: Op, deriv: Deriv, table: dict[str, Op]) -> Iterator[Finding]:
    seen = set()
    for site in deriv.sites:
        at, place = f"node '{site.id}' in op '{op.id}'", site.place or op.place
        if site.id in seen:
            message = f"{at} is given twice; put the ops to choose from in one node"
            yield _found("duplicate-node", message, place)
        seen.add(site.id)
        if not site.oprefs:
            yield _found("empty-node", f"{at} names no op; add one or remove the node", place)
        for use in site.oprefs:
            if use.ref not in table:
                yield _dangling(f"{at} refers to", use.ref, table, use.place or place)
        if len(site.oprefs) > 1:
            for ref, times in Counter(use.ref for use in site.oprefs).items():
                if times > 1:
                    message = f"{at} names op '{ref}' {times} times, which counts as once"
                    yield _found("duplicate-ref", message, place, "warning")


def _inside(inner: Span, outer: Span) -> bool:
    room = stretches(outer)
    within = all(any(a <= start and end <= b for a, b in room) for start, end in stretches(inner))
    return within and outer[0] <= inner[0] and inner[1] <= outer[1]


def _spans_below(op: Op, deriv: Deriv, table: dict[str, Op]) -> Iterator[Finding]:
    if not well_formed(op.span):
        return
    # The words that a site covers whichever op is chosen are its own, and no other site's.
    runs: list[tuple[int, int, str]] = [(n, n + 1, "the tree's own word") for n in deriv.positions]
    for site in deriv.sites:
        below = [table[use.ref] for use in site.oprefs if use.ref in table]
        below = [inner for inner in below if well_formed(inner.span)]
        outside = [inner for inner in below if not _inside(inner.span, op.span)]
        for inner in outside:
            message = (
                f"op '{inner.id}' spans {span_text(inner.span)}, which does not fit in op "
                f"'{op.id}' that uses it, {span_text(op.span)}"
            )
            yield _found("bad-span", message, site.place or op.place)
        if not outside and len({inner.span for inner in below}) == 1:
            runs += [(*run, f"node '{site.id}'") for run in stretches(below[0].span)]
    for (_, end, one), (start, _, other) in pairwise(sorted(runs)):
        if start < end and one != other:
            message = f"in op '{op.id}', {one} and {other} both cover word {start}"
            yield _found("bad-span", message, deriv.place or op.place)


def _positions(op: Op, deriv: Deriv, sentence: tuple[str, ...]) -> Iterator[Finding]:
    place = deriv.place or op.place
    for position in deriv.positions:
        spanned = not well_formed(op.span) or _inside((position, position + 1), op.span)
        if not spanned or (sentence and not 0 <= position < len(sentence)):
            message = f"'{deriv.tree}' has a word at {position}, which op '{op.id}' does not cover"
            yield _found("bad-position", message, place)
            return
    if deriv.anchor and deriv.positions and sentence:
        word = sentence[deriv.positions[0]]
        if word.casefold() != deriv.anchor.casefold():
            message = f"the anchor is '{deriv.anchor}', but word {deriv.positions[0]} is '{word}'"
            yield _found("bad-position", message, place, "warning")


def _usefulness(forest: Forest) -> Iterator[Finding]:
    useful = forest.pruned()
    table = op_table(useful)
    if forest.ops and not table:
        message = "the forest has ops but no derivation: every way down from a root is a cycle"
        yield _found("no-derivation", message, forest.place)
        return
    for op in forest.ops:
        if op.id not in table:
            message = f"op '{op.id}' takes part in no derivation of the sentence"
            yield _found("useless-op", message, op.place, "warning")
    if bottom_up(table, useful.roots)[1]:
        message = "an op is used inside itself, so there are infinitely many derivations"
        yield _found("cycle", message, forest.place, "info")
