"""The internal routines that follow an entry's plan in each context: root, reified or half-reified.

No routine asks the compiler for its context. One that is meant for the root has a twin `NAME_reif`,
which the compiler takes everywhere else.
"""

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property

from mzcat.backends.minizinc.decomposition import Decomposition, Encode
from mzcat.backends.minizinc.guards import acceptance, guard
from mzcat.backends.minizinc.passes.root import at_root
from mzcat.backends.minizinc.plan import Encoding, Option, Options
from mzcat.backends.minizinc.reading import RUN
from mzcat.backends.minizinc.target import (
    CONDITION,
    CONTROL,
    NUMBER,
    TOTAL,
    B,
    Use,
    Variables,
    bind,
    both,
    call,
    constraint,
    iff,
    implies,
    let,
)
from mzcat.backends.minizinc.unfolding import Unfolding, run_call
from mzcat.formula.parse import parse
from mzcat.formula.tree import BOOL, Expr, If, Literal, Name, Op, Type, free_names
from mzcat.model.arguments import Argument
from mzcat.model.entry import Formulation, Native

OUTER = Argument("outer_", CONDITION)


class Contexts(Decomposition):
    @property
    def controlled(self) -> list[Argument]:
        return [*self.entry.arguments, CONTROL]

    def with_twin(
        self, posted: Use, reified: Expr, parameters: Sequence[Argument], comment: str = ""
    ) -> Use:
        """`reified` ties OUTER to what `posted` says."""
        twin = self.routine("", reified, comment, parameters=[*parameters, OUTER]).routine
        twin = replace(twin, name=f"{posted.name}_reif")
        return replace(posted, routine=replace(posted.routine, after=[twin]))

    def twins(
        self,
        part: str,
        root: Expr,
        elsewhere: Expr,
        comment: str = "",
        parameters: Sequence[Argument] | None = None,
    ) -> Use:
        parameters = self.entry.arguments if parameters is None else parameters
        posted = self.routine(part, root, comment, parameters=parameters)
        return self.with_twin(posted, iff(Name(OUTER.name), elsewhere), parameters)

    def _posted(self, part: str, anywhere: Use) -> Use:
        """A copy of the routine that `anywhere` calls, if it can be simpler at root."""
        simpler = at_root(anywhere.routine.body)
        is_same = simpler == anywhere.routine.body
        return anywhere if is_same else self.routine(part, simpler, "Only for the root.")

    def _posted_by(self, formulation: Encoding) -> Use:
        assert isinstance(formulation, Formulation)
        return self._posted(f"posted_by_{formulation.name}", self.by(formulation))

    @cached_property
    def _posted_restriction(self) -> Use | None:
        return self.restriction and self._posted("posted_restrictions", self.restriction)

    def _native(
        self, part: str, option: Option, parameters: Sequence[Argument]
    ) -> tuple[Expr | None, Use]:
        """Its guard, and the call."""
        assert isinstance(option.encoding, Native)
        body = at_root(self.lowered(option.encoding.body, part))
        accepts = acceptance(body)
        if accepts:
            used = [each for each in parameters if each.name in free_names(accepts)]
            accepts = self.routine(f"{part}_accepts", accepts, "", BOOL, used)
        posted = self.routine(part, body, "Only for the root.", parameters=parameters)
        return guard(option, accepts), posted

    def _native_or(self, part: str, option: Option, otherwise: Expr) -> Expr:
        parameters = self.entry.arguments if part == "native" else self.controlled
        test, posted = self._native(part, option, parameters)
        return If(test, posted, otherwise) if test else posted

    def _unfolded_or(self, context: str, unfolding: Unfolding, otherwise: Expr) -> Expr:
        """The unfolding speaks of the automaton's run, which is empty when over the budget."""
        unfolded, result, parameters = unfolding.test, CONDITION, self.entry.arguments
        if context == "function" and unfolding.value:
            unfolded, result, parameters = unfolding.value, NUMBER, self.entry.inputs
        if isinstance(otherwise, If):
            otherwise = self.formula(f"folded_{context}", otherwise, "", result, parameters)
        part = f"unfolded_{context}"
        choice = If(parse(f"length({RUN.id}) = 0"), otherwise, self.lowered(unfolded, part))
        body = let([bind(RUN.type, RUN.id, self._run)], choice)
        return self.routine(part, body, "Unfolded on small domains.", result, parameters)

    @cached_property
    def _run(self) -> Expr:
        encodings = (each.encoding for each in self.plan.reif)
        return run_call(next(each for each in encodings if isinstance(each, Unfolding)), self)

    def _is_as_reified(self, options: Options, encode: Encode) -> bool:
        formulations = (each.encoding for each in options if isinstance(each.encoding, Formulation))
        return options == self.plan.reif and all(encode(f) == self.by(f) for f in formulations)

    def chosen(self, context: str, options: Options, encode: Encode) -> Expr:
        first, rest = options[0], options[1:]
        if context in ("root", "imp") and self._is_as_reified(options, encode):
            return self.condition
        match first.encoding:
            case Unfolding() as unfolding:
                return self._unfolded_or(context, unfolding, self.chosen(context, rest, encode))
            case Native():
                return self._native_or("native", first, self.chosen(context, rest, encode))
        return super().chosen(context, options, encode)

    @cached_property
    def _solved(self) -> tuple[Expr | None, Use] | None:
        """The function that gets the result from the native formula, after its guard."""
        entry, option = self.entry, self.plan.solved
        if option is None or entry.function is None:
            return None
        assert isinstance(option.encoding, Native) and option.encoding.within
        test, posted = self._native("propagator", option, entry.arguments)
        bounds = self.formula("range", option.encoding.within, "", Type("set"), entry.inputs)
        body = let([Variables(entry.function, (bounds,)), constraint(posted)], Name(entry.function))
        return test, self.routine("solved", body, "", NUMBER, entry.inputs, promises=TOTAL)

    def _solved_or(self, otherwise: Expr, *, as_equation: bool = False) -> Expr:
        if self._solved is None:
            return otherwise
        test, value = self._solved
        solved = Op("=", (Name(str(self.entry.function)), value)) if as_equation else value
        return If(test, solved, otherwise) if test else solved

    @cached_property
    def holds(self) -> Use:
        whole = self._solved_or(both(self.restriction, self.condition), as_equation=True)
        return self.formula("holds", whole, "The constraint, in any context.")

    @cached_property
    def root(self) -> Use:
        whole = both(self._posted_restriction, self.chosen("root", self.plan.root, self._posted_by))
        if whole == both(self.restriction, self.condition):
            return self.holds
        posted = self.lowered(self._solved_or(whole, as_equation=True), "root")
        return self.twins("root", posted, self.holds, "The constraint, where it must hold.")

    @cached_property
    def equivalence(self) -> Expr:
        plain, implied = iff(B, self.holds), self.plan.implied
        if implied is None:
            return plain
        part = "half" if implied.encoding is self.entry.half else "implied"
        helped = self.lowered(both(plain, self._native_or(part, implied, Literal(True))), "iff")
        return self.twins("iff", helped, plain, parameters=self.controlled)

    def _half_reified(self, options: Options) -> Expr:
        first, rest = options[0], options[1:]
        if isinstance(first.encoding, Native):
            return self._native_or("half", first, self._half_reified(rest))
        if (test := guard(first)) and any(isinstance(each.encoding, Native) for each in rest):
            return If(test, implies(B, self.by(first.encoding)), self._half_reified(rest))
        return implies(B, self.chosen("imp", options, self.by))

    @cached_property
    def implication(self) -> Expr:
        plain = implies(B, self.holds)
        if self.plan.imp == self.plan.reif:
            return plain
        restricted = self.restriction and implies(B, self.restriction)
        whole = self.lowered(both(restricted, self._half_reified(self.plan.imp)), "if")
        return self.twins("if", whole, plain, parameters=self.controlled)

    @cached_property
    def strict(self) -> Expr:
        restriction = self._posted_restriction
        if restriction and self.restriction and restriction != self.restriction:
            restriction = self.twins("restricted", restriction, self.restriction)
        return both(restriction, iff(B, self.condition))

    def via(self, formulation: Formulation) -> Use:
        posted = both(self._posted_restriction, self._posted_by(formulation))
        anywhere = both(self.restriction, self.by(formulation))
        return self.twins(f"via_{formulation.name}", posted, anywhere)

    @property
    def total_function(self) -> Use:
        if self._solved is None:
            return self.value
        return self.formula("result", self._solved_or(self.value), "", NUMBER, self.entry.inputs)

    @cached_property
    def function(self) -> Use:
        entry, result = self.entry, str(self.entry.function)
        needed = self.restriction if entry.is_total_function else self.holds
        if needed is None:
            return self.total_function
        posted = self._posted_restriction if entry.is_total_function else None
        defined = self.twins(
            "defined",
            posted or needed,
            call("mzcat_sealed", needed),
            "The compiler reuses this in other contexts, so it is never half-reified.",
        )
        partial = let([bind(NUMBER, result, self.value), constraint(defined)], Name(result))
        function = self.routine("function", partial, "", NUMBER, entry.inputs)
        if self._solved is None:
            return function
        chosen = self._solved_or(function)
        return self.formula("restricted_result", chosen, "", NUMBER, entry.inputs)
