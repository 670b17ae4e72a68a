"""Derives the rules of one formulation, and names them."""

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from itertools import chain, count

from mzcat.formula.builtins import FUNCTIONS
from mzcat.formula.tree import Call, Expr, Generator, Name, Op, conjuncts, walk
from mzcat.inference.derivation.arrays import MARK
from mzcat.inference.derivation.automata import (
    STATE,
    ComputedRun,
    Conflict,
    States,
    WrittenRun,
    run_of,
    speaks_of_states,
)
from mzcat.inference.derivation.bounds import Bounds
from mzcat.inference.derivation.conditions import conj, factored, negated
from mzcat.inference.derivation.evidence import Evidence
from mzcat.inference.derivation.inline import Inliner, by_preference, obstacle
from mzcat.inference.derivation.logic import Atom, atoms, facts_of, filtered
from mzcat.inference.derivation.pivots import Inference, inferences, is_any_value, parts_of
from mzcat.inference.derivation.renaming import (
    Names,
    renamed,
    renamed_atom,
    renamed_loops,
    renamed_premise,
)
from mzcat.inference.derivation.terms import YES, OutsideError, name_of, names_in
from mzcat.model.automaton import Automaton
from mzcat.model.entry import Entry, Formulation

# Past these, rules that nobody asked for are no help to a reader.
MAX_RULES, MAX_LITERALS = 32, 12
RESTRICTION = "restriction-"
_INDICES, _VALUES = "ijklgf", "tuwvprzc"
_FOLLOWING = dict(zip("adhpqrv", "begqrsw", strict=True))
_EFFECTS = {"=": "fix", "!=": "remove", ">": "lower", ">=": "lower", "<": "upper", "<=": "upper"}


@dataclass(frozen=True, eq=False)
class Derivation:
    entry: Entry
    formulation: Formulation
    rules: Mapping[str, Inference]  # by name
    conflicts: tuple[Conflict, ...]  # the constraint is false exactly when one of these holds
    inliner: Inliner
    run: WrittenRun | ComputedRun | None

    @property
    def states(self) -> States | None:
        return self.run.states if self.run else None


class _Naming:
    """Short names for the loop variables of one rule, the conclusion's first."""

    def __init__(self, rule: Inference, taken: set[str]) -> None:
        self._taken, self._chosen = set(taken), {}
        own = [each.name for each in rule.parameters]
        indices = [name for name in names_in(rule.conclusion.variable, {}) if name in own]
        # The letters l and u are kept for the bounds of the other items of a sum.
        values = {each.name for each in rule.parameters if is_any_value(each.source)}
        for name in dict.fromkeys([*indices, *names_in(rule.conclusion.condition, {}), *own]):
            if name in own:
                wish = "t" if name in values and name.partition(MARK)[0] in ("l", "u") else name
                self._chosen[name] = self._free(wish, self._taken, first=name in indices)
                self._taken.add(self._chosen[name])

    @staticmethod
    def _free(name: str, taken: set[str], *, first: bool = False) -> str:
        hint = name.partition(MARK)[0]
        pool = _INDICES if hint in ("i", "j", "k") else _VALUES
        following = _FOLLOWING.get(hint, hint)
        wishes = chain(["i"] if first and hint == "j" else [], [hint, following], pool)
        numbered = (f"{hint}{number}" for number in count(2))
        return next(each for each in chain(wishes, numbered) if each not in taken)

    def __call__(self, each: Generator, scope: Names) -> str:
        if each.name in self._chosen and each.name not in scope:
            return self._chosen[each.name]
        in_use = {name.id for name in scope.values() if isinstance(name, Name)}
        return self._free(each.name, self._taken | in_use)


def _tidy(rule: Inference, taken: set[str]) -> Inference:
    namer = _Naming(rule, taken)
    parameters, names = renamed_loops(rule.parameters, {}, namer)
    return Inference(
        rule.condition if rule.condition is YES else renamed(rule.condition, {}, namer),
        parameters,
        renamed_premise(rule.premise, names, namer),
        renamed_atom(rule.conclusion, names, namer),
    )


def _joined(one: Inference, other: Inference) -> Inference | None:
    """One rule for two that differ only in when they apply, as for i < j and j < i."""
    if one.conclusion != other.conclusion:
        return None
    ours, theirs = parts_of(one.premise), parts_of(other.premise)
    if len(ours) != len(theirs) or any(part not in theirs for part in ours):
        return None
    if one.parameters == other.parameters:
        either = factored([one.condition, other.condition])
        return Inference(either, one.parameters, one.premise, one.conclusion)
    ranges = [{each.name: each.source for each in rule.parameters} for rule in (one, other)]
    if ranges[0] != ranges[1] or one.condition != other.condition:
        return None
    if any(names_in(source, {}).keys() & ranges[0].keys() for source in ranges[0].values()):
        return None
    filters = [conj(each.where or YES for each in rule.parameters) for rule in (one, other)]
    loops = filtered([Generator(*pair) for pair in ranges[0].items()], factored(filters))
    return Inference(one.condition, loops, one.premise, one.conclusion)


def _effect(conclusion: Atom) -> str:
    condition = conclusion.condition
    op = condition.op if isinstance(condition, Op) else ""
    if conclusion.variable.type.base == "set":
        return "include" if op == "in" else "exclude"
    return _EFFECTS.get(op, "restrict")


def _named(labelled: Iterable[tuple[str, Inference]]) -> dict[str, Inference]:
    """A name says which argument a rule narrows, and how: `x-remove`, then `x-remove-2`."""
    kept: list[tuple[str, Inference]] = []
    for label, rule in labelled:
        for place, (first_label, earlier) in enumerate(kept):
            if both := _joined(earlier, rule):
                kept[place] = first_label, both
                break
        else:
            kept.append((label, rule))
    rules, uses = {}, Counter[str]()
    for label, rule in kept:
        name = label
        if not label or label.endswith("-"):
            name += f"{name_of(rule.conclusion.variable)}-{_effect(rule.conclusion)}"
        uses[name] += 1
        rules[name if uses[name] == 1 else f"{name}-{uses[name]}"] = rule
    return rules


def is_counter_free(formulation: Formulation) -> bool:
    automaton = formulation.automaton
    return automaton is not None and not (isinstance(automaton, Automaton) and automaton.counters)


def derive(entry: Entry, formulation: Formulation) -> Derivation:
    """Raises `OutsideError` if the formulation or a restriction is outside the fragment."""
    body, automaton = formulation.body, formulation.automaton
    if automaton is not None and not is_counter_free(formulation):
        raise OutsideError("it is an automaton with counters")
    if automaton is None and (cause := obstacle(body)):
        raise OutsideError(cause)
    inliner = Inliner(entry, body.blocks)
    tests = conjuncts(body.result)
    runs = automaton is not None and any(map(speaks_of_states, tests))
    condition = conj(inliner.read(part) for part in tests if not (runs and speaks_of_states(part)))
    required = [inliner.read(each.result) for each in entry.requires if _is_plain(each.result)]
    try:
        restrictions = [inliner.read(each.result) for each in entry.restrictions]
        plain = Evidence(inliner, Bounds(inliner, required))
        restricting = [(RESTRICTION, plain.of(negated(each))) for each in restrictions]
    except OutsideError as fault:
        raise OutsideError(f"of a restriction, in which {fault}") from None
    evidence = Evidence(inliner, Bounds(inliner, [*required, *restrictions]))
    run = run_of(automaton, evidence) if automaton and runs else None
    conflicts = [*(run.conflicts() if run else ()), ("", evidence.of(negated(condition)))]
    conflicts += restricting

    capped = is_optional(formulation)
    if capped and sum(len([*atoms(each, pivots=True)]) for _, each in conflicts) > MAX_RULES:
        raise OutsideError(f"it would give more than {MAX_RULES} rules")
    facts = [known for each in required for known in facts_of(each)]
    taken = {*(each.name for each in entry.arguments), *inliner.frame.steps, STATE}
    labelled = []
    for label, conflict in conflicts:
        for rule in inferences(conflict, facts, inliner.fresh):
            if capped and len([*atoms(rule.premise)]) > MAX_LITERALS:
                raise OutsideError(f"it would give a rule of more than {MAX_LITERALS} literals")
            if label != RESTRICTION:
                rule = _on_two_values(rule, evidence)
            labelled.append((label, _tidy(rule, taken)))
    if not labelled:
        raise OutsideError("it narrows no variable")
    return Derivation(entry, formulation, _named(labelled), tuple(conflicts), inliner, run)


def _on_two_values(rule: Inference, evidence: Evidence) -> Inference:
    """With `v = 1` for the conclusion `v != 0`, where v is restricted to 0 and 1."""
    conclusion = evidence.atom(rule.conclusion.variable, rule.conclusion.condition)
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
