"""The primitives on graphs, as the steps that their rules come from.

The equation of a distance goes round in circles, but has one solution, to which both its bounds
converge. That of a greatest node has several, so it is counted in rounds.
"""

from functools import cache

from mzcat.formula.check import Checker
from mzcat.formula.parse import parse, parse_generators
from mzcat.formula.tree import INT, Body, Step, Type

_ARCS = "a in index_set(tails) where {end}[a] = v"
_INTO, _OUT_OF = _ARCS.format(end="heads"), _ARCS.format(end="tails")
_STEP = f"[if present[a] then {{0}}[tails[a]] + 1 else {{1}} endif | {_INTO}]"
_DOWN = f"[if present[a] then top[k - 1, tails[a]] else v endif | {_INTO}]"
_UP = f"[if present[a] then top[k - 1, heads[a]] else v endif | {_OUT_OF}]"
_ROUND = "if k = 0 then v else max([top[k - 1, v]] ++ {}) endif"
WALKS = {
    "shortest_walks": (
        "distance",
        f"if last[v] then 0 else min([n] ++ {_STEP.format('distance', 'n')}) endif",
    ),
    "longest_walks": ("depth", f"min(n, max([0] ++ {_STEP.format('depth', 0)}))"),
    "greatest_ancestors": ("top", _ROUND.format(_DOWN)),
    "greatest_connected": ("top", _ROUND.format(f"{_DOWN} ++ {_UP}")),
}


@cache
def walk_body(primitive: str) -> tuple[list[str], Body]:
    """Its parameters, and what it gives."""
    name, value = WALKS[primitive]
    in_rounds, has_starts = name == "top", name == "distance"
    ends, flags = Type("int", dims=1), Type("bool", True, 1)
    parameters = {
        "tails": ends,
        "heads": ends,
        "present": flags,
        "last": flags if has_starts else INT,
    }
    whole = Type("int", True, 1 + in_rounds, in_rounds)
    checker, scope = Checker(lambda *_: None), {**parameters, "n": INT, name: whole}
    ranges = "k in 0..n - 1, v in 1..n" if in_rounds else "v in 1..n"
    loops, inner = checker.generators(parse_generators(ranges), scope)
    within = checker.check(parse("v..n" if in_rounds else "0..n"), inner)
    steps = (
        Step("n", checker.check(parse("length(last)" if has_starts else "last"), scope), type=INT),
        Step(name, checker.check(parse(value), inner), loops, within, declared=True, type=whole),
    )
    result = checker.check(parse("[top[n - 1, v] | v in 1..n]" if in_rounds else name), scope)
    return list(parameters), Body(tuple((step,) for step in steps), result)
