"""Ground clauses: rules with every index and value filled in."""

from dataclasses import dataclass
from typing import Any

_SIGNS = {"!=": "≠", "<=": "≤", ">=": "≥"}


@dataclass(frozen=True, slots=True)
class GroundLiteral:
    var: str  # such as `x[2]`, `m[1,3]` or `state[0]`
    op: str  # one of the six comparisons, `contains` or `excludes`
    value: int

    def __str__(self) -> str:
        if self.op in ("contains", "excludes"):
            return f"{self.value} {'∈' if self.op == 'contains' else '∉'} {self.var}"
        return f"{self.var} {_SIGNS.get(self.op, self.op)} {self.value}"

    def to_json(self) -> dict[str, Any]:
        return {"var": self.var, "op": self.op, "value": self.value}


@dataclass(frozen=True, slots=True)
class Clause:
    rule: str
    premises: tuple[GroundLiteral, ...]
    conclusion: GroundLiteral | None  # None: the premises cannot hold together

    def __str__(self) -> str:
        return f"{' ∧ '.join(map(str, self.premises))} ⊢ {self.conclusion or 'false'}".lstrip()

    def to_json(self) -> dict[str, Any]:
        return {
            "rule": self.rule,
            "premises": [premise.to_json() for premise in self.premises],
            "conclusion": self.conclusion.to_json() if self.conclusion else None,
        }


@dataclass(frozen=True)
class Grounding:
    clauses: tuple[Clause, ...]

    def to_json(self) -> dict[str, Any]:
        return {"clauses": [clause.to_json() for clause in self.clauses]}
