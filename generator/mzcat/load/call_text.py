"""Reads the arguments of a call, such as `1, [1..2, 3, {0, 2}]`, by their declared types."""

import math
import re
from collections.abc import Sequence
from functools import cache, partial
from pathlib import Path
from typing import Any, cast

from lark import Lark, Token, Transformer, UnexpectedInput, UnexpectedToken, v_args

from mzcat.errors import MzcatError
from mzcat.formula.runtime import MAX_VALUES
from mzcat.grammars import parser_for
from mzcat.model.arguments import Argument
from mzcat.model.instance import Domain, Instance, Values, items_of, map_items

_SYMBOLS = str.maketrans(
    {"∅": "{}"}
    | dict.fromkeys("⟨\u2329\u3008", "[")
    | dict.fromkeys("⟩\u232a\u3009", "]")
    | {"≠": "!=", "≤": "<=", "≥": ">=", "−": "-", "–": "-", "“": '"', "”": '"', "‘": "'", "’": "'"}
    | {"⩽": "<=", "⩾": ">=", "‥": ".."}
    | dict.fromkeys("\ufeff\u200b\u2060")  # invisible, and often pasted along
)
_SPELLINGS = {"==": "=", "<>": "!=", "=<": "<="}
_COMMENT = re.compile(r"%.*|/\*(?s:.*?)(?:\*/|\Z)")
_KEYWORD = re.compile(r"constraint\s+", re.IGNORECASE)
MAX_LENGTH = 1_000_000


class _Indexed(list[Any]):
    """An array with index sets of its own."""

    starts: Sequence[int]


@v_args(inline=True)
class _Builder(Transformer[Token, list[Any]]):
    """Sets and intervals become domains here; the declared type says which they are."""

    def start(self, values: list[Any] | None) -> list[Any]:
        return values or []

    array = start

    def values(self, *values: Any) -> list[Any]:
        return list(values)

    def number(self, digits: Token) -> int:
        return int(digits.replace(" ", ""))

    def word(self, word: Token) -> int | str:
        return {"true": 1, "false": 0}.get(word.lower(), str(word))

    def string(self, text: str) -> str:
        return _SPELLINGS.get(text, str(text))

    def quoted(self, text: Token) -> str:
        return self.string(text[1:-1])

    def interval(self, low: Token, high: Token) -> Domain:
        return Domain(range(self.number(low), self.number(high) + 1))

    def set(self, members: list[Any] | None) -> Domain:
        if not all(isinstance(member, int) for member in members or ()):
            raise MzcatError("a set lists integers, as in {1, 3}")
        return Domain(tuple(sorted(set(members or ()))))

    def subsets(self, universe: Domain) -> Domain:
        return Domain(universe.members, of_sets=True)

    def matrix(self, *rows: list[Any] | None) -> list[Any]:
        return [row for row in rows if row is not None]

    def reshaped(self, name: Token, values: list[Any]) -> list[Any]:
        *axes, array = values
        if not (shape := re.fullmatch("array([1-6])d", name)):
            raise MzcatError(f"cannot read `{name}(...)`; only array1d to array6d may be called")
        dims, items = int(shape[1]), items_of(array)
        if dims == 1 and not axes and isinstance(array, list):
            return items
        ranges = [a for a in axes if type(a) is Domain and len(a.pieces) <= 1 and not a.of_sets]
        if not (len(axes) == len(ranges) == dims and isinstance(array, list)):
            raise MzcatError(f"{name} takes {dims} range(s), and then an array")
        if (size := math.prod(each.count for each in axes)) != len(items):
            raise MzcatError(f"the ranges of {name} hold {size} item(s), not {len(items)}")
        if max(each.count for each in axes) > MAX_LENGTH:
            raise MzcatError(f"a range of {name} has more than {MAX_LENGTH:,} indices")
        for count in (each.count for each in axes[:0:-1] if size):
            items = [items[start : start + count] for start in range(0, len(items), count)]
        indexed = _Indexed([[] for _ in axes[0].members] if dims == 2 and not size else items)
        indexed.starts = [each.pieces[0][0] if each.count else 1 for each in axes]
        return indexed


@cache
def _parser() -> Lark:
    return parser_for(Path(__file__).with_name("call.lark"), _Builder())


def _item(value: Any, argument: Argument) -> Any:
    base, var = argument.type.base, argument.type.var
    if base == "string" and isinstance(value, str) and value not in argument.choices:
        # An unknown word is left for the entry's requirements, which list the choices.
        return next((each for each in argument.choices if each.lower() == value.lower()), value)
    if type(value) is {"int": int, "string": str}.get(base):
        return value
    if isinstance(value, Domain):
        if base == "set" and len(value.members) > MAX_VALUES:
            raise MzcatError(f"a set in `{argument.name}` has more than {MAX_VALUES} members")
        if base == "set" and not value.of_sets:
            return frozenset(value.members)
        if var and value.of_sets == (base == "set"):
            if not value.size:
                raise MzcatError(f"`{argument.name}` is given an empty domain")
            return value
    raise MzcatError(f"`{argument.name}` must be of type {argument.type}")


def _fit(value: Any, argument: Argument, dims: int) -> Any:
    if not dims:
        return _item(value, argument)
    if not isinstance(value, list):
        raise MzcatError(f"`{argument.name}` must be of type {argument.type}")
    items = [_fit(item, argument, dims - 1) for item in value]
    if dims == 2 and len({len(row) for row in items}) > 1:
        raise MzcatError(f"the rows of `{argument.name}` differ in length")
    return items


def _as_list(value: Any, argument: Argument, arguments: Sequence[Argument]) -> Any:
    """An array of any dimension stands for a list, unless values are positions in it."""
    if argument.type.dims != 1 or not isinstance(value, list):
        return value
    while value and all(isinstance(row, list) for row in value):
        if argument.one_based or any(each.position_in == argument.name for each in arguments):
            raise MzcatError(f"`{argument.name}` must be a list, since values are positions in it")
        if len({len(row) for row in value}) > 1:
            raise MzcatError(f"the rows of `{argument.name}` differ in length")
        value = [item for row in value for item in row]
    return value


def _shifted(offset: int, item: Any) -> Any:
    if isinstance(item, Domain):
        return Domain((), item.of_sets, pieces=((a - offset, b - offset) for a, b in item.pieces))
    return item - offset if isinstance(item, int) else frozenset(each - offset for each in item)


def split_call(text: str) -> tuple[str, str | None]:
    """The name in a call, as pasted from a model or a paper, and its arguments if it has any."""
    if len(text) > MAX_LENGTH:
        raise MzcatError(f"a call may have at most {MAX_LENGTH:,} characters")
    plain = _COMMENT.sub(" ", text.translate(_SYMBOLS)).strip().strip("`;,. \t\r\n")
    if keyword := _KEYWORD.match(plain):
        plain = plain[keyword.end() :]
    name, bracket, rest = plain.partition("(")
    if not re.fullmatch(r"[\w -]+", name.strip()) or (bracket and not rest.endswith(")")):
        raise MzcatError(f"`{plain[:60]}` is not a call; write NAME(ARGUMENTS), in quotes")
    return name.strip(), rest[:-1] if bracket else None


def untyped_arguments(text: str) -> list[Any]:
    """A set is a `Domain`. An array that has index sets of its own has their `starts`."""
    plain = text.translate(_SYMBOLS)
    try:
        return cast(list[Any], _parser().parse(plain))
    except UnexpectedInput as fault:
        if isinstance(fault, UnexpectedToken) and fault.token.type == "$END":
            raise MzcatError("the arguments end too early; is a bracket missing?") from None
        start = fault.pos_in_stream or 0
        rest = plain[start : start + 20]
        hint = "; a number has at most 18 digits" if re.match(r"[-+]?[0-9]{19}", rest) else ""
        raise MzcatError(f"cannot read the arguments at `{rest}`{hint}") from None


def read_arguments(text: str, arguments: Sequence[Argument], *, renumber: bool = False) -> Instance:
    """Arrays are indexed from 1. With `renumber`, positions in one that was not are shifted."""
    given = untyped_arguments(text)
    if len(given) != len(arguments):
        raise MzcatError(f"{len(arguments)} argument(s) expected, but {len(given)} given")
    pairs = list(zip(given, arguments, strict=True))
    values = [_fit(_as_list(v, each, arguments), each, each.type.dims) for v, each in pairs]
    starts = {each.name: getattr(value, "starts", (1, 1)) for value, each in pairs}
    for place, each in enumerate(arguments):
        if each.one_based and set(starts[each.name]) != {1}:
            raise MzcatError(f"`{each.name}` must be indexed from 1")
        if each.position_in and (offset := starts[each.position_in][each.axis - 1] - 1):
            if not renumber:
                raise MzcatError(f"index `{each.position_in}` from 1; only `check` renumbers it")
            values[place] = map_items(values[place], partial(_shifted, offset))
    return Instance(tuple(arguments), values)


def read_values(text: str, arguments: Sequence[Argument]) -> Values:
    instance = read_arguments(text, arguments)
    for name in instance.open:
        raise MzcatError(f"`{name}` needs a value here, not a domain")
    return instance.values
