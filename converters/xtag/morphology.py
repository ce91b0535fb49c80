"""The morphology, `bridges  bridge N 3pl#bridge V 3sg PRES`, and its mapping to the lexicon.

Each feature of an analysis names a template: `3pl` is `@3pl`.
"""

import re
from collections.abc import Iterable, Mapping
from functools import lru_cache

from atoll.features import FS
from atoll.grammar import LemmaRef, Morph
from atoll.text import Text

from .spelling import commented_lines, readable, write_comment

# With XTAG's own tabs a form or a lemma may hold blanks; with other spacing it cannot.
_TABBED = re.compile(r"([^\t]++)\t\t++((?:(?>[^\t#]+\t| *[^\t ]+ *\t)[^\t#]++(?:#|$))++)")
_TABBED_ANALYSIS = re.compile(r" *([^\t]+?) *\t *([^\s#]+)([^#]*)#?")
_SPACED = re.compile(r"(\S+)\s+((?:\s*\S++\s+[^\s#][^#]*+(?:#|$))+)")
_SPACED_ANALYSIS = re.compile(r"\s*(\S+)\s+([^\s#]+)([^#]*)#?")


def read_morphology(text: Text) -> list[Morph]:
    morphs = []
    for line, place, comment in commented_lines(Text(readable(text.text), text.file), _is_entry):
        form, analyses = _split(line)
        if not analyses:
            message = "a line is a form, then 'lemma POS features' for each analysis, joined by #"
            raise text.error_at(f"{message}; this one is not whole", place.line or 1, len(line) + 1)
        refs = [LemmaRef(name, cat, _features(rest), place) for name, cat, rest in analyses]
        morphs.append(Morph(form, refs, comment, place))
    return morphs


def _is_entry(line: str) -> bool:
    """The semicolon is a word too. Its line is told from a comment by its tabs or its lemma."""
    if line.startswith(";;"):
        return False
    form, analyses = _split(line)
    return bool(_TABBED.fullmatch(line) or (analyses and analyses[0][0] == form))


def _split(line: str) -> tuple[str, list[tuple[str, str, str]]]:
    if match := _TABBED.fullmatch(line):
        return match[1].rstrip(" "), _TABBED_ANALYSIS.findall(match[2])
    if match := _SPACED.fullmatch(line):
        return match[1], _SPACED_ANALYSIS.findall(match[2])
    return line, []


@lru_cache(maxsize=4096)
def _features(names: str) -> FS:
    return FS(templates=tuple(f"@{name}" for name in names.split()))


def write_morphology(morphs: Iterable[Morph]) -> str:
    lines = []
    for morph in morphs:
        analyses = (
            " ".join([f"{ref.name}\t{ref.cat}", *(name[1:] for name in ref.fs.templates)])
            for ref in morph.lemmarefs
        )
        lines.append(f"{write_comment(morph.desc)}{morph.lex} \t\t{'#'.join(analyses)}\n")
    return "".join(lines)


def read_mapping(text: Text) -> dict[str, tuple[str, ...]]:
    """Lines such as `N -> N PropN Pron`: a category of the lexicon, then those it covers."""
    mapping: dict[str, tuple[str, ...]] = {}
    for number, line in enumerate(text.lines, 1):
        if line.strip() and not line.lstrip().startswith(";"):
            left, arrow, covered = readable(line).partition("->")
            if not arrow or len(left.split()) != 1:
                raise text.error_at("a line of the mapping reads 'N -> N PropN Pron'", number, 1)
            mapping[left.strip()] = mapping.get(left.strip(), ()) + tuple(covered.split())
    return mapping


def write_mapping(mapping: Mapping[str, Iterable[str]]) -> str:
    return "".join(f"{cat} -> {' '.join(covered)}\n" for cat, covered in mapping.items())
