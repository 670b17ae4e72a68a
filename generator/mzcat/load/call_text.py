"""Reads the arguments of a call, such as `1, [1..2, 3, {0, 2}]`, by their declared types."""

import re
from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import Any, cast

from lark import Lark, Token, Transformer, UnexpectedInput, UnexpectedToken, v_args

from mzcat.errors import MzcatError
from mzcat.formula.runtime import MAX_VALUES
from mzcat.grammars import parser_for
from mzcat.model.arguments import Argument
from mzcat.model.instance import Domain, Instance, Values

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


def read_arguments(text: str, arguments: Sequence[Argument]) -> Instance:
    plain = text.translate(_SYMBOLS)
    try:
        given = cast(list[Any], _parser().parse(plain))
    except UnexpectedInput as fault:
        if isinstance(fault, UnexpectedToken) and fault.token.type == "$END":
            raise MzcatError("the arguments end too early; is a bracket missing?") from None
        start = fault.pos_in_stream or 0
        rest = plain[start : start + 20]
        hint = "; a number has at most 18 digits" if re.match(r"[-+]?[0-9]{19}", rest) else ""
        raise MzcatError(f"cannot read the arguments at `{rest}`{hint}") from None
    if len(given) != len(arguments):
        raise MzcatError(f"{len(arguments)} argument(s) expected, but {len(given)} given")
    values = [_fit(v, each, each.type.dims) for v, each in zip(given, arguments, strict=True)]
    return Instance(tuple(arguments), values)


def read_values(text: str, arguments: Sequence[Argument]) -> Values:
    instance = read_arguments(text, arguments)
    for name in instance.open:
        raise MzcatError(f"`{name}` needs a value here, not a domain")
    return instance.values
