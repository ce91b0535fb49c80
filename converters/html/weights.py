"""Generous guesses at the bytes that things take on a page.

Pages must be cut before any is rendered, since each links to places on the others.
"""

from atoll.errors import Finding
from atoll.features import walk
from atoll.grammar import Template
from atoll.manual.classes import ClassEntry
from atoll.manual.features import Feature
from atoll.manual.lexicon import Headword, Word
from atoll.manual.trees import Plate

LINK = 220
_HYPERTAG = 2000


def plate(plate: Plate) -> int:
    tree, nodes = plate.tree, plate.resolved.nodes()
    values = sum(1 for node in nodes for side in (node.top, node.bot) for _ in walk(side))
    text = len(tree.desc) + sum(len(payload.text) for payload in plate.payloads)
    links = len(tree.trace) + min(len(plate.lemmas), 30)
    return 600 * len(nodes) + 250 * values + 90 * len(tree.equations) + 2 * text + LINK * links


def lemma(lemma: Headword) -> int:
    links = sum(1 + len(e.targets) + len(e.templates) + len(e.features) for e in lemma.entries)
    text = sum(len(e.desc) + sum(len(p.text) for p in e.payloads) for e in lemma.entries)
    return LINK * (links + len(lemma.forms)) + 2 * text


def word(word: Word) -> int:
    links = sum(2 + len(each.targets) + len(each.templates) for each in word.readings)
    return LINK * links + _HYPERTAG + 2 * len(word.desc)


def feature(feature: Feature) -> int:
    links = sum(1 + min(len(plates), 30) for plates in feature.values.values())
    return LINK * (links + 60)


def template(template: Template) -> int:
    return LINK * (1 + len(template.equations) + len(template.templates)) + 2 * len(template.desc)


def metaclass(entry: ClassEntry) -> int:
    kin = len(entry.imports) + len(entry.calls) + len(entry.imported_by) + len(entry.called_by)
    return LINK * (kin + min(len(entry.plates), 30))


def finding(finding: Finding) -> int:
    return 3 * LINK + 2 * len(finding.message)


def link(_: object) -> int:
    return LINK
