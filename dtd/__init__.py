"""The DTDs and XML Schemas of grammars (`tag`) and of derivation forests (`forest`)."""

from pathlib import Path


def path(name: str) -> Path:
    """Where a schema file such as `tag.xsd` is installed."""
    return Path(__file__).with_name(name)
