"""The types of the built-in functions and operators.

A signature lists parameter kinds, then the result. A kind is a base type, with `[]` or `[,]` for
an array of one or two dimensions, `[*]` for any array, and `!` if it must be fixed. `T` stands for
any base type. A result is a variable if an argument is, unless it has the `!`.
"""

from dataclasses import dataclass
from functools import cache

from mzcat.formula.tree import COMPARISONS, Type

_ARITHMETIC = ["int int -> int"]
_CONNECTIVE = ["bool bool -> bool"]
_SET_ALGEBRA = ["set set -> set"]
_EXTREMUM = ["int int -> int", "int[*] -> int", "set! -> int!"]
_BOUND = ["int -> int!", "int[*] -> int!"]

OPERATORS: dict[str, list[str]] = {
    **dict.fromkeys(COMPARISONS, ["int int -> bool"]),
    **dict.fromkeys(
        ("=", "!="),
        ["bool bool -> bool", "int int -> bool", "set set -> bool", "string string -> bool"],
    ),
    **dict.fromkeys(("+", "-", "*", "div", "mod"), _ARITHMETIC),
    **dict.fromkeys(("<->", "->", "xor"), _CONNECTIVE),
    **dict.fromkeys(("union", "intersect", "diff"), _SET_ALGEBRA),
    "not": ["bool -> bool"],
    "neg": ["int -> int"],
    "in": ["int set -> bool"],
    "subset": ["set set -> bool"],
    "..": ["int! int! -> set!"],
    "++": ["T[] T[] -> T[]"],
}
FUNCTIONS: dict[str, list[str]] = {
    "abs": ["int -> int"],
    "array_union": ["set[]! -> set!"],
    "bool2int": ["bool -> int"],
    "card": ["set -> int"],
    "column": ["T[,] int! -> T[]"],
    "columns": ["T[,] -> int!"],
    "compare": ["int string int -> bool"],
    "dom": ["int -> set!", "int[*] -> set!"],
    "exists": ["bool[*] -> bool"],
    "first_true": ["bool[] -> int"],
    "flatten": ["T[*] -> T[]"],
    "forall": ["bool[*] -> bool"],
    "index_set": ["T[] -> set!"],
    "lb": _BOUND,
    "length": ["T[] -> int!"],
    "log2up": ["int! -> int!"],
    "max": _EXTREMUM,
    "min": _EXTREMUM,
    "nonzero": ["int -> int"],
    "pow": ["int int! -> int"],
    "product": ["int[*] -> int"],
    "reverse": ["T[] -> T[]"],
    "row": ["T[,] int! -> T[]"],
    "rows": ["T[,] -> int!"],
    "sort": ["int[] -> int[]"],
    "sum": ["int[*] -> int"],
    "ub": [*_BOUND, "set -> set!", "set[*] -> set!"],
    "width": _BOUND,
}
# What these return depends on the domains at compile time.
DOMAIN_FUNCTIONS = frozenset({"dom", "lb", "ub", "width"})


@dataclass(frozen=True)
class Kind:
    base: str
    dims: int | None  # None: an array of any dimension
    fixed: bool

    def accepts(self, given: Type) -> bool:
        shaped = given.dims > 0 if self.dims is None else given.dims == self.dims
        based = self.base in ("T", given.base) or (self.base, given.base) == ("int", "bool")
        return shaped and based and not (self.fixed and given.var)


@cache
def kinds(signature: str) -> tuple[Kind, ...]:
    """The parameters of a signature, and last its result."""
    dims = {"": 0, "]": 1, ",]": 2, "*]": None}
    words = [word for word in signature.split() if word != "->"]
    parts = [word.removesuffix("!").partition("[") for word in words]
    return tuple(
        Kind(base, dims[shape], word.endswith("!"))
        for word, (base, _, shape) in zip(words, parts, strict=True)
    )
