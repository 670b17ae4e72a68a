"""The primitives of the formula language, with one record for each.

A signature lists parameter kinds, then the result. A kind is a base type, with `[]` or `[,]` for
an array of one or two dimensions, `[*]` for any array, and `!` if it must be fixed. `T` stands for
any base type. A result is a variable if an argument is, unless it has the `!`.
"""

import operator
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cache
from typing import Any, NamedTuple

from mzcat.formula import runtime, spans, walks
from mzcat.formula.tree import Call, Op, Type


class Kind(NamedTuple):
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


@dataclass(eq=False, repr=False)
class Primitive:
    """Only the first two fields are needed. The others make its use quicker or prettier, or say
    how it differs from a plain function of values."""

    signatures: str  # separated by `|`; the first that fits is taken
    python: Callable[..., Any]
    # The same on intervals. Without it, nothing is said of a result on operands that are unknown.
    partial: Callable[..., Any] | None = None
    latex: str = ""  # a pattern in {0} and {1}, or the sign of an operator or of an aggregate
    inline: str = ""  # `python` as source text, which saves a call
    on_sets: Callable[..., Any] | None = None  # in place of `python`, if the first argument is sets
    streams: bool = False  # `python` takes an array as an iterable of its items
    reads_domains: bool = False  # at compile time; `python` takes all the possible values
    from_one: bool = False  # its array must be indexed from 1
    structural: bool = False  # it never looks at an item, so `python` serves as `partial`
    never_negative: bool = False
    positional: bool = False  # its result is from 1 to one past the end of its list

    @property
    def overloads(self) -> list[str]:
        return self.signatures.split(" | ")

    @property
    def is_fixed(self) -> bool:
        """Whether the result is fixed even if the arguments are not."""
        return all(each.endswith("!") for each in self.overloads)


def _relation(op: str, latex: str) -> Primitive:
    python, partial = runtime.RELATIONS[op], spans.RELATIONS[op]
    return Primitive("int int -> bool", python, partial, latex, f"{{0}} {op} {{1}}")


def _structural(signatures: str, python: Callable[..., Any], **traits: Any) -> Primitive:
    return Primitive(signatures, python, structural=True, **traits)


def _aggregate(signatures: str, *meanings: Any, **traits: Any) -> Primitive:
    return replace(Primitive(signatures, *meanings, **traits), streams=True)


def _on_graph(nodes: str, python: Callable[..., Any]) -> Primitive:
    signature = f"int[]! int[]! bool[] {nodes} -> int[]"
    return Primitive(signature, python, spans.between_extremes(python), from_one=True)


_ARITHMETIC, _CONNECTIVE, _SET_ALGEBRA = "int int -> int", "bool bool -> bool", "set set -> set"
_EQUALITY = "bool bool -> bool | int int -> bool | set set -> bool | string string -> bool"
_EXTREMUM = "int int -> int | int[*] -> int | set! -> int!"
_BOUND = "int -> int! | int[*] -> int!"
_BARS = r"\lvert {0} \rvert"

# `/\` and `\/` take any number of operands and stop early, so they are part of the syntax.
OPERATORS: dict[str, Primitive] = {
    "=": Primitive(_EQUALITY, operator.eq, spans.equal, "=", "{0} == {1}", runtime.same_set),
    "!=": Primitive(
        _EQUALITY, operator.ne, spans.unequal, r"\neq", "{0} != {1}", runtime.other_set
    ),
    "<": _relation("<", "<"),
    "<=": _relation("<=", r"\leq"),
    ">": _relation(">", ">"),
    ">=": _relation(">=", r"\geq"),
    "+": Primitive(_ARITHMETIC, operator.add, spans.add, "+", "{0} + {1}"),
    "-": Primitive(_ARITHMETIC, operator.sub, spans.subtract, "-", "{0} - {1}"),
    "*": Primitive(_ARITHMETIC, runtime.times, spans.multiply, r"\cdot"),
    "div": Primitive(
        _ARITHMETIC, operator.floordiv, spans.divide, r"\lfloor {0} / {1} \rfloor", "{0} // {1}"
    ),
    "mod": Primitive(_ARITHMETIC, operator.mod, spans.modulo, r"\bmod", "{0} % {1}"),
    "neg": Primitive("int -> int", operator.neg, spans.minus, "-{0}", "-{0}"),
    "<->": Primitive(_CONNECTIVE, operator.eq, spans.equal, r"\Leftrightarrow", "{0} == {1}"),
    "->": Primitive(_CONNECTIVE, operator.le, spans.at_most, r"\Rightarrow", "not {0} or {1}"),
    "xor": Primitive(_CONNECTIVE, operator.ne, spans.unequal, r"\oplus", "{0} != {1}"),
    "not": Primitive("bool -> bool", operator.not_, latex=r"\lnot {0}", inline="not {0}"),
    "in": Primitive("int set -> bool", lambda v, s: v in s, latex=r"\in", inline="{0} in {1}"),
    "subset": Primitive("set set -> bool", runtime.subset, latex=r"\subseteq"),
    "union": Primitive(_SET_ALGEBRA, runtime.of_members(operator.or_), latex=r"\cup"),
    "intersect": Primitive(_SET_ALGEBRA, runtime.of_members(operator.and_), latex=r"\cap"),
    "diff": Primitive(_SET_ALGEBRA, runtime.of_members(operator.sub), latex=r"\setminus"),
    "..": Primitive("int! int! -> set!", lambda low, high: range(low, high + 1), latex=".."),
    "++": _structural("T[] T[] -> T[]", runtime.joined, latex=r"\frown"),
}
FUNCTIONS: dict[str, Primitive] = {
    "abs": Primitive("int -> int", abs, spans.absolute, _BARS, never_negative=True),
    "array_union": _aggregate("set[]! -> set!", runtime.union, latex=r"\bigcup"),
    "bool2int": Primitive("bool -> int", int, lambda truth: truth, "{0}", never_negative=True),
    "card": Primitive("set -> int", len, latex=_BARS, never_negative=True),
    "column": _structural("T[,] int! -> T[]", runtime.column),
    "columns": _structural("T[,] -> int!", lambda array: len(array.ranges[1])),
    "compare": Primitive("int string int -> bool", runtime.compare, latex=r"({0} \; {1} \; {2})"),
    "dom": _aggregate("int -> set! | int[*] -> set!", runtime.dom, spans.dom, reads_domains=True),
    "exists": _aggregate("bool[*] -> bool", any, spans.monotone(max), r"\bigvee"),
    "first_true": _aggregate(
        "bool[] -> int", runtime.first_true, spans.first_true, from_one=True, positional=True
    ),
    "flatten": _structural("T[*] -> T[]", runtime.vector, streams=True),
    "forall": _aggregate("bool[*] -> bool", all, spans.monotone(min), r"\bigwedge"),
    "greatest_ancestors": _on_graph("int!", walks.greatest_ancestors),
    "greatest_connected": _on_graph("int!", walks.greatest_connected),
    "index_set": _structural("T[] -> set!", lambda array: array.ranges[0]),
    "lb": _aggregate(_BOUND, runtime.lb, spans.lb, reads_domains=True),
    "length": _structural("T[] -> int!", runtime.length, latex=_BARS, never_negative=True),
    "log2up": Primitive("int! -> int!", runtime.log2up, latex=r"\lceil \log_2 ({0}) \rceil"),
    "longest_walks": _on_graph("int!", walks.longest_walks),
    "max": _aggregate(_EXTREMUM, max, spans.monotone(max), r"\max"),
    "min": _aggregate(_EXTREMUM, min, spans.monotone(min), r"\min"),
    "nonzero": Primitive("int -> int", lambda value: value or 1, spans.nonzero),
    "places_of": Primitive("int[]! int! -> set[]!", walks.places_of, from_one=True),
    "pow": Primitive("int int! -> int", runtime.power, spans.power, "{0}^{{{1}}}"),
    "product": _aggregate("int[*] -> int", runtime.prod, spans.prod, r"\prod"),
    "reverse": _structural("T[] -> T[]", runtime.reverse, streams=True, from_one=True),
    "row": _structural("T[,] int! -> T[]", runtime.row),
    "rows": _structural("T[,] -> int!", runtime.length),
    "shortest_walks": _on_graph("bool[]", walks.shortest_walks),
    "sort": _aggregate("int[] -> int[]", runtime.sort, spans.sort, from_one=True),
    "sum": _aggregate("int[*] -> int", sum, spans.monotone(sum), r"\sum"),
    "ub": _aggregate(
        f"{_BOUND} | set -> set! | set[*] -> set!",
        runtime.ub,
        spans.ub,
        on_sets=runtime.union,
        reads_domains=True,
    ),
    "width": _aggregate(_BOUND, runtime.width, spans.width, reads_domains=True),
}
DOMAIN_FUNCTIONS = frozenset(name for name, each in FUNCTIONS.items() if each.reads_domains)


def primitive(node: Op | Call) -> Primitive | None:
    """None for a junction, and for a call of an entry, a definition or a standard global."""
    return OPERATORS.get(node.op) if isinstance(node, Op) else FUNCTIONS.get(node.name)
