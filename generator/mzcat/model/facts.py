"""The literal that reasons and ground clauses share: what is known of one variable."""

from dataclasses import dataclass
from typing import Any, NamedTuple

from mzcat.formula.runtime import RELATIONS
from mzcat.formula.text import SIGNS


class Cell(NamedTuple):
    """An integer variable, or the 0/1 flag of one possible member of a set variable."""

    variable: str
    member: int | None = None


@dataclass(frozen=True)
class Fact:
    """`op` is a comparison, `contains`, `excludes`, or `outside` with a range as its value."""

    var: str  # such as `x[2]`, `m[1,3]` or `state[0]`
    op: str
    value: Any

    @property
    def cell(self) -> Cell:
        return Cell(self.var, self.value if self.op in ("contains", "excludes") else None)

    def allows(self, value: int) -> bool:
        """Whether its cell may take this value."""
        if self.op in RELATIONS:
            return RELATIONS[self.op](value, self.value)
        return value not in self.value if self.op == "outside" else value == (self.op == "contains")

    def _words(self) -> tuple[Any, str, Any]:
        if isinstance(self.value, range):
            return self.var, "not in", f"{self.value[0]}..{self.value[-1]}"
        if self.cell.member is not None:
            return self.value, "in" if self.op == "contains" else "not in", self.var
        return self.var, self.op, self.value

    def __str__(self) -> str:
        return " ".join(map(str, self._words()))

    def in_signs(self) -> str:
        left, op, right = self._words()
        return f"{left} {SIGNS.get(op, op)} {right}"

    def as_json(self) -> dict[str, Any]:
        value = [self.value[0], self.value[-1]] if isinstance(self.value, range) else self.value
        return {"var": self.var, "op": self.op, "value": value}


def exclusion(cell: Cell, low: Any, high: Any) -> Fact:
    """The fact that the cell takes no value from `low` to `high`, of which one may be infinite."""
    if cell.member is not None:
        return Fact(cell.variable, "excludes" if low else "contains", cell.member)
    if isinstance(low, float):
        return Fact(cell.variable, ">=", high + 1)
    if isinstance(high, float):
        return Fact(cell.variable, "<=", low - 1)
    if low == high:
        return Fact(cell.variable, "!=", low)
    return Fact(cell.variable, "outside", range(low, high + 1))
