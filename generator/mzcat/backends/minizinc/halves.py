"""Evaluates a recurrence on fixed data, row by row of its first index.

MiniZinc has no loop that carries a value, and its WebAssembly build overflows near a depth of 400.
So a function takes the range of rows in halves, and hands the second half those rows of the first
that it can look back to. A row that refers to itself is such a recurrence again.
"""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from mzcat.backends.minizinc.passes import lower
from mzcat.backends.minizinc.passes.rewriting import Setting
from mzcat.backends.minizinc.shapes import ranges, reshaped, size
from mzcat.backends.minizinc.target import Routine, bind, call, let, use
from mzcat.formula.steps import range_ends
from mzcat.formula.tree import (
    INT,
    Block,
    Body,
    Expr,
    If,
    Index,
    Items,
    Literal,
    Name,
    Op,
    Step,
    Type,
    map_children,
    substitute,
    walk,
)

_FIRST, _LAST, _MIDDLE = Name("first_"), Name("last_"), Name("middle_")
_PAST, _BEFORE, _ONE = Name("past_"), Name("before_"), Literal(1)


def _plus(one: Expr, other: Expr) -> Expr:
    return Op("+", (one, other))


def _minus(one: Expr, other: Expr) -> Expr:
    return Op("-", (one, other))


def _extreme(which: str, ends: Sequence[Expr]) -> Expr:
    return ends[0] if len(set(ends)) == 1 else call(which, Items(tuple(ends)))


class Rows:
    """A row holds the items of all the block's steps at one first index, end to end."""

    def __init__(self, block: Block, setting: Setting) -> None:
        self._block, self._setting = block, setting
        self._names = {step.name for step in block}
        self._at = Name(f"{block[0].name}_at_", type=INT)
        self._kind = Type(block[0].type.base, dims=1)
        self._sizes = Items(tuple(size(ranges(step, setting)[1:]) for step in block))
        self._values = {
            step.name: substitute(step.value, {step.generators[0].name: self._at}) for step in block
        }

    def _ends(self, step: Step) -> list[Expr]:
        return [lower(end, self._setting) for end in range_ends(step.generators[0].source)]

    def _in_this_row(self, node: Expr) -> Expr:
        match node := map_children(node, self._in_this_row):
            case Index(Name(name) as whole, (first, *rest)) if (
                name in self._names and first == self._at
            ):
                row = Name(f"{name}_row_", type=replace(whole.type, dims=len(rest), offset=True))
                return Index(row, tuple(rest), type=node.type) if rest else row
        return node

    def _row(self, step: Step) -> Step:
        value, own = self._in_this_row(self._values[step.name]), step.generators[0].source
        if any(each.generators[0].source != own for each in self._block):
            value = If(Op("in", (self._at, own)), value, Literal(0), type=INT)
        kind = replace(step.type, dims=step.type.dims - 1, offset=True)
        return Step(f"{step.name}_row_", value, step.generators[1:], type=kind)

    @property
    def body(self) -> Body:
        """Of the function that gives one row."""
        steps = [self._row(step) for step in self._block]
        parts = [
            call("array1d", Name(step.name)) if step.generators else Items((Name(step.name),))
            for step in steps
        ]
        whole = Op("++", tuple(parts)) if parts[1:] else parts[0]
        return Body(tuple((step,) for step in steps), whole)

    def _reach(self) -> int | None:
        """How many rows a row looks back, if that has a limit."""
        reach = 0
        for node in (node for value in self._values.values() for node in walk(value)):
            match node:
                case Index(Name(name), (first, *_)) if name in self._names and first != self._at:
                    match first:
                        case Op("-", (own, Literal(int(distance)))) if own == self._at:
                            reach = max(reach, distance)
                        case _:
                            return None
        return reach

    def _part(self, rows: Expr, number: int, wanted: Expr) -> Expr:
        if len(self._block) == 1:
            return rows
        return call("mzcat_part_of_rows", rows, self._sizes, Literal(number), wanted)

    def routine(self, name: str, inputs: Mapping[str, Type], row: Expr) -> Routine:
        given, passed = [f"{kind}: {each}" for each, kind in inputs.items()], [*map(Name, inputs)]
        width, count = call("sum", self._sizes), Name("count_")
        earlier = [bind(INT, count.id, call("mzcat_row_count", call("length", _PAST), width))]
        span = Op("..", (_minus(self._at, count), _minus(self._at, _ONE)))
        for number, step in enumerate(self._block, 1):
            items = self._part(_PAST, number, Op("..", (_ONE, count)))
            shape = [span, *ranges(step, self._setting)[1:]]
            earlier.append(bind(step.type, step.name, call(f"array{len(shape)}d", *shape, items)))
        known: Expr = Op("++", (_PAST, _BEFORE))
        if (reach := self._reach()) is not None:
            known = call("mzcat_last", known, Op("*", (Literal(reach), width)))
        halves = let(
            [
                bind(
                    INT, _MIDDLE.id, _plus(_FIRST, Op("div", (_minus(_LAST, _FIRST), Literal(2))))
                ),
                bind(self._kind, _BEFORE.id, call(name, *passed, _FIRST, _MIDDLE, _PAST)),
            ],
            Op("++", (_BEFORE, call(name, *passed, _plus(_MIDDLE, _ONE), _LAST, known))),
        )
        one = call(f"{name}_one", *passed, _FIRST, _PAST)
        some = If(
            Op("=", (_FIRST, _LAST)), one, call(f"{name}_halves", *passed, _FIRST, _LAST, _PAST)
        )
        past = f"{self._kind}: {_PAST.id}"
        between = [*given, f"int: {_FIRST.id}", f"int: {_LAST.id}", past]
        parts = [
            Routine(f"{name}_halves", between, self._kind, halves),
            Routine(
                f"{name}_one", [*given, f"int: {self._at.id}", past], self._kind, let(earlier, row)
            ),
        ]
        body = If(Op(">", (_FIRST, _LAST)), Items(()), some)
        return Routine(name, between, self._kind, body, after=parts)

    def _span(self) -> tuple[Expr, Expr]:
        lows, highs = zip(*map(self._ends, self._block), strict=True)
        return _extreme("min", lows), _extreme("max", highs)

    def whole(self, routine: Routine, inputs: Mapping[str, Type]) -> Expr:
        """The call that gives all the rows."""
        return use(routine, *map(Name, inputs), *self._span(), Items(()))

    def items(self, whole: Expr) -> list[Expr]:
        """The `let` items that give the steps their values."""
        first, *others = self._block
        if not others:
            return [bind(first.type, first.name, reshaped(first, whole, self._setting))]
        joined, before = Name(f"{first.name}_etc_"), _minus(self._span()[0], _ONE)
        items = [bind(self._kind, joined.id, whole)]
        for number, step in enumerate(self._block, 1):
            wanted = Op("..", tuple(_minus(end, before) for end in self._ends(step)))
            own = reshaped(step, self._part(joined, number, wanted), self._setting)
            items.append(bind(step.type, step.name, own))
        return items
