"""Resolves `root`, `half` and `implied`, the formulas that may call standard globals."""

from collections.abc import Callable
from functools import partial

from mzcat.errors import located
from mzcat.formula.check import Checker
from mzcat.formula.names import check_identifier
from mzcat.formula.tree import Type, body_of
from mzcat.load.context import FileContext, parse_unknowns
from mzcat.model.entry import Native, calls
from mzcat.model.spec import EntrySpec, NativeSpec

Choice = Callable[[str, Callable[[], Native]], Native | None]


def _native(
    spec: NativeSpec, context: FileContext, *, reified: bool, result: str | None = None
) -> Native:
    outer = {**context.scope, **({"b": Type("bool", var=True)} if reified else {})}
    blocks, scope = context.determine(spec.determine, outer, parse_unknowns(spec.unknowns))
    checker = Checker(context.signature, standard_globals=True)
    body = body_of(checker.read(spec.post, scope, "bool"), blocks)
    for file in spec.include:
        with located(file):
            check_identifier(file)
    called = {call.name[4:] for call in calls(body) if call.name.startswith("std_")}
    when = context.condition(spec.when, fixed=True) if spec.when else None
    includes = tuple(sorted(map(str, spec.include or called)))
    if spec.within is None:
        return Native(body, when, includes)
    bounds = context.checker.read(spec.within, context.scope, "set", fixed=True)
    within = body_of(bounds, context.abbreviations)
    if result is None or any(result in each.free_names() for each in (within, when) if each):
        raise spec.within.error(
            "`within` belongs in the `root` of a `function`, and neither it nor `when` may"
            " mention the result"
        )
    return Native(body, when, includes, within)


def resolve_natives(
    spec: EntrySpec, context: FileContext, choose: Choice = lambda _, resolve: resolve()
) -> tuple[Native | None, Native | None, Native | None]:
    """`choose` gets each key that the file has, and the means to resolve it."""

    def native(key: str, part: NativeSpec | None, result: str | None = None) -> Native | None:
        if part and part.also_implied and (key != "half" or spec.implied):
            raise part.post.error("`also_implied` belongs in `half`, in place of `implied`")
        if part is None:
            return None
        return choose(key, partial(_native, part, context, reified=key != "root", result=result))

    root, half = native("root", spec.root, spec.function), native("half", spec.half)
    is_shared = spec.half and spec.half.also_implied
    return root, half, half if is_shared else native("implied", spec.implied)
