"""Oracles for the arithmetic family."""

import math

from .kit import oracle, relation, require, restrict, same_length, value_range


def near(d, value):
    return value + d.choice([-1, 0, 0, 1])


def pair(d):
    x = d.randint(-3, 3)
    return [x, d.choice([x, d.randint(-3, 3), d.randint(-3, 3)])]


def shifted_pair(d):
    y, cst = d.ints(2, -3, 3)
    return [y + cst + d.choice([-2, -1, 0, 0, 0, 1, 2]), y, cst]


def aggregate(measure, least=0):
    """Calls that compare the measure of an array with a value close to it."""

    def sample(d):
        x = d.ints(d.size(least, 5), -3, 3)
        return [x, d.relop(), near(d, measure(x))]

    return sample


def power_sum(x, exponent):
    return sum(value**exponent for value in x)


def sample_abs_value(d):
    x = d.randint(-4, 4)
    return [d.choice([x, -x, near(d, abs(x))]), x]


def sample_arith_or(d):
    n = d.size(0, 5)
    return [d.ints(n, -2, 2), d.ints(n, -2, 2), d.relop(), d.randint(-2, 2)]


def sample_distance(d):
    x, y = d.ints(2, -4, 4)
    return [x, y, d.choice([x - y, y - x, near(d, abs(x - y))])]


def sample_gcd(d):
    factor = d.randint(1, 4)
    x, y = (factor * value if d.random() < 0.93 else d.randint(-2, 0) for value in d.ints(2, 1, 6))
    return [x, y, d.choice([math.gcd(x, y), factor, d.randint(0, 4)])]


def sample_multiple(d):
    small, c = d.randint(-4, 4), d.randint(1, 4)
    sides = [small, near(d, small * c * d.choice([-1, 1]))]
    return [*d.sample(sides, 2), c]


def sample_power(d):
    x, exponent = (value if d.random() < 0.93 else -1 for value in d.ints(2, 0, 4))
    return [x, exponent, near(d, x ** abs(exponent))]


def sample_remainder(d):
    q, divisor = d.randint(-1, 12), d.randint(-1, 6)
    return [q, divisor, d.choice([q % (divisor or 1), d.randint(-1, 4)])]


def sample_scalar_product(d):
    n = d.size(0, 5)
    coeff, x = d.ints(n, -3, 3), d.ints(n, -3, 3)
    return [coeff, x, d.relop(), near(d, sum(c * v for c, v in zip(coeff, x, strict=True)))]


@oracle(sample_abs_value)
def abs_value(y, x):
    restrict(y >= 0)
    return y == abs(x)


@oracle(lambda d: [d.ints(d.size(0, 5), -2, 2), d.relop(), d.randint(-2, 2)])
def arith(x, relop, value):
    holds = relation(relop)
    return all(holds(a, value) for a in x)


@oracle(sample_arith_or)
def arith_or(x, y, relop, value):
    require(same_length(x, y))
    holds = relation(relop)
    return all(holds(a, value) or holds(b, value) for a, b in zip(x, y, strict=True))


@oracle(sample_distance)
def distance(x, y, z):
    restrict(z >= 0)
    return z == abs(x - y)


@oracle(lambda d: [d.randint(-2, 12), d.randint(-1, 5)])
def divisible(q, d):
    restrict(q >= 0, d > 0)
    return q % d == 0


@oracle(lambda d: d.ints(2, -1, 9))
def divisible_or(c, d):
    restrict(c > 0, d > 0)
    return c % d == 0 or d % c == 0


@oracle(pair)
def eq(x, y):
    return x == y


@oracle(pair)
def neq(x, y):
    return x != y


@oracle(pair)
def lt(x, y):
    return x < y


@oracle(pair)
def leq(x, y):
    return x <= y


@oracle(pair)
def gt(x, y):
    return x > y


@oracle(pair)
def geq(x, y):
    return x >= y


@oracle(shifted_pair)
def eq_cst(x, y, cst):
    return x == y + cst


@oracle(shifted_pair)
def neq_cst(x, y, cst):
    return x != y + cst


@oracle(shifted_pair)
def leq_cst(x, y, cst):
    return x <= y + cst


@oracle(shifted_pair)
def geq_cst(x, y, cst):
    return x >= y + cst


@oracle(sample_gcd)
def gcd(x, y, z):
    restrict(x > 0, y > 0, z > 0)
    return z == math.gcd(x, y)


@oracle(sample_multiple)
def multiple(x, y, c):
    require(c > 0)
    restrict(x != 0, y != 0)
    small, large = sorted([abs(x), abs(y)])
    return large == c * small


@oracle(pair)
def opposite_sign(x, y):
    return x * y <= 0


@oracle(lambda d: d.ints(2, -3, 3))
def same_sign(x, y):
    return x * y >= 0


@oracle(sample_power)
def power(x, exponent, y):
    restrict(x >= 0, exponent >= 0, y >= 0)
    if x >= 2 and exponent > y.bit_length():
        return False  # The power exceeds y, and may be too large to compute.
    return y == x**exponent  # Reading: 0 to the power 0 is 1.


@oracle(aggregate(math.prod))
def product_ctr(x, relop, v):
    return relation(relop)(math.prod(x), v)


@oracle(aggregate(value_range, least=1))
def range_ctr(x, relop, r):
    require(len(x) > 0)
    return relation(relop)(value_range(x), r)


@oracle(sample_remainder)
def remainder(q, d, r):
    restrict(q >= 0, d > 0, 0 <= r < d)
    return r == q % d


@oracle(sample_scalar_product)
def scalar_product(coeff, x, relop, val):
    require(same_length(coeff, x))
    return relation(relop)(sum(c * v for c, v in zip(coeff, x, strict=True)), val)


@oracle(lambda d: [d.choice([-2, 2, *[-1, 0, 1] * 4]), d.randint(-3, 3)])
def sign_of(s, x):
    restrict(-1 <= s <= 1)
    return s == (x > 0) - (x < 0)


@oracle(aggregate(sum))
def sum_ctr(x, relop, v):
    return relation(relop)(sum(x), v)


@oracle(aggregate(lambda x: power_sum(x, 2)))
def sum_squares_ctr(x, relop, v):
    return relation(relop)(power_sum(x, 2), v)


@oracle(aggregate(lambda x: power_sum(x, 3)))
def sum_cubes_ctr(x, relop, v):
    return relation(relop)(power_sum(x, 3), v)


@oracle(aggregate(lambda x: power_sum(x, 4)))
def sum_powers4_ctr(x, relop, v):
    return relation(relop)(power_sum(x, 4), v)


@oracle(aggregate(lambda x: power_sum(x, 5)))
def sum_powers5_ctr(x, relop, v):
    return relation(relop)(power_sum(x, 5), v)


@oracle(aggregate(lambda x: power_sum(x, 6)))
def sum_powers6_ctr(x, relop, v):
    return relation(relop)(power_sum(x, 6), v)


@oracle(lambda d: d.ints(2, -2, 2))
def zero_or_not_zero(x, y):
    return (x == 0) == (y == 0)
