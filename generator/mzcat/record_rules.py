"""`python -m mzcat.record_rules` checks the catalogue's rules afresh, and rewrites the record."""

import argparse
import gc
import json
import sys
from dataclasses import asdict
from typing import Any

from mzcat.errors import MzcatError
from mzcat.inference.checking.measure import Measurement
from mzcat.inference.selection import RECORD, Written, measured_now, select_all
from mzcat.load.catalogue import Catalogue
from mzcat.paths import PACKAGE


def _entry_of(key: str) -> str:
    return key.split()[0]


def _write(record: dict[str, Any]) -> None:
    lines = (
        f"{json.dumps(key)}: {json.dumps(record[key], ensure_ascii=False)}"
        for key in sorted(record, key=_entry_of)
    )
    draft = RECORD.with_suffix(".tmp")
    draft.write_text("{\n" + ",\n".join(lines) + "\n}\n", encoding="utf-8")
    draft.replace(RECORD)


def _read() -> dict[str, Any]:
    """A merge of two records may have lost a comma, or have a key twice. The fuller one is kept."""
    text = RECORD.read_text(encoding="utf-8").replace('}\n"', '},\n"').replace("},\n}", "}\n}")

    def fullest(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        kept: dict[str, Any] = {}
        for key, value in pairs:
            kept[key] = max(kept[key], value, key=len) if key in kept else value
        return kept

    return dict(json.loads(text, object_pairs_hook=fullest))


def refresh(names: list[str], *, only_missing: bool = False) -> str:
    catalogue = Catalogue()
    entries = [catalogue[name] for name in dict.fromkeys(names or catalogue.names)]
    others = set(catalogue.names) - {entry.name for entry in entries}
    try:
        old = _read() if others or only_missing else {}
    except ValueError as fault:
        raise MzcatError(f"{RECORD} is damaged ({fault}); run this with no arguments") from None
    record = {key: result for key, result in old.items() if _entry_of(key) in others}

    def measured(rules: Written) -> Measurement:
        known = only_missing and old.get(rules.key)
        record[rules.key] = known or asdict(measured_now(rules))
        return Measurement(**record[rules.key])

    chosen = [select_all(entry, measured) for entry in entries]
    if RECORD.is_relative_to(PACKAGE):
        print("The record is part of the installed package, and stays as it is.", file=sys.stderr)
    else:
        _write(record)
    for entry, (plain, _, reified) in zip(entries, chosen, strict=True):
        if reason := plain.reason or reified.reason:
            print(f"{entry.name}{', reified' * bool(plain.sets)}: {reason}", file=sys.stderr)
    sets = [each for plain, _, _ in chosen for each in plain.sets]
    having = [sum(bool(each.sets) for each in column) for column in zip(*chosen, strict=True)]
    return (
        f"{having[0]} of {len(chosen)} entries have rules:"
        f" {sum(len(rules.texts) for rules, _ in sets)} rules in {len(sets)} sets, of which"
        f" {sum(result.is_consistent for _, result in sets)} reach domain consistency."
        f" {having[1]} have rules for the usual case, and {having[2]} for the reified constraint"
    )


def main(arguments: list[str]) -> int:
    parser = argparse.ArgumentParser("python -m mzcat.record_rules", description=__doc__)
    parser.add_argument("names", nargs="*", metavar="NAME", help="only these entries")
    parser.add_argument("--missing", action="store_true", help="check only rules with no record")
    options = parser.parse_args(arguments)
    try:
        print(refresh(options.names, only_missing=options.missing))
    except (MzcatError, OSError) as fault:
        print(f"Error: {fault}", file=sys.stderr)
        return 2
    return 0


if __name__ == "__main__":
    gc.set_threshold(200_000)
    sys.exit(main(sys.argv[1:]))
