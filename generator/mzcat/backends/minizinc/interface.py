"""The public routines of an entry. Each renumbers its arguments, checks the fixed data, and calls
an internal routine."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from mzcat.backends.minizinc.arguments import Renumbering, from_absence
from mzcat.backends.minizinc.arrangement import Arrangement
from mzcat.backends.minizinc.array_function import array_functions
from mzcat.backends.minizinc.assertions import validity
from mzcat.backends.minizinc.comment import documentation
from mzcat.backends.minizinc.contexts import Contexts
from mzcat.backends.minizinc.costs import violation
from mzcat.backends.minizinc.decomposition import Decomposition
from mzcat.backends.minizinc.handed_over import handed_routines
from mzcat.backends.minizinc.naming import FIXED, VARIABLE
from mzcat.backends.minizinc.optionals import UNDEFINED, Optionals, if_known, on_rows
from mzcat.backends.minizinc.signatures import Overload, constraint_overloads
from mzcat.backends.minizinc.target import (
    CONDITION,
    CONTROL,
    NUMBER,
    Annotated,
    B,
    Routine,
    bind,
    both,
    call,
    checking_control,
    constraint,
    iff,
    implies,
    let,
    names,
)
from mzcat.backends.minizinc.two_pass import OPTIONAL_PASS, PASS, per_pass
from mzcat.formula.tree import INT, Expr, If, Literal, Name, Op, substitute
from mzcat.model.arguments import Argument
from mzcat.model.entry import Entry, Formulation

FUNCTION = "function"  # the key of the form that has no suffix and no result argument
VIOLATION = "_violation"
Forms = dict[str, Expr]  # by the suffix of the public name


def _offered(entry: Entry, among: Entry) -> Sequence[Formulation]:
    """The formulations that have a `_via_` form."""
    return among.formulations if len(entry.formulations) > 1 else ()


def _on_variables(entry: Entry, routines: Contexts) -> Forms:
    known = call("mzcat_is_true", B)
    return {
        "": routines.root,
        "_reif": If(known, routines.root, routines.equivalence),
        "_imp": If(known, routines.root, routines.implication),
        "_strict": routines.strict,
        **({FUNCTION: routines.function} if entry.function else {}),
        **{f"_via_{each.name}": routines.via(each) for each in _offered(entry, routines.entry)},
    }


def _on_fixed(routines: Decomposition) -> Forms:
    entry = routines.entry
    strict = both(routines.restriction, Op("=", (B, routines.condition)))
    forms = {"": routines.holds, "_strict": strict}
    if entry.function:
        forms[FUNCTION] = routines.value
        if needed := routines.restriction if entry.is_total_function else routines.holds:
            items = [bind(INT, entry.function, routines.value), constraint(needed)]
            partial = let(items, Name(entry.function))
            forms[FUNCTION] = routines.add("function", partial, "", NUMBER, entry.inputs)
    return forms


def _best_root(base: Contexts, widest: Contexts) -> Expr:
    """Optional items come with variables for the limits, and a fixed one may reach a propagator."""
    entry = base.entry
    is_lost = entry.root is not None and widest.entry.root is None
    if not is_lost or len(widest.entry.restrictions) > len(entry.restrictions):
        return widest.root
    marked = [Name(each.name) for each in entry.arguments if each.variable]
    known = substitute(base.root, {each.id: call("fix", each) for each in marked})
    return If(both(*(call("is_fixed", each) for each in marked)), known, widest.root)


def _on_optionals(entry: Entry, optionals: Optionals) -> Forms:
    holds, known = optionals.holds, call("mzcat_is_true", B)
    return {
        "": holds,
        "_reif": If(known, holds, iff(B, holds)),
        "_imp": If(known, holds, implies(B, holds)),
        "_strict": optionals.strict,
        **({FUNCTION: optionals.function} if entry.function else {}),
    }


def _on_fixed_optionals(routines: Decomposition, rows: Arrangement) -> Forms:
    entry, plain = routines.entry, _on_fixed(routines)
    holds = if_known(rows, plain[""], Literal(False))
    forms = {"": on_rows(routines, rows, "optional", holds, entry.arguments, CONDITION)}
    cost = if_known(rows, violation(routines, entry), Literal(1))
    forms[VIOLATION] = on_rows(routines, rows, "optional_violation", cost, entry.arguments, NUMBER)
    if entry.result:
        value = if_known(rows, rows.restored(plain[FUNCTION], entry.result), UNDEFINED)
        forms[FUNCTION] = on_rows(routines, rows, "optional_function", value, entry.inputs, NUMBER)
    return forms


def _shortcuts(entry: Entry) -> Forms:
    """On fixed arguments, all formulations give one answer. There is no fixed `_reif` or `_imp`:
    MiniZinc 2.8 and 2.9 would type-check a call against it, and then take the one on variables."""
    holds = call(entry.predicate, *names(entry.arguments))
    return {f"_via_{each.name}": holds for each in _offered(entry, entry)}


def _doc(entry: Entry, form: str) -> str:
    name = entry.predicate
    return {
        "": entry.spec.purpose,
        "_reif": f"`b` is true exactly when {name} holds.",
        "_imp": f"If `b` is true, {name} holds.",
        "_strict": f"The restrictions of {name} hold, and `b` says whether its condition does.",
        VIOLATION: f"0 if {name} holds, and else a positive measure of how far it is from that.",
        FUNCTION: f"The value of {entry.function} for which {name} holds; undefined if none.",
    }.get(form, f"{name}, by the formulation {form.removeprefix('_via_')}.")


def _documentation(entry: Entry, form: str) -> list[str]:
    arguments = [each.name for each in _parameters(entry, form)]
    lines = documentation(_doc(entry, form), arguments)
    if form:
        return lines
    described = (f"@param {each.name}: {each.doc}" for each in entry.arguments if each.doc)
    return [*lines, "", *(line for text in described for line in documentation(text, arguments))]


def _parameters(entry: Entry, form: str) -> Sequence[Argument]:
    if form in ("_reif", "_imp", "_strict"):
        return [*entry.arguments, CONTROL]
    return entry.inputs if form == FUNCTION else entry.arguments


@dataclass(frozen=True)
class _Wrappers:
    overload: Overload
    renumbering: Renumbering
    valid: Expr | None

    def routine(self, form: str, body: Expr) -> Routine:
        entry, is_function = self.overload.entry, form == FUNCTION
        kind = NUMBER if form == VIOLATION else CONDITION
        return Routine(
            entry.predicate + ("" if is_function else form),
            self.overload.declared(_parameters(entry, form)),
            self.overload.result if is_function else self.overload.typed(kind),
            body,
        )

    def around(self, form: str, value: Expr) -> Routine:
        overload = self.overload
        result = overload.entry.result if form == FUNCTION else None
        if self.valid:
            value = If(self.valid, value, Literal(0 if result or form == VIOLATION else False))
        typed = overload.typed_all(_parameters(overload.entry, form))
        items, value = self.renumbering.applied(value, typed, result)
        # Being undefined is no cause for a warning. In an output item this would crash 2.6.4.
        if result and not overload.is_fixed:
            value = Annotated("maybe_partial", (value,))
        body = let(items, value)
        if not overload.is_fixed:
            body = self._per_pass(form, body)
        if result:
            body = Renumbering(overload.name, overload.entry.arguments).in_its_enum(body, result)
        return self.routine(form, body)

    def _per_pass(self, form: str, body: Expr) -> Expr:
        overload = self.overload
        source = OPTIONAL_PASS if overload.is_optional or overload.takes_absence else PASS
        body = per_pass(body, NUMBER if form in (FUNCTION, VIOLATION) else CONDITION, source)
        return checking_control(overload.entry.predicate, body) if form == "_reif" else body


def entry_routines(entry: Entry) -> list[Routine]:
    base, fixed = Contexts(entry), Decomposition(entry, FIXED)
    widest = Contexts(entry.variable, VARIABLE) if entry.variable else base
    public = list[Routine]()
    for overload in constraint_overloads(entry):
        sources = from_absence(entry.predicate, entry.arguments) if overload.takes_absence else {}
        if overload.is_optional and overload.is_fixed:
            rows = Arrangement(fixed, entry.optional, sources)
            renumbering, valid = rows.renumbering, rows.valid
            forms = _on_fixed_optionals(fixed, rows)
        elif overload.is_optional:
            optionals = Optionals(widest, _best_root(base, widest), entry.optional, sources)
            renumbering, valid = optionals.rows.renumbering, optionals.rows.valid
            forms = _on_optionals(entry, optionals)
            forms[VIOLATION] = optionals.violation(violation(widest, entry))
        else:
            contexts = base if overload.entry is entry else widest
            renumbering = Renumbering(entry.predicate, overload.entry.arguments, sources)
            valid = validity(fixed if overload.is_fixed else contexts, renumbering)
            forms = _on_fixed(fixed) if overload.is_fixed else _on_variables(entry, contexts)
            forms[VIOLATION] = violation(fixed if overload.is_fixed else contexts, entry)
        if overload.takes_absence:
            forms = {form: value for form, value in forms.items() if "_via_" not in form}
        wrappers = _Wrappers(overload, renumbering, valid)
        written = [wrappers.around(*each) for each in forms.items()]
        if overload.is_fixed and not (overload.is_optional or overload.takes_absence):
            written += [wrappers.routine(*each) for each in _shortcuts(entry).items()]
        if public:
            written[0] = replace(written[0], comment=[f"{overload.label}."])
        else:
            docs = (_documentation(entry, form) for form in forms)
            written = [replace(r, documentation=d) for r, d in zip(written, docs, strict=True)]
        public += written
    public += [*array_functions(base, fixed), *handed_routines(entry)]
    writers = dict.fromkeys([base.writer, widest.writer, fixed.writer])
    return [*public, *(routine for writer in writers for routine in writer.routines)]
