"""Loads built-in entries with just what it takes to evaluate them, in half the time."""

from functools import cache

from mzcat.formula.tree import body_of, junction
from mzcat.load.catalogue import Catalogue
from mzcat.load.context import FileContext
from mzcat.load.formulations import resolve_formulation
from mzcat.load.spec_file import read_spec
from mzcat.model.entry import Definition, Entry
from mzcat.model.instance import Instance
from mzcat.model.spec import EntrySpec


@cache
def _built_in() -> Catalogue:
    return Catalogue()


def _callee(key: str) -> Entry | Definition | None:
    name = key.removeprefix("gc_")
    return lean_entry(name) if name != key else _built_in().callee(key)


@cache
def lean_entry(name: str) -> Entry:
    """With only its reified defaults, and no examples, claims, categories or overloads."""
    path = _built_in().path_of(name)
    spec = read_spec(path, EntrySpec)
    context = FileContext(spec, _callee)
    restrictions = context.conditions(spec.restrictions)
    restriction = junction("/\\", [each.result for each in restrictions])
    return Entry(
        name=name,
        family=path.parent.name,
        path=path,
        spec=spec,
        arguments=context.arguments,
        abbreviations=tuple(context.abbreviations),
        requires=context.conditions(spec.requires, fixed=True),
        restrictions=restrictions,
        restriction=body_of(restriction, context.abbreviations),
        formulations=tuple(
            resolve_formulation(key, each.model_copy(update={"category": []}), spec, context)
            for key, each in spec.formulations.items()
            if len(spec.formulations) == 1 or {"reif", "true"} & set(each.default)
        ),
        function=None if spec.function is None else str(spec.function),
        root=None,
        half=None,
        implied=None,
        holding=(),
        failing=(),
        slot=Instance((), []),
        solutions=(),
        typical=context.conditions(spec.typical),
        symmetries=(),
        properties=(),
        callees=context.callees,
    )
