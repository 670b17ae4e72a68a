"""Compares every formulation of an entry, through the evaluator, with the oracle."""

from contextlib import contextmanager
from functools import cache

import oracles
from checks.cases import calls
from mzcat.errors import BadDataError, LimitError, PartialError
from mzcat.formula.runtime import DOMAIN_OF
from mzcat.model.instance import show_values
from mzcat.semantics.evaluator import evaluator, prepare
from oracles.kit import Draw

LOOSE_EVERY = 5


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


@contextmanager
def domains(domain_of):
    token = DOMAIN_OF.set(domain_of)
    try:
        yield
    finally:
        DOMAIN_OF.reset(token)


def loose_domains(draw):
    """Domains with holes. They go by the value, so that all readings of one variable agree."""
    share, far = draw.choice([0.3, 0.7, 1]), draw.choice([3] * 19 + [120])

    @cache
    def domain_of(value):
        if draw.random() > share:
            return [value]
        if not isinstance(value, int):
            return [frozenset(value) | draw.subset(-1, 6)]
        return [value, *(value + step for step in draw.sample([-far, -2, -1, 1, 2, far], 2))]

    return domain_of


def _disagreements_on(entry, values, wanted):
    for formulation in entry.formulations:
        try:
            given = verdict(entry, values, formulation)
        except LimitError as fault:
            given = str(fault) if _applies(entry, formulation, values) else wanted
        if given != wanted:
            call = f"{entry.name}({show_values(values)})"
            yield f"{call}: oracle: {wanted}; {formulation.name}: {given}"


def disagreements(entry, count):
    """On the values alone, and for some of the calls that read domains, on looser ones."""
    oracle, draw, found = oracles.find(entry.name), Draw(entry.name), []
    for turn, values in enumerate(calls(entry, count)):
        wanted, read = oracle.verdict(values), []
        with domains(lambda value, read=read: read.append(value) or [value]):
            found += _disagreements_on(entry, values, wanted)
        if read and turn % LOOSE_EVERY == 0:
            with domains(loose := loose_domains(draw)):
                for each in _disagreements_on(entry, values, wanted):
                    found.append(f"{each}; with the domains { {v: loose(v) for v in read} }")
    return sorted(found, key=len)
