"""Runs many probes in one model, because starting MiniZinc costs more than a probe does.

With `suspect` = 0, every probe takes its accepted row number `turn` at once, so there must be one
solution for each turn. With `suspect` = p, probe p takes a rejected row while the others rest on
an accepted one, so there must be none.
"""

import warnings
from bisect import bisect_left
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import partial
from typing import Any

from mzcat.assurance.crashes import OPTIMISER_ASSERTION, known_crash
from mzcat.assurance.probe import Probe, Row
from mzcat.assurance.probe_model import ProbeModel
from mzcat.assurance.runner import Runner, SolveError
from mzcat.model.instance import show_values

OnExcuse = Callable[[Sequence[Probe], str], None]
# Its presolve must drop no solution. The rest would take longer than the search does.
_CP_SAT_PARAMETERS = (
    "keep_all_feasible_solutions_in_presolve:true,"
    "linearization_level:0,cp_model_probing_level:0,symmetry_level:0"
)
_CP_SAT_CASES = 512


@dataclass(frozen=True)
class Failure:
    probe: Probe
    problem: str
    model: str  # a small model that shows it

    def __str__(self) -> str:
        return f"{self.probe} {self.problem}\n{self.model}"


def _failure(probe: Probe, problem: str, row: Row | None) -> Failure:
    accepted, rejected = probe.rows()
    rows = [*accepted, *rejected]
    model = ProbeModel(probe, rows, "")
    lines = [f'include "{probe.entry.file}";', *model.lines]
    if row is not None:
        control = f" with b = {str(row.control).lower()}" if probe.has_control else ""
        problem += f" ({show_values(row.values)}){control}"
        expected = "a solution" if row in accepted else "no solution"
        lines += [f"% There should be {expected}.", *model.assignments(rows.index(row))]
    return Failure(probe, problem, "\n".join([*lines, "solve satisfy;\n"]))


def _model(
    probes: Sequence[Probe], tables: Sequence[tuple[list[Row], list[Row]]], goal: str = "satisfy"
) -> str:
    most = max(len(rows) for table in tables for rows in table)
    turns = max(len(accepted) for accepted, _ in tables)
    lines = sorted({f'include "{probe.entry.file}";' for probe in probes})
    lines += [
        f"var 0..{len(probes)}: suspect :: add_to_output;",
        f"var 1..{most}: turn :: add_to_output;",
    ]
    links = [f"constraint suspect = 0 -> turn <= {turns};"]
    for number, (probe, (accepted, rejected)) in enumerate(zip(probes, tables, strict=True), 1):
        model = ProbeModel(probe, [*accepted, *rejected], f"p{number}_")
        row, count = f"row{number}", len(accepted)
        lines += [*model.lines, f"var 1..{count + len(rejected)}: {row};"]
        links += [
            *model.links(row),
            f"constraint suspect = 0 -> {row} = min(turn, {count});",
            f"constraint suspect = {number} -> {row} = turn + {count};",
            f"constraint suspect in {{0, {number}}} \\/ {row} = 1;",
        ]
    search = "int_search([suspect, turn], input_order, indomain_min)"
    return "\n".join([*lines, *links, f"solve :: {search} {goal};\n"])


def _outcomes(runner: Runner, model: Callable[[str], str], turns: int) -> set[tuple[int, int]]:
    """Each (suspect, turn) with a solution; or some, which show any lost or wrong one."""

    def solve(text: str, **options: Any) -> set[tuple[int, int]]:
        return {(each["suspect"], each["turn"]) for each in runner.solve(text, **options)}

    plain = model("satisfy")
    if not runner.enumerates:
        found = solve(f"{plain}constraint suspect > 0;", every=False)
    elif runner.is_cp_sat:
        # It would list each solution once for every value of the half-reified conditions, in all
        # the probes together. Improving solutions come one to a turn.
        flags = {"fzn-flag": f"--params={_CP_SAT_PARAMETERS}"}
        found = solve(model(f"maximize {turns} * suspect + turn"), **flags)
    else:
        return solve(plain)
    for turn in range(1, turns + 1):
        if (0, turn) not in found:
            found |= solve(f"{plain}constraint suspect = 0 /\\ turn = {turn};", every=False)
        if (0, turn) not in found:
            break
    return found


@dataclass(frozen=True)
class _Spoiled:
    """A run that cannot say which of its probes is at fault."""

    problem: str
    row: Row | None = None  # the first probe's row in a solution that was lost
    crash: str | None = None  # if it is a known one


def _attempt(runner: Runner, probes: Sequence[Probe]) -> list[Failure] | _Spoiled:
    tables = [probe.rows() for probe in probes]
    turns = max(len(accepted) for accepted, _ in tables)
    try:
        outcomes = _outcomes(runner, partial(_model, probes, tables), turns)
    except SolveError as fault:
        return _Spoiled(f"stops: {fault}", crash=known_crash(runner.solver.id, str(fault)))
    for turn in range(1, turns + 1):
        if (0, turn) not in outcomes:
            return _Spoiled("wrongly rejects", tables[0][0][:turn][-1])
    first_wrong = dict(sorted(outcomes, reverse=True))
    return [
        _failure(probes[suspect - 1], "wrongly accepts", tables[suspect - 1][1][turn - 1])
        for suspect, turn in sorted(first_wrong.items())
        if suspect
    ]


def _joint_failures(runner: Runner, probes: Sequence[Probe], spoiled: _Spoiled) -> list[Failure]:
    """Narrows probes that fail only together down to the two at the ends of a shortest stretch."""

    def fails(some: Sequence[Probe]) -> bool:
        again = _attempt(runner, some)
        return isinstance(again, _Spoiled) and again.problem == spoiled.problem

    length = 2 + bisect_left(range(2, len(probes)), True, key=lambda n: fails(probes[:n]))
    probes = probes[:length]
    length = 2 + bisect_left(range(2, len(probes)), True, key=lambda n: fails(probes[-n:]))
    probes = probes[-length:]
    ends = [probes[0], probes[-1]]
    if length > 2 and fails(ends):
        probes = ends
    model = _model(probes, [probe.rows() for probe in probes])
    problem = "loses a solution" if spoiled.row else spoiled.problem
    others = f" and {len(probes) - 2} more" if len(probes) > 2 else ""
    by_entry = {
        one.entry: Failure(one, f"in one model with {other}{others} {problem}", model)
        for one, other in (ends, ends[::-1])
    }
    return list(by_entry.values())


def _run(runner: Runner, probes: Sequence[Probe], on_excuse: OnExcuse) -> list[Failure]:
    outcome = _attempt(runner, probes)
    if not isinstance(outcome, _Spoiled):
        return outcome
    if len(probes) == 1:
        if outcome.crash == OPTIMISER_ASSERTION and runner.optimises:
            on_excuse(probes, outcome.crash)
            return _run(replace(runner, level=0), probes, on_excuse)
        return [_failure(probes[0], outcome.problem, outcome.row)]
    # Halving finds the probe at fault. One failure is enough for an entry.
    first, second = probes[: len(probes) // 2], probes[len(probes) // 2 :]
    failures = _run(runner, first, on_excuse)
    failed = {failure.probe.entry for failure in failures}
    if rest := [probe for probe in second if probe.entry not in failed]:
        failures += _run(runner, rest, on_excuse)
    if failures:
        return failures
    if outcome.crash is None:
        return _joint_failures(runner, probes, outcome)
    on_excuse(probes, outcome.crash)
    return []


def _warn(probes: Sequence[Probe], crash: str) -> None:
    names = ", ".join(dict.fromkeys(probe.entry.name for probe in probes))
    warnings.warn(f"{crash}, on {len(probes)} probes of {names} in one model", stacklevel=2)


def _pieces(probe: Probe) -> list[Probe]:
    """The same cases in short probes, as each solution costs CP-SAT as much as a probe has rows."""
    count = len(probe.cases) // _CP_SAT_CASES + 1
    return [replace(probe, cases=probe.cases[first::count]) for first in range(count)]


def _batches(runner: Runner, probes: Sequence[Probe]) -> list[list[Probe]]:
    """CP-SAT solves the whole model again at each turn, so it gets probes of like length."""
    batches: dict[int, list[Probe]] = {}
    for probe in probes:
        if turns := len(probe.rows()[0]):
            magnitude = max(turns.bit_length() // 2, 2) if runner.is_cp_sat else 0
            batches.setdefault(magnitude, []).append(probe)
    return list(batches.values())


def run_probes(
    runner: Runner, probes: Sequence[Probe], on_excuse: OnExcuse = _warn
) -> list[Failure]:
    """A probe that accepts nothing cannot share a model, and costs a run of its own.

    `on_excuse` is told of each known crash on a model whose probes all pass in smaller ones, or
    that is run again without the optimiser.
    """
    if runner.is_cp_sat:
        probes = [piece for probe in probes for piece in _pieces(probe)]
    failures = [
        failure for batch in _batches(runner, probes) for failure in _run(runner, batch, on_excuse)
    ]
    for probe in probes:
        if not probe.rows()[0]:
            failures += _run_unsatisfiable(runner, probe)
    return failures


def _run_unsatisfiable(runner: Runner, probe: Probe) -> list[Failure]:
    _, rejected = probe.rows()
    model = ProbeModel(probe, rejected, "p_")
    lines = [f'include "{probe.entry.file}";', *model.lines]
    lines += [f"var 1..{len(rejected)}: turn :: add_to_output;", *model.links("turn")]
    try:
        found = runner.solve("\n".join([*lines, "solve satisfy;"]), every=False)
    except SolveError as fault:
        return [_failure(probe, f"stops: {fault}", None)]
    return [_failure(probe, "wrongly accepts", rejected[each["turn"] - 1]) for each in found]
