"""Resolves the marks on arguments that give an entry further overloads."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from mzcat.errors import EntryError, located
from mzcat.formula.names import check_name
from mzcat.formula.parse import parse
from mzcat.formula.steps import range_ends
from mzcat.formula.tree import INT, Call, Expr, Name, Type, body_of, conjuncts, junction, walk
from mzcat.load.context import FileContext
from mzcat.load.formulations import resolve_formulation
from mzcat.load.natives import resolve_natives
from mzcat.model.entry import (
    CONTEXTS,
    NEAREST,
    ArrayFunction,
    Entry,
    Formulation,
    Native,
    OptionalRows,
    calls,
)
from mzcat.model.spec import EntrySpec, NativeSpec

_WIDEST = 10**8
_LIST = Type("int", var=True, dims=1)


def _formulations(spec: EntrySpec, context: FileContext) -> tuple[Formulation, ...]:
    """Those that still pass their checks. The first fills in where no default is left."""
    kept, faults = [], []
    for name, part in spec.formulations.items():
        try:
            kept.append(resolve_formulation(name, part, spec, context))
        except EntryError as fault:
            if part.measures not in (None, "false"):
                cause = f"a formulation that `measures` must take the `variable` arguments\n{fault}"
                raise name.error(cause) from None
            faults.append(fault)
    able = [each for each in kept if each.result is not None or spec.function is None]
    if not able:
        marked = next(name for name, each in spec.arguments.items() if each.variable)
        causes = "".join(f"\n{fault}" for fault in faults)
        raise marked.error(f"no formulation takes variables where `variable` is set{causes}")
    served = {place for each in kept if each.when is None for place in each.default_in}
    if missing := tuple(each for each in CONTEXTS if each not in served):
        spare = min(able, key=lambda each: each.when is not None)
        own = () if spare.when else spare.default_in
        kept[kept.index(spare)] = replace(spare, when=None, default_in=(*own, *missing))
    return tuple(kept)


def _standard_types(native: Native | None) -> list[Type]:
    called = (each for each in calls(native.body) if each.name.startswith("std_")) if native else ()
    return [argument.type for each in called for argument in each.args]


def _kept(
    resolve: Callable[[], Native], spec: NativeSpec, original: Native | None
) -> Native | None:
    """Calls of standard globals are not checked, so the entry says if they take a variable."""
    if spec.variable:
        return resolve()
    try:
        native = resolve()
    except EntryError:
        return None
    return native if _standard_types(native) == _standard_types(original) else None


def with_variables(entry: Entry, context: FileContext) -> Entry:
    """The entry, read again with variables for its marked arguments."""
    spec = entry.spec
    parts = [
        body_of(part, context.abbreviations)
        for each in context.conditions(spec.requires)
        for part in conjuncts(each.result)
    ]
    restrictions = (
        *(p for p in parts if p.result.type.var),
        *context.conditions(spec.restrictions),
    )
    root, half, implied = resolve_natives(
        spec, context, lambda key, resolve: _kept(resolve, getattr(spec, key), getattr(entry, key))
    )
    return replace(
        entry,
        arguments=context.arguments,
        requires=tuple(each for each in parts if not each.result.type.var),
        restrictions=restrictions,
        restriction=body_of(
            junction("/\\", [r.result for r in restrictions]), context.abbreviations
        ),
        formulations=_formulations(spec, context),
        root=root,
        half=half,
        implied=implied,
        callees=context.callees,
    )


def _rows(columns: Sequence[str], spec: EntrySpec, context: FileContext) -> OptionalRows:
    stand_ins, conditions = dict[str, Expr](), list[Expr]()
    for name, each in spec.arguments.items():
        if name not in columns or each.absent is None:
            continue
        stand_ins[name] = NEAREST
        if each.absent != NEAREST.id:
            with located(each.absent):
                check_name("i", context.scope)
            stand_ins[name] = context.checker.read(each.absent, {**context.scope, "i": INT}, "int")
        if each.absent_when:
            conditions.append(context.condition(each.absent_when, fixed=True).result)
    for node in (node for formula in stand_ins.values() for node in walk(formula)):
        match node:
            # A value beyond the bounds of a variable needs it to have some.
            case Call("lb" | "ub", (Name() as bounded,)) if bounded.type.var:
                narrow = parse(f"width({bounded.id}) < {_WIDEST}")
                conditions.append(context.checker.check(narrow, context.scope))
    when = junction("/\\", dict.fromkeys(conditions)) if conditions else None
    return OptionalRows(tuple(columns), stand_ins, when)


def optional_rows(spec: EntrySpec, context: FileContext) -> tuple[OptionalRows, ...]:
    groups = dict[str, list[str]]()
    for each in context.arguments:
        if each.optional:
            groups.setdefault(each.optional, []).append(each.name)
    found = tuple(_rows(columns, spec, context) for columns in groups.values())
    if spec.optional_requires and not found:
        raise spec.optional_requires[0].error("`optional_requires` needs an `optional` argument")
    for name, each in zip(spec.arguments, context.arguments, strict=True):
        own = next((rows for rows in found if name in rows.columns), None)
        is_matrix = own is not None and each.type.dims == 2
        if (
            own
            and is_matrix
            and (own.columns[0] == name or not own.keeps_length or spec.restrictions)
        ):
            raise name.error(
                "an optional matrix follows an optional list, needs `absent`, and allows no"
                " `restrictions`"
            )
        is_moved = any(each.position_in in rows.columns for rows in found)
        if any(each.position_in in rows.columns and rows.stand_ins for rows in found):
            raise name.error(f"`{name}` could name an absent item, so `absent` cannot stand in")
        if is_moved and replace(each.type, dims=each.type.dims // 2) != Type("int", var=True):
            raise name.error(f"positions in the optional `{each.position_in}` must be of var int")
    return found


def array_function(spec: EntrySpec, context: FileContext) -> ArrayFunction | None:
    if (part := spec.array_function) is None:
        return None
    result, like = part.result, part.like
    inputs = {each.name: each for each in context.arguments if each.name != result}
    if result not in spec.arguments or context.scope[result] != _LIST or not inputs:
        raise result.error("`result` names a list of `var int` that other arguments determine")
    if spec.function:
        raise result.error("an entry has a `function` or an `array_function`, but not both")
    if like and (like not in inputs or inputs[like].type.dims != 1):
        raise like.error("`like` names another argument that is a list")
    pointers = [name for name, each in inputs.items() if each.position_in == result]
    if [inputs[name].type for name in pointers] not in ([], [_LIST]) or not (like or pointers):
        raise result.error(
            f"the indices of `{result}` come from `like`, or from one list of `var int` that is"
            f" `position_in: {result}`"
        )
    # Only the result's length is known, and that through `let`.
    scope = {name: kind for name, kind in context.scope.items() if name != result}
    within = context.checker.read(part.within, scope, "set", fixed=True)
    with located(part.within):
        range_ends(within)
    blocks, after = context.determine(part.determine, scope)
    with located(part.value):
        value = context.checker.check(parse(part.value), after)
    if (value.type.base, value.type.dims) != ("int", 1):
        raise part.value.error(f"`value` must be a list of integers, but it is {value.type}")
    return ArrayFunction(
        str(result),
        like and str(like),
        next(iter(pointers), None),
        body_of(within, context.abbreviations),
        body_of(value, blocks),
        part.total,
    )
