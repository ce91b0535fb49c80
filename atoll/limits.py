"""Limits on input. Each is far above real use, and is listed in docs/limits.md."""

MAX_FILE_BYTES = 2 * 1024**3

MAX_DEPTH = 100
"""Nesting of elementary trees, of feature structures and paths, and of templates."""

MAX_EXPANSION = 100_000
"""Equations that the templates of one tree or lexical entry may expand to."""
