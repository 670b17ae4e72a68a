"""The internal routines that suit an entry to one context: root, reified or half-reified.

No routine asks the compiler for its context. One that is meant for the root has a twin `NAME_reif`,
which the compiler takes everywhere else.
"""

from collections.abc import Callable, Sequence
from functools import cached_property

from mzcat.backends.minizinc.decomposition import Decomposition
from mzcat.backends.minizinc.passes.root import at_root
from mzcat.backends.minizinc.reading import RUN
from mzcat.backends.minizinc.target import (
    CONDITION,
    CONTROL,
    NUMBER,
    B,
    Variables,
    bind,
    both,
    call,
    constraint,
    iff,
    implies,
    let,
)
from mzcat.backends.minizinc.unfolding import Unfolding, run_call, unfolding
from mzcat.formula.parse import parse
from mzcat.formula.tree import Body, Call, Expr, If, Literal, Name, Op, Type
from mzcat.model.arguments import Argument
from mzcat.model.entry import Formulation, Native

OUTER = Argument("outer_", CONDITION)


class Contexts(Decomposition):
    @property
    def controlled(self) -> list[Argument]:
        return [*self.entry.arguments, CONTROL]

    def twins(
        self,
        part: str,
        root: Expr,
        elsewhere: Expr,
        comment: str = "",
        parameters: Sequence[Argument] | None = None,
    ) -> Expr:
        parameters = self.entry.arguments if parameters is None else parameters
        posted = self.add(part, root, comment, parameters=parameters)
        reified = iff(Name(OUTER.name), elsewhere)
        self.add(f"{part}_reif", reified, parameters=[*parameters, OUTER])
        return posted

    def _posted(self, part: str, anywhere: Expr) -> Expr:
        """A copy of the routine that `anywhere` calls, if it can be simpler at root."""
        assert isinstance(anywhere, Call)
        body = self.bodies[anywhere.name]
        simpler = at_root(body)
        return anywhere if simpler == body else self.add(part, simpler, "Only for the root.")

    def _posted_by(self, formulation: Formulation) -> Expr:
        return self._posted(f"posted_by_{formulation.name}", self.by(formulation))

    @cached_property
    def _posted_restriction(self) -> Expr | None:
        return self.restriction and self._posted("posted_restrictions", self.restriction)

    def _native(self, part: str, native: Native, parameters: Sequence[Argument]) -> Expr:
        body = at_root(self.lowered(native.body, part))
        return self.add(part, body, "Only for the root.", parameters=parameters)

    def _native_or(self, part: str, native: Native | None, otherwise: Expr) -> Expr:
        if native is None:
            return otherwise
        posted = self._native(
            part, native, self.entry.arguments if part == "native" else self.controlled
        )
        return If(native.when.result, posted, otherwise) if native.when else posted

    @cached_property
    def _solved(self) -> Expr | None:
        """The function that gets the result from `root`, where the entry allows that."""
        entry, root = self.entry, self.entry.root
        if root is None or root.within is None or entry.function is None:
            return None
        posted = self._native("propagator", root, entry.arguments)
        bounds = self.formula("range", root.within, "", Type("set"), entry.inputs)
        body = let([Variables(entry.function, (bounds,)), constraint(posted)], Name(entry.function))
        return self.add("solved", body, "", NUMBER, entry.inputs, is_total=True)

    def _if_solved(self, then: Expr | None, otherwise: Expr) -> Expr:
        root = self.entry.root
        if self._solved is None or then is None or root is None:
            return otherwise
        return If(root.when.result, then, otherwise) if root.when else then

    @property
    def _equation(self) -> Expr | None:
        return self._solved and Op("=", (Name(str(self.entry.function)), self._solved))

    @cached_property
    def _unfolding(self) -> Unfolding | None:
        return None if self.flavour else unfolding(self.entry)

    @cached_property
    def _run(self) -> Expr:
        assert self._unfolding is not None
        return run_call(self._unfolding, self)

    def _unfolded_or(
        self, part: str, unfolded: Body, otherwise: Expr, result: Type = CONDITION
    ) -> Expr:
        """`unfolded` speaks of the automaton's run, which is empty if that is over the budget."""
        choice = If(parse(f"length({RUN.id}) = 0"), otherwise, self.lowered(unfolded, part))
        body = let([bind(RUN.type, RUN.id, self._run)], choice)
        parameters = self.entry.inputs if result == NUMBER else None
        return self.add(part, body, "Unfolded on small domains.", result, parameters)

    @cached_property
    def condition(self) -> Expr:
        folded = super().condition
        if self._unfolding is None:
            return folded
        return self._unfolded_or("unfolded", self._unfolding.test, folded)

    @cached_property
    def value(self) -> Expr:
        unfolded = self._unfolding.value if self._unfolding else None
        if unfolded is None:
            return self.folded_value("value")
        return self._unfolded_or("value", unfolded, self.folded_value("folded_value"), NUMBER)

    def _default(self, context: str, form: Callable[[Formulation], Expr]) -> Expr:
        chosen = self.chosen(context, form)
        if self._unfolding is None:
            return chosen
        if chosen == self.chosen("reif", self.by):
            return self.condition
        folded = self.formula(f"folded_{context}", chosen) if isinstance(chosen, If) else chosen
        return self._unfolded_or(f"unfolded_{context}", self._unfolding.test, folded)

    @cached_property
    def holds(self) -> Expr:
        whole = self._if_solved(self._equation, both(self.restriction, self.condition))
        return self.formula("holds", whole, "The constraint, in any context.")

    @cached_property
    def root(self) -> Expr:
        native = None if self._solved else self.entry.root
        if native and self._unfolding and self._unfolding.is_asked_for:
            folded = self._native_or("native", native, self.chosen("root", self._posted_by))
            folded = self.formula("folded_root", folded)
            condition = self._unfolded_or("unfolded_root", self._unfolding.test, folded)
        else:
            condition = self._native_or("native", native, self._default("root", self._posted_by))
        whole = both(self._posted_restriction, condition)
        if whole == both(self.restriction, self._default("reif", self.by)):
            return self.holds
        posted = self.lowered(self._if_solved(self._equation, whole), "root")
        return self.twins("root", posted, self.holds, "The constraint, where it must hold.")

    @cached_property
    def equivalence(self) -> Expr:
        plain, implied = iff(B, self.holds), self.entry.implied
        if implied is None:
            return plain
        part = "half" if implied is self.entry.half else "implied"
        helped = self.lowered(both(plain, self._native_or(part, implied, Literal(True))), "iff")
        return self.twins("iff", helped, plain, parameters=self.controlled)

    @cached_property
    def implication(self) -> Expr:
        entry, plain = self.entry, implies(B, self.holds)
        if entry.half is None and entry.defaults("imp") == entry.defaults("reif"):
            return plain
        half = self._native_or("half", entry.half, implies(B, self._default("imp", self.by)))
        whole = self.lowered(both(self.restriction and implies(B, self.restriction), half), "if")
        return self.twins("if", whole, plain, parameters=self.controlled)

    @cached_property
    def strict(self) -> Expr:
        restriction = self._posted_restriction
        if restriction and self.restriction and restriction != self.restriction:
            restriction = self.twins("restricted", restriction, self.restriction)
        return both(restriction, iff(B, self.condition))

    def via(self, formulation: Formulation) -> Expr:
        posted = both(self._posted_restriction, self._posted_by(formulation))
        anywhere = both(self.restriction, self.by(formulation))
        return self.twins(f"via_{formulation.name}", posted, anywhere)

    @cached_property
    def total_function(self) -> Expr:
        """What the formulas of other entries call."""
        if self._solved is None:
            return self.value
        chosen = self._if_solved(self._solved, self.value)
        return self.formula("result", chosen, "", NUMBER, self.entry.inputs)

    @cached_property
    def function(self) -> Expr:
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
        function = self.add("function", partial, "", NUMBER, entry.inputs)
        if self._solved is None:
            return function
        if entry.is_total_function:
            _ = self.total_function  # written for the entries that call the function
        chosen = self._if_solved(self._solved, function)
        return self.formula("restricted_result", chosen, "", NUMBER, entry.inputs)
