"""The reification report's categories."""

import re

CATEGORIES = {
    "Auto(0,0)": "an automaton without counters that reads the variables themselves",
    "Auto(0,j)": "an automaton without counters that reads conditions on the variables",
    "Auto(i,j)": "an automaton with counters",
    "RIC": "a reifiable integer constraint",
    "RSC": "a reifiable set constraint",
    "Logic": "a logical formula over reifiable constraints",
    "QLogic": "a quantified formula over geometrical objects",
    "Sort": "a test on sorted variables",
    "Conj": "a conjunction of reifiable global constraints",
    "PFD": "a pure functional dependency: determine the results, then compare them",
    "GenPat": "the general pattern: determine some values, then test them",
}
AUTO = re.compile(r"Auto\((\d{1,2}),(\d{1,2}|m)\)")


def general_category(category: str) -> str:
    """The key in `CATEGORIES`: `Auto(1,2)` is an `Auto(i,j)`."""
    found = AUTO.fullmatch(category)
    if not found or category == "Auto(0,0)":
        return category
    return "Auto(0,j)" if found[1] == "0" else "Auto(i,j)"


def category_meaning(category: str) -> str:
    found = AUTO.fullmatch(category)
    if not found or category == "Auto(0,0)":
        return CATEGORIES[category]
    counters = {"0": "no counter", "1": "1 counter"}.get(found[1], f"{found[1]} counters")
    reads = {"0": "the variables themselves", "1": "a condition on 1 variable at each step"}.get(
        found[2], f"a condition on {found[2].replace('m', 'several')} variables at each step"
    )
    return f"an automaton with {counters} that reads {reads}"
