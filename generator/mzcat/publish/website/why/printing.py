"""Values and formulas as the explanation of an example writes them."""

from dataclasses import dataclass, replace
from typing import Any

from mzcat.formula.runtime import Array
from mzcat.formula.text import SIGNS, Printer
from mzcat.formula.tree import Call, Expr, Index, Name, Op, free_names
from mzcat.model.instance import show_value
from mzcat.semantics.scope import Scope


def shown(value: Any) -> str:
    """Booleans in a list are 0 and 1, which is shorter."""
    if isinstance(value, Array):
        items = [shown(int(each) if isinstance(each, bool) else each) for each in value.values()]
        if len(value.ranges) > 1 and items:
            width = len(value.ranges[-1])
            rows = (", ".join(items[at : at + width]) for at in range(0, len(items), width))
            return f"[| {' | '.join(rows)} |]"
        return f"[{', '.join(items)}]"
    if isinstance(value, range):
        return f"{value.start}..{value.stop - 1}"
    return str(value).lower() if isinstance(value, bool) else show_value(value)


@dataclass
class InScope(Printer):
    """Writes the values of loop variables in their place."""

    scope: Scope
    signs = SIGNS

    def flat(self, node: Expr) -> str:
        node = plain(node)
        if isinstance(node, Name) and node.id in self.scope.loops:
            return shown(self.scope.loops[node.id])
        if isinstance(node, Index) and isinstance(node.array, Name):
            return f"{node.array.id}[{', '.join(map(self._index, node.indices))}]"
        if isinstance(node, Op):
            names = free_names(node)
            if node.op in ("+", "-") and names and names <= self.scope.loops.keys():
                return shown(self.scope(node))
            node = replace(node, args=tuple(map(plain, node.args)))  # for their parentheses
        return super().flat(node)

    def _index(self, node: Expr) -> str:
        """`x[3]` rather than `x[2 + 1]`."""
        known = {*self.scope.loops, *self.scope.entry.spec.let.keys() & self.scope.values.keys()}
        is_known = self.scope.loops and free_names(node) <= known
        return shown(self.scope(plain(node))) if is_known else self.flat(node)


def plain(node: Expr) -> Expr:
    """Without what only makes a formula total or well typed."""
    while isinstance(node, Call) and node.name in ("bool2int", "clamp", "nonzero"):
        node = node.args[0]
    return node
