"""What all the formulas of one file share: its arguments, its abbreviations and its callees."""

from collections.abc import Callable, Mapping, Sequence

from mzcat.errors import FormulaError, Text, located
from mzcat.formula.check import Checker, Scope, Signature
from mzcat.formula.parse import parse, parse_generators
from mzcat.formula.steps import Placed, check_steps
from mzcat.formula.tree import Block, Body, Expr, Literal, Op, Step, Type, body_of
from mzcat.load.arguments import resolve_arguments
from mzcat.model.entry import Definition, Entry
from mzcat.model.spec import DefinitionSpec, FileSpec, StepSpec, UnknownSpec

Lookup = Callable[[str], Entry | Definition | None]


def parse_steps(specs: Mapping[Text, StepSpec]) -> list[Placed]:
    steps = []
    for name, spec in specs.items():
        with located(spec.value):
            value = parse(spec.value)
        with located(spec.ranges or name):
            generators = parse_generators(spec.ranges) if spec.ranges else ()
        with located(spec.within or name):
            within = parse(spec.within) if spec.within and spec.within != "bool" else None
        steps.append(
            (Step(str(name), value, generators, within, bool(spec.within), doc=spec.doc), name)
        )
    return steps


def parse_unknowns(specs: Mapping[Text, UnknownSpec]) -> list[Placed]:
    steps = []
    for name, spec in specs.items():
        with located(spec.ranges or name):
            generators = parse_generators(spec.ranges) if spec.ranges else ()
        with located(spec.within):
            within = None if spec.within == "bool" else parse(spec.within)
        value = within or Literal(False)
        step = Step(str(name), value, generators, within, True, doc=spec.doc, unknown=True)
        steps.append((step, name))
    return steps


class _OpenRanges(Checker):
    """Reads `v in low..up` as two comparisons where an end has become a variable."""

    def check(self, node: Expr, scope: Scope) -> Expr:
        match node:
            case Op("in", (item, Op("..", (low, high)))) if any(
                self.check(end, scope).type.var for end in (low, high)
            ):
                node = Op("/\\", (Op("<=", (low, item)), Op("<=", (item, high))))
        return super().check(node, scope)


class FileContext:
    def __init__(self, spec: FileSpec, lookup: Lookup, *, with_variables: bool = False) -> None:
        self._lookup, self._with_variables = lookup, with_variables
        self.callees: dict[str, Entry | Definition] = {}
        self.checker = (_OpenRanges if with_variables else Checker)(self.signature)
        self.arguments = resolve_arguments(
            spec.arguments,
            in_definition=isinstance(spec, DefinitionSpec),
            with_variables=with_variables,
        )
        types = {argument.name: argument.type for argument in self.arguments}
        self.abbreviations, self.scope = check_steps(parse_steps(spec.let), types, self.checker)
        for name in spec.let:
            if self.scope[name].var and not with_variables:
                raise name.error(f"`{name}` depends on variables; make it a determine step")

    def signature(self, name: str, arity: int) -> Signature | None:
        callee = self._lookup(name)
        if callee is None:
            return None
        self.callees[name] = callee
        if self._with_variables and isinstance(callee, Entry) and callee.variable:
            is_predicate = arity == len(callee.arguments)
            if is_predicate or callee.variable.is_total_function:
                callee = callee.variable
        types = tuple(argument.type for argument in callee.arguments)
        if isinstance(callee, Definition):
            return Signature(types, callee.body.result.type)
        if callee.function is None or arity != len(types) - 1:
            return Signature(types, Type("bool", var=True))
        if not callee.is_total_function:
            raise FormulaError(f"the function {name} is partial: it restricts its inputs")
        return Signature(tuple(each.type for each in callee.inputs), Type("int", var=True))

    def determine(
        self,
        specs: Mapping[Text, StepSpec],
        scope: Scope | None = None,
        unknowns: Sequence[Placed] = (),
    ) -> tuple[list[Block], Scope]:
        """The abbreviations followed by the unknowns and these steps, and the scope after them."""
        steps = [*unknowns, *parse_steps(specs)]
        blocks, after = check_steps(steps, scope or self.scope, self.checker)
        return [*self.abbreviations, *blocks], after

    def condition(self, text: Text, *, fixed: bool = False) -> Body:
        return body_of(self.checker.read(text, self.scope, "bool", fixed=fixed), self.abbreviations)

    def conditions(self, texts: Sequence[Text], *, fixed: bool = False) -> tuple[Body, ...]:
        return tuple(self.condition(text, fixed=fixed) for text in texts)
