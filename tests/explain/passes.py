"""Which entries have passed `test_rules_of_entries`, and on what input. `make recheck` writes it.

A record that is stale, damaged or missing only means that the rules are checked.
"""

import hashlib
import json
import re
import sys
from functools import cache
from pathlib import Path

import oracles
from mzcat.inference.selection import recorded
from mzcat.paths import PACKAGE, STANDARD

HERE = Path(__file__).resolve().parent
RECORD = HERE / "passes.json"
# The layers up to `inference`, which import-linter keeps from importing any other.
LAYERS = ("formula", "model", "load", "semantics", "inference")
BELOW_THEM = ("errors.py", "extras.py", "grammars.py", "paths.py", "templating.py")
TESTS = ("test_rules_of_entries.py", "unit_propagation.py", "passes.py", "recheck.py")


def _digest(paths, *texts):
    contents = [path.read_bytes().replace(b"\r\n", b"\n") for path in paths]
    return hashlib.sha256(b"\0".join([*contents, *map(str.encode, texts)])).hexdigest()[:16]


def code_files():
    layers = (path for layer in LAYERS for path in (PACKAGE / layer).rglob("*"))
    return [
        *sorted(path for path in layers if path.suffix in (".py", ".lark")),
        *(PACKAGE / name for name in BELOW_THEM),
        *(HERE / name for name in TESTS),
        STANDARD / "globals.yaml",
    ]


@cache
def _code():
    return _digest(code_files())


def _oracle_files(entry):
    """The modules of its family and of its oracle, and those that they import."""
    module, package = oracles.find(entry.name).definition.__module__, Path(oracles.__file__)
    files = [package, package.with_name(f"{entry.family}.py"), Path(sys.modules[module].__file__)]
    for path in files:
        imported = re.findall(r"^from \.(\w+) ", path.read_text(encoding="utf-8"), re.MULTILINE)
        beside = (path.with_name(f"{each}.py") for each in imported)
        files += [each for each in beside if each not in files]
    return files


def entry_files(entry):
    owners = [entry]
    for owner in owners:
        owners += [callee for callee in owner.callees.values() if callee not in owners]
    return [*(owner.path for owner in owners), *_oracle_files(entry)]


def key(entry):
    results = {k: result for k, result in recorded().items() if k.startswith(f"{entry.name} ")}
    return _digest(entry_files(entry), _code(), json.dumps(results, sort_keys=True))


@cache
def _passes():
    try:
        return json.loads(RECORD.read_bytes())
    except (OSError, ValueError):
        return {}


def earlier(entry):
    """What was noted when it passed on just this input, or else None."""
    found = _passes().get(entry.name)
    return found if found and found["key"] == key(entry) else None


def write(passes):
    lines = (f"{json.dumps(name)}: {json.dumps(passes[name])}" for name in sorted(passes))
    RECORD.write_bytes(("{\n" + ",\n".join(lines) + "\n}\n").encode())
    _passes.cache_clear()
