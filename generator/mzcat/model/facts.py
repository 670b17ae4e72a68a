"""What is known of one variable."""

from dataclasses import dataclass
from typing import Any

from mzcat.search.space import Cell


@dataclass(frozen=True)
class Fact:
    """`op` is a comparison, `contains`, `excludes`, or `outside` with a range as its value."""

    var: str
    op: str
    value: int | range

    def __str__(self) -> str:
        if isinstance(self.value, range):
            return f"{self.var} not in {self.value[0]}..{self.value[-1]}"
        if self.op in ("contains", "excludes"):
            return f"{self.value} {'in' if self.op == 'contains' else 'not in'} {self.var}"
        return f"{self.var} {self.op} {self.value}"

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
