"""`load` and `dump`: any format to the pivot, and back."""

from __future__ import annotations

import os
from typing import Any

from atoll.destination import Destination
from atoll.errors import AtollError
from atoll.forest.model import Forest, Treebank
from atoll.formats import Document, kind_of, reader_for, writer_for
from atoll.grammar import Grammar
from atoll.memory import paused_collection
from atoll.options import Options
from atoll.source import SQLITE_MARK, Location, Source
from atoll.transform.merge import merge


def load(*sources: Location | Source, format: str | None = None, **options: Any) -> Document:
    """Read files, directories, `-` or database URLs, and merge them into one document.

    Grammars give a `Grammar`, and forests a `Treebank`. The format of each source is recognised
    from its content unless `format` names it. For `options` see `atoll.options.Options`.
    """
    if not sources:
        raise AtollError("there is nothing to load; name at least one source")
    chosen = Options(**options)
    # One part of a grammar cannot know what the others need of it, so parts are read whole.
    for_readers = chosen if len(sources) == 1 else Options(**options | _WHOLE)
    inputs = [given if isinstance(given, Source) else Source(given) for given in sources]
    with paused_collection(lasting=True):
        parts = [(source, _read(source, format, for_readers)) for source in inputs]
    document = _merged(parts)
    if chosen.families or chosen.words is not None:
        from atoll.transform.fragment import fragment

        if not isinstance(document, Grammar):
            raise inputs[0].error("--family and --words take a fragment of a grammar only")
        return fragment(document, chosen.families, chosen.words)
    return document


_WHOLE: dict[str, Any] = {"families": (), "words": None}


def _read(source: Source, format: str | None, options: Options) -> Document:
    try:
        return reader_for(source, format).read(source, options)
    except OSError as error:
        raise source.error(f"cannot read {error.filename or 'this'}: {error.strerror}") from None


def _merged(parts: list[tuple[Source, Document]]) -> Document:
    first, document = parts[0]
    if len(parts) == 1:
        return document
    for source, other in parts[1:]:
        if kind_of(other) != kind_of(document) or kind_of(other) == "rcg":
            raise source.error(
                f"this {kind_of(other)} cannot be merged with the {kind_of(document)} in "
                f"{first.name}; give grammars only, or forests only"
            )
    if isinstance(document, Treebank):
        return Treebank([f for _, part in parts if isinstance(part, Treebank) for f in part])
    return merge([part for _, part in parts if isinstance(part, Grammar)])


def load_grammar(*sources: Location | Source, **options: Any) -> Grammar:
    """`load`, where only a tree-adjoining grammar will do."""
    document = load(*sources, **options)
    if not isinstance(document, Grammar):
        first = sources[0] if isinstance(sources[0], Source) else Source(sources[0])
        what = "forests" if isinstance(document, Treebank) else "an RCG"
        raise first.error(f"this holds {what}, where a tree-adjoining grammar is needed")
    return document


def dump(
    obj: Document | Forest,
    dest: Location,
    format: str | None = None,
    *,
    strict: bool = False,
    **options: Any,
) -> list[str]:
    """Write a grammar or forests, whole or not at all, and return what the writer has to report.

    The format follows from the name of `dest` unless `format` names it. The report says what the
    format could not hold; with `strict` any such loss is an error and nothing is written.
    """
    chosen = Options(**options)
    document = Treebank([obj]) if isinstance(obj, Forest) else obj
    with Destination(dest, strict) as destination, paused_collection():
        row = writer_for(destination, kind_of(document), format)
        if row.name != "sql" and _is_database(destination):
            raise destination.error(
                f"this is a database, which {row.name} would overwrite; name another file"
            )
        if chosen.strip:
            from atoll.transform.strip import strip

            document = strip(document, chosen.strip)
        row.write(document, destination, chosen)
    return destination.messages()


def _is_database(destination: Destination) -> bool:
    path = destination.path
    readable = path is not None and path.is_file() and os.access(path, os.R_OK)
    return readable and Source(destination.location).head.startswith(SQLITE_MARK)
