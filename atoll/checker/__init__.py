"""The linter: what is wrong, or looks wrong, in a grammar or a forest.

Each module holds checks of one kind. A check takes a `Survey` and yields findings, whose codes
and severities are listed in `atoll.checker.codes`.
"""

from __future__ import annotations

from atoll.checker import clashes, entries, references, trees, usefulness, vocabulary
from atoll.checker.survey import Survey
from atoll.errors import AtollError, Finding
from atoll.forest.model import Forest, Treebank
from atoll.grammar import Grammar
from atoll.index import GrammarIndex
from atoll.memory import paused_collection

__all__ = ["check"]

_KINDS = (trees, references, entries, clashes, vocabulary, usefulness)


def check(obj: object, grammar: Grammar | None = None) -> list[Finding]:
    """The findings about a grammar, a forest or a treebank.

    Those of a grammar come in the order of its files and lines. Forests are also checked against
    `grammar`, if one is given.
    """
    if isinstance(obj, Forest | Treebank):
        from atoll.forest.checks import check_forest

        forests = [obj] if isinstance(obj, Forest) else obj
        index = None if grammar is None else GrammarIndex(grammar)
        return [finding for forest in forests for finding in check_forest(forest, index)]
    if not isinstance(obj, Grammar):
        raise AtollError("only tree-adjoining grammars and forests can be checked")
    if grammar is not None:
        raise AtollError(
            "only forests are checked against a grammar; "
            "to check a grammar in several files, name them all as sources"
        )
    with paused_collection(lasting=True):
        survey = Survey(obj)
        findings = [*obj.notes, *(f for kind in _KINDS for f in kind.findings(survey))]
    return sorted(findings, key=lambda finding: (finding.file or "", finding.line or 0))
