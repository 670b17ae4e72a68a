"""Runs ground clauses on many sub-domains of a call at once: each is one bit of an integer."""

import math
import random
from collections.abc import Iterable, Sequence
from itertools import product

from mzcat.model.clauses import Clause, GroundLiteral
from mzcat.model.facts import Cell, Fact, exclusion
from mzcat.model.instance import Instance, cells

MOST_BOXES, SAMPLED_BOXES = 1200, 400
Removed = dict[tuple[Cell, int], int]  # in which boxes each value is gone


def _bits(flags: Iterable[bool]) -> int:
    return int("".join(["1" if flag else "0" for flag in flags])[::-1] or "0", 2)


class Boxes:
    """Every full assignment, in the order of `Instance.assignments`, then wider sub-domains."""

    def __init__(self, instance: Instance) -> None:
        self.instance = instance
        self.domains: dict[Cell, Sequence[int]] = {}
        assigned: list[list[int]] = []  # for each cell, the subset of it in each assignment
        rows = list(product(*(domain.values() for domain in instance.open.values())))
        for place, (name, domain) in enumerate(instance.open.items()):
            for cell, own in cells(name, domain).items():
                values = self.domains[cell] = own.members
                taken = (
                    cell.member in row[place] if domain.of_sets else row[place] for row in rows
                )
                assigned.append([1 << values.index(value) for value in taken])
        self.assignments = len(rows)
        wider = self._wider()
        self.count = len(rows) + len(wider)
        self.everything = (1 << self.count) - 1
        self.start: Removed = {}
        for place, (cell, values) in enumerate(self.domains.items()):
            column = [*assigned[place], *(box[place] for box in wider)]
            for bit, value in enumerate(values):
                self.start[cell, value] = _bits([not subset >> bit & 1 for subset in column])

    def _wider(self) -> list[tuple[int, ...]]:
        subsets = [range(1, 1 << len(values)) for values in self.domains.values()]
        if math.prod(map(len, subsets)) <= MOST_BOXES:
            return list(product(*subsets))
        draw = random.Random(0)
        columns = [[each[-1], *draw.choices(each, k=SAMPLED_BOXES)] for each in subsets]
        return list(zip(*columns, strict=True))

    def show(self, box: int) -> str:
        """One box, as what is left of each domain that it narrows."""
        parts = []
        for cell, values in self.domains.items():
            left = [value for value in values if not self.start[cell, value] >> box & 1]
            if len(left) == 1 < len(values) and cell.member is None:
                parts.append(Fact(cell.variable, "=", left[0]))
            else:
                parts += [exclusion(cell, value, value) for value in values if value not in left]
        return " ∧ ".join(map(Fact.in_signs, parts))


class Propagation:
    """The fixed point of the clauses in each box."""

    def __init__(self, boxes: Boxes, clauses: Sequence[Clause]) -> None:
        self.boxes = boxes
        literals = {each for c in clauses for each in (*c.premises, c.conclusion) if each}
        # An auxiliary variable may take any value near those that are mentioned.
        mentioned: dict[Cell, set[int]] = {}
        for each in literals:
            if each.cell not in boxes.domains:
                mentioned.setdefault(each.cell, set()).add(each.value)
        self.auxiliary = {
            cell: sorted({value + step for value in values for step in (-1, 0, 1)})
            for cell, values in mentioned.items()
        }
        self.domains = {**boxes.domains, **self.auxiliary}
        self.effects = {each: self.effect(each) for each in literals}
        self.removed: Removed = {(c, v): 0 for c, values in self.auxiliary.items() for v in values}
        self.removed.update(boxes.start)
        self.failed = 0
        self._run(clauses, list(literals))

    def effect(self, literal: Fact) -> list[tuple[Cell, int]]:
        """The values that a literal removes."""
        cell = literal.cell
        values = self.domains[cell] if cell.member is None else (0, 1)
        return [(cell, value) for value in values if not literal.allows(value)]

    def gone(self, values: Iterable[tuple[Cell, int]]) -> int:
        boxes = self.boxes.everything
        for value in values:
            boxes &= self.removed[value]
        return boxes

    def _run(self, clauses: Sequence[Clause], literals: list[GroundLiteral]) -> None:
        number = {literal: place for place, literal in enumerate(literals)}
        coded = [([number[p] for p in c.premises], number.get(c.conclusion, -1)) for c in clauses]  # type: ignore[arg-type]
        before = None
        while True:
            alive = self.boxes.everything & ~self.failed
            true = [*(self.gone(self.effects[each]) & alive for each in literals), 0]
            if true == before:
                return
            before = list(true)
            for premises, conclusion in coded:
                boxes = alive
                for premise in premises:
                    boxes &= true[premise]
                true[conclusion] |= boxes
            for literal, boxes in zip(literals, true, strict=False):
                for value in self.effects[literal]:
                    self.removed[value] |= boxes
            self.failed |= true[-1]
            for cell, values in self.domains.items():
                self.failed |= self.gone((cell, value) for value in values)

    def undecided(self) -> int:
        """The boxes in which an auxiliary variable has two values left."""
        boxes = 0
        for cell, values in self.auxiliary.items():
            seen = 0
            for value in values:
                left = self.boxes.everything & ~self.removed[cell, value]
                boxes |= seen & left
                seen |= left
        return boxes
