"""Checks the arguments that a file declares."""

import re
from collections.abc import Mapping
from dataclasses import replace

from mzcat.errors import Text, located
from mzcat.formula.names import check_name
from mzcat.formula.tree import COMPARISONS, Type
from mzcat.model.arguments import Argument
from mzcat.model.spec import ArgumentSpec

_TYPE = re.compile(r"(array\[int(,int)?\]of)?(var)?(int|bool|setofint|string)")
_CHOICE = re.compile(r"[A-Za-z0-9_<>=!]+")


def _type(text: Text, booleans: bool) -> Type:
    found = _TYPE.fullmatch("".join(text.split()))
    if not found or (found[3] and found[4] == "string") or (found[4] == "bool" and not booleans):
        raise text.error(
            f"unknown type `{text}`; use int, var int, set of int, var set of int or string,"
            " alone or after `array[int] of` or `array[int,int] of`"
        )
    return Type(found[4].removesuffix("ofint"), bool(found[3]), bool(found[1]) + bool(found[2]))


def _word(text: Text | None) -> str | None:
    return None if text is None else str(text)


def _can_say_absence(name: Text, absence: Text, types: Mapping[Text, Type]) -> bool:
    own = types[name]
    if absence == "0":
        return own == Type("int", dims=2)
    is_usable = own.base == "int" and own.var and own.dims < 2
    return is_usable and absence != name and types.get(absence) == own


def _check_marks(
    name: Text, spec: ArgumentSpec, types: Mapping[Text, Type], in_definition: bool
) -> None:
    own, source = types[name], types.get(spec.one_of or name)
    is_number = own.base == "int"
    faults = {
        "a definition has no overloads": in_definition
        and (spec.variable or spec.optional or spec.one_of or spec.absence),
        "`variable` is for fixed integers": spec.variable and (own.var or not is_number),
        "`optional` is for arrays of `var int`, or of `int` with `variable: true`": spec.optional
        and not (is_number and own.dims and (own.var or spec.variable) and not spec.one_based),
        "`absent` goes with `optional`": spec.absent and not spec.optional,
        "`absent_when` goes with `absent`": spec.absent_when and not spec.absent,
        "`kept_below` is for an `optional` list": spec.kept_below is not None
        and not (spec.optional and own.dims == 1),
        "`absence` names another argument of the same type, `var int` or a list of them, or is `0`"
        " on a matrix of `int`": spec.absence and not _can_say_absence(name, spec.absence, types),
        "`one_of` names an array of integers": spec.one_of
        and not (source and source.dims and source.base == "int"),
    }
    for cause, applies in faults.items():
        if applies:
            raise name.error(f"`{name}`: {cause}")


def resolve_arguments(
    specs: Mapping[Text, ArgumentSpec], *, in_definition: bool, with_variables: bool = False
) -> tuple[Argument, ...]:
    types = {name: _type(spec.type, in_definition) for name, spec in specs.items()}
    arguments = []
    for name, spec in specs.items():
        with located(name):
            check_name(name, () if in_definition else ("b",))
        own, target = types[name], spec.position_in
        if target is not None and (target not in types or types[target].dims < spec.axis):
            raise target.error(f"`{target}` is not an array argument with {spec.axis} dimension(s)")
        if (target is not None and own.base == "string") or (spec.one_based and not own.dims):
            raise name.error(f"`position_in` and `one_based` do not apply to {own}")
        for choice in spec.choices:
            if own.base != "string" or not _CHOICE.fullmatch(choice):
                raise choice.error("choices are for strings, and are words or comparisons")
        choices = tuple(map(str, spec.choices)) or (COMPARISONS if own.base == "string" else ())
        _check_marks(name, spec, types, in_definition)
        arguments.append(
            Argument(
                name=str(name),
                type=replace(own, var=True) if with_variables and spec.variable else own,
                doc=spec.doc,
                position_in=_word(target),
                axis=spec.axis,
                one_based=spec.one_based,
                choices=choices,
                variable=spec.variable,
                optional=None if spec.optional == "false" else _word(spec.optional),
                kept_below=spec.kept_below,
                one_of=_word(spec.one_of),
                absence=_word(spec.absence),
            )
        )
    return tuple(arguments)
