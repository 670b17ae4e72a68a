"""Judges cases by the formulas of an entry."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any

from mzcat.backends.minizinc.naming import file_name
from mzcat.errors import BadDataError, LimitError, PartialError
from mzcat.formula.budget import BudgetError, spend
from mzcat.formula.evaluate import Function
from mzcat.formula.runtime import Array
from mzcat.formula.tree import Body, Call, Comprehension, Expr, Index, Name, Op, body_of, conjuncts
from mzcat.model.entry import Entry
from mzcat.model.instance import map_items
from mzcat.search.seeking.judge import CALL_STEPS, Given, Judge, Slots
from mzcat.search.seeking.outline import Outline
from mzcat.search.seeking.views import Case, prepared
from mzcat.semantics.evaluator import compile_in, evaluator

# A part is total only where the requirements hold, and they may not have been checked yet.
_UNDEFINED = (BadDataError, PartialError, LookupError)


def _solved(part: Expr, name: str) -> Expr | None:
    """The `e` in `name = e`, or the list of them in `forall(k in s)(name[k] = e)`."""
    match part:
        case Op("=", sides) if Name(name) in sides:
            return sides[sides[0] == Name(name)]
        case Call("forall", (Comprehension(Op("=", sides), (loop,)) as items,)):
            if (item := Index(Name(name), (Name(loop.name),))) in sides:
                return replace(items, body=sides[sides[0] == item])
    return None


class FormulaJudge(Judge):
    def __init__(self, entry: Entry, parameters: Outline, is_own: bool, long: bool) -> None:
        super().__init__(entry.name, file_name(entry), parameters, is_own, entry.spec.see_also)
        self.entry, self._long = entry, long
        self._evaluator = evaluator(entry, long=True) if long else evaluator(entry)
        self._names = [each.name for each in entry.arguments]
        self._dims = [each.type.dims for each in entry.arguments]
        self._test = entry.defaults("reif")[-1].body
        self._compiled: dict[int, Function] = {}
        self._formulas: dict[int, Body | None] = {}
        self._reads: dict[int, set[str]] = {}

    def _run(self, body: Body, args: Sequence[Any]) -> Any:
        if id(body) not in self._compiled:
            self._compiled[id(body)] = compile_in(self.entry, body, "a part", long=self._long)
        spend(CALL_STEPS)
        return self._compiled[id(body)](*args)

    def _arguments(self, slots: Slots, case: Case) -> list[Any]:
        args = [
            case.argument(slot.place, dims)
            if type(slot) is Given
            else slot
            if slot is None
            else prepared(slot, dims)
            for slot, dims in zip(slots, self._dims, strict=True)
        ]
        if case.has_offsets:
            self._renumber(slots, case, args)
        return args

    def _renumber(self, slots: Slots, case: Case, args: list[Any]) -> None:
        """Formulas see every array as indexed from 1."""
        starts = {
            name: case.starts[slot.place] if type(slot) is Given else (1, 1)
            for name, slot in zip(self._names, slots, strict=True)
        }
        for k, each in enumerate(self.entry.arguments):
            offset = starts[each.position_in][each.axis - 1] - 1 if each.position_in else 0
            if (each.one_based and set(starts[each.name]) != {1}) or (
                offset and type(slots[k]) is not Given
            ):
                raise BadDataError(f"`{each.name}` needs an array that is indexed from 1")
            if offset:
                args[k] = prepared(_lowered(case.values[slots[k].place], offset), self._dims[k])

    def holds(self, slots: Slots, case: Case) -> bool | None:
        spend(CALL_STEPS)
        try:
            self._evaluator.require(args := self._arguments(slots, case))
            return bool(self._evaluator.restriction(*args) and self._evaluator.decide(args)[1])
        except BadDataError:
            return None
        except BudgetError:
            raise
        except LimitError:
            self.refused = True
            return None

    @cached_property
    def _parts(self) -> list[tuple[Body, set[int]]]:
        """Conditions that every solution meets, each with the parameters that it reads."""
        tests = [body_of(part, self._test.blocks) for part in conjuncts(self._test.result)]
        bodies = [*self.entry.requires, *self.entry.restrictions, *tests]
        return [(body, set(map(self._names.index, body.free_names()))) for body in bodies]

    def _value(self, body: Body, slots: Slots, case: Case, otherwise: Any = None) -> Any:
        """None where it is undefined, and `otherwise` where it is too large to find."""
        try:
            return self._run(body, self._arguments(slots, case))
        except _UNDEFINED:
            return None
        except BudgetError:
            raise
        except LimitError:
            return otherwise

    def _formula(self, place: int) -> Body | None:
        """What the test equates a parameter with."""
        if place not in self._formulas:
            name = self._names[place]
            sides = (_solved(part, name) for part in conjuncts(self._test.result))
            bodies = (body_of(side, self._test.blocks) for side in sides if side is not None)
            found = next((body for body in bodies if name not in body.free_names()), None)
            self._formulas[place] = found
            self._reads[place] = found.free_names() if found else set()
        return self._formulas[place]

    def refutes(self, slots: Slots, latest: int, case: Case) -> bool:
        return not case.has_offsets and not all(
            self._value(body, slots, case, otherwise=True)
            for body, reads in self._parts
            if latest in reads and all(slots[k] is not None for k in reads)
        )

    def determines(self, slots: Slots, place: int) -> bool:
        unsettled = {name for name, slot in zip(self._names, slots, strict=True) if slot is None}
        return self._formula(place) is not None and not self._reads[place] & unsettled

    def result(self, slots: Slots, place: int, case: Case) -> Any:
        formula = self._formula(place)
        value = None if formula is None else self._value(formula, slots, case)
        if isinstance(value, Array):
            return list(map(int, value.values()))
        return None if value is None else int(value)

    def typical(self, slots: Slots, case: Case) -> list[bool]:
        return [bool(self._value(body, slots, case)) for body in self.entry.typical]


def _lowered(value: Any, offset: int) -> Any:
    return map_items(
        value, lambda v: v - offset if isinstance(v, int) else frozenset(m - offset for m in v)
    )
