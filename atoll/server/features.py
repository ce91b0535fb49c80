"""Feature structures as JSON: flat, a path at a time, which is easier to use than nesting."""

from atoll.features import FS, Atom, variable, walk


def features_json(fs: FS) -> list[dict[str, object]]:
    """Each path that has atoms or is shared, as `schemas.Feature` describes it."""
    return [
        {
            "path": list(path),
            "values": list(value.values) if isinstance(value, Atom) else [],
            "shared": variable(value),
        }
        for path, value in walk(fs)
        if isinstance(value, Atom) or variable(value) is not None
    ]
