"""An entry's explanation rules, as a comment for its MiniZinc file."""

import textwrap

from mzcat.backends.minizinc.comment import one_line, wrapped
from mzcat.inference.rule_sets import rule_sets
from mzcat.model.entry import Entry


def _hanging(text: str) -> list[str]:
    return textwrap.wrap(
        one_line(text),
        96,
        initial_indent="  ",
        subsequent_indent="      ",
        break_long_words=False,
        break_on_hyphens=False,
    )


def rules_comment(entry: Entry) -> list[str]:
    found = rule_sets(entry)
    lines = wrapped(found.reason)
    for each in found.sets:
        name = each.formulation
        lines += wrapped(f"Explanation rules (premises ⊢ conclusion) from the formulation {name}:")
        texts = [f"{rule.name}: {rule.text}" for rule in (*each.rules, *each.unfired)]
        for text in (*texts, *(f"where {line}" for line in each.legend)):
            lines += _hanging(text)
    return lines
