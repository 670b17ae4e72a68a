"""Turns the determine steps of a body into `let` items.

A plain step is a name for its value. A recurrence needs variables of its own, which MiniZinc allows
only at root, so it becomes a function that promises to be total.
"""

from dataclasses import replace

from mzcat.backends.minizinc.comment import wrapped
from mzcat.backends.minizinc.equations import declaration, equation
from mzcat.backends.minizinc.fixed import on_fixed_data
from mzcat.backends.minizinc.halves import Rows
from mzcat.backends.minizinc.naming import FIXED, internal_name
from mzcat.backends.minizinc.passes import lower
from mzcat.backends.minizinc.passes.empty_sets import typed_set
from mzcat.backends.minizinc.passes.exactness import named
from mzcat.backends.minizinc.passes.inequalities import is_count
from mzcat.backends.minizinc.passes.loops import reads_domains
from mzcat.backends.minizinc.passes.rewriting import Setting
from mzcat.backends.minizinc.shapes import ranges, reshaped, shaped, size
from mzcat.backends.minizinc.target import TOTAL, Remark, Routine, bind, call, constraint, let, use
from mzcat.formula.tree import Block, Body, Expr, Index, Items, Literal, Name, Op, Type, walk
from mzcat.model.entry import Definition, Entry

_NUMBERS = Type("int", var=True, dims=1)


def inputs_of(block: Block) -> dict[str, Type]:
    """The names from outside that a block needs."""
    needed = set[str]().union(*(step.free_names() for step in block))
    needed -= {step.name for step in block}
    nodes = (node for step in block for each in step.expressions() for node in walk(each))
    types = {n.id: n.type for n in nodes if isinstance(n, Name) and n.id in needed}
    return dict(sorted(types.items()))


class BodyWriter:
    """Bodies that have the same recurrence share its routine."""

    def __init__(self, owner: Entry | Definition, flavour: str = "") -> None:
        self._owner, self._flavour = owner, flavour
        self._recurrences: dict[Block, Expr] = {}

    def lowered(self, body: Body, part: str) -> Expr:
        """`part` goes into the names of the functions that the body's recurrences become."""
        setting, items = Setting(self._owner, self._flavour), list[Expr]()
        if self._flavour == FIXED:
            body = on_fixed_data(body)
        for block in body.blocks:
            for step in block:
                items += [Remark(line, ()) for line in wrapped(step.doc)]
                if not step.type.var and reads_domains(step.value, setting):
                    setting = replace(setting, domain_names=setting.domain_names | {step.name})
                if is_count(step.value, setting):
                    setting = replace(setting, count_names=setting.count_names | {step.name})
            items += self._items(block, part, setting)
        return let(items, lower(body.result, setting))

    def _items(self, block: Block, part: str, setting: Setting) -> list[Expr]:
        first = block[0]
        if first.unknown:
            return [declaration(first, setting)]
        if not first.declared:
            item = lower(
                typed_set(named(first.value), setting) if first.generators else first.value, setting
            )
            return [bind(first.type, first.name, shaped(first, item, setting))]
        if self._flavour == FIXED:
            return self._by_halves(block, part, setting)
        if block not in self._recurrences:
            self._recurrences[block] = self._recurrence(block, part, setting)
        determined = self._recurrences[block]
        if len(block) == 1:
            return [bind(first.type, first.name, determined)]
        joined = f"{first.name}_etc_"
        items = [bind(_NUMBERS, joined, determined)]
        sizes = Items(tuple(size(ranges(step, setting)) for step in block))
        for number, step in enumerate(block, 1):
            own = call("mzcat_part", Name(joined), sizes, Literal(number))
            items.append(bind(step.type, step.name, reshaped(step, own, setting)))
        return items

    def _by_halves(self, block: Block, part: str, setting: Setting) -> list[Expr]:
        rows = Rows(block, setting)
        if block not in self._recurrences:
            name = internal_name(self._owner, f"{part}_{block[0].name}", self._flavour)
            inputs, row = inputs_of(block), self.lowered(rows.body, part)
            self._recurrences[block] = rows.whole(rows.routine(name, inputs, row), inputs)
        return rows.items(self._recurrences[block])

    def _recurrence(self, block: Block, part: str, setting: Setting) -> Expr:
        items = [declaration(step, setting) for step in block]
        items += [constraint(equation(step, setting)) for step in block]
        result: Expr = Name(block[0].name)
        result_type = block[0].type
        if len(block) > 1:
            result = Op("++", tuple(call("array1d", Name(step.name)) for step in block))
            result_type = _NUMBERS
        if not result_type.dims:  # MiniZinc honours no promise on a single Boolean
            result, result_type = Items((result,)), Type(result_type.base, var=True, dims=1)
        name = internal_name(self._owner, f"{part}_{block[0].name}", self._flavour)
        inputs = inputs_of(block)
        parameters = [f"{kind}: {each}" for each, kind in inputs.items()]
        routine = Routine(name, parameters, result_type, let(items, result), promises=TOTAL)
        determined = use(routine, *map(Name, inputs))
        return determined if block[0].generators else Index(determined, (Literal(1),))
