"""Reading a grammar from facts. They are only parsed: rules are refused and directives not run.

A tree, an anchor or an analysis belongs to the latest family, lemma or morph of its name. If
there is none yet it implies one, which a later fact may still describe.
"""

from collections.abc import Callable, Hashable
from typing import Generic, TypeVar

from atoll.errors import Finding, did_you_mean
from atoll.grammar import Family, Grammar, Lemma, LemmaRef, MetaClass, Morph, Template, Tree
from atoll.options import Options
from atoll.prolog import Clause, Compound, Term, read_clauses, read_fs, write_term
from atoll.source import Source

from .notation import PREDICATES, VERSION
from .parts import Properties, read_anchor, read_equations, read_node

T = TypeVar("T", Family, Lemma, Morph)

_DECLARATIONS = ("encoding", "discontiguous", "dynamic", "multifile", "module", "style_check")


def read(source: Source, options: Options) -> Grammar:
    facts = _Facts()
    for clause in read_clauses(source.text):
        facts.add(clause)
    if not facts.versioned:
        raise source.error(f"there is no grammar here; one starts with tag_format({VERSION}).", 1)
    return facts.grammar


class _Keepers(Generic[T]):
    """The families, lemmas or morphs read so far."""

    def __init__(self, everyone: list[T]) -> None:
        self.everyone: list[T] = everyone
        self.latest: dict[Hashable, T] = {}
        self.implied: set[Hashable] = set()

    def needed(self, key: Hashable, blank: T) -> T:
        """The latest of this name; `blank` if there is none."""
        if key not in self.latest:
            self.declared(key, blank)
            self.implied.add(key)
        return self.latest[key]

    def declared(self, key: Hashable, blank: T) -> T:
        """The one that a fact describes: `blank`, unless earlier facts have implied it."""
        if key in self.implied:
            self.implied.remove(key)
        else:
            self.latest[key] = blank
            self.everyone.append(blank)
        return self.latest[key]


class _Entries:
    """The lemmas, or the default entries."""

    def __init__(self, lemmas: list[Lemma]) -> None:
        self.lemmas = _Keepers(lemmas)

    def lemma(self, clause: Clause, name: Term, cat: Term, properties: Term) -> None:
        about = Properties(clause, properties, "desc", "payload")
        key = clause.atom(name), clause.atom(cat)
        lemma = self.lemmas.declared(key, Lemma(*key, place=clause.place))
        lemma.desc, lemma.payloads = about.text("desc"), about.payloads

    def anchor(self, clause: Clause, name: Term, cat: Term, target: Term, properties: Term) -> None:
        key = clause.atom(name), clause.atom(cat)
        lemma = self.lemmas.needed(key, Lemma(*key, place=clause.place))
        lemma.anchors.append(read_anchor(clause, target, properties))


class _Facts:
    def __init__(self) -> None:
        self.grammar = Grammar()
        self.versioned = self.described = False
        self.families, self.morphs = _Keepers(self.grammar.families), _Keepers(self.grammar.morphs)
        lemmas, defaults = _Entries(self.grammar.lemmas), _Entries(self.grammar.defaults)
        self.readers: dict[str, Callable[..., object]] = {
            "tag_format": self._version,
            "grammar": self._about,
            "pos_map": self._pos_map,
            "start": self._start,
            "class": self._class,
            "template": self._template,
            "family": self._family,
            "tree": self._tree,
            "resolved": lambda *derived: None,
            "lemma": lemmas.lemma,
            "anchor": lemmas.anchor,
            "default": defaults.lemma,
            "default_anchor": defaults.anchor,
            "morph": self._morph,
            "lemmaref": self._lemmaref,
        }

    def add(self, clause: Clause) -> None:
        term = clause.term
        if not isinstance(term, Compound):
            raise clause.expected("a fact, such as tree(...)", term)
        if clause.directive:
            self._directive(clause, term.args[0])
        elif term.name in (":-", "-->"):
            raise clause.error("this is a rule, and Atoll runs no Prolog; keep it in another file")
        elif not self.versioned and term.name != "tag_format":
            raise clause.expected(f"tag_format({VERSION}) first", term)
        elif term.name not in PREDICATES:
            hint = did_you_mean(term.name, PREDICATES)
            raise clause.error(f"a grammar has no facts called '{term.name}'{hint}")
        else:
            self.readers[term.name](clause, *clause.args(term, term.name, PREDICATES[term.name]))

    def _directive(self, clause: Clause, goal: Term) -> None:
        if not isinstance(goal, Compound) or goal.name not in _DECLARATIONS:
            message = f"the directive {write_term(goal)[:60]} was not run"
            self.grammar.notes.append(Finding("lp-directive", "warning", message, clause.place))

    def _version(self, clause: Clause, term: Term) -> None:
        if not 1 <= (version := clause.integer(term)) <= VERSION:
            known = f"this Atoll reads version {VERSION}; upgrade it"
            raise clause.error(f"this is version {version} of the LP notation, and {known}")
        self.versioned = True

    def _about(self, clause: Clause, name: Term, properties: Term) -> None:
        if self.described:
            raise clause.error("this is a second grammar/2; keep each grammar in its own file")
        self.described = True
        about, grammar = Properties(clause, properties, "axiom", "desc", "payload"), self.grammar
        grammar.name, grammar.axiom = clause.atom(name), about.atom("axiom")
        grammar.desc, grammar.payloads = about.text("desc"), about.payloads

    def _pos_map(self, clause: Clause, cat: Term, covered: Term) -> None:
        table, key = self.grammar.pos_map, clause.atom(cat)
        table[key] = table.get(key, ()) + clause.atoms(covered)

    def _start(self, clause: Clause, equations: Term) -> None:
        self.grammar.start += read_equations(clause, equations)

    def _class(self, clause: Clause, name: Term, properties: Term) -> None:
        about = Properties(clause, properties, "imports", "calls")
        uses = about.names("imports"), about.names("calls")
        self.grammar.classes.append(MetaClass(clause.atom(name), *uses, clause.place))

    def _template(self, clause: Clause, name: Term, equations: Term, properties: Term) -> None:
        about = Properties(clause, properties, "templates", "desc")
        content = read_equations(clause, equations), about.names("templates"), about.text("desc")
        self.grammar.templates.append(Template(clause.atom(name), *content, clause.place))

    def _family(self, clause: Clause, name: Term, properties: Term) -> None:
        about = Properties(clause, properties, "group", "includes", "desc")
        key = clause.atom(name)
        family = self.families.declared(key, Family(key, place=clause.place))
        family.group = clause.choice(about.given.get("group", "false"), ("true", "false")) == "true"
        family.includes, family.desc = about.names("includes"), about.text("desc")

    def _tree(self, clause: Clause, name: Term, family: Term, root: Term, properties: Term) -> None:
        about = Properties(clause, properties, "equations", "interface", "trace", "desc", "payload")
        tree = Tree(
            clause.atom(name),
            read_node(clause, root),
            about.equations(),
            about.text("desc"),
            about.names("trace"),
            about.fs("interface"),
            about.payloads,
            clause.place,
        )
        key = clause.atom(family)
        self.families.needed(key, Family(key, place=clause.place)).trees.append(tree)

    def _morph(self, clause: Clause, form: Term, properties: Term) -> None:
        key = clause.atom(form)
        morph = self.morphs.declared(key, Morph(key, place=clause.place))
        morph.desc = Properties(clause, properties, "desc").text("desc")

    def _lemmaref(self, clause: Clause, form: Term, name: Term, cat: Term, fs: Term) -> None:
        key = clause.atom(form)
        morph = self.morphs.needed(key, Morph(key, place=clause.place))
        ref = LemmaRef(clause.atom(name), clause.atom(cat), read_fs(fs, clause), clause.place)
        morph.lemmarefs.append(ref)
