"""Comparing two grammars: parts are paired by name, and their facts are compared as sets."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import zip_longest
from typing import Any, Literal, NamedTuple

from atoll.compare import facts
from atoll.compare.facts import Fact
from atoll.grammar import Grammar, Tree
from atoll.index import GrammarIndex


@dataclass(frozen=True, slots=True)
class Difference:
    """What only the first grammar has (`-`), or only the second (`+`).

    That is a whole part, such as `tree alphanx0V`, or one `fact` about it. `aspect` is the kind
    of thing that it is, in the plural.
    """

    sign: Literal["-", "+"]
    part: str
    aspect: str
    fact: str = ""

    def __str__(self) -> str:
        return f"{self.sign} {self.part}: {self.fact}" if self.fact else f"{self.sign} {self.part}"


class _Kind(NamedTuple):
    plural: str
    parts: Callable[[Grammar], Iterable[Any]]
    name: Callable[[Any], str]
    facts: Callable[[Any, GrammarIndex], Iterable[Fact]]


_KINDS = (
    _Kind(
        "families",
        lambda g: g.families,
        lambda f: f"{'group' if f.group else 'family'} {f.name}",
        facts.family_facts,
    ),
    _Kind("trees", lambda g: g.trees, lambda t: f"tree {t.name}", facts.tree_facts),
    _Kind("templates", lambda g: g.templates, lambda t: f"template {t.name}", facts.template_facts),
    _Kind("classes", lambda g: g.classes, lambda c: f"class {c.name}", facts.class_facts),
    _Kind("default entries", lambda g: g.defaults, lambda d: f"default {d.cat}", facts.lemma_facts),
    _Kind("lemmas", lambda g: g.lemmas, lambda e: f"lemma {e.name}/{e.cat}", facts.lemma_facts),
    _Kind("forms", lambda g: g.morphs, lambda m: f"form {m.lex}", facts.morph_facts),
)


def compare(a: Grammar, b: Grammar) -> Iterator[Difference]:
    """The differences between two grammars, in the order of the first."""
    index_a, index_b = facts.OpenIndex(a), facts.OpenIndex(b)
    yield from _changed("grammar", facts.grammar_facts(index_a), facts.grammar_facts(index_b))
    for kind in _KINDS:
        in_a, in_b = _by_name(kind, a), _by_name(kind, b)
        for name, old in in_a.items():
            new = in_b.get(name)
            if new is None:
                yield Difference("-", name, kind.plural)
            elif old != new:
                if kind.plural == "trees" and len(old) != len(new):
                    yield Difference("-" if len(old) > len(new) else "+", name, "duplicate trees")
                before = [fact for part in old for fact in kind.facts(part, index_a)]
                after = [fact for part in new for fact in kind.facts(part, index_b)]
                if kind.plural == "trees" and _addresses(old) != _addresses(new):
                    # What is said of addresses that have shifted would be noise.
                    before, after = ([f for f in of if not f.addressed] for of in (before, after))
                yield from _changed(name, before, after)
        yield from (Difference("+", name, kind.plural) for name in in_b if name not in in_a)


def _by_name(kind: _Kind, grammar: Grammar) -> dict[str, list[Any]]:
    table: dict[str, list[Any]] = {}
    for part in kind.parts(grammar):
        table.setdefault(kind.name(part), []).append(part)
    return table


def _addresses(trees: list[Tree]) -> set[tuple[int, ...]]:
    return {address for tree in trees for address, _ in tree.addressed()}


def _changed(part: str, before: Iterable[Fact], after: Iterable[Fact]) -> list[Difference]:
    old, new = dict.fromkeys(before), dict.fromkeys(after)
    gone, come = [f for f in old if f not in new], [f for f in new if f not in old]
    found = [Difference("-", part, f.aspect, str(f)) for f in _told_apart(gone, come)]
    return found + [Difference("+", part, f.aspect, str(f)) for f in _told_apart(come, gone)]


def _told_apart(these: list[Fact], those: list[Fact]) -> Iterator[Fact]:
    """Long texts that read alike when abridged are shown from where they part."""
    abridged = (other for other in those if other.text.endswith(" characters)"))
    starts = {other.text.rpartition("…")[0]: other for other in abridged}
    for fact in these:
        if twin := starts.get(fact.text.rpartition("…")[0]):
            pairs = enumerate(zip_longest(fact.key, twin.key))
            at = max(0, next((n for n, (one, other) in pairs if one != other), 0) - 30)
            fact = replace(fact, text=f"{fact.text.split()[0]} …{fact.key[at : at + 100]!r}…")
        yield fact
