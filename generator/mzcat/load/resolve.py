"""From a file to a checked entry or definition."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from mzcat.errors import Text, located
from mzcat.formula.names import check_identifier
from mzcat.formula.parse import parse
from mzcat.formula.tree import INT, Type, body_of, junction
from mzcat.load.call_text import read_arguments, read_values
from mzcat.load.context import FileContext, Lookup
from mzcat.load.formulations import resolve_formulations
from mzcat.load.graph import build_graph_model
from mzcat.load.natives import resolve_natives
from mzcat.load.overloads import array_function, optional_rows, with_variables
from mzcat.load.spec_file import read_spec
from mzcat.model.entry import Claim, Definition, Entry
from mzcat.model.instance import Values
from mzcat.model.spec import ClaimSpec, DefinitionSpec, EntrySpec


def _claim(spec: ClaimSpec, context: FileContext, file: Text) -> Claim:
    stated = {kind: names for kind, names in spec if isinstance(names, list) and names}
    if len(stated) != 1:
        place = next((names[0] for names in stated.values()), file)
        raise place.error("each symmetry or property states exactly one thing")
    ((kind, names),) = stated.items()
    for name in names:
        if name not in (argument.name for argument in context.arguments):
            raise name.error(f"`{name}` is not an argument")
    text: Text | None = getattr(spec, "keeping", None)
    if (kind == "replace") != (text is not None) or (kind == "swap" and len(names) % 2):
        raise names[0].error("`replace` goes with `keeping`, and `swap` takes pairs")
    keeping = None
    if text is not None:
        kept = context.checker.read(text, {**context.scope, "item": INT}, "int")
        keeping = body_of(kept, context.abbreviations)
    when = context.condition(spec.when) if spec.when else None
    return Claim(kind, tuple(map(str, names)), when, keeping)


def _calls(texts: Sequence[Text], context: FileContext) -> tuple[Values, ...]:
    values = []
    for text in texts:
        with located(text):
            values.append(read_values(text, context.arguments))
    return tuple(values)


def resolve_entry(path: Path, family: str, lookup: Lookup, spec: EntrySpec | None = None) -> Entry:
    spec, file = spec or read_spec(path, EntrySpec), Text("", str(path))
    context = FileContext(spec, lookup)
    if spec.function is not None and (
        context.scope.get(spec.function) != Type("int", var=True) or len(context.arguments) < 2
    ):
        raise spec.function.error("`function` names a var int argument that others determine")
    for fixed in spec.usually_fixed:
        if not any(each.name == fixed and each.type.var for each in context.arguments):
            raise fixed.error(f"`usually_fixed` names variable arguments, and `{fixed}` is none")
    restrictions = context.conditions(spec.restrictions)
    for text, restriction in zip(spec.restrictions, restrictions, strict=True):
        if not restriction.result.type.var:
            raise text.error("this restricts only fixed data, so it belongs under `requires`")
    for name in spec.see_also:
        with located(name):
            check_identifier(name)
    with located(spec.all_solutions.instance):
        slot = read_arguments(spec.all_solutions.instance, context.arguments)
    all_restrictions = junction("/\\", [restriction.result for restriction in restrictions])
    root, half, implied = resolve_natives(spec, context)
    entry = Entry(
        name=path.stem,
        family=family,
        path=path,
        spec=spec,
        arguments=context.arguments,
        abbreviations=tuple(context.abbreviations),
        requires=context.conditions(spec.requires, fixed=True),
        optional_requires=context.conditions(spec.optional_requires, fixed=True),
        restrictions=restrictions,
        restriction=body_of(all_restrictions, context.abbreviations),
        formulations=resolve_formulations(spec, context),
        function=None if spec.function is None else str(spec.function),
        root=root,
        half=half,
        implied=implied,
        holding=_calls(spec.examples.holds, context),
        failing=_calls(spec.examples.fails, context),
        slot=slot,
        solutions=_calls(spec.all_solutions.solutions, context),
        typical=context.conditions(spec.typical),
        symmetries=tuple(_claim(each, context, file) for each in spec.symmetries),
        properties=tuple(_claim(each, context, file) for each in spec.properties),
        graph_models=tuple(build_graph_model(each, context) for each in spec.graph_model),
        array_function=array_function(spec, context),
        callees=context.callees,
    )
    if any(each.variable for each in entry.arguments):
        context = FileContext(spec, lookup, with_variables=True)
        entry = replace(entry, variable=with_variables(entry, context))
    return replace(entry, optional=optional_rows(spec, context))


def resolve_definition(path: Path, lookup: Lookup) -> Definition:
    spec = read_spec(path, DefinitionSpec)
    context = FileContext(spec, lookup)
    blocks, scope = context.determine(spec.determine)
    with located(spec.value):
        body = body_of(context.checker.check(parse(spec.value), scope), blocks)
    return Definition(path.stem, path, spec.purpose, context.arguments, body, context.callees)
