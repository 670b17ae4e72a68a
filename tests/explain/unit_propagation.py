"""Unit propagation on a decomposition, with a Boolean for each part of it, to compare with rules.

It works on the unfolded formula itself, and so shares nothing with how rules are derived from it,
simplified and listed as clauses. An automaton is decomposed into its transitions.
"""

from functools import reduce
from operator import and_, or_

from mzcat.formula.tree import Generator
from mzcat.inference.derivation.automata import WrittenRun, state_is
from mzcat.inference.derivation.definitions import RANGE
from mzcat.inference.derivation.logic import FALSE, Atom, Faces, Junction, Quantified, Test
from mzcat.inference.derivation.terms import local
from mzcat.inference.ground.grounding import MAX_CLAUSES, Grounder

SUPPORTS = ("unreached", "dead-end", "arcs-")


def _transitions(run):
    if not isinstance(run, WrittenRun):
        q, a = Generator("Q", run.values), Generator("A", run.alphabet)
        source = state_is(run.before, "=", local("Q"))
        wrong = state_is(run.here, "!=", run.target(q, a))
        yield run.somewhere(source, run.reads("=", a), wrong, loops=[q, a])
        return
    targets = {(arc.source, arc.letter): run.numbers[arc.target] for arc in run.automaton.arcs}
    for state, number in run.numbers.items():
        for letter, condition in run.letters.items():
            target = targets.get((state, letter))
            wrong = [state_is(run.here, "!=", target)] if target else []
            yield run.somewhere(state_is(run.before, "=", number), run.known(condition), *wrong)


def decomposition(derivation):
    """Formulas of which none may become true."""
    # The grounder knows an auxiliary variable only within its range.
    conflicts = [each for each in derivation.conflicts if not each.label.endswith(RANGE)]
    if derivation.run is None or derivation.run.states is None:
        return [each.formula for each in conflicts]
    letters = [f"{name}-" for name in getattr(derivation.run, "letters", ())]
    kept = [f for label, f, _ in conflicts if not label.endswith(SUPPORTS) and label not in letters]
    return [*kept, *_transitions(derivation.run)]


def _added(sums, options):
    """For each sum, the boxes in which it is known to be reached, with one more item."""
    result = {}
    for total, boxes in sums.items():
        for worth, (known, _) in options:
            if boxes & known:
                result[total + worth] = result.get(total + worth, 0) | (boxes & known)
    return result


def _reached(sums, target):
    return reduce(or_, (boxes for total, boxes in sums.items() if total >= target), 0)


class UnitPropagation:
    """A node is the boxes in which it is true, and a function that forbids it in some boxes."""

    def __init__(self, derivation, instance, run):
        self.grounder, self.run = Grounder(derivation, instance, MAX_CLAUSES), run
        self.alive = run.boxes.everything & ~run.failed
        self.further = []
        self.nodes = {}

    def value(self, node):
        return self.grounder.value(node, self.grounder.env)

    def entailed(self, atom):
        events = self.grounder.events(atom)
        if events is None:
            return 0, "false"
        removed = [value for literal, _ in events for value in self.run.effect(literal)]
        return self.alive & self.run.gone(removed), " ∧ ".join(str(each) for each, _ in events)

    def literal(self, atom):
        false, conclusion = self.entailed(atom.opposite())

        def forbid(boxes):
            if boxes & ~false:
                given = self.run.boxes.show((boxes & ~false).bit_length() - 1)
                self.further.append(f"{given} ⊢ {conclusion}")

        return self.entailed(atom)[0], forbid

    def junction(self, every, nodes):
        parts = []
        for node in nodes:
            parts.append(node)
            if node[1] is None and bool(node[0]) != every:
                return node  # a test that guards the rest

        def forbid(boxes):
            for place, (_, forbid_part) in enumerate(parts):
                others = [known for at, (known, _) in enumerate(parts) if every and at != place]
                if forbid_part and (forced := reduce(and_, others, boxes)):
                    forbid_part(forced)

        known = [known for known, _ in parts]
        return reduce(and_, known, self.alive) if every else reduce(or_, known, 0), forbid

    def total(self, formula):
        sign, items = 1 if formula.at_least else -1, []
        target = sign * self.value(formula.bound)
        for _ in self.grounder.each(formula.generators):
            if formula.subset and not formula.at_least:
                items.append([(0, self.node(formula.body))])
                items[-1].append((-self.value(formula.weight), (self.alive, None)))
                continue
            levels = self.grounder.each([formula.level] if formula.level else [])
            items.append(
                [(sign * self.value(formula.weight), self.node(formula.body)) for _ in levels]
            )
            items[-1] += [(0, (self.alive, None))] if formula.subset else []

        def forbid(boxes):
            for place, options in enumerate(items):
                others = reduce(_added, items[:place] + items[place + 1 :], {0: boxes})
                for worth, (_, forbid_part) in options:
                    if forbid_part and (forced := _reached(others, target - worth)):
                        forbid_part(forced)

        return _reached(reduce(_added, items, {0: self.alive}), target), forbid

    def node(self, formula):
        if isinstance(formula, Test):
            return self.alive if self.value(formula.condition) else 0, None
        if isinstance(formula, Atom):
            names = self.grounder.shared.loop_variables(formula)
            key = id(formula), *(self.grounder.env[name] for name in names)
            if key not in self.nodes:
                self.nodes[key] = self.literal(formula)
            return self.nodes[key]
        if isinstance(formula, Faces):
            return self.node(formula.premise if formula.pivots is FALSE else formula.pivots)
        if isinstance(formula, Junction):
            return self.junction(formula.every, map(self.node, formula.parts))
        if isinstance(formula, Quantified):
            parts = (self.node(formula.body) for _ in self.grounder.each(formula.generators))
            return self.junction(formula.every, parts)
        return self.total(formula)


def further_prunings(derivation, formulas, instance, run):
    """What unit propagation still finds where the rules have come to rest."""
    unit = UnitPropagation(derivation, instance, run)
    for formula in formulas if unit.alive else ():
        broken, forbid = unit.node(formula)
        if broken:
            unit.further.append(f"{run.boxes.show(broken.bit_length() - 1)} ⊢ false")
        elif forbid:
            forbid(unit.alive)
    return unit.further
