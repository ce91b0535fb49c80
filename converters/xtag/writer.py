"""Writing a release. What it lost is found by reading it back, so that no loss goes unreported."""

from collections import Counter
from pathlib import Path

from atoll.compare import compare
from atoll.destination import Destination
from atoll.errors import AtollError
from atoll.grammar import Grammar
from atoll.index import GrammarIndex
from atoll.options import Options
from atoll.source import Source

from .adapt import adapt, file_name
from .catalogue import SECTIONS, write_catalogue
from .lexicon import write_lexicon
from .morphology import write_mapping, write_morphology
from .reader import CARRIED, LAST_COMMENT, read
from .spelling import in_bytes, write_comment
from .templates import write_templates
from .trees import write_trees


def write(grammar: Grammar, destination: Destination, options: Options) -> None:
    root = destination.directory()
    adapted = adapt(grammar)
    listed: dict[str, list[str]] = {}
    for section, name, text in _files(adapted):
        directory, kind, written = SECTIONS[section]
        _write(root / directory / f"{name}.{written or kind}", text)
        listed.setdefault(section, []).append(name)
    _write(root / "syntax_morph.mapping", write_mapping(adapted.pos_map))
    catalogue = root / _catalogue_name(grammar, destination)
    _write(catalogue, write_catalogue(adapted, listed))
    try:
        written_grammar = read(Source(catalogue), options)
    except AtollError as error:
        raise destination.error(f"XTAG cannot hold this grammar: {error.message}") from None
    _report(grammar, written_grammar, destination)


def _files(grammar: Grammar) -> list[tuple[str, str, str]]:
    """The section, name and text of each file that the catalogue is to list."""
    index = GrammarIndex(grammar)
    files = [
        (":tree-files" if family.group else ":family-files", family.name, write_trees(family))
        for family in grammar.families
    ]
    last = "".join(write_comment(p.text) for p in grammar.payloads if p.kind == LAST_COMMENT)
    files += [
        (":lexicon-files", "syntax-coded", write_lexicon(grammar.lemmas, index)),
        (":morphology-files", "trunc_morph", write_morphology(grammar.morphs)),
        (":templates-files", "templates", write_templates(grammar.templates) + last),
        (":syntax-default", "syndefaults", write_lexicon(grammar.defaults, index)),
    ]
    carried = {kind: section for section, kind in CARRIED.items()}
    counts: Counter[str] = Counter()
    for payload in grammar.payloads:
        if section := carried.get(payload.kind):
            counts[section] += 1
            name = "examples" if section == ":example-files" else "unigram"
            number = f"-{counts[section]}" if counts[section] > 1 else ""
            files.append((section, name + number, in_bytes(payload.text)))
    return files


def _catalogue_name(grammar: Grammar, destination: Destination) -> str:
    """A release that is written over another takes its catalogue's place, so that it has one."""
    earlier = sorted(destination.path.glob("*.gram")) if destination.path else []
    return earlier[0].name if len(earlier) == 1 else f"{file_name(grammar.name or 'grammar')}.gram"


def _write(path: Path, text: str) -> None:
    path.parent.mkdir(exist_ok=True)
    path.write_text(text, encoding="utf-8", newline="\n")


def _report(meant: Grammar, written: Grammar, destination: Destination) -> None:
    counts = Counter((found.sign, found.aspect) for found in compare(meant, written))
    for (sign, aspect), count in counts.items():
        if sign == "-":
            destination.lose(f"or respelt {aspect}" if ("+", aspect) in counts else aspect, count)
    for (sign, aspect), count in counts.items():
        if sign == "+" and ("-", aspect) not in counts:
            destination.lose(f"exactness, through added {aspect}", count)
