"""Feature structures in Atoll's XML, which grammars and forests write alike.

    <fs var="A" templates="@3sg"><f name="mode"><val>ind</val><val>imp</val></f></fs>

An `f` holds `val`s or one `fs`; its own `var` shares an atomic or unknown value.
"""

import re
from collections.abc import Iterable

from atoll.errors import AtollError, Place
from atoll.features import FS, Atom, Value, Var
from atoll.limits import MAX_DEPTH
from atoll.xmltext import Element, attribute, content, line_of

_NAME = re.compile(r"(?:\\.|[^\s\\])+", re.DOTALL)


def join_names(names: Iterable[str]) -> str:
    """Names as one blank-separated list. `\\` protects a blank, and `\\0` is an empty name."""
    return " ".join(re.sub(r"([\s\\])", r"\\\1", name) or "\\0" for name in names)


def split_names(text: str) -> tuple[str, ...]:
    if "\\" not in text:
        return tuple(text.split())
    names = _NAME.findall(text)
    return tuple("" if name == "\\0" else re.sub(r"(?s)\\(.)", r"\1", name) for name in names)


def read_word(element: Element) -> str:
    """The text of a `val` or `lex`, without the blanks around it unless `xml:space` keeps them."""
    text = element.text or ""
    if element.get("{http://www.w3.org/XML/1998/namespace}space") == "preserve":
        return text
    return text.strip(" \t\n\r")


def write_word(tag: str, text: str) -> str:
    space = "" if text == text.strip(" \t\n\r") else ' xml:space="preserve"'
    return f"<{tag}{space}>{content(text)}</{tag}>"


def read_fs(element: Element, file: str, depth: int = 1) -> FS:
    """The structure of an `fs` element."""
    if depth > MAX_DEPTH:
        message = f"feature structures are nested more than {MAX_DEPTH} deep"
        raise AtollError(message, Place(file, line_of(element)))
    features = []
    for child in element:
        name = child.get("name")
        if child.tag != "f" or name is None:
            message = f'<fs> holds only <f name="..."> elements, not this <{child.tag!s}>'
            raise AtollError(message, Place(file, line_of(child)))
        features.append((name, read_value(child, file, depth)))
    return FS(tuple(features), split_names(element.get("templates", "")), element.get("var"))


def read_value(holder: Element, file: str, depth: int = 0) -> Value:
    """The value inside an element such as `f`: its `val`s, its `fs`, or just its `var`."""
    var, children = holder.get("var"), list(holder)
    if not (holder.text or "").strip():
        if not children:
            return FS() if var is None else Var(var)
        if all(child.tag == "val" and not len(child) for child in children):
            return Atom(tuple(read_word(child) for child in children), var)
        if len(children) == 1 and children[0].tag == "fs":
            fs = read_fs(children[0], file, depth + 1)
            if var is None or fs.var in (None, var):
                return fs if var is None else FS(fs.features, fs.templates, var)
    message = f"<{holder.tag!s}> holds either <val> elements or one <fs>, under one variable"
    raise AtollError(message, Place(file, line_of(holder)))


def write_fs(fs: FS, attributes: str = "") -> str:
    """An `fs` element, on one line."""
    if fs.var is not None:
        attributes += f' var="{attribute(fs.var)}"'
    if fs.templates:
        attributes += f' templates="{attribute(join_names(fs.templates))}"'
    inner = "".join(write_value("f", f' name="{attribute(n)}"', v) for n, v in fs.features)
    return f"<fs{attributes}>{inner}</fs>" if inner else f"<fs{attributes}/>"


def write_value(tag: str, attributes: str, value: Value) -> str:
    """An element such as `f` that holds a value."""
    if isinstance(value, Var):
        return f'<{tag}{attributes} var="{attribute(value.name)}"/>'
    if isinstance(value, FS):
        return f"<{tag}{attributes}>{write_fs(value)}</{tag}>"
    if value.var is not None:
        attributes += f' var="{attribute(value.var)}"'
    return f"<{tag}{attributes}>{''.join(write_word('val', v) for v in value.values)}</{tag}>"
