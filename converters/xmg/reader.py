"""Telling XMG's kinds of file apart, and reading a directory of them."""

import re
from pathlib import Path

from lxml import etree

from atoll.errors import Finding, Place
from atoll.formats.recognise import xml_root
from atoll.grammar import Grammar
from atoll.options import Options
from atoll.preamble import is_preamble, read_preamble
from atoll.source import Source
from atoll.transform.merge import merge
from atoll.xmgnodes import share_categories

from .elements import ElementReader, comment_text
from .read_lexicon import LexiconReader
from .read_sources import read_lex, read_mph
from .read_trees import TreeReader
from .stream import ROOTS, growing


def read(source: Source, options: Options) -> Grammar:
    if source.path is not None and source.is_dir:
        return _directory(source, source.path)
    if source.head.lstrip().startswith("<") and source.suffix != ".mph":
        return _xml(source)
    if source.suffix == ".lex" or re.search(r"(?m)^\s*\*ENTRY\b", source.text.text):
        return read_lex(source.text)
    return read_mph(source.text)


def _xml(source: Source) -> Grammar:
    reader, grammar = ElementReader(source.name), Grammar()
    trees, lexicon = TreeReader(reader, grammar), LexiconReader(reader, grammar)
    for root, whole in growing(source):
        if root.tag not in ROOTS:
            raise reader.misplaced(root, *ROOTS)
        (trees if root.tag == "grammar" else lexicon).take(root, whole)
    share_categories(grammar.trees)
    # The comments that no entry took are about the whole grammar.
    comments = [
        *reversed(list(root.itersiblings(etree.Comment, preceding=True))),
        *root.iter(etree.Comment),
        *root.itersiblings(etree.Comment),
    ]
    for preamble in [comment for comment in comments if is_preamble(comment.text or "")]:
        read_preamble(preamble.text or "", grammar, reader.place(preamble))
        comments.remove(preamble)
    grammar.desc = "\n\n".join(filter(None, (comment_text(comments), grammar.desc)))
    if reader.types:
        message = f"the types (<ctype>) of {reader.types} structures outside frames were not read"
        grammar.notes.append(Finding("xmg-types", "warning", message, Place(source.name)))
    return grammar


def _directory(source: Source, path: Path) -> Grammar:
    """All of XMG's XML files; a `.lex` or `.mph` only if no XML gives lemmas or morphs."""
    files = [Source(p) for p in sorted(path.iterdir()) if p.is_file() and p.name[0] != "."]
    parts, notes = [], []
    for file in (file for file in files if file.suffix == ".xml"):
        if xml_root(file) in (*ROOTS, None):
            parts.append(_xml(file))
        else:
            notes.append(_passed_over(file, "it is not XMG's XML"))
    has_lemmas, has_morphs = any(p.lemmas for p in parts), any(p.morphs for p in parts)
    for suffix, compiled, reading in (
        (".lex", has_lemmas, read_lex),
        (".mph", has_morphs, read_mph),
    ):
        for file in (file for file in files if file.suffix == suffix):
            if compiled:
                notes.append(_passed_over(file, "the directory has its compiled form"))
            else:
                parts.append(reading(file.text))
    if not parts:
        raise source.error("this directory has no XMG trees, lemmas or morphs; name the files")
    grammar = merge(parts)
    grammar.notes += notes
    return grammar


def _passed_over(file: Source, why: str) -> Finding:
    return Finding("xmg-unread-file", "info", f"this file was not read: {why}", Place(file.name))
