"""The catalogue of a release, `(defgrammar NAME ...)`: its start features and its files."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

from atoll.errors import Finding, Place, did_you_mean
from atoll.features import FS
from atoll.grammar import Equation, Grammar, Payload
from atoll.text import Text

from . import lisp
from .equations import read_equations, write_equation
from .lisp import Form, List, String, Symbol, quoted
from .spelling import COMMENT, read_comment, readable, write_comment


class Section(NamedTuple):
    """Where a kind of file usually is. `written` is its extension if that is not its `type`."""

    directory: str
    type: str
    written: str = ""


SECTIONS = {
    ":tree-files": Section("grammar", "trees"),
    ":family-files": Section("grammar", "trees"),
    ":lexicon-files": Section("syntax", "db", "flat"),
    ":morphology-files": Section("morphology", "db", "flat"),
    ":templates-files": Section("syntax", "lex"),
    ":corpus-data-files": Section("corpus-data", "data"),
    ":example-files": Section("examples", "ex"),
    ":syntax-default": Section("syntax", "dat"),
}


class Listed(NamedTuple):
    """A file as the catalogue names it."""

    section: str
    name: str
    directory: str
    type: str
    place: Place


@dataclass(slots=True)
class Catalogue:
    grammar: Grammar
    files: list[Listed] = field(default_factory=list)


def read_catalogue(text: Text) -> Catalogue:
    forms, comments = lisp.parse(text)
    definition = next((f for f in forms if _starts(f) == "defgrammar" and len(f) > 1), None)
    if not isinstance(definition, List):
        raise text.error_at("a catalogue holds (defgrammar NAME ...), and this has none", 1)
    name = definition[1]
    catalogue = Catalogue(Grammar("" if isinstance(name, List) else readable(str(name))))
    if comment := read_comment(comments):
        catalogue.grammar.payloads += (Payload(COMMENT, comment),)
    for form in definition[2:]:
        if isinstance(form, List) and _starts(form) in SECTIONS:
            catalogue.files += _listed(form, text)
        elif _starts(form).endswith("-files"):
            hint = did_you_mean(_starts(form), SECTIONS)
            message = f"the section {_starts(form)} is unknown, and its files are not read{hint}"
            note = Finding("xtag-unread", "warning", message, text.place(form.offset))
            catalogue.grammar.notes.append(note)
        elif isinstance(form, List):
            _read_settings(form, text, catalogue.grammar)
    _read_settings(definition, text, catalogue.grammar)
    return catalogue


def _starts(form: Form) -> str:
    """The symbol at the head of a list, in lower case and without its package."""
    if isinstance(form, List) and form and isinstance(form[0], Symbol):
        return re.sub(r"^[^:]+::?", "", form[0].lower())
    return ""


def _setting(forms: Sequence[Form], key: str) -> Form | None:
    pairs = pairwise(forms)
    return next((v for k, v in pairs if isinstance(k, Symbol) and k.lower() == key), None)


def _read_settings(form: List, text: Text, grammar: Grammar) -> None:
    if isinstance(title := _setting(form, ":pretty-name"), String):
        grammar.desc = readable(str(title))
    if isinstance(start := _setting(form, ":start-feature"), String):
        body = read_equations(start, text.place(start.offset), grammar.notes)
        used = (Equation(None, "top", (), FS(templates=(name,))) for name in body.templates)
        grammar.start += (*body.equations, *used)


def _strings(form: Form | None) -> Iterator[str]:
    if isinstance(form, String):
        yield str(form)
    elif isinstance(form, List):
        for inner in form:
            yield from _strings(inner)


def _names_and_settings(forms: Sequence[Form]) -> tuple[list[String | Symbol], list[Form]]:
    """A section holds names, then `:key value` pairs; either may have parentheses around it."""
    names: list[String | Symbol] = []
    settings: list[Form] = []
    rest = iter(forms)
    for form in rest:
        if isinstance(form, List):
            if _starts(form).startswith(":") or not _starts(form):
                inner_names, inner_settings = _names_and_settings(form)
                names += inner_names
                settings += inner_settings
        elif isinstance(form, Symbol) and form.startswith(":"):
            settings += (form, next(rest, List()))
        elif isinstance(form, String) or not (lisp.is_nil(form) or form.startswith("#")):
            names.append(form)
    return names, settings


def _listed(form: List, text: Text) -> Iterator[Listed]:
    section = _starts(form)
    names, settings = _names_and_settings(form[1:])
    # The directory is computed by Lisp code, whose strings are the parts that vary.
    directory = "/".join(_strings(_setting(settings, ":default-pathname")))
    directory = directory.strip("/") or SECTIONS[section].directory
    kind = next(_strings(_setting(settings, ":type")), SECTIONS[section].type).lstrip(".")
    for name in filter(None, names):
        yield Listed(section, str(name), directory, kind, text.place(name.offset))


def write_catalogue(grammar: Grammar, files: Mapping[str, Sequence[str]]) -> str:
    """`files` has the names in each section, in the order in which they are to be read."""
    plain = grammar.name.replace("-", "_").isidentifier()
    start = " ".join(map(write_equation, grammar.start))
    lines = [
        f"(defgrammar {grammar.name if plain else quoted(grammar.name)}",
        f'  (:default-pathname "" :pretty-name {quoted(grammar.desc)}',
        f"   :start-feature {quoted(start)})",
    ]
    for section, names in files.items():
        directory, kind, _ = SECTIONS[section]
        lines += (f"  ({section}", *(f"    {quoted(name)}" for name in names))
        lines.append(f'    (:default-pathname "{directory}" :type "{kind}"))')
    comments = "".join(write_comment(p.text) for p in grammar.payloads if p.kind == COMMENT)
    return comments + "\n".join(lines) + ")\n"
