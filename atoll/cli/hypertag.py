"""`atoll hypertag`."""

import shutil
from collections.abc import Iterable
from typing import Annotated

from typer import Argument, Exit, Option

from atoll.api import load_grammar
from atoll.cli.common import From, Json, MaybeGrammars, Name, print_json, tell
from atoll.cli.sentences import Axiom, Tagged, Timeout
from atoll.conventions import as_meant
from atoll.errors import AtollError
from atoll.hypertags import Hypertagger, runs, text
from atoll.hypertags.corpus import Annotator, Sentence, is_hypertagged, read_hypertagged
from atoll.hypertags.query import Query
from atoll.parsing import Parser
from atoll.source import Source


def command(
    sentence: Annotated[str | None, Argument(metavar="[SENTENCE]")] = None,
    grammar: MaybeGrammars = None,
    word: Annotated[str | None, Option(metavar="FORM", help="Show one word's hypertag.")] = None,
    file: Annotated[
        str | None, Option(metavar="FILE", help="Sentences, one a line, or hypertagged text.")
    ] = None,
    treebank: Annotated[
        str | None, Option(metavar="SRC", help="Forests, in a file or a database.")
    ] = None,
    report: Annotated[
        bool, Option("--report", help="Say which trees the mapping leaves unclassified.")
    ] = False,
    narrow: Annotated[bool, Option("--filter", help="Narrow by the polarity filter.")] = False,
    parsed: Annotated[bool, Option("--parsed", help="Narrow to what the parses use.")] = False,
    query: Annotated[
        str | None, Option(metavar="TERMS", help="Search, as in 'give object=relativized'.")
    ] = None,
    mapping: Annotated[
        str | None, Option(metavar="FILE", help="The mapping from trees to patterns.")
    ] = None,
    tagged: Tagged = False,
    axiom: Axiom = None,
    timeout: Timeout = None,
    as_json: Json = False,
    from_: From = None,
    name: Name = None,
) -> None:
    """Sum up the trees of words as hypertags: subcategorization, redistribution, realization.

    Text is tagged a token a line. The exit code is 1 if a query finds nothing, or if a sentence
    that is to be narrowed has no parse.
    """
    if sum(given is not None for given in (sentence, word, file, treebank, report or None)) != 1:
        raise AtollError("give one of: a sentence in quotes, --word, --file, --treebank, --report")
    if (word is not None or report) and (query is not None or narrow or parsed):
        raise AtollError("--query, --filter and --parsed need sentences; give one, or --file")
    search = None if query is None else Query(query)
    corpus = None if file is None else Source(file).text
    if corpus is not None and is_hypertagged(corpus):
        if narrow or parsed:
            raise corpus.error_at("this is hypertagged already; narrow the plain sentences", 1)
        raise Exit(_print(read_hypertagged(corpus), search, as_json))
    if not grammar:
        raise AtollError("name the grammar with -g SRC")
    tagger = Hypertagger(as_meant(load_grammar(*grammar, format=from_, name=name)), mapping)
    if tagger.mapping is None and not report:
        tell(["no built-in mapping fits this grammar; give your own with --mapping"])
    if report or word is not None:
        return _describe(tagger, word, as_json)
    if search is not None:
        search.check(value for pattern in tagger.patterns.values() for value in pattern.values)
    annotator = Annotator(tagger, tagged)
    if treebank is not None:
        raise Exit(_print(runs.tag_treebank(annotator, treebank), search, as_json))

    failures = []

    def failed(line: int, why: str) -> None:
        failures.append(line)
        tell([f"{corpus.file}:{line}: {why}" if corpus else why])

    parser = (
        Parser(tagger.index.grammar, axiom=axiom, timeout=timeout) if narrow or parsed else None
    )
    lines = enumerate(corpus.lines if corpus else [sentence or ""], 1)
    given = ((n, line) for n, line in lines if line.strip() and not (corpus and line[0] == "#"))
    code = _print(runs.tag_lines(annotator, given, parser, parsed, failed), search, as_json)
    raise Exit(code if search else int(bool(failures)))


def _print(sentences: Iterable[Sentence], query: Query | None, as_json: bool) -> int:
    found = False
    for lines in runs.printed(sentences, query, as_json):
        print(lines)
        found = True
    return int(query is not None and not found)


def _describe(tagger: Hypertagger, word: str | None, as_json: bool) -> None:
    width = min(shutil.get_terminal_size().columns, 120)
    if word is None:
        record = tagger.report()
        lines = list(text.describe_report(record, width))
    else:
        hypertag, record = text.word_record(tagger, word)
        title = f"{record['word']} ({', '.join(record['lemmas'])}): {len(record['trees'])} trees"
        lines = [title, *text.describe(hypertag, width)]
    if as_json:
        print_json(record)
    else:
        print("\n".join(lines))
