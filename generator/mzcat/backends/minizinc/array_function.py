"""The function form that gives a list, such as `gc_inverse(succ)`.

Its internal routines take all the entry's arguments, with zeros in the place of the result, so that
formulas know its length. On variables the result is new, and the root form ties it to the others.
"""

from collections.abc import Callable
from dataclasses import replace

from mzcat.backends.minizinc.arguments import Renumbering
from mzcat.backends.minizinc.arrangement import Arrangement
from mzcat.backends.minizinc.assertions import validity
from mzcat.backends.minizinc.comment import documentation
from mzcat.backends.minizinc.contexts import OUTER, Contexts
from mzcat.backends.minizinc.decomposition import Decomposition
from mzcat.backends.minizinc.naming import FIXED, internal_name
from mzcat.backends.minizinc.optionals import Optionals
from mzcat.backends.minizinc.signatures import ArrayOverload, array_overloads
from mzcat.backends.minizinc.target import (
    TOTAL,
    Annotated,
    Routine,
    Variables,
    bind,
    both,
    call,
    constraint,
    iff,
    let,
    use,
)
from mzcat.backends.minizinc.two_pass import list_per_pass
from mzcat.formula.steps import range_ends
from mzcat.formula.tree import (
    Comprehension,
    Expr,
    Generator,
    If,
    Index,
    Items,
    Literal,
    Name,
    Op,
    Type,
    body_of,
    substitute,
)
from mzcat.model.entry import ArrayFunction

_LIST, _FIXED_LIST = Type("int", var=True, dims=1), Type("int", dims=1)
_RESULT, _ITEM = Name("result_"), Name("item_")


def _on_result(node: Expr, function: ArrayFunction) -> Expr:
    return substitute(node, {function.result: _RESULT})


def _defined(value: Expr, needed: Expr, function: ArrayFunction) -> Expr:
    items = [bind(_FIXED_LIST, _RESULT.id, value), constraint(_on_result(needed, function))]
    return let(items, _RESULT)


def _on_fixed(routines: Decomposition, function: ArrayFunction) -> Expr:
    value = routines.formula("array_value", function.value, "", _LIST)
    if function.is_total:
        return value
    return routines.routine("array", _defined(value, routines.holds, function), "", _LIST)


def _on_variables(routines: Contexts, function: ArrayFunction) -> Expr:
    low, high = (
        routines.formula(f"array_{name}", body_of(end, function.within.blocks), "", Type("int"))
        for name, end in zip(("low", "high"), range_ends(function.within.result), strict=True)
    )
    indices = call("index_set", Name(function.result))
    new = Variables(_RESULT.id, (call("mzcat_within", low, high), indices))
    if function.is_total:
        body = let([new, constraint(_on_result(routines.root, function))], _RESULT)
        return routines.routine("array", body, "", _LIST, promises=TOTAL)
    fresh = routines.routine("array_variables", let([new], _RESULT), "", _LIST, promises=TOTAL)
    value = routines.formula("array_value", function.value, "", _LIST)
    tied = routines.routine(
        "array_tied", routines.root, "At root, this alone determines the result."
    )
    pair = tuple(Index(each, (_ITEM,)) for each in (Name(function.result), _RESULT))
    equal = call("forall", Comprehension(Op("=", pair), (Generator(_ITEM.id, indices),)))
    allowed = call("mzcat_may_be_undefined", Literal(routines.entry.predicate))
    reified = iff(Name(OUTER.name), call("mzcat_sealed", routines.holds))
    elsewhere = both(allowed, equal, reified)
    tied = routines.with_twin(
        tied,
        let([bind(_LIST, _RESULT.id, value)], elsewhere),
        routines.entry.arguments,
        "The result gets a value even where the constraint fails.",
    )
    items = [bind(_LIST, _RESULT.id, fresh), constraint(_on_result(tied, function))]
    return routines.routine("array", let(items, _RESULT), "", _LIST)


def _on_optionals(routines: Contexts, function: ArrayFunction, optionals: Optionals) -> Expr:
    """`within` speaks of a plain call, so the result is its value and no new list."""
    parameters = [*routines.entry.arguments, *optionals.rows.flags]
    plain = routines.formula("array_value", function.value, "", _LIST)
    value = optionals.listed(plain, call("index_set", Name(function.result)))
    holds = optionals.root
    if not function.is_total:
        allowed = call("mzcat_may_be_undefined", Literal(routines.entry.predicate))
        reified = both(allowed, iff(Name(OUTER.name), call("mzcat_sealed", holds)))
        tied = routines.routine("optional_array_tied", holds, parameters=parameters)
        holds = routines.with_twin(tied, reified, parameters)
    body = let([bind(_LIST, _RESULT.id, value), constraint(_on_result(holds, function))], _RESULT)
    promises = TOTAL if function.is_total else ()
    return routines.routine("optional_array", body, "", _LIST, parameters, promises=promises)


def _blank(overload: ArrayOverload, function: ArrayFunction) -> Expr:
    name, pointer = Literal(overload.name), Name(function.pointer or "")
    if function.like is None:
        return call("mzcat_blank_for", name, pointer)
    size = call("length", Name(function.like))
    first: Expr = Literal(1)
    if function.pointer:
        checked = call("mzcat_first_position", name, pointer, size)
        first = call("mzcat_lb", pointer) if overload.is_fixed else checked
    return call("mzcat_blank", first, size)


def _wrapper(
    overload: ArrayOverload, routines: Decomposition, value: Expr, rows: Arrangement | None = None
) -> Routine:
    entry, function, result = overload.entry, overload.entry.array_function, overload.entry.result
    assert function is not None and result is not None
    renumbering = rows.renumbering if rows else Renumbering(entry.predicate, entry.arguments)
    if valid := rows.valid if rows else validity(routines, renumbering):
        value = If(valid, value, Items(()))
    if not (function.is_total or overload.is_fixed):
        value = Annotated("maybe_partial", (value,))
    items, value = renumbering.applied(value, overload.typed_all(entry.arguments))
    if offset := renumbering.offset(result):
        value = call("mzcat_minus", value, Op("neg", (offset,)))
    items.append(bind(overload.typed(_LIST), _RESULT.id, value))
    listed: Expr = _RESULT
    if (item := renumbering.in_its_enum(_ITEM, result)) != _ITEM:
        listed = Comprehension(item, (Generator(_ITEM.id, _RESULT),))
    if function.pointer:
        enum = call("enum_of", Name(function.pointer))
        listed = call(
            "array1d", call("to_enum", enum, call("index_set", Name(result.name))), listed
        )
    elif not result.position_in:
        listed = call("arrayXd", Name(str(function.like)), listed)
    body = let([bind(_FIXED_LIST, result.name, _blank(overload, function)), *items], listed)
    doc = f"The {result.name} for which {overload.name} holds"
    doc += "." if function.is_total else "; undefined if none."
    lines = [] if overload.is_fixed or rows else documentation(doc, ())
    declared = overload.declared(entry.inputs)
    return Routine(overload.name, declared, overload.result, body, documentation=lines)


def _passing_on(
    public: Routine, inner_name: str, around: Callable[[Expr], Expr] = lambda same: same
) -> Routine:
    inner = replace(public, name=inner_name, documentation=())
    passed = (Name(each.rpartition(" ")[2]) for each in public.parameters)
    return replace(public, body=around(use(inner, *passed)))


def array_functions(routines: Contexts, fixed: Decomposition) -> list[Routine]:
    if (function := routines.entry.array_function) is None:
        return []
    on_variables, on_fixed, *on_optionals = array_overloads(routines.entry)
    wrapper = _wrapper(on_variables, routines, _on_variables(routines, function))
    written = [
        _passing_on(wrapper, internal_name(routines.entry, "call_list"), list_per_pass),
        _passing_on(
            _wrapper(on_fixed, fixed, _on_fixed(fixed, function)),
            internal_name(routines.entry, "call_list", FIXED),
        ),
    ]
    for overload in on_optionals:
        optionals = Optionals(routines, routines.root, routines.entry.optional)
        value = _on_optionals(routines, function, optionals)
        wrapper = _wrapper(overload, routines, value, optionals.rows)
        name = internal_name(routines.entry, "call_optional_list")
        written.append(_passing_on(wrapper, name, list_per_pass))
    return written
