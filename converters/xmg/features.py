"""Writing feature structures as XMG's XML."""

from collections.abc import Collection

from atoll.features import FS, Value, Var
from atoll.xmltext import attribute


def write_fs(fs: FS, bare: Collection[str] = ()) -> str:
    """An `fs` element on one line. Variables get XMG's `@`, but for those in `bare`."""
    start = f"<fs{_named('coref', fs.var, bare)}"
    return f"{start}>{write_features(fs, bare)}</fs>" if fs.features else f"{start}/>"


def write_features(fs: FS, bare: Collection[str] = ()) -> str:
    return "".join(
        f'<f name="{attribute(name)}">{_value(value, bare)}</f>' for name, value in fs.features
    )


def _value(value: Value, bare: Collection[str]) -> str:
    if isinstance(value, FS):
        return write_fs(value, bare)
    if isinstance(value, Var):
        return f"<sym{_named('varname', value.name, bare)}/>"
    atoms = "".join(f'<sym value="{attribute(atom)}"/>' for atom in value.values)
    if len(value.values) == 1 and value.var is None:
        return atoms
    return f"<vAlt{_named('coref', value.var, bare)}>{atoms}</vAlt>"


def _named(key: str, var: str | None, bare: Collection[str]) -> str:
    if var is None:
        return ""
    return f' {key}="{attribute(var if var in bare else "@" + var)}"'
