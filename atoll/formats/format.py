"""One row of the registry."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from pkgutil import resolve_name
from typing import TYPE_CHECKING, Literal, TypeAlias

from atoll.forest.model import Treebank
from atoll.grammar import Grammar

if TYPE_CHECKING:
    from atoll.destination import Destination
    from atoll.options import Options
    from atoll.rcg.model import RCG
    from atoll.source import Source

Kind = Literal["grammar", "forest", "rcg"]
Document: TypeAlias = "Grammar | Treebank | RCG"


@dataclass(frozen=True, slots=True)
class Format:
    """How one format holds one kind of document.

    `reader` and `writer` are `module:function` names, imported on first use, of the shapes
    `read(source, options) -> document` and `write(document, destination, options)`.
    """

    name: str
    kind: Kind
    summary: str
    extensions: tuple[str, ...] = ()
    recognise: Callable[[Source], bool] | None = None
    reader: str | None = None
    writer: str | None = None

    def read(self, source: Source, options: Options) -> Document:
        if self.reader is None:
            raise source.error(f"the format '{self.name}' cannot be read")
        document: Document = resolve_name(self.reader)(source, options)
        return document

    def write(self, document: Document, destination: Destination, options: Options) -> None:
        if self.writer is None:
            raise destination.error(f"the format '{self.name}' cannot be written")
        resolve_name(self.writer)(document, destination, options)


def kind_of(document: Document) -> Kind:
    if isinstance(document, Grammar):
        return "grammar"
    return "forest" if isinstance(document, Treebank) else "rcg"
