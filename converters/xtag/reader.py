"""Reading a release: finding the files that its catalogue lists, and putting them together."""

import re
from pathlib import Path

from atoll.errors import AtollError, Finding, Place, did_you_mean
from atoll.grammar import Family, Grammar, Payload
from atoll.options import Options
from atoll.source import Source
from atoll.text import Text, nfc

from .catalogue import SECTIONS, Listed, read_catalogue
from .lexicon import read_lexicon
from .morphology import read_mapping, read_morphology
from .spelling import readable
from .templates import read_templates
from .trees import read_trees

LAST_COMMENT = "xtag-templates-comment"
CARRIED = {":corpus-data-files": "xtag-corpus-data", ":example-files": "xtag-examples"}
"""The files that ride along whole, and the kinds of their payloads."""

_TREE_SECTIONS = (":tree-files", ":family-files")
_OPTIONAL = (*CARRIED, ":syntax-default")


def read(source: Source, options: Options) -> Grammar:
    if source.path is not None and source.is_dir:
        return _read_directory(source, source.path)
    if source.suffix == ".gram" or re.search(r"(?im)^\s*\(\s*defgrammar\b", source.head):
        return _read_release(source)
    name = "trees" if source.path is None else nfc(source.path.stem)
    grammar = Grammar()
    _add(grammar, _section_of(source, name), name, source.text)
    return grammar


def _section_of(source: Source, name: str) -> str:
    """What a file is, when no catalogue says."""
    start = re.sub(r"\A(?:\s|;.*)*+", "", source.head)
    if start.startswith("<<"):
        return ":syntax-default" if re.match(r"<<INDEX>>\s*%s", start) else ":lexicon-files"
    if source.suffix == ".trees" or start.startswith(("(", "#|")):
        return ":family-files" if name.startswith("T") else ":tree-files"
    return ":templates-files" if start.startswith(("@", "#")) else ":morphology-files"


def _files(directory: Path, suffix: str) -> list[Path]:
    """The files with an extension in a directory or, if it has none, one level down."""
    for pattern in ("*", "*/*"):
        paths = sorted(directory.glob(pattern))
        if found := [p for p in paths if p.suffix.lower() == suffix and p.name[0] != "."]:
            return found
    return []


def _read_directory(source: Source, directory: Path) -> Grammar:
    catalogues = _files(directory, ".gram")
    if len(catalogues) > 1:
        names = ", ".join(str(path.relative_to(directory)) for path in catalogues)
        raise source.error(f"there are several catalogues here ({names}); name the one to read")
    if catalogues:
        return _read_release(Source(catalogues[0]))
    grammar = Grammar()
    for path in _files(directory, ".trees"):
        file, name = Source(path), nfc(path.stem)
        _add(grammar, _section_of(file, name), name, file.text)
    if not grammar.families:
        raise source.error("this directory holds no XTAG catalogue (.gram) and no .trees file")
    return grammar


def _read_release(source: Source) -> Grammar:
    catalogue = read_catalogue(source.text)
    if source.path is None:
        raise source.error("a catalogue is read from its directory, beside the files that it lists")
    root, grammar = source.path.parent, catalogue.grammar
    # Trees come first, as the lexicon is read with their categories.
    for listed in sorted(catalogue.files, key=lambda file: file.section not in _TREE_SECTIONS):
        if path := _find(root, listed, grammar.notes):
            _add(grammar, listed.section, readable(listed.name), Source(path).text)
    mappings = _files(root, ".mapping")
    for path in [path for path in mappings if path.stem == "syntax_morph"] or mappings[:1]:
        grammar.pos_map |= read_mapping(Source(path).text)
    return grammar


def _add(grammar: Grammar, section: str, name: str, text: Text) -> None:
    """Add the content of one file."""
    if section in _TREE_SECTIONS:
        if not text.text.strip():
            raise text.error_at("the file is empty; it should hold trees", 1)
        family = Family(name, group=section == ":tree-files", place=Place(text.file, 1))
        grammar.families.append(read_trees(text, family, grammar.notes))
    elif section in (":lexicon-files", ":syntax-default"):
        categories = {node.cat for tree in grammar.trees for node in tree.root.walk()}
        lemmas = grammar.lemmas if section == ":lexicon-files" else grammar.defaults
        lemmas += read_lexicon(text, categories, grammar.notes)
    elif section == ":morphology-files":
        grammar.morphs += read_morphology(text)
    elif section == ":templates-files":
        templates, comment = read_templates(text)
        grammar.templates += templates
        grammar.payloads += (Payload(LAST_COMMENT, comment),) if comment else ()
    elif text.text.strip():
        grammar.payloads += (Payload(CARRIED[section], readable(text.text)),)


def _find(root: Path, listed: Listed, notes: list[Finding]) -> Path | None:
    """The file that the catalogue means. Only names inside the release are ever looked at."""
    usual = SECTIONS[listed.section]
    # A `db` is a binary index built from the `.flat` file, which is the one that can be read.
    kinds = [kind for kind in (listed.type, usual.written or usual.type) if kind != "db"]
    wanted = [*(f"{listed.name}.{kind}" for kind in kinds), listed.name]
    parts = [part for part in re.split(r"[/\\]", listed.directory) if part.strip(".") != ""]
    present: dict[str, Path] = {}
    for way in (parts, parts[-1:], [usual.directory], []):
        directory = _descend(root, way)
        for path in sorted(directory.iterdir()) if directory else ():
            present.setdefault(nfc(path.name), path)
    for name in wanted:
        if name in present and present[name].is_file():
            return present[name]
    for name in wanted:
        for other, path in present.items():
            if other.casefold() == name.casefold() and path.is_file():
                message = f"the catalogue lists '{listed.name}', but the file is spelt '{other}'"
                notes.append(Finding("name-case", "warning", message, listed.place))
                return path
    message = f"the file '{wanted[0]}' is listed here but missing{did_you_mean(wanted[0], present)}"
    if listed.section in _TREE_SECTIONS:
        raise AtollError(message, listed.place)
    optional = listed.section in _OPTIONAL
    notes.append(Finding("missing-file", "info" if optional else "warning", message, listed.place))
    return None


def _descend(directory: Path, names: list[str]) -> Path | None:
    for name in names:
        inside = sorted(directory.iterdir(), key=lambda path: (path.name != name, path.name))
        found = [p for p in inside if p.name.casefold() == name.casefold() and p.is_dir()]
        if not found:
            return None
        directory = found[0]
    return directory
