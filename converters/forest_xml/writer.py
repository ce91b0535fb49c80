"""Writing forest XML. In the nested form an op stands inside the node that first uses it."""

from collections.abc import Iterator
from functools import lru_cache

from atoll.destination import Destination
from atoll.forest.graph import op_table
from atoll.forest.model import Deriv, Forest, Op, Treebank
from atoll.options import Options
from atoll.xmlfeatures import join_names, write_fs
from atoll.xmltext import attribute, content

from .events import VERSION

# Most XML tools stop at 256 levels. An op takes three, and its features need some too.
_DEEPEST_OP = 40

_repeated = lru_cache(maxsize=1 << 12)(attribute)
_features = lru_cache(maxsize=1 << 12)(write_fs)


def write(treebank: Treebank, destination: Destination, options: Options) -> None:
    version = f' version="{VERSION}"'
    with destination.open() as file:
        file.write('<?xml version="1.0" encoding="UTF-8"?>\n')
        if len(treebank) == 1:
            file.writelines(_forest(treebank[0], version, "", options.nested))
            return
        file.write(f"<forests{version}>\n")
        for forest in treebank:
            file.writelines(_forest(forest, "", "  ", options.nested))
        file.write("</forests>\n")


def _forest(forest: Forest, version: str, indent: str, nested: bool) -> Iterator[str]:
    given = (("name", forest.name), ("parser", forest.parser), ("roots", join_names(forest.roots)))
    attributes = "".join(f' {name}="{attribute(value)}"' for name, value in given if value)
    yield f"{indent}<forest{version}{attributes}>\n{indent}  {_sentence(forest)}\n"
    yield from _Ops(forest, nested).written(indent + "  ")
    yield f"{indent}</forest>\n"


def _sentence(forest: Forest) -> str:
    words = [
        content(word) if word.split() == [word] else f"<w>{content(word)}</w>"
        for word in forest.sentence
    ]
    tags = f' tags="{attribute(join_names(forest.tags))}"' if forest.tags else ""
    return f"<sentence{tags}>{' '.join(words)}</sentence>"


class _Ops:
    def __init__(self, forest: Forest, nested: bool) -> None:
        self._forest = forest
        self._nested = nested
        self._movable = op_table(forest) if nested else {}
        """The ops that are not written yet, and may be nested where they are used."""

    def written(self, indent: str) -> Iterator[str]:
        ops = self._forest.ops
        if not self._nested:
            yield from (self._op(op, indent, 0) for op in ops)
            return
        duplicates = [op for op in ops if self._movable[op.id] is not op]
        starts = [self._movable.pop(name) for name in self._forest.roots if name in self._movable]
        yield from (self._op(op, indent, 0) for op in starts)
        for op in ops:
            if op.id in self._movable:
                yield self._op(self._movable.pop(op.id), indent, 0)
        yield from (self._op(op, indent, 0) for op in duplicates)

    def _op(self, op: Op, indent: str, depth: int) -> str:
        cat = f' cat="{_repeated(op.cat)}"' if op.cat else ""
        span = f' span="{" ".join(map(str, op.span))}"' if op.span else ""
        inner = indent + "  "
        fs = f"{inner}{_features(op.fs)}\n" if op.fs else ""
        derivs = "".join([self._deriv(deriv, inner, depth) for deriv in op.derivs])
        head = f'<op id="{attribute(op.id)}"{cat}{span} type="{op.type}">'
        return f"{indent}{head}\n{fs}{derivs}{indent}</op>\n"

    def _deriv(self, deriv: Deriv, indent: str, depth: int) -> str:
        head = f'{indent}<deriv tree="{_repeated(deriv.tree)}"'
        if deriv.anchor is not None:
            head += f' anchor="{_repeated(deriv.anchor)}"'
        if deriv.positions:
            head += f' positions="{" ".join(map(str, deriv.positions))}"'
        if not deriv.sites:
            return head + "/>\n"
        parts = [head, ">\n"]
        for site in deriv.sites:
            parts.append(f'{indent}  <node id="{_repeated(site.id)}">')
            for use in site.oprefs:
                if use.ref in self._movable and depth < _DEEPEST_OP:
                    below = self._op(self._movable.pop(use.ref), indent + "    ", depth + 1)
                    parts.append(f"\n{below}{indent}  ")
                else:
                    parts.append(f'<opref ref="{attribute(use.ref)}"/>')
            parts.append("</node>\n")
        parts.append(f"{indent}</deriv>\n")
        return "".join(parts)
