"""The feature index: each feature with its values, and the trees and templates that use them."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from atoll.features import FS, Atom, Path, Value, variable, walk
from atoll.grammar import Equation, Grammar, Ref, Template, Tree
from atoll.manual.lexicon import alphabetical
from atoll.manual.trees import Plate


@dataclass(eq=False)
class Feature:
    """A feature, named by its path. `values` gives the trees that set each value.

    A value that only the lexicon, the morphology or a template gives has no trees.
    """

    name: str
    plates: list[Plate] = field(default_factory=list)
    values: dict[str, list[Plate]] = field(default_factory=dict)
    templates: list[Template] = field(default_factory=list)

    @property
    def title(self) -> str:
        return self.name


def feature_index(grammar: Grammar, plates: Sequence[Plate]) -> list[Feature]:
    found: dict[Path, Feature] = {}

    def feature(path: Path, values: Sequence[str]) -> Feature:
        if path not in found:
            found[path] = Feature(" ".join(path))
        for value in values:
            found[path].values.setdefault(value, [])
        return found[path]

    for plate in plates:
        for path, values in _of_tree(plate.resolved).items():
            feature(path, list(values)).plates.append(plate)
            for value in values:
                found[path].values[value].append(plate)
    for template in grammar.templates:
        used = [feature(*use) for equation in template.equations for use in _of_equation(equation)]
        for each in dict.fromkeys(used):
            each.templates.append(template)
    for use in _of_lexicon(grammar):
        feature(*use)
    for each in found.values():
        each.values = {value: each.values[value] for value in alphabetical(each.values)}
    return sorted(found.values(), key=lambda each: (each.name.casefold(), each.name))


def _of_tree(tree: Tree) -> dict[Path, set[str]]:
    sides = [side for node in tree.root.walk() for side in (node.top, node.bot) if side]
    # A shared atom is written at its first place only, and holds at all of them.
    shared: dict[str | None, tuple[str, ...]] = {}
    uses: dict[Path, set[str]] = defaultdict(set)
    for side in (*sides, tree.interface):
        for path, value in walk(side):
            if isinstance(value, Atom) and value.var is not None:
                shared[value.var] = value.values
            if path and not _has_features(value):
                atoms = value.values if isinstance(value, Atom) else shared.get(variable(value), ())
                uses[path].update(atoms)
    return uses


def _of_lexicon(grammar: Grammar) -> Iterator[tuple[Path, Sequence[str]]]:
    anchors = [anchor for lemma in (*grammar.lemmas, *grammar.defaults) for anchor in lemma.anchors]
    for equation in (*grammar.start, *(e for anchor in anchors for e in anchor.equations)):
        yield from _of_equation(equation)
    written = [anchor.filter for anchor in anchors]
    written += (ref.fs for morph in grammar.morphs for ref in morph.lemmarefs)
    for fs in written:
        if fs.features:
            yield from _of_value(fs, ())


def _of_equation(equation: Equation) -> Iterator[tuple[Path, Sequence[str]]]:
    if isinstance(equation.value, Ref):
        yield from ((path, ()) for path in (equation.path, equation.value.path) if path)
    else:
        yield from _of_value(equation.value, equation.path)


def _of_value(outer: Value, prefix: Path) -> Iterator[tuple[Path, Sequence[str]]]:
    for path, value in walk(outer, prefix):
        if path and not _has_features(value):
            yield path, value.values if isinstance(value, Atom) else ()


def _has_features(value: Value) -> bool:
    return isinstance(value, FS) and bool(value.features)
