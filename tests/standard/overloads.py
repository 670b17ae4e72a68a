"""The overloads that the standard library's files give a name, as the compiler lists them."""

import re
from dataclasses import dataclass, replace

import pytest

from mzcat.assurance.runner import SolveError
from standard.running import STANDARD_ONLY, run

_HEADER = re.compile(r"^(?:predicate|test|function (.*?) ?:) ?(\w+)\((.*?)\)(?: ?::.*)?;$", re.M)


@dataclass(frozen=True, order=True)
class Kind:
    """A type, with `int` for any enum. An array of any dimension counts as a list."""

    base: str
    dims: int = 0
    var: bool = False
    opt: bool = False

    def __str__(self):
        item = "var " * self.var + "opt " * self.opt + self.base.replace("set", "set of int")
        return f"array[{','.join(['int'] * self.dims)}] of {item}" if self.dims else item


@dataclass(frozen=True)
class Signature:
    name: str
    parameters: tuple[Kind, ...]
    result: Kind | None

    @property
    def kinds(self):
        """A function's result comes last."""
        return (*self.parameters, *filter(None, [self.result]))

    def __str__(self):
        listed = ", ".join(map(str, self.parameters))
        return f"{self.name}({listed})" + (f": {self.result}" if self.result else "")


def _kind(text):
    indices = re.match(r"array ?\[(.*?)\]", text)
    words = re.findall(r"[\w$]+", text[indices.end() :] if indices else text)
    base = next((each for each in ("float", "string", "set", "bool") if each in words), "int")
    dims = indices[1].count(",") + 1 if indices else 0
    return Kind(base, dims, "var" in words, "opt" in words)


def _listed(driver, name, folder):
    """A call that fits no overload is answered with all of them."""
    model = f'include "globals.mzn"; constraint {name}({", ".join("0" * 12)});'
    with pytest.raises(SolveError, match="no function or predicate with") as fault:
        run(driver, "gecode", folder, model, *STANDARD_ONLY)
    return str(fault.value)


def standard_overloads(driver, name, folder):
    """Those without floats. One on optional items also stands for the call on plain ones."""
    found = []
    for result, _, listed in _HEADER.findall(_listed(driver, name, folder)):
        declared = re.split(r",(?![^\[]*\])", listed)
        kinds = tuple(_kind(each.partition(":")[0].strip()) for each in declared)
        gives = _kind(result) if result else None
        plain = tuple(replace(each, opt=each.opt and not each.var) for each in kinds)
        found.append(Signature(name, kinds, gives))
        found.append(Signature(name, plain, gives and replace(gives, opt=False)))
        if "=" in declared[-1]:
            found.append(Signature(name, kinds[:-1], gives))
    return [each for each in dict.fromkeys(found) if all(k.base != "float" for k in each.kinds)]
