"""Which names an entry may introduce. They go into MiniZinc and Python source as they are."""

import re
from collections.abc import Container

from mzcat.errors import FormulaError

_IDENTIFIER = re.compile(r"[a-z]([a-z0-9_]{0,62}[a-z0-9])?")
_KEYWORDS = frozenset(
    """
    ann annotation any array bool case constraint default diff div else elseif endif enum false
    float function if in include infinity int intersect let list maximize minimize mod not of op
    opt output par predicate record satisfy set solve string subset superset symdiff test then
    true tuple type union var variant_record where xor
    """.split()  # noqa: SIM905
)


def check_identifier(name: str) -> None:
    if not _IDENTIFIER.fullmatch(name):
        raise FormulaError(f"{name!r} is not a name: use lower-case letters, digits and _")


def check_name(name: str, taken: Container[str]) -> None:
    check_identifier(name)
    if name in _KEYWORDS:
        raise FormulaError(f"`{name}` is a MiniZinc keyword and cannot be a name")
    if name in taken:
        raise FormulaError(f"`{name}` already means something else here")
