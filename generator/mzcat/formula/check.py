"""Type and totality checks. They return a typed copy of the tree, with `bool2int` made explicit."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace

from mzcat.errors import FormulaError, Text, located, suggestion
from mzcat.formula.builtins import FUNCTIONS, OPERATORS, Kind, Primitive, kinds
from mzcat.formula.names import check_name
from mzcat.formula.parse import parse
from mzcat.formula.text import quoted
from mzcat.formula.tree import (
    BOOL,
    INT,
    SET,
    STRING,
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
    Type,
    junction,
    walk,
)

Scope = Mapping[str, Type]
_FILTERED = ("forall", "exists", "sum")  # the aggregates whose `where` may hold variables


@dataclass(frozen=True)
class Signature:
    parameters: tuple[Type, ...]
    result: Type


# The signature of an entry or shared definition, by its name and the number of arguments.
Callees = Callable[[str, int], Signature | None]


def _is_standard(node: Expr) -> bool:
    return isinstance(node, Call) and node.name.startswith("std_")


def coerce(node: Expr, base: str) -> Expr:
    if (node.type.base, base) != ("bool", "int"):
        return node
    as_int = replace(node.type, base="int")
    if isinstance(node, Comprehension):
        return replace(node, body=coerce(node.body, base), type=as_int)
    if isinstance(node, Items):
        return replace(node, items=tuple(coerce(item, base) for item in node.items), type=as_int)
    return Call("bool2int", (node,), type=as_int)


def _unify(nodes: Sequence[Expr], whole: Expr) -> tuple[list[Expr], Type]:
    base = "int" if not nodes or any(n.type.base == "int" for n in nodes) else nodes[0].type.base
    unified = [coerce(node, base) for node in nodes]
    dims = unified[0].type.dims if unified else 0
    if any((node.type.base, node.type.dims) != (base, dims) for node in unified):
        raise FormulaError(f"the parts of {quoted(whole)} have different types")
    var, offset = any(n.type.var for n in unified), any(n.type.offset for n in unified)
    return unified, Type(base, var, dims, offset)


def _from_one(node: Expr) -> Expr:
    if not node.type.offset:
        return node
    if node.type.dims > 1:
        raise FormulaError(f"{quoted(node)} must be indexed from 1 to be passed whole")
    return Call("flatten", (node,), type=replace(node.type, offset=False))


def _is_nonzero(divisor: Expr) -> bool:
    match divisor:
        case Call("nonzero"):
            return True
        case Call("max", (Literal(int(least)), _)) | Call("max", (_, Literal(int(least)))):
            return least > 0
    return False


def _fresh(name: str, scope: Scope, *around: Expr) -> str:
    loops = (node for each in around for node in walk(each) if isinstance(node, Comprehension))
    taken = {*scope, *(each.name for loop in loops for each in loop.generators)}
    return next(
        each for each in (name, *(f"{name}{n}" for n in range(len(taken)))) if each not in taken
    )


def _count_as_sum(args: Sequence[Expr], scope: Scope) -> Expr:
    if len(args) == 2:
        loop = Generator(_fresh("item", scope, *args), args[0])
        return Call("sum", (Comprehension(Op("=", (Name(loop.name), args[1])), (loop,)),))
    if len(args) != 1:
        raise FormulaError("write count(x, v) = c, or count(i in 1..n)(condition) = c")
    return Call("sum", tuple(args))


class Checker:
    def __init__(self, callees: Callees, *, standard_globals: bool = False) -> None:
        self._callees = callees
        self._standard_globals = standard_globals

    def read(self, text: Text, scope: Scope, base: str, *, fixed: bool = False) -> Expr:
        """Parses and checks a formula of an entry file."""
        with located(text):
            return self.expect(parse(text), scope, base, fixed=fixed)

    def expect(self, node: Expr, scope: Scope, base: str, *, fixed: bool = False) -> Expr:
        checked = coerce(self.check(node, scope), base)
        if not Kind(base, 0, fixed).accepts(checked.type):
            wanted = f"a fixed {base}" if fixed else f"of type {base}"
            raise FormulaError(f"{quoted(node)} must be {wanted}, but it is {checked.type}")
        return checked

    def check(self, node: Expr, scope: Scope) -> Expr:
        match node:
            case Literal(value):
                return Literal(value, type={bool: BOOL, int: INT, str: STRING}[type(value)])
            case Name(name):
                if name not in scope:
                    raise FormulaError(f"unknown name `{name}`{suggestion(name, list(scope))}")
                return Name(name, type=scope[name])
            case Op("/\\" | "\\/" as op, args):
                return junction(op, [self.expect(arg, scope, "bool") for arg in args])
            case Op():
                return self._operator(node, scope)
            case Call("count", args) if self._callees("count", len(args)) is None:
                total = self.check(_count_as_sum(args, scope), scope)
                if len(args) == 1 and self._counts_numbers(args[0], scope):
                    raise FormulaError(
                        f"{quoted(node)} counts conditions; for a value, add it: count(x, v)"
                    )
                return total
            case Index(array, (Op("..") as positions,)):
                loop = Generator(_fresh("k", scope, node), positions)
                return self.check(Comprehension(Index(array, (Name(loop.name),)), (loop,)), scope)
            case Index(_, indices) if any(isinstance(i, Op) and i.op == ".." for i in indices):
                raise FormulaError(
                    f"{quoted(node)} is a slice of a matrix; write row(m, i), column(m, j) or a"
                    " list such as [m[i, j] | j in 2..n]"
                )
            case Call():
                return self._call(node, scope)
            case Index():
                return self._index(node, scope)
            case If():
                return self._conditional(node, scope)
            case Items():
                return self._items(node, scope)
            case Comprehension():
                return self._comprehension(node, scope, filtered=False)

    def _counts_numbers(self, items: Expr, scope: Scope) -> bool:
        if isinstance(items, Comprehension):
            return self._comprehension(items, scope, filtered=True).type.base != "bool"
        return self.check(items, scope).type.base != "bool"

    def generators(
        self, generators: Sequence[Generator], scope: Scope, *, filtered: bool = False
    ) -> tuple[tuple[Generator, ...], Scope]:
        inner, checked = dict(scope), []
        for generator in generators:
            source = self.check(generator.source, inner)
            if source.type != SET and source.type.dims != 1:
                raise FormulaError(
                    f"`{generator.name}` must range over a fixed set or a list, but"
                    f" {quoted(source)} is {source.type}; for a set variable s, use `ub(s)`"
                )
            check_name(generator.name, inner)
            item = Type(source.type.base, source.type.var) if source.type.dims else INT
            inner[generator.name] = item
            where = generator.where and self.expect(
                generator.where, inner, "bool", fixed=not filtered
            )
            checked.append(Generator(generator.name, source, where))
        return tuple(checked), inner

    def _builtin(
        self, node: Expr, args: list[Expr], primitive: Primitive
    ) -> tuple[tuple[Expr, ...], Type]:
        signatures = primitive.overloads
        for signature in signatures:
            *parameters, result = kinds(signature)
            if len(parameters) == len(args) and all(
                kind.accepts(arg.type) for kind, arg in zip(parameters, args, strict=True)
            ):
                typed = tuple(coerce(a, k.base) for k, a in zip(parameters, args, strict=True))
                base = typed[0].type.base if result.base == "T" else result.base
                var = not result.fixed and any(arg.type.var for arg in args)
                return typed, Type(base, var, result.dims or 0)
        given = ", ".join(str(arg.type) for arg in args)
        raise FormulaError(
            f"{quoted(node)} cannot take ({given}); it takes {' or '.join(signatures)}"
            " (! means fixed)"
        )

    def _operator(self, node: Op, scope: Scope) -> Expr:
        operands = [self.check(arg, scope) for arg in node.args]
        if node.op == "++":
            operands, _ = _unify([_from_one(operand) for operand in operands], node)
        args, result = self._builtin(node, operands, OPERATORS[node.op])
        if node.op in ("div", "mod") and args[1].type.var and not _is_nonzero(args[1]):
            raise FormulaError(
                f"{quoted(node)} is partial: the divisor may be 0; write nonzero(...) around it"
            )
        return Op(node.op, args, type=result)

    def _call(self, node: Call, scope: Scope) -> Expr:
        if node.name == "clamp":
            raise FormulaError("clamp(...) stands only as a whole index, as in x[clamp(i)]")
        args = [
            self._comprehension(arg, scope, filtered=node.name in _FILTERED)
            if isinstance(arg, Comprehension)
            else self.check(arg, scope)
            for arg in node.args
        ]
        if node.name in FUNCTIONS:
            if FUNCTIONS[node.name].from_one:
                args = [_from_one(arg) for arg in args]
            typed, result = self._builtin(node, args, FUNCTIONS[node.name])
            return Call(node.name, typed, type=result)
        args = [_from_one(arg) for arg in args]
        if node.name == "by_domain" and not (len(args) == 1 and _is_standard(args[0])):
            raise FormulaError("by_domain takes one call of a standard global")
        if node.name == "by_domain" or _is_standard(node):
            if not self._standard_globals:
                raise FormulaError(f"{node.name} may be called only in root, half and implied")
            return Call(node.name, tuple(args), type=Type("bool", var=True))
        return self._callee(node, args)

    def _callee(self, node: Call, args: list[Expr]) -> Expr:
        signature = self._callees(node.name, len(args))
        if signature is None:
            hint = suggestion(node.name, list(FUNCTIONS))
            raise FormulaError(f"unknown function `{node.name}`{hint}")
        wanted = signature.parameters
        if len(wanted) != len(args) or not all(
            Kind(each.base, each.dims, not each.var).accepts(arg.type)
            for each, arg in zip(wanted, args, strict=True)
        ):
            given = ", ".join(str(arg.type) for arg in args)
            raise FormulaError(f"{node.name} takes ({', '.join(map(str, wanted))}), not ({given})")
        typed = tuple(coerce(arg, each.base) for each, arg in zip(wanted, args, strict=True))
        return Call(node.name, typed, type=signature.result)

    def _index(self, node: Index, scope: Scope) -> Expr:
        array = self.check(node.array, scope)
        if array.type.dims != len(node.indices):
            raise FormulaError(f"wrong number of indices in {quoted(node)}, for {array.type}")
        indices: list[Expr] = []
        for place, index in enumerate(node.indices):
            if isinstance(index, Call) and index.name == "clamp" and len(index.args) == 1:
                if array.type.base == "string" or (len(node.indices) == 3 and place < 2):
                    raise FormulaError(f"this index of {quoted(node)} cannot be clamped")
                inner = self.expect(index.args[0], scope, "int")
                indices.append(Call("clamp", (inner,), type=inner.type))
                continue
            indices.append(self.expect(index, scope, "int"))
            if indices[-1].type.var:
                raise FormulaError(
                    f"{quoted(node)} is partial: the index is a variable that may be out of"
                    " range; write clamp(...) around it"
                )
        var = array.type.var or any(index.type.var for index in indices)
        return Index(array, tuple(indices), type=Type(array.type.base, var))

    def _conditional(self, node: If, scope: Scope) -> Expr:
        condition = self.expect(node.condition, scope, "bool")
        branches = [self.check(node.then, scope), self.check(node.otherwise, scope)]
        (then, otherwise), result = _unify(branches, node)
        if condition.type.var:
            if result.dims or result.base not in ("int", "bool"):
                raise FormulaError(f"{quoted(node)}: a variable chooses only an int or a bool")
            result = replace(result, var=True)
        return If(condition, then, otherwise, type=result)

    def _items(self, node: Items, scope: Scope) -> Expr:
        if node.is_set:
            members = tuple(self.expect(item, scope, "int", fixed=True) for item in node.items)
            return Items(members, is_set=True, type=SET)
        items, item = _unify([self.check(item, scope) for item in node.items], node)
        widths = {len(row.items) if isinstance(row, Items) else 0 for row in items}
        if item.dims > 1 or (item.dims == 1 and (len(widths) > 1 or 0 in widths)):
            raise FormulaError(f"the rows of {quoted(node)} must be written out and equally long")
        return Items(tuple(items), type=Type(item.base, item.var, item.dims + 1))

    def _comprehension(self, node: Comprehension, scope: Scope, *, filtered: bool) -> Expr:
        generators, inner = self.generators(
            node.generators, scope, filtered=filtered and not node.is_set
        )
        if node.is_set:
            member = self.expect(node.body, inner, "int", fixed=True)
            return Comprehension(member, generators, is_set=True, type=SET)
        body = self.check(node.body, inner)
        if body.type.dims:
            raise FormulaError(f"{quoted(node)} is a list of lists; use a step with `for`")
        var = body.type.var or any(each.where and each.where.type.var for each in generators)
        return Comprehension(body, generators, type=Type(body.type.base, var, 1))
