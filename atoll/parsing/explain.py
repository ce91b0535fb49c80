"""Saying why a sentence has no parse."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace

from atoll.errors import nearest
from atoll.parsing.chart import Chart
from atoll.parsing.compiled import Analysis, CompiledGrammar
from atoll.parsing.result import Explanation, Piece
from atoll.parsing.sentence import AnchoredSentence, Token

_SUGGESTIONS = 3
NO_WORDS = Explanation("empty", "the sentence has no words")


def unknown_word(position: int, word: str, known: Iterable[str], advice: str = "") -> Explanation:
    letters = set(word.casefold())
    # Ruling out words with too many other letters spares most of the work of comparing.
    alike = [other for other in known if len(letters.symmetric_difference(other.casefold())) <= 4]
    near = tuple(nearest(word, alike, _SUGGESTIONS))
    hint = "; did you mean " + " or ".join(f"'{other}'" for other in near) + "?" if near else advice
    message = f"word {position + 1}, '{word}', is not in the grammar{hint}"
    return Explanation("unknown-word", message, position, word, suggestions=near)


def lexical_fault(
    grammar: CompiledGrammar, sentence: AnchoredSentence, analyses: Sequence[Sequence[Analysis]]
) -> Explanation | None:
    """The first word that is unknown, or else the first that no tree has a place for."""
    unplaced = unplaced_words(grammar, sentence)
    for position in unplaced:
        token = sentence.tokens[position]
        if not analyses[position] and not any(map(grammar.knows, token.forms)):
            known = [*grammar.tables["forms"], *grammar.tables["literals"]]
            if token.tag is None and "/" in token.text.strip("/"):
                return unknown_word(position, token.text, (), "; if it is word/POS, give --tagged")
            advice = "" if token.tag else "; add it, or give it as word/POS with --tagged"
            return unknown_word(position, token.text, known, advice)
    if not unplaced:
        return None
    position, word = unplaced[0], sentence.words[unplaced[0]]
    message = (
        f"word {position + 1}, '{word}', anchors no tree: {_lack(grammar, analyses[position])}"
    )
    return Explanation("no-tree", message, position, word)


def _lack(grammar: CompiledGrammar, analyses: Sequence[Analysis]) -> str:
    tables = grammar.tables
    lemmas = ", ".join(dict.fromkeys(f"{a.lemma}/{a.cat}" for a in analyses))
    entries = [tables["entries"][n] for a in analyses for n in tables["groups"][a.group]]
    if analyses and not entries:
        return f"the lexicon has no entry for {lemmas}"
    if entries and not any(tables["uses"][use] for use, _ in entries):
        return f"the trees of {lemmas} are missing or have no place for it; see atoll check"
    return "its trees need other words that the sentence lacks, or has in another order"


def unplaced_words(grammar: CompiledGrammar, sentence: AnchoredSentence) -> list[int]:
    taken = {position for anchored in sentence.trees for position in anchored.positions}
    if len(taken) == len(sentence.tokens):
        return []
    leaves = (grammar.compiled(anchored.tree).lexical for anchored in sentence.trees)
    spelt = {word for leaf in leaves for words in leaf.values() for word in words}
    tokens = enumerate(sentence.tokens)
    return [n for n, token in tokens if n not in taken and spelt.isdisjoint(token.forms)]


def longest_pieces(chart: Chart) -> Explanation:
    """The longest phrases in a chart that do not overlap."""
    ops, words = chart.rules.ops, chart.rules.sentence.words
    found = [
        Piece(owner.tree.root.cat, start, end)
        for (symbol, start, end, gap), edges in chart.edges.items()
        if symbol in ops and not gap and start < end and (owner := edges[0][0].owner)
    ]
    pieces: list[Piece] = []
    for piece in sorted(found, key=lambda piece: (piece.start - piece.end, piece.start, piece.cat)):
        if all(piece.end <= other.start or other.end <= piece.start for other in pieces):
            pieces.append(piece)
    pieces.sort(key=lambda piece: piece.start)
    shown = list(words)
    for cat, start, end in pieces:
        shown[start] = f"[{cat} {shown[start]}"
        shown[end - 1] += "]"
    whole = f"no {chart.rules.sentence.axiom or 'tree'} covers the sentence"
    message = f"{whole}; the longest pieces are {' '.join(shown)}" if pieces else whole
    return Explanation("pieces", message, pieces=tuple(pieces))


def wrong_word(tokens: Sequence[Token], position: int | None, cause: Explanation) -> Explanation:
    """Add the word at which a sentence went wrong to what else is known; `None` is its end."""
    if position is None:
        message = f"the sentence is unfinished; {cause.message}"
        return replace(cause, message=message, position=None, word=None)
    word = tokens[position].text
    before = " ".join(token.text for token in tokens[:position])
    wrong = f"cannot follow '{before}'" if before else "cannot begin a sentence"
    message = f"word {position + 1}, '{word}', {wrong}; {cause.message}"
    kind = "prefix" if cause.kind in ("pieces", "no-tree") else cause.kind
    return replace(cause, kind=kind, message=message, position=position, word=word)
