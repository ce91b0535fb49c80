"""The rule language: `tagmap`, `label` and `{preamble} patterns then actions;`."""

import re
from collections.abc import Iterator
from functools import cache

import lark

from atoll.chunking.model import EDGE, Action, ActionName, Choice, Item, Pattern, Rule, Test
from atoll.errors import AtollError, did_you_mean
from atoll.limits import MAX_DEPTH
from atoll.text import Text

_QUOTED = r'"(?:[^"\\\n]|\\.)*+"'
# A quotation is a whole item within one test, so a lone `"` is an item like any other.
_SPANS_TESTS = r'"[^")\n]*+\)[^"(\n]*+\('
_WHOLE_QUOTED = rf"(?<![^\s(<:,!])(?!{_SPANS_TESTS}){_QUOTED}(?=\s*+(?:[,:)>]|%%|\Z))"
_NAME = r"[^\W\d][\w-]*"
_COMMENT = r"%%[^\n]*+"
_GRAMMAR = rf"""
    start: (tagmap | label | rule)*
    tagmap: "tagmap" MAP ";"
    label: "label" NAME ("," NAME)* ";"
    rule: "{{" preamble "}}" patterns "then" actions ";"
    preamble: (STATE (("," | "|") STATE)*)?
    patterns: pattern ("|" pattern)*
    pattern: [PREVIOUS] TEST [TEST | NEXT]
    actions: action ("," action)*
    action: NAME "(" (NAME ("," NAME)*)? ")"
    NAME: /{_NAME}/
    STATE: /!?\s*{_NAME}/
    MAP: /<(?:{_WHOLE_QUOTED}|{_COMMENT}|[^>])*+>/
    TEST: /\((?:{_WHOLE_QUOTED}|[^)\n])*+\)/
    PREVIOUS: /P[ \t]*/ TEST
    NEXT: /N[ \t]*/ TEST
    %ignore /\s+|{_COMMENT}/
"""
_EXPECTED = {
    "MAP": "<name:tag,tag>",
    "TEST": "(form:tag)",
    "PREVIOUS": "P(form:tag)",
    "NEXT": "N(form:tag)",
    "NAME": "a name",
    "STATE": "a label",
}
# A comma is an item where an item is due. The paper prints `RB*.` for `RB*` and the full stop.
_ITEM = re.compile(rf"\s*+(!?{_WHOLE_QUOTED}|,|[^,]*?\*(?=\.\s*+(?:,|$))|[^,]++)\s*+,?")
_SIDES = re.compile(rf"((?:{_WHOLE_QUOTED}|[^:])*+):(.*)")
_UNCOMMENT = re.compile(rf"({_WHOLE_QUOTED})|{_COMMENT}")
_XML_NAME = r"[^\x80-\xbf\u2070-\u218f\u2460-\u2bff]+"
"""Rules out the characters of a `_NAME` that XML does not take for letters, such as ²."""
_ARGUMENTS: dict[ActionName, tuple[int, ...]] = {
    "open": (1,),
    "close": (0, 1),
    "closeWhenOpen": (2,),
    "closeWhenClose": (2,),
    "doNothing": (0,),
}

Node = lark.Tree[lark.Token]


@cache
def _parser() -> lark.Lark:
    return lark.Lark(_GRAMMAR, parser="lalr", propagate_positions=True)


def read_rules(text: Text) -> list[Rule]:
    """The rules of a file. Declarations and rules may come in any order."""
    try:
        program = _parser().parse(text.text)
    except (lark.UnexpectedToken, lark.UnexpectedCharacters) as error:
        raise _syntax_error(error, text) from None
    reader = _Reader(text)
    for node in _nodes(program):
        if node.data == "tagmap":
            reader.declare_tagmap(_tokens(node)[0])
        elif node.data == "label":
            reader.labels.update(map(reader.declared_label, _tokens(node)))
    for name, (_, token) in reader.declared.items():
        reader.tagmap(name, token)
    rules = [reader.rule(node) for node in _nodes(program) if node.data == "rule"]
    if not rules:
        raise text.error_at("there is no rule here; write one like {} (:DT) then open(NP);", 1)
    return rules


def _syntax_error(
    error: lark.UnexpectedToken | lark.UnexpectedCharacters, text: Text
) -> AtollError:
    names = error.expected if isinstance(error, lark.UnexpectedToken) else error.allowed
    spelt = {terminal.name: f"'{terminal.pattern.value}'" for terminal in _parser().terminals}
    expected = sorted(_EXPECTED.get(name) or spelt.get(name, "the end") for name in names)
    ended = isinstance(error, lark.UnexpectedToken) and error.token.type == "$END"
    message = f"{' or '.join(expected)} is expected {'after this' if ended else 'here'}"
    return text.error_at(message, error.line, error.column)


def _tokens(node: Node) -> list[lark.Token]:
    return [child for child in node.children if isinstance(child, lark.Token)]


def _nodes(node: Node) -> list[Node]:
    return [child for child in node.children if isinstance(child, lark.Tree)]


class _Reader:
    def __init__(self, text: Text) -> None:
        self.text = text
        self.labels: set[str] = set()
        self.maps = {"edge": frozenset({Item(EDGE[1], literal=True)})}
        self.declared: dict[str, tuple[str, lark.Token]] = {}
        self.expanding: list[str] = []

    def error(self, message: str, token: lark.Token) -> AtollError:
        return self.text.error(message, token.start_pos or 0)

    def declare_tagmap(self, token: lark.Token) -> None:
        written = _UNCOMMENT.sub(r"\1", token[1:-1])
        name, _, items = (part.strip() for part in written.partition(":"))
        if not re.fullmatch(_NAME, name) or not items or re.search(r";\s*(\n|tagmap)", items):
            raise self.error("a tagmap reads tagmap<name:tag,tag>;", token)
        if name in self.maps or name in self.declared:
            raise self.error(f"the tagmap '{name}' is already defined; rename one", token)
        self.declared[name] = items, token

    def tagmap(self, name: str, use: lark.Token) -> frozenset[Item]:
        """The items of a tagmap, which may use those declared after it."""
        if name in self.maps:
            return self.maps[name]
        if name not in self.declared:
            hint = did_you_mean(name, ["edge", *self.declared])
            hint = hint or "; declare it with tagmap<name:...>;"
            raise self.error(f"there is no tagmap '{name}'{hint}", use)
        if name in self.expanding or len(self.expanding) > MAX_DEPTH:
            raise self.error(f"the tagmap '{name}' uses itself, or is nested too deeply", use)
        self.expanding.append(name)
        choice = self.choice(*self.declared[name])
        self.expanding.pop()
        if choice.refused:
            message = "a tagmap lists items; use ! in a rule, or quote the item"
            raise self.error(message, self.declared[name][1])
        self.maps[name] = choice.wanted
        return choice.wanted

    def choice(self, text: str, token: lark.Token) -> Choice:
        wanted: set[Item] = set()
        refused: set[Item] = set()
        for item in map(str.strip, _ITEM.findall(text.strip())):
            negated = item.startswith("!") and len(item) > 1
            (refused if negated else wanted).update(self.items(item[negated:].lstrip(), token))
        return Choice(frozenset(wanted), frozenset(refused))

    def items(self, item: str, token: lark.Token) -> Iterator[Item]:
        if re.fullmatch(_QUOTED, item):
            yield Item(re.sub(r"\\(.)", r"\1", item[1:-1]), literal=True)
        elif re.fullmatch(rf"\${_NAME}", item):
            yield from self.tagmap(item[1:], token)
        elif len(words := item.split()) > 1:
            shown = " ".join(words)[:60]
            raise self.error(f"'{shown}' holds a blank; add a comma, or quote it", token)
        elif re.search(r'\w\|[\w$]|^"\w', item):
            advice = "join items with commas, and close each quotation"
            raise self.error(f"'{item}' would be one item; {advice}, or quote it whole", token)
        else:
            yield Item(item, literal="*" not in item)

    def declared_label(self, token: lark.Token) -> str:
        if not re.fullmatch(_XML_NAME, token):
            raise self.error(f"'{token}' cannot name an XML element; use letters and digits", token)
        return str(token)

    def label(self, token: lark.Token) -> str:
        name = token.lstrip("!").strip()
        if name not in self.labels:
            hint = did_you_mean(name, self.labels) or f"; declare it with: label {name};"
            raise self.error(f"there is no label '{name}'{hint}", token)
        return name

    def rule(self, node: Node) -> Rule:
        preamble, patterns, actions = _nodes(node)
        states = [(t.startswith("!"), Item(self.label(t), True)) for t in _tokens(preamble)]
        inside = Choice(*(frozenset(i for no, i in states if no == side) for side in (False, True)))
        written = self.text.text[node.meta.start_pos : node.meta.end_pos]
        return Rule(
            inside,
            tuple(map(self.pattern, _nodes(patterns))),
            tuple(map(self.action, _nodes(actions))),
            " ".join(_UNCOMMENT.sub(r"\1", written).split()),
            self.text.place(node.meta.start_pos)._replace(column=None),
        )

    def pattern(self, node: Node) -> Pattern:
        tokens = _tokens(node)
        previous = self.test(tokens.pop(0)) if tokens[0].type == "PREVIOUS" else None
        return Pattern(previous, self.test(tokens[0]), self.test(tokens[1]) if tokens[1:] else None)

    def test(self, token: lark.Token) -> Test:
        sides = _SIDES.fullmatch(token.lstrip("PN \t")[1:-1])
        if sides is None:
            raise self.error(f"{token} lacks its colon; write (form:tag), (:tag) or (form:)", token)
        return Test(self.choice(sides[1], token), self.choice(sides[2], token))

    def action(self, node: Node) -> Action:
        written, *labels = _tokens(node)
        name = next((name for name in _ARGUMENTS if name == written), None)
        if name is None:
            hint = did_you_mean(written, _ARGUMENTS) or f"; use {', '.join(_ARGUMENTS)}"
            raise self.error(f"there is no action '{written}'{hint}", written)
        if len(labels) not in _ARGUMENTS[name]:
            due = " or ".join(map(str, _ARGUMENTS[name]))
            raise self.error(f"{name} takes {due} label(s), not {len(labels)}", written)
        return Action(name, tuple(map(self.label, labels)))
