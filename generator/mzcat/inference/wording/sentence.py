"""Says a rule in words, with formulas in backquotes."""

from collections.abc import Sequence
from typing import NamedTuple

from mzcat.formula.terms import YES
from mzcat.formula.tree import Expr, Generator, Op, free_names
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
from mzcat.inference.derivation.pivots import Inference, is_any_value
from mzcat.inference.derivation.terms import value_of
from mzcat.inference.wording.notation import TEXT, Writer, bound_of, excluded, literals_first

_LONGEST_LINE = 110
_AMOUNTS = {"<": "less than", "<=": "at most", ">": "more than", ">=": "at least"}
_RELATIONS = {"<": "below ", "<=": "at most ", ">": "above ", ">=": "at least ", "in": "in "}


def _enumerated(parts: Sequence[str]) -> str:
    return " and ".join([", ".join(parts[:-1]), parts[-1]] if parts[1:] else parts)


class _Phrase(NamedTuple):
    """Some words, which may lead into parts that are joined by "and" or by "or"."""

    lead: str
    word: str = ""
    parts: Sequence["_Phrase"] = ()

    def in_one_line(self) -> str:
        """Empty if it is too long or too deep for that."""
        if any(part.parts or part.lead.startswith("for ") for part in self.parts):
            return ""
        joined = f" {self.word} ".join(part.lead for part in self.parts)
        text = ", ".join(filter(None, (self.lead, joined)))
        return text if len(text) <= _LONGEST_LINE or not self.parts else ""

    def lines(self) -> list[str]:
        if text := self.in_one_line():
            return [text]
        head = "all of these hold:" if self.word == "and" else "one of these holds:"
        lines = [f"{self.lead}, {head}" if self.lead else head]
        for part in self.parts:
            first, *rest = part.lines()
            lines += [f"- {first}", *(f"    {line}" for line in rest)]
        return lines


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

    def _loops(self, generators: Sequence[Generator], inside: Sequence[Atom]) -> str:
        ranges = (part for g in generators for part in (g.source, g.where or YES))
        read = set[str]().union(*map(free_names, ranges))
        values = [
            g for g in generators if is_any_value(g.source) and not (g.where or g.name in read)
        ]
        parts = []
        for each in (each for each in generators if each not in values):
            text = f"`{each.name}` in {self._code(each.source)}"
            if is_any_value(each.source):
                text = f"value `{each.name}`"
            elif self._writer.goes_without_saying(each, inside):
                text = f"index `{each.name}`"
            if other := excluded(each):
                text += f" other than {self._code(other)}"
            elif each.where is not None:
                text += f" with {self._code(each.where)}"
            parts.append(text)
        if names := [f"`{each.name}`" for each in values]:
            parts.append(f"value{'s' * (len(names) > 1)} {_enumerated(names)}")
        return _enumerated(parts)

    def _total(self, total: Total) -> _Phrase:
        body, weight = self._writer.levelled(total)
        loops, (op, limit) = self._loops(total.generators, [*atoms(body)]), bound_of(total)
        bound, amounts = f"{_AMOUNTS[op]} {self._code(limit)}", self._code(weight)
        if total.level:
            some = "some choices of" if total.subset else "every"
            lead = f"for {some} {loops}, with numbers {amounts} that add up to {bound}"
        elif value_of(weight) == 1:
            bound = bound.replace("less", "fewer", 1) if op == "<" else bound
            spared = f"for every {loops}, with {bound} exceptions"
            lead = f"for {bound} choices of {loops}" if total.at_least else spared
        else:
            lead = (
                f"for some choices of {loops}"
                if total.at_least
                else f"for every {loops}, but for some"
            )
            lead += f" whose {amounts} add up to {bound}"
        return self._led(lead, body)

    def _led(self, lead: str, body: Formula) -> _Phrase:
        inner = self._premise(body)
        return inner._replace(lead=f"{lead}, {inner.lead}" if inner.lead else lead)

    def _premise(self, formula: Formula) -> _Phrase:
        if isinstance(formula, Atom):
            return _Phrase(self._atom(formula))
        if isinstance(formula, Test):
            return _Phrase(self._code(formula.condition))
        if isinstance(formula, Faces):
            return self._premise(formula.premise)
        if isinstance(formula, Total):
            return self._total(formula)
        if isinstance(formula, Quantified):
            loops = self._loops(formula.generators, [*atoms(formula.body)])
            return self._led(f"for {'every' if formula.every else 'some'} {loops}", formula.body)
        parts = [self._premise(part) for part in literals_first(formula)]
        return _Phrase("", "and" if formula.every else "or", parts)

    def rule(self, rule: Inference) -> str:
        """Each name is introduced before it is used. A long premise is a list, a line an item."""
        opening = []
        if rule.condition is not YES:
            opening.append(f"Suppose that {self._code(rule.condition)}.")
        if rule.parameters:
            inside = [rule.conclusion, *atoms(rule.premise)]
            opening.append(f"Take any {self._loops(rule.parameters, inside)}.")
        conclusion = self._atom(rule.conclusion, concluded=True)
        if rule.premise is TRUE:
            return " ".join([*opening, f"From the start, {conclusion}."])
        premise = self._premise(rule.premise)
        if text := premise.in_one_line():
            return " ".join(
                [*opening, f"If{',' * text.startswith('for ')} {text}, then {conclusion}."]
            )
        first, *items = premise.lines()
        return "\n".join(
            [
                " ".join(
                    [*opening, f"Then {conclusion} if{',' * first.startswith('for ')} {first}"]
                ),
                *items,
            ]
        )
