"""Validating XML against Atoll's schemas.

libxml2 decides in a second whether a large file is valid. Where it is not, xmlschema, which is
far slower, says what is wrong in the parts that fail.
"""

import re
from functools import cache
from typing import Any

from lxml import etree

from atoll import resources
from atoll.errors import Finding, Place
from atoll.source import Source
from atoll.xmltext import Element, line_of, parse

_SCHEMAS = {"tag": "tag.xsd", "forest": "forest.xsd", "forests": "forest.xsd"}
# The children of these roots may come in any order and number, so each stands on its own.
_INDEPENDENT = {"tag": ("family", "group", "lemma", "morph"), "forests": ("forest",)}
_PLAINER = {
    r"value \((.*),\) not found for Xsd.*": r"an <opref> names \1, which is the id of no <op>",
    r"duplicated value \((.*),\) for Xsd.*": r"the id \1 is used twice",
}


def validate(source: Source) -> list[Finding]:
    """What is invalid in a grammar or a forest, in the order of the file."""
    if not source.head.lstrip().startswith("<") and source.data.strip():
        raise source.error("this is not XML; `atoll check` looks at any other format", 1)
    root = parse(source)
    name = _SCHEMAS.get(str(root.tag))
    if name is None:
        message = (
            f"there is no schema for <{root.tag!s}>; the root must be <tag>, <forest> or <forests>"
        )
        raise source.error(message, line_of(root))
    quick = _quick_schema(name)
    if quick.validate(root):
        return []
    terse = [(error.line, error.message) for error in quick.error_log]
    independent = _INDEPENDENT.get(str(root.tag), ())
    sound = [child for child in root if child.tag in independent and quick.validate(child)]
    try:
        faults = _explained(root, sound, name) or terse
    except RecursionError:
        faults = terse
    return [
        Finding("invalid", "error", message, Place(source.name, line))
        for line, message in sorted(set(faults))
    ]


@cache
def _quick_schema(name: str) -> etree.XMLSchema:
    return etree.XMLSchema(file=str(resources.schema(name)))


def _explained(root: Element, sound: list[Element], name: str) -> list[tuple[int, str]]:
    import xmlschema

    # Lines are taken first, as they may be counted from the siblings that are about to go.
    passed, lines, last = set(sound), {root: line_of(root)}, None
    for child in root:
        for element in (child,) if child in passed else child.iter():
            last = element, line_of(element, last)
            lines[element] = last[1]
    for child in sound:
        root.remove(child)
    faults = []
    schema = xmlschema.XMLSchema(str(resources.schema(name)), allow="local")
    for error in schema.iter_errors(root, use_location_hints=False):  # type: ignore[arg-type]
        stray = getattr(error, "invalid_child", None)
        at: Any = error.elem if stray is None else stray
        reason = re.sub(r"\s+", " ", error.reason or error.message).rstrip(".")
        for jargon, plain in _PLAINER.items():
            reason = re.sub(jargon, plain, reason)
        within = "" if error.elem is None else f"in <{error.elem.tag}>: "
        faults.append((lines.get(at, lines[root]), within + reason))
    return faults
