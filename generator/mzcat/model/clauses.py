"""Ground clauses: rules with every index and value filled in."""

from dataclasses import dataclass
from typing import Any

from mzcat.model.facts import Fact


class GroundLiteral(Fact):
    """A fact as rules show it: `x ≠ 1`, where a reason has `x != 1`."""

    __str__ = Fact.in_signs
    to_json = Fact.as_json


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
