"""Reads a call, checks it, measures it, and lists its solutions."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from mzcat.api.finding import lookup
from mzcat.errors import LimitError, MzcatError
from mzcat.formula.budget import MAX_SOLUTIONS, MAX_STEPS, Budget, attempt
from mzcat.load.call_text import read_arguments, split_call
from mzcat.load.catalogue import Catalogue
from mzcat.model.arguments import signature
from mzcat.model.entry import Entry
from mzcat.model.instance import Instance, Values, abridged, items_of
from mzcat.semantics.evaluator import Verdict, evaluator_for

RAISE_STEPS = "; --max-steps raises it"
Progress = Callable[[str], object]  # it is told what has been found so far


@dataclass(frozen=True)
class Call:
    """A constraint with its arguments. Its fixed data meets the entry's requirements."""

    entry: Entry
    instance: Instance

    def __str__(self) -> str:
        return f"{self.entry.name}({self.instance})"

    def __repr__(self) -> str:
        return f"Call({self.abridged!r})"

    @property
    def abridged(self) -> str:
        return f"{self.entry.name}({', '.join(map(abridged, self.instance.values))})"


@dataclass(frozen=True)
class Outcome:
    """True if the call holds. It is `restricted` if it breaks a restriction on its variables."""

    call: Call
    verdict: Verdict
    cause: str | None  # the part that fails

    def __bool__(self) -> bool:
        return self.verdict == "holds"


def written(value: Any) -> str:
    match value:
        case bool() | int():
            return str(int(value))
        case str() if '"' not in value:
            return f'"{value}"'
        case range(step=1) if value:
            return f"{value[0]}..{value[-1]}"
        case set() | frozenset() | range():
            return "{" + ", ".join(map(written, value)) + "}"
        case list() | tuple():
            return f"[{', '.join(map(written, value))}]"
    raise MzcatError(f"{value!r} is not an int, a string, a set, a range or a list")


def parse_call(call: str | Call, *arguments: Any, catalogue: Catalogue | None = None) -> Call:
    """Takes the text of a call, or a constraint's name followed by Python values."""
    return _parsed(call, arguments, catalogue)


def _parsed(
    call: str | Call, arguments: Sequence[Any], catalogue: Catalogue | None, renumber: bool = False
) -> Call:
    if isinstance(call, Call):
        if arguments:
            raise MzcatError("a parsed call already has its arguments")
        return call
    name, text = (call, ", ".join(map(written, arguments))) if arguments else split_call(call)
    entry = lookup(name, catalogue=catalogue)
    try:
        if text is None:
            raise MzcatError("the arguments are missing")
        instance = read_arguments(text, entry.arguments, renumber=renumber)
        with Budget(MAX_STEPS, f"checking {entry.name}"):
            evaluator_for(entry, instance.values).require_of(instance.first())
    except MzcatError as fault:
        fault.args = (f"{fault}\nThe signature is {signature(entry.predicate, entry.arguments)}",)
        raise
    return Call(entry, instance)


def _ground(call: str | Call, arguments: Sequence[Any], catalogue: Catalogue | None) -> Call:
    call = _parsed(call, arguments, catalogue, renumber=True)
    for name, domain in call.instance.open.items():
        if domain.size > 1:
            raise MzcatError(f"`{name}` has a domain; give it a value, or ask for the solutions")
    return call


def check(
    call: str | Call,
    *arguments: Any,
    catalogue: Catalogue | None = None,
    max_steps: int = MAX_STEPS,
) -> Outcome:
    """Whether a call in which every variable has a value holds, and if not, why not."""
    call = _ground(call, arguments, catalogue)
    values = call.instance.first()
    judge = evaluator_for(call.entry, values)
    with Budget(max_steps, f"checking {call.entry.name}", RAISE_STEPS):
        verdict = judge.verdict(values)
    if verdict == "holds":
        return Outcome(call, verdict, None)
    from mzcat.search.faults import broken_part

    cause = "which part fails was not found within the limit on steps" + RAISE_STEPS
    with attempt(2 * max_steps):
        cause = broken_part(judge, values)
    return Outcome(call, verdict, cause)


def violation(
    call: str | Call,
    *arguments: Any,
    catalogue: Catalogue | None = None,
    max_steps: int = MAX_STEPS,
) -> int:
    """How far a call in which every variable has a value is from holding: 0 exactly if it holds."""
    from mzcat.semantics.costs.evaluation import violation_of

    call = _ground(call, arguments, catalogue)
    with Budget(max_steps, f"measuring {call.entry.name}", RAISE_STEPS):
        return violation_of(call.entry, call.instance.first())


def _rank(values: Sequence[Any]) -> list[Any]:
    return [(len(v), sorted(v)) if isinstance(v, frozenset) else v for v in items_of(values)]


def solutions(
    call: str | Call,
    *arguments: Any,
    catalogue: Catalogue | None = None,
    max_steps: int = MAX_STEPS,
    max_solutions: int = MAX_SOLUTIONS,
    progress: Progress = lambda _: None,
) -> list[dict[str, Any]]:
    """Every solution, in order, as the values of all arguments by name. A set is a frozenset."""
    from mzcat.search.space import Space

    call = parse_call(call, *arguments, catalogue=catalogue)
    names = [argument.name for argument in call.entry.arguments]
    found: list[Values] = []

    def listed() -> list[dict[str, Any]]:
        return [dict(zip(names, values, strict=True)) for values in sorted(found, key=_rank)]

    space = Space(call.entry, call.instance)
    try:
        with Budget(max_steps, "the search", RAISE_STEPS):
            for point in space.solutions():
                if len(found) == max_solutions:
                    raise LimitError(
                        f"there are more than {max_solutions:,} solutions;"
                        " --max-solutions raises the limit"
                    )
                found.append(space.values(point))
                progress(f"{len(found):,} solutions")
    except LimitError as fault:
        fault.so_far = listed()
        raise
    return listed()
