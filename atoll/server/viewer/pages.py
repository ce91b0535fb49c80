"""The pages about a sentence or an opened file, and what can be downloaded from them."""

from functools import partial
from pathlib import PurePosixPath
from typing import Annotated

from fastapi import APIRouter, Query, Request
from markupsafe import Markup
from starlette.concurrency import run_in_threadpool
from starlette.requests import ClientDisconnect
from starlette.responses import JSONResponse, RedirectResponse, Response

from atoll.errors import AtollError
from atoll.forest.dependencies import dependency_graph
from atoll.forest.pictures import dependencies_svg
from atoll.server import tasks
from atoll.server.answers import file_response
from atoll.server.api import TheEdition, TheService
from atoll.server.comparison import compare
from atoll.server.limits import Refusal
from atoll.server.service import Service
from atoll.server.shelf import Edition
from atoll.server.tasks import Parse
from atoll.server.viewer import failure
from atoll.server.viewer.downloads import download
from atoll.server.viewer.rendering import ASSETS, asset, render
from atoll.server.viewer.scene import Scene
from atoll.server.viewer.view import TheView, View, address

Context = dict[str, object]

router = APIRouter(include_in_schema=False)


@router.api_route("/", methods=["GET", "HEAD"])
def home(service: TheService, grammar: str = "") -> Response:
    """The first grammar's page, or the way to that of another."""
    if grammar:
        return RedirectResponse(address(service.shelf[grammar].origin.name))
    edition = next(iter(service.shelf)).edition
    return render(service, edition, "welcome", view=View(edition.name))


@router.get("/static/{name}")
def static(name: str) -> Response:
    if name not in ASSETS:
        raise Refusal("not-found", f"there is no file '{name}'")
    return Response(
        asset(name), media_type="text/css" if name[-4:] == ".css" else "text/javascript"
    )


@router.get("/view/{grammar}")
def sentence(service: TheService, edition: TheEdition, view: TheView) -> Response:
    if not view.sentence.strip() and not view.file:
        return render(service, edition, "welcome", view=view)
    parsed = view.parse(service, edition)
    context: Context = {
        "view": view,
        "parsed": parsed,
        "upload": service.opened(view.file) if view.file else None,
        "stretches": list(failure.stretches(len(parsed.words), parsed.explanation)),
        "states": {},
    }
    page = view.show if parsed.count or view.show == "comparison" else "failure"
    return render(service, edition, page, **context | _PAGES[page](service, edition, view, parsed))


def _derivation(service: Service, edition: Edition, view: View, parsed: Parse) -> Context:
    try:
        derivation = service.derivation(parsed, view.derivation)
    except Refusal:
        raise
    except AtollError as error:
        return {"scene": None, "undrawn": error.message}
    scene = Scene(edition, derivation, view)
    return {"scene": scene, "states": scene.word_states()}


def _dependencies(service: Service, edition: Edition, view: View, parsed: Parse) -> Context:
    graph = dependency_graph(service.derivation(parsed, view.derivation))
    shared = parsed.count > 1 and service.work(partial(tasks.draw_dependencies, parsed, False))
    return {
        "own": Markup(dependencies_svg(graph, standalone=False)),
        "shared": Markup(shared or ""),
    }


def _forest(service: Service, edition: Edition, view: View, parsed: Parse) -> Context:
    return {"picture": Markup(service.work(partial(tasks.draw_forest, parsed, False)) or "")}


def _comparison(service: Service, edition: Edition, view: View, parsed: Parse) -> Context:
    if view.file:
        raise Refusal("invalid", "parsers are compared on a sentence that is typed, not on a file")
    others = [name for name in edition.parsers if name != parsed.parser] or [parsed.parser]
    second = View(view.grammar, view.sentence, view.other or others[-1], view.tagged, view.axiom)
    parses = parsed, second.parse(service, edition)
    surpluses = service.work(partial(compare, *parses))
    return {"sides": list(zip(parses, surpluses, strict=True))}


def _failure(service: Service, edition: Edition, view: View, parsed: Parse) -> Context:
    if (why := parsed.explanation) is None:
        return {"why": None}
    return {
        "why": why,
        "states": {why.position: "fault"},
        "tree": failure.faulty_tree(edition, why),
        "retries": {
            word: view.afresh(sentence=failure.corrected(view.sentence, why.word or "", word))
            for word in why.suggestions
        },
    }


_PAGES = {
    "derivation": _derivation,
    "dependencies": _dependencies,
    "forest": _forest,
    "comparison": _comparison,
    "failure": _failure,
}


@router.get("/view/{grammar}/download/{name}")
def file(service: TheService, edition: TheEdition, view: TheView, name: str) -> Response:
    return file_response(download(service, edition, view, name), attached=True)


@router.get("/view/{grammar}/open")
def chooser(service: TheService, edition: TheEdition) -> Response:
    return render(service, edition, "open")


@router.post("/view/{grammar}/open")
async def upload(
    request: Request,
    service: TheService,
    edition: TheEdition,
    name: Annotated[str, Query(max_length=255)] = "",
) -> Response:
    """The body is the file itself. The answer gives the URL at which to look at it."""
    declared = request.headers.get("content-length", "")
    service.limits.check_upload(int(declared) if declared.isdecimal() else 0)
    content = bytearray()
    try:
        async for chunk in request.stream():
            content += chunk
            service.limits.check_upload(len(content))
    except ClientDisconnect:
        raise Refusal("invalid", "the file was cut short; send it again") from None
    shown = PurePosixPath(name).name or "forests"
    opened = await run_in_threadpool(service.open, shown, bytes(content))
    return JSONResponse({"url": View(edition.name, file=opened.key).url()})
