"""How often `mzcat seek` names a published constraint from that constraint's labelled cases."""

import gc
import json
import sys
import time
from collections.abc import Sequence
from pathlib import Path
from random import Random
from typing import Any

import mzcat
from benchmarks.report import publish, table
from mzcat.model.instance import show_values
from mzcat.paths import DATA

PAGE = DATA / "site" / "manual" / "seeking.md"
QUESTIONS = {"8 holding, 8 failing": (8, 8), "3 holding": (3, 0)}


def _text(types: Sequence[str], args: Sequence[Any], order: Sequence[int]) -> str:
    values = [
        value if "set" not in kind else _sets(value, ("array" in kind) + ("," in kind))
        for kind, value in zip(types, args, strict=True)
    ]
    return show_values([values[place] for place in order])


def _sets(value: Any, dims: int) -> Any:
    return [_sets(each, dims - 1) for each in value] if dims else frozenset(value)


def _rank(folder: Path, name: str, types: Sequence[str], counts: Sequence[int]) -> int | None:
    """Where a constraint has fewer cases than `counts`, all are taken."""
    data, random = json.loads((folder / "cases" / f"{name}.json").read_bytes()), Random(name)
    order = random.sample(range(len(types)), len(types))
    holding = [*data["examples"], *(each["args"] for each in data["cases"] if each["holds"])]
    failing = [each["args"] for each in data["cases"] if not each["holds"]]
    holds, fails = (
        [_text(types, args, order) for args in random.sample(some, min(count, len(some)))]
        for some, count in zip((holding, failing), counts, strict=True)
    )
    names = [match.name for match in mzcat.seek(holds, fails).matches]
    return names.index(name) + 1 if name in names else None


def main(folder: Path, size: int | None) -> None:
    if not (folder / "index.json").is_file():
        sys.exit(f"{folder} has no index.json: set MZCAT_REFERENCE to the published data")
    index = json.loads((folder / "index.json").read_bytes())
    names = Random(0).sample(sorted(index), len(index))[:size]
    rows = []
    for question, counts in QUESTIONS.items():
        ranks = []
        for name in names:
            types, start = [each["type"] for each in index[name]["parameters"]], time.process_time()
            ranks.append(rank := _rank(folder, name, types, counts))
            if (seconds := time.process_time() - start) > 2 or not rank or rank > 3:
                print(f"{question}: {name} has rank {rank}, after {seconds:.1f} s", flush=True)
        within = (sum(bool(r and r <= most) for r in ranks) for most in (sys.maxsize, 10, 3, 1))
        rows.append([question, *(f"{count} ({count / len(names):.0%})" for count in within)])
    heading = [f"Of {len(names)} constraints", "Listed", "In the first ten", "First three", "First"]
    print(text := table(heading, rows))
    publish("seeking", text, PAGE)


if __name__ == "__main__":
    gc.set_threshold(200_000)
    main(Path(sys.argv[1]), int(sys.argv[2]) if sys.argv[2:] else None)
