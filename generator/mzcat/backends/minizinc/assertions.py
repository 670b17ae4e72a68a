"""The assertions on an entry's fixed data, with messages that show the values."""

from collections.abc import Sequence

from mzcat.backends.minizinc.target import call
from mzcat.formula.text import flat
from mzcat.formula.tree import (
    Block,
    Body,
    Call,
    Comprehension,
    Expr,
    Generator,
    Items,
    Literal,
    Name,
    Op,
    body_of,
    free_names,
    junction,
    walk,
)
from mzcat.model.arguments import Argument


def _assertion(predicate: str, condition: Expr, wanted: str, shown: list[Expr]) -> Expr:
    parts: list[Expr] = [Literal(f"{predicate}: requires {wanted}")]
    for place, value in enumerate(shown):
        parts += [Literal(f"{', ' if place else ', but '}{flat(value)} = "), call("show", value)]
    return call("assert", condition, Op("++", tuple(parts)) if shown else parts[0])


def _values_in(condition: Expr) -> list[Expr]:
    outer, shown = free_names(condition), dict[Expr, None]()
    for node in walk(condition):
        match node:
            case Call("length" | "rows" | "columns", (Name(name),)) if name in outer:
                shown[node] = None
            case Name(name) if name in outer and not node.type.var:
                shown[node] = None
    return list(shown)


def _choice(predicate: str, argument: Argument) -> Expr:
    given = Name(argument.name)
    listed = given if argument.type.dims else Items((given,))
    choices = Generator("choice_", Items(tuple(map(Literal, argument.choices))))
    chosen = call("exists", Comprehension(Op("=", (Name("word_"), Name("choice_"))), (choices,)))
    condition = call("forall", Comprehension(chosen, (Generator("word_", listed),)))
    wanted = f"{argument.name} to be one of {', '.join(argument.choices)}"
    return _assertion(predicate, condition, wanted, [given])


def assertions(
    predicate: str,
    arguments: Sequence[Argument],
    requires: Sequence[Body],
    abbreviations: Sequence[Block],
) -> Body | None:
    checks = [_choice(predicate, argument) for argument in arguments if argument.choices]
    checks += [
        _assertion(predicate, each.result, flat(each.result), _values_in(each.result))
        for each in requires
    ]
    return body_of(junction("/\\", checks), abbreviations) if checks else None
