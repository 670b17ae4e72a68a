"""Works out the arithmetic on constants that building a formula from parts leaves in it.

n - 1 + 1 + bool2int(true) * sum([card(2..3)])      becomes      n + 2
"""

from operator import is_

from mzcat.formula.linear import plus
from mzcat.formula.terms import number
from mzcat.formula.tree import Call, Expr, Items, Literal, Op, children, map_children

_SIGNS = {"+": 1, "-": -1}
_LARGEST = 2**20  # larger products stay as they were written


def _value(node: Expr) -> int | None:
    return node.value if isinstance(node, Literal) and type(node.value) is int else None


def _shifted(node: Expr, amount: int) -> Expr:
    match node:
        case Op("+" | "-" as op, (rest, last)) if (more := _value(last)) is not None:
            return _shifted(rest, amount + _SIGNS[op] * more)
    return plus(node, amount)


def _step(node: Expr) -> Expr:
    match node:
        case Op("+" | "-" as op, (first, last)) if (amount := _value(last)) is not None:
            return _shifted(first, _SIGNS[op] * amount)
        case Op("*", (first, last)):
            one, other = _value(first), _value(last)
            if one is not None and other is not None and abs(one * other) <= _LARGEST:
                return number(one * other)
            return last if one == 1 else first if other == 1 else node
        case Call("bool2int", (Literal(bool(truth)),)):
            return number(int(truth))
        case Call("card", (Op("..", (Literal(int(low)), Literal(int(high)))),)):
            return number(max(0, high - low + 1))
        case Call("sum", (Items(items, False),)) if items:
            numbers = [each for each in map(_value, items) if each is not None]
            if len(numbers) == len(items):
                return number(sum(numbers))
            return items[0] if len(items) == 1 else node
    return node


def simplified(node: Expr) -> Expr:
    old = children(node)
    new = list(map(simplified, old))
    return _step(node if all(map(is_, old, new)) else map_children(node, lambda _: new.pop(0)))
