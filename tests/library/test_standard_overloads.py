"""Every overload of a standard global has the solutions of its `gc_` namesake, or the map of
standard names says why not. The overloads come from the standard library that is under test."""

import pytest

from mzcat.assurance.runner import SolveError
from mzcat.load.standard import standard_names
from standard.calls import Call, fits
from standard.cases import cases
from standard.exceptions import EVERY, differences, is_answered, lacking
from standard.overloads import standard_overloads
from standard.solving import Solver

NAMES = list(standard_names().same)
BATCHES = [NAMES[start : start + 4] for start in range(0, len(NAMES), 4)]
NEWER = {"sliding_among": (2, 9)}


def _calls(driver, name, folder):
    note = standard_names().notes.get(name, "")
    signatures = standard_overloads(driver, name, folder)
    assert signatures or driver.parsed_version < NEWER.get(name, (0,)), name
    for signature in signatures:
        if words := lacking(signature):
            assert words in note, f"the map does not say that we lack {signature}"
            continue
        calls = [Call(signature, row) for row in cases(name) if fits(signature, row)]
        compared = [each for each in calls if is_answered(each, EVERY) and _compared(each)]
        assert compared, f"{signature} is neither compared nor listed as an exception"
        for each in (difference for call in calls for difference in differences(call)):
            assert each.words in note, f"the map does not say how {signature} differs"
        yield from (each for each in compared if is_answered(each, driver.parsed_version))


def _compared(call):
    """The keys of the assignments on which the two must agree."""
    stated = [each.where for each in differences(call)]
    keys = range(call.size)
    return {key for key in keys if not any(where(*call.assignment(key)) for where in stated)}


def _together(solve, calls):
    """An error or a lost solution spoils the whole run, so the call to blame is then sought."""
    try:
        found = solve(calls) if calls else {}
        if len(calls) <= 1 or any(found.values()):
            return found
    except SolveError as fault:
        if len(calls) == 1:
            return {calls[0]: str(fault)}
    return _together(solve, calls[::2]) | _together(solve, calls[1::2])


def _at_root(solve, calls, held):
    """A call without a solution cannot share a run."""
    groups = [[each for each in calls if each in held], *([c] for c in calls if c not in held)]
    found = {}
    for group in groups:
        found |= _together(lambda some: solve({c: held.get(c, 0) for c in some}), group)
    return found


def _standard(solver, calls, held):
    # Gecode orders set variables in its own way, so the standard decomposition has to do that.
    ordered = [c for c in calls if "creasing(array[int] of var set" in str(c.signature)]
    # The free variables of the optional circuit would multiply in a shared run.
    held = {c: key for c, key in held.items() if "circuit(array[int] of var opt" not in str(c)}
    found = _at_root(solver.standard, [c for c in calls if c not in ordered], held)
    return found | _at_root(lambda some: solver.standard(some, ["nosets"]), ordered, held)


def _may_be_reified(call, version):
    """The manual says that these stop anywhere but at root."""
    result, name = call.signature.result, call.signature.name
    if call.signature.kinds[-1].base == "string":
        return version >= (2, 10)
    is_partial = name in ("inverse", "global_cardinality_closed") and result and result.var
    return version >= (2, 8) or not is_partial


def _mismatch(call, found, wanted):
    if isinstance(wanted, str):
        return f"the standard global stops: {wanted}"
    if isinstance(found, str):
        return found
    keys = sorted((found ^ wanted) & _compared(call))[:3]
    return ", ".join(f"{'gains' if k in found else 'loses'} {call.assignment(k)}" for k in keys)


@pytest.mark.parametrize("names", BATCHES, ids="+".join)
def test_every_overload_has_the_standard_solutions(shipped, names, tmp_path):
    if shipped.is_cp_sat or not shipped.enumerates:
        pytest.skip("it needs each solution just once")
    driver, version = shipped.driver, shipped.driver.parsed_version
    solver = Solver(driver, shipped.solver._identifier, tmp_path)
    calls = [call for name in names for call in _calls(driver, name, tmp_path)]

    reified = _together(solver.reified, [c for c in calls if _may_be_reified(c, version)])
    faults = [f"reified {c}: {found}" for c, found in reified.items() if isinstance(found, str)]
    reified = {c: found for c, found in reified.items() if not isinstance(found, str)}
    true = {c: {key for key, holds in found if holds} for c, found in reified.items()}
    held = {c: max(keys) for c, found in true.items() if (keys := found & _compared(c))}

    wanted = _standard(solver, calls, held)
    for context, solutions in [("root", _at_root(solver.posted, calls, held)), ("reified", true)]:
        for call, found in solutions.items():
            if _mismatch(
                call, found, wanted[call]
            ):  # in company, 2.8's maximum_arg loses solutions
                wanted |= _standard(solver, [call], {})
            if fault := _mismatch(call, found, wanted[call]):
                faults.append(f"{context} {call}: {fault}")
    for call, found in reified.items():
        if sorted(key for key, _ in found) != list(range(call.size)):
            faults.append(f"reified {call}: an assignment has no truth, or two")
    assert not faults, "\n".join(faults)
