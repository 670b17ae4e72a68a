"""Reads the reference data on the published catalogue, which is not part of this repository."""

import json
import os
from functools import cache
from itertools import product
from pathlib import Path

from mzcat.paths import DATA

FOLDER = Path(os.environ.get("MZCAT_REFERENCE", DATA.parent / "shared" / "reference"))


@cache
def index():
    return json.loads((FOLDER / "index.json").read_text(encoding="utf-8"))


@cache
def published(name):
    return json.loads((FOLDER / "cases" / f"{name}.json").read_text(encoding="utf-8"))


def typed(entry, args):
    return [
        value
        if argument.type.base != "set"
        else [frozenset(each) for each in value]
        if argument.type.dims
        else frozenset(value)
        for argument, value in zip(entry.arguments, args, strict=True)
    ]


def labelled(entry):
    data = published(entry.name)
    cases = [(typed(entry, args), "holds") for args in data["examples"]]
    for case in data["cases"]:
        label = "restricted" if case.get("restricted") else "holds" if case["holds"] else "fails"
        cases.append((typed(entry, case["args"]), label))
    return cases


def counted(entry):
    """For each published count: all the calls that it ranges over, and how many hold."""
    for row in published(entry.name)["counts"]:
        arrays = list(product(range(row["low"], row["high"] + 1), repeat=row["length"]))
        counts = row["by_value"] if "by_value" in row else {None: row["solutions"]}
        for value, count in counts.items():
            calls = [
                [list(array) if each.type.dims else int(value) for each in entry.arguments]
                for array in arrays
            ]
            yield calls, count


def _fill(args, values):
    if isinstance(args, dict):
        return values[args["var"]]
    return [_fill(each, values) for each in args] if isinstance(args, list) else args


def slots(entry):
    """For each published slot: all its assignments, and its solutions."""
    for slot in published(entry.name)["all_solutions"]:
        domains = slot["domains"]
        # An equation `A + B = C` ties an end, which is no argument of ours, to the others.
        sums = [equation.replace("=", "+").split(" + ") for equation in slot.get("also", [])]
        free = [name for name in domains if name not in {end for _, _, end in sums}]
        calls = []
        for choice in product(*(domains[name] for name in free)):
            values = dict(zip(free, choice, strict=True))
            if all(
                sum(values[term] if term in values else int(term) for term in terms) in domains[end]
                for *terms, end in sums
            ):
                calls.append(typed(entry, _fill(slot["args"], values)))
        rows = (dict(zip(domains, row, strict=True)) for row in slot["solutions"])
        yield calls, [typed(entry, _fill(slot["args"], values)) for values in rows]
