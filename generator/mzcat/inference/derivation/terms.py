"""Builds the terms of rules, and finds the variables in them."""

from collections.abc import Sequence

from mzcat.formula.builtins import FUNCTIONS
from mzcat.formula.terms import scalar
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
    Literal,
    Name,
    Op,
    Type,
    children,
)

_ALWAYS_FIXED = {name for name, each in FUNCTIONS.items() if each.is_fixed}


class OutsideError(Exception):
    """A formula lies outside the fragment. The message completes "because ..."."""


def local(name: str) -> Name:
    return Name(name, type=INT)


def call(name: str, base: str, *args: Expr) -> Call:
    return Call(name, args, type=scalar(base, () if name in _ALWAYS_FIXED else args))


def span(low: Expr, high: Expr) -> Op:
    return Op("..", (low, high), type=SET)


def listing(body: Expr, generators: Sequence[Generator]) -> Comprehension:
    return Comprehension(body, tuple(generators), type=Type(body.type.base, body.type.var, 1))


def choice(condition: Expr, then: Expr, otherwise: Expr) -> Expr:
    if isinstance(condition, Literal):
        return then if condition.value else otherwise
    var = condition.type.var or then.type.var or otherwise.type.var
    return If(condition, then, otherwise, type=Type(then.type.base, var, then.type.dims))


def value_of(node: Expr) -> int | None:
    return node.value if isinstance(node, Literal) and isinstance(node.value, int) else None


def rebuilt(node: Expr, parts: Sequence[Expr]) -> Expr:
    """An operator, call, index, choice or list with other children, and its type brought up."""
    old = node.type
    var = any(part.type.var for part in parts)
    if isinstance(node, Call) and node.name in _ALWAYS_FIXED:
        var = False
    new = old if var == old.var else Type(old.base, var, old.dims, old.offset)
    if isinstance(node, Op):
        return Op(node.op, tuple(parts), type=new)
    if isinstance(node, Index):
        return Index(parts[0], tuple(parts[1:]), type=new)
    if isinstance(node, Call):
        return Call(node.name, tuple(parts), type=new)
    if isinstance(node, Items):
        return Items(tuple(parts), node.is_set, type=new)
    return If(*parts, type=new)


def swapped(node: Expr, old: Expr, new: Expr) -> Expr:
    """`node` with `new` for each occurrence of the variable term `old`."""
    if not node.type.var:
        return node
    if node == old:
        return new
    if isinstance(node, Comprehension):
        return listing(swapped(node.body, old, new), node.generators)
    parts = children(node)
    return rebuilt(node, [swapped(part, old, new) for part in parts]) if parts else node


def is_variable(node: Expr) -> bool:
    """Whether this is one variable: a name, or an item of a named array at fixed indices."""
    if isinstance(node, Index):
        fixed = not any(
            i.type.var or isinstance(i, Call) and i.name == "clamp" for i in node.indices
        )
        return fixed and node.type.var and isinstance(node.array, Name)
    return isinstance(node, Name) and node.type.var and not node.type.dims


def name_of(variable: Expr) -> str:
    while isinstance(variable, Index):
        variable = variable.array
    return variable.id if isinstance(variable, Name) else ""


def names_in(node: Expr, found: dict[str, None]) -> dict[str, None]:
    """Adds the free names, in order of appearance."""
    if isinstance(node, Name):
        found[node.id] = None
    elif not isinstance(node, Literal):
        for part in children(node):
            names_in(part, found)
        if isinstance(node, Comprehension):
            for each in node.generators:
                found.pop(each.name, None)
    return found


def variables(node: Expr) -> list[Expr] | None:
    """The integer variables of a term, or None if they cannot be listed."""
    if not node.type.var:
        return []
    if is_variable(node):
        return [node] if node.type.base == "int" else None
    if isinstance(node, Name) or (isinstance(node, Index) and node.array.type.var):
        return None
    found: list[Expr] = []
    for part in children(node):
        inner = variables(part)
        if inner is None:
            return None
        found += [each for each in inner if each not in found]
    if isinstance(node, If) and not node.condition.type.var:
        # The condition may be all that keeps an index in range.
        guarded = names_in(node.condition, {}).keys()
        if any(guarded & names_in(i, {}).keys() for each in found for i in children(each)[1:]):
            return None
    if isinstance(node, Comprehension):
        bound = {each.name for each in node.generators}
        if any(bound & names_in(each, {}).keys() for each in found):
            return None
    return found


def only_variable(node: Expr) -> Expr | None:
    found = variables(node)
    return found[0] if found and len(found) == 1 else None
