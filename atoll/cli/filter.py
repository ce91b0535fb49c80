"""`atoll filter`."""

import json as json_text
from typing import Annotated

from typer import Argument, Exit, Option

from atoll.cli.common import From, Grammars, Json, Name
from atoll.cli.sentences import Axiom, Tagged, Timeout
from atoll.corpus import read_corpus
from atoll.errors import AtollError
from atoll.filtering import first_report
from atoll.filtering.text import describe
from atoll.parsing import Parser
from atoll.parsing.deadline import Deadline


def command(
    grammar: Grammars,
    sentence: Annotated[str | None, Argument(metavar="[SENTENCE]")] = None,
    file: Annotated[str | None, Option(metavar="FILE", help="Sentences, one a line.")] = None,
    tagged: Tagged = False,
    axiom: Axiom = None,
    trees: Annotated[bool, Option("--trees", help="Name all the trees that are kept.")] = False,
    json: Json = False,
    timeout: Timeout = None,
    from_: From = None,
    name: Name = None,
) -> None:
    """Count the taggings of a sentence, a tree for each word, before and after filtering.

    The exit code is 1 if a sentence keeps no tagging, and so can have no parse.
    """
    if (sentence is None) == (file is None):
        raise AtollError("give either a sentence, in quotes, or --file FILE")
    if sentence is not None and not sentence.strip():
        raise AtollError("the sentence is empty; give some words")
    texts = [sentence or ""] if file is None else [line.text for line in read_corpus(file)]
    parser = Parser.load(*grammar, format=from_, name=name, axiom=axiom)
    hopeless = False
    record: dict[str, object]
    for text in texts:
        try:
            result = first_report(parser.anchorings(text, tagged), Deadline(timeout))
        except AtollError as error:
            if file is None:
                raise
            record, shown = {"taggings": None, "kept": None, "error": str(error)}, f"  {error}"
        else:
            record, shown = result.as_json(), describe(result, trees)
        hopeless |= not record["kept"]
        line = json_text.dumps({"sentence": text, **record}, ensure_ascii=False)
        print(line if json else f"{text}\n{shown}", flush=True)
    if hopeless:
        raise Exit(1)
