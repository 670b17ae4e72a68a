"""Finds a ground rule that makes an inference in one step."""

from collections.abc import Iterable

from mzcat.model.clauses import Clause
from mzcat.model.facts import Fact
from mzcat.search.space import Box, Space


class Firing:
    def __init__(self, space: Space, clauses: Iterable[Clause]) -> None:
        self._places = {cell: place for place, cell in enumerate(space.cells)}
        self._sets = {cell.variable for cell in space.cells if cell.member is not None}
        # Fixing one variable can break only a clause that waits on no other.
        self._waiting: dict[str | None, list[Clause]] = {}
        for clause in clauses:
            undecided = self._undecided(clause, space.box)
            if len(undecided) <= 1:
                self._waiting.setdefault(next(iter(undecided), None), []).append(clause)
        self._cells = space.cells

    def _always(self, literal: Fact, truth: bool, box: Box) -> bool:
        place = self._places.get(literal.cell)
        if place is None:  # a state of an automaton, or a member that its set cannot hold
            return literal.var in self._sets and literal.allows(0) == truth
        return all(literal.allows(value) == truth for value in box[place].members)

    def _undecided(self, clause: Clause, box: Box) -> set[str]:
        """The variables that keep the clause from being broken."""
        wanted = [(premise, True) for premise in clause.premises]
        wanted += [(clause.conclusion, False)] if clause.conclusion else []
        return {literal.var for literal, truth in wanted if not self._always(literal, truth, box)}

    def broken(self, box: Box, target: int | None) -> Clause | None:
        """A clause that `box` breaks. It is the given box but for the cell `target`."""
        variable = None if target is None else self._cells[target].variable
        found = [c for c in self._waiting.get(variable, ()) if not self._undecided(c, box)]

        def rank(clause: Clause) -> tuple[bool, int]:
            return (clause.conclusion and clause.conclusion.var) != variable, len(clause.premises)

        return min(found, key=rank, default=None)
