"""Says a rule in words, with formulas in backquotes."""

from collections.abc import Sequence

from mzcat.formula.tree import Expr, Generator, Op
from mzcat.inference.derivation.derive import Derivation
from mzcat.inference.derivation.logic import (
    TRUE,
    Atom,
    Faces,
    Formula,
    Quantified,
    Test,
    Total,
    atoms,
)
from mzcat.inference.derivation.pivots import Inference
from mzcat.inference.derivation.terms import value_of
from mzcat.inference.wording.notation import TEXT, Writer, bound_of, excluded, literals_first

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
        what, loops = self._premise(body, nested=True), self._loops(total.generators, body)
        op, limit = bound_of(total)
        bound = f"{_AMOUNTS[op]} {self._code(limit)}"
        if not total.subset:
            return f"for every {loops}, {what}, with the {self._code(weight)} adding up to {bound}"
        if value_of(weight) == 1:
            bound = bound.replace("less", "fewer", 1) if op == "<" else bound
            some, spared = f"{bound} choices of {loops}", f"{bound} exceptions"
        else:
            adding = f"whose {self._code(weight)} add up to {bound}"
            some, spared = f"some choices of {loops} {adding}", f"exceptions {adding}"
        return (
            f"for {some}, {what}" if total.at_least else f"for every {loops}, with {spared}, {what}"
        )

    def _premise(self, formula: Formula, *, nested: bool = False) -> str:
        if isinstance(formula, Atom):
            return self._atom(formula)
        if isinstance(formula, Test):
            return self._code(formula.condition)
        if isinstance(formula, Faces):
            return self._premise(formula.premise, nested=nested)
        if isinstance(formula, Total):
            return self._total(formula)
        if isinstance(formula, Quantified):
            what = self._premise(formula.body, nested=True)
            loops = self._loops(formula.generators, formula.body)
            if not formula.every and isinstance(formula.body, Atom):
                return f"{what} for some {loops}"
            return f"for {'every' if formula.every else 'some'} {loops}, {what}"
        parts = literals_first(formula)
        plain = [isinstance(part, Atom | Test) for part in parts]
        texts = [self._premise(part, nested=True) for part in parts]
        word = "and" if formula.every else "or"
        if nested:
            return f" {word} ".join(t if p else f"({t})" for t, p in zip(texts, plain, strict=True))
        return (f" {word} " if all(plain) else f"; {word} ").join(texts)

    def rule(self, rule: Inference) -> str:
        text = self._atom(rule.conclusion, concluded=True)
        if rule.premise is not TRUE:
            premise = self._premise(rule.premise)
            text = f"if {premise}{';' if '; ' in premise else ','} then {text}"
        if scope := self._writer.scope(rule):
            text = f"for `{', '.join(scope)}`: {text}"
        elif rule.premise is TRUE:
            text = f"from the start, {text}"
        return f"{text[0].upper()}{text[1:]}."
