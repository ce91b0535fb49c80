"""Feature structures as terms, which grammars and forests write alike.

    [mode=oneof([ind, imp]), agr=Agr, ref=shared(Ref, [template('@3sg'), wh=(-)])]

A shared value is a Prolog variable. Where more is said of it, `shared/2` pairs the two.
"""

from dataclasses import replace

from atoll.features import EMPTY, FS, Atom, Value, Var
from atoll.limits import MAX_DEPTH
from atoll.prolog.clause import Clause
from atoll.prolog.terms import Compound, Term, Variable, compound


def value_term(value: Value) -> Term:
    if isinstance(value, Var):
        return Variable(value.name)
    term: Term
    if isinstance(value, FS):
        items: list[Term] = [compound("template", name) for name in value.templates]
        term = items + [compound("=", name, value_term(inner)) for name, inner in value.features]
    else:
        term = value.values[0] if len(value.values) == 1 else compound("oneof", [*value.values])
    return term if value.var is None else compound("shared", Variable(value.var), term)


def fs_term(fs: FS) -> Term:
    """A whole structure; one that is only shared is just its variable."""
    if fs.var is not None and not fs.features and not fs.templates:
        return Variable(fs.var)
    return value_term(fs)


def read_fs(term: Term, clause: Clause) -> FS:
    value = read_value(term, clause)
    if isinstance(value, Atom):
        raise clause.expected("a feature structure, such as [num=sg]", term)
    return FS(var=value.name) if isinstance(value, Var) else value


def read_value(term: Term, clause: Clause, depth: int = 0) -> Value:
    if isinstance(term, Variable):
        return EMPTY if term.name is None else Var(term.name)
    if isinstance(term, Compound) and term.name == "shared":
        var, inner = clause.args(term, "shared", 2)
        if not isinstance(var, Variable):
            raise clause.expected("a variable first in shared/2", var)
        return replace(_content(inner, clause, depth), var=var.name)
    return _content(term, clause, depth)


def _content(term: Term, clause: Clause, depth: int) -> Atom | FS:
    if isinstance(term, Compound):
        atoms = clause.atoms(clause.args(term, "oneof", 1)[0])
        if not atoms:
            raise clause.expected("at least one alternative", term)
        return Atom(atoms)
    if not isinstance(term, list):
        return Atom((clause.atom(term),))
    if depth > MAX_DEPTH:
        raise clause.error(f"feature structures are nested more than {MAX_DEPTH} deep")
    features, templates = [], []
    for item in term:
        if isinstance(item, Compound) and item.name == "=" and len(item.args) == 2:
            features.append(
                (clause.atom(item.args[0]), read_value(item.args[1], clause, depth + 1))
            )
        elif isinstance(item, Compound) and item.name == "template" and len(item.args) == 1:
            templates.append(clause.atom(item.args[0]))
        else:
            raise clause.expected("feature=value or template(Name)", item)
    return FS(tuple(features), tuple(templates))
