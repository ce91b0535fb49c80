"""Features, properties and values against their declarations. All that is found is a warning."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator

from atoll.errors import Finding, Place, did_you_mean
from atoll.metagrammar import syntax
from atoll.metagrammar.description import OpenValue
from atoll.metagrammar.hierarchy import Hierarchy
from atoll.metagrammar.syntax import Constant, Declaration, Entry, Name, Structure, Term

_BUILT_IN = {"bool": ("+", "-"), "int": None, "string": None}
_RIDERS = ("sem", "frame")


def warning(code: str, owner: str, message: str, place: Place | None) -> Finding:
    return Finding(code, "warning", f"in class {owner}: {message}", place)


class TypeChecker:
    def __init__(self, metagrammar: syntax.Metagrammar, hierarchy: Hierarchy) -> None:
        self._metagrammar = metagrammar
        self._hierarchy = hierarchy
        self._fields = [f for type_ in metagrammar.types.values() for f in type_.fields or ()]
        self._features = {field.name: field for field in self._fields} | metagrammar.features

    def check_text(self) -> Iterator[Finding]:
        """What can be seen without expanding any class."""
        yield from self._check_declarations()
        for owner in self._metagrammar.classes.values():
            for statement in syntax.statements(owner.body):
                if isinstance(statement, syntax.NodeSpec):
                    yield from self._check_node(owner.name, statement)
                elif isinstance(statement, syntax.Interface):
                    yield from self._check_entries(owner.name, statement.structure.entries)
                elif isinstance(statement, syntax.Equality):
                    yield from self._check_equality(owner.name, statement)
                elif isinstance(statement, syntax.Rider) and statement.dimension not in _RIDERS:
                    message = f"<{statement.dimension}> is kept as text; trees come from <syn> only"
                    yield warning("unknown-dimension", owner.name, message, statement.place)

    def check_values(self, values: Iterable[OpenValue]) -> Iterator[Finding]:
        """The values that variables have come to have."""
        for name, is_property, cell, owner, place in values:
            if (atoms := cell.find().atoms) and (known := self._declared(is_property).get(name)):
                yield from self._check_atoms(owner, known, atoms, place)

    def _declared(self, is_property: bool) -> dict[str, Declaration]:
        return self._metagrammar.properties if is_property else self._features

    def _check_declarations(self) -> Iterator[Finding]:
        metagrammar = self._metagrammar
        types = [*metagrammar.types, *_BUILT_IN]
        for known in (
            *metagrammar.features.values(),
            *metagrammar.properties.values(),
            *self._fields,
        ):
            if known.type not in types:
                hint = did_you_mean(known.type, types)
                message = f"the type {known.type} of '{known.name}' is not declared{hint}"
                yield Finding("undeclared-type", "warning", message, known.place)
        for mutex, members in metagrammar.mutexes.items():
            for member in members:
                if member.text not in metagrammar.classes:
                    hint = did_you_mean(member.text, metagrammar.classes)
                    message = f"mutex {mutex} names {member.text}, which is no class{hint}"
                    yield Finding("unknown-class", "warning", message, member.place)

    def _check_node(self, owner: str, spec: syntax.NodeSpec) -> Iterator[Finding]:
        properties = map(self._metagrammar.spelt_out, spec.properties)
        yield from self._check_entries(owner, properties, is_property=True)
        yield from self._check_entries(owner, spec.features)
        if mark := syntax.joint_mark(spec):
            message = f"{syntax.spell(spec.variable)} has two marks, which are read as mark={mark}"
            yield warning("two-marks", owner, f"{message}; write that", spec.place)

    def _check_equality(self, owner: str, equality: syntax.Equality) -> Iterator[Finding]:
        left, right, place = equality
        if isinstance(right, Structure):
            yield from self._check_entries(owner, right.entries)
        if self._atoms(owner, left) and self._atoms(owner, right):
            message = f"'{syntax.spell(left)}' is a constant here; add it to 'declare'"
            yield warning("undeclared-variable", owner, message, place)

    def _check_entries(
        self, owner: str, entries: Iterable[Entry], is_property: bool = False
    ) -> Iterator[Finding]:
        for entry in entries:
            known = self._declared(is_property).get(entry.name)
            if known is None:
                yield self._undeclared(owner, entry, is_property)
            for value in entry.values:
                if isinstance(value, Structure):
                    if known and self._values(known) is not None:
                        yield self._outside(owner, known, "a structure", "", value.place)
                    yield from self._check_entries(owner, value.entries)
                elif known:
                    yield from self._check_atoms(
                        owner, known, self._atoms(owner, value), entry.place
                    )

    def _atoms(self, owner: str, term: Term) -> Collection[str]:
        if isinstance(term, Name) and term.text not in self._hierarchy.signatures[owner].variables:
            return (term.text,)
        return term.values if isinstance(term, Constant) else ()

    def _values(self, known: Declaration) -> Collection[str] | None:
        """The atoms that a feature may have, if its type lists them."""
        type_ = self._metagrammar.types.get(known.type)
        return type_.values if type_ else _BUILT_IN.get(known.type)

    def _check_atoms(
        self, owner: str, known: Declaration, atoms: Collection[str], place: Place
    ) -> Iterator[Finding]:
        allowed = self._values(known)
        type_ = self._metagrammar.types.get(known.type)
        for atom in sorted(atoms):
            if allowed is not None and atom not in allowed:
                hint = did_you_mean(atom, allowed) or "; add it to the type"
                yield self._outside(owner, known, f"'{atom}'", hint, place)
            elif (type_ and type_.fields) or (known.type == "int" and not atom.isdecimal()):
                yield self._outside(owner, known, f"'{atom}'", "", place)

    def _outside(
        self, owner: str, known: Declaration, value: str, hint: str, place: Place
    ) -> Finding:
        message = f"{value} is outside {known.type}, the type of '{known.name}'{hint}"
        return warning("value-outside-type", owner, message, place)

    def _undeclared(self, owner: str, entry: Entry, is_property: bool) -> Finding:
        kind = "property" if is_property else "feature"
        if entry.name in self._declared(not is_property):
            other = "feature, written in [ ]" if is_property else "property, written in ( )"
            hint = f"; it is a {other}"
        else:
            hint = did_you_mean(entry.name, self._declared(is_property))
        hint = hint or f"; add '{kind} {entry.name} : TYPE'"
        message = f"the {kind} '{entry.name}' is not declared{hint}"
        return warning(f"undeclared-{kind}", owner, message, entry.place)
