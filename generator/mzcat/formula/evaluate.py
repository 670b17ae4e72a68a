"""Evaluates formulas, by compiling the checked tree to a Python function.

Only the tree is read, never an entry's text: names have passed `check_name` and get a prefix,
literals go through `repr`, and the function sees nothing but the primitives and its callees.
"""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import cache
from typing import Any

from mzcat.errors import LimitError, PartialError
from mzcat.formula import runtime
from mzcat.formula.budget import spend
from mzcat.formula.builtins import primitive
from mzcat.formula.spans import UndecidedError, is_known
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
    Type,
    unclamped,
)

Function = Callable[..., Any]

# All that compiled source can name, apart from its callees. `_named` adds the primitives in use.
_HELPERS: dict[str, Function] = {
    function.__name__: function
    for function in (
        *(frozenset, sorted, runtime.held, runtime.listed, runtime.empty, runtime.vector),
        *(runtime.shaped, runtime.matrix, runtime.at, runtime.bounded, runtime.ascending),
    )
}
_AND = "/\\"


def callee_key(call: Call) -> str:
    """An entry's predicate and its function share a name, and differ in their arguments."""
    return f"f_{call.name}_{len(call.args)}"


def lazy(node: Expr) -> Expr:
    """An operand that is handed over as a function, which gives its value."""
    return Call("Lazy", (node,))


def stream(array: Expr) -> Expr:
    """An array that is handed over as an iterable of its items."""
    return Call("Stream", (array,))


class StandIns:
    """Rewrites a formula so that parts of it are calls of Python functions."""

    def __init__(self) -> None:
        self.callees: dict[str, Function] = {}

    def call(self, function: Function, *args: Expr) -> Call:
        call = Call(f"Python{len(self.callees)}", args)
        self.callees[callee_key(call)] = function
        return call

    def node(self, node: Expr) -> Expr:
        raise NotImplementedError

    def step(self, step: Step) -> Step:
        loops = tuple(replace(each, source=self.node(each.source)) for each in step.generators)
        within = step.within and self.node(step.within)
        return replace(step, value=self.node(step.value), generators=loops, within=within)

    def body(self, body: Body) -> Body:
        blocks = tuple(tuple(map(self.step, block)) for block in body.blocks)
        return Body(blocks, self.node(body.result))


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


def _named(function: Function) -> str:
    name = f"p_{id(function)}"
    _HELPERS[name] = function
    return name


def _application(node: Op | Call) -> str:
    record = primitive(node)
    if record is None:
        args = list(map(_value, node.args))
        if isinstance(node, Call):
            return f"{callee_key(node)}({', '.join(args)})"
        return f"({(' and ' if node.op == _AND else ' or ').join(args)})"
    first = node.args[0]
    if isinstance(node, Call) and node.name == "bool2int" and first.type.dims:
        return _value(first)  # Python's Booleans are integers already
    args = [
        _items(arg) if record.reads_domains or (record.streams and arg.type.dims) else _value(arg)
        for arg in node.args
    ]
    if record.reads_domains and first.type.var:
        args = [f"{_named(runtime.possible)}({args[0]})"]
    special = record.on_sets if first.type.base == "set" else None
    if record.inline and not special:
        return f"({record.inline.format(*args)})"
    return f"{_named(special or record.python)}({', '.join(args)})"


def _index(node: Index) -> str:
    clamped = tuple(unclamped(index) is not index for index in node.indices)
    indices = ", ".join(_value(unclamped(index)) for index in node.indices)
    if any(clamped):
        return f"at({_value(node.array)}, {node.type.base!r}, {clamped}, {indices})"
    return f"{_value(node.array)}[{indices}]"


def _value(node: Expr) -> str:
    match node:
        case Literal(value):
            return repr(value)
        case Name(name):
            return f"v_{name}"
        case Call("Lazy", (inner,)):
            return f"(lambda: {_value(inner)})"
        case Call("Stream", (inner,)):
            return _items(inner)
        case Op() | Call():
            return _application(node)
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
    namespace: dict[str, Any] = {"__builtins__": {}, **_HELPERS, **callees}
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


@cache
def _exact(node: Op | Call, types: tuple[Type, ...]) -> Function:
    args = tuple(Name(f"a{place}", type=kind) for place, kind in enumerate(types))
    names = [each.id for each in args]
    return compile_body(Body((), replace(node, args=args)), names, {}, "an operation")


def operation(node: Op | Call) -> Function:
    """A primitive as a function of its operands, which may be only partly known.

    It raises `UndecidedError` if it can say nothing of the result.
    """
    record = primitive(node)
    exact = _exact(replace(node, args=()), tuple(arg.type for arg in node.args))
    partial = None if record is None else exact if record.structural else record.partial

    def apply(*args: Any) -> Any:
        if all(map(is_known, args)):
            return exact(*args)
        if partial is None:
            raise UndecidedError
        return partial(*args)

    return apply
