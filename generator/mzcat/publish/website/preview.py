"""Serves the built site on this machine, and builds it again when a source changes."""

import os
import subprocess
import sys
import threading
import time
from collections.abc import Sequence
from contextlib import suppress
from functools import partial
from http import HTTPStatus
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any

from mzcat.errors import MzcatError
from mzcat.paths import ENTRIES, FINDING, TEMPLATES
from mzcat.publish.website.build import Job


class _QuietHandler(SimpleHTTPRequestHandler):
    def log_message(self, format: str, *args: Any) -> None:
        pass

    def send_error(self, code: int, message: str | None = None, explain: str | None = None) -> None:
        """With the site's own error page, as a host would."""
        asked = Path(self.translate_path(self.path if code == HTTPStatus.NOT_FOUND else "/"))
        folders = (each for each in asked.parents if each.is_relative_to(self.directory))
        for page in (each / "404.html" for each in folders):
            if code == HTTPStatus.NOT_FOUND and os.path.isfile(page):
                self.error_message_format = page.read_text(encoding="utf-8").replace("%", "%%")
                break
        super().send_error(code, message, explain)


def serve(folder: Path, port: int) -> ThreadingHTTPServer:
    """Starts a server in the background. Port 0 takes any free one."""
    try:
        server = ThreadingHTTPServer(("127.0.0.1", port), partial(_QuietHandler, directory=folder))
    except (OSError, OverflowError) as fault:
        raise MzcatError(f"cannot serve on port {port}: {fault}") from None
    threading.Thread(target=server.serve_forever, daemon=True).start()
    return server


def _stamps(folders: Sequence[Path]) -> dict[Path, float]:
    stamps = {}
    for path in (path for folder in folders for path in folder.rglob("*")):
        with suppress(FileNotFoundError):  # an editor's temporary file
            stamps[path] = path.stat().st_mtime
    return stamps


def preview(job: Job, port: int, build_arguments: Sequence[str]) -> None:
    watched = [ENTRIES, FINDING, TEMPLATES, job.written, *job.folders]
    seen = _stamps(watched)
    with serve(job.output, port) as server, suppress(KeyboardInterrupt):
        print(f"Serving http://127.0.0.1:{server.server_port}/ until Ctrl-C.", flush=True)
        while True:
            time.sleep(1)
            if (now := _stamps(watched)) != seen:
                seen = now
                # In a new process, since this one keeps the templates that it has loaded.
                subprocess.run(
                    [sys.executable, "-m", "mzcat.website", *build_arguments], check=False
                )
