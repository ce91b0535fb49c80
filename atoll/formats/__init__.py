"""The format registry: finding the reader for a source and the writer for a destination."""

from atoll.formats.format import Document, Format, Kind, kind_of
from atoll.formats.lookup import formats, reader_for, writer_for

__all__ = ["Document", "Format", "Kind", "formats", "kind_of", "reader_for", "writer_for"]
