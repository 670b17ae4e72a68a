"""Compares a solver's solutions of a model with the oracles', and shrinks a model that differs."""

import re
from dataclasses import dataclass, replace
from datetime import timedelta

from fuzz.logic import Connective
from fuzz.models import Model, Source
from fuzz.narrowing import with_early_domains
from fuzz.repeats import posts_a_standard_global
from fuzz.terms import Inline, terms_in
from mzcat.assurance.runner import SolveError

SHRINKING_RUNS = 60
ASKED = 25  # the most solutions that are asked for singly, where they cannot be listed
LISTED = 12  # the most solutions that a saved model spells out


@dataclass(frozen=True)
class Fault:
    model: Model
    context: str
    kind: str
    detail: str
    flags: tuple = ()  # what it needs beside the model's level

    @property
    def symptom(self):
        """Shrinking must not drift from one error to another."""
        words = re.findall(r"[a-z]{3,}", self.detail) if self.kind == "stops" else []
        return self.kind, words[:3]

    @property
    def outcome(self):
        """The error, or the wrong solution and the count. The library's notice is left out, and so
        are the numbers in names."""
        return self.kind, re.sub(r"(?m)(?<=[a-z])\d+|^mzcat: .*\n", "", self.detail)

    def __str__(self):
        """A model that stands alone."""
        source, right = Source(self.model, self.context), self.model.solutions(self.context)
        lines = [f"Right: {len(right)} solution(s)."]
        lines += sorted(f"  {source.show(each)}" for each in right if len(right) <= LISTED)
        if self.model.aim and right:
            lines.append(f"The least objective is {min(map(source.cost, right))}.")
        flags = [f"-O{self.model.level}", *["-a"] * (not self.model.aim), *self.flags]
        lines.append(f"Flags: {' '.join(flags)}")
        lines += f"{self.kind.capitalize()}: {self.detail}".splitlines()
        return "".join(f"% {line}\n" for line in lines) + source.text


def _solve(runner, source, *flags):
    flags = dict.fromkeys(["--non-unique", *flags], True)
    return [source.read(each) for each in runner.solve(source.text, **flags)]


def _repeats(solutions):
    return len(solutions) - len(set(solutions))


def _without_listing(runner, source, wanted):
    """`wanted`, plus any other solution, less those of an even sample that the solver refuses."""

    def solved(*conditions):
        constraints = "".join(f"constraint {each};\n" for each in conditions)
        return [source.read(each) for each in runner.solve(source.text + constraints, every=False)]

    sample = sorted(wanted, key=source.show)[:: len(wanted) // ASKED + 1]
    lost = {each for each in sample if not solved(source.equal_to(each))}
    return [*wanted - lost, *solved(*(f"not {source.equal_to(each)}" for each in wanted))]


def _solutions(runner, source, wanted):
    """With the flags that they took. CP-SAT can list a solution without end: for each value of the
    Booleans that half-reification leaves free, and of those in its own `regular`."""
    if not runner.is_cp_sat:
        return _solve(runner, source), ()
    for flags in ((), ("--no-half-reifications",)):
        try:
            return _solve(replace(runner, time_limit=timedelta(seconds=3)), source, *flags), flags
        except SolveError as error:
            if "did not finish" not in str(error):
                raise
    return _without_listing(runner, source, wanted), ()


def _by_listing(runner, model, source, wanted):
    found, flags = _solutions(runner, source, wanted)
    for kind, odd in (("accepts", set(found) - wanted), ("loses", wanted - set(found))):
        if odd:
            return (
                kind,
                f"{min(map(source.show, odd))} ({len(set(found))} solution(s) found)",
                flags,
            )
    # The free variables of a standard global, or of the compiler's half-reification, are not the
    # library's.
    whole = "--no-half-reifications"
    if not _repeats(found) or posts_a_standard_global(runner, model, source.text, whole):
        return None
    count = _repeats(_solve(runner, source, whole))
    return ("repeats", f"{count} time(s)", ("--non-unique", whole)) if count else None


def _by_optimum(runner, model, source, wanted):
    best, found = min(wanted, key=source.cost, default=None), runner.optimum(source.text)
    if found is None:
        return None if best is None else ("loses", f"{source.show(best)} (no solution found)")
    if (found := source.read(found)) not in wanted:
        return "accepts", source.show(found)
    if source.cost(found) != source.cost(best):
        return "loses", f"{source.show(best)} (the optimum found is {source.cost(found)})"
    return None


def find_fault(runner, model, context):
    if not runner.enumerates and not model.aim:
        model = replace(model, aim=f"{context} {len(model.verdicts)} {model.calls[0].entry.name}")
    # This Gecode prints the empty set as {0}.
    misprints = runner.driver.parsed_version[:2] == (2, 8) and "gecode" in runner.solver.id
    source, judge = Source(model, context, misprints), _by_optimum if model.aim else _by_listing
    try:
        found = judge(replace(runner, level=model.level), model, source, model.solutions(context))
    except SolveError as error:
        found = "stops", str(error)
    return found and Fault(model, context, *found)


def _without_row(call, length, row):
    """Arrays of one length are taken to be parallel."""

    def cut(term):
        if isinstance(term, Inline) and len(term.parts) == length:
            return replace(term, parts=term.parts[:row] + term.parts[row + 1 :])
        return term

    return replace(call, parts=[cut(term) for term in call.parts])


def _simpler_structure(model):
    for place, rule in enumerate(model.rules):
        before, after = model.rules[:place], model.rules[place + 1 :]
        if before or after:
            yield replace(model, rules=before + after)
        if rule.context not in (None, "root"):
            yield replace(model, rules=[*before, replace(rule, context="root"), *after])
    for term in dict.fromkeys(terms_in(model.formulas)):
        if isinstance(term, Connective):
            yield from (model.replacing(term, part) for part in term.parts)


def _simpler_settings(model):
    yield from (
        replace(model, level=each) for each in {0: [1], 2: [1], 3: [1, 2]}.get(model.level, [])
    )
    if any(each.narrowings for each in model.variables):
        yield with_early_domains(model)
    yield from (model.replacing(call, replace(call, form="")) for call in model.calls if call.form)


def _simpler_arguments(model):
    for call in model.calls:
        for length in sorted({len(term.parts) for term in call.parts if isinstance(term, Inline)}):
            for row in reversed(range(length)):
                yield model.replacing(call, _without_row(call, length, row))
    for term in dict.fromkeys(terms_in([call.parts for call in model.calls])):
        yield from (model.replacing(term, other) for other in term.simpler())


def shrunk(runner, fault):
    """Goes through each kind of simpler models once, and on from the same place after a success."""
    runs = SHRINKING_RUNS if "did not finish" in fault.detail else 0
    for simpler in (_simpler_settings, _simpler_structure, _simpler_settings, _simpler_arguments):
        place = 0
        while runs < SHRINKING_RUNS and place < len(models := list(simpler(fault.model))):
            model, smaller = models[place], None
            if model.calls and "bad data" not in next(iter(model.verdicts.values())):
                smaller, runs = find_fault(runner, model, fault.context), runs + 1
            if smaller and smaller.symptom == fault.symptom:
                fault = smaller
            else:
                place += 1
    return fault
