"""`templates.lex`: `@3sg @3rd, @sg, <agr 3rdsing> = +!`. Comments go with the next template."""

import re
from collections.abc import Iterable

from atoll.errors import Finding
from atoll.grammar import Template
from atoll.text import Text

from .equations import read_equations, write_equation
from .spelling import read_comment, readable, write_comment

_ITEM = re.compile(
    r"(?P<comment>;[^\n]*)|(?P<name>[@#][^\s!;<,]+)(?P<body>(?:[^!;]++|;[^\n]*)*+)(?P<end>!)?"
    r"(?:[ \t]*(?P<after>;[^\n]*))?|\S"
)
# A definition starts a line, with no comma on the line before to make it a continuation.
_NEXT_DEFINITION = re.compile(r"[^,\s][ \t]*\n\s*^[@#][^\s,]+[ \t]+[^\s,]", re.MULTILINE)


def read_templates(text: Text, notes: list[Finding]) -> tuple[list[Template], str]:
    """The templates of a file, and the comment that follows the last one."""
    templates = []
    comments: list[str] = []
    for item in _ITEM.finditer(text.text):
        if item["comment"]:
            comments.append(item[0])
            continue
        if not item["name"]:
            raise text.error("a template starts with @name or #name", item.start())
        name = readable(item["name"])
        if not item["end"] or _NEXT_DEFINITION.search(re.sub(";.*", "", item["body"])):
            raise text.error(f"the template '{name}' lacks the '!' that ends it", item.start())
        place = text.place(item.start())._replace(column=None)
        body = read_equations(item["body"], place, notes)
        desc = read_comment([*comments, *body.comments, item["after"] or ""])
        templates.append(Template(name, body.equations, tuple(body.templates), desc, place))
        comments = []
    return templates, read_comment(comments)


def write_templates(templates: Iterable[Template]) -> str:
    lines = []
    for template in templates:
        body = ", ".join([*template.templates, *map(write_equation, template.equations)])
        comment = f"\n{write_comment(template.desc)}" if template.desc else ""
        lines.append(f"{comment}{template.name}\t{body}!\n")
    return "".join(lines)
