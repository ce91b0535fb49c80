"""The codes of findings about grammars. Scripts and baselines depend on them: never rename one.

A message reads `what is wrong; advice`. What may change while the fault stays the same (a count,
another place, a suggestion) belongs after the semicolon, where baselines do not look.
"""

from __future__ import annotations

from typing import NamedTuple

from atoll.errors import Finding, Place, Severity


class Code(NamedTuple):
    severity: Severity
    meaning: str


CODES = {
    # Trees
    "missing-foot": Code("error", "an auxiliary tree has no foot"),
    "several-feet": Code("error", "a tree has more than one foot"),
    "foot-category": Code("error", "foot and root differ in category"),
    "leaf-with-children": Code("error", "a node that must be a leaf has children"),
    "bare-leaf": Code("warning", "a leaf is not marked as any kind of leaf"),
    "no-anchor": Code("warning", "a tree of a lexicalized grammar has no anchor"),
    "duplicate-name": Code("error", "two trees, families or templates have one name"),
    "duplicate-id": Code("error", "two nodes of a tree have one id"),
    "empty-family": Code("warning", "a family has no trees"),
    "name-kind": Code("warning", "a name says initial or auxiliary, and the tree is not"),
    "identical-trees": Code("warning", "two trees differ only in name"),
    # References
    "unknown-lemma": Code("warning", "a form's lemma has no entry"),
    "unknown-family": Code("error", "a family is named and not defined"),
    "unknown-tree": Code("error", "a tree is named and not defined"),
    "unknown-template": Code("error", "a template is used and not defined"),
    "cyclic-template": Code("error", "a template uses itself"),
    "name-case": Code("warning", "the name of a family or file is right but for its case"),
    "template-case": Code("info", "the name of a template is right but for its case"),
    "unknown-node": Code("error", "an equation or a co-anchor names an absent node"),
    "idle-template": Code("warning", "an entry's template is about nodes that its trees lack"),
    "unknown-coanchor": Code("warning", "a co-anchor is no word of the grammar"),
    "anchor-category": Code("error", "an entry's words do not fit the anchors of its trees"),
    # Features
    "feature-clash": Code("error", "features and equations cannot all hold"),
    "top-bottom-clash": Code("error", "top and bottom clash where nothing may adjoin"),
    "entry-clash": Code("error", "an entry clashes with every tree that it selects"),
    "feature-typo": Code("warning", "a rare feature is spelt almost like a common one"),
    "value-typo": Code("warning", "a rare value is spelt almost like a common one"),
    "feature-type": Code("warning", "a feature is both atomic and complex"),
    "stray-feature": Code("info", "a feature is on a category that otherwise never has it"),
    # Usefulness
    "unused-tree": Code("warning", "no lemma selects a tree"),
    "unfillable-node": Code("warning", "nothing can substitute or adjoin where something must"),
    "nowhere-to-adjoin": Code("warning", "an auxiliary tree has nowhere to adjoin"),
    "unreachable-category": Code("warning", "a category is out of the axiom's reach"),
    "unknown-axiom": Code("error", "no initial tree has the axiom's category"),
}


class Owner(NamedTuple):
    """The part of a grammar that a finding is about, such as `Owner("tree", "alphanx0V")`."""

    kind: str
    name: str = ""

    def __str__(self) -> str:
        return f"{self.kind} '{self.name}'" if self.name else self.kind


def found(
    code: str, owner: Owner, message: str, place: Place | None, severity: Severity | None = None
) -> Finding:
    """A finding about `owner`, with the usual severity of its code unless one is given."""
    return Finding(
        code,
        severity or CODES[code].severity,
        f"{owner}: {message}",
        place,
        tree=owner.name if owner.kind == "tree" else None,
        lemma=owner.name if owner.kind == "lemma" else None,
        morph=owner.name if owner.kind == "form" else None,
    )


def counted(count: int, noun: str, plural: str | None = None) -> str:
    """`1 tree`, `1,226 trees`."""
    return f"{count:,} {noun if count == 1 else plural or noun + 's'}"


def quoted(names: list[str], most: int = 4) -> str:
    """The first few of some names, for a message."""
    return ", ".join([f"'{name}'" for name in names[:most]] + ["…"] * (len(names) > most))
