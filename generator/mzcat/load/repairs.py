"""Loads `standard/repairs`: the meaning of each overload of a standard global that needs repair.

That is the meaning of the unreified call, edge cases included.
"""

import re
from dataclasses import dataclass
from pathlib import Path

from pydantic import TypeAdapter

from mzcat.errors import Text
from mzcat.formula.tree import Body
from mzcat.load.catalogue import Catalogue
from mzcat.load.context import FileContext
from mzcat.load.yaml_file import read_yaml
from mzcat.model.arguments import Argument
from mzcat.model.entry import Definition, Entry
from mzcat.model.spec import FORMAT, ArgumentSpec, DefinitionSpec, OneOrMore, Part, Placed
from mzcat.paths import STANDARD

_PARAMETER = re.compile(r"\s*((?:array\[[^\]]*\] of )?[a-z ]+): (\w+)\s*(?:,|$)")


class SignatureSpec(Part):
    hook: str = ""  # a predicate that the global calls, to repair in its place
    since: int = 0  # the first `mzn_compiler_version()` whose library may have this overload
    parameters: Placed  # as the standard library declares them; 2.10 warns at other names


class OverloadSpec(SignatureSpec):
    """An overload whose `requires` and `test` are formulas on entries."""

    positions: dict[Placed, Placed] = {}  # an array's name, with `.2` for a matrix's columns
    requires: OneOrMore = []
    test: Placed


class VerbatimSpec(SignatureSpec):
    """An overload in MiniZinc's own text, as for optional variables."""

    requires: str = ""
    test: str


class RepairSpec(Part):
    file: str = ""  # the standard file, if it is not named after the global
    fault: str
    declarations: str  # of a small model that shows the fault
    call: str
    separate: bool = False  # left out of mzcat_std.mzn, as it would take a name from its users
    # Whether each of these is declared where the repaired name is the standard one. They take the
    # parameters of the first overload. A repair with neither these nor hooks includes its global.
    witnesses: dict[str, bool] = {}
    through: list[str] = []  # the repaired globals that the standard library reduces this one to
    overloads: list[OverloadSpec] = []
    verbatim: list[VerbatimSpec] = []
    text: str = ""  # a template in `mzn/mzcat_std`, for what is not a predicate

    @property
    def signatures(self) -> list[SignatureSpec]:
        return [*self.overloads, *self.verbatim]


@dataclass(frozen=True)
class Parameter:
    declared: str  # the type
    name: str

    def __str__(self) -> str:
        return f"{self.declared}: {self.name}"

    @property
    def local(self) -> str:
        """Its name in formulas, which have no capitals: `N` is `big_n`."""
        return self.name if self.name.islower() else f"big_{self.name.lower()}"


@dataclass(frozen=True)
class Overload:
    spec: OverloadSpec
    parameters: tuple[Parameter, ...]
    arguments: tuple[Argument, ...]
    requires: tuple[Body, ...]
    meaning: Definition


@dataclass(frozen=True)
class Repair:
    name: str
    spec: RepairSpec
    overloads: tuple[Overload, ...]

    @property
    def file(self) -> str:
        return f"mzcat_std_{self.name}.mzn"

    @property
    def standard_file(self) -> str:
        return f"{self.spec.file or self.name}.mzn"

    @property
    def entries(self) -> list[str]:
        callees = (callee for each in self.overloads for callee in each.meaning.callees.values())
        return sorted({callee.name for callee in callees if isinstance(callee, Entry)})

    @property
    def model(self) -> str:
        files = [self.file] if self.spec.text else [self.standard_file, self.file]
        return (
            "".join(f'include "{file}";\n' for file in files)
            + self.spec.declarations.replace("; ", ";\n")
            + f"\nvar bool: b;\nconstraint b <-> {self.spec.call};\n"
        )


def parameters_in(text: str) -> tuple[Parameter, ...]:
    return tuple(Parameter(*found) for found in _PARAMETER.findall(text))


def _argument(parameter: Parameter, spec: OverloadSpec) -> ArgumentSpec:
    array, _, axis = spec.positions.get(Text(parameter.name), "").partition(".")
    plain = parameter.declared.replace("$X", "int").replace("opt ", "")
    keys = {"type": Text(plain), "position_in": Text(array) or None, "axis": int(axis or 1)}
    return ArgumentSpec.model_validate(keys)


def _overload(name: str, spec: OverloadSpec, source: Path, catalogue: Catalogue) -> Overload:
    parameters = parameters_in(spec.parameters)
    arguments = {Text(each.local): _argument(each, spec) for each in parameters}
    keys = {"format": FORMAT, "purpose": name, "arguments": arguments, "value": spec.test}
    file = DefinitionSpec.model_validate(keys)
    context = FileContext(file, catalogue.callee)
    body = context.condition(spec.test)
    meaning = Definition(name, source, "", context.arguments, body, context.callees)
    requires = context.conditions(spec.requires, fixed=True)
    return Overload(spec, parameters, context.arguments, requires, meaning)


def load_repairs(catalogue: Catalogue) -> list[Repair]:
    schema = TypeAdapter(dict[str, RepairSpec])
    repairs = [
        Repair(name, spec, tuple(_overload(name, o, source, catalogue) for o in spec.overloads))
        for source in (STANDARD / "repairs").glob("*.yaml")
        for name, spec in schema.validate_python(read_yaml(source)).items()
    ]
    return sorted(repairs, key=lambda repair: repair.name)
