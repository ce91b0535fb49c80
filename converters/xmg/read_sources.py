"""Reading the text sources of TuLiPA's lexicons: `.lex` for lemmas and `.mph` for morphs."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from atoll.errors import AtollError, Finding, Place, did_you_mean
from atoll.features import EMPTY, FS, Atom, Value, Var, nest
from atoll.grammar import (
    Anchor,
    CoAnchor,
    Equation,
    Grammar,
    Lemma,
    LemmaRef,
    Morph,
    Payload,
    Side,
)
from atoll.limits import MAX_DEPTH
from atoll.text import Text
from atoll.xmltext import attribute, content

from .elements import PAYLOAD
from .features import write_features
from .read_lexicon import equations

FIELDS = ("ENTRY", "CAT", "SEM", "LAM", "ACC", "FAM", "FILTERS", "EX", "EQUATIONS", "COANCHORS")
CARRIED = {"LAM": "", "ACC": "1", "EX": "{}"}
"""Fields that ride along when they hold more than this."""

_GAP = re.compile(r"\s*")
_QUOTED = r'"((?:[^"\\\n]|\\.)*)"'
_BARE = r'(?:(?!->)[^\s\[\]=,;|/"])+'
_WORD = re.compile(rf"{_QUOTED}|({_BARE})")
# A co-anchor may be a punctuation mark, if its category or an alternative follows.
_COANCHOR = re.compile(rf'{_QUOTED}|((?:(?!->)[^\s|/"])+(?=[|/])|{_BARE})')
_FIELD = re.compile(r"^[ \t]*\*(\w+)[ \t]*:", re.M)
_COMMENT = re.compile(r'"(?:[^"\\\n]|\\.)*"|(?:^|(?<=[\s\]}]))(%.*)', re.M)
_INCLUDE = re.compile(r"\s*include\s+(\S+)")
_FORM = re.compile(rf"{_QUOTED}(?=\s)|([^\s\[]+)")
# Between tabs, a form and its lemma may hold blanks.
_COLUMN = re.compile(r'()([^\s\["]+(?: [^\s\["]+)*)')
_TABBED = re.compile(rf"(?:{_COLUMN.pattern} *\t[ \t]*){{2}}\[")


class _Cursor:
    """A stretch of a file, read from left to right."""

    def __init__(self, text: Text, code: str, start: int, end: int) -> None:
        self.text, self.code, self.at, self.end = text, code, start, end

    def more(self) -> bool:
        gap = _GAP.match(self.code, self.at, self.end)
        if gap and gap.end() < self.end:
            self.at = gap.end()
            return True
        return False

    def place(self) -> Place:
        self.more()
        return self.text.place(self.at)

    def error(self, expected: str) -> AtollError:
        found = f"'{self.code[self.at : self.end].split()[0][:20]}'" if self.more() else "nothing"
        return self.text.error(f"expected {expected}, but found {found}", self.at)

    def take(self, mark: str) -> bool:
        found = self.more() and self.code.startswith(mark, self.at, self.end)
        self.at += len(mark) if found else 0
        return found

    def expect(self, mark: str) -> None:
        if not self.take(mark):
            raise self.error(f"'{mark}'")

    def separator(self) -> None:
        """Pass the `;` or `,` that may follow an item."""
        if not self.take(";"):
            self.take(",")

    def finish(self, expected: str) -> None:
        if self.more():
            raise self.error(expected)

    def rest(self) -> str:
        return self.code[self.at : self.end].strip()

    def word(self, what: str, pattern: re.Pattern[str] = _WORD) -> str:
        match = pattern.match(self.code, self.at, self.end) if self.more() else None
        if match is None:
            raise self.error(what)
        self.at = match.end()
        return match[2] or re.sub(r"\\(.)", r"\1", match[1])

    def words(self, what: str, pattern: re.Pattern[str] = _WORD) -> tuple[str, ...]:
        words = [self.word(what, pattern)]
        while self.take("|"):
            words.append(self.word(what, pattern))
        return tuple(words)

    def value(self, depth: int = 0) -> Value:
        if self.take("?"):
            return Var(self.word("a variable's name"))
        if self.more() and self.code[self.at] == "[":
            return self.fs(depth + 1)
        return Atom(self.words("a value"))

    def fs(self, depth: int = 0) -> FS:
        if depth > MAX_DEPTH:
            message = f"feature structures are nested more than {MAX_DEPTH} deep"
            raise self.text.error(message, self.at)
        self.expect("[")
        features = []
        while not self.take("]"):
            name = self.word("a feature or ']'")
            self.expect("=")
            features.append((name, self.value(depth)))
            self.separator()
        return FS(tuple(features))


@dataclass(slots=True)
class _Commented:
    """A file's text with its comments blanked out, and those comments by offset, last first."""

    code: str
    comments: list[tuple[int, str]] = field(default_factory=list)

    @classmethod
    def of(cls, text: Text) -> _Commented:
        comments = []

        def blank(match: re.Match[str]) -> str:
            if match[1] is None:
                return match[0]
            comments.append((match.start(), match[1].lstrip("%").strip()))
            return " " * len(match[0])

        return cls(_COMMENT.sub(blank, text.text), comments[::-1])

    def before(self, offset: int) -> str:
        """The comments up to an offset that have not been asked for yet."""
        lines = []
        while self.comments and self.comments[-1][0] < offset:
            lines.append(self.comments.pop()[1])
        return "\n".join(lines).strip()


def read_lex(text: Text) -> Grammar:
    """The lemmas of a `.lex` file: one for each `*ENTRY`."""
    grammar, file = Grammar(), _Commented.of(text)
    first = _FIELD.search(file.code)
    at = 0
    while include := _INCLUDE.match(file.code, at):
        at = include.end()
        message = (
            f"the semantic macros in '{include[1]}' were not read; *SEM rides along as written"
        )
        grammar.notes.append(Finding("xmg-include", "info", message, text.place(include.start(1))))
    _Cursor(text, file.code, at, first.start() if first else len(file.code)).finish("*ENTRY:")
    for fields in _entries(text, file.code):
        last = max(fields.values(), key=lambda cursor: cursor.at)
        end = last.at + len(file.code[last.at : last.end].rstrip())
        grammar.lemmas.append(_lemma(fields, grammar.notes))
        grammar.lemmas[-1].desc = file.before(end)
    grammar.desc = file.before(len(file.code))
    return grammar


def _entries(text: Text, code: str) -> Iterator[dict[str, _Cursor]]:
    marks = list(_FIELD.finditer(code))
    fields: dict[str, _Cursor] = {}
    for mark, end in zip(marks, [*(m.start() for m in marks[1:]), len(code)], strict=False):
        name = mark[1]
        if name not in FIELDS:
            hint = did_you_mean(name, FIELDS) or f"; the fields are {', '.join(FIELDS)}"
            raise text.error(f"there is no field *{name}{hint}", mark.start(1))
        if name == "ENTRY" and fields:
            yield fields
            fields = {}
        elif name != "ENTRY" and (not fields or name in fields):
            message = f"this *{name} belongs to no entry; start each entry with *ENTRY:"
            raise text.error(message, mark.start(1))
        fields[name] = _Cursor(text, code, mark.end(), end)
    if fields:
        yield fields


def _lemma(fields: dict[str, _Cursor], notes: list[Finding]) -> Lemma:
    entry = fields["ENTRY"]
    place = entry.text.place(entry.at)._replace(column=None)
    names = {}
    for name in ("ENTRY", "CAT", "FAM"):
        if name not in fields:
            raise AtollError(f"this entry has no *{name}: line; add one", place)
        names[name] = _name(fields[name], f"a name after *{name}:")
    anchor = Anchor(names["FAM"], place=place)
    if (filters := fields.get("FILTERS")) and filters.more():
        anchor.filter = filters.fs()
        filters.finish("the next field")
    if "EQUATIONS" in fields:
        anchor.equations = tuple(_equations(fields["EQUATIONS"], notes))
    if "COANCHORS" in fields:
        anchor.coanchors = tuple(_coanchors(fields["COANCHORS"]))
    anchor.payloads = tuple(_payloads(fields))
    return Lemma(names["ENTRY"], names["CAT"], [anchor], place=place)


def _name(cursor: _Cursor, what: str) -> str:
    """The one line that a field holds."""
    if not cursor.more():
        raise cursor.error(what)
    if re.fullmatch(r'".*"', cursor.rest()):
        name = cursor.word(what)
    else:
        name = cursor.rest().split("\n")[0].strip()
        cursor.at += len(name)
    cursor.finish("the next field")
    return name


def _equations(cursor: _Cursor, notes: list[Finding]) -> Iterator[Equation]:
    """`node -> feature = value`, with `top` or `bot` after the node or before the feature."""
    while cursor.more():
        place, node = cursor.place(), cursor.word("a node's name")
        cursor.expect("->")
        path = cursor.word("a feature").split(".")
        if len(path) > MAX_DEPTH:
            raise AtollError(f"this path is more than {MAX_DEPTH} features long", place)
        written = "bot"
        if node.endswith((".top", ".bot")):
            node, written = node[:-4], node[-3:]
        elif len(path) > 1 and path[0] in ("top", "bot"):
            written = path.pop(0)
        side: Side = "top" if written == "top" else "bot"
        cursor.expect("=")
        fs = FS(((path[0], nest(path[1:], cursor.value(len(path)))),))
        yield from equations(node, side, fs, place, notes)
        cursor.separator()


def _coanchors(cursor: _Cursor) -> Iterator[CoAnchor]:
    """`node -> word/cat`."""
    while cursor.more():
        place, node = cursor.place(), cursor.word("a node's name")
        cursor.expect("->")
        words = cursor.words("a word", _COANCHOR)
        cat = cursor.word("a category") if cursor.take("/") else ""
        yield CoAnchor(node, words, cat, place=place)
        cursor.separator()


def _payloads(fields: dict[str, _Cursor]) -> Iterator[Payload]:
    """The fields that ride along, as the elements that a lemma file has for them."""
    if (sem := fields.get("SEM")) and sem.more():
        yield Payload(PAYLOAD + "sem", f"<sem>{_semantics(sem)}</sem>")
    for name, usual in CARRIED.items():
        if name in fields and (text := fields[name].rest()) not in ("", usual):
            tag = name.lower()
            yield Payload(PAYLOAD + tag, f"<{tag}>{content(text)}</{tag}>")


def _semantics(cursor: _Cursor) -> str:
    """`class[argument=value, ...]` as `semclass` elements; anything else as text."""
    text, classes = cursor.rest(), []
    try:
        while cursor.more():
            name = cursor.word("a class")
            fs = cursor.fs() if cursor.more() and cursor.code[cursor.at] == "[" else EMPTY
            args = f"<args>{write_features(fs)}</args>" if fs else "<args/>"
            classes.append(f'<semclass name="{attribute(name)}">{args}</semclass>')
            cursor.take(";")
    except AtollError:
        return content(text)
    return "".join(classes)


def read_mph(text: Text) -> Grammar:
    """The morphs of a `.mph` file, whose lines are `form lemma [pos = cat; features]`."""
    grammar, file = Grammar(), _Commented.of(text)
    cursor = _Cursor(text, file.code, 0, len(file.code))
    while cursor.more():
        place = cursor.place()._replace(column=None)
        column = _COLUMN if _TABBED.match(file.code, cursor.at) else _FORM
        form = cursor.word("an inflected form", column)
        lemma = cursor.word(f"the lemma of '{form}'", column)
        if cursor.place().line != place.line:
            raise AtollError("a line is `form lemma [pos = cat; feature = value]`", place)
        ref = _analysis(lemma, cursor.fs(), place)
        grammar.morphs.append(Morph(form, [ref], file.before(cursor.at), place))
    grammar.desc = file.before(len(file.code))
    return grammar


def _analysis(lemma: str, fs: FS, place: Place) -> LemmaRef:
    key = "pos" if fs.get("pos") else "cat"
    pos = fs.get(key)
    if not isinstance(pos, Atom):
        return LemmaRef(lemma, "", fs, place)
    features = list(fs.features)
    features.remove((key, pos))
    return LemmaRef(lemma, "|".join(pos.values), FS(tuple(features)), place)
