"""Syntax tree to LaTeX, for math mode with amsmath.

Brackets keep their size and nothing is put in a group, so a formula can break at any operator.
"""

from collections.abc import Sequence

from mzcat.formula.builtins import FUNCTIONS, OPERATORS
from mzcat.formula.text import flat, needs_parentheses
from mzcat.formula.tree import (
    COMPARISONS,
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
    walk,
)

SYMBOLS = {"\\/": r"\lor", "/\\": r"\land"} | {op: each.latex for op, each in OPERATORS.items()}
_QUANTIFIERS = {"forall": r"\forall", "exists": r"\exists"}
_CONDITIONS = ("<->", "->", "\\/", "xor", "/\\", "not", "in", "subset", *COMPARISONS)
_ARITHMETIC = ("+", "-", "*", "div", "mod", "neg")
_ESCAPES = {
    **{sign: f"\\{sign}" for sign in "_#$%&{}"},
    "\\": r"\textbackslash{}",
    "^": r"\^{}",
    "~": r"\~{}",
}
_LONGEST_SCRIPT = 28  # characters of source text; a script cannot break into lines


def _escaped(text: str) -> str:
    return "".join(_ESCAPES.get(character, character) for character in text)


def latex_name(name: str) -> str:
    return name if len(name) == 1 else rf"\mathit{{{_escaped(name)}}}"


def latex_generators(generators: Sequence[Generator]) -> str:
    r"""Such as `i, j \in 1..n,\; i < j`."""
    text = ""
    for each, following in zip(generators, [*generators[1:], None], strict=True):
        text += latex_name(each.name)
        if following and each.where is None and following.source == each.source:
            text += ", "
            continue
        text += rf" \in {latex(each.source)}"
        if each.where is not None:
            # After a mere comma, a membership would read as one more generator.
            is_plain = isinstance(each.where, Op) and each.where.op in COMPARISONS
            text += (r",\; " if is_plain else r" \text{ where } ") + _closed(each.where)
        text += r",\; " if following else ""
    return text


def _notation(name: str) -> str:
    return FUNCTIONS[name].latex if name in FUNCTIONS else ""


def _sign(name: str) -> str:
    """Of an aggregate. Any other function has none."""
    return "" if "{0}" in _notation(name) else _notation(name)


def _aggregate(node: Expr) -> str | None:
    match node:
        case Call(name, (Comprehension(is_set=False),)) if _sign(name):
            return name
    return None


def _closed(node: Expr) -> str:
    """A quantifier reaches as far right as it can, so one that may be followed needs brackets."""
    return f"({latex(node)})" if _aggregate(node) in _QUANTIFIERS else latex(node)


def _is_condition(node: Expr) -> bool:
    if isinstance(node, Op):
        return node.op in _CONDITIONS
    return node.type.base == "bool" and not node.type.dims


def _number(node: Expr) -> str:
    """A condition that counts as 0 or 1 goes in Iverson's brackets."""
    plain = isinstance(node, Name | Index) or not _is_condition(node)
    return latex(node) if plain else f"[{latex(node)}]"


def _operand(node: Op, place: int) -> str:
    operand = node.args[place]
    counted = node.op in _ARITHMETIC or (
        node.op in (*COMPARISONS, "in") and not all(map(_is_condition, node.args))
    )
    if counted and _is_condition(operand):
        return _number(operand)
    if isinstance(operand, Op) and operand.op == "div":
        return latex(operand)
    enclosed = (
        needs_parentheses(operand, node.op, place)
        or (isinstance(operand, If) and place < len(node.args) - 1)
        or (_aggregate(operand) is not None and node.op in ("*", "div", "mod"))
        or (isinstance(operand, Op) and operand.op == "mod" and node.op in _ARITHMETIC)
        or (isinstance(operand, Op) and operand.op in ("+", "-") and node.op == "..")
        or (isinstance(operand, Op) and operand.op == "neg" and node.op in _ARITHMETIC and place)
        or (isinstance(operand, Op) and operand.op == "intersect" and node.op in ("union", "diff"))
    )
    return f"({latex(operand)})" if enclosed else _closed(operand)


def _operation(node: Op) -> str:
    match node:
        case Op("not", (Op("in") as member,)):
            return rf"({_operand(member, 0)} \notin {_operand(member, 1)})"
    operands = [_operand(node, place) for place in range(len(node.args))]
    symbol = SYMBOLS[node.op]
    return symbol.format(*operands) if "{0}" in symbol else f" {symbol} ".join(operands)


def _limits(name: str, generators: Sequence[Generator]) -> str | None:
    parts = (part for each in generators for part in (each.source, each.where) if part)
    if sum(len(flat(part)) + 4 for part in parts) > _LONGEST_SCRIPT:
        return None
    match generators:
        case [Generator(index, Op("..", (low, high)), None)] if name in ("sum", "product"):
            return f"_{{{latex_name(index)} = {latex(low)}}}^{{{latex(high)}}}"
    return f"_{{{latex_generators(generators)}}}"


def _aggregation(name: str, items: Comprehension) -> str:
    body = items.body
    if name in _QUANTIFIERS:
        return f"{_QUANTIFIERS[name]} {latex_generators(items.generators)} : {latex(body)}"
    limits = _limits(name, items.generators)
    if limits is None:
        generators = latex_generators(items.generators)
        return rf"{_sign(name)} \langle {_number(body)} \mid {generators} \rangle"
    loose = isinstance(body, If) or (isinstance(body, Op) and body.op not in ("*", "div"))
    term = f"({latex(body)})" if loose and not _is_condition(body) else _number(body)
    return f"{_sign(name)}{limits} {term}"


def _call(node: Call) -> str:
    match node:
        case Call(name, (Comprehension(is_set=False) as items,)) if _sign(name):
            return _aggregation(name, items)
        case Call(name, (first, *rest)) if "{0}" in (pattern := _notation(name)):
            plain = "{0}^" not in pattern or isinstance(first, Name) or flat(first).isdecimal()
            return pattern.format(
                _number(first) if plain else f"({_number(first)})", *map(_number, rest)
            )
    head = _sign(node.name) or rf"\operatorname{{{_escaped(node.name)}}}"
    return f"{head}({', '.join(map(_closed, node.args))})"


def _item(node: Index) -> str:
    """Plain indices are subscripts. Others keep their brackets, and so their size."""
    array = latex(node.array) if isinstance(node.array, Name | Call) else f"({latex(node.array)})"
    indices = ", ".join(map(_number, node.indices))
    parts = [part for index in node.indices for part in walk(index)]
    plain = all(isinstance(part, Name | Literal | Op) for part in parts)
    if plain and sum(len(flat(index)) for index in node.indices) <= _LONGEST_SCRIPT:
        return f"{array}_{{{indices}}}"
    return f"{array}[{indices}]"


def _cases(node: If) -> str:
    rows = []
    show = latex if _is_condition(node) else _number
    rest: Expr = node
    while isinstance(rest, If):
        rows.append(rf"{show(rest.then)} & \text{{if }} {latex(rest.condition)}")
        rest = rest.otherwise
    rows.append(rf"{show(rest)} & \text{{otherwise}}")
    # The empty group keeps a row that starts with [ from being read as an option of \\.
    lines = r" \\ ".join(f"{{}}{row}" if row.startswith("[") else row for row in rows)
    return rf"\begin{{cases}} {lines} \end{{cases}}"


def _literal(value: int | bool | str) -> str:
    if isinstance(value, bool):
        return rf"\mathrm{{{str(value).lower()}}}"
    if isinstance(value, int):
        return str(value)
    inside = f"{{{SYMBOLS[value]}}}" if value in COMPARISONS else rf"\text{{{_escaped(value)}}}"
    return rf'\text{{"}}{inside}\text{{"}}'


def latex(node: Expr) -> str:
    match node:
        case Literal(value):
            return _literal(value)
        case Name(name):
            return latex_name(name)
        case Op():
            return _operation(node)
        case Call():
            return _call(node)
        case Index():
            return _item(node)
        case If():
            return _cases(node)
        case Items((), True):
            return r"\emptyset"
        case Items(items, is_set):
            inside = ", ".join(map(_closed, items))
        case Comprehension(body, generators, is_set):
            inside = rf"{_closed(body)} \mid {latex_generators(generators)}"
    return rf"\{{{inside}\}}" if is_set else rf"\langle {inside} \rangle"
