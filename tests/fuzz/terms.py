"""What a plain model passes to a call. A new kind of argument is a class here, and a line in
`ITEM_KINDS` or `ARRAY_KINDS`.

A term has a `value` under an assignment, as the oracle takes it; a `text`, for which it may
declare things; and its `parts`. Anything else that is passed is a constant.
"""

from dataclasses import dataclass, replace
from math import prod

from mzcat.model.instance import Domain, items_of, map_items, show_value
from oracles.kit import RELOPS


class Term:
    def simpler(self):
        """Terms to try in its place, when a faulty model is shrunk."""
        return []


def value_of(term, assignment):
    if isinstance(term, list):
        return [value_of(part, assignment) for part in term]
    return term.value(assignment) if isinstance(term, Term) else term


def terms_in(term):
    for each in items_of(term):
        if isinstance(each, Term):
            yield each
            yield from terms_in(each.parts or [])


def substituted(term, old, new):
    """What was one term in two places stays one."""
    done = {old: new}

    def change(item):
        if not isinstance(item, Term):
            return item
        if item not in done:
            parts = map_items(item.parts, change) if item.parts else item.parts
            done[item] = item if parts == item.parts else replace(item, parts=parts)
        return done[item]

    return map_items(term, change)


def variables_in(term):
    return list(dict.fromkeys(each for each in terms_in(term) if isinstance(each, Variable)))


def assignment_count(term):
    return prod(len(each.values()) for each in variables_in(term))


class Declarations:
    """The lines of a model, and where a solution gives each variable."""

    def __init__(self, marks_output=False, shields_calls=False, shields_items=False):
        self.shields_calls, self.shields_items = shields_calls, shields_items
        self.lines, self.names, self.places = [], {}, {}
        self._mark = " :: add_to_output" * marks_output

    def text(self, term):
        if not isinstance(term, Term):
            return show_value(term)
        if term not in self.names:
            self.names[term] = term.text(self)
        return self.names[term]

    def declare(self, kind, stem, value=None):
        name = f"{stem}{len(self.lines) + 1}"
        self.lines.append(f"{kind}: {name}{self._mark if value is None else f' = {value}'};")
        return name


@dataclass(frozen=True, eq=False)
class Variable(Term):
    domain: Domain
    planted: object  # its value in the call that the model was grown from
    boolean: bool = False
    wide: Domain | None = None  # what it is declared with, if not its domain
    narrowings: tuple = ()  # the constraints after the calls that then give it its domain
    parts = ()

    @property
    def declared(self):
        return self.wide or self.domain

    @property
    def plain(self):
        return replace(self, wide=None, narrowings=())

    def values(self):
        return self.domain.values()

    @property
    def type(self):
        return "var bool" if self.boolean else f"var {show_value(self.declared)}"

    def value(self, assignment):
        return assignment[self]

    def text(self, model):
        name = model.declare(self.type, "v")
        model.places[self] = name, 0
        return name

    def simpler(self):
        members = self.domain.members
        fewer = [[m for m in members if m != out] for out in members if len(members) > 1]
        narrower = [Variable(replace(self.domain, members=each), self.planted) for each in fewer]
        if self.boolean:
            return [0, 1, replace(self, boolean=False)]
        if self.narrowings:
            at_once = [replace(self, narrowings=self.narrowings[1:])] * (len(self.narrowings) > 1)
            return [*self.domain.values()[:1], self.plain, *at_once]
        return [*self.domain.values()[:4], *narrower]


class OptionalVariable(Variable):
    def values(self):
        return [None, *self.domain.values()]

    @property
    def type(self):
        return f"var opt {show_value(self.declared)}"

    def simpler(self):
        return [ABSENT, Variable(self.domain, self.planted), *[self.plain] * bool(self.wide)]


class _Absent(Term):
    parts = ()

    def value(self, assignment):
        return None

    def text(self, model):
        return model.declare("opt int", "none", "<>")  # MiniZinc 2.6 refuses a list of bare ones


ABSENT = _Absent()


@dataclass(frozen=True, eq=False)
class Guarded(Term):
    """An item that occurs if a Boolean holds."""

    parts: list  # the Boolean and the item

    def value(self, assignment):
        flag, item = value_of(self.parts, assignment)
        return item if flag else None

    def text(self, model):
        flag, item = map(model.text, self.parts)
        if not (model.shields_items and isinstance(self.parts[0], Variable)):
            return f"if {flag} = true then {item} else <> endif"
        part = self.parts[1]
        domain = part.domain if isinstance(part, Variable) else Domain([part])
        name = model.declare(f"var opt {show_value(domain)}", "guarded")
        model.lines.append(f"constraint occurs({name}) <-> {flag} = true;")
        model.lines.append(f"constraint {flag} = true -> deopt({name}) = {item};")
        return name

    def simpler(self):
        return [ABSENT, self.parts[1]]


@dataclass(frozen=True, eq=False)
class Condition(Term):
    parts: list  # one integer
    relop: str
    bound: int

    def value(self, assignment):
        return int(RELOPS[self.relop](value_of(self.parts[0], assignment), self.bound))

    def text(self, model):
        return f"{model.text(self.parts[0])} {self.relop} {self.bound}"

    def simpler(self):
        return [0, 1, Variable(Domain([0, 1]), 0)]


@dataclass(frozen=True, eq=False)
class Inline(Term):
    """An array that is written out in the call."""

    parts: list
    type: object
    first: int = 1

    def value(self, assignment):
        return value_of(self.parts, assignment)

    @property
    def ranges(self):
        sizes = [len(self.parts), len(self.parts[0]) if self.parts and self.type.dims > 1 else 0]
        return [f"{self.first}..{self.first + size - 1}" for size in sizes[: self.type.dims]]

    def text(self, model):
        items = f"[{', '.join(map(model.text, items_of(self.parts)))}]"
        if self.type.dims == 1 and self.first == 1:
            return items
        return f"array{self.type.dims}d({', '.join(self.ranges)}, {items})"

    def simpler(self):
        return [replace(self, first=1)] if self.first != 1 else []


class Named(Inline):
    """An array that is defined at the top level."""

    def text(self, model):
        item = "var opt int" if _has_optionals(self.parts) else replace(self.type, dims=0)
        kind = f"array[{', '.join(self.ranges)}] of {item}"
        return model.declare(kind, "a", super().text(model))

    def simpler(self):
        plain = [] if _has_conditions(self.parts) else [Inline(self.parts, self.type, self.first)]
        return plain + super().simpler()


class Declared(Named):
    """An array of new variables with one domain, which constraints then narrow."""

    def text(self, model):
        items = items_of(self.parts)
        new = {each for each in items if type(each) is Variable and each not in model.names}
        if len(new) < max(len(items), 1) or len({each.boolean for each in items}) > 1:
            return super().text(model)
        members = sorted({member for each in items for member in each.declared.members})
        common = replace(items[0].plain, domain=replace(items[0].domain, members=members))
        name = model.declare(f"array[{', '.join(self.ranges)}] of {common.type}", "x")
        for place, each in enumerate(items):
            indices = divmod(place, len(self.parts[0])) if self.type.dims == 2 else [place]
            model.names[each] = f"{name}[{', '.join(str(self.first + i) for i in indices)}]"
            model.places[each] = name, place
            if each.type != common.type:
                within = "subset" if each.domain.of_sets else "in"
                own = show_value(frozenset(each.declared.members))
                model.lines.append(f"constraint {model.names[each]} {within} {own};")
        return name


class Filtered(Inline):
    """A comprehension with a `where` on variables."""

    def text(self, model):
        if self.first != 1 or not all(isinstance(each, Guarded) for each in self.parts):
            return super().text(model)
        flags, items = (", ".join(model.text(each.parts[k]) for each in self.parts) for k in (0, 1))
        return f"[[{items}][i] | i in 1..{len(self.parts)} where [{flags}][i] = true]"


class Folded(Inline):
    """A matrix where a list is expected."""

    def text(self, model):
        width = next((w for w in (2, 3) if len(self.parts) % w == 0), 1)
        shape = f"0..{len(self.parts) // width - 1}, 1..{width}"
        return f"array2d({shape}, {super().text(model)})"

    def simpler(self):
        return [Inline(self.parts, self.type, self.first)]


def _has_optionals(items):
    return any(isinstance(each, OptionalVariable | Guarded | _Absent) for each in items_of(items))


def _has_conditions(items):
    return any(isinstance(each, Condition) for each in items_of(items))


def _number(item, domain, draw):
    return Variable(domain, item)


def _boolean(item, domain, draw):
    return Variable(Domain([0, 1]), item, boolean=True)


def _condition(item, domain, draw):
    members = sorted(draw.distinct(draw.randint(2, 4), -1, 6))
    variable = Variable(Domain(members), draw.choice(members))
    conditions = [Condition([variable], relop, bound) for relop in RELOPS for bound in members]
    return draw.choice([c for c in conditions if c.value({variable: variable.planted}) == item])


def _always(argument, value):
    return True


def _zeros_and_ones(argument, value):
    return argument.type.dims > 0 and all(item in (0, 1) for item in items_of(value))


# (weight, whether it suits an argument with this value, the maker of a term for one of its items)
ITEM_KINDS = [
    (3, _always, _number),
    (1, _zeros_and_ones, _boolean),
    (2, _zeros_and_ones, _condition),
]
# (weight, whether it suits an argument with these terms, its class). MiniZinc can half-reify a
# condition inside an argument before the library sees it, as the manual's Limits page says.
ARRAY_KINDS = [
    (2, lambda argument, items: not _has_conditions(items), Inline),
    (1, _always, Named),
    (6, lambda argument, items: items and all(isinstance(i, Guarded) for i in items), Filtered),
    (3, lambda argument, items: argument.type.var, Declared),
]


def choose(kinds, argument, value, draw):
    suited = [(weight, kind) for weight, suits, kind in kinds if suits(argument, value)]
    return draw.choices([kind for _, kind in suited], [weight for weight, _ in suited])[0]
