"""Holds an entry to its own examples and all-solutions slot, without a solver."""

from collections.abc import Iterator

from mzcat.errors import located
from mzcat.formula.budget import MAX_STEPS, Budget
from mzcat.model.entry import Entry
from mzcat.model.instance import show_values
from mzcat.semantics.costs.evaluation import violation_of
from mzcat.semantics.evaluator import evaluator
from mzcat.semantics.graph import graph_fault

MAX_SLOT = 1_000


def contradictions(entry: Entry) -> Iterator[str]:
    """Where a formulation disagrees with the entry's own examples or slot."""
    spec, slot = entry.spec, entry.spec.all_solutions
    if entry.slot.size > MAX_SLOT:
        raise slot.instance.error(f"the slot allows more than {MAX_SLOT:,} assignments")
    assignments = list(entry.slot.assignments())
    listed = list(zip(slot.solutions, entry.solutions, strict=True))
    for text, values in listed:
        if values not in assignments:
            yield str(text.error("this solution is outside the slot's domains"))
    claims = [
        *((text, values, True) for text, values in listed),
        *(
            (slot.instance, values, False)
            for values in assignments
            if values not in entry.solutions
        ),
        *((t, v, True) for t, v in zip(spec.examples.holds, entry.holding, strict=True)),
        *((t, v, False) for t, v in zip(spec.examples.fails, entry.failing, strict=True)),
    ]
    for formulation in entry.formulations:
        budget = Budget(MAX_STEPS, f"the formulation `{formulation.name}`")
        for text, values, claimed in claims:
            with located(text), budget:
                holds = evaluator(entry).verdict(values, formulation) == "holds"
            if holds != claimed:
                verb = "accepts" if holds else "rejects"
                cause = f"the formulation `{formulation.name}` {verb} ({show_values(values)})"
                yield str(text.error(f"{cause}, against what is listed here"))
                break
    budget = Budget(MAX_STEPS, "the violation")
    written = next((each.measures for each in spec.formulations.values() if each.measures), "true")
    for text, values, claimed in [] if written in ("true", "false") else claims:
        with located(text), budget:
            cost = violation_of(entry, values)
        if (cost == 0) != claimed:
            cause = f"`measures` gives ({show_values(values)}) the violation {cost}"
            yield str(text.error(f"{cause}, against what is listed here"))
            break
    budget = Budget(MAX_STEPS, "the graph model")
    for text, values, claimed in claims if entry.graph_models else []:
        with located(text), budget:
            fault = graph_fault(entry, values, is_solution=claimed)
        if fault:
            yield str(text.error(f"{fault}, against what is listed here"))
            break
