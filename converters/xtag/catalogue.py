"""The catalogue of a release, `(defgrammar NAME ...)`: its start features and its files."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

from atoll.errors import Place
from atoll.grammar import Grammar, Payload
from atoll.text import Text

from . import lisp
from .equations import read_equations, write_equation
from .lisp import Form, List, String, Symbol, quoted
from .spelling import read_comment, readable, write_comment

COMMENT = "xtag-comment"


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
        elif isinstance(form, List):
            _read_settings(form, text, catalogue.grammar)
    return catalogue


def _starts(form: Form) -> str:
    return str(form[0]).lower() if isinstance(form, List) and form else ""


def _setting(forms: Sequence[Form], key: str) -> Form | None:
    pairs = pairwise(forms)
    return next((v for k, v in pairs if isinstance(k, Symbol) and k.lower() == key), None)


def _read_settings(form: List, text: Text, grammar: Grammar) -> None:
    if isinstance(title := _setting(form, ":pretty-name"), String):
        grammar.desc = readable(str(title))
    if isinstance(start := _setting(form, ":start-feature"), String):
        body = read_equations(start, text.file, text.place(start.offset).line or 1)
        if body.templates:
            raise text.error("the start features are equations, not templates", start.offset)
        grammar.start += body.equations


def _strings(form: Form | None) -> Iterator[str]:
    if isinstance(form, String):
        yield str(form)
    elif isinstance(form, List):
        for inner in form:
            yield from _strings(inner)


def _listed(form: List, text: Text) -> Iterator[Listed]:
    section = _starts(form)
    settings = [setting for inner in form if isinstance(inner, List) for setting in inner]
    # The directory is computed by Lisp code, whose last string is the part that varies.
    directories = [SECTIONS[section].directory, *_strings(_setting(settings, ":default-pathname"))]
    types = [SECTIONS[section].type, *_strings(_setting(settings, ":type"))]
    for name in form:
        if isinstance(name, String):
            yield Listed(section, str(name), directories[-1], types[-1], text.place(name.offset))


def write_catalogue(grammar: Grammar, files: Mapping[str, Sequence[str]]) -> str:
    """`files` has the names in each section, in the order in which they are to be read."""
    plain = grammar.name.isidentifier() or grammar.name.replace("-", "_").isidentifier()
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
