"""Chooses the probes that an entry goes through on a solver."""

from dataclasses import replace
from itertools import cycle

import oracles
from checks.cases import FAR, calls, far_out, near, numbers_in, opened, repaired, variable_count
from mzcat.assurance.probe import CONTEXTS, Layout, Probe, core_probes, group_cases, slot_cases
from mzcat.assurance.runner import find_driver
from mzcat.model.instance import items_of
from oracles.kit import Draw

_LAYOUTS = [
    Layout(first_index=0),
    Layout(first_index=3, arrays="slice", domains="holes"),
    Layout(arrays="enum", domains="bool"),
    Layout(first_index=-4, shared=True),
]


def _in_reach(entry, values):
    """A near call may copy a large result into an array, as when a sum of powers becomes a base."""
    arrays = [v for v, each in zip(values, entry.arguments, strict=True) if each.type.dims]
    return all(abs(item) <= entry.spec.reach for item in items_of(arrays) if type(item) is int)


def _widened(entry, group, draw, size):
    """The group, cut or filled up with near calls, with as many solutions as can be found."""
    oracle = oracles.find(entry.name)
    found = {repr(values): (values, verdict) for values, verdict in group}
    for turn in range(3 * size):
        pool = [case for case in found.values() if case[1] == "holds"] or list(found.values())
        values = near(entry, draw.choice(pool)[0], draw)
        values = repaired(entry, values, oracle) if turn % 2 else values
        if _in_reach(entry, values):
            found[repr(values)] = values, oracle.verdict(values)
    shares = {"holds": size // 2, "fails": size // 2, "restricted": size // 5}
    by_verdict = {v: [case for case in found.values() if case[1] == v] for v in shares}
    return [case for verdict, cases in by_verdict.items() for case in cases[: shares[verdict]]]


def _groups(entry, draw, count):
    """Groups of calls: those with the fewest variables first, then others at random."""
    oracle = oracles.find(entry.name)
    judged = [(each, oracle.verdict(each)) for each in calls(entry, 99) if _in_reach(entry, each)]
    groups = group_cases(entry, [case for case in judged if case[1] != "bad data"])
    groups.sort(key=lambda group: variable_count(entry, group[0][0]))
    by_count = {variable_count(entry, group[0][0]): group for group in reversed(groups)}
    smallest = [by_count[size] for size in sorted(by_count)[:2]]
    rest = [group for group in groups if group not in smallest]
    others = draw.sample(rest, min(count, len(rest)))
    return [_widened(entry, group, draw, 12) for group in smallest + others]


def _wide_probes(entry, cases, draw, solver):
    if entry.spec.limit:
        return []
    reach, oracle = entry.spec.reach, oracles.find(entry.name)
    cases = draw.sample(cases, min(len(cases), 10)) + [(entry.solutions[0], "holds")]
    if reach > 10 * FAR:
        moved = [far_out(entry, draw.choice(entry.solutions), draw) for _ in range(3)]
        cases += [(values, oracle.verdict(values)) for values in moved]
    if find_driver().parsed_version[:2] == (2, 8):
        reach //= 4  # its WebAssembly build garbles numbers from 2^29, where solvers go to 2^31
    layouts = [Layout(domains="wide", reach=reach)]
    if solver != "chuffed":  # which gives an unbounded variable wide bounds of its own
        layouts.append(Layout(domains="unbounded"))
    contexts = ["reified", "root"] if entry.root else ["reified"]
    return [Probe(entry, each, cases, layout=layout) for layout in layouts for each in contexts]


def _uneven_probes(entry, groups, draw, contexts):
    """Guards, and a solver's propagators as they are posted, read each variable's own domain."""
    oracle = oracles.find(entry.name)
    solutions = [values for group in groups for values, verdict in group if verdict == "holds"]
    # Any number in a call may get into any domain, give or take one.
    small = [
        v for v in solutions if all(abs(n) < min(100, entry.spec.reach) for n in numbers_in(v))
    ]
    probes = []
    for context in contexts if small else []:
        group = opened(entry, draw.choice(small), draw, 36)
        cases = [(values, oracle.verdict(values)) for values in group]
        probes.append(Probe(entry, context, cases, layout=Layout(domains="holes")))
    return probes


def entry_probes(entry, solver, *, thorough=False):
    draw, slot = Draw(entry.name), slot_cases(entry)
    probes = core_probes(entry, slot)
    contexts = [each for each in CONTEXTS if entry.function or "function" not in each]
    vias = [each.name for each in entry.formulations if len(entry.formulations) > 1]
    next_context = cycle(draw.sample(contexts, len(contexts)))
    next_layout = cycle(draw.sample(_LAYOUTS, len(_LAYOUTS)))
    groups = _groups(entry, draw, 12 if thorough else 3)
    for number, group in enumerate(groups):
        edge = number < 2 or thorough
        uses = [("reified", None)] if edge else []
        uses += [("root", None)] if entry.root else []
        uses += [("_imp", None)] if entry.half and edge else []
        uses += [("reified", via) for via in vias if thorough]
        uses.append((next(next_context), None))
        probes += [Probe(entry, each, group, via, next(next_layout)) for each, via in uses]
    if vias:
        probes += [Probe(entry, "reified", groups[0], via) for via in vias]
    example = _widened(entry, [(entry.holding[0], "holds")], draw, 8)
    probes.append(Probe(entry, "reified", example, layout=Layout(first_index=2)))
    constants = [example[0], example[-1], groups[0][0]]
    for case, context in zip(constants, ["root", "reified", "reified"], strict=True):
        probes.append(Probe(entry, context, [case], layout=Layout(domains="fixed")))
    if solver == "highs":  # a linear encoding needs narrow bounds, and it solves one turn a run
        probes = [replace(each, cases=[*each.cases[:3], *each.cases[-2:]]) for each in probes]
    else:
        probes += _wide_probes(entry, slot, draw, solver)
        uneven = ["root"] * (6 if entry.root else 1)
        if thorough:
            uneven = 8 * [*uneven, "reified", "half-reified"]
        probes += _uneven_probes(entry, groups, draw, uneven)
    # A probe with nothing to accept needs a run of its own, so the reified form stands in for it.
    return [each if each.rows()[0] else replace(each, context="reified") for each in probes]
