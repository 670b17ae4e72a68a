"""Rewrites a checked formula in the terms of MiniZinc and the support file.

    x[clamp(i)] mod 3      becomes      mzcat_mod(mzcat_at(x, i), 3)

Every result is total, so the compiler may place it in any context.
"""

from collections.abc import Collection
from dataclasses import replace

from mzcat.formula.builtins import DOMAIN_FUNCTIONS
from mzcat.formula.text import flat
from mzcat.formula.tree import (
    INT,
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
    children,
    conjuncts,
    free_names,
    junction,
    map_children,
    walk,
)
from mzcat.model.entry import Definition, Entry

NUMBER = Type("int", var=True)
_BY_ITEM_TYPE = ("column", "columns", "row", "rows", "ub")
_SUPPORTED = {"compare", "first_true", "log2up", "nonzero", "pow", "product", "sort"}
_SUPPORTED |= DOMAIN_FUNCTIONS
_RENAMED = {"flatten": "array1d", **{name: f"mzcat_{name}" for name in _SUPPORTED}}


def call(name: str, *args: Expr) -> Call:
    return Call(name, args)


def support(name: str, items: Type) -> str:
    """The name of a support function's version for arrays of this type."""
    return f"mzcat_{name}" + {"set": "_set", "bool": "_bool"}.get(items.base, "")


def internal_name(owner: Entry | Definition, part: str = "") -> str:
    stem = f"mzcat_def_{owner.name}" if isinstance(owner, Definition) else f"mzcat_{owner.name}"
    return f"{stem}__{part}" if part else stem


def file_name(owner: Entry | Definition) -> str:
    return f"{owner.predicate if isinstance(owner, Entry) else internal_name(owner)}.mzn"


def reads_domains(node: Expr, domain_names: Collection[str]) -> bool:
    return any(
        (isinstance(part, Call) and part.name in DOMAIN_FUNCTIONS)
        or (isinstance(part, Name) and part.id in domain_names)
        for part in walk(node)
    )


def _is_clamp(index: Expr) -> bool:
    return isinstance(index, Call) and index.name == "clamp"


def _is_variable(node: Expr) -> bool:
    return isinstance(node, Name | Index) and node.type == NUMBER


def _is_flag(node: Expr) -> bool:
    """Whether this is an item of an array of Boolean variables, as a number."""
    match node:
        case Call("bool2int", (Index() as item,)):
            return item.type.var
    return False


def occurrence_call(node: Expr) -> Call | None:
    """`sum(i in s)(x[i] = t)`, or `exists` likewise, as a call of the solver's propagator."""
    match node:
        case Call("sum", (Comprehension(Call("bool2int", (Op("=", sides),))) as items,)):
            function = "mzcat_count"
        case Call("exists", (Comprehension(Op("=", sides)) as items,)):
            function = "mzcat_occurs"
        case _:
            return None
    item, value = sides if sides[0].type.var else reversed(sides)
    varies = free_names(value) & {each.name for each in items.generators}
    filtered = any(each.where and each.where.type.var for each in items.generators)
    if (item.type, value.type) != (NUMBER, INT) or varies or filtered:
        return None
    return call(function, replace(items, body=item), value)


class Lowering:
    """`domain_names` are the steps whose values come from the domains at compile time."""

    def __init__(self, owner: Entry | Definition, domain_names: Collection[str]) -> None:
        self._owner = owner
        self._domain_names = domain_names

    def __call__(self, node: Expr) -> Expr:
        if occurrences := occurrence_call(node):
            return map_children(occurrences, self)
        match node:
            case Op("!=", sides) if all(map(_is_variable, sides)):
                return call("mzcat_ne", *map(self, sides))
            case Op("not", (Op("<" | ">") as comparison,)):
                # Unless it is named, MiniZinc turns the comparison round and reifies it again.
                return Op("not", (self.item(comparison),))
            case Op("<=", sides) if all(map(_is_flag, sides)):
                # One propagator, where a reified `->` becomes three clauses on Gecode.
                return call("bool_le", *(self(flag) for side in sides for flag in children(side)))
            case Call("by_domain", (posted,)):
                return Name(f"({flat(self(posted))} :: domain)")
            case Op("div" | "mod" as op, args):
                return call(f"mzcat_{op}", *map(self, args))
            case Call("forall" | "exists" | "sum" as name, (Comprehension() as items,)):
                return call(name, self._comprehension(items, name))
            case Call("forall" | "exists" as name, (Call() | Op() as items,)):
                # Under `not`, MiniZinc would negate the constraints inside the array's function.
                return call(name, Comprehension(Name("item_"), (Generator("item_", self(items)),)))
            case Op("in", (item, values)) if item.type.var:
                return call("mzcat_in", self(item), self(values))
            case Call("bool2int", (truth,)) if truth.type == Type("bool", var=True):
                return call("mzcat_int", self(truth))
            case Call("clamp", (index,)):
                return self(index)
            case Call():
                return call(self._function(node), *map(self, node.args))
            case Index(array, indices) if any(map(_is_clamp, indices)):
                return call(support("at", array.type), self(array), *map(self, indices))
            case If(condition, then, otherwise) if condition.type.var:
                return call("mzcat_if", self(condition), self(then), self(otherwise))
            case Items(rows) if node.type.dims == 2:
                return Name(f"[| {' | '.join(flat(self(row))[1:-1] for row in rows)} |]")
            case Items():
                return map_children(node, self.item)
            case Comprehension():
                return self._comprehension(node, "")
        return map_children(node, self)

    def item(self, node: Expr) -> Expr:
        """An item of an array, which may be used in any context once it is there."""
        if node.type == Type("bool", var=True) and not isinstance(node, Name | Index):
            return call("mzcat_exact", self(node))
        return self(node)

    def source(self, generator: Generator) -> Expr:
        source = generator.source
        if source.type.dims or not reads_domains(source, self._domain_names):
            return self(source)
        subject = self._owner.predicate if isinstance(self._owner, Entry) else self._owner.name
        return call("mzcat_few", Literal(subject), self(source))

    def _function(self, node: Call) -> str:
        callee = self._owner.callees.get(node.name)
        if isinstance(callee, Definition):
            return internal_name(callee)
        if callee is not None and len(node.args) < len(callee.arguments):
            return internal_name(callee, "result" if callee.is_solved_at_root else "value")
        if node.name in _BY_ITEM_TYPE:
            return support(node.name, node.args[0].type)
        return _RENAMED.get(node.name, node.name.removeprefix("std_"))

    def _comprehension(self, node: Comprehension, aggregate: str) -> Expr:
        """A `where` on variables moves into the body: MiniZinc would make option types of it."""
        generators, filters = [], []
        for each in node.generators:
            parts = () if each.where is None else conjuncts(each.where)
            fixed = [self(part) for part in parts if not part.type.var]
            filters += [self(part) for part in parts if part.type.var]
            where = junction("/\\", fixed) if fixed else None
            generators.append(Generator(each.name, self.source(each), where))
        body = self(node.body) if aggregate else self.item(node.body)
        if filters:
            kept = junction("/\\", filters)
            body = {
                "forall": Op("->", (kept, body)),
                "exists": junction("/\\", [kept, body]),
                "sum": call("mzcat_if", kept, body, Literal(0)),
            }[aggregate]
        return replace(node, body=body, generators=tuple(generators))
