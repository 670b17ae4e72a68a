"""What an oracle is made of. Nothing here, or in any oracle, imports the generator.

An oracle takes the constraint's arguments in order (ints, strings, frozensets, lists, lists of
rows) and says whether it holds. Positions count from 1. It calls `require` for each restriction
on fixed data, then `restrict` for each restriction on variables, then returns the condition.
"""

import operator
import random
from collections.abc import Callable
from dataclasses import dataclass

RELOPS = {
    "=": operator.eq,
    "!=": operator.ne,
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
}
MININT, MAXINT = -1_000_000, 1_000_000


class BadDataError(Exception):
    """The fixed data is not allowed: the predicate must stop with an assertion."""


class RestrictedError(Exception):
    """A variable breaks a restriction: the call is false, and `_strict` fails either way."""


def require(*conditions):
    if not all(conditions):
        raise BadDataError


def restrict(*conditions):
    if not all(conditions):
        raise RestrictedError


def relation(relop):
    require(relop in RELOPS)
    return RELOPS[relop]


def within(values, low, high):
    return all(low <= value <= high for value in values)


def distinct(values):
    values = list(values)
    return len(set(values)) == len(values)


def same_length(*arrays):
    return len({len(array) for array in arrays}) <= 1


def value_range(values):
    """The catalogue's `range`: how many integers lie between the least and the greatest value."""
    return max(values) - min(values) + 1 if values else 0


class Draw(random.Random):
    """Seeded random pieces of a call."""

    def size(self, least=0, most=5):
        return self.randint(least, most)

    def ints(self, length, low=-2, high=4):
        return [self.randint(low, high) for _ in range(length)]

    def distinct(self, length, low=-2, high=4):
        return self.sample(range(low, high + 1), length)

    def matrix(self, rows, columns, low=-1, high=2):
        return [self.ints(columns, low, high) for _ in range(rows)]

    def subset(self, low=-2, high=4):
        density = self.random()
        return frozenset(v for v in range(low, high + 1) if self.random() < density)

    def permutation(self, length):
        return self.distinct(length, 1, length)

    def partitions(self, count, low=-2, high=5):
        """Disjoint non-empty sets, which usually leave some values out."""
        values = self.distinct(self.randint(count, high - low + 1), low, high)
        return [frozenset(values[part::count]) for part in range(count)]

    def relop(self):
        return self.choice(list(RELOPS))


@dataclass(frozen=True)
class Oracle:
    definition: Callable[..., bool]
    sample: Callable[[Draw], list]

    def verdict(self, args):
        try:
            return "holds" if self.definition(*args) else "fails"
        except RestrictedError:
            return "restricted"
        except BadDataError:
            return "bad data"


ORACLES: dict[str, Oracle] = {}


def oracle(sample):
    """Registers a definition under its name (less a trailing `_`), with a maker of random calls."""

    def register(definition):
        ORACLES[definition.__name__.removesuffix("_")] = Oracle(definition, sample)
        return definition

    return register


def _unusual(d, value):
    if isinstance(value, list) and value and isinstance(value[0], list) and d.random() < 0.3:
        return [[] for _ in value]
    if isinstance(value, list) and value:
        place = d.randrange(len(value))
        return [*value[:place], _unusual(d, value[place]), *value[place + 1 :]]
    if isinstance(value, frozenset):
        return frozenset()
    return d.choice([-2, -1, 0, 1, 2, 3, 5, 9]) if isinstance(value, int) else value


def with_edges(sample):
    """The sampler, but a third of its calls have short arrays, an empty set or an odd number."""

    def widened(d, *size):
        args = list(sample(d, *size))
        for _ in range(d.choice([0, 0, 0, 0, 1, 2])):
            place = d.randrange(len(args))
            if isinstance(args[place], list) and d.random() < 0.6:
                length, kept = len(args[place]), d.choice([0, 0, 1, 2])
                args = [a[:kept] if isinstance(a, list) and len(a) == length else a for a in args]
            else:
                args[place] = _unusual(d, args[place])
        return args

    return widened
