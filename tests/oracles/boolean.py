"""Oracles for the boolean family."""

from .kit import oracle, require, restrict, with_edges, within


def bits(d, length):
    """Often all alike or nearly so, and now and then with a value that is not a bit."""
    density = d.choice([0.1, 0.5, 0.9])
    return [
        d.choice([-1, 2]) if d.random() < 0.03 else int(d.random() < density) for _ in range(length)
    ]


def two_inputs(d):
    return [*bits(d, 1), bits(d, 2)]


def many_inputs(d):
    return [*bits(d, 1), bits(d, d.size(2, 5))]


def literals(d):
    values = bits(d, d.size(1, 5))
    cut = d.randint(0, len(values))
    return [values[:cut], [1 - value for value in values[cut:]], *bits(d, 1)]


@oracle(with_edges(many_inputs))
def and_(v, x):
    restrict(within([v, *x], 0, 1))
    return v == all(x)


@oracle(with_edges(many_inputs))
def nand(v, x):
    restrict(within([v, *x], 0, 1))
    return v == (not all(x))


@oracle(with_edges(many_inputs))
def or_(v, x):
    restrict(within([v, *x], 0, 1))
    return v == any(x)


@oracle(with_edges(many_inputs))
def nor(v, x):
    restrict(within([v, *x], 0, 1))
    return v == (not any(x))


@oracle(two_inputs)
def equivalent(v, x):
    require(len(x) == 2)
    restrict(within([v, *x], 0, 1))
    return v == (x[0] == x[1])


@oracle(two_inputs)
def imply(v, x):
    require(len(x) == 2)
    restrict(within([v, *x], 0, 1))
    return v == (x[0] <= x[1])


@oracle(two_inputs)
def xor(v, x):
    require(len(x) == 2)
    restrict(within([v, *x], 0, 1))
    return v == (x[0] != x[1])


@oracle(with_edges(literals))
def clause_and(posvars, negvars, v):
    restrict(within([v, *posvars, *negvars], 0, 1))
    return v == (all(posvars) and not any(negvars))


@oracle(with_edges(literals))
def clause_or(posvars, negvars, v):
    restrict(within([v, *posvars, *negvars], 0, 1))
    return v == (any(posvars) or not all(negvars))
