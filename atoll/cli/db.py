"""`atoll db`."""

from typing import TYPE_CHECKING, Annotated

from typer import Argument, Option, Typer

from atoll.cli.common import Json, MaybeGrammars, Name, To, print_json, tell

if TYPE_CHECKING:
    from atoll.database import Database

command = Typer(
    help="List, drop and mark what a database holds.", add_completion=False, rich_markup_mode=None
)

Url = Annotated[str, Argument(metavar="URL", help="A SQLite file or a database URL.")]
SentenceNumber = Annotated[int, Argument(metavar="SENTENCE", help="Its number, from 1.")]


def _open(url: str) -> "Database":
    from atoll.database import Database

    return Database(url)


def _counted(size: object, things: str) -> str:
    return f"{size:,} {things.removesuffix('s') if size == 1 else things}"


@command.command("list")
def list_contents(url: Url, as_json: Json = False) -> None:
    """List the grammars and treebanks."""
    from atoll.database import Table

    contents = _open(url).contents()
    if as_json:
        print_json(contents)
        return
    rows = [
        (kind, name, ", ".join(_counted(size, what) for what, size in sizes))
        for (_, kind), (_, name), *sizes in (held.items() for held in contents)
    ]
    print(Table(("kind", "name", "holds"), rows).text(), end="")


@command.command()
def drop(
    url: Url,
    name: Annotated[str, Argument(metavar="NAME", help="As `atoll db list` gives it.")],
    forests: Annotated[
        bool, Option("--forests", help="Drop the treebank, where a grammar has the same name.")
    ] = False,
) -> None:
    """Delete a grammar or a treebank."""
    database = _open(url)
    kind = database.kind(name, forests)
    database.drop(name, kind)
    tell([f"dropped the {kind} '{name}'"], url)


@command.command()
def sentences(url: Url, name: Name = None, as_json: Json = False) -> None:
    """List the sentences of a treebank, with their numbers and marks."""
    from atoll.database import Table
    from atoll.forest.counting import count_json

    rows = [
        (each.number, each.name, count_json(each.derivations), each.marked, " ".join(each.words))
        for each in _open(url).sentences(name, missing_ok=False)
    ]
    table = Table(("number", "name", "derivations", "marked", "sentence"), rows)
    if as_json:
        print_json(table.records())
    else:
        print(table.text(null=""), end="")


@command.command()
def mark(
    url: Url,
    sentence: SentenceNumber,
    derivation: Annotated[
        int, Argument(metavar="DERIVATION", help="Its number in `atoll derivations`.")
    ],
    name: Name = None,
) -> None:
    """Mark the right derivation of a sentence, and print it."""
    print(_open(url).mark(sentence, derivation, name))


@command.command()
def unmark(url: Url, sentence: SentenceNumber, name: Name = None) -> None:
    """Take the mark off a sentence."""
    _open(url).mark(sentence, None, name)


@command.command()
def marked(
    url: Url,
    output: Annotated[
        str, Option("--output", "-o", metavar="DEST", help="A file, a database URL or -.")
    ] = "-",
    to: To = None,
    grammar: MaybeGrammars = None,
    name: Name = None,
) -> None:
    """Write the marked derivations, each as a forest of its own."""
    from atoll.api import dump, load_grammar

    forests = _open(url).forests(name, marked=True)
    if not forests:
        tell(["no sentence has a mark; set one with atoll db mark"], url)
    tell(dump(forests, output, to, grammar=load_grammar(*grammar) if grammar else None), output)
