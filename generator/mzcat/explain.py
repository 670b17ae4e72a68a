"""`python -m mzcat.explain` checks the catalogue's rules afresh, and rewrites the record."""

import json
from dataclasses import asdict

from mzcat.inference.checking.measure import Measurement
from mzcat.inference.selection import RECORD, Written, measured_now, select
from mzcat.load.catalogue import Catalogue


def refresh() -> str:
    lines = []

    def measured(rules: Written) -> Measurement:
        result = measured_now(rules)
        lines.append(f"{json.dumps(rules.key)}: {json.dumps(asdict(result), ensure_ascii=False)}")
        return result

    chosen = [select(entry, measured).sets for entry in Catalogue()]
    RECORD.write_text("{\n" + ",\n".join(lines) + "\n}\n", encoding="utf-8")
    sets = [each for own in chosen for each in own]
    return (
        f"{sum(map(bool, chosen))} of {len(chosen)} entries have rules:"
        f" {sum(len(rules.texts) for rules, _ in sets)} rules in {len(sets)} sets, of which"
        f" {sum(not result.missed for _, result in sets)} reach domain consistency"
    )


if __name__ == "__main__":
    print(refresh())
