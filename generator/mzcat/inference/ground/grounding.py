"""Grounds a rule set on the domains of one call.

The clauses hold on these domains: premises that the domains already give are left out, and so are
clauses that cannot fire. They are counted first, and refused before any is listed.
"""

from collections.abc import Iterable, Iterator, Sequence
from functools import cache
from itertools import product

from mzcat.errors import LimitError
from mzcat.formula.budget import MAX_STEPS, Budget
from mzcat.formula.tree import Expr, Generator, If, Op, children
from mzcat.inference.derivation.definitions import RANGE
from mzcat.inference.derivation.derive import Derivation
from mzcat.inference.derivation.logic import (
    TRUE,
    Atom,
    Faces,
    Formula,
    Junction,
    Quantified,
    Test,
    Total,
)
from mzcat.inference.derivation.pivots import Inference
from mzcat.inference.derivation.terms import local, name_of, names_in, only_variable, swapped
from mzcat.inference.ground.domains import Event, IntVariable, SetVariable, Space
from mzcat.inference.ground.fixed import Env, Fixed
from mzcat.inference.ground.ranges import Ranges
from mzcat.inference.ground.thinning import reasons
from mzcat.inference.ground.ways import (
    ALWAYS,
    NEVER,
    Listing,
    Ways,
    holds,
    joined,
    listed,
    one_way,
    reaching,
)
from mzcat.model.automaton import STATE
from mzcat.model.clauses import Clause, Grounding, GroundLiteral
from mzcat.model.instance import Instance
from mzcat.semantics.evaluator import evaluator, prepare

MAX_CLAUSES = 100_000  # before simplification
MAX_TERMS = 200  # in one sum
_STEPS_A_CLAUSE = 3
_LITERALS_A_CLAUSE = 20  # a longer clause counts as several
SMALL = 300  # a call of so few assignments is never refused
ASSIGNMENT = "assignment"  # the rule of a clause that forbids one assignment
FIXED_DATA = "fixed-data"  # the rule of the clause that says that the fixed data allows nothing
_VALUE = "Value"
_THINNED_SHARE = 10  # of the limit, this part is for the premises that are listed in full
_Conclusions = Sequence[tuple[GroundLiteral | None, int]]
_Firing = tuple[str, Ways, _Conclusions]
_CONFLICT: _Conclusions = [(None, -1)]  # it removes every value


class Prepared:
    """What groundings of one rule set share. Its tables go by identity, and keep the key alive."""

    def __init__(self, derivation: Derivation) -> None:
        self.inliner = derivation.inliner
        self.fixed = Fixed(self.inliner, f"{derivation.entry.name}: a rule")
        self._global = {*self.inliner.abbreviations, *self.inliner.aliases}
        self._global.update([derivation.flag, *derivation.auxiliaries])
        self._global.update(each.name for each in derivation.entry.arguments)
        self._locals: dict[int, tuple[Formula, tuple[str, ...]]] = {}
        self._tests: dict[int, tuple[Atom, Expr]] = {}
        self._items: dict[int, tuple[Atom, Expr, dict[int, Atom | Test]]] = {}

    def loop_variables(self, formula: Formula) -> tuple[str, ...]:
        """Those that are free in the formula."""
        if id(formula) not in self._locals:
            found: dict[str, None] = {}
            if isinstance(formula, Atom | Test):
                names_in(formula.condition, found)
            elif isinstance(formula, Junction | Faces):
                for part in formula.parts if isinstance(formula, Junction) else [formula.premise]:
                    found.update(dict.fromkeys(self.loop_variables(part)))
            else:
                loops = list(formula.generators)
                if isinstance(formula, Total):
                    loops += [formula.level] if formula.level else []
                    names_in(formula.weight, names_in(formula.bound, found))
                found.update(dict.fromkeys(self.loop_variables(formula.body)))
                for each in loops:
                    names_in(each.source, names_in(each.where or each.source, found))
                for each in loops:
                    found.pop(each.name, None)
            free = tuple(name for name in found if name not in self._global)
            self._locals[id(formula)] = formula, free
        return self._locals[id(formula)][1]

    def on_value(self, atom: Atom) -> Expr:
        """The atom's condition, as one on the name `_VALUE`."""
        if id(atom) not in self._tests:
            self._tests[id(atom)] = atom, swapped(atom.condition, atom.variable, local(_VALUE))
        return self._tests[id(atom)][1]

    def resolved(self, atom: Atom, env: Env) -> Atom | Test:
        """An atom on an item of a named list of variables, as one on the variable itself."""
        if not self.inliner.aliases or name_of(atom.variable) not in self.inliner.aliases:
            return atom
        if id(atom) not in self._items:
            self._items[id(atom)] = atom, self.inliner.spelt_out(atom.variable), {}
        _, item, known = self._items[id(atom)]
        while isinstance(item, If) and not item.condition.type.var:
            item = item.then if self.fixed.value(item.condition, env) else item.otherwise
        if id(item) not in known:
            condition, variable = swapped(atom.condition, atom.variable, item), only_variable(item)
            known[id(item)] = Atom(variable, condition) if variable else Test(condition)
        return self.resolved(found, env) if isinstance(found := known[id(item)], Atom) else found


prepared = cache(Prepared)


class Grounder:
    def __init__(self, derivation: Derivation, instance: Instance, limit: int) -> None:
        self.derivation, self.rules, self.limit = derivation, derivation.rules, limit
        self.is_small, self.thinned = instance.size <= SMALL, False
        self.space = Space(derivation.call(instance))
        evaluator(derivation.entry).require(prepare(instance.arguments, instance.first()))
        self.shared = prepared(derivation)
        self.value = self.shared.fixed.value
        self._budget = limit * _STEPS_A_CLAUSE
        self._gone = 0  # the states that are impossible from the start
        self._blind = False
        self._known: dict[tuple[int, ...], Ways] = {}
        self.ranges = Ranges(derivation, self.shared.fixed, self.space, self._spend)
        self.env = self.ranges.env

    def _refusal(self) -> LimitError:
        return LimitError(
            f"on these domains, the rules of {self.derivation.entry.name} pass the limit of"
            f" {self.limit} clauses; give smaller domains or fewer variables"
        )

    def _spend(self, steps: int) -> None:
        self._budget -= steps
        if self._budget < 0:
            raise self._refusal()

    def each(self, generators: Sequence[Generator]) -> Iterator[None]:
        for wanted in self.shared.fixed.bindings(generators, self.env):
            self._spend(1)
            if wanted:
                yield None

    def events(self, atom: Atom, *, given: bool = False) -> list[Event] | None:
        """The literals that make an atom true, less those that are given; None if none can."""
        resolved, env = self.shared.resolved(atom, self.env), self.env
        if isinstance(resolved, Test):
            return [] if self.value(resolved.condition, env) else None
        variable, condition = self.value(resolved.variable, env), resolved.condition
        if isinstance(variable, SetVariable):
            return self._membership(variable, condition)
        assert isinstance(variable, IntVariable)
        if plain := resolved.plain:
            events = [variable.event(plain[0], int(self.value(plain[1], env)))]
        else:
            self._spend(len(variable.members))
            test, allowed = self.shared.on_value(resolved), []
            for env[_VALUE] in variable.members:  # noqa: B020
                if self.value(test, env):
                    allowed.append(env[_VALUE])
            events = variable.events(allowed)
        if self._is_impossible(_removed(events)):
            return None
        return [event for event in events if given or event[1] & ~self._gone]

    def _membership(self, variable: SetVariable, condition: Expr) -> list[Event] | None:
        assert isinstance(condition, Op)
        inside = condition.op == "in"
        member = self.value(children(condition if inside else condition.args[0])[0], self.env)
        if member not in variable.open:
            return [] if (member in variable.members) == inside else None
        literal = GroundLiteral(variable.name, "contains" if inside else "excludes", int(member))
        return [(literal, variable.open[member].event("=", inside)[1])]

    def _is_impossible(self, removed: int) -> bool:
        return self.space.empties_a_domain(removed | self._gone)

    def ways(self, formula: Formula) -> Ways:
        if isinstance(formula, Test):
            return ALWAYS if self.value(formula.condition, self.env) else NEVER
        key = id(formula), *[self.env[name] for name in self.shared.loop_variables(formula)]
        if key not in self._known:
            self._known[key] = self._ways(formula)
        return self._known[key]

    def _ways(self, formula: Atom | Junction | Quantified | Total | Faces) -> Ways:
        if isinstance(formula, Atom):
            events = self.events(formula)
            if events is None or (events and self._blind):
                return NEVER
            return one_way(events, _removed(events) & ~self._gone) if events else ALWAYS
        if isinstance(formula, Faces):
            return self.ways(formula.premise)
        if isinstance(formula, Junction):
            return joined(formula.every, map(self.ways, formula.parts))
        if isinstance(formula, Quantified):
            parts = (self.ways(formula.body) for _ in self.each(formula.generators))
            return joined(formula.every, parts)
        items, target = [], self.value(formula.bound, self.env) * (1 if formula.at_least else -1)
        for _ in self.each(formula.generators):
            options = sorted(self._options(formula), key=lambda option: option[0])
            sure = max(
                worth for worth, ways in [(options[0][0], ALWAYS), *options] if ways is ALWAYS
            )
            items.append(
                [(w - sure, ways) for w, ways in options if w > sure and ways is not NEVER]
            )
            target -= sure
        if sum(map(bool, items)) > MAX_TERMS:
            raise LimitError(f"rules are grounded on sums of at most {MAX_TERMS} open items")
        return reaching(items, target, self._spend)

    def _options(self, total: Total) -> Iterator[tuple[int, Ways]]:
        """What the current item may be known to be worth, with more being better."""
        sign = 1 if total.at_least else -1
        if total.subset:
            weight = 0 if total.at_least else self.value(total.weight, self.env)
            yield -weight, ALWAYS
        for _ in self.each([total.level] if total.level else []):
            counts = total.at_least or not total.subset
            yield sign * self.value(total.weight, self.env) if counts else 0, self.ways(total.body)

    def _firings(self, rule: Inference) -> Iterator[tuple[Ways, list[Event] | None]]:
        if self.value(rule.condition, self.env):
            # What is known of an auxiliary from the start is stated, though its range has it.
            known = self.derivation.in_parts and rule.premise is TRUE
            given = known and name_of(rule.conclusion.variable) in self.derivation.auxiliaries
            for _ in self.each(rule.parameters):
                conclusions = self.events(rule.conclusion, given=given)
                if conclusions != [] and (ways := self.ways(rule.premise)) is not NEVER:
                    yield ways, conclusions

    def _narrow_states(self) -> list[Clause]:
        """Removes the states that the domains alone rule out, which spares most clauses."""
        waiting = [
            (name, ways, event)
            for name, rule in self.rules.items()
            if name_of(rule.conclusion.variable) == STATE and not name.endswith(RANGE)
            for ways, events in self._firings(rule)
            for event in events or ()
        ]
        units: list[Clause] = []
        while due := [each for each in waiting if holds(each[1], self._gone)]:
            for name, _, (literal, removed) in due:
                if removed & ~self._gone:
                    units.append(Clause(name, (), literal))
                    self._gone |= removed
            waiting = [each for each in waiting if each[2][1] & ~self._gone]
            self._spend(len(waiting) // 8)
        self._known.clear()
        return units

    def _fixed_data_fails(self) -> bool:
        self._known.clear()
        self._blind = True
        conflicts = (each.formula for each in self.derivation.conflicts if not each.head)
        fails = any(self.ways(conflict) is ALWAYS for conflict in conflicts)
        self._blind = False
        self._known.clear()
        return fails

    def _listings(self, firings: Sequence[_Firing]) -> Iterator[Listing]:
        """All ways of each premise, or on a small call that has too many just those needed."""
        costs = [
            ways.count * len(conclusions) * (1 + ways.longest // _LITERALS_A_CLAUSE)
            for _, ways, conclusions in firings
        ]
        kept: dict[int, Listing] = {}
        share = self.limit
        if sum(costs) > self.limit:
            if not self.is_small:
                raise self._refusal()
            self.thinned, share = True, self.limit // len(firings) // _THINNED_SHARE
            own = {
                place: (ways, max(0, _removed(conclusions)))
                for place, (name, ways, conclusions) in enumerate(firings)
                if _removed(conclusions) and not self.rules[name].optional
            }
            kept = dict(zip(own, reasons([*own.values()], self.space, self._gone), strict=True))
        for place, (_, ways, _) in enumerate(firings):
            few = costs[place] <= share
            yield listed(ways, self._is_impossible) if few else kept.get(place, {})

    def clauses(self, names: Iterable[str]) -> list[Clause]:
        found = self._narrow_states() if self.derivation.run else []
        firings: list[_Firing] = []
        count = 0
        for name in () if self._is_impossible(0) else names:
            for ways, events in () if name.endswith(RANGE) else self._firings(self.rules[name]):
                firings.append((name, ways, _CONFLICT if events is None else events))
                if (count := count + ways.count) > self.limit and not self.is_small:
                    raise self._refusal()
        seen = set()
        for (name, _, conclusions), listing in zip(firings, self._listings(firings), strict=True):
            for needed, premises in listing.items():
                for literal, removed in conclusions:
                    key = name, needed, removed or literal
                    if (not removed or removed & ~(needed | self._gone)) and key not in seen:
                        seen.add(key)
                        found.append(Clause(name, _strongest(premises), literal))
        refuted = self._is_impossible(0) or any(not (c.premises or c.conclusion) for c in found)
        if not refuted and self._fixed_data_fails():
            found.append(Clause(FIXED_DATA, (), None))
        used = {each.var for c in found for each in (*c.premises, c.conclusion) if each}
        return [*self.ranges.clauses(used), *found]


def _removed(events: Sequence[tuple[object, int]]) -> int:
    removed = 0
    for _, more in events:
        removed |= more
    return removed


def _strongest(events: Sequence[Event]) -> tuple[GroundLiteral, ...]:
    """Without the literals that another one implies."""
    by_variable: dict[str, dict[int, GroundLiteral]] = {}
    for literal, removed in events:
        by_variable.setdefault(literal.var, {})[removed] = literal
    return tuple(
        literal
        for own in by_variable.values()
        for removed, literal in own.items()
        if len(own) == 1 or all(removed & ~other or removed == other for other in own)
    )


def _by_assignment(derivation: Derivation, instance: Instance) -> Iterator[Clause]:
    judge, call = derivation.judge(evaluator(derivation.entry).holds), derivation.call(instance)
    domains = call.open
    for row in product(*(domain.values() for domain in domains.values())):
        if not judge(call.filled(row)):
            premises = [
                GroundLiteral(name, "=", value)
                if member is None
                else GroundLiteral(name, "contains" if member in value else "excludes", member)
                for (name, domain), value in zip(domains.items(), row, strict=True)
                for member in (domain.members if domain.of_sets else [None])
            ]
            yield Clause(ASSIGNMENT, tuple(premises), None)


def ground_rules(derivation: Derivation, instance: Instance) -> Grounding:
    try:
        clauses = Grounder(derivation, instance, MAX_CLAUSES).clauses(derivation.rules)
    except LimitError:
        if instance.size > SMALL:
            raise
        # Few assignments, but so much fixed data or such gaps that the rules cannot be counted.
        with Budget(MAX_STEPS * 10, "grounding"):
            clauses = list(_by_assignment(derivation, instance))
    return Grounding(tuple(clauses))
