"""Compares every formulation of an entry, through the evaluator, with the oracle."""

import oracles
from checks.cases import calls
from mzcat.errors import BadDataError, LimitError, PartialError
from mzcat.model.instance import show_values
from mzcat.semantics.evaluator import evaluator, prepare


def verdict(entry, values, formulation=None):
    try:
        return evaluator(entry).verdict(values, formulation)
    except BadDataError:
        return "bad data"
    except PartialError as fault:
        return str(fault)


def _applies(entry, formulation, values):
    """Whether a limit on domains would be a fault here: only the default must take wide ones."""
    chosen = evaluator(entry).default(prepare(entry.arguments, values))
    return formulation is chosen and not entry.spec.limit


def disagreements(entry, count):
    oracle, found = oracles.find(entry.name), []
    for values in calls(entry, count):
        wanted = oracle.verdict(values)
        for formulation in entry.formulations:
            try:
                given = verdict(entry, values, formulation)
            except LimitError as fault:
                given = str(fault) if _applies(entry, formulation, values) else wanted
            if given != wanted:
                call = f"{entry.name}({show_values(values)})"
                found.append(f"{call}: oracle: {wanted}; {formulation.name}: {given}")
    return sorted(found, key=len)
