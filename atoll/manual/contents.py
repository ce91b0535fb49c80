"""A whole manual."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import PurePath
from typing import NamedTuple, TypeVar

from atoll.drawing.elementary import check_features
from atoll.drawing.model import ANCHOR, FOOT, SUBSTITUTION, Label, Vertex
from atoll.errors import AtollError
from atoll.features import FS, Atom, Var
from atoll.grammar import Grammar
from atoll.index import GrammarIndex
from atoll.manual.classes import ClassEntry, class_entries, inheritance
from atoll.manual.features import feature_index
from atoll.manual.lexicon import Lexicon
from atoll.manual.trees import Plate, chapters
from atoll.options import Options

T = TypeVar("T")


class Sign(NamedTuple):
    """A piece of notation, and what it means."""

    example: Vertex
    meaning: str


_SHARED = (("t", FS((("agr", Var("1")),))), ("b", FS((("mode", Atom(("ind", "inf"))),))))
NOTATION = (
    Sign(Vertex(Label("NP", "0", SUBSTITUTION)), "Substitution node. A subscript names a node."),
    Sign(Vertex(Label("VP", mark=FOOT)), "Foot of an auxiliary tree."),
    Sign(Vertex(Label("V", mark=ANCHOR)), "Anchor: the place of the word that selects the tree."),
    Sign(Vertex(Label("P", mark=ANCHOR * 2)), "Co-anchor: a further word of the lexical entry."),
    Sign(Vertex(Label("S", sup="NA")), "No adjunction here. OA marks obligatory adjunction."),
    Sign(Vertex(Label("by", italic=True)), "A word that the tree itself brings; ε is no word."),
    Sign(
        Vertex(Label("S"), matrices=_SHARED),
        "Top (t) and bottom (b) features. Equal boxed indices in a tree stand for one value, "
        "which is written out at its first place. A slash parts alternatives.",
    ),
)


class Manual:
    """All that the templates of a manual have to show."""

    notation = NOTATION

    def __init__(self, grammar: Grammar, options: Options) -> None:
        check_features(options.features)
        if options.lexicon not in (None, "full", "summary"):
            raise AtollError(f"--lexicon cannot be '{options.lexicon}'; give full or summary")
        self.grammar = grammar
        self.title = grammar.name or _file_stem(grammar) or "Grammar"
        self.index = GrammarIndex(grammar)
        self.chapters = chapters(self.index, options.features)
        self.plates = [plate for chapter in self.chapters for plate in chapter.plates]
        self.lexicon = Lexicon(self.index, self.chapters)
        self.features = feature_index(grammar, self.plates)
        self.classes = class_entries(grammar.classes, self.plates)
        self.inheritance = inheritance(list(self.classes.values()))

    def trace(self, plate: Plate) -> list[ClassEntry]:
        """The classes that a tree was built from."""
        return [self.classes[name] for name in dict.fromkeys(plate.tree.trace)]

    @property
    def statistics(self) -> list[tuple[str, int]]:
        """What the grammar holds, leaving out what it has none of."""
        grammar = self.grammar
        auxiliary = sum(chapter.auxiliary for chapter in self.chapters)
        groups = sum(family.group for family in grammar.families)
        counts = {
            "Trees": len(self.plates),
            "Initial trees": len(self.plates) - auxiliary,
            "Auxiliary trees": auxiliary,
            "Nodes": sum(len(tree.nodes()) for tree in grammar.trees),
            "Families": len(grammar.families) - groups,
            "Groups of single trees": groups,
            "Lemmas": len(self.lexicon.lemmas),
            "Lexical entries": len(grammar.lemmas),
            "Inflected forms": len({morph.lex for morph in grammar.morphs}),
            "Analyses of forms": sum(len(morph.lemmarefs) for morph in grammar.morphs),
            "Features": len(self.features),
            "Templates": len(grammar.templates),
            "Metagrammar classes": len(self.classes),
        }
        return [(what, count) for what, count in counts.items() if count or what == "Trees"]


def _file_stem(grammar: Grammar) -> str:
    place = next((tree.place for tree in grammar.trees if tree.place), None)
    return PurePath(place.file).stem.strip("<>") if place else ""


def spread(things: Sequence[T], count: int) -> list[T]:
    """At most `count` things, evenly spaced, so that examples do not all begin with an a."""
    if len(things) <= count:
        return list(things)
    return [things[(2 * n + 1) * len(things) // (2 * count)] for n in range(count)]
