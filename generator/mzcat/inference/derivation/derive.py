"""Derives the rules of one formulation."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Set
from dataclasses import dataclass, replace
from itertools import count

from mzcat.formula.builtins import FUNCTIONS
from mzcat.formula.negation import negated
from mzcat.formula.terms import ONE, ZERO
from mzcat.formula.tree import Call, Expr, Name, Type, children, conjuncts, walk
from mzcat.inference.derivation.automata import (
    ComputedRun,
    CountedRun,
    WrittenRun,
    run_of,
    speaks_of_states,
)
from mzcat.inference.derivation.auxiliary import Auxiliary, as_loops
from mzcat.inference.derivation.bounds import Bounds
from mzcat.inference.derivation.conditions import compared, conj
from mzcat.inference.derivation.definitions import RANGE, defining, spell_out
from mzcat.inference.derivation.evidence import Evidence
from mzcat.inference.derivation.inline import Inliner, by_preference, obstacle
from mzcat.inference.derivation.logic import Atom, Conflict, Formula, all_of, atoms, facts_of
from mzcat.inference.derivation.merging import merged
from mzcat.inference.derivation.naming import named, tidied
from mzcat.inference.derivation.parts import Parts
from mzcat.inference.derivation.pivots import Inference, inferences
from mzcat.inference.derivation.terms import OutsideError, listing, name_of, names_in
from mzcat.model.arguments import Argument
from mzcat.model.automaton import STATE, Automaton
from mzcat.model.entry import Entry, Formulation
from mzcat.model.instance import Domain, Instance, Values

# Past these, rules that nobody asked for are no help to a reader.
MAX_RULES, MAX_LITERALS = 32, 12
MAX_BACKWARDS = 16
RESTRICTION, IF_TRUE, IF_FALSE = "restriction-", "if-true-", "if-false-"


@dataclass(frozen=True, eq=False)
class Derivation:
    entry: Entry
    formulation: Formulation
    rules: Mapping[str, Inference]  # by name
    conflicts: tuple[Conflict, ...]  # the constraint is false exactly when one of these holds
    inliner: Inliner
    auxiliaries: Mapping[str, Auxiliary]
    run: WrittenRun | ComputedRun | None
    flag: str  # the name of the 0/1 variable, if the constraint is reified
    taken: Set[str]  # the names that no loop variable may have
    forwards_only: bool = False  # whether some rules that run a definition backwards are left out

    @property
    def in_parts(self) -> bool:
        return isinstance(self.inliner, Parts)

    @property
    def is_capped(self) -> bool:
        """Whether its rules are given only if they come out short."""
        return not self.in_parts and (bool(self.flag) or is_optional(self.formulation))

    def call(self, instance: Instance) -> Instance:
        """A call of the entry, with an open flag if it is reified."""
        if not self.flag:
            return instance
        flag = Argument(self.flag, Type("int", var=True))
        return Instance((*instance.arguments, flag), [*instance.values, Domain((0, 1))])

    def judge(self, holds: Callable[[Values], bool]) -> Callable[[Values], bool]:
        return (lambda values: holds(values[:-1]) == values[-1]) if self.flag else holds


def is_counter_free(formulation: Formulation) -> bool:
    automaton = formulation.automaton
    return automaton is not None and not (isinstance(automaton, Automaton) and automaton.counters)


def _reached(roots: Iterable[Expr], parts: Parts, bounds: Bounds) -> dict[str, Auxiliary]:
    """The auxiliary variables that the roots lead to, each after those that it reads."""
    seen: set[str] = set()
    found: dict[str, Auxiliary] = {}

    def visit(nodes: Iterable[Expr]) -> None:
        for name in (name for node in nodes for name in names_in(node, {})):
            if name in seen:
                continue
            seen.add(name)
            if variable := parts.auxiliaries.get(name):
                spell_out(variable, parts, bounds)
                guard, loops = as_loops(variable.scope)
                visit([listing(variable.within or guard, loops), guard])
                visit(part for case in variable.cases for part in case)
                found[name] = variable
            elif step := parts.abbreviations.get(name):
                visit(step.expressions())
            elif name in parts.aliases:
                visit([parts.aliases[name]])

    visit(roots)
    return found


def _reified(flag: str, broken: Iterable[Formula], met: Formula) -> list[Conflict]:
    """The flag is one more variable with a definition: 1 if the constraint is met, else 0."""
    variable = Name(flag, type=Type("int", var=True))
    on, off = (Atom(variable, compared(variable, "=", value)) for value in (ONE, ZERO))
    conflicts = [Conflict(f"{flag}-false", all_of(on, each), on) for each in broken]
    return [*conflicts, Conflict(f"{flag}-true", all_of(off, met), off)]


def _unfolded(
    entry: Entry, formulation: Formulation, inliner: Inliner, required: list[Expr], reified: bool
) -> tuple[Derivation, Evidence]:
    """A derivation with its conflicts but no rules yet, and the evidence that holds throughout."""
    automaton, parts = formulation.automaton, inliner if isinstance(inliner, Parts) else None
    plain = Evidence(inliner, Bounds(inliner, required))
    if parts and isinstance(automaton, Automaton):
        CountedRun(automaton, parts, plain).define(total=reified)
    tests = conjuncts(formulation.body.result)
    runs = automaton is not None and not parts and any(map(speaks_of_states, tests))
    condition = conj(inliner.read(part) for part in tests if not (runs and speaks_of_states(part)))
    restrictions = [inliner.read(each.result) for each in entry.restrictions]
    evidence = Evidence(inliner, Bounds(inliner, [*required, *restrictions]))
    if reified and restrictions:
        restrictions = [conj(restrictions)]
    if parts and reified:
        condition = parts.shortened(condition)
        restrictions = [parts.fitted(each, (), 2, "restrictions") for each in restrictions]
    elif parts:
        condition, *restrictions = map(parts.posted, (condition, *restrictions))
    restricting = [plain.of(negated(each)) for each in restrictions]
    run = run_of(automaton, evidence) if automaton and runs else None
    conflicts = [Conflict(*each) for each in (run.conflicts() if run else ())]
    broken = evidence.of(negated(condition))
    taken = {*(each.name for each in entry.arguments), *inliner.frame.steps, STATE}
    auxiliaries = {STATE: run.states} if run and run.states else {}
    # Where the flag is 0 the restrictions may fail, and each definition must still hold.
    always = plain if reified else evidence
    if parts:
        auxiliaries = _reached([condition, *restrictions], parts, always.bounds)
    flag = next(name for name in map("b".__mul__, count(1)) if name not in taken) * reified
    if reified:
        met = all_of(*map(plain.of, restrictions), evidence.of(condition))
        conflicts = _reified(flag, [broken, *restricting], met)
    else:
        conflicts += [Conflict("", broken), *(Conflict(RESTRICTION, each) for each in restricting)]
    for variable in auxiliaries.values() if parts else ():
        conflicts += defining(variable, always)
    taken |= {*auxiliaries, flag}
    found = Derivation(
        entry, formulation, {}, (*conflicts,), inliner, auxiliaries, run, flag, taken
    )
    return found, always


def derive(
    entry: Entry, formulation: Formulation, *, in_parts: bool = False, reified: bool = False
) -> Derivation:
    """With `in_parts`, steps and long parts become auxiliary variables, and nothing is too long.

    Raises `OutsideError` if the formulation or a restriction is outside the fragment.
    """
    cause = "it is an automaton" if formulation.automaton else obstacle(formulation.body)
    if cause and not in_parts and (reified or not is_counter_free(formulation)):
        raise OutsideError(cause)
    inliner = (Parts if in_parts else Inliner)(entry, formulation.body.blocks)
    required = [inliner.read(each.result) for each in entry.requires if _is_plain(each.result)]
    found, evidence = _unfolded(entry, formulation, inliner, required, reified)
    most = MAX_RULES * (2 if reified else 1)
    if (
        found.is_capped
        and sum(len([*atoms(c.formula, pivots=True)]) for c in found.conflicts) > most
    ):
        raise OutsideError(f"it would give more than {most} rules")

    links = _links(found)
    backwards = _backwards(links, found.auxiliaries)
    facts = [known for each in required for known in facts_of(each)]

    def labelled(conflict: Conflict) -> Iterator[tuple[str, Inference]]:
        label, _, head = conflict
        subject = name_of(head.variable) if head else ""
        defines = subject in found.auxiliaries
        kind = "definition" if defines else "restriction" if label == RESTRICTION else "constraint"
        other = f"via-{subject}-" if defines else IF_FALSE if label.endswith("true") else IF_TRUE

        def wanted(pivot: Atom) -> bool:
            return not defines or pivot is head or (subject, name_of(pivot.variable)) in backwards

        for rule in inferences(conflict, facts, inliner.fresh, wanted):
            if found.is_capped and len([*atoms(rule.premise)]) > MAX_LITERALS:
                raise OutsideError(f"it would give a rule of more than {MAX_LITERALS} literals")
            if kind != "restriction" and not label.endswith(RANGE):
                rule = _on_two_values(rule, evidence, found.flag)
            tidy = replace(tidied(rule, found.taken), kind=kind, optional=rule.optional)
            yield other if rule.optional else label, tidy

    drafts = (each for conflict in found.conflicts for each in labelled(conflict))
    rules = merged(named(drafts, inliner.aliases))
    if not rules:
        raise OutsideError("it narrows no variable")
    return replace(found, rules=rules, forwards_only=backwards != set(links))


def _links(derivation: Derivation) -> list[tuple[str, str]]:
    """For each rule that would run a definition backwards, what it defines and what it narrows."""
    return [
        (name_of(head.variable), name_of(pivot.variable))
        for _, formula, head in derivation.conflicts
        if head and name_of(head.variable) in derivation.auxiliaries
        for pivot in atoms(formula, pivots=True)
        if pivot is not head
    ]


def _backwards(
    links: list[tuple[str, str]], auxiliaries: Mapping[str, Auxiliary]
) -> set[tuple[str, str]]:
    """All links if they are few, else those to arguments, else those of an automaton's letters."""
    outer = [link for link in links if link[1] not in auxiliaries]
    letters = [link for link in outer if auxiliaries[link[0]].names]
    return set(next((each for each in (links, outer) if len(each) <= MAX_BACKWARDS), letters))


def _on_two_values(rule: Inference, evidence: Evidence, flag: str) -> Inference:
    """With `v = 1` for the conclusion `v != 0`, where v is restricted to 0 and 1."""
    variable, condition = rule.conclusion.variable, rule.conclusion.condition
    if name_of(variable) == flag:
        other = ONE if children(condition)[1] == ZERO else ZERO
        return replace(rule, conclusion=Atom(variable, compared(variable, "=", other)))
    conclusion = evidence.atom(variable, condition)
    return replace(rule, conclusion=conclusion) if isinstance(conclusion, Atom) else rule


def _is_plain(requirement: Expr) -> bool:
    """Requirements serve only to simplify, so those that call other entries are passed over."""
    calls = (node.name for node in walk(requirement) if isinstance(node, Call))
    return all(name in FUNCTIONS or name == "clamp" for name in calls)


def candidates(entry: Entry) -> list[list[Formulation]]:
    """For each rule set that an entry may have, the formulations to try in turn.

    They are those marked `explains`. With no mark, they are the first formula that serves, and
    each automaton without counters.
    """
    marked = [[each] for each in entry.formulations if each.explains]
    formulas = [each for each in by_preference(entry) if not is_counter_free(each)]
    return marked or [formulas, *([each] for each in entry.formulations if is_counter_free(each))]


def is_optional(formulation: Formulation) -> bool:
    """Whether its rules are given only if they come out short."""
    return formulation.automaton is None and not formulation.explains
