"""Serving a built site to this machine alone."""

import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any

from propjet.publish import BuildError


class _QuietHandler(SimpleHTTPRequestHandler):
    # Windows takes types from its registry, where a script may be plain text, and so not run.
    extensions_map = {".js": "text/javascript", ".wasm": "application/wasm"}  # noqa: RUF012

    def log_message(self, *_arguments: Any) -> None:
        pass


class _Server(ThreadingHTTPServer):
    # Elsewhere this frees a port just closed. On Windows it shares one that is still in use.
    allow_reuse_address = sys.platform != "win32"


def server_for(folder: Path, port: int) -> ThreadingHTTPServer:
    try:
        return _Server(("127.0.0.1", port), partial(_QuietHandler, directory=folder))
    except (OSError, OverflowError) as error:
        raise BuildError(f"cannot serve on port {port} ({error}); try another --port") from None


@contextmanager
def in_background(folder: Path) -> Iterator[str]:
    """Serve `folder` for the length of a block, and give its address."""
    with server_for(folder, 0) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}/"
        finally:
            server.shutdown()


def serve(folder: Path, port: int) -> None:
    with server_for(folder, port) as server, suppress(KeyboardInterrupt):
        print(f"Serving at http://127.0.0.1:{server.server_port}/ (Ctrl+C stops it)", flush=True)
        server.serve_forever()
