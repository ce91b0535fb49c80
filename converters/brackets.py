"""Derived trees in brackets, one a line, as NLTK's `Tree.fromstring` reads them."""

from atoll.destination import Destination
from atoll.errors import AtollError
from atoll.forest.excerpts import LISTED, Excerpts
from atoll.forest.model import Treebank
from atoll.forest.replay import Replay
from atoll.options import Options


def write(treebank: Treebank, destination: Destination, options: Options) -> None:
    if options.grammar is None:
        raise destination.error(
            "derived trees are built from the elementary trees; name the grammar with -g"
        )
    excerpts = Excerpts(treebank, destination, options, LISTED)
    misfit: AtollError | None = None
    with destination.open() as file:
        for excerpt in excerpts:
            for derivation in excerpt.derivations:
                replay = excerpts.replay(excerpt, derivation)
                if not isinstance(replay, Replay):
                    misfit = misfit or replay
                    continue
                tree = replay.tree()
                if tree.clashes:
                    excerpts.remark("clashes", excerpt, f"features clash: {tree.clashes[0]}")
                if excerpt.forest.sentence and tuple(tree.leaves()) != excerpt.forest.sentence:
                    message = f"a derived tree spells '{' '.join(tree.leaves())[:200]}' instead"
                    excerpts.remark("trees that spell other words", excerpt, message)
                file.write(f"{tree}\n")
        if misfit and not file.tell():
            raise misfit
