"""Writing the text sources of TuLiPA's lexicons: `.lex` for lemmas and `.mph` for morphs."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator

from lxml import etree

from atoll.errors import AtollError
from atoll.features import FS, Atom, Value, Var, walk
from atoll.grammar import Anchor, Equation, Grammar, Lemma
from atoll.transform.expand import equation_fs

from .elements import ElementReader, fragment
from .read_lexicon import ANCHOR_NAMES
from .read_sources import CARRIED

_PLAIN = re.compile(r'(?![?*%])(?:(?!->)[^\s\[\]{}=,;|/"\\])+')


def _word(text: str) -> str:
    if _PLAIN.fullmatch(text):
        return text
    return '"' + re.sub(r'["\\]', r"\\\g<0>", text).replace("\n", " ") + '"'


def _value(value: Value, separator: str = "; ") -> str:
    if isinstance(value, Var):
        return "?" + _word(value.name)
    if isinstance(value, Atom):
        return " | ".join(map(_word, value.values))
    features = (f"{_word(name)} = {_value(inner, separator)}" for name, inner in value.features)
    return f"[{separator.join(features)}]"


def _comment(text: str) -> str:
    return "".join(f"% {line}".rstrip() + "\n" for line in text.split("\n")) if text else ""


def lex_text(grammar: Grammar) -> str:
    entries = (
        _comment(lemma.desc if number == 0 else "") + _entry(lemma, anchor)
        for lemma in grammar.lemmas
        for number, anchor in enumerate(lemma.anchors)
    )
    return "\n".join([*entries, _comment(grammar.desc)])


def _entry(lemma: Lemma, anchor: Anchor) -> str:
    elements = [found for payload in anchor.payloads if (found := fragment(payload)) is not None]
    carried = CARRIED | {e.tag.upper(): e.text or "" for e in elements if isinstance(e.tag, str)}
    coanchors = (
        f"{_word(co.node_id or '')} -> {'|'.join(map(_word, co.words or ('',)))}/{_word(co.cat)}"
        for co in anchor.coanchors
    )
    fields = {
        "ENTRY": _word(lemma.name),
        "CAT": _word(lemma.cat),
        "SEM": " ".join(_semantics(element) for element in elements if element.tag == "sem"),
        **({"LAM": carried["LAM"]} if carried["LAM"] else {}),
        "ACC": carried["ACC"],
        "FAM": _word(anchor.target),
        "FILTERS": _value(anchor.filter, ", "),
        "EX": carried["EX"],
        "EQUATIONS": "".join(f"\n{line}" for line in _equations(anchor.equations)),
        "COANCHORS": "".join(f"\n{line}" for line in coanchors),
    }
    return "".join(f"*{name}: {text}\n".replace(": \n", ":\n") for name, text in fields.items())


def _equations(equations: Iterable[Equation]) -> Iterator[str]:
    for equation in equations:
        node = ANCHOR_NAMES[1] if equation.node_id is None else equation.node_id
        node += ".top" if equation.node_id is not None and equation.side == "top" else ""
        for path, value in walk(equation_fs(equation)):
            if path and not (isinstance(value, FS) and value.features):
                yield f"{_word(node)} -> {_word('.'.join(path))} = {_value(value)}"


def _semantics(sem: etree._Element) -> str:
    classes = []
    for element in sem.iterchildren("semclass"):
        args = element.find("args")
        try:
            fs = FS() if args is None else ElementReader("").fs(args)
        except AtollError:
            continue
        classes.append(_word(element.get("name", "")) + (_value(fs, ", ") if fs else ""))
    return "; ".join(classes) or " ".join((sem.text or "").split())


def mph_text(grammar: Grammar) -> str:
    lines = []
    for morph in grammar.morphs:
        for number, ref in enumerate(morph.lemmarefs):
            pos = (("pos", Atom(tuple(ref.cat.split("|")))),) if ref.cat else ()
            features = _value(FS(pos + ref.fs.features))
            lines += [_comment(morph.desc if number == 0 else "")]
            lines += [f"{_word(morph.lex)}\t{_word(ref.name)}\t{features}\n"]
    return "".join(lines) + _comment(grammar.desc)
