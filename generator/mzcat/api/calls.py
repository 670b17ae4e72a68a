"""Reads a call, checks it, and lists its solutions."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import islice
from typing import Any

from mzcat.api.finding import lookup
from mzcat.errors import LimitError, MzcatError
from mzcat.formula.budget import MAX_STEPS, Budget
from mzcat.load.call_text import read_arguments, split_call
from mzcat.load.catalogue import Catalogue
from mzcat.model.arguments import signature
from mzcat.model.entry import Entry
from mzcat.model.instance import Instance, items_of
from mzcat.semantics.evaluator import Verdict, evaluator

MAX_ASSIGNMENTS = 10**8
MAX_SOLUTIONS = 100_000


@dataclass(frozen=True)
class Call:
    """A constraint with its arguments. Its fixed data meets the entry's requirements."""

    entry: Entry
    instance: Instance

    def __str__(self) -> str:
        return f"{self.entry.name}({self.instance})"


@dataclass(frozen=True)
class Outcome:
    """True if the call holds. It is `restricted` if it breaks a restriction on its variables."""

    call: Call
    verdict: Verdict
    cause: str | None  # the part that fails

    def __bool__(self) -> bool:
        return self.verdict == "holds"


def _written(value: Any) -> str:
    match value:
        case bool() | int():
            return str(int(value))
        case str() if '"' not in value:
            return f'"{value}"'
        case range(step=1) if value:
            return f"{value[0]}..{value[-1]}"
        case set() | frozenset() | range():
            return "{" + ", ".join(map(_written, value)) + "}"
        case list() | tuple():
            return f"[{', '.join(map(_written, value))}]"
    raise MzcatError(f"{value!r} is not an int, a string, a set, a range or a list")


def parse_call(call: str | Call, *arguments: Any, catalogue: Catalogue | None = None) -> Call:
    """Takes the text of a call, or a constraint's name followed by Python values."""
    if isinstance(call, Call):
        if arguments:
            raise MzcatError("a parsed call already has its arguments")
        return call
    name, text = (call, ", ".join(map(_written, arguments))) if arguments else split_call(call)
    entry = lookup(name, catalogue=catalogue)
    try:
        if text is None:
            raise MzcatError("the arguments are missing")
        instance = read_arguments(text, entry.arguments)
        with Budget(MAX_STEPS, f"checking {entry.name}"):
            evaluator(entry).require_of(instance.first())
    except MzcatError as fault:
        fault.args = (f"{fault}\nThe signature is {signature(entry.predicate, entry.arguments)}",)
        raise
    return Call(entry, instance)


def check(call: str | Call, *arguments: Any, catalogue: Catalogue | None = None) -> Outcome:
    """Whether a call in which every variable has a value holds, and if not, why not."""
    call = parse_call(call, *arguments, catalogue=catalogue)
    for name, domain in call.instance.open.items():
        if domain.size > 1:
            raise MzcatError(f"`{name}` has a domain; give it a value, or ask for the solutions")
    values = call.instance.first()
    with Budget(MAX_STEPS, f"checking {call.entry.name}"):
        verdict = evaluator(call.entry).verdict(values)
    if verdict == "holds":
        return Outcome(call, verdict, None)
    from mzcat.search.faults import broken_part

    return Outcome(call, verdict, broken_part(call.entry, values))


def _rank(values: Sequence[Any]) -> list[Any]:
    return [(len(v), sorted(v)) if isinstance(v, frozenset) else v for v in items_of(values)]


def solutions(
    call: str | Call,
    *arguments: Any,
    catalogue: Catalogue | None = None,
    max_steps: int = MAX_STEPS,
) -> list[dict[str, Any]]:
    """Every solution, in order, as the values of all arguments by name. A set is a frozenset."""
    from mzcat.search.space import Space

    call = parse_call(call, *arguments, catalogue=catalogue)
    if call.instance.size > MAX_ASSIGNMENTS:
        raise LimitError(
            f"the domains allow more than {MAX_ASSIGNMENTS:,} assignments, which is the limit;"
            " narrow them, or use the predicate in a MiniZinc model"
        )
    space = Space(call.entry, call.instance)
    with Budget(max_steps, "the search"):
        points = list(islice(space.solutions(space.box), MAX_SOLUTIONS + 1))
    if len(points) > MAX_SOLUTIONS:
        raise LimitError(f"there are more than {MAX_SOLUTIONS:,} solutions, which is the limit")
    names = [argument.name for argument in call.entry.arguments]
    found = sorted(map(space.values, points), key=_rank)
    return [dict(zip(names, values, strict=True)) for values in found]
