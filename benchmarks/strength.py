"""Counts Gecode's failures while it lists all solutions of small instances, in a random order.

A predicate that removes every value without support never fails. `make strength ENTRY=peak`
measures some entries or families and keeps the other records.
"""

import json
import sys
import tempfile
from collections.abc import Mapping, Sequence
from pathlib import Path

from benchmarks.instances import Declared, small_instances
from benchmarks.measure import write_library
from benchmarks.parts import compile_parts, on_gecode
from benchmarks.report import publish, table
from mzcat.errors import MzcatError
from mzcat.load.catalogue import Catalogue
from mzcat.model.entry import Entry
from mzcat.paths import DATA
from mzcat.publish.strength import RECORD, Strength, claims, records

PAGE = DATA / "site" / "manual" / "strength.md"
# How many instances, and of how many assignments at most. Each assignment solves a reified one.
ROOT, REIFIED = (4, 5000), (2, 500)


def measure(entry: Entry, library: Path) -> Strength:
    posted, reified = small_instances(entry, *ROOT), small_instances(entry, *REIFIED)
    problems = []
    for number, instance in enumerate([*posted, *reified]):
        declared, b = Declared(instance, f"v{number}"), f"b{number}"
        call = f"{entry.predicate}({declared.arguments})"
        if number < len(posted):
            problems.append(([*declared.lines, f"constraint {call};"], declared.cells))
        else:
            lines = [*declared.lines, f"var bool: {b};", f"constraint {b} <-> {call};"]
            problems.append((lines, [*declared.cells, f"bool2int({b})"]))
    search = "solve :: int_search([{}], random, indomain_random, complete) satisfy;"
    parts = compile_parts([f'include "{entry.predicate}.mzn";'], problems, library)
    counts = [on_gecode(part, search.format(",".join(part.cells)), "-a") for part in parts]
    at_root, below = counts[: len(posted)], counts[len(posted) :]
    if [each.solutions for each in below] != [each.size for each in reified]:
        raise MzcatError(f"reified {entry.predicate} loses or repeats an assignment")
    return {
        context: {
            "failures": sum(each.failures for each in some),
            "solutions": sum(each.solutions for each in some),
        }
        for context, some in (("root", at_root), ("reified", below))
    }


def reads_one_sequence(entry: Entry) -> bool:
    arrays = [each.type for each in entry.arguments if each.type.var and each.type.dims]
    is_one = [(each.base, each.dims) for each in arrays] == [("int", 1)]
    return is_one and any(each.automaton for each in entry.formulations)


def summary(entries: Sequence[Entry], measured: Mapping[str, Strength]) -> str:
    groups = {
        "All": entries,
        "An automaton over one sequence": list(filter(reads_one_sequence, entries)),
        **{
            f'With the keyword "{claim}"': [each for each in entries if claim in claims(each)]
            for claim in sorted({claim for each in entries for claim in claims(each)})
        },
    }
    rows = []
    for title, group in groups.items():
        rows.append([title, str(len(group))])
        for context in ("root", "reified"):
            failures = [measured[each.name][context]["failures"] for each in group]
            rows[-1] += [str(failures.count(0)), f"{sum(failures):,}"]
    heading = ["Constraints", "Number", "Never fail at root", "Failures", "Never fail reified"]
    return table([*heading, "Failures"], rows)


def chosen_names(catalogue: Catalogue, words: Sequence[str]) -> list[str]:
    """The entries that these names or families stand for, or all."""
    wanted, families = set(" ".join(words).replace(",", " ").split()), catalogue.families
    if unknown := wanted - {*families, *families.values()}:
        sys.exit(f"no entry or family: {', '.join(sorted(unknown))}")
    by_family = wanted - set(families)
    return [n for n, family in families.items() if not wanted or n in wanted or family in by_family]


def main() -> None:
    catalogue = Catalogue()
    names = chosen_names(catalogue, sys.argv[1:])
    measured = {name: each for name, each in records().items() if name in catalogue.families}
    with tempfile.TemporaryDirectory() as folder:
        write_library(Path(folder), catalogue, names)
        for name in names:
            before, now = measured.get(name), measure(catalogue[name], Path(folder))
            measured[name] = now
            was = {c: f" (was {before[c]['failures']})" for c in now if before and before != now}
            print(name, *(f"{c} {now[c]['failures']}{was.get(c, '')}" for c in now), sep="\t")
    lines = (f"{json.dumps(name)}: {json.dumps(measured[name])}" for name in sorted(measured))
    RECORD.write_text("{\n" + ",\n".join(lines) + "\n}\n", encoding="utf-8")
    print(figures := summary([catalogue[name] for name in measured], measured))
    publish("strength", figures, PAGE)


if __name__ == "__main__":
    main()
