"""Each operation on partly known values covers what the evaluator gives for any of them."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from mzcat.formula.builtins import FUNCTIONS, OPERATORS, kinds
from mzcat.formula.evaluate import compile_body
from mzcat.formula.runtime import RELATIONS, vector
from mzcat.formula.spans import MAYBE, ends, is_known, span
from mzcat.formula.tree import Body, Call, Name, Op, Type

PRIMITIVES = OPERATORS | FUNCTIONS
SIGNATURES = [
    (operation, signature)
    for operation, record in PRIMITIVES.items()
    for signature in record.overloads
    if record.partial and not record.reads_domains and not signature.startswith(("string", "set"))
]
_SLACK = st.sampled_from([0, 0, 1, 2, 7, 10**18])


def _pairs(kind, on_graph):
    """A value, and something partly known that allows it."""
    if kind.fixed and kind.dims:  # the ends of three arcs
        return st.lists(st.integers(1, 3), min_size=3, max_size=3).map(lambda v: (vector(v),) * 2)
    if kind.fixed or kind.base == "string":
        numbers = st.integers(3 if on_graph else 0, 4)
        values = numbers if kind.base == "int" else st.sampled_from(sorted(RELATIONS))
        return values.map(lambda value: (value, value))
    item = {
        "int": st.builds(
            lambda v, a, b: (v, span(v - a, v + b)), st.integers(-6, 6), _SLACK, _SLACK
        ),
        "bool": st.sampled_from([(False, False), (True, True), (False, MAYBE), (True, MAYBE)]),
    }[kind.base]
    if kind.dims == 0:
        return item
    return st.lists(item, min_size=3 if on_graph else 1, max_size=3).map(
        lambda ps: tuple(map(vector, zip(*ps, strict=True)))
    )


def _allows(partial, value):
    if isinstance(value, dict):
        return all(map(_allows, partial.values(), value.values()))
    return ends(partial)[0] <= value <= ends(partial)[1]


@pytest.mark.parametrize(("operation", "signature"), SIGNATURES)
def test_a_partial_result_allows_the_real_one(operation, signature):
    parameters = kinds(signature)[:-1]
    names = [f"a{place}" for place in range(len(parameters))]
    args = tuple(
        Name(each, type=Type(kind.base, dims=int(kind.dims != 0)))
        for each, kind in zip(names, parameters, strict=True)
    )
    node = (Op if operation in OPERATORS else Call)(operation, args)
    exact = compile_body(Body((), node), names, {}, operation)

    @settings(derandomize=True, database=None, deadline=None, max_examples=60)
    @given(st.tuples(*(_pairs(kind, parameters[0].fixed) for kind in parameters)))
    def check(pairs):
        values, partial = zip(*pairs, strict=True)
        undefined = (operation in ("div", "mod") and values[1] == 0) or (
            operation == "first_true" and sum(values[0].values()) > 1
        )
        if not undefined and PRIMITIVES[operation].inline:
            assert PRIMITIVES[operation].python(*values) == exact(*values)
        if not undefined and not all(map(is_known, partial)):
            assert _allows(PRIMITIVES[operation].partial(*partial), exact(*values))

    check()
