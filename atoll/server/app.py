"""The web application: the API, the viewer, and one way of answering what goes wrong."""

from __future__ import annotations

from collections.abc import AsyncIterator, Collection
from contextlib import asynccontextmanager
from typing import Any

import anyio.to_thread
from fastapi import FastAPI, Request
from fastapi.exceptions import RequestValidationError
from starlette.exceptions import HTTPException
from starlette.responses import JSONResponse, Response

from atoll import __version__
from atoll.errors import AtollError
from atoll.server import api
from atoll.server.answers import without_directories
from atoll.server.guard import Guard
from atoll.server.limits import Refusal
from atoll.server.service import Service
from atoll.server.viewer import browsing, pages, rendering

_THREADS_FOR_LOOK_UPS = 40
_RETRY_SECONDS = "2"


def create_app(service: Service, hosts: Collection[str] | None = ()) -> FastAPI:
    """`hosts` are the names to answer to besides those of loopback; `None` admits all."""

    @asynccontextmanager
    async def lifespan(app: FastAPI) -> AsyncIterator[None]:
        # A request that waits for a worker holds a thread, and must not take one from a look-up.
        limiter = anyio.to_thread.current_default_thread_limiter()
        limiter.total_tokens = service.capacity + _THREADS_FOR_LOOK_UPS
        service.start()
        try:
            yield
        finally:
            service.close()

    app = FastAPI(
        title="Atoll",
        version=__version__,
        summary="Parsers and tree-adjoining grammars over HTTP.",
        lifespan=lifespan,
        # These pages would fetch their scripts from the network; the viewer has one of its own.
        docs_url=None,
        redoc_url=None,
        generate_unique_id_function=lambda route: route.name,
    )
    app.state.service = service
    app.include_router(api.router)
    app.include_router(pages.router)
    app.include_router(browsing.router)
    app.add_middleware(Guard, hosts=hosts)
    for kind in (AtollError, RequestValidationError, HTTPException):
        app.add_exception_handler(kind, _answer)
    _add_examples(app.openapi(), service)
    return app


def _add_examples(description: dict[str, Any], service: Service) -> None:
    """Name the served grammars in the description, so that tools can try the routes."""
    names = [served.origin.name for served in service.shelf]
    for path in description["paths"].values():
        for parameter in path["get"].get("parameters", ()):
            if parameter["name"] == "grammar":
                parameter["schema"]["examples"] = names


def _answer(request: Request, error: Exception) -> Response:
    """JSON for programs, and a page for those who asked for one."""
    status, code, message, headers = _explained(error)
    if request.url.path.startswith("/api/") or request.method != "GET":
        return JSONResponse({"error": message, "code": code}, status, headers)
    return rendering.problem(request, message, status, headers)


def _explained(error: Exception) -> tuple[int, str, str, dict[str, str]]:
    if isinstance(error, Refusal):
        headers = {"Retry-After": _RETRY_SECONDS} if error.code == "busy" else {}
        return error.status, error.code, error.message, headers
    if isinstance(error, AtollError):
        return 422, "invalid", without_directories(error), {}
    if isinstance(error, RequestValidationError):
        faults = (f"{fault['loc'][1]}: {fault['msg'].lower()}" for fault in error.errors())
        return 422, "invalid", "; ".join(faults), {}
    assert isinstance(error, HTTPException)
    if error.status_code == 404:
        return 404, "not-found", "there is nothing at this address; see /openapi.json", {}
    return error.status_code, "invalid", error.detail.lower(), dict(error.headers or {})
