"""Inlines steps, definitions and called entries, until a formula speaks of the arguments alone.

Fixed steps of the entry itself keep their names, and so does a step that only strings variables
together, such as `[v] ++ x`. Every loop variable gets a name that is used nowhere else.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

from mzcat.formula.builtins import DOMAIN_FUNCTIONS
from mzcat.formula.comparisons import OPPOSITE
from mzcat.formula.linear import combined, minus, shifted
from mzcat.formula.negation import equivalence, negated
from mzcat.formula.steps import range_ends
from mzcat.formula.terms import NO, ONE, YES, number, operation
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
    Literal,
    Name,
    Op,
    Step,
    Type,
    children,
    conjuncts,
    free_names,
    walk,
)
from mzcat.inference.derivation.arrays import SIZES, Arrays, product_of
from mzcat.inference.derivation.auxiliary import Scope
from mzcat.inference.derivation.conditions import (
    AND,
    OR,
    compared,
    conj,
    disj,
    given,
    member,
    normal_form,
)
from mzcat.inference.derivation.terms import (
    OutsideError,
    call,
    choice,
    listing,
    local,
    only_variable,
    rebuilt,
    span,
)
from mzcat.inference.derivation.walks import WALKS
from mzcat.model.entry import Definition, Entry, Formulation

Callees = Mapping[str, Entry | Definition]


@dataclass(frozen=True)
class Frame:
    """What the names of a formula stand for. Any other name stands for itself."""

    values: Mapping[str, Expr]
    steps: dict[str, Step | Expr]  # a step gives way to its value when it is first used
    callees: Callees
    parameters: Mapping[str, Expr] | None = None  # None in the entry itself
    outside: Scope = ()  # of the call that the formula belongs to
    scope: Scope = ()

    def start(self) -> "Frame":
        """The frame of the formula's steps."""
        return replace(self, values=self.parameters or {}, scope=self.outside)

    def inside(self, values: Mapping[str, Expr], *more: Generator | Expr) -> "Frame":
        scope = (*self.scope, *more)
        return Frame(values, self.steps, self.callees, self.parameters, self.outside, scope)


def _steps(blocks: Iterable[Block]) -> dict[str, Step | Expr]:
    return {step.name: step for block in blocks for step in block}


def _reads_domains(node: Expr) -> bool:
    return any(isinstance(part, Call) and part.name in DOMAIN_FUNCTIONS for part in walk(node))


def _fails_when_wide(condition: Expr) -> bool:
    return any(
        isinstance(part, Op)
        and part.op in ("<", "<=")
        and isinstance(part.args[0], Call)
        and part.args[0].name == "width"
        and part.args[0].args[0].type.var
        and not _reads_domains(part.args[1])
        for part in conjuncts(condition)
    )


def _is_chain(step: Step) -> bool:
    """Whether a recurrence is Boolean, and only gains from its own previous item being true."""
    if step.within is not None or len(step.generators) != 1:
        return False
    previous = Index(Name(step.name), (Op("-", (Name(step.generators[0].name), ONE)),))

    def gains(node: Expr) -> bool:
        if node == previous or step.name not in free_names(node):
            return True
        if isinstance(node, If):
            return step.name not in free_names(node.condition) and all(map(gains, children(node)))
        return isinstance(node, Op) and node.op in (AND, OR) and all(map(gains, node.args))

    return gains(step.value)


def obstacle(body: Body) -> str:
    """What plainly keeps a formula from being unfolded, if anything does."""
    for step in body.steps:
        if step.declared and not _is_chain(step):
            return f"`{step.name}` is a recurrence"
    for node in body.nodes():
        if isinstance(node, Call) and node.name == "sort" and node.type.var:
            return "it sorts variables"
    return ""


def by_preference(entry: Entry) -> list[Formulation]:
    """Those that are marked, then the defaults, then the rest."""
    return sorted(entry.formulations, key=lambda each: (not each.explains, not each.default_in))


class Inliner(Arrays):
    max_nodes = 4000

    def __init__(self, entry: Entry, blocks: Iterable[Block] = ()) -> None:
        super().__init__()
        self._nodes = 0
        # The entry's formulas may take an argument as a variable that is fixed here.
        self._arguments = {each.name: Name(each.name, type=each.type) for each in entry.arguments}
        self.frame = Frame({}, _steps([*entry.abbreviations, *blocks]), entry.callees)
        for block in entry.abbreviations:
            if not block[0].generators and (size := self._size_key(block[0].value)):
                self._sizes.setdefault(size, self.read(local(block[0].name)))
        for part in (part for each in entry.requires for part in conjuncts(each.result)):
            if isinstance(part, Op) and part.op == "=" and (size := self._size_key(part.args[0])):
                known = self._sizes.setdefault(size, self.read(part.args[1]))
                if other := self._size_key(part.args[1]):
                    self._sizes.setdefault(other, known)

    def read(self, node: Expr, values: Mapping[str, Expr] | None = None, *loops: Generator) -> Expr:
        """A formula of the entry, inlined."""
        return self._expand(node, self.frame.inside(values, *loops) if values else self.frame)

    def again(self, node: Expr, values: Mapping[str, Expr]) -> Expr:
        return self._expand(node, Frame(values, {}, {}))

    def spelt_out(self, node: Expr) -> Expr:
        """An inlined formula, with the lists of variables that kept their names inlined too."""
        self._nodes = 0
        return self.again(node, self.aliases)

    def _expand(self, node: Expr, frame: Frame) -> Expr:
        if isinstance(node, Name):
            if node.id in frame.steps and node.id not in frame.values:
                return self._step(node.id, frame)
            return frame.values.get(node.id) or self._arguments.get(node.id, node)
        if isinstance(node, Literal):
            return node
        self._nodes += 1
        if self._nodes > self.max_nodes:
            raise OutsideError("it unfolds into too large a formula")
        if isinstance(node, Comprehension):
            return self._comprehension(node, frame, "")
        if isinstance(node, Call):
            return self._call(node, frame)
        if isinstance(node, If):
            return self._conditional(node, frame)
        parts = [self._expand(part, frame) for part in children(node)]
        if isinstance(node, Op):
            return self._operator(node, parts)
        return self.item(parts[0], parts[1:]) if isinstance(node, Index) else rebuilt(node, parts)

    def _step(self, name: str, frame: Frame) -> Expr:
        step = frame.steps[name]
        if not isinstance(step, Step):
            return step
        outer = frame.start()
        if step.declared:
            frame.steps[name] = value = self._chain(step, outer)
            return value
        table = Comprehension(step.value, step.generators, type=step.type)
        value = self._expand(table if step.generators else step.value, outer)
        if frame.parameters is None and not value.type.var and not isinstance(value, Literal):
            kept = Step(name, value, type=value.type)
            if step.generators and isinstance(value, Comprehension):
                kept = Step(name, value.body, value.generators, type=value.type)
            self.abbreviations[name] = kept
            value = Name(name, type=value.type)
        elif frame.parameters is None and self._strings_variables(value):
            self.aliases[name] = value
            value = Name(name, type=value.type)
        frame.steps[name] = value
        return value

    def _chain(self, step: Step, frame: Frame) -> Expr:
        """A chain holds at i if it holds outright at some k, and is handed on from there to i."""
        if not _is_chain(step):
            raise OutsideError(f"`{step.name}` is a recurrence")
        [own] = step.generators
        whole = Generator(self.fresh(own.name), self._expand(own.source, frame))
        start = Generator(self.fresh("k"), span(range_ends(whole.source)[0], local(whole.name)))
        later = Generator(self.fresh("j"), span(shifted(local(start.name), 1), local(whole.name)))

        def link(at: Generator, previous: Expr) -> Expr:
            earlier = Comprehension(previous, (whole,), type=Type("bool", False, 1, True))
            values = {**frame.values, own.name: local(at.name), step.name: earlier}
            return self._expand(step.value, replace(frame, values=values))

        not_first = normal_form(compared(local(later.name), ">", range_ends(whole.source)[0]))
        handed_on = call("forall", "bool", listing(given(link(later, YES), [not_first]), [later]))
        holds = call("exists", "bool", listing(conj([link(start, NO), handed_on]), [start]))
        return Comprehension(holds, (whole,), type=replace(step.type, var=holds.type.var))

    def _strings_variables(self, array: Expr) -> bool:
        if not (isinstance(array, Items) or (isinstance(array, Op) and array.op == "++")):
            return False
        items = (item for _, item in self.groups(array))
        return array.type.dims == 1 and all(
            item.type.base == "int" and (not item.type.var or only_variable(item)) for item in items
        )

    def _conditional(self, node: If, frame: Frame) -> Expr:
        condition = self._expand(node.condition, frame)
        if isinstance(condition, Literal):
            return self._expand(node.then if condition.value else node.otherwise, frame)
        there = here = frame
        if not condition.type.var:
            here, there = (frame.inside(frame.values, c) for c in (condition, negated(condition)))
        otherwise = self._expand(node.otherwise, there)
        # A formula is right for any domains that hold the values, so also for very wide ones.
        if _fails_when_wide(condition) and not _reads_domains(otherwise):
            return otherwise
        return choice(condition, self._expand(node.then, here), otherwise)

    def _operator(self, node: Op, parts: list[Expr]) -> Expr:
        op, first, last = node.op, parts[0], parts[-1]
        base = first.type.base
        if op in ("+", "-"):
            return combined((1, first), (1 if op == "+" else -1, last))
        if op == "neg":
            return combined((-1, first))
        if op == "*":
            return product_of(first, last)
        if op in (AND, OR):
            return conj(parts) if op == AND else disj(parts)
        if op == "not":
            return negated(first)
        if op == "->":
            return disj([negated(first), last])
        if op in ("<->", "xor") or (op in OPPOSITE and base == "bool"):
            return equivalence(first, last if op in ("<->", "=") else negated(last))
        if op in OPPOSITE and base == "int":
            return compared(first, op, last)
        if op in OPPOSITE and isinstance(first, Literal) and isinstance(last, Literal):
            return YES if (first == last) == (op == "=") else NO
        if op == "in":
            return member(first, last)
        if op in ("subset", "=", "!=") and (first.type.var or last.type.var):
            return self._by_members(op, first, last)
        return rebuilt(node, parts)

    def _by_members(self, op: str, first: Expr, last: Expr) -> Expr:
        name = self.fresh("v")
        here, there = member(local(name), first), member(local(name), last)
        if op == "subset":
            values, body = _possible(first), disj([negated(here), there])
        else:
            values = operation("union", "set", _possible(first), _possible(last))
            body = equivalence(here, there)
        whole = call("forall", "bool", listing(body, [Generator(name, values)]))
        return negated(whole) if op == "!=" else whole

    def _comprehension(self, node: Comprehension, frame: Frame, aggregate: str) -> Expr:
        values = dict(frame.values)
        inner = frame.inside(values)
        generators: list[Generator] = []
        filters: list[Expr] = []
        for each in node.generators:
            source = self._expand(each.source, inner)
            if source.type.dims:
                loops, values[each.name] = self._single_group(source)
            else:
                loops = (Generator(self.fresh(each.name), source),)
                values[each.name] = local(loops[0].name)
            generators += loops
            if each.where is not None:
                parts = conjuncts(self._expand(each.where, inner))
                filters += [part for part in parts if part.type.var]
                last = generators[-1]
                where = conj([last.where or YES, *(part for part in parts if not part.type.var)])
                generators[-1] = Generator(last.name, last.source, None if where is YES else where)
            inner = frame.inside(values, *generators)
        body = self._expand(node.body, inner)
        if filters and aggregate == "sum":
            body = product_of(call("bool2int", "int", conj(filters)), body)
        elif filters:
            exists = aggregate == "exists"
            body = conj([*filters, body]) if exists else disj([*map(negated, filters), body])
        shape = Type(node.type.base, body.type.var, node.type.dims, node.type.offset)
        return Comprehension(body, tuple(generators), node.is_set, type=shape)

    def _call(self, node: Call, frame: Frame) -> Expr:
        name = node.name
        args = [
            self._comprehension(arg, frame, name)
            if isinstance(arg, Comprehension)
            else self._expand(arg, frame)
            for arg in node.args
        ]
        first = args[0]
        if name in frame.callees:
            return self._callee(frame.callees[name], args, frame)
        if name in SIZES:
            return self.size(first, SIZES[name])
        if name == "index_set":
            return self.extent(first, 0)
        if name in ("sort", "product", *WALKS) and any(each.type.var for each in args):
            return self._of_many(node, args, frame)
        if name == "compare" and isinstance(args[1], Literal):
            return compared(first, str(args[1].value), args[2])
        if name == "bool2int" and isinstance(first, Literal):
            return number(int(first.value))
        if name == "card" and first.type.var:
            each = Generator(self.fresh("v"), _possible(first))
            counted = call("bool2int", "int", member(local(each.name), first))
            return call("sum", "int", listing(counted, [each]))
        if name in ("row", "column") and not (isinstance(first, Name) and not first.type.var):
            each = Generator(self.fresh("k"), self.extent(first, name == "row"))
            indices = [args[1], local(each.name)]
            return listing(self.item(first, indices[:: 1 if name == "row" else -1]), [each])
        if name == "flatten" and isinstance(first, Comprehension):
            return listing(first.body, first.generators)
        if name == "flatten" and first.type.dims == 1 and not first.type.offset:
            return first
        if name == "reverse" and first.type.var:
            each = Generator(self.fresh("i"), self.extent(first, 0))
            place = shifted(minus(self.size(first, 0), local(each.name)), 1)
            return listing(self.item(first, [place]), [each])
        return rebuilt(node, args)

    def _of_many(self, node: Call, args: Sequence[Expr], frame: Frame) -> Expr:
        if node.type.dims:
            raise OutsideError(f"`{node.name}` of variables needs auxiliary ones")
        return rebuilt(node, args)

    def _options(self, options: list[list[Body]]) -> list[list[Body]]:
        """The ways to inline a call that are worth a try."""
        return [bodies for bodies in options if not any(map(obstacle, bodies))]

    def _inlined(
        self, body: Body, values: Mapping[str, Expr], callees: Callees, caller: Frame
    ) -> Expr:
        frame = Frame(values, _steps(body.blocks), callees, values, caller.scope, caller.scope)
        return self._expand(body.result, frame)

    def _callee(self, callee: Entry | Definition, args: Sequence[Expr], frame: Frame) -> Expr:
        if isinstance(callee, Definition):
            names, options = [each.name for each in callee.arguments], [[callee.body]]
        elif len(args) == len(callee.arguments):
            names = [each.name for each in callee.arguments]
            options = [[callee.restriction, each.body] for each in by_preference(callee)]
        else:
            names = [each.name for each in callee.inputs]
            options = [
                [each.result]
                for each in by_preference(callee)
                if each.result and len(conjuncts(each.body.result)) == 1
            ]
        values = dict(zip(names, args, strict=True))
        for bodies in self._options(options):
            try:
                parts = [self._inlined(body, values, callee.callees, frame) for body in bodies]
            except OutsideError:
                if self._nodes > self.max_nodes:
                    raise
                continue
            return conj(parts) if len(parts) > 1 else parts[0]
        raise OutsideError(f"it calls `{callee.name}`, which does not unfold")


def _possible(values: Expr) -> Expr:
    return call("ub", "set", values) if values.type.var else values
