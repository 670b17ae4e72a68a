"""The conflicts that tie an auxiliary variable to what it stands for."""

from collections.abc import Iterator
from dataclasses import replace

from mzcat.formula.linear import shifted
from mzcat.formula.negation import negated
from mzcat.formula.terms import NO, ONE, YES, ZERO
from mzcat.formula.tree import Call, Expr, Generator, If, Index, Op, conjuncts, map_children
from mzcat.inference.derivation.auxiliary import Auxiliary, Case, Scope, as_loops
from mzcat.inference.derivation.bounds import Bounds
from mzcat.inference.derivation.conditions import compared, conj, member
from mzcat.inference.derivation.evidence import Evidence
from mzcat.inference.derivation.logic import TRUE, Atom, Conflict, Formula, all_of, quantified
from mzcat.inference.derivation.parts import Parts
from mzcat.inference.derivation.renaming import renamed
from mzcat.inference.derivation.terms import call, is_variable, local, span, value_of

RANGE = "-range"


def _plainer(node: Expr, bounds: Bounds) -> Expr:
    """Without what is there for a solver's sake: a needless clamp, and one order for each pair."""
    match node:
        case Call("max", (low, Call("min", (inner, high)))) if not (low.type.var or high.type.var):
            if bounds.ensure(inner, ">=", low) and bounds.ensure(inner, "<=", high):
                return inner
        case Op("=", (Index(_, (Call("min", pair),)) as item, other)) if len(pair) == 2:
            if other == replace(item, indices=(Call("max", pair),)):
                return replace(node, args=tuple(replace(item, indices=(i,)) for i in pair))
    return map_children(node, lambda part: _plainer(part, bounds)) if node.type.var else node


def _split(case: Case) -> Iterator[Case]:
    guard, condition, value = case
    if isinstance(value, If) and not (value.condition.type.var and value.type.base == "bool"):
        for own, branch in (
            (value.condition, value.then),
            (negated(value.condition), value.otherwise),
        ):
            if own.type.var:
                yield from _split(Case(guard, conj([condition, own]), branch))
            elif (both := conj([guard, own])) is not NO:
                yield from _split(Case(both, condition, branch))
    elif value.type.base != "bool":
        yield case
    elif value in (YES, NO):
        yield Case(guard, YES, ONE if value == YES else ZERO)
    else:
        yield from (Case(guard, value, ONE), Case(guard, negated(value), ZERO))


def spell_out(variable: Auxiliary, parts: Parts, bounds: Bounds) -> None:
    """Gives it short cases, which may bring further auxiliary variables."""
    cases = variable.cases
    if variable.formula is not None:
        variable.formula = parts.shortened(_plainer(variable.formula, bounds), variable.scope)
        cases = [Case(YES, YES, variable.formula)]
    variable.cases = [each for case in cases for each in _split(case)]


def _narrowed(scope: Scope, guard: Expr, bounds: Bounds) -> tuple[Scope, dict[str, Expr]]:
    """`i in 0..n` becomes `i in 1..n` under `i != 0`, and gives way to its value under `i = 0`."""
    left, values = list(conjuncts(guard)), dict[str, Expr]()
    narrower: list[Generator | Expr] = []
    for each in scope:
        match each:
            case Generator(name, Op("..", (low, high)), None):
                first = compared(local(name), "=", low)
                reaches = bounds.is_at_least(high, low)
                if isinstance(high, Call) and high.name == "max" and high.args[:-1] == (low,):
                    high, reaches = high.args[1], True
                if first in left:
                    left.remove(first)
                    values[name] = renamed(low, values)
                    each = YES if reaches else compared(high, ">=", low)
                elif negated(first) in left:
                    left.remove(negated(first))
                    each = Generator(name, span(shifted(low, 1), high))
        narrower.append(each)
    return (*narrower, *left), values


def _somewhere(scope: Scope, evidence: Evidence, *parts: Formula) -> Formula:
    guard, loops = as_loops(scope)
    return all_of(evidence.of(guard), quantified(False, loops, all_of(*parts)))


def range_conflict(variable: Auxiliary, evidence: Evidence) -> Conflict:
    item = variable.at(*variable.indices)
    outside = Atom(item, negated(member(item, variable.within or call("dom", "set", item))))
    return Conflict(variable.name + RANGE, _somewhere(variable.scope, evidence, outside), outside)


def _is_exact(value: Expr) -> bool:
    """Whether it is better known by its value than by its bounds, as a successor is."""
    if isinstance(value, Index):
        return not is_variable(value)
    if isinstance(value, Op):
        return value.op in ("*", "div", "mod") and value.args[1].type.var
    return isinstance(value, Call) and value.name == "first_true"


def defining(variable: Auxiliary, evidence: Evidence) -> Iterator[Conflict]:
    """The head of each conflict is the literal on the variable itself."""
    yield range_conflict(variable, evidence)
    again = evidence.inliner.again
    is_flag = variable.formula is not None and variable.formula.type.base == "bool"
    for guard, condition, value in variable.cases:
        evidence = evidence.afresh()
        scope, values = _narrowed(variable.scope, guard, evidence.bounds)
        item = variable.at(*(renamed(index, values) for index in variable.indices))
        if values:
            condition, value = again(condition, values), again(value, values)
            scope = tuple(
                Generator(g.name, again(g.source, values), g.where and again(g.where, values))
                if isinstance(g, Generator)
                else again(g, values)
                for g in scope
            )
        label = ""
        heads: list[tuple[str, Expr, Formula]] = [("!=", value, TRUE)]
        if (is_flag or variable.names) and condition != YES:
            heads, condition = [("=", value, TRUE)], negated(condition)
            if variable.names and (place := value_of(value)):
                label = f"{variable.name}-not-{variable.names[place - 1]}"
        elif value.type.var:
            level = Generator(evidence.inliner.fresh("t"), call("dom", "set", item))
            scope, t = (*scope, level), local(level.name)
            sides = [("!=", "=")] if _is_exact(value) else [("<", ">="), (">", "<=")]
            heads = [(wrong, t, evidence.compare(value, known, t)) for wrong, known in sides]
        taken = evidence.of(condition)
        for op, bound, known in heads:
            head = Atom(item, compared(item, op, bound))
            yield Conflict(label, _somewhere(scope, evidence, head, taken, known), head)
