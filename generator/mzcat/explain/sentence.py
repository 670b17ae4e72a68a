"""Says a rule in words, with formulas in backquotes."""

from collections.abc import Sequence

from mzcat.explain.derive import Derivation
from mzcat.explain.logic import TRUE, Atom, Faces, Formula, Junction, Quantified, Test, Total, atoms
from mzcat.explain.notation import TEXT, Writer, bound_of, excluded, literals_first
from mzcat.explain.pivots import Inference
from mzcat.explain.terms import value_of
from mzcat.formula.tree import Expr, Generator, Op

_AMOUNTS = {"<": "less than", "<=": "at most", ">": "more than", ">=": "at least"}
_RELATIONS = {"<": "below ", "<=": "at most ", ">": "above ", ">=": "at least ", "in": "in "}


class Speaker:
    def __init__(self, derivation: Derivation) -> None:
        self._writer = Writer(derivation, TEXT)

    def _code(self, node: Expr) -> str:
        return f"`{self._writer.expression(node)}`"

    def _atom(self, atom: Atom, *, concluded: bool = False) -> str:
        whole = condition = self._writer.condition(atom)
        holds = True
        if isinstance(condition, Op) and condition.op == "not":
            holds, condition = False, condition.args[0]
        if not (isinstance(condition, Op) and condition.op in (*_RELATIONS, "=", "!=")):
            return f"{self._code(whole)} {'must hold' if concluded else 'is certain'}"
        holds = holds and condition.op != "!="
        left, right = map(self._code, condition.args)
        verb = (("is not", "is"), ("cannot be", "must be"))[concluded][holds]
        if not (holds or concluded) and atom.variable.type.base == "int":
            verb = "cannot be"
        return f"{left} {verb} {_RELATIONS.get(condition.op, '')}{right}"

    def _loops(self, generators: Sequence[Generator], body: Formula) -> str:
        parts = []
        for each in generators:
            text = f"`{each.name}`"
            if not self._writer.goes_without_saying(each, atoms(body)):
                text += f" in {self._code(each.source)}"
            if other := excluded(each):
                text += f" other than {self._code(other)}"
            elif each.where is not None:
                text += f" with {self._code(each.where)}"
            parts.append(text)
        return " and ".join(parts)

    def _total(self, total: Total) -> str:
        body, weight = self._writer.levelled(total)
        what, loops = self._premise(body, enclosed=True), self._loops(total.generators, body)
        op, limit = bound_of(total)
        bound = f"{_AMOUNTS[op]} {self._code(limit)}"
        adding = f"whose {self._code(weight)} add up to {bound}"
        if not total.subset:
            return (
                f"{what} for every {loops}, with bounds {self._code(weight)} that add up to {bound}"
            )
        if value_of(weight) == 1:
            return f"{what} for {'' if total.at_least else 'all but '}{bound} of the {loops}"
        return f"{what} for {'' if total.at_least else 'all but '}some of the {loops} {adding}"

    def _premise(self, formula: Formula, *, enclosed: bool = False) -> str:
        if isinstance(formula, Atom):
            return self._atom(formula)
        if isinstance(formula, Test):
            return self._code(formula.condition)
        if isinstance(formula, Faces):
            return self._premise(formula.premise, enclosed=enclosed)
        if isinstance(formula, Junction):
            parts = literals_first(formula)
            word = "and" if formula.every else "or"
            joint = f" {word} " if all(isinstance(p, Atom | Test) for p in parts) else f", {word} "
            text = joint.join(self._premise(p, enclosed=isinstance(p, Junction)) for p in parts)
        elif isinstance(formula, Quantified):
            text = self._premise(formula.body, enclosed=True)
            text += f" for {'every' if formula.every else 'some'} "
            text += self._loops(formula.generators, formula.body)
        else:
            text = self._total(formula)
        return f"({text})" if enclosed else text

    def rule(self, rule: Inference) -> str:
        text = self._atom(rule.conclusion, concluded=True)
        if rule.premise is not TRUE:
            text = f"if {self._premise(rule.premise)}, then {text}"
        if scope := self._writer.scope(rule):
            text = f"for `{', '.join(scope)}`: {text}"
        elif rule.premise is TRUE:
            text = f"from the start, {text}"
        return f"{text[0].upper()}{text[1:]}."
