"""What the site serves besides pages: the library, the entry schema and MiniZinc itself."""

import io
import json
import zipfile
from collections.abc import Mapping
from pathlib import Path

from mzcat.load.json_schema import entry_schema
from mzcat.paths import DATA

NPM_PACKAGE = DATA / ".tools" / "node_modules" / "minizinc"
# Under the name .js, any server sends the module with a type that browsers accept.
_PLAYGROUND = {
    "minizinc.js": "dist/minizinc.mjs",
    "minizinc-worker.js": "dist/minizinc-worker.js",
    "minizinc.wasm": "dist/minizinc.wasm",
    "minizinc.data": "dist/minizinc.data",
    "LICENSE.txt": "LICENSE",
}


def playground_files(package: Path) -> dict[str, bytes]:
    """Empty if the npm package is not there."""
    paths = {f"minizinc/{name}": package / source for name, source in _PLAYGROUND.items()}
    if not all(path.is_file() for path in paths.values()):
        return {}
    return {name: path.read_bytes() for name, path in paths.items()}


def _zipped(library: Mapping[str, str]) -> bytes:
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        for name, text in sorted(library.items()):
            member = zipfile.ZipInfo(f"mzcat/{name}")  # undated, so that builds are repeatable
            member.external_attr = 0o100644 << 16
            archive.writestr(member, text, zipfile.ZIP_DEFLATED)
    return buffer.getvalue()


def download_files(library: Mapping[str, str]) -> dict[str, bytes]:
    return {
        "mzcat.zip": _zipped(library),
        "entry.schema.json": (json.dumps(entry_schema(), indent=2) + "\n").encode(),
        # By this, "Try it" tells a file that the server lost from one that never was.
        "mzn/files.txt": "\n".join(sorted(library)).encode(),
        **{f"mzn/{name}": text.encode() for name, text in library.items()},
    }
