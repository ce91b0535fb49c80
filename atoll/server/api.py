"""Version 1 of the HTTP API. Every route is a GET, and none changes anything.

Names are query parameters, not parts of the path: `.` and `/` are words too. Look-ups are
`async`, as they take less time than handing them to a thread would.
"""

from functools import partial
from typing import Annotated, Any, Literal

from fastapi import APIRouter, Depends, Path, Query, Request
from starlette.concurrency import run_in_threadpool
from starlette.responses import Response

from atoll import __version__
from atoll.server import answers, schemas, tasks
from atoll.server.answers import Json
from atoll.server.limits import Refusal
from atoll.server.lookup import KINDS, Kind
from atoll.server.service import Service, written_formats
from atoll.server.shelf import Edition
from atoll.server.tasks import Cut, Question

PREFIX = "/api/v1"
FOREST_FORMATS = ["json", *written_formats("forest")]
GRAMMAR_FORMATS = list(written_formats("grammar"))


def _problems(**meanings: str) -> dict[int | str, dict[str, Any]]:
    return {
        int(status[1:]): {"model": schemas.Problem, "description": meaning}
        for status, meaning in meanings.items()
    }


def _files(*suffixes: str) -> dict[int | str, dict[str, Any]]:
    types = ("text/plain", *(answers.MEDIA_TYPES[suffix] for suffix in suffixes))
    return {200: {"content": {name: {} for name in types}}}


_REFUSED = _problems(
    _404="There is no such grammar, or it has no such thing.",
    _422="A parameter cannot be used, or is over a limit.",
)
_WORKED = _REFUSED | _problems(_503="The queue is full, the time ran out, or a worker died.")

router = APIRouter(prefix=PREFIX, responses=_problems(_400="The Host header is foreign."))


async def _service(request: Request) -> Service:
    service: Service = request.app.state.service
    return service


TheService = Annotated[Service, Depends(_service)]


async def _edition(
    service: TheService, grammar: Annotated[str, Path(description="A name from `/grammars`.")]
) -> Edition:
    return service.shelf[grammar].edition


TheEdition = Annotated[Edition, Depends(_edition)]
Name = Annotated[str, Query(max_length=1000, description="Its name.")]


def _choice(description: str, values: list[str]) -> Any:
    """A parameter whose values are known only when the formats of plug-ins are."""
    return Query(description=description, json_schema_extra={"enum": [*values]})


def _check_format(format: str, known: list[str]) -> None:
    if format not in known:
        raise Refusal("invalid", f"there is no format '{format}'; choose from {', '.join(known)}")


@router.get("", response_model=schemas.About)
async def about(service: TheService) -> Json:
    """The parsers, the formats and the limits of this server."""
    return {
        "version": __version__,
        "parsers": [{"name": n, "summary": s} for n, s in answers.PARSER_SUMMARIES.items()],
        "forest_formats": FOREST_FORMATS,
        "grammar_formats": GRAMMAR_FORMATS,
        "limits": schemas.LimitsInForce.model_validate(service.limits, from_attributes=True),
    }


@router.get("/grammars", response_model=list[schemas.GrammarInfo])
async def grammars(service: TheService) -> list[Json]:
    """The grammars that are served, each with its parsers."""
    return [answers.grammar(served) for served in service.shelf]


@router.get(
    "/grammars/{grammar}/parse",
    response_model=schemas.ParseAnswer,
    responses=_WORKED | _files(".xml", ".html", ".pdf"),
)
def parse(
    service: TheService,
    edition: TheEdition,
    sentence: Annotated[str, Query(description="The text to parse.")],
    parser: Annotated[
        Literal["ftag", "guided", "rcg"] | None, Query(description="By default the first.")
    ] = None,
    tagged: Annotated[bool, Query(description="The words are written `word/TAG`.")] = False,
    axiom: Annotated[
        str | None, Query(max_length=100, description="The category to parse it as.")
    ] = None,
    derivation: Annotated[
        int | None, Query(ge=1, description="Keep only this derivation, counted from 1.")
    ] = None,
    format: Annotated[str, _choice("The format of the forest.", FOREST_FORMATS)] = "json",
) -> Response:
    """A sentence's shared forest. With no parse it is empty, and the JSON says why."""
    _check_format(format, FOREST_FORMATS)
    question = Question(sentence, parser or edition.parsers[0], tagged, axiom or None)
    whole = service.parse(edition, question)
    parsed = whole if derivation is None else service.narrowed(whole, derivation)
    if format != "json":
        return answers.file_response(service.write_forest(edition, parsed, format, "forest"))
    task = partial(tasks.forest_json, parsed, answers.parse_head(question, whole))
    return Response(service.work(task), media_type="application/json")


@router.get("/grammars/{grammar}/search", response_model=schemas.Matches, responses=_REFUSED)
async def search(
    edition: TheEdition,
    q: Annotated[str, Query(max_length=1000, description="A part of a name, or nothing.")] = "",
    kind: Annotated[Kind | None, Query(description="By default all four.")] = None,
    offset: Annotated[int, Query(ge=0, description="How many matches to skip.")] = 0,
    limit: Annotated[int, Query(ge=1, le=1000, description="How many to give.")] = 100,
) -> Json:
    """List or search words, lemmas, families and trees, whatever their case and accents."""
    found = edition.lookup.search(q, kind)
    page = found[offset : offset + limit]
    return {
        "total": len(found),
        "matches": [{"kind": KINDS[type(t)], "name": t.name} for t in page],
    }


@router.get("/grammars/{grammar}/word", response_model=schemas.Word, responses=_REFUSED)
async def word(edition: TheEdition, name: Name) -> Json:
    """An inflected form: its analyses, what they select, and its hypertag."""
    return answers.word(edition, edition.lookup.words[name])


@router.get("/grammars/{grammar}/lemma", response_model=schemas.Lemma, responses=_REFUSED)
async def lemma(edition: TheEdition, name: Name) -> Json:
    """A lemma: its forms and its entries."""
    return answers.lemma(edition.lookup.lemmas[name])


@router.get("/grammars/{grammar}/family", response_model=schemas.Family, responses=_REFUSED)
async def family(edition: TheEdition, name: Name) -> Json:
    """A family: the names of its trees."""
    return answers.family(edition.lookup.families[name])


@router.get(
    "/grammars/{grammar}/tree", response_model=schemas.Tree, responses=_REFUSED | _files(".svg")
)
async def tree(
    edition: TheEdition,
    name: Name,
    format: Annotated[
        Literal["json", "svg", "latex", "text"], Query(description="Data, or a picture.")
    ] = "json",
    features: Annotated[
        Literal["none", "inline", "list"] | None, Query(description="How a picture shows them.")
    ] = None,
) -> Json | Response:
    """An elementary tree."""
    plate = edition.lookup.trees[name]
    if format == "json":
        return answers.tree(plate)
    return answers.file_response(
        await run_in_threadpool(answers.tree_file, plate, format, features)
    )


@router.get(
    "/grammars/{grammar}/fragment",
    response_class=Response,
    responses=_WORKED | _files(".xml", ".pdf", ".zip"),
)
def fragment(
    service: TheService,
    edition: TheEdition,
    family: Annotated[
        list[str] | None, Query(description="Keep the families that match; may be repeated.")
    ] = None,
    word: Annotated[
        list[str] | None, Query(description="Keep what this form needs; may be repeated.")
    ] = None,
    strip: Annotated[
        list[Literal["features", "coanchors"]] | None, Query(description="Take these out.")
    ] = None,
    format: Annotated[str, _choice("A directory comes as a zip file.", GRAMMAR_FORMATS)] = "xml",
) -> Response:
    """A closed part of the grammar, or all of it. `Atoll-Report` lists what the format lost."""
    _check_format(format, GRAMMAR_FORMATS)
    cut = Cut(family or (), word, strip or ())
    return answers.file_response(service.write_fragment(edition, cut, format))
