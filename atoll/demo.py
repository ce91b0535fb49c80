"""The whole job on the French sample, step by step, as `atoll demo` shows it."""

import os
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

from atoll import resources
from atoll.api import dump, load_grammar
from atoll.checker import check
from atoll.database import Database
from atoll.drawing.terminal import to_text
from atoll.forest.counting import count_text
from atoll.forest.pictures import derived_figure
from atoll.parsing import Parser
from atoll.source import Location

SENTENCE = "Yves donne un joli livre à Sabine"
QUESTION = (
    "SELECT word, lemma, family, count(DISTINCT tree) AS trees FROM word_trees "
    "WHERE word IN ('donne', 'dort') GROUP BY word, lemma, family ORDER BY word, family"
)


def demo(directory: Location) -> Iterator[str]:
    """Write the results into a directory, and tell of each step as it is done."""
    here = Path(os.fspath(directory))
    grammar = load_grammar(resources.sample("french.xml"))
    sizes = f"{len(grammar.trees)} trees, {len(grammar.lemmas)} lemmas, {len(grammar.morphs)} forms"
    yield f"The French sample grammar has {sizes}."

    yield "\n1. Convert"
    for name, what in (("french.xml", "XML"), ("french.lp", "Prolog terms")):
        dump(grammar, here / name)
        yield f"   {what}: {here / name}"

    yield "\n2. Check"
    found = Counter(finding.severity for finding in check(grammar))
    yield f"   {found['error']} errors, {found['warning']} warnings"

    yield "\n3. Load into SQLite, and ask which trees two verbs select"
    dump(grammar, here / "french.db", replace=True)
    yield _indented(Database(here / "french.db").query(QUESTION).text())
    yield f"   database: {here / 'french.db'}"

    yield f"\n4. Parse “{SENTENCE}”"
    forest = Parser(grammar).parse(SENTENCE)
    derived = forest.derivation(0).derived_tree(grammar)
    yield _indented(to_text(derived_figure(derived).root))
    dump(forest, here / "forest.xml")
    dump(forest, here / "derivation.html", grammar=grammar)
    yield f"   {count_text(forest.count())}: {here / 'forest.xml'}, {here / 'derivation.html'}"

    yield "\n5. Write the grammar's manual"
    dump(grammar, here / "french.tex")
    dump(grammar, here / "manual", "html")
    yield f"   LaTeX: {here / 'french.tex'}"
    yield f"   open in a browser: {here / 'manual' / 'index.html'}"


def _indented(text: str) -> str:
    return "\n".join(f"   {line}" for line in text.rstrip("\n").split("\n"))
