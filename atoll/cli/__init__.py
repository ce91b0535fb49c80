"""The `atoll` command. Each subcommand is a module here, imported only when it is run."""

import gc
import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module

from atoll import __version__
from atoll.errors import AtollError, did_you_mean

COMMANDS = {
    "demo": "Do the whole job on the built-in French grammar.",
    "convert": "Convert grammars and forests between formats.",
    "formats": "List the formats.",
    "validate": "Validate XML files against the schemas.",
    "check": "Find the faults in a grammar or a forest.",
    "stats": "Count what a grammar or a forest holds.",
    "diff": "Compare two grammars or forests by meaning.",
    "show": "Draw a tree, or all the trees that a word anchors.",
    "analyze": "Work out what a parser compiler needs to know.",
    "query": "Ask a database a question in read-only SQL.",
    "db": "List, drop and mark what a database holds.",
    "parse": "Parse sentences.",
    "derivations": "Show the first, the n-th or random derivations of a forest.",
    "filter": "Show what lexical filtering removes.",
    "test": "Run a grammar's regression suite.",
    "hypertag": "Sum up the trees of words as hypertags.",
    "serve": "Serve parsers, grammars and the derivation viewer.",
    "chunk": "Shallow-parse tagged text with boundary rules.",
}


def _usage() -> str:
    commands = "\n".join(f"  {name:<13}{summary}" for name, summary in COMMANDS.items())
    return (
        "Usage: atoll COMMAND [ARGS]...\n\n"
        "  A workbench for tree-adjoining grammars.\n\n"
        f"Commands:\n{commands}\n\n"
        "Options:\n"
        "  --version   Show the version.\n"
        "  -h, --help  Show this; `atoll COMMAND --help` explains a command."
    )


def _dispatch(name: str, arguments: list[str]) -> None:
    """Run the `command` of a module: a function, or a Typer application with subcommands."""
    import typer

    app = import_module(f"atoll.cli.{name}").command
    if not isinstance(app, typer.Typer):
        function, app = app, typer.Typer(add_completion=False, rich_markup_mode=None)
        app.command()(function)
    command = typer.main.get_command(app)
    command.main(arguments, f"atoll {name}", help_option_names=["-h", "--help"])


def run(arguments: Sequence[str]) -> int:
    """Run a command line and return its exit code: 0 done, 1 a negative answer, 2 bad input."""
    name = arguments[0] if arguments else None
    try:
        if name is None:
            print(_usage(), file=sys.stderr)
            return 2
        if name in ("-h", "--help", "--version"):
            print(f"atoll {__version__}" if name == "--version" else _usage())
        elif name in COMMANDS:
            _dispatch(name, list(arguments[1:]))
        else:
            hint = did_you_mean(name, COMMANDS) or "; see atoll --help"
            raise AtollError(f"there is no command '{name}'{hint}")
    except AtollError as error:
        message = str(error) if error.place else f"atoll: {error}"
        print(f"{message}\n{error.context()}".rstrip("\n"), file=sys.stderr)
        return 2
    except SystemExit as stop:
        return stop.code if isinstance(stop.code, int) else int(stop.code is not None)
    return 0


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    # Derivations are counted exactly, however many digits that takes.
    sys.set_int_max_str_digits(0)
    try:
        code = run(sys.argv[1:])
        sys.stdout.flush()
    except BrokenPipeError:
        # The reader, such as `head`, has what it wants.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        code = 0
    except KeyboardInterrupt:
        code = 130
    # The collector would scan a whole grammar once more on the way out.
    gc.freeze()
    sys.exit(code)
