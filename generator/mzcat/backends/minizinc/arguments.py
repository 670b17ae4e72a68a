"""Renumbers a caller's arrays and positions to start at 1."""

from collections.abc import Mapping, Sequence

from mzcat.backends.minizinc.naming import support
from mzcat.backends.minizinc.target import bind, call, let
from mzcat.formula.tree import Call, Expr, Index, Items, Literal, Name, Op, map_children
from mzcat.model.arguments import Argument


def _renamed(node: Expr, renamed: Mapping[str, Expr]) -> Expr:
    """An offset goes on speaking of the array that the caller gave."""
    if isinstance(node, Call) and node.name == "mzcat_offset":
        return node
    if isinstance(node, Name):
        return renamed.get(node.id, node)
    return map_children(node, lambda child: _renamed(child, renamed))


class Renumbering:
    """`sources` gives the expression for an argument, where that is not just its name.
    `further` are `let` items on the arguments as they were given."""

    def __init__(
        self,
        predicate: str,
        arguments: Sequence[Argument],
        sources: Mapping[str, Expr] = {},
        further: Sequence[Expr] = (),
    ) -> None:
        self._predicate = predicate
        self._arguments = {argument.name: argument for argument in arguments}
        self._sources, self._further = sources, further

    def _source(self, name: str) -> Expr:
        return self._sources.get(name, Name(name))

    def index_set(self, argument: Argument) -> Expr:
        """The caller's set of the positions that this argument holds."""
        target = str(argument.position_in)
        is_list = self._arguments[target].type.dims == 1
        # Not of its source, which makes variables: 2.9 and 2.10 can crash on evaluating that.
        is_flag = any(each.absence == target for each in self._arguments.values())
        given = self._source(target) if is_flag else Name(target)
        return call("index_set" if is_list else f"index_set_{argument.axis}of2", given)

    def offset(self, argument: Argument) -> Expr | None:
        """How far the caller's positions lie above ours."""
        return call("mzcat_offset", self.index_set(argument)) if argument.position_in else None

    def in_its_enum(self, value: Expr, result: Argument) -> Expr:
        if not (result.position_in or result.one_of):
            return value
        source = self.index_set(result) if result.position_in else Name(str(result.one_of))
        return call("to_enum", call("enum_of", source), value)

    def _renumbered(self, argument: Argument) -> Expr:
        value, kind = self._source(argument.name), argument.type
        if argument.one_based:
            names = Literal(self._predicate), Literal(argument.name)
            value = call(support("one_based", kind), *names, value)
        elif kind.dims:
            value = call("array1d" if kind.dims == 1 else support("matrix", kind), value)
        offset = self.offset(argument)
        return value if offset is None else call(support("minus", kind), value, offset)

    def applied(
        self, value: Expr, parameters: Sequence[Argument], result: Argument | None = None
    ) -> tuple[list[Expr], Expr]:
        """`let` items that renumber the parameters, and `value`, which names them, after those."""
        items, renamed = list(self._further), {}
        for each in parameters:
            renamed[each.name] = self._renumbered(each)
            is_cheap = renamed[each.name] == call("array1d", Name(each.name))
            if not (is_cheap or isinstance(renamed[each.name], Name)):
                items.append(bind(each.type, f"{each.name}_", renamed[each.name]))
                renamed[each.name] = Name(f"{each.name}_")
        value = _renamed(value, renamed)
        offset = result and self.offset(result)
        return items, Op("+", (value, offset)) if offset else value

    def around(self, value: Expr, parameters: Sequence[Argument]) -> Expr:
        return let(*self.applied(value, parameters))


def from_absence(predicate: str, arguments: Sequence[Argument]) -> dict[str, Expr]:
    """The sources of the arguments that are marked `absence`, and of their flags."""
    sources = dict[str, Expr]()
    for each in arguments:
        given = Name(each.name)
        if each.absence == "0":
            sources[each.name] = call("mzcat_zeroed", Literal(predicate), Literal(each.name), given)
        elif each.absence and each.type.dims:
            sources[each.name] = call(
                "arrayXd", given, call("mzcat_values", call("array1d", given))
            )
            sources[each.absence] = call("mzcat_flags", call("array1d", given))
        elif each.absence:
            for name, function in ((each.name, "mzcat_values"), (each.absence, "mzcat_flags")):
                sources[name] = Index(call(function, Items((given,))), (Literal(1),))
    return sources
