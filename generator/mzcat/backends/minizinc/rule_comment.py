"""An entry's explanation rules, as a comment for its MiniZinc file."""

import textwrap

from mzcat.backends.minizinc.comment import one_line, wrapped
from mzcat.inference.selection import selection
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
    chosen = selection(entry)
    lines = wrapped(chosen.reason)
    for rules, _ in chosen.sets:
        name = rules.derivation.formulation.name
        lines += wrapped(f"Explanation rules (premises ⊢ conclusion) from the formulation {name}:")
        for text in (*(f"{key}: {text}" for key, text in rules.texts.items()), *rules.legend):
            lines += _hanging(text if text not in rules.legend else f"where {text}")
    return lines
