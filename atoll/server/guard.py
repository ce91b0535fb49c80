"""Keeping other web sites away from a server on loopback, and the headers of every answer.

A page elsewhere can make its own host name lead to this machine (DNS rebinding); its requests then
bear that name in `Host`. It can also post a form here; that bears its name in `Origin`.
"""

from __future__ import annotations

import ipaddress
import re
from collections.abc import Collection

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import JSONResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from atoll.server.limits import Refusal

_HOST = re.compile(r"(?:\[([0-9a-f:.]+)\]|([^\s:/@\[\]]+))(?::\d*)?")
_PAGES = "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:"
# A forest written as HTML is one file with its script inside, which gets no rights here.
_FILES = "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:"


def is_loopback(host: str) -> bool:
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return host == "localhost"


class Guard:
    """Admits loopback names and those in `hosts`; with `hosts=None`, any name."""

    def __init__(self, app: ASGIApp, hosts: Collection[str] | None) -> None:
        self._app = app
        self._hosts = None if hosts is None else {_name(host) or host for host in hosts}

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self._app(scope, receive, send)

        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                headers["X-Content-Type-Options"] = "nosniff"
                headers["Content-Security-Policy"] = (
                    _FILES if "Content-Disposition" in headers else _PAGES
                )
                # A reloaded grammar, or a newer Atoll, must show at once.
                headers["Cache-Control"] = "no-cache"
            await send(message)

        app = self._app
        if refusal := self._refusal(scope["method"], Headers(scope=scope)):
            app = JSONResponse({"error": refusal.message, "code": refusal.code}, refusal.status)
        await app(scope, receive, send_with_headers)

    def _refusal(self, method: str, headers: Headers) -> Refusal | None:
        host = headers.get("host", "")
        name = _name(host)
        if self._hosts is not None and not is_loopback(name) and name not in self._hosts:
            advice = "use localhost, or start the server with --allow-host"
            return Refusal("bad-host", f"this server does not answer to '{host}'; {advice}")
        origin = headers.get("origin", f"//{host}").partition("//")[2]
        if method == "POST" and origin != host and _name(origin) not in (self._hosts or ()):
            return Refusal("bad-origin", "pages of other sites may not post to this server")
        return None


def _name(host: str) -> str:
    """A host without its port; nothing if it is malformed."""
    found = _HOST.fullmatch(host.lower())
    return (found[1] or found[2].removesuffix(".")) if found else ""
