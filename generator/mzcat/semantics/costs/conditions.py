"""What each kind of condition costs when it fails."""

from collections.abc import Sequence
from dataclasses import replace

from mzcat.formula.builtins import primitive
from mzcat.formula.comparisons import OPPOSITE
from mzcat.formula.terms import ONE, ZERO
from mzcat.formula.tree import (
    BOOL,
    SET,
    Block,
    Call,
    Comprehension,
    Expr,
    Generator,
    If,
    Index,
    Items,
    Literal,
    Name,
    Op,
    Step,
    Type,
    children,
    conjuncts,
    junction,
    substitute,
    unclamped,
    walk,
)
from mzcat.model.entry import Definition, Entry
from mzcat.semantics.costs.terms import (
    COST,
    Names,
    choice,
    condition,
    difference,
    flag,
    is_flag,
    least,
    listed,
    number,
    total,
    with_truth,
)

Part = tuple[Expr, bool]  # a condition, and the truth that it should have
_CONDITION = Type("bool", var=True)


def is_written_out(shared: Definition) -> bool:
    """Whether a definition is so plain that its formula takes the place of a call."""
    loops = any(isinstance(node, Comprehension) for node in shared.body.nodes())
    has_arrays = any(each.type.dims for each in shared.arguments)
    return not (shared.body.blocks or shared.callees or loops or has_arrays)


def has_cost(shared: Definition) -> bool:
    return shared.body.result.type == _CONDITION and not is_written_out(shared)


def _is_equivalence(node: Expr) -> bool:
    ops = ("<->", "xor", "=", "!=")
    return isinstance(node, Op) and node.op in ops and node.args[0].type.base == "bool"


def _comparison(op: str, left: Expr, right: Expr) -> Expr:
    if op == "!=":
        return flag(condition(op, left, right))
    if op == "=":
        return number("abs", difference(left, right))
    low, high = (left, right) if "<" in op else (right, left)
    return number("max", ZERO, difference(low, high, "=" not in op))


def _has_items(loops: Sequence[Generator]) -> Expr:
    match loops:
        case [Generator(_, Op("..", ends), None)]:
            return condition("<=", *ends)
        case [Generator(_, source, None)]:
            size = Call("length" if source.type.dims else "card", (source,), type=ZERO.type)
            return condition(">", size, ZERO)
    return Call("exists", (listed(Literal(True, type=BOOL), loops),), type=BOOL)


class Conditions:
    """Measures the conditions of one body. `blocks` gains the steps that the costs need."""

    def __init__(self, owner: Entry | Definition, blocks: Sequence[Block], names: Names) -> None:
        self._owner, self._names, self.blocks = owner, names, list(blocks)
        self._item = names.new("v")
        self._plain_steps = {
            step.name: step
            for step, *others in blocks
            if not others and step.type.base == "bool" and step.name not in step.free_names()
        }
        self._step_costs: dict[tuple[str, bool], Name | None] = {}
        self._marked = {each.name for each in owner.arguments if each.variable}
        for step in (step for block in blocks for step in block):
            if self._varies(step.value):
                self._marked.add(step.name)

    def _varies(self, node: Expr) -> bool:
        """Whether it is a variable in any overload. They must all give the same cost."""
        if node.type.var or isinstance(node, Name):
            return node.type.var or (isinstance(node, Name) and node.id in self._marked)
        record = primitive(node) if isinstance(node, Call) else None
        return not (record and record.is_fixed) and any(map(self._varies, children(node)))

    def cost(self, node: Expr, holds: bool = True) -> Expr:
        """0 if the condition's truth is `holds`, and else positive."""
        match node:
            case Op("not", (inner,)):
                return self.cost(inner, not holds)
            case Op("/\\" | "\\/" as op, args):
                join = self.all if (op == "/\\") == holds else self._any
                return join([(each, holds) for each in args])
            case Op("->", (cause, effect)):
                return (self._any if holds else self.all)([(cause, not holds), (effect, holds)])
            case Op() if _is_equivalence(node):
                return self._equivalence(node, holds)
            case Op(op, (left, right)) if op in OPPOSITE and left.type.base == "int":
                return _comparison(op if holds else OPPOSITE[op], left, right)
            case Op("in", (item, Op("..", (low, high)))):
                ends = condition("<=", low, item), condition("<=", item, high)
                return self.cost(junction("/\\", ends), holds)
            case Op("in", (_, values)) if holds and not values.type.var:
                return number(COST, node)
            case Op("subset", (part, whole)) if holds:
                return self._outside(part, whole)
            case Op("=" | "!=" as op, (a, b)) if a.type.base == "set" and holds == (op == "="):
                return total([self._outside(a, b), self._outside(b, a)])
            case If(test, then, otherwise):
                costs = self.cost(then, holds), self.cost(otherwise, holds)
                return flag(node, holds) if all(map(is_flag, costs)) else choice(test, *costs)
            case Call():
                return self._call(node, holds)
            case Name(name) if costed := self._step_cost(name, holds):
                return costed
            case Index(Name(name), indices) if all(unclamped(each) is each for each in indices):
                if costed := self._step_cost(name, holds):
                    return Index(costed, indices, type=replace(node.type, base="int"))
        return flag(node, holds)

    def all(self, parts: Sequence[Part]) -> Expr:
        """A part on fixed data that fails ends the sum: what follows it may have no value."""
        rest: Expr = ZERO
        for part, holds in reversed(parts):
            own = self.cost(part, holds)
            is_guard = rest != ZERO and not self._varies(part)
            met = with_truth(part, holds)
            rest = choice(met, rest, own) if is_guard else total([own, rest])
        return rest

    def _any(self, parts: Sequence[Part]) -> Expr:
        costs = [self.cost(*each) for each in parts]
        met = [with_truth(part, holds) for part, holds in parts]
        if any(map(is_flag, costs)):  # the least is then 0 or 1
            return flag(junction("\\/", met))
        guards = [each for each in met[:-1] if not self._varies(each)]
        return choice(junction("\\/", guards), ZERO, least(costs)) if guards else least(costs)

    def _equivalence(self, node: Op, holds: bool) -> Expr:
        one, other = node.args
        # Each side is measured twice, so nested ones would take exponential space.
        if any(_is_equivalence(part) for side in node.args for part in walk(side)):
            return flag(node, holds)
        alike = holds == (node.op in ("<->", "="))
        halves = [self._any([(one, not truth), (other, truth == alike)]) for truth in (True, False)]
        return flag(node, holds) if all(map(is_flag, halves)) else total(halves)

    def _outside(self, part: Expr, whole: Expr) -> Expr:
        """The number of members of one set that another lacks."""
        member = Name(self._item, type=ZERO.type)
        kept = condition("->", condition("in", member, part), condition("in", member, whole))
        loop = Generator(member.id, Call("ub", (part,), type=SET))
        return number("sum", listed(flag(kept), [loop]))

    def _call(self, node: Call, holds: bool) -> Expr:
        callee = self._owner.callees.get(node.name)
        if isinstance(callee, Definition) and is_written_out(callee):
            given = zip(callee.arguments, node.args, strict=True)
            return self.cost(substitute(callee.body.result, {a.name: v for a, v in given}), holds)
        if callee and holds and (isinstance(callee, Entry) or has_cost(callee)):
            return number(COST, node)
        if node.name == "compare":
            return number(COST, with_truth(node, holds))
        if node.name not in ("forall", "exists"):
            return flag(node, holds)
        (items,), is_all = node.args, (node.name == "forall") == holds
        if isinstance(items, Items) and items.type.dims == 1 and items.items:
            return (self.all if is_all else self._any)([(each, holds) for each in items.items])
        costs = self._items(items, holds, is_all)
        if is_all:
            return number("sum", costs)
        if is_flag(costs.body):
            return flag(node, holds)
        return choice(_has_items(costs.generators), number("min", costs), ONE)

    def _items(self, items: Expr, holds: bool, is_all: bool) -> Comprehension:
        """The cost of each item under a quantifier."""
        if not isinstance(items, Comprehension):
            costed = self._step_cost(items.id, holds) if isinstance(items, Name) else None
            kind = replace((costed or items).type, dims=1, offset=False)
            item = Name(self._item, type=replace(kind, dims=0))
            loop = Generator(item.id, Call("flatten", (costed or items,), type=kind))
            return listed(item if costed else flag(item, holds), [loop])
        self._marked |= {each.name for each in items.generators if self._varies(each.source)}
        if is_all:
            return listed(self.cost(items.body, holds), items.generators)
        loops, filters = [], list[Part]()
        for each in items.generators:
            parts = conjuncts(each.where) if each.where else ()
            fixed = [part for part in parts if not self._varies(part)]
            filters += [(part, True) for part in parts if part not in fixed]
            loops.append(replace(each, where=junction("/\\", fixed) if fixed else None))
        return listed(self.all([*filters, (items.body, holds)]), loops)

    def _step_cost(self, name: str, holds: bool) -> Name | None:
        """A step with the cost of each item of a Boolean one, unless those are mere flags."""
        if (name, holds) not in self._step_costs:
            step = self._plain_steps.get(name)
            self._step_costs[name, holds] = self._measured_step(step, holds) if step else None
        return self._step_costs[name, holds]

    def _measured_step(self, step: Step, holds: bool) -> Name | None:
        if isinstance(step.value, Comprehension):
            item = self.cost(step.value.body, holds)
            value: Expr = listed(item, step.value.generators)
        elif step.value.type.dims:
            return None
        else:
            value = item = self.cost(step.value, holds)
        if is_flag(item):
            return None
        name = self._names.new(f"cost_of_{'' if holds else 'not_'}{step.name}")
        kind = replace(step.type, base="int")
        self.blocks.append((Step(name, value, step.generators, type=kind),))
        return Name(name, type=kind)
