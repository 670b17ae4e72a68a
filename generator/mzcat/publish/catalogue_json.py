"""The catalogue as data."""

from collections.abc import Iterable
from typing import Any

from pydantic import BaseModel

from mzcat.backends.minizinc.signatures import overloads
from mzcat.inference.rule_sets import rules_json
from mzcat.load.spec_file import read_spec
from mzcat.model.arguments import signature
from mzcat.model.entry import Definition, Entry
from mzcat.model.instance import Values
from mzcat.model.pattern import Pattern
from mzcat.model.spec import FORMAT, DefinitionSpec
from mzcat.publish.json_text import json_text
from mzcat.publish.strength import strength

OPENING = '{\n "generator": "mzcat",'
_OF_A_PATTERN = ("name", "file", "shape", "mirror_of", "expression", "before", "after", "features")
_IN_BRIEF = (
    *("name", "family", "purpose", "usage", "synonyms", "phrases", "known_as", "keywords"),
    "categories",
)


def _written(value: Any) -> Any:
    """A part of an entry file, without the options that it leaves at their defaults."""
    if isinstance(value, BaseModel):
        return {
            field.alias or name: _written(getattr(value, name))
            for name, field in type(value).model_fields.items()
            if getattr(value, name) != field.default
        }
    if isinstance(value, dict):
        return {str(key): _written(item) for key, item in value.items()}
    return [_written(item) for item in value] if isinstance(value, list) else value


def _slots(spec: BaseModel, owner: Entry | Definition) -> dict[str, Any]:
    slots = {name: _written(value) for name, value in spec if name != "format"}
    slots["arguments"] = [
        {"name": each.name, **slots["arguments"][each.name], "type": str(each.type)}
        | ({"choices": each.choices} if each.choices else {})
        for each in owner.arguments
    ]
    return slots


def entry_data(entry: Entry) -> dict[str, Any]:
    """Every slot, with formulas as text and each ground call as its values by argument."""

    def calls(listed: Iterable[Values]) -> list[dict[str, Any]]:
        names = [argument.name for argument in entry.arguments]
        return [dict(zip(names, values, strict=True)) for values in listed]

    return {
        "name": entry.name,
        "family": entry.family,
        "signature": signature(entry.predicate, entry.arguments),
        "overloads": [line for each in overloads(entry) for line in each.signatures],
        **_slots(entry.spec, entry),
        "categories": entry.categories,
        "examples": {"holds": calls(entry.holding), "fails": calls(entry.failing)},
        "all_solutions": {"instance": str(entry.slot), "solutions": calls(entry.solutions)},
        "rules": rules_json(entry),
        "strength": strength(entry),
    }


def _pattern_data(pattern: Pattern, entries: Iterable[Entry]) -> dict[str, Any]:
    """Its entries in brief. `entry_data` has the rest of each."""
    transducer = {
        state: {m.letter: [m.output, m.target] for m in pattern.moves if m.source == state}
        for state in pattern.states
    }
    constraints = [
        {slot: each.slots[slot] for slot in _IN_BRIEF}
        | {"signature": signature(each.predicate, each.arguments)}
        for each in entries
    ]
    facts = {key: getattr(pattern, key) for key in _OF_A_PATTERN}
    return facts | {"transducer": transducer, "constraints": constraints}


def catalogue_json(
    entries: Iterable[Entry], definitions: Iterable[Definition], series: Iterable[Entry] = ()
) -> str:
    patterns = {each.pattern: each.siblings for each in series if each.pattern}
    return json_text(
        {
            "generator": "mzcat",
            "format": FORMAT,
            "constraints": [entry_data(entry) for entry in entries],
            "patterns": [_pattern_data(each, members()) for each, members in patterns.items()],
            "definitions": [
                {"name": each.name, **_slots(read_spec(each.path, DefinitionSpec), each)}
                for each in definitions
            ],
        }
    )
