"""From a conflict to its rules.

A conflict is evidence that the constraint is broken. If all of it is there but one literal, that
literal must be false. So each occurrence of a literal gives a rule.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace

from mzcat.formula.builtins import DOMAIN_FUNCTIONS
from mzcat.formula.linear import minus
from mzcat.formula.negation import negated
from mzcat.formula.terms import NO, YES
from mzcat.formula.tree import Call, Expr, Generator, Index, Name, Op, children
from mzcat.inference.derivation.conditions import (
    NormalForm,
    compared,
    conj,
    decided,
    disj,
    given,
    normal_form,
)
from mzcat.inference.derivation.logic import (
    FALSE,
    TRUE,
    Atom,
    Conflict,
    Faces,
    Formula,
    Junction,
    Quantified,
    Test,
    Total,
    all_of,
    atoms,
    facts_of,
    filtered,
    junction,
    quantified,
    settled,
    test,
)
from mzcat.inference.derivation.renaming import renamed, renamed_premise
from mzcat.inference.derivation.terms import local, name_of


@dataclass(frozen=True)
class Inference:
    """If `condition` holds then, for all values of the parameters, premise ⊢ conclusion."""

    condition: Expr
    parameters: tuple[Generator, ...]
    premise: Formula
    conclusion: Atom
    kind: str = "constraint"  # or "definition", or "restriction"
    optional: bool = False  # the rules are complete without it
    former: tuple[str, ...] = ()  # the names of the rules that it has taken in


@dataclass(frozen=True)
class _Path:
    condition: Expr = YES
    parameters: tuple[Generator, ...] = ()
    premises: tuple[Formula, ...] = ()

    def guarded(self, guard: Expr) -> "_Path":
        if self.parameters:
            return _Path(self.condition, filtered(self.parameters, guard), self.premises)
        return _Path(conj([self.condition, guard]), (), self.premises)

    def further(self, parameters: Sequence[Generator], *premises: Formula) -> "_Path":
        return _Path(self.condition, (*self.parameters, *parameters), (*self.premises, *premises))


def _apart(ours: Sequence[Generator], theirs: Sequence[Generator]) -> tuple[Generator, ...]:
    pairs = zip(theirs, ours, strict=True)
    return filtered(theirs, disj(compared(local(a.name), "!=", local(b.name)) for a, b in pairs))


def _others(formula: Quantified | Total, fresh: Callable[[str], str]) -> Formula:
    """What the other items must show, for the one at the loop variables to be the last."""
    copy = renamed_premise(formula, {}, lambda each, _: fresh(each.name))
    if isinstance(copy, Quantified):
        return quantified(True, _apart(formula.generators, copy.generators), copy.body)
    assert isinstance(copy, Total) and isinstance(formula, Total)
    counts = formula.at_least or not formula.subset
    bound = minus(formula.bound, formula.weight) if counts else formula.bound
    generators = _apart(formula.generators, copy.generators)
    return settled(replace(copy, generators=generators, bound=bound))


def _paths(
    formula: Formula, path: _Path, fresh: Callable[[str], str], wanted: Callable[[Atom], bool]
) -> Iterator[tuple[_Path, Atom]]:
    if not any(map(wanted, atoms(formula, pivots=True))):
        return
    if isinstance(formula, Atom):
        yield path, formula
    elif isinstance(formula, Faces):
        yield from _paths(formula.pivots, path, fresh, wanted)
    elif isinstance(formula, Junction):
        parts = formula.parts
        if isinstance(parts[0], Test):
            guard, parts = parts[0].condition, parts[1:]
            path = path.guarded(guard if formula.every else negated(guard))
        for place, part in enumerate(parts):
            others = (*parts[:place], *parts[place + 1 :]) if formula.every else ()
            yield from _paths(part, path.further((), *others), fresh, wanted)
    elif isinstance(formula, Quantified) and not formula.every:
        yield from _paths(formula.body, path.further(formula.generators), fresh, wanted)
    elif not isinstance(formula, Test):
        levels = [formula.level] if isinstance(formula, Total) and formula.level else []
        further = path.further([*formula.generators, *levels], _others(formula, fresh))
        yield from _paths(formula.body, further, fresh, wanted)


def _loops_given(
    generators: Sequence[Generator], facts: Sequence[NormalForm]
) -> tuple[tuple[Generator, ...], list[NormalForm]]:
    """The loops with simpler filters, and what is known inside them."""
    loops, known = [], list(facts)
    for each in generators:
        if isinstance(each.source, Op) and each.source.op == "..":
            name, (low, high) = local(each.name), each.source.args
            for left, right in ((name, low), (high, name), (high, low)):
                known.append(normal_form(Op(">=", (left, right))))
            if decided(known[-1], facts) is False:
                each = Generator(each.name, each.source, NO)
        if each.where is not None:
            where = given(each.where, known)
            each = Generator(each.name, each.source, None if where is YES else where)
            known += facts_of(each.where)
        loops.append(each)
    return tuple(loops), known


def _without_pivot(formula: Quantified, pivot: Atom) -> tuple[Generator, ...]:
    """Leaves out of an ∃ the one index at which it would assume the conclusion."""
    body, names = formula.body, [each.name for each in formula.generators]
    for atom in parts_of(body):
        if (
            isinstance(atom, Atom)
            and isinstance(atom.variable, Index)
            and isinstance(pivot.variable, Index)
            and name_of(atom.variable) == name_of(pivot.variable)
        ):
            pairs = zip(atom.variable.indices, pivot.variable.indices, strict=True)
            same = {a.id: b for a, b in pairs if isinstance(a, Name) and a.id in names}
            met = same and normal_form(renamed(atom.condition, same))
            if met and decided(met, [pivot.normal_form]) is False:
                apart = disj(compared(local(name), "!=", index) for name, index in same.items())
                return filtered(formula.generators, apart)
    return formula.generators


def simplified(formula: Formula, facts: Sequence[NormalForm], pivot: Atom) -> Formula:
    """The premise, less what the facts decide."""
    if isinstance(formula, Atom):
        outcome = decided(formula.normal_form, facts)
        return formula if outcome is None else TRUE if outcome else FALSE
    if isinstance(formula, Test):
        return test(given(formula.condition, facts))
    if isinstance(formula, Faces):
        return simplified(formula.premise, facts, pivot)
    if isinstance(formula, Junction):
        if not formula.every:
            return junction(False, (simplified(part, facts, pivot) for part in formula.parts))
        parts = list(formula.parts)
        for place, part in enumerate(parts):
            others = (p for p in parts if isinstance(p, Atom) and p is not part)
            known = [*facts, *(p.normal_form for p in others)]
            if place and isinstance(parts[0], Test):
                known += facts_of(parts[0].condition)
            parts[place] = simplified(part, known, pivot)
        return all_of(*parts)
    if isinstance(formula, Quantified):
        generators = formula.generators if formula.every else _without_pivot(formula, pivot)
        loops, known = _loops_given(generators, facts)
        return quantified(formula.every, loops, simplified(formula.body, known, pivot))
    return replace(formula, body=simplified(formula.body, facts, pivot))


def parts_of(formula: Formula) -> tuple[Formula, ...]:
    return formula.parts if isinstance(formula, Junction) and formula.every else (formula,)


def is_any_value(source: Expr) -> bool:
    """Whether a range just stands for "any integer", as the domain of a variable does."""
    if isinstance(source, Op):
        return source.op in ("union", "..") and all(map(is_any_value, source.args))
    reads_domain = isinstance(source, Call) and source.name in DOMAIN_FUNCTIONS
    return reads_domain and children(source)[0].type.var


def _hoisted(path: _Path, premise: Formula) -> tuple[_Path, Formula]:
    """A premise "for some value t" makes t a parameter of the rule."""
    parts = list(parts_of(premise))
    for place, part in enumerate(parts):
        if (
            isinstance(part, Quantified)
            and not part.every
            and all(is_any_value(each.source) for each in part.generators)
        ):
            parts[place] = part.body
            return _hoisted(path.further(part.generators), all_of(*parts))
    return path, premise


def inferences(
    conflict: Conflict,
    required: Sequence[NormalForm],
    fresh: Callable[[str], str],
    wanted: Callable[[Atom], bool],
) -> Iterator[Inference]:
    for path, pivot in _paths(conflict.formula, _Path(), fresh, wanted):
        condition = given(path.condition, required)
        parameters, known = _loops_given(path.parameters, [*required, *facts_of(condition)])
        # The rule matters only while its conclusion may fail, so the premise may assume that.
        premise = simplified(all_of(*path.premises), [*known, pivot.normal_form], pivot)
        path, premise = _hoisted(_Path(condition, parameters), premise)
        parts = parts_of(premise)
        if isinstance(parts[0], Test):
            path, premise = path.guarded(parts[0].condition), all_of(*parts[1:])
        if path.condition is not NO and all(each.where is not NO for each in path.parameters):
            optional = conflict.head is not None and pivot is not conflict.head
            conclusion = pivot.opposite()
            yield Inference(path.condition, path.parameters, premise, conclusion, optional=optional)
