"""Text to syntax tree."""

import re
from functools import cache
from pathlib import Path
from typing import cast

from lark import Lark, Token, Transformer, UnexpectedInput, UnexpectedToken, v_args

from mzcat.errors import FormulaError
from mzcat.formula.tree import (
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
    children,
    junction,
)
from mzcat.grammars import parser_for

MAX_DEPTH = 60
MAX_LENGTH = 20_000
CONSTANTS: dict[str, int | bool] = {
    "true": True,
    "false": False,
    "MININT": -1_000_000,
    "MAXINT": 1_000_000,
}
# What to write for the MiniZinc that formulas lack, by the text at which the parser stops.
_INSTEAD = {
    r"endif": "an `if` needs its `else`; for a condition, write `else true` or `a -> b`",
    r"\.\.|(?<=\.\.)[],]": "a slice needs both its ends; or use row(m, i) or column(m, j)",
}
_Item = tuple[Expr, Expr | None]  # an expression and its `where`


def _plain(items: list[_Item] | None) -> tuple[Expr, ...]:
    if any(where is not None for _, where in items or ()):
        raise FormulaError("`where` belongs after a generator, as in `i in 1..n where i > 1`")
    return tuple(expression for expression, _ in items or ())


def _generators(items: list[_Item]) -> tuple[Generator, ...]:
    generators: list[Generator] = []
    waiting: list[str] = []
    for item in items:
        match item:
            case Name(name), None:
                waiting.append(name)
            case Op("in", (Name(name), source)), where:
                generators += [Generator(earlier, source) for earlier in waiting]
                generators.append(Generator(name, source, where))
                waiting = []
            case _:
                raise FormulaError("a generator is written `i in 1..n` or `i, j in 1..n`")
    if waiting:
        raise FormulaError(f"the generator `{waiting[0]}` lacks its `in`")
    return tuple(generators)


@v_args(inline=True)
class _Builder(Transformer[Token, list[_Item]]):
    def start(self, items: list[_Item]) -> list[_Item]:
        return items

    def items(self, *items: _Item) -> list[_Item]:
        return list(items)

    def item(self, expression: Expr, where: Expr | None) -> _Item:
        return expression, where

    def binary(self, left: Expr, op: Token, right: Expr) -> Expr:
        if op in ("/\\", "\\/"):
            return junction(str(op), (left, right))
        return Op("=" if op == "==" else str(op), (left, right))

    def unary(self, op: Token, operand: Expr) -> Expr:
        if op == "-" and isinstance(operand, Literal) and type(operand.value) is int:
            return Literal(-operand.value)
        return Op("neg" if op == "-" else "not", (operand,))

    def index(self, array: Expr, indices: list[_Item]) -> Expr:
        return Index(array, _plain(indices))

    def number(self, digits: Token) -> Expr:
        return Literal(int(digits))

    def string(self, quoted: Token) -> Expr:
        return Literal(quoted[1:-1])

    def name(self, name: Token) -> Expr:
        return Literal(CONSTANTS[name]) if name in CONSTANTS else Name(str(name))

    def call(self, name: Token, args: list[_Item]) -> Expr:
        return Call(str(name), _plain(args))

    def aggregate(self, name: Token, generators: list[_Item], body: Expr) -> Expr:
        return Call(str(name), (Comprehension(body, _generators(generators)),))

    def array(self, items: list[_Item] | None) -> Expr:
        return Items(_plain(items))

    def set(self, items: list[_Item] | None) -> Expr:
        return Items(_plain(items), is_set=True)

    def array_comprehension(self, body: Expr, generators: list[_Item]) -> Expr:
        return Comprehension(body, _generators(generators))

    def set_comprehension(self, body: Expr, generators: list[_Item]) -> Expr:
        return Comprehension(body, _generators(generators), is_set=True)

    def conditional(self, *parts: Expr) -> Expr:
        result = parts[-1]
        for place in range(len(parts) - 3, -1, -2):
            result = If(parts[place], parts[place + 1], result)
        return result


@cache
def _parser() -> Lark:
    return parser_for(Path(__file__).with_name("grammar.lark"), _Builder())


def _items(text: str) -> list[_Item]:
    if len(text) > MAX_LENGTH:
        raise FormulaError(f"a formula may have at most {MAX_LENGTH} characters")
    try:
        items = cast(list[_Item], _parser().parse(text))
    except UnexpectedInput as fault:
        if isinstance(fault, UnexpectedToken) and fault.token.type == "$END":
            raise FormulaError(f"the formula ends too early, after `{text[-30:]}`") from None
        start = fault.pos_in_stream or 0
        cause = f"syntax error at `{text[start : start + 30]}` (column {fault.column})"
        cause += next(
            (f"; {h}" for at, h in _INSTEAD.items() if re.compile(at).match(text, start)), ""
        )
        raise FormulaError(cause, fault.line - 1) from None
    level = [part for item in items for part in item if part is not None]
    for _ in range(MAX_DEPTH):
        level = [child for node in level for child in children(node)]
        if len(level) > MAX_LENGTH:  # `i, j in s` repeats s, so nesting it multiplies
            raise FormulaError(f"the formula unfolds to more than {MAX_LENGTH} parts")
    if level:
        raise FormulaError(f"the formula is nested more than {MAX_DEPTH} deep")
    return items


def parse(text: str) -> Expr:
    return _parse(str(text))


@cache
def _parse(text: str) -> Expr:
    expressions = _plain(_items(text))
    if len(expressions) > 1:
        raise FormulaError("one formula is expected here, but a comma starts a second")
    return expressions[0]


def parse_generators(text: str) -> tuple[Generator, ...]:
    return _generators(_items(text))
