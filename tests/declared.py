"""The public signatures that a library declares, and for each a call that holds."""

import re
from collections import defaultdict
from dataclasses import dataclass
from functools import cache

from checks import cases
from mzcat.model.instance import items_of, show_value

HEADER = re.compile(r"^(predicate|test|function [^\n(]*:)\s+(gc_\w+)\(([^()]*)\)", re.MULTILINE)
_PARAMETER = re.compile(r"(?:array\[(.*?)\] of )?(var )?(opt )?(set of )?([$\w]+): (\w+)")
_ENDING = re.compile(r"(_reif|_imp|_strict|_violation|_via_\w+)$")
# The compiler cannot see that `tied` holds, so no argument is fixed and gets another overload.
PREAMBLE = """var bool: either; var bool: tied;
constraint (either \\/ tied) /\\ (not either \\/ tied);
solve :: bool_search([either], input_order, indomain_min) satisfy;"""


@dataclass(frozen=True)
class Parameter:
    name: str
    dims: int | None  # None: an array of any shape
    var: bool
    opt: bool
    base: str

    def takes(self, argument, *, exactly):
        """A list may be declared as a matrix too."""
        dims = argument.type.dims
        fits = self.dims == dims or (bool(dims) and self.dims is None)
        folds = not exactly and dims == 1 and bool(self.dims)
        return self.base == argument.type.base and (fits or folds)


@dataclass(frozen=True)
class Signature:
    kind: str
    name: str
    listed: str

    def __str__(self):
        return f"{self.kind} {self.name}({self.listed})"

    @classmethod
    def of(cls, header):
        return cls(*(" ".join(each.split()) for each in header.groups()))

    @property
    def parameters(self):
        found = []
        for indices, var, opt, is_set, item, name in _PARAMETER.findall(self.listed):
            dims = None if re.fullmatch(r"\$\w+", indices) else len(re.findall("[^,]+", indices))
            base = "set" if is_set else item if item in ("bool", "string") else "int"
            found.append(Parameter(name, dims, bool(var), bool(opt), base))
        assert len(found) == self.listed.count(":"), f"cannot read {self}"
        return found

    @property
    def is_function(self):
        return self.kind.startswith("function")


@cache
def declared_in(folder):
    """By the name without its ending. An entry's own name may look as if it had one."""
    found = defaultdict(list)
    for path in sorted(folder.glob("*.mzn")):
        for each in map(Signature.of, HEADER.finditer(path.read_text(encoding="utf-8"))):
            for stem in {each.name, _ENDING.sub("", each.name)}:
                found[stem].append(each)
    return dict(found)


def _fits(signature, owner, *, exactly):
    arguments = {each.name: each for each in owner.arguments}
    given = [each for each in signature.parameters if each.base != "bool"]
    if signature.listed in (", ".join(each.parameters) for each in owner.spec.hands_over.values()):
        return True
    spared = {each.absence for each in owner.arguments}
    if signature.is_function:
        spared |= {owner.function, owner.array_function and owner.array_function.result}
    return set(arguments) - {each.name for each in given} <= spared and all(
        each.name in arguments and each.takes(arguments[each.name], exactly=exactly)
        for each in given
    )


@dataclass(frozen=True)
class Use:
    signature: Signature
    owner: object  # the entry whose constraint it is
    file: str

    def items(self, stem):
        """Arguments of just the declared types, with names from `stem`, and the call."""
        values, signature = _example(self.owner), self.signature
        arguments = {each.name: each for each in self.owner.arguments}
        if signature.listed.endswith("string: expression"):  # a regular one, that spells the word
            word = signature.parameters[0]
            spelt = " ".join(map(str, values[word.name]))
            declared = _declaration(stem, word, 1, values[word.name], None)
            return f'{declared}\nconstraint {signature.name}({stem}, "{spelt}");'
        left_out, names, items = set(values) - {p.name for p in signature.parameters}, [], []
        for each in signature.parameters:
            names.append(f"{stem}_{each.name}")
            value = True if each.base == "bool" else values[each.name]
            absence = each.opt and arguments[each.name].absence
            flags = value if absence == "0" else values[absence] if absence in left_out else None
            dims = arguments[each.name].type.dims if each.dims is None else each.dims
            items.append(_declaration(names[-1], each, dims, value, flags))
        call = f"{signature.name}({', '.join(names)})"
        is_fixed = not any(each.var for each in signature.parameters)
        if not signature.is_function:
            condition = call
        elif "array" in signature.kind:
            condition = f"sum({call}) = {sum(values[self.owner.array_function.result])}"
        else:
            wanted = values[self.owner.function] if self.owner.function in left_out else 0
            items.append(f"{'' if is_fixed else 'var '}int: {stem} = {call};")
            condition = f"{stem} = {wanted}" if is_fixed else f"tied -> {stem} = {wanted}"
        return "\n".join([*items, f"constraint {condition};"])


def uses(entry, folder):
    """One for each signature that takes this entry's arguments or a guest's, under any name."""
    files = {entry.predicate: entry.file} | {name: f"{name}.mzn" for name in entry.aliases}
    owners, found = [entry, *entry.guests()], []
    for stem, file in files.items():
        for each in declared_in(folder).get(stem, []):
            has_control = any(parameter.base == "bool" for parameter in each.parameters)
            if has_control != (each.name.removeprefix(stem) in ("_reif", "_imp", "_strict")):
                continue  # as gc_disjunctive_strict, which two entries declare
            fitting = [o for way in (True, False) for o in owners if _fits(each, o, exactly=way)]
            found += [Use(each, owner, file) for owner in fitting[:1]]
    return found


@cache
def _example(entry):
    """A small solution, with no empty array if there is one, since those skip the formulas."""

    def rank(values):
        empty = sum(not items_of([value]) for value in values)
        return empty, abs(cases.variable_count(entry, values) - 4)

    values = min([*entry.solutions, *entry.holding], key=rank)
    return dict(zip((each.name for each in entry.arguments), values, strict=True))


def _declaration(name, parameter, dims, value, flags):
    items = items_of([value])
    shown = ["true" if item is True else show_value(item) for item in items]
    if flags is not None:
        shown = [text if on else "<>" for text, on in zip(shown, items_of([flags]), strict=True)]
    is_matrix = dims == 2 and bool(value) and isinstance(value[0], list)
    sizes = [len(value), len(value[0])] if is_matrix else [*[1] * (dims - 1), len(items)]
    ranges = ", ".join(f"1..{size}" for size in sizes)
    base = "set of int" if parameter.base == "set" else parameter.base
    if parameter.var and parameter.base != "bool":
        members = set(cases.numbers_in([value])) or {1}
        members |= {max(members) + 1} if len(members) == 1 else set()
        base = base.replace("int", show_value(frozenset(members)))
    kind = f"array[{ranges}] of " * bool(dims) + "var " * parameter.var + "opt " * parameter.opt
    if not parameter.var:
        literal = f"array{dims}d({ranges}, [{', '.join(shown)}])" if dims else shown[0]
        return f"{kind}{base}: {name} = {literal};"
    places = [f"array1d({name})[{k}]" for k in range(1, len(items) + 1)] if dims else [name]
    ties = (f"constraint tied -> {p} = {text};" for p, text in zip(places, shown, strict=True))
    return " ".join([f"{kind}{base}: {name};", *ties])


def model_of(chosen):
    includes = sorted({f'include "{use.file}";' for use in chosen})
    calls = (use.items(f"a{number}") for number, use in enumerate(chosen))
    return "\n".join([*includes, PREAMBLE, *calls, ""])
