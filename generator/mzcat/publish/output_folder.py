"""Changes an output folder completely or not at all, and only in files that mzcat wrote.

Each generated subfolder lists its files, with their digests, in `.mzcat-files`. That is how a file
that is no longer generated is told from one of the user's own.
"""

import hashlib
import os
import signal
import tempfile
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

from mzcat.errors import MzcatError

MANIFEST = ".mzcat-files"
Changes = dict[Path, bytes | None]  # the new content of each file, or None to remove it


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()[:16]


def _content(path: Path) -> bytes | None:
    # Git may check text out with CRLF, which does not make it stale or someone else's.
    return path.read_bytes().replace(b"\r\n", b"\n") if path.is_file() else None


def _inside(folder: Path, name: str) -> Path:
    if not (folder / name).parent.resolve().is_relative_to(folder.resolve()):
        raise MzcatError(f"{folder / name} would lie outside {folder}")
    return folder / name


def file_changes(path: Path, text: str, *, opening: str = "", ours: bool = False) -> Changes:
    """A file in the way is replaced only if it is `ours`, or starts with `opening`."""
    old, new = _content(path), text.encode()
    if old == new:
        return {}
    replaceable = old is not None and (ours or (opening and old.startswith(opening.encode())))
    if os.path.lexists(path) and not replaceable:
        raise MzcatError(f"{path} was not written by mzcat; move it, or choose another --output")
    return {path: new}


def folder_changes(folder: Path, files: Mapping[str, str], *, opening: str = "") -> Changes:
    lines = (_content(folder / MANIFEST) or b"").decode(errors="replace").splitlines()
    written = {name: digest for digest, _, name in (line.partition(" ") for line in lines)}
    changes: Changes = {}
    for name in sorted(written.keys() - files.keys()):
        old = _content(_inside(folder, name)) if name else None
        if old is not None and _digest(old) == written[name]:
            changes[folder / name] = None
    listing = "".join(f"{_digest(files[name].encode())} {name}\n" for name in sorted(files))
    changes |= file_changes(folder / MANIFEST, listing, ours=True)
    for name, text in files.items():
        changes |= file_changes(_inside(folder, name), text, opening=opening, ours=name in written)
    return changes


@contextmanager
def _uninterrupted() -> Iterator[None]:
    if not hasattr(signal, "pthread_sigmask"):  # Windows
        yield
        return
    before = signal.pthread_sigmask(
        signal.SIG_BLOCK, {signal.SIGINT, signal.SIGTERM, signal.SIGHUP}
    )
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, before)


def apply_changes(root: Path, changes: Changes) -> None:
    """All files are written aside first. They are then renamed into place, or all back again."""
    root.mkdir(parents=True, exist_ok=True)
    with _uninterrupted(), tempfile.TemporaryDirectory(prefix=".mzcat-", dir=root) as scratch:
        moves = []
        for number, (path, content) in enumerate(changes.items()):
            if os.path.lexists(path):
                moves.append((path, Path(scratch, f"old{number}")))
            if content is not None:
                Path(scratch, f"new{number}").write_bytes(content)
                path.parent.mkdir(parents=True, exist_ok=True)
                moves.append((Path(scratch, f"new{number}"), path))
        done = []
        try:
            for source, target in moves:
                os.replace(source, target)
                done.append((source, target))
        except BaseException:
            for source, target in reversed(done):
                os.replace(target, source)
            raise
