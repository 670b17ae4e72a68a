"""How an entry is posted: for each context, the encodings to try in turn. This is plain data."""

from dataclasses import dataclass

from mzcat.backends.minizinc.naming import FIXED, PLAIN, VARIABLE
from mzcat.backends.minizinc.unfolding import Unfolding, unfolding
from mzcat.formula.tree import Body
from mzcat.model.entry import SOLVER_CLASSES, Entry, Formulation, Native

Encoding = Formulation | Native | Unfolding


@dataclass(frozen=True)
class Option:
    """An encoding and its guard. An unfolding also gives way when it is over its budget, and a
    native formula when the wrapper of its standard global declines."""

    encoding: Encoding
    when: Body | None = None
    solvers: tuple[str, ...] = SOLVER_CLASSES


Options = tuple[Option, ...]  # the last has no guard


@dataclass(frozen=True)
class Plan:
    root: Options
    reif: Options
    imp: Options
    function: Options  # for the value of the result
    solved: Option | None = None  # a native formula that gives the result, in every context
    implied: Option | None = None  # posted beside the reified constraint


def _defaults(entry: Entry, context: str) -> Options:
    if context == "function" and entry.function is None:
        return ()
    return tuple(Option(each, each.when) for each in entry.defaults(context))


def _for_solvers(entry: Entry, context: str) -> Options:
    return tuple(Option(each, each.when, each.solvers) for each in entry.for_solvers(context))


def _native(native: Native | None) -> Options:
    return (Option(native, native.when),) if native else ()


def plan(entry: Entry, flavour: str = "") -> Plan:
    """A formulation for the class of solver comes first, then the standard global, then the
    unfolded automaton, and last the defaults."""
    if flavour in (PLAIN, FIXED):
        anywhere = _defaults(entry, "reif")
        return Plan(anywhere, anywhere, anywhere, _defaults(entry, "function"))
    unfolds = None if flavour == VARIABLE else unfolding(entry)
    unfolded = (Option(unfolds),) if unfolds else ()
    solved, posted = None, _native(entry.root)
    if entry.root and entry.is_solved_at_root:
        claimed = {solver for each in entry.formulations for solver in each.solvers}
        others = tuple(each for each in SOLVER_CLASSES if each not in claimed)
        solved, posted = Option(entry.root, entry.root.when, others), ()

    def options(context: str, between: Options) -> Options:
        return (*_for_solvers(entry, context), *between, *_defaults(entry, context))

    return Plan(
        root=options(
            "root", unfolded + posted if unfolds and unfolds.is_asked_for else posted + unfolded
        ),
        reif=options("reif", unfolded),
        imp=options("imp", _native(entry.half) + unfolded),
        function=options("function", unfolded if unfolds and unfolds.value else ()),
        solved=solved,
        implied=next(iter(_native(entry.implied)), None),
    )
