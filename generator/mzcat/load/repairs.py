"""Loads `repairs.yaml`: for each overload of a standard global, its meaning in terms of entries."""

import re
from dataclasses import dataclass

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

SOURCE = STANDARD / "repairs.yaml"
_PARAMETER = re.compile(r"\s*((?:array\[[^\]]*\] of )?[a-z ]+): (\w+)\s*(?:,|$)")


class OverloadSpec(Part):
    parameters: Placed  # as the standard library declares them; 2.10 warns at other names
    positions: dict[Placed, Placed] = {}  # an array's name, with `.2` for a matrix's columns
    requires: OneOrMore = []
    test: Placed


class RepairSpec(Part):
    file: str = ""  # the standard file, if it is not named after the global
    fault: str
    declarations: str  # of a small model that shows the fault
    call: str
    overloads: list[OverloadSpec]


@dataclass(frozen=True)
class Parameter:
    declared: str  # the type
    name: str

    @property
    def local(self) -> str:
        """Its name in formulas, which have no capitals: `N` is `big_n`."""
        return self.name if self.name.islower() else f"big_{self.name.lower()}"


@dataclass(frozen=True)
class Overload:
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
    def entries(self) -> list[str]:
        callees = (callee for each in self.overloads for callee in each.meaning.callees.values())
        return sorted({callee.name for callee in callees if isinstance(callee, Entry)})

    @property
    def model(self) -> str:
        return (
            f'include "{self.spec.file or self.name}.mzn";\ninclude "mzcat_std.mzn";\n'
            + self.spec.declarations.replace("; ", ";\n")
            + f"\nvar bool: b;\nconstraint b <-> {self.spec.call};\n"
        )


def _argument(parameter: Parameter, spec: OverloadSpec) -> ArgumentSpec:
    array, _, axis = spec.positions.get(Text(parameter.name), "").partition(".")
    plain = parameter.declared.replace("$X", "int").replace("opt ", "")
    keys = {"type": Text(plain), "position_in": Text(array) or None, "axis": int(axis or 1)}
    return ArgumentSpec.model_validate(keys)


def _overload(name: str, spec: OverloadSpec, catalogue: Catalogue) -> Overload:
    parameters = tuple(Parameter(*found) for found in _PARAMETER.findall(spec.parameters))
    arguments = {Text(each.local): _argument(each, spec) for each in parameters}
    keys = {"format": FORMAT, "purpose": name, "arguments": arguments, "value": spec.test}
    file = DefinitionSpec.model_validate(keys)
    context = FileContext(file, catalogue.callee)
    body = context.condition(spec.test)
    meaning = Definition(name, SOURCE, "", context.arguments, body, context.callees)
    requires = context.conditions(spec.requires, fixed=True)
    return Overload(parameters, context.arguments, requires, meaning)


def load_repairs(catalogue: Catalogue) -> list[Repair]:
    specs = TypeAdapter(dict[str, RepairSpec]).validate_python(read_yaml(SOURCE))
    return [
        Repair(name, spec, tuple(_overload(name, each, catalogue) for each in spec.overloads))
        for name, spec in specs.items()
    ]
