"""The target tree as MiniZinc text."""

import json
from collections.abc import Iterable, Sequence

from mzcat.backends.minizinc.target import (
    Annotated,
    Binding,
    Constraint,
    Let,
    Remark,
    Routine,
    Variables,
)
from mzcat.formula.simplify import simplified
from mzcat.formula.text import WIDTH, Printer, fill
from mzcat.formula.tree import Expr, Items, Literal, Type, children
from mzcat.templating import render


def _is_matrix(node: Expr) -> bool:
    return isinstance(node, Items) and node.type.dims == 2


class _MiniZincPrinter(Printer):
    def flat(self, node: Expr) -> str:
        match node:
            case Literal(str(text)):
                return json.dumps(text)
            case Items(rows) if _is_matrix(node):
                return f"[| {' | '.join(', '.join(map(self.flat, children(r))) for r in rows)} |]"
            case Annotated(annotation, (subject,)):
                return f"({self.flat(subject)} :: {annotation})"
            case Let(_, (*items, result)):
                code = (self.flat(item) for item in items if not isinstance(item, Remark))
                return f"let {{ {'; '.join(code)} }} in {self.flat(result)}"
            case Binding(name, (value,), declared):
                return f"{declared}: {name} = {self.flat(value)}"
            case Variables(name, (domain, *ranges)):
                shape = f"array[{', '.join(map(self.flat, ranges))}] of " if ranges else ""
                return f"{shape}var {self.flat(domain)}: {name}"
            case Constraint(_, (condition,)):
                return f"constraint {self.flat(condition)}"
        return super().flat(node)

    def folded(self, node: Expr, indent: int = 0, used: int = 0) -> str:
        if isinstance(node, Let):
            here = "\n" + " " * indent
            items = "".join(f"{here}  {self._item(item, indent + 2)}" for item in node.args[:-1])
            return f"let {{{items}{here}}} in{here}{self.folded(node.args[-1], indent)}"
        if isinstance(node, Annotated) or _is_matrix(node):
            return self.flat(node)
        return super().folded(node, indent, used)

    def _item(self, item: Expr, indent: int) -> str:
        too_long = indent + len(self.flat(item)) + 1 > WIDTH
        match item:
            case Remark(text):
                return f"% {text}"
            case Constraint(_, (condition,)):
                return f"constraint {self.folded(condition, indent, 11)};"
            case Binding(name, (value,), declared) if too_long:
                return f"{declared}: {name} =\n{' ' * indent}  {self.folded(value, indent + 2)};"
        return f"{self.flat(item)};"

    def body(self, node: Expr) -> str:
        return self.folded(simplified(node), 2)


def header(routine: Routine) -> str:
    result, name = routine.result, routine.name
    start = f"function {result}:"
    if isinstance(result, Type) and (result.base, result.dims) == ("bool", 0):
        start = "predicate" if result.var else "test"
    promise = "".join(f" :: {each}" for each in routine.promises)
    line = f"{start} {name}({', '.join(routine.parameters)}){promise}"
    if len(line) + 2 <= WIDTH:
        return line
    return f"{start} {name}(\n  {fill(routine.parameters, 2)}\n){promise}"


def file_text(
    template: str, includes: Iterable[str], routines: Sequence[Routine], **values: object
) -> str:
    return render(
        f"mzn/{template}.mzn.j2",
        includes=includes,
        routines=routines,
        header=header,
        body=_MiniZincPrinter().body,
        **values,
    )
