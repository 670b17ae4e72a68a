"""Evaluates formulas, by compiling the checked tree to a Python function.

Only the tree is read, never an entry's text: names have passed `check_name` and get a prefix,
literals go through `repr`, and the function sees nothing but the primitives and its callees.
"""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from mzcat.errors import LimitError, PartialError
from mzcat.formula.budget import spend
from mzcat.formula.builtins import FUNCTIONS
from mzcat.formula.runtime import PRIMITIVES
from mzcat.formula.tree import (
    Block,
    Body,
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
    Step,
)

Function = Callable[..., Any]

_OPERATORS = {
    "<->": "({0} == {1})",
    "->": "(not {0} or {1})",
    "xor": "({0} != {1})",
    "=": "({0} == {1})",
    "*": "times({0}, {1})",
    "div": "({0} // {1})",
    "mod": "({0} % {1})",
    "not": "(not {0})",
    "neg": "(-{0})",
    "..": "range({0}, {1} + 1)",
    "subset": "subset({0}, {1})",
    "union": "(members({0}) | members({1}))",
    "intersect": "(members({0}) & members({1}))",
    "diff": "(members({0}) - members({1}))",
    "++": "vector([*{0}.values(), *{1}.values()])",
}
# These take their argument as a stream of items.
_ON_ITEMS = {
    "array_union": "union({0})",
    "dom": "frozenset(held({0}))",
    "exists": "any({0})",
    "flatten": "vector({0})",
    "forall": "all({0})",
    "product": "prod({0})",
    "reverse": "vector(held({0})[::-1])",
    "sort": "vector(sorted(held({0})))",
    **{name: name + "({0})" for name in ("first_true", "lb", "ub", "width", "sum", "min", "max")},
}
_ON_VALUES = {
    "bool2int": "int({0})",
    "card": "len({0})",
    "columns": "len({0}.ranges[1])",
    "index_set": "{0}.ranges[0]",
    "length": "len({0}.ranges[0])",
    "nonzero": "({0} or 1)",
    "pow": "power({0}, {1})",
    "rows": "len({0}.ranges[0])",
}
_DEFAULTS = {"int": "0", "bool": "False", "set": "frozenset()"}


def callee_key(call: Call) -> str:
    """An entry's predicate and its function share a name, and differ in their arguments."""
    return f"f_{call.name}_{len(call.args)}"


def _loops(generators: Sequence[Generator]) -> str:
    return " ".join(
        f"for v_{each.name} in "
        + (_items(each.source) if each.source.type.dims else f"ascending({_value(each.source)})")
        + ("" if each.where is None else f" if {_value(each.where)}")
        for each in generators
    )


def _items(node: Expr) -> str:
    if not node.type.dims:
        return f"[{_value(node)}]"
    if isinstance(node, Comprehension):
        return f"({_value(node.body)} {_loops(node.generators)})"
    if isinstance(node, Items) and node.type.dims == 1:
        return f"[{', '.join(map(_value, node.items))}]"
    return f"listed({_value(node)})"


def _call(node: Call) -> str:
    name, first = node.name, node.args[0]
    if name == "ub" and first.type.base == "set":
        return f"union({_items(first)})"
    if name == "bool2int" and first.type.dims:
        return _value(first)  # Python's Booleans are integers already
    if name in _ON_ITEMS and len(node.args) == 1 and (first.type.dims or first.type.base != "set"):
        return _ON_ITEMS[name].format(_items(first))
    args = [_value(arg) for arg in node.args]
    if name in _ON_VALUES:
        return _ON_VALUES[name].format(*args)
    return f"{name if name in FUNCTIONS else callee_key(node)}({', '.join(args)})"


def _index(node: Index) -> str:
    clamped = tuple(isinstance(index, Call) and index.name == "clamp" for index in node.indices)
    indices = ", ".join(
        _value(index.args[0] if isinstance(index, Call) and clamp else index)
        for index, clamp in zip(node.indices, clamped, strict=True)
    )
    if any(clamped):
        return f"at({_value(node.array)}, {_DEFAULTS[node.type.base]}, {clamped}, {indices})"
    return f"{_value(node.array)}[{indices}]"


def _value(node: Expr) -> str:
    match node:
        case Literal(value):
            return repr(value)
        case Name(name):
            return f"v_{name}"
        case Op("=" | "!=" as op, (left, right)) if left.type.base == "set":
            return f"(same_set({_value(left)}, {_value(right)}) == {op == '='})"
        case Op(op, args) if op in _OPERATORS:
            return _OPERATORS[op].format(*map(_value, args))
        case Op(op, args):
            word = {"/\\": "and", "\\/": "or"}.get(op, op)
            return f"({f' {word} '.join(map(_value, args))})"
        case Call():
            return _call(node)
        case Index():
            return _index(node)
        case If(condition, then, otherwise):
            return f"({_value(then)} if {_value(condition)} else {_value(otherwise)})"
        case Items(items, True):
            return f"frozenset([{', '.join(map(_value, items))}])"
        case Comprehension(body, generators, True):
            return f"frozenset(held({_value(body)} {_loops(generators)}))"
        case Items(rows) if node.type.dims == 2:
            return f"matrix([{', '.join(map(_items, rows))}])"
    return f"vector({_items(node)})"


def _item(step: Step) -> str:
    if step.within is None:
        return _value(step.value)
    return f"bounded({step.name!r}, {_value(step.value)}, {_value(step.within)})"


def _ranges(step: Step) -> str:
    return ", ".join(f"ascending({_value(each.source)})" for each in step.generators)


def _block(block: Block) -> list[str]:
    first = block[0]
    if not first.generators:
        return [f"v_{first.name} = {_item(first)}"]
    if not first.declared:
        items = f"({_item(first)} {_loops(first.generators)})"
        return [f"v_{first.name} = shaped({items}, {_ranges(first)})"]
    # The steps of a block advance together along their first index.
    lines = [f"v_{step.name} = empty({_ranges(step)})" for step in block]
    leading = ", ".join(f"*v_{step.name}.ranges[0]" for step in block)
    lines.append(f"for leading in sorted({{{leading}}}):")
    for step in block:
        names = [f"v_{each.name}" for each in step.generators]
        lines.append(f" if leading in v_{step.name}.ranges[0]:")
        lines.append(f"  {names[0]} = leading")
        for axis, name in enumerate(names[1:], 1):
            lines.append(f"{' ' * (axis + 1)}for {name} in v_{step.name}.ranges[{axis}]:")
        lines.append(f"{' ' * (len(names) + 1)}v_{step.name}[{', '.join(names)}] = {_item(step)}")
    return lines


def compile_body(
    body: Body, parameters: Sequence[str], callees: Mapping[str, Function], subject: str
) -> Function:
    """A function of the parameters' values, with arrays as `runtime.Array`.

    `callees` is keyed by `callee_key`. `subject` names the formula in errors.
    """
    lines = [line for block in body.blocks for line in _block(block)]
    lines.append(f"return {_value(body.result)}")
    header = f"def formula({', '.join(f'v_{name}' for name in parameters)}):"
    namespace: dict[str, Any] = {"__builtins__": {}, **PRIMITIVES, **callees}
    try:
        exec("\n ".join([header, *lines]), namespace)
    except (SyntaxError, RecursionError, MemoryError):  # Python's own limits on nesting
        raise LimitError(f"{subject} is nested too deeply") from None
    formula = namespace["formula"]

    def evaluate(*args: Any) -> Any:
        spend(len(lines))
        try:
            return formula(*args)
        except KeyError as fault:
            cause = f"the index {fault} is out of range"
        except (ValueError, ArithmeticError, PartialError) as fault:
            cause = str(fault)
        raise PartialError(f"{subject} is not total: {cause}")

    return evaluate
