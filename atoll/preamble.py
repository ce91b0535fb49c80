"""A grammar's name, axiom and start features in one comment, for formats with no place for them.

atoll: grammar(english, [axiom('S'), start([mode=ind])]).
"""

from __future__ import annotations

from atoll.errors import AtollError, Place
from atoll.features import FS
from atoll.grammar import Grammar
from atoll.prolog import Compound, Term, compound, fs_term, read_clauses, read_fs, write_clause
from atoll.text import Text
from atoll.transform.expand import equations_for

_MARK = "atoll: grammar("


def write_preamble(grammar: Grammar, start: FS) -> str:
    """The text of the comment: one line with no `--` in it, or nothing if there is no need."""
    about: list[Term] = [] if grammar.axiom is None else [compound("axiom", grammar.axiom)]
    if start:
        about.append(compound("start", fs_term(start)))
    if not about and not grammar.name:
        return ""
    clause = write_clause(compound("grammar", grammar.name, about)).strip()
    return "atoll: " + clause.replace("--", "\\x2d\\\\x2d\\")


def is_preamble(comment: str) -> bool:
    return comment.lstrip().startswith(_MARK)


def read_preamble(comment: str, grammar: Grammar, place: Place) -> None:
    """Set in a grammar what the comment says."""
    try:
        for clause in read_clauses(Text(comment.split(":", 1)[1], place.file)):
            name, about = clause.args(clause.term, "grammar", 2)
            grammar.name = clause.atom(name)
            for item in clause.items(about):
                if isinstance(item, Compound) and item.name == "axiom":
                    grammar.axiom = clause.atom(clause.args(item, "axiom", 1)[0])
                else:
                    start = read_fs(clause.args(item, "start", 1)[0], clause)
                    grammar.start = equations_for(start, place=place)
    except AtollError as error:
        raise AtollError(f"in this `atoll:` comment, {error.message}", place) from None
