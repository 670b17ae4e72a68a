"""Keeps a repair away from a model's own predicate.

The compiler finds `NAME_reif` by name and types, whoever defined `NAME`.
"""

import re
from dataclasses import dataclass

from mzcat.backends.minizinc.target import call
from mzcat.formula.tree import Expr, Literal, Op, junction
from mzcat.load.repairs import Parameter, Repair, SignatureSpec, parameters_in

CONTROL = Parameter("var bool", "b")
_NUMERIC = re.compile(r"(?<!set of )(?:var )?(?:int|bool)$")


@dataclass(frozen=True)
class Witness:
    """A stand-in for a standard predicate, with wider types, and arguments that fit both."""

    name: str
    parameters: list[str]
    arguments: list[str]
    expected: bool


def _sample(declared: str) -> str:
    item = "{0}" if "set of" in declared else "true" if declared.endswith("bool") else "0"
    if declared.startswith("array"):
        return f"[| {item} |]" if "," in declared else f"[{item}]"
    return item


def witnesses(repair: Repair) -> list[Witness]:
    found = []
    for name, expected in repair.spec.witnesses.items():
        given = parameters_in(repair.spec.signatures[0].parameters)
        given += (CONTROL,) if name.endswith("_reif") else ()
        wider = [f"{_NUMERIC.sub('var opt float', each.declared)}: {each.name}" for each in given]
        found.append(Witness(name, wider, [_sample(each.declared) for each in given], expected))
    return found


def is_standard(repair: Repair) -> str:
    return f"mzcat_std_{repair.name}_is_standard"


def takes_name(repair: Repair) -> bool:
    return not repair.spec.witnesses and any(not each.hook for each in repair.spec.signatures)


def refusing_own(repair: Repair, signature: SignatureSpec, test: Expr) -> Expr:
    """The test, or an error where the reified predicate cannot be the standard one."""
    signs: list[Expr] = [call("fix", call(is_standard(repair)))] if repair.spec.witnesses else []
    if signature.since:
        signs.append(Op(">=", (call("mzn_compiler_version"), Literal(signature.since))))
    if not signs:
        return test
    message = (
        f"{repair.file} would replace the model's own {signature.hook or repair.name}. Rename that,"
        " or include only the other mzcat_std_NAME.mzn files that the model needs."
    )
    return call("assert", junction("/\\", signs), Literal(message), test)


def _without_body(parameter: Parameter, is_boolean: bool) -> str:
    """A predicate with no body may take neither a matrix nor an optional value."""
    declared = parameter.declared.replace("[int,int]", f"[${parameter.name}]").replace("opt ", "")
    declared = declared.replace("var int", "var bool") if is_boolean else declared
    return f"{declared}: {parameter.name}"


def on_booleans(repair: Repair) -> list[list[str]]:
    """The parameters of the reified overloads, with each integer variable in turn a Boolean."""
    overloads = [parameters_in(each.parameters) for each in repair.spec.signatures if not each.hook]
    return [
        [_without_body(each, each is changed) for each in (*parameters, CONTROL)]
        for parameters in overloads
        for changed in parameters
        if changed.declared.endswith(("var int", "var opt int"))
    ]
