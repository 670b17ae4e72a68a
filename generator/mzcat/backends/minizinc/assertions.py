"""The assertions on an entry's fixed data, with messages that show the values."""

from collections.abc import Iterable, Mapping, Sequence
from types import MappingProxyType

from mzcat.backends.minizinc.arguments import Renumbering
from mzcat.backends.minizinc.decomposition import Decomposition
from mzcat.backends.minizinc.naming import support
from mzcat.backends.minizinc.target import call
from mzcat.formula.text import flat
from mzcat.formula.tree import (
    BOOL,
    INT,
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
    substitute,
    walk,
)
from mzcat.model.arguments import Argument

Given = Mapping[Expr, list[Expr]]  # how to show the arguments that were renumbered


def _assertion(
    predicate: str, condition: Expr, wanted: str, shown: Iterable[Expr], given: Given
) -> Expr:
    parts: list[Expr] = [Literal(f"{predicate}: requires {wanted}")]
    for value in dict.fromkeys(shown):
        parts.append(Literal(f"{', ' if parts[1:] else ', but '}{flat(value)} = "))
        parts += given.get(value, [call("show", value)])
    return call("assert", condition, Op("++", tuple(parts)) if parts[1:] else parts[0])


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
    return _assertion(predicate, condition, wanted, [given], {})


def _sources(value: Expr, abbreviations: Sequence[Block], given: Given) -> list[Expr]:
    """An abbreviation that holds renumbered positions gives way to the arguments behind it."""
    if isinstance(value, Name) and value.type not in (INT, BOOL):
        behind = body_of(value, abbreviations).free_names()
        return [each for each in given if flat(each) in behind] or [value]
    return [value]


def assertions(
    predicate: str,
    arguments: Sequence[Argument],
    requires: Sequence[Body],
    abbreviations: Sequence[Block],
    given: Given = MappingProxyType({}),
) -> Body | None:
    checks = [_choice(predicate, argument) for argument in arguments if argument.choices]
    for each in requires:
        values = _values_in(each.result)
        shown = (source for value in values for source in _sources(value, abbreviations, given))
        checks.append(_assertion(predicate, each.result, flat(each.result), shown, given))
    return body_of(junction("/\\", checks), abbreviations) if checks else None


def _as_written(argument: Argument, offset: Expr) -> list[Expr]:
    """The parts of a message that shows positions as the caller wrote them."""
    written = call(support("minus", argument.type), Name(argument.name), Op("neg", (offset,)))
    note = call("mzcat_counted_from", Literal(str(argument.position_in)), offset)
    return [call("show", written), note]


def validity(
    routines: Decomposition,
    renumbering: Renumbering | None = None,
    requires: Sequence[Body] | None = None,
    part: str = "valid",
) -> Expr | None:
    """A call of the test that asserts these requirements, or all the entry's."""
    entry, given, offsets = routines.entry, dict[Expr, list[Expr]](), dict[str, Expr]()
    for each in entry.arguments:
        if renumbering and not each.type.var and (offset := renumbering.offset(each)):
            offsets[f"{each.name}_offset_"] = offset
            given[Name(each.name)] = _as_written(each, Name(f"{each.name}_offset_"))
    requires = entry.requires if requires is None else requires
    checks = assertions(entry.predicate, entry.arguments, requires, entry.abbreviations, given)
    if checks is None:
        return None
    used, offered = checks.free_names(), [*entry.arguments, *(Argument(o, INT) for o in offsets)]
    parameters = [each for each in offered if each.name in used]
    valid = routines.formula(part, checks, "The restrictions on fixed data.", BOOL, parameters)
    return substitute(valid, offsets)
