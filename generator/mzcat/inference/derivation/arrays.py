"""Sizes, items and loops of arrays that are given by formulas."""

from abc import ABC, abstractmethod
from collections.abc import Mapping, Sequence

from mzcat.formula.linear import combined, minus, shifted
from mzcat.formula.steps import range_ends
from mzcat.formula.terms import NO, ONE, ZERO, number, operation, scalar
from mzcat.formula.text import quoted
from mzcat.formula.tree import (
    INT,
    SET,
    Call,
    Comprehension,
    Expr,
    Generator,
    If,
    Index,
    Items,
    Name,
    Op,
    Step,
    children,
)
from mzcat.inference.derivation.auxiliary import Auxiliary
from mzcat.inference.derivation.conditions import compared, conj
from mzcat.inference.derivation.terms import (
    OutsideError,
    call,
    choice,
    listing,
    local,
    span,
    value_of,
)

MARK = "Z"  # between a loop variable's name and its number; no entry's name has a capital
Group = tuple[tuple[Generator, ...], Expr]  # some items of an array: loops, and what they list
SIZES = {"length": 0, "rows": 0, "columns": 1}
_DEFAULTS: dict[str, Expr] = {"int": ZERO, "bool": NO, "set": Items((), True, type=SET)}


class Arrays(ABC):
    def __init__(self) -> None:
        self.abbreviations: dict[str, Step] = {}  # the fixed steps in use, in order
        self.aliases: dict[str, Expr] = {}  # the lists of variables that keep their names
        self.auxiliaries: dict[str, Auxiliary] = {}
        self._sizes: dict[tuple[str, int], Expr] = {}
        self._serial = 0

    @abstractmethod
    def again(self, node: Expr, values: Mapping[str, Expr]) -> Expr:
        """An inlined formula, with values for some of its loop variables."""

    @staticmethod
    def _size_key(node: Expr) -> tuple[str, int] | None:
        match node:
            case Call(name, (Name(array),)) if name in SIZES:
                return array, SIZES[name]
        return None

    def is_size(self, node: Expr) -> bool:
        return node in self._sizes.values() or self._size_key(node) is not None

    def fresh(self, name: str) -> str:
        self._serial += 1
        return f"{name.partition(MARK)[0]}{MARK}{self._serial}"

    def extent(self, array: Expr, axis: int) -> Expr:
        """The index set of an array along one axis."""
        if isinstance(array, Name) and array.type.offset:
            return self.abbreviations[array.id].generators[axis].source
        if isinstance(array, Comprehension) and (array.type.offset or array.type.dims > 1):
            return array.generators[axis].source
        return span(ONE, self.size(array, axis))

    def size(self, array: Expr, axis: int) -> Expr:
        match array:
            case Name(name) if name in self.aliases:
                return self.size(self.aliases[name], axis)
            case Name(name) if (name, axis) in self._sizes:
                return self._sizes[name, axis]
            case Items(items):
                return self.size(items[0], 0) if axis else number(len(items))
            case Op("++", (first, last)):
                return combined((1, self.size(first, 0)), (1, self.size(last, 0)))
            case Comprehension(_, generators) if array.type.dims > 1:
                return self._count(generators[axis : axis + 1])
            case Comprehension(_, generators):
                return self._count(generators)
            case If(condition, then, otherwise):
                return choice(condition, self.size(then, axis), self.size(otherwise, axis))
            case Call("bool2int", (inner,)):
                return self.size(inner, axis)
            case Call("flatten", (inner,)) if inner.type.dims == 2:
                return product_of(self.size(inner, 0), self.size(inner, 1))
        name = "length" if array.type.dims == 1 else "columns" if axis else "rows"
        return call(name, "int", array)

    def _count(self, generators: Sequence[Generator]) -> Expr:
        match generators:
            case [Generator(_, Op("..", (low, high)), None)]:
                count = shifted(minus(high, low), 1)
                if (value := value_of(count)) is not None:
                    return number(max(value, 0))
                plain = self.is_size(count) or count == call(
                    "max", "int", ZERO, *children(count)[1:]
                )
                return count if plain else call("max", "int", ZERO, count)
        return call("sum", "int", listing(ONE, generators))

    def item(self, array: Expr, indices: Sequence[Expr]) -> Expr:
        """`array[indices]`, looked up as far as the array's own formula allows."""
        whole = Index(array, tuple(indices), type=scalar(array.type.base, [array, *indices]))
        if any(index.type.var for index in indices) or (
            isinstance(array, Name) and not array.type.var
        ):
            return whole
        for axis, index in enumerate(indices):
            if isinstance(index, Call) and index.name == "clamp":
                low, high = range_ends(self.extent(array, axis))
                inside = [*indices[:axis], clamped(index.args[0], low, high), *indices[axis + 1 :]]
                empty = compared(high, "<", low)
                return choice(empty, self.default(array), self.item(array, inside))
        index = indices[0]
        match array:
            case Name():
                return whole
            case Comprehension(body, generators) if array.type.offset or array.type.dims > 1:
                names = [each.name for each in generators]
                return self.again(body, dict(zip(names, indices, strict=True)))
            case Comprehension(body, (Generator(name, Op("..", (low, _)), None),)):
                return self.again(body, {name: combined((1, index), (1, low), (-1, ONE))})
            case Items(items) if items and array.type.dims == 1:
                found = items[-1]
                for place in range(len(items) - 1, 0, -1):
                    found = choice(compared(index, "=", number(place)), items[place - 1], found)
                return found
            case Op("++", (first, last)):
                count = self.size(first, 0)
                beyond = self.item(last, [minus(index, count)])
                return choice(compared(index, "<=", count), self.item(first, indices), beyond)
            case If(condition, then, otherwise):
                return choice(condition, self.item(then, indices), self.item(otherwise, indices))
            case Call("bool2int", (inner,)):
                return call("bool2int", "int", self.item(inner, indices))
            case Comprehension(body, generators) if array.type.var:
                loops = {each.name: listing(local(each.name), generators) for each in generators}
                return self.again(body, {n: Index(a, (index,), type=INT) for n, a in loops.items()})
        if array.type.var:
            raise OutsideError("it looks up a position in a list that has no plain formula")
        return whole

    @staticmethod
    def default(array: Expr) -> Expr:
        """What a clamped index finds in an empty array."""
        return _DEFAULTS[array.type.base]

    @staticmethod
    def summed(loops: Sequence[Generator], item: Expr) -> Expr:
        return call("sum", "int", listing(item, loops)) if loops else item

    def groups(self, array: Expr) -> list[Group]:
        """All items of an array, with loop variables of their own."""
        match array:
            case Comprehension():
                copy = self.again(array, {})
                return [(copy.generators, copy.body)] if isinstance(copy, Comprehension) else []
            case Items(items) if array.type.dims == 1:
                return [((), item) for item in items]
            case Op("++", parts) | Items(parts) | Call("flatten", parts):
                return [group for part in parts for group in self.groups(part)]
        return [self._by_position(array)]

    def _single_group(self, array: Expr) -> Group:
        groups = self.groups(array)
        return groups[0] if len(groups) == 1 and groups[0][0] else self._by_position(array)

    def _by_position(self, array: Expr) -> Group:
        if array.type.dims > 2:
            raise OutsideError(f"it loops over the three-dimensional {quoted(array)}")
        generators = tuple(
            Generator(self.fresh("ij"[axis]), self.extent(array, axis))
            for axis in range(array.type.dims)
        )
        return generators, self.item(array, [local(each.name) for each in generators])


def clamped(index: Expr, low: Expr, high: Expr) -> Expr:
    return call("max", "int", low, call("min", "int", index, high))


def product_of(first: Expr, last: Expr) -> Expr:
    for one, other in ((first, last), (last, first)):
        if (factor := value_of(one)) is not None:
            return combined((factor, other))
    for one, other in ((first, last), (last, first)):
        if isinstance(one, Call) and one.name == "bool2int":
            if isinstance(other, Call) and other.name == "bool2int":
                return call("bool2int", "int", conj([one.args[0], other.args[0]]))
            return choice(one.args[0], other, ZERO)
    return operation("*", "int", first, last)
