"""The comparisons and calls that give a formula its truth value, in words."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from mzcat.formula.comparisons import OPPOSITE
from mzcat.formula.text import SIGNS
from mzcat.formula.tree import COMPARISONS, Call, Comprehension, Expr, Literal, Op, free_names
from mzcat.publish.website.markup import code, listed
from mzcat.publish.website.why.printing import InScope, plain, shown
from mzcat.semantics.scope import Scope
from mzcat.semantics.trace import Trace

_MOST_FACTS, _LONGEST_FORMULA, _LONGEST_VALUE = 6, 110, 70
_OPPOSITE = OPPOSITE | {"in": "not in", "subset": "not subset"}


@dataclass(frozen=True)
class Observation:
    leaf: Trace

    def _relation(self) -> tuple[Expr, str, Expr] | None:
        """The one that is true: for a false `a < b`, that is `a >= b`."""
        match self.leaf.node:
            case Op(op, (left, right)) if op in _OPPOSITE:
                pass
            case Call("compare", (left, relation, right)):
                op = self.leaf.scope(relation)
            case _:
                return None
        op = op if self.leaf.holds else _OPPOSITE[op]
        return left, SIGNS.get(op, op), right

    def plain_claim(self, scope: Scope | None = None) -> str:
        scope = scope or self.leaf.scope
        if relation := self._relation():
            left, sign, right = relation
            return f"{self._side(scope, left)} {sign} {self._side(scope, right)}"
        return f"{self._side(scope, self.leaf.node)} is {shown(self.leaf.holds)}"

    def claim(self, scope: Scope) -> str:
        formula, is_, truth = self.plain_claim(scope).rpartition(" is ")
        return code(formula + is_ + truth) if self._relation() else code(formula) + is_ + truth

    def _side(self, scope: Scope, node: Expr) -> str:
        text = InScope(scope).flat(node)
        if len(text) > _LONGEST_FORMULA:
            return f"{text[:_LONGEST_FORMULA].rpartition(' ')[0]} …"
        is_nested = isinstance(plain(node), Op) and plain(node).type.base == "bool"
        return f"({text})" if is_nested and node is not self.leaf.node else text

    def figures(self) -> str:
        """The same with values in place of formulas."""
        if relation := self._relation():
            left, sign, right = relation
            return code(f"{_value(self.leaf.scope, left)} {sign} {_value(self.leaf.scope, right)}")
        if isinstance(self.leaf.node, Call):
            values = (_value(self.leaf.scope, each) for each in self.leaf.node.args)
            return code(f"{self.leaf.node.name}({', '.join(values)})")
        return ""

    @property
    def dullness(self) -> tuple[bool, bool]:
        relation = self._relation()
        is_guard = bool(relation and isinstance(relation[2], Literal))
        node, scope = self.leaf.node, self.leaf.scope
        counting = {*scope.entry.spec.let, *(() if node.type.var else scope.loops)}
        return self.leaf.is_idle or free_names(node) <= counting, is_guard

    def __str__(self) -> str:
        claim, figures = self.claim(self.leaf.scope), self.figures()
        return f"{claim} ({figures})" if figures and figures not in claim else claim


def _value(scope: Scope, node: Expr) -> str:
    value = scope(node)
    text = shown(int(value) if isinstance(value, bool) and node.type.base == "int" else value)
    return text if len(text) <= _LONGEST_VALUE else f"{text[:_LONGEST_VALUE]}…"


def counted(node: Expr, scope: Scope) -> Iterator[tuple[Comprehension, list[Scope]]]:
    """Each count in a formula, with the bindings that it counts."""
    match node:
        case Call("sum", (Comprehension(body, generators) as loop,)):
            if plain(body).type.base == "bool":
                yield loop, [inner for inner in scope.bindings(generators) if inner(body)]
        case Op(op, parts) | Call(op, parts) if op in ("+", "-", "compare", *COMPARISONS):
            for part in parts:
                yield from counted(part, scope)


def count_sentences(node: Expr, scope: Scope) -> Iterator[str]:
    for loop, hits in counted(node, scope):
        names = [each.name for each in loop.generators]
        tuples = [[shown(hit.loops[name]) for name in names] for hit in hits]
        subject, *places = (f"({', '.join(t)})" if t[1:] else t[0] for t in (names, *tuples))
        where = f"{code(subject)} = {listed(places)}" if places else f"no {code(subject)}"
        if len(condition := InScope(scope).flat(loop.body)) <= _LONGEST_FORMULA:
            yield f"{code(condition)} is true for {where}."


def _some(texts: Sequence[str], separator: str) -> str:
    if len(texts) <= _MOST_FACTS + 1:
        return separator.join(texts)
    return f"{separator.join(texts[:_MOST_FACTS])}{separator}and {len(texts) - _MOST_FACTS} more"


def sentences(part: Trace) -> Iterator[str]:
    """Of one part of a test."""
    node, scope, written = part.node, part.scope, InScope(part.scope)
    found = list(map(Observation, part.leaves()))
    if len(found) == 1:
        yield from count_sentences(found[0].leaf.node, found[0].leaf.scope)
    match node:
        case Call(_, (Comprehension(body, generators),)) if (
            len(found) > 1
            and all(fact.leaf.node is body for fact in found)
            and len(claims := {fact.claim(scope) for fact in found}) == 1
        ):
            start = f"For every {code(written.generators_text(generators))}, {claims.pop()}"
            figures = [each for fact in found if (each := fact.figures())]
            yield f"{start}: {_some(figures, ', ')}." if figures else f"{start}."
        case Call("forall" | "exists", (Comprehension(_, generators),)) if not found:
            yield f"There is no {code(written.generators_text(generators))}."
        case _ if found:
            found.sort(key=lambda fact: fact.dullness)
            telling = [fact for fact in found if not fact.dullness[0]] or found
            said = _some(list(dict.fromkeys(map(str, telling))), "; ")
            whole = written.flat(node)
            if len(found) > 1 and len(whole) <= _LONGEST_FORMULA:
                said = f"{code(whole)} is {shown(part.holds)}: {said}"
            yield f"{said}."
