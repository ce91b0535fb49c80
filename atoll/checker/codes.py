"""The codes of findings. Scripts and baselines depend on them: never rename one.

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
    "duplicate-id": Code("error", "two nodes of a tree, or two ops, have one id"),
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
    "unknown-node": Code("error", "a node is named that the tree lacks"),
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

READER_CODES = {
    "missing-file": Code("warning", "XTAG: the catalogue lists a file that is absent"),
    "index-mismatch": Code("warning", "XTAG: an entry's index is none of its words"),
    "bad-equation": Code("error", "XTAG: some text among the equations is no equation"),
    "empty-entry": Code("warning", "XTAG: an entry names no family and no tree"),
    "xtag-unread": Code("warning", "XTAG: a file, or a section of the catalogue, was not read"),
    "node-flags": Code("warning", "XTAG: a node has two marks, or an unenforced constraint"),
    "xmg-anchor-top": Code("warning", "XMG: an equation on the anchor's top went to its bottom"),
    "xmg-types": Code("warning", "XMG: types outside frames were not read"),
    "xmg-include": Code("info", "XMG: a file of semantic macros was not read"),
    "xmg-unread-file": Code("info", "XMG: a file of the directory was not read"),
    "lp-directive": Code("warning", "LP: a directive was not run"),
    "no-value": Code("warning", "metagrammar: no class is valued"),
    "no-tree": Code("warning", "metagrammar: a valued class yields no tree"),
    "dead-class": Code("warning", "metagrammar: a class is part of no tree"),
    "unknown-class": Code("warning", "metagrammar: a mutex names no class"),
    "undeclared-type": Code("warning", "metagrammar: a type is not declared"),
    "undeclared-feature": Code("warning", "metagrammar: a feature is not declared"),
    "undeclared-property": Code("warning", "metagrammar: a property is not declared"),
    "undeclared-variable": Code("warning", "metagrammar: a constant stands for a variable"),
    "value-outside-type": Code("warning", "metagrammar: a value is outside its type"),
    "no-colour": Code("warning", "metagrammar: a node has no colour"),
    "unknown-dimension": Code("warning", "metagrammar: a dimension is not known"),
    "two-marks": Code("warning", "metagrammar: a node has two marks"),
    "open-mark": Code("warning", "metagrammar: a node's mark has no value"),
    "unmarked-leaf": Code("info", "metagrammar: a leaf has no mark, and takes substitution"),
    "unknown-mark": Code("warning", "metagrammar: a mark means nothing in a TAG"),
    "unknown-word": Code("warning", "a fragment was asked for a word that the grammar lacks"),
}
"""What readers leave in `Grammar.notes`."""

FOREST_CODES = {
    "no-root": Code("error", "no op is a substitution over the whole sentence"),
    "no-derivation": Code("error", "every way down from a root is a cycle"),
    "dangling-ref": Code("error", "a reference leads to no op"),
    "duplicate-node": Code("error", "a deriv gives one node twice"),
    "duplicate-ref": Code("warning", "a node names one op twice"),
    "empty-op": Code("error", "an op has no deriv"),
    "empty-node": Code("error", "a node names no op"),
    "bad-span": Code("error", "a span is ill formed, or does not fit where it is used"),
    "bad-position": Code("error", "a word is outside its op, or is not the sentence's"),
    "bad-tags": Code("error", "there is not one tag a word"),
    "wrong-operation": Code("error", "a substitution for an adjunction, or the reverse"),
    "wrong-category": Code("error", "an op's category is not that of its tree or its node"),
    "unfilled-node": Code("error", "a node that needs an op has none"),
    "useless-op": Code("warning", "an op takes part in no derivation"),
    "cycle": Code("info", "there are infinitely many derivations"),
}
"""Forests also have `duplicate-id`, `unknown-tree` and `unknown-node`."""

ALL_CODES = CODES | READER_CODES | FOREST_CODES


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


def quoted(names: list[str], most: int = 4) -> str:
    """The first few of some names, for a message."""
    return ", ".join([f"'{name}'" for name in names[:most]] + ["…"] * (len(names) > most))
