"""The variables of a recurrence, and the equations that determine them."""

from mzcat.backends.minizinc.passes import lower
from mzcat.backends.minizinc.passes.rewriting import Setting
from mzcat.backends.minizinc.shapes import loops, ranges, shaped
from mzcat.backends.minizinc.target import Variables, bind, call, let
from mzcat.formula.steps import range_ends
from mzcat.formula.tree import Comprehension, Expr, If, Index, Name, Op, Step, free_names


def declaration(step: Step, setting: Setting) -> Expr:
    domain: Expr = Name("bool")
    if step.within is not None:
        domain = call("mzcat_within", *(lower(end, setting) for end in range_ends(step.within)))
        if free_names(step.within) & {each.name for each in step.generators}:
            fresh = let([Variables("item_", (domain,))], Name("item_"))
            return bind(step.type, step.name, shaped(step, fresh, setting))
    return Variables(step.name, (domain, *ranges(step, setting)))


def _or_both(value: Expr) -> tuple[Expr, Expr, Expr] | None:
    """The parts of a chain's usual link, `a \\/ (b /\\ c)`."""
    match value:
        case Op("\\/", (alone, Op("/\\", (one, other)))) | Op(
            "\\/", (Op("/\\", (one, other)), alone)
        ):
            return alone, one, other
    return None


def _has_or_both(value: Expr) -> bool:
    if isinstance(value, If) and not value.condition.type.var:
        return _has_or_both(value.then) or _has_or_both(value.otherwise)
    return _or_both(value) is not None


def _link(item: Expr, value: Expr, setting: Setting) -> Expr:
    """The usual link goes straight into clauses, in whichever fixed branch it stands."""
    if parts := _or_both(value):
        return call("mzcat_link_or_both", item, *(lower(part, setting) for part in parts))
    if isinstance(value, If) and _has_or_both(value):
        then, otherwise = (_link(item, each, setting) for each in (value.then, value.otherwise))
        return If(lower(value.condition, setting), then, otherwise)
    return call("mzcat_link", item, lower(value, setting))


def equation(step: Step, setting: Setting) -> Expr:
    indices = tuple(Name(each.name) for each in step.generators)
    item = Index(Name(step.name), indices) if indices else Name(step.name)
    if step.within is None and len(indices) < 3:  # with three, the extra clauses cost more
        holds = _link(item, step.value, setting)
    else:
        holds = Op("<->" if step.within is None else "=", (item, lower(step.value, setting)))
    return call("forall", Comprehension(holds, loops(step, setting))) if indices else holds
