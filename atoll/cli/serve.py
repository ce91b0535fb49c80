"""`atoll serve`."""

from dataclasses import replace
from importlib.util import find_spec
from typing import Annotated

from typer import Option

from atoll.cli.common import From, Name
from atoll.errors import AtollError
from atoll.server.limits import Limits

_USUAL = Limits()
_INSTALL = (
    "the server needs FastAPI and uvicorn, which come with the extra 'server'; install it with\n"
    "  pip install '.[server]'                    in Atoll's checkout, or\n"
    "  pip install 'atoll[server] @ git+URL'      with the URL of its repository"
)


def command(
    grammar: Annotated[
        list[str] | None,
        Option("--grammar", "-g", metavar="[NAME=]SRC", help="A grammar; repeat for more."),
    ] = None,
    port: Annotated[
        int, Option(min=0, max=65535, metavar="N", help="The port; 0 takes a free one.")
    ] = 8000,
    host: Annotated[str, Option(metavar="ADDRESS", help="Where to listen.")] = "127.0.0.1",
    allow_host: Annotated[
        list[str] | None, Option(metavar="NAME", help="Answer to this name too, as behind a proxy.")
    ] = None,
    browse: Annotated[bool, Option("--open", help="Open the viewer in a browser.")] = False,
    jobs: Annotated[
        int, Option("--jobs", "-j", min=1, metavar="N", help="Sentences to parse at once.")
    ] = _USUAL.jobs,
    queue: Annotated[
        int, Option(min=0, metavar="N", help="Sentences that may wait.")
    ] = _USUAL.queue,
    timeout: Annotated[
        float, Option(metavar="SECONDS", help="The time limit of a sentence.")
    ] = _USUAL.seconds,
    max_words: Annotated[
        int, Option(min=1, max=500, metavar="N", help="The longest sentence.")
    ] = _USUAL.words,
    max_upload: Annotated[
        int, Option(min=1, metavar="MIB", help="The largest file of forests.")
    ] = _USUAL.upload_bytes >> 20,
    mapping: Annotated[
        str | None, Option(metavar="FILE", help="The mapping from trees to hypertags.")
    ] = None,
    from_: From = None,
    name: Name = None,
) -> None:
    """Serve parsers, grammars and the derivation viewer; with no -g, on the samples.

    Each source with trees is a grammar of its own. One with none, such as a lexicon, joins the
    grammar before it. Sources given the same NAME are merged.
    """
    if not all(map(find_spec, ("fastapi", "uvicorn"))):
        raise AtollError(_INSTALL)
    from atoll.server.origins import origins, sample_origins
    from atoll.server.running import serve

    limits = Limits(
        jobs=jobs, queue=queue, seconds=timeout, words=max_words, upload_bytes=max_upload << 20
    )
    chosen = origins(grammar, from_, name) if grammar else sample_origins()
    names = ", ".join(origin.name for origin in chosen)
    serve(
        [replace(origin, mapping=mapping) for origin in chosen],
        limits,
        host=host,
        port=port,
        allowed=allow_host or (),
        browse=browse,
        announce=lambda url: print(f"Serving {names} at {url} (Ctrl-C stops)", flush=True),
    )
