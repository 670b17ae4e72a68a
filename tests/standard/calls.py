"""A call of one overload: its declarations, and a number for each assignment of its variables."""

from dataclasses import dataclass, replace
from functools import cached_property
from itertools import combinations
from math import prod

from standard.overloads import Signature


@dataclass(frozen=True)
class Open:
    """A variable, or an array of them, of whichever type the overload takes."""

    low: int
    high: int
    shape: tuple[int, ...] = ()
    first: int = 1

    def values(self, kind):
        span = range(self.low, self.high + 1)
        if kind.base == "set":  # in the order of their bits
            every = [frozenset(c) for k in range(len(span) + 1) for c in combinations(span, k)]
            return sorted(every, key=lambda each: sorted(each, reverse=True))
        return [None] * kind.opt + ([False, True] if kind.base == "bool" else list(span))


@dataclass(frozen=True)
class Data:
    """A fixed array, with the first index of each dimension."""

    items: tuple
    shape: tuple[int, ...]
    first: tuple[int, ...]


def _literal(value):
    if isinstance(value, frozenset | set):
        return "{" + ", ".join(map(str, sorted(value))) + "}"
    if isinstance(value, str):
        return f'"{value}"'
    return "<>" if value is None else str(value).lower()


def _ranges(argument):
    firsts = argument.first if isinstance(argument, Data) else [argument.first] * 2
    return ", ".join(f"{f}..{f + n - 1}" for f, n in zip(firsts, argument.shape, strict=False))


def _base(value):
    return {bool: "bool", int: "int", str: "string"}.get(type(value), "set")


def _fits(argument, kind, is_fixed):
    if isinstance(argument, Open):
        return len(argument.shape) == kind.dims and (kind.var or is_fixed)
    items, dims = (
        (argument.items, len(argument.shape)) if type(argument) is Data else ([argument], 0)
    )
    fits = all(kind.opt if each is None else _base(each) == kind.base for each in items)
    return fits and dims == kind.dims and not (kind.var and kind.opt)


def fits(signature, arguments):
    is_fixed = not any(each.var for each in signature.kinds)
    pairs = zip(arguments, signature.kinds, strict=False)
    return len(arguments) == len(signature.kinds) and all(_fits(*p, is_fixed) for p in pairs)


def _array(argument, items):
    return f"array{len(argument.shape)}d({_ranges(argument)}, [{', '.join(items)}])"


def _declared(name, argument, kind):
    shape = f"array[{_ranges(argument)}] of " if kind.dims else ""
    if isinstance(argument, Open):
        span = "bool" if kind.base == "bool" else f"{argument.low}..{argument.high}"
        return f"{shape}var {'opt ' * kind.opt}{'set of ' * (kind.base == 'set')}{span}: {name};"
    value = _array(argument, map(_literal, argument.items)) if kind.dims else _literal(argument)
    return f"{shape}{replace(kind, dims=0, var=False)}: {name} = {value};"


def _digit(item, argument, kind):
    """The place of the item's value among `argument.values`."""
    if kind.base == "set":
        span = range(argument.low, argument.high + 1)
        return " + ".join(f"{2**k} * bool2int({v} in {item})" for k, v in enumerate(span))
    low = 0 if kind.base == "bool" else argument.low
    if kind.opt:
        return f"bool2int(occurs({item})) * (deopt({item}) + {1 - low})"
    return f"{item} + {-low}"


@dataclass(frozen=True)
class Call:
    signature: Signature
    arguments: tuple

    @cached_property
    def _is_fixed(self):
        return not any(each.var for each in self.signature.kinds)

    @cached_property
    def _parts(self):
        return list(zip(self.arguments, self.signature.kinds, strict=True))

    @cached_property
    def _items(self):
        """Each variable, as its argument's place, its own place there, and its values."""
        return [
            (place, k, argument.values(kind))
            for place, (argument, kind) in enumerate(self._parts)
            if isinstance(argument, Open)
            for k in range(prod(argument.shape))
        ]

    @cached_property
    def size(self):
        return prod(len(values) for *_, values in self._items)

    def assignment(self, key):
        """The values of the arguments that are open."""
        found = {p: [] for p, each in enumerate(self.arguments) if isinstance(each, Open)}
        for place, _, values in self._items:
            key, digit = divmod(key, len(values))
            found[place].append(values[digit])
        return [each if self.arguments[p].shape else each[0] for p, each in found.items()]

    def _applied(self, prefix, names):
        called, count = prefix + self.signature.name, len(self.signature.parameters)
        text = f"{called}({', '.join(names[:count])})"
        return f"({text} = {names[-1]})" if self.signature.result else text

    def _on_fixed(self, prefix, tag):
        """The call is made on every assignment, and the key picks one."""
        truths = []
        for key in range(self.size):
            values, items = iter(self.assignment(key)), []
            for k, (each, kind) in enumerate(self._parts):
                if isinstance(each, Open):
                    value = next(values)
                    each = Data(value, each.shape, (each.first,)) if kind.dims else value
                items.append(_declared(f"a{k}", each, kind))
            names = [f"a{k}" for k in range(len(items))]
            truths.append(f"let {{ {' '.join(items)} }} in {self._applied(prefix, names)}")
        table = f"array[int] of bool: truths{tag} = [{', '.join(truths)}];"
        return table, f"truths{tag}[key{tag} + 1]"

    def text(self, prefix, tag):
        """Its declarations, with one of `key{tag}`, and the call."""
        lines = [f"var 0..{self.size - 1}: key{tag};"]
        if self._is_fixed:
            table, truth = self._on_fixed(prefix, tag)
            return f"{lines[0]} {table}", truth
        names = [f"a{tag}_{k}" for k in range(len(self._parts))]
        lines += [_declared(name, *part) for name, part in zip(names, self._parts, strict=True)]
        terms, weight = ["0"], 1
        for place, k, values in self._items:
            argument, kind = self._parts[place]
            item = f"array1d({names[place]})[{k + 1}]" if kind.dims else names[place]
            terms.append(f"{weight} * ({_digit(item, argument, kind)})")
            weight *= len(values)
        lines.append(f"constraint key{tag} = {' + '.join(terms)};")
        return " ".join(lines), self._applied(prefix, names)

    def __str__(self):
        parts = (_declared(f"a{k}", *part) for k, part in enumerate(self._parts))
        return f"{self.signature} on {' '.join(parts)}"
