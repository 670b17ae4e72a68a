"""Asks Z3 about one formula, many times over. Its work counts against the current budget.

Z3's C functions are called directly where it matters: their wrappers take longer than a question.
"""

import math
from collections.abc import Callable, Iterator, Sequence
from typing import Any

import z3

from mzcat.backends.smt.terms import Term, script
from mzcat.errors import LimitError
from mzcat.formula.budget import spend, steps_left
from mzcat.model.instance import Piece

Point = tuple[int, ...]
Exclusion = tuple[int, Piece]  # a variable by its place, and values that it does not take
Core = set[Exclusion]  # together, they leave no solution

_STEPS_A_QUESTION = 500
_SETTINGS = {"auto_config": False, "relevancy": 0}
z3.set_param("model.compact", False)  # it halves the time to read a solution


class Solver:
    """A point that meets the formula is a solution only if it `holds` too."""

    def __init__(
        self, formula: Any, variables: Sequence[Any], holds: Callable[[Point], bool]
    ) -> None:
        text, self.is_hard = script(formula, variables)
        spend(len(text))
        self._holds, self._context = holds, z3.Context()
        self._z3 = z3.SimpleSolver(ctx=self._context)
        # The older of its solvers for arithmetic is quicker, but weak on products.
        self._z3.set(**_SETTINGS, **{"arith.solver": 6 if self.is_hard else 2})
        self._z3.from_string(text)
        self._variables = [self._integer(f"x{k}", each) for k, each in enumerate(variables)]
        self._conditions: dict[Exclusion, Any] = {}
        self._exclusions: dict[int, Exclusion] = {}  # by the condition's number in Z3
        self._counted = 0

    def _integer(self, name: str, variable: Any) -> Any:
        if not isinstance(variable, Term):
            return z3.IntVal(int(variable), self._context)
        if variable.base == "bool":
            return z3.If(z3.Bool(name, self._context), 1, 0)
        return z3.Int(name, self._context)

    def _outside(self, exclusion: Exclusion) -> Any:
        if exclusion not in self._conditions:
            spend(_STEPS_A_QUESTION)
            place, (low, high) = exclusion
            value = self._variables[place]
            below = [value <= low - 1] if low > -math.inf else []
            above = [value >= high + 1] if high < math.inf else []
            switch = z3.Bool(f"s{len(self._conditions)}", self._context)
            self._z3.add(switch == z3.Or(*below, *above))
            self._conditions[exclusion] = switch
            self._exclusions[switch.get_id()] = exclusion
        return self._conditions[exclusion].ast

    def _array(self, exclusions: Sequence[Exclusion]) -> Any:
        return (z3.Ast * len(exclusions))(*map(self._outside, exclusions))

    def _block(self, point: Point) -> None:
        others = self._array([(place, (value, value)) for place, value in enumerate(point)])
        context = self._context.ref()
        z3.Z3_solver_assert(context, self._z3.solver, z3.Z3_mk_or(context, len(others), others))

    def _is_satisfiable(self, exclusions: Sequence[Exclusion]) -> bool:
        spend(_STEPS_A_QUESTION)
        switches = self._array(exclusions)
        context = self._context.ref()
        z3.Z3_update_param_value(context, "rlimit", str(min(steps_left() + 1, 2**31)))
        if self.is_hard:  # Z3 counts few steps for its work on products, so a clock must end it
            milliseconds = min(max(steps_left() // 1_000, 1_000), 2**31)
            z3.Z3_update_param_value(context, "timeout", str(milliseconds))
        answer = z3.Z3_solver_check_assumptions(context, self._z3.solver, len(switches), switches)
        if answer == z3.Z3_L_UNDEF and "keyboard" in self._z3.reason_unknown():
            raise KeyboardInterrupt
        before, self._counted = self._counted, self._work()
        spend((self._counted - before) % 2**32)
        if answer == z3.Z3_L_UNDEF:
            raise LimitError("Z3 cannot decide this call; narrow the domains, or raise --max-steps")
        return bool(answer == z3.Z3_L_TRUE)

    def _work(self) -> int:
        figures = self._z3.statistics()
        context, places = self._context.ref(), reversed(range(len(figures)))
        place = next(
            k for k in places if z3.Z3_stats_get_key(context, figures.stats, k) == "rlimit count"
        )
        return int(figures[place][1])

    def _point(self) -> Point:
        context, model, value = self._context.ref(), self._z3.model(), (z3.Ast * 1)()
        return tuple(
            int(z3.Z3_get_numeral_string(context, value[0]))
            for each in self._variables
            if z3.Z3_model_eval(context, model.model, each.ast, True, value)
        )

    def solve(self, exclusions: Sequence[Exclusion]) -> Point | Core:
        while self._is_satisfiable(exclusions):
            if self._holds(point := self._point()):
                return point
            self._block(point)
        return {self._exclusions[each.get_id()] for each in self._z3.unsat_core()}

    def use_up(self, exclusions: Sequence[Exclusion]) -> Iterator[Point]:
        """Each solution, which no later question will find again."""
        while self._is_satisfiable(exclusions):
            self._block(point := self._point())
            if self._holds(point):
                yield point
