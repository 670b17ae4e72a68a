"""What the passes share."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import wraps
from operator import is_

from mzcat.formula.tree import Call, Expr, Literal, Name, children, map_children
from mzcat.model.entry import Definition, Entry


@dataclass(frozen=True)
class Setting:
    """Where a formula stands."""

    owner: Entry | Definition
    flavour: str = ""  # as in naming.py
    domain_names: frozenset[str] = frozenset()  # the steps whose values come from the domains
    count_names: frozenset[str] = frozenset()  # the steps in which nothing is subtracted


Pass = Callable[[Expr, Setting], Expr]


def everywhere(rule: Pass) -> Pass:
    """Applies a rule to each node but the leaves, from the inside out."""

    @wraps(rule)
    def apply(node: Expr, setting: Setting) -> Expr:
        if isinstance(node, Name | Literal):
            return node
        old = children(node)
        new = [apply(child, setting) for child in old]
        if not all(map(is_, old, new)):
            node = map_children(node, lambda _: new.pop(0))
        return rule(node, setting)

    return apply


def in_place_of(node: Expr, name: str, *args: Expr) -> Call:
    """A call with the type of `node`, which later passes go by."""
    return Call(name, args, type=node.type)
