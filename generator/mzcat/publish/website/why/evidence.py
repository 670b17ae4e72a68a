"""The comparisons and calls that give a formula its truth value, in words."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from mzcat.formula.text import SIGNS
from mzcat.formula.tree import COMPARISONS, Call, Comprehension, Expr, If, Literal, Op, free_names
from mzcat.publish.website.markup import code, listed
from mzcat.publish.website.why.scope import Scope, plain, shown

_MOST_FACTS, _LONGEST_FORMULA, _LONGEST_VALUE = 6, 110, 70
_OPPOSITE = dict(zip(COMPARISONS, ("!=", "=", ">=", ">", "<=", "<"), strict=True))
_OPPOSITE |= {"in": "not in", "subset": "not subset"}


@dataclass(frozen=True)
class Fact:
    node: Expr  # it has no Boolean parts that could explain it
    scope: Scope
    is_idle: bool = False  # it only shows that a rule does not apply

    def _relation(self) -> tuple[Expr, str, Expr] | None:
        """The one that is true: for a false `a < b`, that is `a >= b`."""
        match self.node:
            case Op(op, (left, right)) if op in _OPPOSITE:
                pass
            case Call("compare", (left, relation, right)):
                op = self.scope(relation)
            case _:
                return None
        op = op if self.scope(self.node) else _OPPOSITE[op]
        return left, SIGNS.get(op, op), right

    def plain_claim(self, printer: Scope | None = None) -> str:
        printer = printer or self.scope
        if relation := self._relation():
            left, sign, right = relation
            return f"{self._side(printer, left)} {sign} {self._side(printer, right)}"
        return f"{self._side(printer, self.node)} is {shown(bool(self.scope(self.node)))}"

    def claim(self, printer: Scope) -> str:
        formula, is_, truth = self.plain_claim(printer).rpartition(" is ")
        return code(formula + is_ + truth) if self._relation() else code(formula) + is_ + truth

    def _side(self, printer: Scope, node: Expr) -> str:
        text = printer.flat(node)
        if len(text) > _LONGEST_FORMULA:
            return f"{text[:_LONGEST_FORMULA].rpartition(' ')[0]} …"
        is_nested = isinstance(plain(node), Op) and plain(node).type.base == "bool"
        return f"({text})" if is_nested and node is not self.node else text

    def figures(self) -> str:
        """The same with values in place of formulas."""
        if relation := self._relation():
            left, sign, right = relation
            return code(f"{_value(self.scope, left)} {sign} {_value(self.scope, right)}")
        if isinstance(self.node, Call):
            values = (_value(self.scope, each) for each in self.node.args)
            return code(f"{self.node.name}({', '.join(values)})")
        return ""

    @property
    def dullness(self) -> tuple[bool, bool]:
        relation = self._relation()
        is_guard = bool(relation and isinstance(relation[2], Literal))
        return self.is_idle or not free_names(self.node) - self._counting(), is_guard

    def _counting(self) -> set[str]:
        return {*self.scope.entry.spec.let, *(() if self.node.type.var else self.scope.loops)}

    def __str__(self) -> str:
        claim, figures = self.claim(self.scope), self.figures()
        return f"{claim} ({figures})" if figures and figures not in claim else claim


def _value(scope: Scope, node: Expr) -> str:
    value = scope(node)
    text = shown(int(value) if isinstance(value, bool) and node.type.base == "int" else value)
    return text if len(text) <= _LONGEST_VALUE else f"{text[:_LONGEST_VALUE]}…"


def _deciding(parts: Iterator[tuple[Expr, Scope]], decisive: bool) -> Iterator[Fact]:
    """The first part that decides a junction, or else all of them."""
    seen = []
    for node, scope in parts:
        if bool(scope(node)) == decisive:
            seen = [(node, scope)]
            break
        seen.append((node, scope))
    for node, scope in seen:
        yield from facts(node, scope)


def facts(node: Expr, scope: Scope) -> Iterator[Fact]:
    match node:
        case Literal():
            pass
        case Op("/\\" | "\\/" as op, parts):
            yield from _deciding(((part, scope) for part in parts), op == "\\/")
        case Call("forall" | "exists" as name, (Comprehension(body, generators),)):
            yield from _deciding(((body, s) for s in scope.bindings(generators)), name == "exists")
        case Op("->", (left, _)) if not scope(left):
            yield from (replace(fact, is_idle=True) for fact in facts(left, scope))
        case Op("<->", parts) if not any(map(scope, parts)):
            yield from (replace(f, is_idle=True) for part in parts for f in facts(part, scope))
        case Op("not" | "->" | "<->" | "xor", parts):
            for part in parts:
                yield from facts(part, scope)
        case If(condition, then, otherwise):
            yield from facts(then if scope(condition) else otherwise, scope)
        case _:
            yield Fact(node, scope)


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
        if len(condition := scope.flat(loop.body)) <= _LONGEST_FORMULA:
            yield f"{code(condition)} is true for {where}."


def _some(texts: Sequence[str], separator: str) -> str:
    if len(texts) <= _MOST_FACTS + 1:
        return separator.join(texts)
    return f"{separator.join(texts[:_MOST_FACTS])}{separator}and {len(texts) - _MOST_FACTS} more"


def sentences(node: Expr, scope: Scope) -> Iterator[str]:
    """Of one part of a test."""
    found = list(facts(node, scope))
    if len(found) == 1:
        yield from count_sentences(found[0].node, found[0].scope)
    match node:
        case Call(_, (Comprehension(body, generators),)) if len(found) > 1 and all(
            fact.node is body and fact.claim(scope) == found[0].claim(scope) for fact in found
        ):
            start = f"For every {code(scope.generators_text(generators))}, {found[0].claim(scope)}"
            figures = [each for fact in found if (each := fact.figures())]
            yield f"{start}: {_some(figures, ', ')}." if figures else f"{start}."
        case Call("forall" | "exists", (Comprehension(_, generators),)) if not found:
            yield f"There is no {code(scope.generators_text(generators))}."
        case _ if found:
            found.sort(key=lambda fact: fact.dullness)
            telling = [fact for fact in found if not fact.dullness[0]] or found
            said = _some(list(dict.fromkeys(map(str, telling))), "; ")
            whole = scope.flat(node)
            if len(found) > 1 and len(whole) <= _LONGEST_FORMULA:
                said = f"{code(whole)} is {shown(bool(scope(node)))}: {said}"
            yield f"{said}."
