"""Inlines steps, definitions and called entries, until a formula speaks of the arguments alone.

Fixed steps of the entry itself keep their names, and so does a step that only strings variables
together, such as `[v] ++ x`. Every loop variable gets a name that is used nowhere else.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

from mzcat.entry.model import Definition, Entry, Formulation
from mzcat.explain.conditions import (
    AND,
    OPPOSITE,
    OR,
    compared,
    conj,
    disj,
    equivalence,
    fact,
    given,
    member,
    negated,
)
from mzcat.explain.terms import (
    NO,
    ONE,
    YES,
    ZERO,
    OutsideError,
    call,
    choice,
    combined,
    listing,
    local,
    minus,
    number,
    only_variable,
    operation,
    rebuilt,
    scalar,
    shifted,
    span,
    value_of,
)
from mzcat.formula.builtins import DOMAIN_FUNCTIONS
from mzcat.formula.steps import range_ends
from mzcat.formula.text import quoted
from mzcat.formula.tree import (
    INT,
    SET,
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

MARK = "Z"  # between a loop variable's name and its number; no entry's name has a capital
MAX_NODES = 4000
Group = tuple[tuple[Generator, ...], Expr]  # some items of an array: loops, and what they list
_SIZES = {"length": 0, "rows": 0, "columns": 1}
_DEFAULTS: dict[str, Expr] = {"int": ZERO, "bool": NO, "set": Items((), True, type=SET)}


@dataclass(frozen=True)
class Frame:
    """What the names of a formula stand for. Any other name stands for itself."""

    values: Mapping[str, Expr]
    steps: dict[str, Step | Expr]  # a step gives way to its value when it is first used
    callees: Mapping[str, Entry | Definition]
    parameters: Mapping[str, Expr] | None = None  # None in the entry itself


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


class Inliner:
    def __init__(self, entry: Entry, blocks: Iterable[Block] = ()) -> None:
        self.abbreviations: dict[str, Step] = {}  # the fixed steps in use, in order
        self.aliases: dict[str, Expr] = {}  # the lists of variables that keep their names
        self._sizes: dict[tuple[str, int], Expr] = {}
        self._serial = self._nodes = 0
        self.frame = Frame({}, _steps([*entry.abbreviations, *blocks]), entry.callees)
        for block in entry.abbreviations:
            if not block[0].generators and (size := self._size_key(block[0].value)):
                self._sizes.setdefault(size, self.read(local(block[0].name)))
        for part in (part for each in entry.requires for part in conjuncts(each.result)):
            if isinstance(part, Op) and part.op == "=" and (size := self._size_key(part.args[0])):
                self._sizes.setdefault(size, self.read(part.args[1]))

    @staticmethod
    def _size_key(node: Expr) -> tuple[str, int] | None:
        match node:
            case Call(name, (Name(array),)) if name in _SIZES:
                return array, _SIZES[name]
        return None

    def is_size(self, node: Expr) -> bool:
        return node in self._sizes.values() or self._size_key(node) is not None

    def fresh(self, name: str) -> str:
        self._serial += 1
        return f"{name.partition(MARK)[0]}{MARK}{self._serial}"

    def read(self, node: Expr, values: Mapping[str, Expr] | None = None) -> Expr:
        """A formula of the entry, inlined."""
        return self._expand(node, replace(self.frame, values=values) if values else self.frame)

    def again(self, node: Expr, values: Mapping[str, Expr]) -> Expr:
        """An inlined formula, with values for some of its loop variables."""
        return self._expand(node, Frame(values, {}, {}))

    def spelt_out(self, node: Expr) -> Expr:
        """An inlined formula, with the lists of variables that kept their names inlined too."""
        self._nodes = 0
        return self.again(node, self.aliases)

    def _expand(self, node: Expr, frame: Frame) -> Expr:
        if isinstance(node, Name):
            return frame.values.get(node.id) or (
                self._step(node.id, frame) if node.id in frame.steps else node
            )
        if isinstance(node, Literal):
            return node
        self._nodes += 1
        if self._nodes > MAX_NODES:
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
        outer = replace(frame, values=frame.parameters or {})
        if step.declared:
            frame.steps[name] = value = self._chain(step, outer)
            return value
        table = Comprehension(step.value, step.generators, type=step.type)
        value = self._expand(table if step.generators else step.value, outer)
        if frame.parameters is None and not value.type.var and not isinstance(value, Literal):
            tabled = step.generators and isinstance(value, Comprehension)
            parts = (value.body, value.generators) if isinstance(value, Comprehension) else ()
            self.abbreviations[name] = (
                Step(name, *parts, type=value.type, doc=step.doc)
                if tabled
                else Step(name, value, type=value.type, doc=step.doc)
            )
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

        not_first = fact(compared(local(later.name), ">", range_ends(whole.source)[0]))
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
        otherwise = self._expand(node.otherwise, frame)
        # A formula is right for any domains that hold the values, so also for very wide ones.
        if _fails_when_wide(condition) and not _reads_domains(otherwise):
            return otherwise
        return choice(condition, self._expand(node.then, frame), otherwise)

    def _operator(self, node: Op, parts: list[Expr]) -> Expr:
        op, first, last = node.op, parts[0], parts[-1]
        base = first.type.base
        if op in ("+", "-"):
            return combined((1, first), (1 if op == "+" else -1, last))
        if op == "neg":
            return combined((-1, first))
        if op == "*":
            return _product(first, last)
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
        inner = Frame(values, frame.steps, frame.callees, frame.parameters)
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
        body = self._expand(node.body, inner)
        if filters and aggregate == "sum":
            body = _product(call("bool2int", "int", conj(filters)), body)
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
            return self._callee(frame.callees[name], args)
        if name in _SIZES:
            return self.size(first, _SIZES[name])
        if name == "index_set":
            return self.extent(first, 0)
        if name == "sort" and first.type.var:
            raise OutsideError("it sorts variables")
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

    def _callee(self, callee: Entry | Definition, args: Sequence[Expr]) -> Expr:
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
        for bodies in options:
            if any(map(obstacle, bodies)):
                continue
            try:
                parts = [
                    self._expand(
                        body.result, Frame(values, _steps(body.blocks), callee.callees, values)
                    )
                    for body in bodies
                ]
            except OutsideError:
                if self._nodes > MAX_NODES:
                    raise
                continue
            return conj(parts) if len(parts) > 1 else parts[0]
        raise OutsideError(f"it calls `{callee.name}`, which sorts or has a recurrence")

    def extent(self, array: Expr, axis: int) -> Expr:
        """The index set of an array along one axis."""
        if isinstance(array, Name) and array.type.offset:
            return self.abbreviations[array.id].generators[axis].source
        if isinstance(array, Comprehension) and (array.type.offset or array.type.dims > 1):
            return array.generators[axis].source
        return span(ONE, self.size(array, axis))

    def size(self, array: Expr, axis: int) -> Expr:
        match array:
            case Name(name) if name in self.aliases:
                return self.size(self.aliases[name], axis)
            case Name(name) if (name, axis) in self._sizes:
                return self._sizes[name, axis]
            case Items(items):
                return self.size(items[0], 0) if axis else number(len(items))
            case Op("++", (first, last)):
                return combined((1, self.size(first, 0)), (1, self.size(last, 0)))
            case Comprehension(_, generators) if array.type.dims > 1:
                return self._count(generators[axis : axis + 1])
            case Comprehension(_, generators):
                return self._count(generators)
            case If(condition, then, otherwise):
                return choice(condition, self.size(then, axis), self.size(otherwise, axis))
            case Call("bool2int", (inner,)):
                return self.size(inner, axis)
            case Call("flatten", (inner,)) if inner.type.dims == 2:
                return _product(self.size(inner, 0), self.size(inner, 1))
        name = "length" if array.type.dims == 1 else "columns" if axis else "rows"
        return call(name, "int", array)

    def _count(self, generators: Sequence[Generator]) -> Expr:
        match generators:
            case [Generator(_, Op("..", (low, high)), None)]:
                count = shifted(minus(high, low), 1)
                if (value := value_of(count)) is not None:
                    return number(max(value, 0))
                return count if self.is_size(count) else call("max", "int", ZERO, count)
        return call("sum", "int", listing(ONE, generators))

    def item(self, array: Expr, indices: Sequence[Expr]) -> Expr:
        """`array[indices]`, looked up as far as the array's own formula allows."""
        whole = Index(array, tuple(indices), type=scalar(array.type.base, [array, *indices]))
        if any(index.type.var for index in indices) or (
            isinstance(array, Name) and not array.type.var
        ):
            return whole
        for axis, index in enumerate(indices):
            if isinstance(index, Call) and index.name == "clamp":
                low, high = range_ends(self.extent(array, axis))
                inside = [*indices[:axis], clamped(index.args[0], low, high), *indices[axis + 1 :]]
                empty = compared(high, "<", low)
                return choice(empty, self.default(array), self.item(array, inside))
        index = indices[0]
        match array:
            case Name():
                return whole
            case Comprehension(body, generators) if array.type.offset or array.type.dims > 1:
                names = [each.name for each in generators]
                return self.again(body, dict(zip(names, indices, strict=True)))
            case Comprehension(body, (Generator(name, Op("..", (low, _)), None),)):
                return self.again(body, {name: combined((1, index), (1, low), (-1, ONE))})
            case Items(items) if items and array.type.dims == 1:
                found = items[-1]
                for place in range(len(items) - 1, 0, -1):
                    found = choice(compared(index, "=", number(place)), items[place - 1], found)
                return found
            case Op("++", (first, last)):
                count = self.size(first, 0)
                beyond = self.item(last, [minus(index, count)])
                return choice(compared(index, "<=", count), self.item(first, indices), beyond)
            case If(condition, then, otherwise):
                return choice(condition, self.item(then, indices), self.item(otherwise, indices))
            case Call("bool2int", (inner,)):
                return call("bool2int", "int", self.item(inner, indices))
            case Comprehension(body, generators) if array.type.var:
                loops = {each.name: listing(local(each.name), generators) for each in generators}
                return self.again(body, {n: Index(a, (index,), type=INT) for n, a in loops.items()})
        if array.type.var:
            raise OutsideError("it looks up a position in a list that has no plain formula")
        return whole

    @staticmethod
    def default(array: Expr) -> Expr:
        """What a clamped index finds in an empty array."""
        return _DEFAULTS[array.type.base]

    @staticmethod
    def summed(loops: Sequence[Generator], item: Expr) -> Expr:
        return call("sum", "int", listing(item, loops)) if loops else item

    def groups(self, array: Expr) -> list[Group]:
        """All items of an array, with loop variables of their own."""
        match array:
            case Comprehension():
                copy = self.again(array, {})
                return [(copy.generators, copy.body)] if isinstance(copy, Comprehension) else []
            case Items(items) if array.type.dims == 1:
                return [((), item) for item in items]
            case Op("++", parts) | Items(parts) | Call("flatten", parts):
                return [group for part in parts for group in self.groups(part)]
        return [self._by_position(array)]

    def _single_group(self, array: Expr) -> Group:
        groups = self.groups(array)
        return groups[0] if len(groups) == 1 and groups[0][0] else self._by_position(array)

    def _by_position(self, array: Expr) -> Group:
        if array.type.dims > 2:
            raise OutsideError(f"it loops over the three-dimensional {quoted(array)}")
        generators = tuple(
            Generator(self.fresh("ij"[axis]), self.extent(array, axis))
            for axis in range(array.type.dims)
        )
        return generators, self.item(array, [local(each.name) for each in generators])


def clamped(index: Expr, low: Expr, high: Expr) -> Expr:
    return call("max", "int", low, call("min", "int", index, high))


def _possible(values: Expr) -> Expr:
    return call("ub", "set", values) if values.type.var else values


def _product(first: Expr, last: Expr) -> Expr:
    for one, other in ((first, last), (last, first)):
        if (factor := value_of(one)) is not None:
            return combined((factor, other))
    for one, other in ((first, last), (last, first)):
        if isinstance(one, Call) and one.name == "bool2int":
            if isinstance(other, Call) and other.name == "bool2int":
                return call("bool2int", "int", conj([one.args[0], other.args[0]]))
            return choice(one.args[0], other, ZERO)
    return operation("*", "int", first, last)
