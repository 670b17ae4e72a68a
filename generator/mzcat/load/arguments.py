"""Checks the arguments that a file declares."""

import re
from collections.abc import Mapping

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


def resolve_arguments(
    specs: Mapping[Text, ArgumentSpec], *, in_definition: bool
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
        position_in = None if target is None else str(target)
        arguments.append(
            Argument(str(name), own, spec.doc, position_in, spec.axis, spec.one_based, choices)
        )
    return tuple(arguments)
