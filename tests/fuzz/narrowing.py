"""Variables that are declared wide, and get their domains from constraints after the calls. The
passes of one compilation then see different domains."""

from dataclasses import dataclass, replace

from fuzz.terms import Inline, Variable
from mzcat.model.instance import Domain, map_items, show_value

OPENED = 8  # the most constants of a model that become variables


def _one_of(name, members):
    """Not with `in`, on which some solvers are wrong when it is reified."""
    return " \\/ ".join(f"{name} = {member}" for member in members)


@dataclass(frozen=True)
class Narrowing:
    domain: Domain
    seen_by: str  # "compiler", "propagation" or "search": the first that learns of it

    def items(self, variable, model):
        name, members = model.names[variable], list(self.domain.members)
        listed = show_value(frozenset(members))
        if self.domain.of_sets:
            return [f"constraint {name} subset {listed};"]
        if None in variable.values():
            return [f"constraint absent({name}) \\/ {_one_of(f'deopt({name})', members)};"]
        if self.seen_by == "compiler":
            gaps = [v for v in variable.declared.members if members[0] < v < members[-1]]
            parts = [f"{name} >= {members[0]}", f"{name} <= {members[-1]}"]
            parts += [f"{name} != {v}" for v in gaps if v not in members]
            return ["constraint " + " /\\ ".join(parts) + ";"]
        if self.seen_by == "propagation":
            twin = model.declare(f"var {listed}", "w")
            return [f"constraint {name} <= {twin} /\\ {twin} <= {name};"]
        split, within = members[0], _one_of(name, members)
        return [f"constraint ({name} > {split} \\/ {within}) /\\ ({name} <= {split} \\/ {within});"]


def _wider(domain, draw):
    members = list(domain.members) or [1]
    if domain.of_sets:
        more = [draw.choice(members) + draw.choice([-1, 1, 2])]
    elif draw.random() < 0.7:
        more = range(members[0] - draw.randint(0, 2), members[0])
        more = [*more, *range(members[-1] + 1, members[-1] + 1 + draw.randint(not more, 2))]
    else:
        more = [draw.choice(members) + draw.choice([-5, -2, -1, 1, 2, 5]) for _ in range(2)]
    return Domain(sorted({*domain.members, *more}), domain.of_sets)


def _narrowed(variable, draw):
    """In one step, or in two, so that the second pass too sees more than the solutions have."""
    wide, last = _wider(variable.domain, draw), draw.choice(["compiler", "propagation", "search"])
    steps = [Narrowing(variable.domain, last)]
    if last == "search" and draw.random() < 0.6:
        steps.insert(0, Narrowing(wide, draw.choice(["compiler", "propagation"])))
        wide = _wider(wide, draw)
    return replace(variable, wide=wide, narrowings=tuple(steps))


def _with_constants_opened(model, draw):
    """A constant in a list of variables becomes a variable with one value, at no cost in size."""
    left = OPENED

    def opened(item):
        nonlocal left
        if type(item) is not int or not left or draw.random() < 0.3:
            return item
        left -= 1
        return Variable(Domain([item]), item)

    for number in range(len(model.calls)):
        for place, argument in enumerate(model.calls[number].entry.arguments):
            array = model.calls[number].parts[place]
            if argument.type.var and argument.type.base == "int" and isinstance(array, Inline):
                new = replace(array, parts=map_items(array.parts, opened))
                model = model.replacing(array, new)
    return model


def with_late_domains(model, draw):
    """The same solutions, apart from the new variables that have one value."""
    model = _with_constants_opened(model, draw)
    for each in model.variables:
        if not each.boolean and (each.domain.size == 1 or draw.random() < 0.7):
            model = model.replacing(each, _narrowed(each, draw))
    return model


def with_early_domains(model):
    for each in model.variables:
        if each.narrowings:
            model = model.replacing(each, each.plain)
    return model
