"""States that variables which all differ cannot crowd into few values. From the differences alone,
Z3 takes exponential time to see that.

    a != b, a != c, b != c, with a and b in 1..2    adds    at most 2 of a, b, c are in 1..2
"""

from collections.abc import Sequence
from itertools import product
from typing import Any

from mzcat.backends.smt.primitives import DIFFER, LINES, apply
from mzcat.backends.smt.terms import Term, every, term
from mzcat.formula.budget import spend
from mzcat.formula.spans import MAYBE
from mzcat.model.instance import Domain


def _groups(formula: Any, variables: Sequence[Any]) -> list[list[int]]:
    """The places of variables that the formula makes differ from each other."""
    places = {id(each): place for place, each in enumerate(variables)}
    pairs, pending = set(), [formula]
    while pending:
        if isinstance(node := pending.pop(), Term) and node.pattern == LINES["forall"]:
            pending += node.args
        elif isinstance(node, Term) and node.pattern == DIFFER:
            pairs.add(frozenset(places.get(id(each)) for each in node.args))
    groups: list[list[int]] = []
    for place in sorted({each for pair in pairs for each in pair if each is not None}):
        fitting = [g for g in groups if all(frozenset((place, other)) in pairs for other in g)]
        for group in fitting:
            group.append(place)
        groups += [] if fitting else [[place]]
    return groups


def with_pigeonholes(formula: Any, variables: Sequence[Any], domains: Sequence[Domain]) -> Any:
    """Only for values that `domains` fill. It is right whatever the variables' bounds are."""
    implied = []
    for group in _groups(formula, variables):
        few = [domains[place] for place in group if domains[place].count < len(group)]
        lows, highs = ({each.pieces[end][end] for each in few} for end in (0, -1))
        spans = [range(a, b + 1) for a, b in sorted(product(lows, highs)) if b - a < len(group)]
        own = [frozenset(each.members) for each in few]
        for values in dict.fromkeys([*own, *map(frozenset, spans)]):
            spend(len(own))
            if 3 < len(values) <= sum(each <= values for each in own):
                inside = [apply("in", variables[place], values) for place in group]
                implied.append(term("bool", MAYBE, f"((_ at-most {len(values)}) {{all}})", *inside))
    return every([formula, *implied])
