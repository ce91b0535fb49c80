"""Finding the files of a release, and telling what each holds. No path leads out of the release."""

import re
from collections.abc import Iterator
from pathlib import Path

from atoll.errors import AtollError, Finding, did_you_mean
from atoll.source import Source
from atoll.text import nfc

from .catalogue import SECTIONS, Listed

MAPPING = "mapping"
"""What `section_of` calls `syntax_morph.mapping`, which no catalogue lists."""
TREE_SECTIONS = (":tree-files", ":family-files")

_OPTIONAL = (":corpus-data-files", ":example-files", ":syntax-default")
_STARTS = {
    ":syntax-default": r"<<INDEX>>\s*%s",
    ":lexicon-files": "<<",
    ":tree-files": r'\(\s*(?:"|(?i:in-package)\b)|#\|',
    MAPPING: r"\S+[ \t]*->",
    ":templates-files": r"[@#][^\s!<,]++\s*(?:[@#<!]|[^\s<:]+\s*:)",
    ":morphology-files": r"[^\s\0]+[ \t]+[^\s\0]+[ \t]+[^\s\0]",
}


def section_of(file: Source) -> str | None:
    """What a file holds, by how it starts. Trees are a family if the file's name starts with T."""
    start = re.sub(r"\A(?:\s|;.*)*+", "", file.head)
    section = next((name for name, pattern in _STARTS.items() if re.match(pattern, start)), None)
    if file.suffix == ".trees" or section == ":tree-files":
        return ":family-files" if file.path and file.path.name[0] == "T" else ":tree-files"
    return section


def with_suffix(directory: Path, *suffixes: str) -> list[Path]:
    """The files with some extensions in a directory or, if it has none, one level down."""
    for pattern in ("*", "*/*"):
        paths = [p for p in sorted(directory.glob(pattern)) if p.name[0] != "." and p.is_file()]
        if found := [path for path in paths if path.suffix.lower() in suffixes]:
            return found
    return []


Listings = dict[tuple[str, ...], dict[str, Path]]
"""The files by name, for each place that a catalogue has pointed to so far."""


def find(roots: list[Path], listed: Listed, notes: list[Finding], seen: Listings) -> Path | None:
    """The file that the catalogue means."""
    *folders, stem = re.split(r"[/\\]", listed.name)
    usual = SECTIONS[listed.section]
    # A `db` is a binary index built from the `.flat` file, which is the one that can be read.
    kinds = [kind for kind in (listed.type, usual.written or usual.type) if kind != "db"]
    wanted = [*(f"{stem}.{kind}" for kind in kinds), stem]
    present = seen.setdefault((listed.section, listed.directory, *folders), {})
    for directory in () if present else _directories(roots, listed, folders):
        for path in filter(Path.is_file, sorted(directory.iterdir())):
            present.setdefault(nfc(path.name), path)
    for name in wanted:
        if name in present:
            return present[name]
    for name in wanted:
        for other, path in present.items():
            if other.casefold() == name.casefold():
                message = f"the catalogue lists '{listed.name}', but the file is spelt '{other}'"
                notes.append(Finding("name-case", "warning", message, listed.place))
                return path
    missing = f"the file '{wanted[0]}' is listed here but missing"
    if listed.section in TREE_SECTIONS:
        raise AtollError(missing + did_you_mean(wanted[0], present), listed.place)
    alike = (path for path in present.values() if nfc(path.stem) == stem)
    stand_in = next((path for path in alike if section_of(Source(path)) == listed.section), None)
    hint = f"; '{stand_in.name}' is read instead" if stand_in else did_you_mean(wanted[0], present)
    quiet = listed.section in _OPTIONAL and not stand_in
    notes.append(
        Finding("missing-file", "info" if quiet else "warning", missing + hint, listed.place)
    )
    return stand_in


def _directories(roots: list[Path], listed: Listed, folders: list[str]) -> Iterator[Path]:
    """Where a file may be. A path is often one of its author's machine, so its ends are tried."""
    parts = re.split(r"[/\\]", listed.directory)
    ways = [*(parts[n:] for n in range(len(parts))), [SECTIONS[listed.section].directory], []]
    for way in ways:
        for root in roots:
            if directory := _descend(root, [name for name in way + folders if name.strip(".")]):
                yield directory


def _descend(directory: Path, names: list[str]) -> Path | None:
    for name in names:
        inside = sorted(directory.iterdir(), key=lambda path: (path.name != name, path.name))
        found = [p for p in inside if nfc(p.name).casefold() == name.casefold() and p.is_dir()]
        if not found:
            return None
        directory = found[0]
    return directory
