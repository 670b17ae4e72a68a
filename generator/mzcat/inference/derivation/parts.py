"""Inlines a formula but for its steps and its long parts, which become auxiliary variables.

Before: `balance = max(counts) - min(i in 1..n)(if counts[i] = 0 then n else counts[i] endif)`
After: `balance = greatest - least`, and a short definition of `greatest`, `least` and `counts`.
"""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from itertools import count

from mzcat.formula.comparisons import OPPOSITE
from mzcat.formula.linear import shifted
from mzcat.formula.negation import negated
from mzcat.formula.terms import ONE, ZERO, operation
from mzcat.formula.tree import (
    Block,
    Body,
    Call,
    Comprehension,
    Expr,
    Generator,
    If,
    Index,
    Items,
    Op,
    Step,
    children,
    free_names,
)
from mzcat.inference.derivation.auxiliary import KTH_LEAST, Auxiliary, Scope, as_loops, needed
from mzcat.inference.derivation.conditions import AND, OR, compared
from mzcat.inference.derivation.inline import Frame, Inliner, obstacle
from mzcat.inference.derivation.renaming import by_depth, renamed
from mzcat.inference.derivation.terms import (
    call,
    choice,
    listing,
    local,
    names_in,
    only_variable,
    rebuilt,
    span,
)
from mzcat.inference.derivation.walks import WALKS, walk_body
from mzcat.model.entry import Definition, Entry

ROOM = 6  # about how many literals a part may unfold into
_HINTS = {
    **{AND: "both", OR: "either", "forall": "every", "exists": "some"},
    **{"sum": "total", "min": "least", "max": "greatest"},
}
_ADDITIVE = (AND, OR, "not", "<->", "+", "-", "neg", *OPPOSITE, "in", "min", "max", "abs")
_QUANTIFIERS = ("forall", "exists")


def _operator(node: Expr) -> str:
    return node.op if isinstance(node, Op) else node.name if isinstance(node, Call) else ""


def weight(node: Expr) -> int:
    """A rough count of the literals that it unfolds into."""
    if not node.type.var or only_variable(node):
        return int(node.type.var)
    weights, op = list(map(weight, children(node))), _operator(node)
    if isinstance(node, If):
        return 2 * weights[0] + sum(weights[1:]) if weights[0] else max(weights)
    if node.type.dims or isinstance(node, Index) and not any(i.type.var for i in node.indices):
        return max([1, *weights]) if op != "++" and not isinstance(node, Items) else sum(weights)
    if op == "sum" or op in ("min", "max") and len(weights) == 1:
        return ROOM - (op == "sum" or weights[0] == 1)
    if op in ("<->", "compare", "abs", "bool2int"):
        return 2 * sum(weights)
    return max(1, sum(weights) + (op in _QUANTIFIERS or isinstance(node, Index)))


class Parts(Inliner):
    max_nodes = 40_000

    def __init__(self, entry: Entry, blocks: Iterable[Block] = ()) -> None:
        blocks = list(blocks)
        self._known: dict[object, Auxiliary] = {}
        self._calls: dict[object, Expr] = {}
        self._hints: dict[Expr, str] = {}
        super().__init__(entry, blocks)
        self._reserved = {each.name for each in entry.arguments} | {
            step.name
            for block in (*entry.abbreviations, *blocks)
            for step in block
            if not step.type.var or isinstance(step.value, Items) or _operator(step.value) == "++"
        }

    def declare(self, hint: str, scope: Scope, within: Expr | None, doc: str = "") -> Auxiliary:
        names = (f"{hint}{number if number > 1 else ''}" for number in count(1))
        name = next(n for n in names if n not in self._reserved and n not in self.auxiliaries)
        self.auxiliaries[name] = Auxiliary(name, scope, within, doc)
        return self.auxiliaries[name]

    def named(self, node: Expr, scope: Scope, hint: str = "", doc: str = "") -> Expr:
        """An auxiliary variable for a number or a condition. Equal parts share one."""
        base, scope = node.type.base, needed(scope, [node], self.auxiliaries)
        if base not in ("int", "bool"):
            return node
        if _operator(node) in ("not", "bool2int") and not hint:
            return rebuilt(node, [self.named(children(node)[0], scope)])
        guard, loops = as_loops(scope)
        order = list(names_in(node, {}))
        if not hint and all(g.name in order and g.where is None for g in loops):
            free = not any(g.name in free_names(other.source) for g in loops for other in loops)
            loops = tuple(sorted(loops, key=lambda g: order.index(g.name))) if free else loops
        key = guard, renamed(listing(node, loops), {}, by_depth)
        if key not in self._known:
            flag = base == "bool"
            hint = hint or _HINTS.get(_operator(node), "holds" if flag else "term")
            within = span(ZERO, ONE) if flag else None
            self._known[key] = self.declare(hint, (guard, *loops), within, doc)
            self._known[key].formula = node
        return self._known[key].at(*(local(each.name) for each in loops), base=base)

    def _step(self, name: str, frame: Frame) -> Expr:
        step = frame.steps[name]
        if not isinstance(step, Step):
            return step
        if step.declared:
            return self._recurrence(step, frame)
        frame.steps[name] = value = self._items(
            super()._step(name, frame),
            frame.outside,
            lambda item, scope: (
                self.named(item, scope, name, step.doc) if weight(item) > 1 else item
            ),
        )
        return value

    def _recurrence(self, step: Step, frame: Frame) -> Expr:
        outer = frame.start()
        around = needed(frame.outside, outer.values.values(), self.auxiliaries)
        own = tuple(
            Generator(self.fresh(each.name), self._expand(each.source, outer))
            for each in step.generators
        )
        values = {a.name: local(b.name) for a, b in zip(step.generators, own, strict=True)}
        inner = replace(outer, values={**outer.values, **values}, scope=(*around, *own))
        within = self._expand(step.within, inner) if step.within else span(ZERO, ONE)
        variable = self.declare(step.name, inner.scope, within, step.doc)
        item = variable.at(*variable.indices, base=step.type.base)
        frame.steps[step.name] = whole = Comprehension(item, own, type=step.type) if own else item
        variable.formula = self._expand(step.value, inner)
        return whole

    def _of_many(self, node: Call, args: Sequence[Expr], frame: Frame) -> Expr:
        if node.name in WALKS:
            names, body = walk_body(node.name)
            return self._inlined(body, dict(zip(names, args, strict=True)), {}, frame)
        array = args[0]
        size, rank = self.size(array, 0), self.fresh("k")
        if node.name == "sort":
            loop = Generator(rank, span(ONE, size))
            item = call(KTH_LEAST, "int", array, local(rank))
            return listing(self.named(item, (*frame.scope, loop), "sorted"), [loop])
        scope = (*needed(frame.scope, [array], self.auxiliaries), Generator(rank, span(ZERO, size)))
        variable = self.declare("product", scope, None)
        *around, last = variable.indices
        factors = variable.at(*around, shifted(last, -1)), self.item(array, [last])
        variable.formula = choice(compared(last, "=", ZERO), ONE, operation("*", "int", *factors))
        return variable.at(*around, size)

    def _options(self, options: list[list[Body]]) -> list[list[Body]]:
        return sorted(options, key=lambda bodies: any(map(obstacle, bodies)))

    def _callee(self, callee: Entry | Definition, args: Sequence[Expr], frame: Frame) -> Expr:
        key = callee, tuple(args), needed(frame.scope, args, self.auxiliaries)
        if key not in self._calls:
            self._calls[key] = result = super()._callee(callee, args, frame)
            self._hints[result.body if isinstance(result, Comprehension) else result] = callee.name
        return self._calls[key]

    def _items(self, array: Expr, scope: Scope, change: Callable[[Expr, Scope], Expr]) -> Expr:
        """An array with each of its items changed, or a scalar changed."""
        match array:
            case _ if not array.type.var:
                return array
            case _ if not array.type.dims:
                return change(array, scope)
            case Comprehension(body, generators):
                return replace(array, body=self._items(body, (*scope, *generators), change))
            case If(condition) if not condition.type.var:
                return self._branches(array, scope, lambda a, s: self._items(a, s, change))
        parts = [self._items(part, scope, change) for part in children(array)]
        return rebuilt(array, parts) if parts else array

    def fitted(self, node: Expr, scope: Scope, room: int, hint: str = "") -> Expr:
        """A scalar, or each item of an array, shortened and then named if it is still too long."""
        if node.type.dims:
            return self._items(node, scope, lambda item, inner: self.fitted(item, inner, room))
        short = self.shortened(node, scope)
        if weight(short) <= room:
            return short
        return self.named(short, scope, hint or self._hints.get(node, ""))

    def _summand(self, item: Expr, scope: Scope) -> Expr:
        match item:
            case If(condition) if not condition.type.var:
                return self._branches(item, scope, self._summand)
            case If(condition, then, otherwise) if otherwise == ZERO and weight(then) <= 1:
                return choice(self.fitted(condition, scope, 2 - weight(then)), then, otherwise)
            case Call("bool2int", (condition,)):
                return rebuilt(item, [self.fitted(condition, scope, 2)])
        return self.fitted(item, scope, 2 if item.type.base == "bool" else 1)

    def shortened(self, node: Expr, scope: Scope = ()) -> Expr:
        """The same, with names for its heaviest parts until it fits the room."""
        op = _operator(node)
        if weight(node) <= 1:
            return node
        if isinstance(node, If) and not node.condition.type.var:
            return self._branches(node, scope, self.shortened)
        if op == "sum":
            return rebuilt(node, [self._items(children(node)[0], scope, self._summand)])
        if op in ("not", "clamp"):
            return rebuilt(
                node, [self.fitted(children(node)[0], scope, ROOM if op == "not" else 1)]
            )
        additive = op in (*_ADDITIVE, "bool2int", "compare") or isinstance(node, If)
        if op == "*" and not all(part.type.var for part in children(node)):
            additive = not any(names_in(p, {}) for p in children(node) if not p.type.var)
        room = ROOM if additive else ROOM - 1 if op in _QUANTIFIERS else 1
        parts, scopes = [], []
        for part in children(node):
            if _operator(part) == "clamp":
                parts.append(self.shortened(part, scope))
            else:
                parts.append(self.fitted(part, scope, 4 if part.type.dims and additive else room))
            scopes.append(scope)
            if op in (AND, OR) and not part.type.var:
                scope = (*scope, part if op == AND else negated(part))
        places = [place for place, part in enumerate(parts) if not part.type.dims]
        # Parts of equal weight are named together, since they are often mirror images.
        for heavy in sorted({weight(parts[place]) for place in places} - {0, 1}, reverse=True):
            if additive and weight(rebuilt(node, parts)) > ROOM:
                for place in (place for place in places if weight(parts[place]) == heavy):
                    hint = self._hints.get(children(node)[place], "")
                    parts[place] = self.named(parts[place], scopes[place], hint)
        return rebuilt(node, parts)

    @staticmethod
    def _branches(node: If, scope: Scope, change: Callable[[Expr, Scope], Expr]) -> Expr:
        then = change(node.then, (*scope, node.condition))
        otherwise = change(node.otherwise, (*scope, negated(node.condition)))
        return choice(node.condition, then, otherwise)

    def posted(self, node: Expr, scope: Scope = ()) -> Expr:
        """A condition that must hold, of which each conjunct has room of its own."""
        match node:
            case _ if not node.type.var:
                return node
            case Op(op, parts) if op == AND or op == OR and sum(p.type.var for p in parts) == 1:
                changed = []
                for part in parts:
                    changed.append(self.posted(part, scope))
                    scope += () if part.type.var else (part if op == AND else negated(part),)
                return rebuilt(node, changed)
            case If(condition) if not condition.type.var:
                return self._branches(node, scope, self.posted)
            case Call("forall", (array,)):
                return rebuilt(node, [self._items(array, scope, self.posted)])
        return self.shortened(node, scope)
