"""Reading a grammar from facts. They are only parsed: rules are refused and directives not run.

A tree, an anchor or an analysis belongs to the latest family, lemma or morph of its name.
"""

from collections.abc import Callable

from atoll.errors import Finding, did_you_mean
from atoll.grammar import Family, Grammar, Lemma, LemmaRef, MetaClass, Morph, Template, Tree
from atoll.options import Options
from atoll.prolog import Clause, Compound, Term, read_clauses, read_fs, write_term
from atoll.source import Source

from .notation import PREDICATES, VERSION
from .parts import Properties, read_anchor, read_equations, read_node

_DECLARATIONS = ("encoding", "discontiguous", "dynamic", "multifile", "module", "style_check")


def read(source: Source, options: Options) -> Grammar:
    facts = _Facts()
    for clause in read_clauses(source.text):
        facts.add(clause)
    if not facts.versioned:
        raise source.error(f"there is no grammar here; one starts with tag_format({VERSION}).", 1)
    return facts.grammar


class _Entries:
    """The lemmas, or the default entries, read so far."""

    def __init__(self, lemmas: list[Lemma]) -> None:
        self.lemmas = lemmas
        self.latest: dict[tuple[str, str], Lemma] = {}

    def lemma(self, clause: Clause, name: Term, cat: Term, properties: Term) -> Lemma:
        about = Properties(clause, properties, "desc", "payload")
        key = clause.atom(name), clause.atom(cat)
        lemma = self.latest[key] = Lemma(*key, [], about.text("desc"), about.payloads, clause.place)
        self.lemmas.append(lemma)
        return lemma

    def anchor(self, clause: Clause, name: Term, cat: Term, target: Term, properties: Term) -> None:
        lemma = self.latest.get((clause.atom(name), clause.atom(cat)))
        lemma = lemma or self.lemma(clause, name, cat, [])
        lemma.anchors.append(read_anchor(clause, target, properties))


class _Facts:
    def __init__(self) -> None:
        self.grammar = Grammar()
        self.versioned = self.described = False
        self.families: dict[str, Family] = {}
        self.morphs: dict[str, Morph] = {}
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

    def _family(self, clause: Clause, name: Term, properties: Term) -> Family:
        about = Properties(clause, properties, "group", "includes", "desc")
        family = Family(
            clause.atom(name),
            group=clause.choice(about.given.get("group", "false"), ("true", "false")) == "true",
            includes=about.names("includes"),
            desc=about.text("desc"),
            place=clause.place,
        )
        self.families[family.name] = family
        self.grammar.families.append(family)
        return family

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
        keeper = self.families.get(clause.atom(family)) or self._family(clause, family, [])
        keeper.trees.append(tree)

    def _morph(self, clause: Clause, form: Term, properties: Term) -> Morph:
        desc = Properties(clause, properties, "desc").text("desc")
        morph = Morph(clause.atom(form), [], desc, clause.place)
        self.morphs[morph.lex] = morph
        self.grammar.morphs.append(morph)
        return morph

    def _lemmaref(self, clause: Clause, form: Term, name: Term, cat: Term, fs: Term) -> None:
        morph = self.morphs.get(clause.atom(form)) or self._morph(clause, form, [])
        ref = LemmaRef(clause.atom(name), clause.atom(cat), read_fs(fs, clause), clause.place)
        morph.lemmarefs.append(ref)
