"""Reading a release: the files that its catalogue lists, put together as one grammar."""

import re
from pathlib import Path

from atoll.errors import Finding, Place
from atoll.grammar import Family, Grammar, Payload
from atoll.options import Options
from atoll.source import Source
from atoll.text import Text, nfc

from .catalogue import read_catalogue
from .files import MAPPING, TREE_SECTIONS, Listings, find, section_of, with_suffix
from .lexicon import read_lexicon
from .morphology import read_mapping, read_morphology
from .spelling import readable
from .templates import read_templates
from .trees import read_trees

LAST_COMMENT = "xtag-templates-comment"
CARRIED = {":corpus-data-files": "xtag-corpus-data", ":example-files": "xtag-examples"}
"""The files that ride along whole, and the kinds of their payloads."""

_CATALOGUE = re.compile(r"(?im)^[^;\n(]*\(\s*(?:[\w-]+::?)?defgrammar\b")


def read(source: Source, options: Options) -> Grammar:
    if source.path is not None and source.is_dir:
        return _read_directory(source, source.path)
    if source.suffix == ".gram" or _CATALOGUE.search(source.head):
        return _read_release(source)
    grammar, name = Grammar(), "trees" if source.path is None else _stem(source.path)
    _add(grammar, section_of(source) or ":morphology-files", name, source.text)
    return grammar


def _stem(path: Path) -> str:
    """A file's name as a family's. Bytes that are not UTF-8 are taken for Latin-1."""
    latin = re.sub("[\udc80-\udcff]", lambda byte: chr(ord(byte[0]) - 0xDC00), path.stem)
    return readable(nfc(latin))


def _read_directory(source: Source, directory: Path) -> Grammar:
    catalogues = with_suffix(directory, ".gram")
    # Beside `old.gram`, the catalogue of `xtag-english` is `english.gram`.
    words = re.split(r"[\W_]+", directory.resolve().name.lower())
    catalogues = [path for path in catalogues if path.stem.lower() in words] or catalogues
    if len(catalogues) > 1:
        names = ", ".join(str(path.relative_to(directory)) for path in catalogues)
        raise source.error(f"there are several catalogues here ({names}); name the one to read")
    if catalogues:
        return _read_release(Source(catalogues[0]), directory)
    if not with_suffix(directory, ".trees"):
        raise source.error("this directory holds no XTAG catalogue (.gram) and no .trees file")
    grammar = Grammar()
    for suffix in (".trees", ".flat", ".dat", ".lex", ".mapping"):
        for path in with_suffix(directory, suffix):
            file = Source(path)
            if section := section_of(file):
                _add(grammar, section, _stem(path), file.text)
            elif file.head.strip():
                message = "no catalogue says what this file holds, so it is not read"
                grammar.notes.append(Finding("xtag-unread", "warning", message, Place(file.name)))
    return grammar


def _read_release(source: Source, directory: Path | None = None) -> Grammar:
    """`directory` is the one that the user named, which may be above the catalogue's."""
    catalogue = read_catalogue(source.text)
    if source.path is None:
        raise source.error("a catalogue is read from its directory, beside the files that it lists")
    roots = list(dict.fromkeys((source.path.parent, directory or source.path.parent)))
    grammar, seen = catalogue.grammar, set()
    listings: Listings = {}
    # Trees come first, as the lexicon is read with their categories.
    for listed in sorted(catalogue.files, key=lambda file: file.section not in TREE_SECTIONS):
        # A file is listed twice where `#+DB` and `#-DB` offer it in two forms.
        path = find(roots, listed, grammar.notes, listings)
        if path and (listed.section, path) not in seen:
            seen.add((listed.section, path))
            name = re.split(r"[/\\]", listed.name)[-1]
            name = name.removesuffix(".trees") if name == path.name else name
            _add(grammar, listed.section, readable(name), Source(path).text)
    mappings = [path for root in roots for path in with_suffix(root, ".mapping")]
    if mappings:
        path = min(mappings, key=lambda path: path.stem != "syntax_morph")
        _add(grammar, MAPPING, path.stem, Source(path).text)
    return grammar


def _add(grammar: Grammar, section: str, name: str, text: Text) -> None:
    """Add the content of one file."""
    if section in TREE_SECTIONS:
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
        templates, comment = read_templates(text, grammar.notes)
        grammar.templates += templates
        grammar.payloads += (Payload(LAST_COMMENT, comment),) if comment else ()
    elif section == MAPPING:
        grammar.pos_map |= read_mapping(text)
    elif text.text.strip():
        grammar.payloads += (Payload(CARRIED[section], readable(text.text)),)
