"""`atoll check`."""

from enum import StrEnum
from typing import Annotated

from typer import Exit, Option

from atoll.api import load, load_grammar
from atoll.checker import check
from atoll.checker.baseline import apply_baseline, write_baseline
from atoll.checker.report import choose, code_table, fails, report
from atoll.cli.common import (
    Forests,
    From,
    Json,
    MaybeGrammars,
    Name,
    Sources,
    print_json,
    split_commas,
    tell,
)
from atoll.errors import counted


class Threshold(StrEnum):
    error = "error"
    warning = "warning"
    info = "info"


def _list_codes(wanted: bool) -> None:
    if wanted:
        print(code_table())
        raise Exit


def command(
    sources: Sources,
    json: Json = False,
    select: Annotated[
        list[str] | None, Option(metavar="CODES", help="Only these codes, globs or severities.")
    ] = None,
    ignore: Annotated[
        list[str] | None, Option(metavar="CODES", help="Not these codes, globs or severities.")
    ] = None,
    everything: Annotated[bool, Option("--all", help="List every finding; fold nothing.")] = False,
    baseline: Annotated[
        str | None, Option(metavar="FILE", help="Report only what this baseline does not hold.")
    ] = None,
    new_baseline: Annotated[
        str | None, Option("--write-baseline", metavar="FILE", help="Record the findings as known.")
    ] = None,
    fail_on: Annotated[
        Threshold | None,
        Option(help="The least severity that fails: error, or warning with a baseline."),
    ] = None,
    codes: Annotated[
        bool, Option("--codes", callback=_list_codes, is_eager=True, help="List the codes.")
    ] = False,
    grammar: MaybeGrammars = None,
    from_: From = None,
    name: Name = None,
    forests: Forests = False,
) -> None:
    """Find the faults in a grammar, or in forests; -g checks forests against their grammar.

    The exit code is 1 if there are errors.
    """
    document = load(*sources, format=from_, name=name, forests=forests)
    findings = check(document, load_grammar(*grammar) if grammar else None)
    findings = choose(findings, split_commas(select), split_commas(ignore))
    if new_baseline is not None:
        write_baseline(findings, new_baseline)
        tell([f"recorded {counted(len(findings), 'finding')}"], new_baseline)
        return
    if baseline is not None:
        total = len(findings)
        findings, gone = apply_baseline(findings, baseline)
        tell([f"{total - len(findings):,} known, {gone:,} not found any more"], baseline)
    if json:
        print_json([finding.as_json() for finding in findings])
    else:
        print(report(findings, fold=not everything))
    usual = Threshold.error if baseline is None else Threshold.warning
    if fails(findings, (fail_on or usual).value):
        raise Exit(1)
