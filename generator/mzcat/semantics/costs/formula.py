"""The violation of an entry as one formula, which the evaluator, the library and the page share."""

from collections.abc import Sequence
from functools import cache

from mzcat.formula.terms import ZERO
from mzcat.formula.tree import (
    Body,
    Call,
    Comprehension,
    Expr,
    Name,
    Type,
    body_of,
    conjuncts,
    junction,
)
from mzcat.model.automaton import Run
from mzcat.model.entry import Definition, Entry, Formulation
from mzcat.semantics.costs.automata import rejection_cost
from mzcat.semantics.costs.conditions import Conditions
from mzcat.semantics.costs.domains import domain_test
from mzcat.semantics.costs.terms import Names, condition, flag, number, total


def _names(owner: Entry | Definition, *bodies: Body) -> Names:
    steps = [step for body in bodies for step in body.steps]
    lists = (node for body in bodies for node in body.nodes() if isinstance(node, Comprehension))
    loops = [*(g for each in lists for g in each.generators)]
    loops += [g for each in steps for g in each.generators]
    return Names(each.name for named in (owner.arguments, steps, loops) for each in named)


def _cost(
    owner: Entry | Definition,
    test: Body,
    restrictions: Sequence[Body] = (),
    run: Run | None = None,
    *,
    is_trusted: bool = False,
) -> Body:
    """Unless it is trusted, a part that reads domains counts only when all the others hold. Its
    truth is then that of the whole, which no domain changes."""
    bodies = [*restrictions, test]
    shared = owner.abbreviations if isinstance(owner, Entry) else ()
    known = {block[0].name: block for each in bodies for block in each.blocks}
    # A variable limit gives an abbreviation another type, so the bodies' own come first.
    blocks = [*({b[0].name: b for b in shared} | known).values()]
    names = _names(owner, Body(tuple(blocks), ZERO), *bodies)
    reads_domains = domain_test(owner, blocks)
    groups = [conjuncts(each.result) for each in (test, *restrictions)]
    kept = [[part for part in group if is_trusted or not reads_domains(part)] for group in groups]
    is_whole = list(map(len, kept)) == list(map(len, groups))
    costs = []
    if run and run.accepted and run.accepted in kept[0]:
        rejection = rejection_cost(run, names)
        blocks += rejection.blocks
        costs.append(rejection.result)
        kept[0].remove(run.accepted)
    conditions = Conditions(owner, blocks, names)
    cost = total([*costs, *(conditions.all([(part, True) for part in group]) for group in kept)])
    if not is_whole:
        fails = flag(junction("/\\", [each.result for each in bodies]))
        cost = fails if cost == ZERO else number("max", cost, fails)
    return body_of(cost, conditions.blocks)


@cache
def measuring_formulation(entry: Entry) -> Formulation | None:
    """The marked one, or else the first to read no domains, with the default ahead of the others.

    None if the cost is the distance to the value of the entry's function.
    """
    if marked := next((each for each in entry.formulations if each.measured), None):
        return marked
    if entry.is_total_function:
        return None
    everywhere = {each.name for each in (entry.variable or entry).formulations}
    usable = [each for each in entry.formulations if each.name in everywhere]

    def rank(each: Formulation) -> tuple[bool, ...]:
        reads = domain_test(entry, each.body.blocks)(each.body.result)
        return each.when is not None, reads, "reif" not in each.default_in

    return min(usable, key=rank)


@cache
def cost_formula(owner: Entry | Definition, with_variables: bool = False) -> Body:
    """Of an entry, or of a definition that is a condition. It may call the entry's own function."""
    if isinstance(owner, Definition):
        return _cost(owner, owner.body)
    entry = owner.variable if with_variables and owner.variable else owner
    if (chosen := measuring_formulation(owner)) is None:
        inputs: list[Expr] = [Name(each.name, type=each.type) for each in entry.inputs]
        value = Call(entry.predicate, tuple(inputs), type=Type("int", var=True))
        test = condition("=", Name(str(entry.function), type=value.type), value)
        return _cost(entry, Body((), test), entry.restrictions)
    own = next(each for each in entry.formulations if each.name == chosen.name)
    body = own.measured or own.body
    run = own.run if body is own.body else None
    return _cost(entry, body, entry.restrictions, run, is_trusted=own.measured is not None)
