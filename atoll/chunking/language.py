"""The rule language: `tagmap`, `label` and `{preamble} patterns then actions;`."""

import re
from collections.abc import Iterator
from functools import cache

import lark

from atoll.chunking.model import EDGE, Action, ActionName, Choice, Item, Pattern, Rule, Test
from atoll.errors import AtollError, did_you_mean
from atoll.text import Text

_QUOTED = r'"(?:[^"\\\n]|\\.)*"'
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
    NAME: /[^\W\d][\w-]*/
    STATE: /!?\s*[^\W\d][\w-]*/
    MAP: /<(?:{_QUOTED}|[^>])*>/
    TEST: /\((?:{_QUOTED}|[^)\n])*\)/
    PREVIOUS: "P" TEST
    NEXT: "N" TEST
    %ignore /\s+|%%[^\n]*/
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
_ITEM = re.compile(rf"\s*(!?{_QUOTED}|,|[^,]*?\*(?=\.\s*(?:,|$))|[^,]+?(?=\s*(?:,|$)))\s*,?")
_SIDES = re.compile(rf"((?:{_QUOTED}|[^:])*):(.*)")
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
    for declaration in program.find_data("tagmap"):
        reader.tagmap(_tokens(declaration)[0])
    reader.labels = {str(name) for node in program.find_data("label") for name in _tokens(node)}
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

    def error(self, message: str, token: lark.Token) -> AtollError:
        return self.text.error(message, token.start_pos or 0)

    def tagmap(self, token: lark.Token) -> None:
        name, _, items = (part.strip() for part in token[1:-1].partition(":"))
        if not re.fullmatch(r"[^\W\d][\w-]*", name) or not items or ";\n" in items:
            raise self.error("a tagmap reads tagmap<name:tag,tag>;", token)
        if name in self.maps:
            raise self.error(f"the tagmap '{name}' is already defined; rename one", token)
        choice = self.choice(items, token)
        if choice.refused:
            raise self.error("a tagmap lists items; use ! in a rule, or quote the item", token)
        self.maps[name] = choice.wanted

    def choice(self, text: str, token: lark.Token) -> Choice:
        wanted: set[Item] = set()
        refused: set[Item] = set()
        for item in _ITEM.findall(text.strip()):
            negated = item.startswith("!") and len(item) > 1
            (refused if negated else wanted).update(self.items(item[negated:], token))
        return Choice(frozenset(wanted), frozenset(refused))

    def items(self, item: str, token: lark.Token) -> Iterator[Item]:
        if re.fullmatch(_QUOTED, item):
            yield Item(re.sub(r"\\(.)", r"\1", item[1:-1]), literal=True)
        elif re.fullmatch(r"\$[^\W\d][\w-]*", item):
            if item[1:] not in self.maps:
                hint = did_you_mean(item[1:], self.maps) or "; declare it with tagmap<name:...>;"
                raise self.error(f"there is no tagmap '{item[1:]}'{hint}", token)
            yield from self.maps[item[1:]]
        elif len(item.split()) > 1:
            raise self.error(f"'{item}' holds a blank; add a comma, or quote it", token)
        else:
            yield Item(item, literal="*" not in item)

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
            " ".join(re.sub(r"(?m)%%.*$", "", written).split()),
            self.text.place(node.meta.start_pos)._replace(column=None),
        )

    def pattern(self, node: Node) -> Pattern:
        tokens = _tokens(node)
        previous = self.test(tokens.pop(0)) if tokens[0].type == "PREVIOUS" else None
        return Pattern(previous, self.test(tokens[0]), self.test(tokens[1]) if tokens[1:] else None)

    def test(self, token: lark.Token) -> Test:
        sides = _SIDES.fullmatch(token.lstrip("PN")[1:-1])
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
