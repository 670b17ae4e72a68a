"""A plain model: a call or two, its MiniZinc, and its solutions according to the oracles."""

import re
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import product

import oracles
from checks.optionals import occurring
from fuzz.terms import Declarations, Variable, substituted, terms_in, value_of
from mzcat.assurance.probe import CONTEXTS
from mzcat.model.instance import items_of


@dataclass(frozen=True)
class Call:
    entry: object
    terms: list  # one for each argument
    form: str = ""  # or "function", "_strict" with `b` true, or the ending of a `_via_` form
    context: str | None = None  # None: the one that the model is tried in
    optional: bool = False  # some of its items are

    def verdict(self, values):
        given = occurring(self.entry, values) if self.optional else values
        return oracles.find(self.entry.name).verdict(given)

    def text(self, model):
        names = [each.name for each in self.entry.arguments]
        args = dict(zip(names, map(model.text, self.terms), strict=True))
        if self.form == "_strict":
            return f"{self.entry.predicate}_strict({', '.join(args.values())}, true)"
        if self.form == "function":
            result = args.pop(self.entry.function)
            return f"({self.entry.predicate}({', '.join(args.values())}) = {result})"
        return f"{self.entry.predicate}{self.form}({', '.join(args.values())})"


@dataclass(frozen=True)
class Model:
    """A solution is a tuple: the values of `variables`, then those of the calls' Booleans."""

    calls: list

    @cached_property
    def variables(self):
        terms = terms_in([call.terms for call in self.calls])
        return list(dict.fromkeys(each for each in terms if isinstance(each, Variable)))

    @cached_property
    def verdicts(self):
        """For each assignment, that of each call. All contexts share them."""
        judges = [(call.verdict, call.terms) for call in self.calls]
        found = {}
        for values in product(*(each.values() for each in self.variables)):
            assignment = dict(zip(self.variables, values, strict=True))
            found[values] = [judge(value_of(terms, assignment)) for judge, terms in judges]
        return found

    def solutions(self, context):
        rules = [CONTEXTS[call.context or context] for call in self.calls]
        found = set()
        for values, verdicts in self.verdicts.items():
            allowed = [
                [(b,) if "{b}" in form else () for b in (if_true if v == "holds" else if_false)]
                for (form, if_true, if_false), v in zip(rules, verdicts, strict=True)
            ]
            found.update(sum(controls, values) for controls in product(*allowed))
        return found

    def replacing(self, old, new):
        terms = substituted([call.terms for call in self.calls], old, new)
        return Model([replace(c, terms=t) for c, t in zip(self.calls, terms, strict=True)])


class Source:
    """A model in one context, as MiniZinc. With `flag_zeros`, a Boolean tells {0} from {}."""

    def __init__(self, model, context, flag_zeros=False):
        declared, constraints, controls = Declarations(), [], []
        for call in model.calls:
            text, form = call.text(declared), CONTEXTS[call.context or context][0]
            if "{b}" in form:
                controls.append(declared.declare("var bool", "b"))
            constraints.append(f"constraint {form.format(C=text, b=controls and controls[-1])};")
        self._has_zero = {}  # by the place in a solution
        for place, each in enumerate(model.variables):
            if flag_zeros and each.domain.of_sets:
                flag = self._has_zero[place] = declared.declare("var bool", "zero")
                constraints.append(f"constraint {flag} <-> 0 in {declared.names[each]};")
        includes = sorted({f'include "{call.entry.file}";' for call in model.calls})
        self.text = "\n".join([*includes, *declared.lines, *constraints, "solve satisfy;\n"])
        self._names = [declared.names[each] for each in model.variables] + controls
        self._places = [declared.places[each] for each in model.variables]
        self._places += [(name, 0) for name in controls]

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
