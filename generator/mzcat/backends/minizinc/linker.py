"""Finds the internal routines that some calls reach."""

from collections.abc import Iterable

from mzcat.backends.minizinc.target import Routine, Use
from mzcat.formula.tree import Expr, walk


def reached(calls: Iterable[Expr]) -> list[Routine]:
    """Each comes after those that it calls. MiniZinc checks types in that order, and only then
    knows that a fixed result depends on variables."""
    seen, found = set[str](), list[Routine]()

    def add(routine: Routine) -> None:
        if routine.name not in seen:
            seen.add(routine.name)
            for each in routine.before:
                add(each)
            follow(routine.body)
            found.append(routine)
            for each in routine.after:
                add(each)

    def follow(body: Expr) -> None:
        for node in walk(body):
            if isinstance(node, Use):
                add(node.routine)

    for each in calls:
        follow(each)
    return found
