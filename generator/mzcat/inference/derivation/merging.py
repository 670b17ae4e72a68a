"""Simplifies rules that have their names, so that the names of those that stay do not change."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import permutations

from mzcat.formula.terms import YES, operation
from mzcat.formula.tree import Call, Expr, Generator, Name, Op, conjuncts, free_names
from mzcat.inference.derivation.conditions import conj, factored
from mzcat.inference.derivation.logic import (
    Atom,
    Formula,
    Junction,
    Quantified,
    Test,
    Total,
    all_of,
    atoms,
    filtered,
    junction,
    quantified,
)
from mzcat.inference.derivation.pivots import Inference, is_any_value, parts_of, simplified
from mzcat.inference.derivation.renaming import (
    Names,
    by_depth,
    renamed,
    renamed_atom,
    renamed_premise,
)
from mzcat.inference.derivation.terms import local, name_of

Equal = Mapping[Expr, Expr]  # the value that each of some terms is known to have
_MOST_PARAMETERS = 6


def _equalities(*parts: Formula) -> Iterator[tuple[Expr, Expr]]:
    for part in parts:
        match part:
            case Atom(_, Op("=", (term, value))) if not value.type.var:
                yield term, value


def _is_value(each: Generator) -> bool:
    return isinstance(each.source, Call) and is_any_value(each.source) and each.where is None


def _substituted(formula: Formula, names: Names) -> Formula:
    return renamed_premise(formula, names, lambda each, _: each.name)


def _pinned(formula: Formula, equal: Equal) -> Formula:
    """Where x = t is known, "for some u, x = u and y = u" is "x = t and y = t"."""
    if isinstance(formula, Junction):
        known = {**dict(_equalities(*formula.parts)), **equal} if formula.every else equal
        return junction(formula.every, (_pinned(part, known) for part in formula.parts))
    if not (equal and isinstance(formula, Quantified | Total)):
        return formula
    *loops, last = formula.generators
    if isinstance(formula, Quantified) and not formula.every and _is_value(last):
        for term, value in _equalities(*parts_of(formula.body)):
            if value == local(last.name) and term in equal:
                body = _substituted(formula.body, {last.name: equal[term]})
                return _pinned(quantified(False, loops, body), equal)
    return replace(formula, body=_pinned(formula.body, equal))


def _with_names(rule: Inference, names: Names) -> Inference:
    parameters: dict[str, Generator] = {}
    for each in rule.parameters:
        name, where = name_of(names.get(each.name, local(each.name))), each.where
        parameters.setdefault(
            name, Generator(name, renamed(each.source, names), where and renamed(where, names))
        )
    return replace(
        rule,
        parameters=tuple(parameters.values()),
        premise=_substituted(rule.premise, names),
        conclusion=renamed_atom(rule.conclusion, names, None),
    )


def equated(rule: Inference) -> Inference:
    """With one name for the value of a variable, where the rule has `x = t` and `x = u`."""
    pivot = rule.conclusion.opposite()
    values = {each.name for each in rule.parameters if _is_value(each)}
    equal: dict[Expr, Expr] = {}
    for term, value in _equalities(pivot, *parts_of(rule.premise)):
        first = equal.setdefault(term, value)
        if first != value and isinstance(first, Name) and {first.id, name_of(value)} <= values:
            rule = _with_names(rule, {name_of(value): first})
            pivot = rule.conclusion.opposite()
            return equated(
                replace(rule, premise=simplified(rule.premise, [pivot.normal_form], pivot))
            )
    if not equal or (premise := _pinned(rule.premise, equal)) == rule.premise:
        return rule
    return replace(rule, premise=simplified(premise, [pivot.normal_form], pivot))


def _flat(rule: Inference) -> Inference:
    """With the names that the premise says exist as parameters."""
    loops, parts = list(rule.parameters), []
    for part in parts_of(rule.premise):
        match part:
            case Quantified(False, own, body) if all(a.name != b.name for a in own for b in loops):
                loops, part = [*loops, *own], body
        parts.append(part)
    return replace(rule, parameters=tuple(loops), premise=all_of(*parts))


def _unordered(formula: Formula) -> object:
    if isinstance(formula, Junction):
        return formula.every, frozenset(map(_unordered, formula.parts))
    if isinstance(formula, Quantified):
        return formula.every, formula.generators, _unordered(formula.body)
    return frozenset(conjuncts(formula.condition)) if isinstance(formula, Test) else formula


def _shape(rule: Inference, names: Names) -> object:
    return _unordered(renamed_premise(rule.premise, names, by_depth))


def _mirrored(one: Inference, other: Inference) -> Inference | None:
    """One rule for two that differ only in the names of their parameters, and in their filters."""
    flat, other = _flat(one), _flat(other)
    ours = {each.name: each for each in flat.parameters}
    if len(ours) != len(other.parameters) or len(ours) > _MOST_PARAMETERS:
        return None
    shape = _shape(flat, {name: local(name) for name in ours})
    for order in permutations(ours.values()):
        pairs = list(zip(order, other.parameters, strict=True))
        if any(is_any_value(a.source) != is_any_value(b.source) for a, b in pairs):
            continue
        names = {b.name: local(a.name) for a, b in pairs}
        sources = {a.name: renamed(b.source, names) for a, b in pairs}
        if (
            all(is_any_value(a.source) or a.source == sources[a.name] for a in order)
            and renamed_atom(other.conclusion, names, None) == one.conclusion
            and _shape(other, names) == shape
        ):
            break
    else:
        return None
    indices = [Generator(g.name, g.source) for g in ours.values() if not is_any_value(g.source)]
    values = [g for g in ours.values() if is_any_value(g.source)]
    filters = [conj(g.where or YES for g in rule.parameters) for rule in (flat, other)]
    either = factored([filters[0], renamed(filters[1], names)])
    used = [either, *sources.values(), *(each.source for each in ours.values())]
    if any(free_names(part) & {each.name for each in values} for part in used):
        return None
    loops = filtered(indices, either) if indices else ()
    for each in values:
        source, theirs = each.source, sources[each.name]
        wider = source if source == theirs else operation("union", "set", source, theirs)
        loops += (Generator(each.name, wider),)
    return replace(flat, parameters=loops) if indices or either is YES else None


def merged(rules: Mapping[str, Inference]) -> dict[str, Inference]:
    """A rule that takes in its mirror image keeps the name of that among its `former` ones."""
    kept: dict[str, Inference] = {}
    alike: dict[object, list[str]] = {}
    for name, rule in rules.items():
        if rule.kind == "definition":
            kept[name] = rule
            continue
        rule = equated(rule)
        literals = [rule.conclusion, *atoms(rule.premise)]
        signs = sorted(
            (name_of(each.variable), getattr(each.condition, "op", "")) for each in literals
        )
        rivals = alike.setdefault(
            (rule.kind, rule.condition, name_of(literals[0].variable), *signs), []
        )
        for rival in rivals:
            if both := _mirrored(kept[rival], rule):
                optional = both.optional and rule.optional
                kept[rival] = replace(both, former=(*both.former, name), optional=optional)
                break
        else:
            rivals.append(name)
            kept[name] = rule
    return kept
