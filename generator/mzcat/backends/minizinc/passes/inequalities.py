"""Keeps inequalities from the form `x - y <= 0`, which MiniZinc before 2.9.4 can drop.

    x <= y      becomes      mzcat_scale * (x - y) < mzcat_scale

support/versions.mzn.j2 describes the fault. On later versions the scale is 1.
"""

from collections.abc import Collection

from mzcat.backends.minizinc.passes.rewriting import Setting, everywhere
from mzcat.formula.tree import Call, Comprehension, Expr, Index, Literal, Name, Op
from mzcat.model.entry import Definition

_SCALE = Name("mzcat_scale")


def _may_subtract(node: Expr, plain: Collection[str]) -> bool:
    """Whether two variables can meet in this term with opposite signs."""
    match node:
        case _ if not node.type.var:
            return False
        case Op("-", (_, part)) if part.type.var:
            return True
        case Op("+" | "-", parts) | Call("sum", parts):
            return any(_may_subtract(part, plain) for part in parts)
        case Comprehension(body):
            return _may_subtract(body, plain)
        case Name(name) | Index(Name(name)):
            return name not in plain
        case Call("bool2int" | "abs" | "min" | "max" | "card" | "mzcat_count") | Op("div" | "mod"):
            return False
    return True


def is_count(value: Expr, setting: Setting) -> bool:
    """Whether this calls a shared definition that only adds up.

    Scaled, its items would be inlined and dropped, and a second call would still refer to them.
    """
    callee = setting.owner.callees.get(value.name) if isinstance(value, Call) else None
    return isinstance(callee, Definition) and not _may_subtract(callee.body.result, ())


@everywhere
def scale_inequalities(node: Expr, setting: Setting) -> Expr:
    match node:
        case Op("<" | "<=" as op, (low, high)) | Op(">" | ">=" as op, (high, low)):
            plain = {each.name for each in setting.owner.arguments} | setting.count_names
            subtracts = _may_subtract(low, plain) or _may_subtract(high, plain)
            if subtracts or (low.type.var and high.type.var):
                scaled = Op("*", (_SCALE, Op("-", (low, high))))
                return Op("<", (scaled, _SCALE if "=" in op else Literal(0)), type=node.type)
    return node
