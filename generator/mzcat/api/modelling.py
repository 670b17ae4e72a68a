"""Adds the library to a model of the MiniZinc Python driver."""

import json
from pathlib import Path
from typing import Protocol

from mzcat.api.finding import lookup
from mzcat.errors import MzcatError
from mzcat.paths import library_path


class Model(Protocol):
    """A `minizinc.Model` or a `minizinc.Instance`."""

    def add_string(self, code: str) -> None: ...


def add_library(model: Model, *names: str, library: str | Path | None = None) -> None:
    """Includes the named constraints, or all, so that the model needs no `include` and no `-I`.

    For your own entries, `library` is the `mzn` folder that `generate` wrote.
    """
    folder = (library_path() if library is None else Path(library)).resolve()
    files = [f"gc_{name.removeprefix('gc_')}.mzn" for name in names]
    files = [
        file if (folder / file).is_file() else lookup(name).file
        for name, file in zip(names, files, strict=True)
    ]
    for path in (folder / file for file in files or ["mzcat.mzn"]):
        if not path.is_file():
            raise MzcatError(f"{folder} has no {path.name}; run `mzcat generate`")
        model.add_string(f"include {json.dumps(path.as_posix(), ensure_ascii=False)};\n")
