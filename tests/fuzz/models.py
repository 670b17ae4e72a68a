"""A plain model: a few calls, its MiniZinc, and its solutions according to the oracles."""

import random
import re
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import product

import oracles
from checks.optionals import occurring
from fuzz.terms import Declarations, Term, substituted, terms_in, value_of, variables_in
from mzcat.model.instance import items_of, show_value

# Each lists the cases in which a call holds: in its place, behind a Boolean, behind a comparison
# that the compiler cannot fold, or behind a standard global.
STAND_INS = ("inline", "named", "opaque", "global")


@dataclass(frozen=True, eq=False)
class Call(Term):
    entry: object
    parts: list  # one for each argument
    form: str = ""  # or "function", "_strict" with `b` true, or the ending of a `_via_` form
    optional: bool = False  # some of its items are

    def value(self, assignment):
        return assignment[self] == "holds"

    def verdict(self, values):
        given = occurring(self.entry, values) if self.optional else values
        return oracles.find(self.entry.name).verdict(given)

    def text(self, model):
        text = self._text(model)
        return f"(let {{ int: shield = 0 }} in {text})" if model.shields_calls else text

    def _text(self, model):
        names = [each.name for each in self.entry.arguments]
        args = dict(zip(names, map(model.text, self.parts), strict=True))
        if self.form == "_strict":
            return f"{self.entry.predicate}_strict({', '.join(args.values())}, true)"
        if self.form == "function":
            result = args.pop(self.entry.function)
            return f"({self.entry.predicate}({', '.join(args.values())}) = {result})"
        return f"{self.entry.predicate}{self.form}({', '.join(args.values())})"


@dataclass(frozen=True)
class Model:
    """A solution is a tuple: the values of `variables`, then those of the rules' Booleans."""

    rules: list
    level: int = 1  # of the compiler's optimisation
    aim: str | None = None  # the seed of an objective, for a solver that cannot list solutions
    bare: str = ""  # without the library, and with one of the STAND_INS for each call
    shielded: bool = False  # spelt so that it draws none of the compiler's faults that we tell of

    @property
    def formulas(self):
        return [rule.formula for rule in self.rules]

    @cached_property
    def calls(self):
        return list(dict.fromkeys(t for t in terms_in(self.formulas) if isinstance(t, Call)))

    @cached_property
    def variables(self):
        return variables_in(self.formulas)

    @cached_property
    def verdicts(self):
        """For each assignment, that of each call. All contexts share them."""
        found = {}
        for values in product(*(each.values() for each in self.variables)):
            assignment = dict(zip(self.variables, values, strict=True))
            found[values] = [call.verdict(value_of(call.parts, assignment)) for call in self.calls]
        return found

    def solutions(self, context):
        rules, found = [rule.tried_in(context) for rule in self.rules], set()
        for values, verdicts in self.verdicts.items():
            known = dict(zip([*self.variables, *self.calls], [*values, *verdicts], strict=True))
            allowed = [rule.allowed(known) for rule in rules]
            found.update(sum(controls, values) for controls in product(*allowed))
        return found

    def replacing(self, old, new):
        pairs = zip(self.rules, substituted(self.formulas, old, new), strict=True)
        return replace(self, rules=[replace(rule, formula=each) for rule, each in pairs])


def _stand_ins(model, declared):
    """Gives each call another text, and yields the constraints that this needs."""
    for number, call in enumerate(model.calls):
        declared.text(call)  # declares its variables
        own = [(declared.names[v], model.variables.index(v)) for v in variables_in(call)]
        cases = dict.fromkeys(
            " /\\ ".join(f"{name} = {_literal(values[place])}" for name, place in own) or "true"
            for values, verdicts in model.verdicts.items()
            if verdicts[number] == "holds"
        )
        text = declared.names[call] = f"exists([{', '.join(cases) or 'false'}])"
        if model.bare == "named":
            declared.names[call] = declared.declare("var bool", "call")
            yield f"constraint {declared.names[call]} <-> {text};"
        if model.bare in ("opaque", "global"):
            truth, either = declared.declare("var 0..2", "call"), declared.declare("var bool", "or")
            declared.names[call], tie = f"({truth} > 0)", f"{truth} = 2 * bool2int({text})"
            yield f"constraint ({either} \\/ {tie}) /\\ (not {either} \\/ {tie});"
        if model.bare == "global":
            declared.names[call] = f"all_different([{truth}, 0])"
            yield 'include "all_different.mzn";'


def _literal(value):
    return "<>" if value is None else show_value(value)


class Source:
    """A model in one context, as MiniZinc. With `flag_zeros`, a Boolean tells {0} from {}."""

    def __init__(self, model, context, flag_zeros=False):
        rules = [rule.tried_in(context) for rule in model.rules]
        declared = Declarations(
            marks_output=any(rule.defines_control for rule in rules),
            shields_calls=model.shielded,
            shields_items=model.shielded and model.level > 1,
        )
        constraints, controls = list(_stand_ins(model, declared)) if model.bare else [], []
        for number, rule in enumerate(rules, 1):
            text, control = declared.text(rule.formula), f"r{number}"
            if rule.has_control:
                controls.append(
                    control if rule.defines_control else declared.declare("var bool", "b")
                )
            constraints.append(rule.item(text, controls and controls[-1]))
        for each in model.variables:
            constraints += [item for step in each.narrowings for item in step.items(each, declared)]
        self._has_zero = {}  # by the place in a solution
        for place, each in enumerate(model.variables):
            if flag_zeros and each.domain.of_sets:
                flag = self._has_zero[place] = declared.declare("var bool", "zero")
                constraints.append(f"constraint {flag} <-> 0 in {declared.names[each]};")
        self._names = [declared.names[each] for each in model.variables] + controls
        self._places = [declared.places[each] for each in model.variables]
        self._places += [(name, 0) for name in controls]
        self._addends = list(self._objective(model)) if model.aim else []
        total = " + ".join(f"{weight} * {text}" for weight, text, *_ in self._addends)
        goal = f"solve minimize {total};\n" if total else "solve satisfy;\n"
        includes = sorted(
            {f'include "{call.entry.file}";' for call in model.calls if not model.bare}
        )
        self.text = "\n".join([*includes, *declared.lines, *constraints, goal])

    def _objective(self, model):
        """Addends: a weight, a text, a place in a solution, and the text's value from that place's.
        The rules' Booleans weigh most, so that the solver looks for a wrong one."""
        draw = random.Random(model.aim)
        for place, name in enumerate(self._names):
            variable = model.variables[place] if place < len(model.variables) else None
            if variable is None or variable.boolean:
                measures = [(f"bool2int({name})", int)]
            elif variable.domain.of_sets:
                members = variable.domain.members
                measures = [(f"bool2int({m} in {name})", lambda s, m=m: m in s) for m in members]
            elif None in variable.values():
                measures = [
                    (f"bool2int(occurs({name}))", lambda v: v is not None),
                    (f"({name} default 0)", lambda v: v or 0),
                ]
            else:
                measures = [(name, int)]
            for text, measure in measures:
                weight = draw.choice([-1, 1]) * draw.randint(1, 5) * (1 if variable else 20)
                yield weight, text, place, measure

    def cost(self, solution):
        return sum(weight * measure(solution[place]) for weight, _, place, measure in self._addends)

    def read(self, solution):
        values = [items_of(solution[name])[place] for name, place in self._places]
        for place, flag in self._has_zero.items():
            if set(values[place]) == {0} and not solution[flag]:
                values[place] = ()
        return tuple(v if isinstance(v, int | None) else frozenset(v) for v in values)

    def show(self, solution):
        shown = (set(v) or "{}" if isinstance(v, frozenset) else v for v in solution)
        pairs = zip(self._names, shown, strict=True)
        return ", ".join(f"{name} = {str(value).lower()}" for name, value in pairs) or "(empty)"

    def equal_to(self, solution):
        equal = re.sub(r"= none\b", "= <>", self.show(solution)) if solution else "true"
        return f"forall([{equal}])"
