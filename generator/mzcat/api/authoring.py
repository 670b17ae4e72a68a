"""Starts a user's own entry."""

from pathlib import Path

from mzcat.api.finding import built_in
from mzcat.errors import MzcatError
from mzcat.load.catalogue import check_entry_name
from mzcat.load.json_schema import entry_schema
from mzcat.publish.json_text import json_text
from mzcat.templating import render

SCHEMA_FILE = "entry.schema.json"


def new_entry(name: str, folder: str | Path = "entries") -> Path:
    """Writes a commented entry that works as it stands, and beside it the schema for editors."""
    name, folder = name.removeprefix("gc_"), Path(folder)
    check_entry_name(name)
    if name in built_in():
        raise MzcatError(f"the catalogue already has `{name}`; choose another name")
    path = folder / f"{name}.yaml"
    for existing in (path, path.with_suffix(".yml")):
        if existing.exists():
            raise MzcatError(f"{existing} exists already")
    folder.mkdir(parents=True, exist_ok=True)
    with path.open("x", encoding="utf-8") as file:
        file.write(render("new_entry.yaml.j2", name=name, schema=SCHEMA_FILE))
    if not (folder / SCHEMA_FILE).exists():
        (folder / SCHEMA_FILE).write_text(json_text(entry_schema()), encoding="utf-8")
    return path
