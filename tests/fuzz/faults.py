"""Compares a solver's solutions of a model with the oracles', and shrinks a model that differs."""

from dataclasses import dataclass, replace
from datetime import timedelta

from fuzz.models import Model, Source
from fuzz.terms import Inline, terms_in
from mzcat.assurance.runner import SolveError
from mzcat.backends.minizinc.unfolding import unfolding
from mzcat.model.entry import Entry

SHRINKING_RUNS = 40
ASKED = 25  # the most solutions that are asked for singly, where they cannot be listed
LISTED = 12  # the most solutions that a saved model spells out


@dataclass(frozen=True)
class Fault:
    model: Model
    context: str
    kind: str
    detail: str

    def __str__(self):
        """A model that stands alone."""
        source, right = Source(self.model, self.context), self.model.solutions(self.context)
        lines = [f"Right: {len(right)} solution(s)."]
        lines += sorted(f"  {source.show(each)}" for each in right if len(right) <= LISTED)
        lines += f"{self.kind.capitalize()}: {self.detail}".splitlines()
        return "".join(f"% {line}\n" for line in lines) + source.text


def _solve(runner, source, *flags):
    flags = dict.fromkeys(["non-unique", *flags], True)
    return [source.read(each) for each in runner.solve(source.text, **flags)]


def _repeats(solutions):
    return len(solutions) - len(set(solutions))


def _calls_a_standard_global(owner, runner):
    """Of the solvers, only CP-SAT has free variables in the `regular` of an unfolded automaton."""
    is_unfolded = runner.is_cp_sat and isinstance(owner, Entry) and unfolding(owner)
    return bool(getattr(owner, "root", None) or is_unfolded) or any(
        _calls_a_standard_global(each, runner) for each in owner.callees.values()
    )


def _without_listing(runner, source, wanted):
    """`wanted`, plus any other solution, less those of an even sample that the solver refuses."""

    def solved(*conditions):
        constraints = "".join(f"constraint {each};\n" for each in conditions)
        return [source.read(each) for each in runner.solve(source.text + constraints, every=False)]

    sample = sorted(wanted, key=source.show)[:: len(wanted) // ASKED + 1]
    lost = {each for each in sample if not solved(source.equal_to(each))}
    return [*wanted - lost, *solved(*(f"not {source.equal_to(each)}" for each in wanted))]


def _solutions(runner, source, wanted):
    """CP-SAT can list a solution without end: for each value of the Booleans that half-reification
    leaves free, and of those in its own `regular`."""
    if not runner.is_cp_sat:
        return _solve(runner, source)
    for flags in ([], ["no-half-reifications"]):
        try:
            return _solve(replace(runner, time_limit=timedelta(seconds=3)), source, *flags)
        except SolveError as error:
            if "did not finish" not in str(error):
                raise
    return _without_listing(runner, source, wanted)


def find_fault(runner, model, context):
    # This Gecode prints the empty set as {0}.
    misprints = runner.driver.parsed_version[:2] == (2, 8) and "gecode" in runner.solver.id
    source, wanted = Source(model, context, misprints), model.solutions(context)
    try:
        found = _solutions(runner, source, wanted)
        for kind, odd in (("accepts", set(found) - wanted), ("loses", wanted - set(found))):
            if odd:
                detail = f"{min(map(source.show, odd))} ({len(set(found))} solution(s) found)"
                return Fault(model, context, kind, detail)
        # The free variables of a standard global, or of the compiler's half-reification, are not
        # the library's.
        ours = _repeats(found) and not any(
            _calls_a_standard_global(c.entry, runner) for c in model.calls
        )
        if ours and (count := _repeats(_solve(runner, source, "no-half-reifications"))):
            detail = f"{count} time(s), with --non-unique --no-half-reifications"
            return Fault(model, context, "repeats", detail)
    except SolveError as error:
        return Fault(model, context, "stops", str(error))
    return None


def _without_row(call, length, row):
    """Arrays of one length are taken to be parallel."""

    def cut(term):
        if isinstance(term, Inline) and len(term.parts) == length:
            return replace(term, parts=term.parts[:row] + term.parts[row + 1 :])
        return term

    return replace(call, terms=[cut(term) for term in call.terms])


def _simpler(model):
    for place, call in enumerate(model.calls):
        before, after = model.calls[:place], model.calls[place + 1 :]
        if before or after:
            yield Model(before + after)
        if call.form:
            yield Model([*before, replace(call, form=""), *after])
    for place, call in enumerate(model.calls):
        for length in sorted({len(term.parts) for term in call.terms if isinstance(term, Inline)}):
            for row in reversed(range(length)):
                shorter = _without_row(call, length, row)
                yield Model([*model.calls[:place], shorter, *model.calls[place + 1 :]])
    for term in dict.fromkeys(terms_in([call.terms for call in model.calls])):
        yield from (model.replacing(term, other) for other in term.simpler())


def shrunk(runner, fault):
    """Goes through the simpler models once, and on from the same place after each success."""
    place, runs = 0, SHRINKING_RUNS if "did not finish" in fault.detail else 0
    while runs < SHRINKING_RUNS and place < len(models := list(_simpler(fault.model))):
        model, smaller = models[place], None
        if "bad data" not in next(iter(model.verdicts.values())):
            smaller, runs = find_fault(runner, model, fault.context), runs + 1
        if smaller and smaller.kind == fault.kind:
            fault = smaller
        else:
            place += 1
    return fault
