"""Listening on a socket and serving until told to stop."""

from __future__ import annotations

import errno
import gc
import logging
import os
import socket
import threading
import webbrowser
from collections.abc import Callable, Sequence

import uvicorn

from atoll.errors import AtollError
from atoll.server.app import create_app
from atoll.server.guard import is_loopback
from atoll.server.limits import Limits
from atoll.server.origins import Origin
from atoll.server.service import Service
from atoll.server.shelf import Shelf


class _Server(uvicorn.Server):
    def __init__(self, config: uvicorn.Config, service: Service) -> None:
        super().__init__(config)
        self._service = service

    async def shutdown(self, sockets: list[socket.socket] | None = None) -> None:
        """End the workers first, or Ctrl-C would wait for the hardest sentence."""
        self._service.close()
        await super().shutdown(sockets)


def serve(
    origins: Sequence[Origin],
    limits: Limits,
    *,
    host: str,
    port: int,
    allowed: Sequence[str],
    browse: bool,
    announce: Callable[[str], object],
) -> None:
    """Serve for ever. `announce` is told the URL once the grammars are loaded."""
    logging.basicConfig(format="%(message)s")
    log = logging.getLogger("atoll.server")
    log.setLevel(logging.INFO)
    with _bound(host, port) as listener:
        address, port = listener.getsockname()[:2]
        service = Service(Shelf(origins), limits)
        guarded = is_loopback(address) or allowed
        app = create_app(service, [host, *allowed] if guarded else None)
        config = uvicorn.Config(app, log_level="warning", timeout_graceful_shutdown=2)
        # Otherwise this first scan of the grammars would fall on some request.
        gc.collect()
        _listen(listener, host, port)
        if not is_loopback(address):
            log.warning("anyone who can reach this machine can use the server and its grammars")
        shown = "localhost" if address in ("0.0.0.0", "::") else host
        url = f"http://[{shown}]:{port}/" if ":" in shown else f"http://{shown}:{port}/"
        announce(url)
        if browse:
            threading.Thread(target=webbrowser.open, args=(url,), daemon=True).start()
        _Server(config, service).run([listener])


def _bound(host: str, port: int) -> socket.socket:
    """Bound before the grammars are read, so that a port in use is reported at once."""
    try:
        family, kind, protocol, _, address = socket.getaddrinfo(
            host, port, type=socket.SOCK_STREAM, proto=socket.IPPROTO_TCP
        )[0]
    except (OSError, UnicodeError):
        raise AtollError(f"there is no host '{host}'; give an address such as 127.0.0.1") from None
    listener = socket.socket(family, kind, protocol)
    try:
        if os.name == "posix":
            listener.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
        listener.bind(address)
    except OSError as error:
        listener.close()
        raise _unusable(host, port, error) from None
    return listener


def _listen(listener: socket.socket, host: str, port: int) -> None:
    try:
        listener.listen()
    except OSError as error:
        raise _unusable(host, port, error) from None


def _unusable(host: str, port: int, error: OSError) -> AtollError:
    advice = (
        "give an address of this machine with --host"
        if error.errno == errno.EADDRNOTAVAIL
        else "choose another with --port, or any free one with --port 0"
    )
    return AtollError(f"cannot listen on {host} port {port}: {error.strerror}; {advice}")
