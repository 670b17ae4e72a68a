"""Syntax tree to text, on one line or folded to a width."""

from collections.abc import Mapping, Sequence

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
)

_LEVELS = (
    ("<->",),
    ("->",),
    ("\\/", "xor"),
    ("/\\",),
    COMPARISONS,
    ("in", "subset"),
    ("union", "diff"),
    ("..",),
    ("+", "-"),
    ("*", "div", "mod", "intersect"),
    ("++",),
    ("not", "neg"),
)
PRECEDENCE = {op: level for level, ops in enumerate(_LEVELS) for op in ops}
AGGREGATES = ("forall", "exists", "sum", "product", "min", "max")
WIDTH = 96
SIGNS = {
    "!=": "≠",
    "<=": "≤",
    ">=": "≥",
    "/\\": "∧",
    "\\/": "∨",
    "in": "∈",
    "not in": "∉",
    "union": "∪",
}


def needs_parentheses(operand: Expr, parent: str, place: int) -> bool:
    if isinstance(operand, Literal):
        negative = isinstance(operand.value, int) and operand.value < 0
        return negative and place > 0 and parent in ("+", "-", "*", "div", "mod")
    if not isinstance(operand, Op):
        return False
    inner, outer = PRECEDENCE[operand.op], PRECEDENCE[parent]
    if inner == outer:
        return place > 0 or parent not in ("+", "-", "*", "++", "union")
    return inner < outer or (operand.op, parent) == ("/\\", "\\/")


def _operands(node: Op, texts: Sequence[str]) -> list[str]:
    return [
        f"({text})" if needs_parentheses(arg, node.op, place) else text
        for place, (arg, text) in enumerate(zip(node.args, texts, strict=True))
    ]


def _branches(node: If) -> tuple[list[tuple[str, Expr, Expr]], Expr]:
    branches: list[tuple[str, Expr, Expr]] = []
    rest: Expr = node
    while isinstance(rest, If):
        branches.append(("elseif" if branches else "if", rest.condition, rest.then))
        rest = rest.otherwise
    return branches, rest


class Printer:
    """Writes formulas as entries do. A subclass overrides the nodes that it writes otherwise."""

    signs: Mapping[str, str] = {}  # for binary operators that `flat` writes otherwise

    def flat(self, node: Expr) -> str:
        match node:
            case Literal(value):
                return f'"{value}"' if isinstance(value, str) else str(value).lower()
            case Name(name):
                return name
            case Op(op, args):
                operands = _operands(node, [self.flat(arg) for arg in args])
                if len(operands) == 1:
                    return ("-" if op == "neg" else "not ") + operands[0]
                return (op if op == ".." else f" {self.signs.get(op, op)} ").join(operands)
            case Call(name, (Comprehension(body, generators, False),)) if name in AGGREGATES:
                return f"{name}({self.generators_text(generators)})({self.flat(body)})"
            case Call(name, args):
                return f"{name}({', '.join(map(self.flat, args))})"
            case Index(array, indices):
                subject = (
                    f"({self.flat(array)})" if isinstance(array, Op | If) else self.flat(array)
                )
                return f"{subject}[{', '.join(map(self.flat, indices))}]"
            case If():
                branches, rest = _branches(node)
                cases = [
                    f"{word} {self.flat(test)} then {self.flat(then)}"
                    for word, test, then in branches
                ]
                return f"{' '.join(cases)} else {self.flat(rest)} endif"
            case Items(items, is_set):
                inside = ", ".join(map(self.flat, items))
            case Comprehension(body, generators, is_set):
                inside = f"{self.flat(body)} | {self.generators_text(generators)}"
        return f"{{{inside}}}" if is_set else f"[{inside}]"

    def folded(self, node: Expr, indent: int = 0, used: int = 0) -> str:
        """Text that starts `used` columns past `indent`. Later lines bring their indentation."""
        line = self.flat(node)
        if indent + used + len(line) <= WIDTH:
            return line
        here, deeper = "\n" + " " * indent, "\n" + " " * (indent + 2)
        match node:
            case Op(op, args) if len(args) > 1:
                texts = [
                    self.folded(
                        arg, indent + 2 * needs_parentheses(arg, op, place), 4 if place else used
                    )
                    for place, arg in enumerate(args)
                ]
                return f"{here}{op} ".join(_operands(node, texts))
            case Op("not", (operand,)):
                return f"not ({deeper}{self.folded(operand, indent + 2)}{here})"
            case Call(name, (Comprehension(body, generators, False),)) if name in AGGREGATES:
                inside = self.folded(body, indent + 2)
                return f"{name}({self.generators_text(generators)})({deeper}{inside}{here})"
            case Call(name, args):
                return f"{name}({deeper}{self._filled(args, indent + 2)}{here})"
            case If():
                branches, rest = _branches(node)
                cases = [
                    f"{word} {self.folded(test, indent + 2, 10)} then"
                    f"{deeper}{self.folded(then, indent + 2)}"
                    for word, test, then in branches
                ]
                return here.join([*cases, f"else{deeper}{self.folded(rest, indent + 2)}", "endif"])
            case Items(items, False):
                return f"[{deeper}{self._filled(items, indent + 2)}{here}]"
            case Comprehension(body, generators, is_set):
                inside = f"{deeper}{self.folded(body, indent + 2)}{here}| "
                inside += self.generators_text(generators)
                return f"{{{inside}}}" if is_set else f"[{inside}]"
        return line

    def generators_text(self, generators: Sequence[Generator]) -> str:
        parts = []
        for each, following in zip(generators, [*generators[1:], None], strict=True):
            if following and each.where is None and following.source == each.source:
                parts.append(self.loop_name(each))
            else:
                where = "" if each.where is None else f" where {self.flat(each.where)}"
                source = f"{self.signs.get('in', 'in')} {self.flat(each.source)}"
                parts.append(f"{self.loop_name(each)} {source}{where}")
        return ", ".join(parts)

    def loop_name(self, generator: Generator) -> str:
        return generator.name

    def _filled(self, items: Sequence[Expr], indent: int) -> str:
        return fill([self.folded(item, indent) for item in items], indent)


_PLAIN = Printer()
flat, folded, generators_text = _PLAIN.flat, _PLAIN.folded, _PLAIN.generators_text


def fill(items: Sequence[str], indent: int) -> str:
    """Comma-separated items, as many on a line as fit."""
    lines: list[str] = []
    for item in items:
        if lines and "\n" not in item and indent + len(lines[-1]) + len(item) + 3 <= WIDTH:
            lines[-1] += f", {item}"
        else:
            lines.append(item)
    return (",\n" + " " * indent).join(lines)


def quoted(node: Expr) -> str:
    line = flat(node)
    return f"`{line}`" if len(line) <= 80 else f"`{line[:77]}...`"
