"""A resolved entry: every formula is a checked tree, and every callee is at hand."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from mzcat.formula.tree import Block, Body, Call, Expr, Name, conjuncts
from mzcat.model.arguments import Argument
from mzcat.model.automaton import Automaton, ComputedAutomaton, Run
from mzcat.model.graph import GraphModel
from mzcat.model.instance import Instance, Values
from mzcat.model.pattern import Pattern
from mzcat.model.spec import EntrySpec

CONTEXTS = ("root", "reif", "imp")
SOLVER_CLASSES = ("propagating", "learning", "linear")
NEAREST = Name("nearest")  # stands in for an absent item with the last that occurs, or the first


@dataclass(frozen=True, eq=False)
class Formulation:
    name: str
    categories: tuple[str, ...]
    doc: str
    body: Body  # the condition C; an automaton is already lowered into its steps
    run: Run | None
    default_in: tuple[str, ...]
    when: Body | None
    explains: bool
    result: Body | None  # what it determines for the entry's function form
    unfold: bool | None = None  # None leaves it to the back end
    measured: Body | None = None  # if it is marked: the condition that the violation comes from
    solvers: tuple[str, ...] = ()  # the classes of solver that get it in place of all else
    solvers_in: tuple[str, ...] = ()  # in these contexts

    @property
    def automaton(self) -> Automaton | ComputedAutomaton | None:
        return self.run.automaton if self.run else None


@dataclass(frozen=True, eq=False)
class Native:
    """A formula for the root context, which may call standard globals."""

    body: Body
    when: Body | None
    includes: tuple[str, ...]
    within: Body | None = None  # set if the formula gives the function's result for all inputs


@dataclass(frozen=True, eq=False)
class OptionalRows:
    """Parallel arguments whose items may be absent."""

    columns: tuple[str, ...]
    stand_ins: Mapping[str, Expr]  # by column: what an absent row `i` may hold to no effect
    when: Expr | None = None  # unless it holds, the stand-ins are not used

    @property
    def keeps_length(self) -> bool:
        """Whether the stand-ins serve even if no row occurs."""
        return bool(self.stand_ins) and not any(s is NEAREST for s in self.stand_ins.values())


@dataclass(frozen=True, eq=False)
class ArrayFunction:
    """The form that gives a list of variables."""

    result: str
    like: str | None  # a list of its length
    pointer: str | None  # an argument of positions in it, whose bounds give its indices
    within: Body
    value: Body
    is_total: bool


@dataclass(frozen=True, eq=False)
class Claim:
    """A symmetry or an argument property. `kind` is its key in the entry file."""

    kind: str
    arguments: tuple[str, ...]
    when: Body | None
    keeping: Body | None


@dataclass(frozen=True, eq=False)
class Definition:
    name: str
    path: Path
    purpose: str
    arguments: tuple[Argument, ...]
    body: Body
    callees: Mapping[str, Entry | Definition]

    def bodies(self) -> Iterator[Body]:
        yield self.body


@dataclass(frozen=True, eq=False)
class Entry:
    name: str
    family: str
    path: Path
    spec: EntrySpec  # for the slots that are plain text
    arguments: tuple[Argument, ...]
    abbreviations: tuple[Block, ...]
    requires: tuple[Body, ...]
    restrictions: tuple[Body, ...]
    restriction: Body  # all of them: R
    formulations: tuple[Formulation, ...]
    function: str | None
    root: Native | None
    half: Native | None
    implied: Native | None
    holding: tuple[Values, ...]
    failing: tuple[Values, ...]
    slot: Instance
    solutions: tuple[Values, ...]
    typical: tuple[Body, ...]
    symmetries: tuple[Claim, ...]
    properties: tuple[Claim, ...]
    callees: Mapping[str, Entry | Definition]  # by the name that formulas use
    pattern: Pattern | None = None  # if it is generated from one
    siblings: Callable[[], list[Entry]] = list  # all the entries of that pattern
    graph_models: tuple[GraphModel, ...] = ()
    variable: Entry | None = None  # the same, with variables for the arguments that are marked so
    optional: tuple[OptionalRows, ...] = ()
    optional_requires: tuple[Body, ...] = ()  # of the rows that occur, beside `requires`
    array_function: ArrayFunction | None = None
    aliases: tuple[str, ...] = ()  # further names of its predicate
    # The entries whose calls it takes too. They may call this one, so they are loaded late.
    guests: Callable[[], tuple[Entry, ...]] = tuple

    @property
    def predicate(self) -> str:
        return f"gc_{self.name}"

    @property
    def file(self) -> str:
        """What a model includes."""
        return self.pattern.file if self.pattern else f"{self.predicate}.mzn"

    @property
    def categories(self) -> list[str]:
        claimed = (category for each in self.formulations for category in each.categories)
        return list(dict.fromkeys(map(str, self.spec.categories or claimed)))

    @property
    def result(self) -> Argument | None:
        """The argument that the function form leaves out."""
        return next((each for each in self.arguments if each.name == self.function), None)

    @property
    def slots(self) -> dict[str, Any]:
        """What its file says, with its name and family."""
        derived = {"name": self.name, "family": self.family, "categories": self.categories}
        return dict(self.spec) | derived

    @property
    def inputs(self) -> tuple[Argument, ...]:
        """The arguments of the function form."""
        return tuple(argument for argument in self.arguments if argument.name != self.function)

    @property
    def is_total_function(self) -> bool:
        """Whether the function form has a value for all inputs, and so may determine a step."""
        return (
            self.function is not None
            and all(self.function in each.free_names() for each in self.restrictions)
            and all(len(conjuncts(each.body.result)) == 1 for each in self.defaults("reif"))
        )

    @property
    def is_solved_at_root(self) -> bool:
        """Whether `root` gives the function's result for all inputs."""
        return self.root is not None and self.root.within is not None

    def _giving_the_result(self, formulations: list[Formulation]) -> list[Formulation]:
        """The function cannot choose by the bounds of a result that it is to make."""
        return [f for f in formulations if not (f.when and self.function in f.when.free_names())]

    def defaults(self, context: str) -> list[Formulation]:
        """The formulations to try in turn: the first whose `when` holds is used."""
        if context == "function":
            return self._giving_the_result(self.defaults("reif"))
        candidates = [each for each in self.formulations if context in each.default_in]
        return sorted(candidates, key=lambda each: each.when is None)

    def for_solvers(self, context: str) -> list[Formulation]:
        """Those that come before the defaults, on their classes of solver."""
        if context == "function":
            return self._giving_the_result([f for f in self.for_solvers("reif") if f.result])
        return [each for each in self.formulations if context in each.solvers_in]

    def bodies(self) -> Iterator[Body]:
        """Everything that goes into the generated MiniZinc."""
        yield from (*self.requires, *self.optional_requires, self.restriction)
        for part in (*self.formulations, self.root, self.half, self.implied):
            if part is not None:
                yield from filter(None, (part.body, part.when))
        yield from filter(None, (each.measured for each in self.formulations))
        if self.array_function:
            yield from (self.array_function.within, self.array_function.value)


def calls(body: Body) -> list[Call]:
    return [node for node in body.nodes() if isinstance(node, Call)]


def with_guests(entries: Iterable[Entry]) -> list[Entry]:
    return [each for entry in entries for each in (entry, *entry.guests())]
