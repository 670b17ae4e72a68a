"""The internal routines that give a violation, from its formula."""

from dataclasses import replace

from mzcat.backends.minizinc.arguments import Renumbering
from mzcat.backends.minizinc.assertions import validity
from mzcat.backends.minizinc.decomposition import Decomposition
from mzcat.backends.minizinc.naming import FIXED, VARIABLE, internal_name
from mzcat.backends.minizinc.passes.rewriting import in_place_of
from mzcat.backends.minizinc.target import NUMBER
from mzcat.formula.evaluate import StandIns
from mzcat.formula.tree import Body, Call, Expr, If, Literal, Op, map_children
from mzcat.model.entry import Definition, Entry
from mzcat.semantics.costs.formula import cost_formula
from mzcat.semantics.costs.terms import COST

PART = "violation"


class _Linked(StandIns):
    """Names the routines for the parts that the formula leaves to a back end."""

    def __init__(self, owner: Entry | Definition, flavour: str, own: Decomposition | None) -> None:
        self._owner, self._flavour, self._own = owner, flavour, own

    def _routine(self, call: Call) -> str:
        callee = self._owner.callees[call.name]
        pairs = zip(call.args, callee.arguments, strict=True)
        is_wide = any(given.type.var > each.type.var for given, each in pairs)
        return internal_name(callee, PART, FIXED if self._flavour == FIXED else VARIABLE * is_wide)

    def node(self, node: Expr) -> Expr:
        own = self._own
        match node := map_children(node, self.node):
            case Call("max", (Literal(0), amount)) if amount.type.var and self._flavour != FIXED:
                return in_place_of(node, "mzcat_excess", amount)
            case Call(name, args) if own and name == own.entry.predicate:
                return replace(own.total_function, args=args, type=node.type)
            case Call(name, (part,)) if name == COST:
                match part:
                    case Op("in", args):
                        return in_place_of(node, "mzcat_distance_to", *args)
                    case Call("compare", args) | Op("not", (Call("compare", args),)):
                        holds = Literal(isinstance(part, Call))
                        return in_place_of(node, "mzcat_comparison_cost", *args, holds)
                    case Call():
                        return in_place_of(node, self._routine(part), *part.args)
        return node


def definition_cost(shared: Definition, flavour: str) -> Body:
    return _Linked(shared, flavour, None).body(cost_formula(shared))


def violation(routines: Decomposition, entry: Entry) -> Expr:
    """`entry` is as it was written, whichever overload the routines are for.

    The routine asserts the requirements itself, since the costs of other entries call it.
    """
    own, flavour = routines.entry, routines.flavour
    body = _Linked(own, flavour, routines).body(cost_formula(entry, flavour == VARIABLE))
    comment = "How far the constraint is from holding."
    if valid := validity(routines, Renumbering(own.predicate, own.arguments)):
        cost = routines.formula("cost", body, comment, NUMBER)
        return routines.routine(PART, If(valid, cost, Literal(0)), "", NUMBER)
    return routines.formula(PART, body, comment, NUMBER)
