"""What each form of an overload means, as a call of internal routines."""

from dataclasses import dataclass
from functools import cached_property

from mzcat.backends.minizinc.arguments import Renumbering, from_absence
from mzcat.backends.minizinc.arrangement import Arrangement
from mzcat.backends.minizinc.assertions import validity
from mzcat.backends.minizinc.contexts import Contexts
from mzcat.backends.minizinc.costs import violation
from mzcat.backends.minizinc.decomposition import Decomposition
from mzcat.backends.minizinc.forms import FUNCTION, HOLDS, IMP, REIF, STRICT, VIOLATION, Forms, via
from mzcat.backends.minizinc.naming import FIXED, VARIABLE
from mzcat.backends.minizinc.optionals import UNDEFINED, Optionals, if_known, on_rows
from mzcat.backends.minizinc.signatures import Overload
from mzcat.backends.minizinc.target import CONDITION, NUMBER, B, bind, both, call, constraint, let
from mzcat.formula.tree import INT, Expr, If, Literal, Name, Op, substitute
from mzcat.model.entry import Entry


@dataclass(frozen=True)
class Meaning:
    forms: Forms
    routines: Decomposition
    renumbering: Renumbering  # from the caller's arguments to those that the forms name
    valid: Expr | None  # asserts what is required of them


def _on_variables(meant: Contexts | Optionals, entry: Entry, cost: Expr) -> Forms:
    known = call("mzcat_is_true", B)
    return {
        HOLDS: meant.root,
        REIF: If(known, meant.root, meant.equivalence),
        IMP: If(known, meant.root, meant.implication),
        STRICT: meant.strict,
        **({FUNCTION: meant.function} if entry.function else {}),
        VIOLATION: cost,
    }


def _on_fixed(routines: Decomposition) -> Forms:
    """There is no fixed `_reif` or `_imp`: MiniZinc 2.8 and 2.9 would type-check a call against it,
    and then take the one on variables."""
    entry = routines.entry
    strict = both(routines.restriction, Op("=", (B, routines.condition)))
    forms: Forms = {HOLDS: routines.holds, STRICT: strict}
    if entry.function:
        forms[FUNCTION] = routines.value
        if needed := routines.restriction if entry.is_total_function else routines.holds:
            items = [bind(INT, entry.function, routines.value), constraint(needed)]
            partial = let(items, Name(entry.function))
            forms[FUNCTION] = routines.routine("function", partial, "", NUMBER, entry.inputs)
    return forms | {VIOLATION: violation(routines, entry)}


def _on_fixed_optionals(routines: Decomposition, rows: Arrangement) -> Forms:
    entry, plain = routines.entry, _on_fixed(routines)
    holds = if_known(rows, plain[HOLDS], Literal(False))
    forms: Forms = {HOLDS: on_rows(routines, rows, "optional", holds, entry.arguments, CONDITION)}
    cost = if_known(rows, plain[VIOLATION], Literal(1))
    forms[VIOLATION] = on_rows(routines, rows, "optional_violation", cost, entry.arguments, NUMBER)
    if entry.result:
        value = if_known(rows, rows.restored(plain[FUNCTION], entry.result), UNDEFINED)
        forms[FUNCTION] = on_rows(routines, rows, "optional_function", value, entry.inputs, NUMBER)
    return forms


class Meanings:
    """An entry's routines on variables, on variable limits too, and on fixed data."""

    def __init__(self, entry: Entry) -> None:
        self.entry, self.base, self.fixed = entry, Contexts(entry), Decomposition(entry, FIXED)
        self.widest = Contexts(entry.variable, VARIABLE) if entry.variable else self.base

    @cached_property
    def _best_root(self) -> Expr:
        """Optional items come with variable limits, and a fixed one may reach a propagator."""
        entry, widest = self.entry, self.widest
        is_lost = entry.root is not None and widest.entry.root is None
        if not is_lost or len(widest.entry.restrictions) > len(entry.restrictions):
            return widest.root
        marked = [Name(each.name) for each in entry.arguments if each.variable]
        known = substitute(self.base.root, {each.id: call("fix", each) for each in marked})
        return If(both(*(call("is_fixed", each) for each in marked)), known, widest.root)

    def of(self, overload: Overload) -> Meaning:
        entry = self.entry
        sources = from_absence(entry.predicate, entry.arguments) if overload.takes_absence else {}
        if overload.is_optional and overload.is_fixed:
            rows = Arrangement(self.fixed, entry.optional, sources)
            forms = _on_fixed_optionals(self.fixed, rows)
            return Meaning(forms, self.fixed, rows.renumbering, rows.valid)
        if overload.is_optional:
            meant = Optionals(self.widest, self._best_root, entry.optional, sources)
            forms = _on_variables(meant, entry, meant.violation(violation(self.widest, entry)))
            return Meaning(forms, self.widest, meant.rows.renumbering, meant.rows.valid)
        renumbering = Renumbering(entry.predicate, overload.entry.arguments, sources)
        if overload.is_fixed:
            forms = _on_fixed(self.fixed)
            return Meaning(forms, self.fixed, renumbering, validity(self.fixed, renumbering))
        contexts = self.base if overload.entry is entry else self.widest
        forms = _on_variables(contexts, entry, violation(contexts, entry))
        if overload.has_via and len(entry.formulations) > 1:
            forms |= {via(each): contexts.via(each) for each in contexts.entry.formulations}
        return Meaning(forms, contexts, renumbering, validity(contexts, renumbering))

    @property
    def for_other_entries(self) -> list[Expr]:
        """Calls of the routines that the formulas of other entries name."""
        flavours = dict.fromkeys([self.base, self.widest, self.fixed])
        costs = [violation(each, self.entry) for each in flavours]
        return costs + [each.total_function for each in flavours if each.entry.is_total_function]
