"""The JSON Schema of an entry file, for editors."""

from typing import Any

from mzcat.model.spec import FORMAT, EntrySpec


def entry_schema() -> dict[str, Any]:
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        **EntrySpec.model_json_schema(),
        "title": f"An mzcat entry, format {FORMAT}",
    }
