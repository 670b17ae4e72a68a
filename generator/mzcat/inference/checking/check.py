"""Checks ground clauses against the solutions of a small call, trying every assignment."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from mzcat.inference.checking.propagation import Boxes, Propagation
from mzcat.model.clauses import Clause
from mzcat.model.facts import exclusion
from mzcat.model.instance import Instance, Values, show_values

Judge = Callable[[Values], bool]


@dataclass(frozen=True)
class Findings:
    faults: tuple[str, ...]  # of soundness and of completeness
    fired: frozenset[str]  # the rules with a clause that can fire, and does not assume its end
    missed: str  # a pruning that domain consistency makes and the clauses do not, if any
    propagation: Propagation


def _lowest(bits: int) -> int:
    return (bits & -bits).bit_length() - 1


def _can_fire(clause: Clause, run: Propagation) -> bool:
    needed = {value for premise in clause.premises for value in run.effects[premise]}
    cells = {cell for cell, _ in needed}
    if any(all((cell, value) in needed for value in run.domains[cell]) for cell in cells):
        return False
    return clause.conclusion is None or not needed.issuperset(run.effects[clause.conclusion])


def _faults(run: Propagation, calls: Sequence[Values], solutions: int) -> Iterator[str]:
    if lost := solutions & run.failed:
        yield f"unsound: the solution ({show_values(calls[_lowest(lost)])}) breaks a rule"
    elif vague := solutions & run.undecided():
        yield f"the solution ({show_values(calls[_lowest(vague)])}) leaves an auxiliary open"
    if kept := ((1 << len(calls)) - 1) & ~solutions & ~run.failed:
        yield f"incomplete: ({show_values(calls[_lowest(kept)])}) is no solution, but breaks none"


def _missed(run: Propagation, solutions: int) -> str:
    boxes = run.boxes
    supported, solvable = dict.fromkeys(boxes.start, 0), 0
    while solutions:
        place = _lowest(solutions)
        solutions &= solutions - 1
        taken = [value for value, gone in boxes.start.items() if not gone >> place & 1]
        holding = boxes.everything
        for value in taken:
            holding &= ~boxes.start[value]
        solvable |= holding
        for value in taken:
            supported[value] |= holding
    alive = boxes.everything & ~run.failed
    # The last boxes are the widest, and so the shortest to describe.
    for wanted in (solvable, alive):
        for value, support in supported.items():
            if spared := wanted & alive & ~support & ~run.removed[value]:
                given = boxes.show(spared.bit_length() - 1)
                removal = exclusion(*value, value[1]).in_signs()
                return f"{given} ⊢ {removal if wanted is solvable else 'false'}".lstrip()
    return ""


def check(clauses: Sequence[Clause], instance: Instance, judge: Judge) -> Findings:
    calls = list(instance.assignments())
    solutions = sum(1 << place for place, values in enumerate(calls) if judge(values))
    run = Propagation(Boxes(instance), clauses)
    fired: set[str] = set()
    for clause in clauses:
        if clause.rule not in fired and _can_fire(clause, run):
            fired.add(clause.rule)
    faults = tuple(_faults(run, calls, solutions))
    return Findings(faults, frozenset(fired), _missed(run, solutions), run)
