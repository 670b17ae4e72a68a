"""The compile-time conditions under which an option of a plan is taken."""

from dataclasses import replace

from mzcat.backends.minizinc.plan import Option
from mzcat.backends.minizinc.support import is_supported
from mzcat.backends.minizinc.target import Binding, Let, Variables, both, call, let
from mzcat.formula.tree import (
    Call,
    Comprehension,
    Expr,
    If,
    Literal,
    Op,
    free_names,
    junction,
)
from mzcat.model.entry import SOLVER_CLASSES

_TRUE = Literal(True)
# Any other solver is taken to learn.
_KNOWN_BY = {
    "propagating": call("fix", call("mzcat_is_gecode")),
    "linear": call("fix", call("mzcat_is_linear")),
}


def _on_solvers(classes: tuple[str, ...]) -> Expr | None:
    if len(classes) == len(SOLVER_CLASSES):
        return None
    if "learning" not in classes:
        return junction("\\/", (_KNOWN_BY[each] for each in classes))
    return both(*(Op("not", (test,)) for each, test in _KNOWN_BY.items() if each not in classes))


def guard(option: Option, *further: Expr | None) -> Expr | None:
    """Not yet lowered. Each part may rely on those before it."""
    parts = [_on_solvers(option.solvers), option.when.result if option.when else None, *further]
    return both(*parts) if any(parts) else None


def _needed(items: list[Expr], result: Expr) -> list[Expr]:
    kept, wanted = list[Expr](), free_names(result)
    for item in reversed(items):
        if isinstance(item, Binding | Variables) and item.name in wanted:
            kept.insert(0, item)
            wanted |= free_names(item)
    return kept


def acceptance(posted: Expr) -> Expr | None:
    """That no wrapper in a root formula declines its arguments; None if none can."""
    match posted:
        case Let(_, (*items, result)):
            test = acceptance(result)
            return test and let(_needed(items, test), test)
        case Op("/\\", parts):
            tests = list(map(acceptance, parts))
            return both(*tests) if any(tests) else None
        case Op("->", (condition, result)):
            test = acceptance(result)
            return test and If(condition, test, _TRUE)
        case If(condition, then, otherwise):
            one, other = acceptance(then), acceptance(otherwise)
            return If(condition, one or _TRUE, other or _TRUE) if one or other else None
        case Call("forall", (Comprehension(body) as items,)):
            test = acceptance(body)
            return test and call("forall", replace(items, body=test))
        case Call(name, args) if is_supported(f"{name}_accepts"):
            return call(f"{name}_accepts", *args)
    return None
