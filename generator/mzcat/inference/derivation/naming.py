"""Names rules, and the loop variables in them."""

from collections import Counter
from collections.abc import Iterable, Mapping, Set
from dataclasses import replace
from itertools import chain, count

from mzcat.formula.terms import YES
from mzcat.formula.tree import Expr, Generator, Name, Op
from mzcat.inference.derivation.arrays import MARK
from mzcat.inference.derivation.conditions import conj, factored
from mzcat.inference.derivation.logic import Atom, filtered
from mzcat.inference.derivation.pivots import Inference, is_any_value, parts_of
from mzcat.inference.derivation.renaming import (
    Namer,
    Names,
    renamed,
    renamed_atom,
    renamed_loops,
    renamed_premise,
)
from mzcat.inference.derivation.terms import name_of, names_in

_INDICES, _VALUES = "ijklgf", "tuwvprzc"
_FOLLOWING = dict(zip("adhpqrv", "begqrsw", strict=True))
_EFFECTS = {"=": "fix", "!=": "remove", ">": "lower", ">=": "lower", "<": "upper", "<=": "upper"}


class _Naming:
    """Short names for the loop variables of one rule, the conclusion's first."""

    def __init__(self, rule: Inference, taken: Set[str]) -> None:
        self._taken, self._chosen = set(taken), {}
        own = [each.name for each in rule.parameters]
        indices = [name for name in names_in(rule.conclusion.variable, {}) if name in own]
        # The letters l and u are kept for the bounds of the other items of a sum.
        values = {each.name for each in rule.parameters if is_any_value(each.source)}
        for name in dict.fromkeys([*indices, *names_in(rule.conclusion.condition, {}), *own]):
            if name in own:
                wish = "t" if name in values and name.partition(MARK)[0] in ("l", "u") else name
                self._chosen[name] = self.free(wish, self._taken, first=name in indices)
                self._taken.add(self._chosen[name])

    @staticmethod
    def free(name: str, taken: set[str], *, first: bool = False) -> str:
        hint = name.partition(MARK)[0]
        pool = _INDICES if hint in ("i", "j", "k") else _VALUES
        following = _FOLLOWING.get(hint, hint)
        wishes = chain(["i"] if first and hint == "j" else [], [hint, following], pool)
        numbered = (f"{hint}{number}" for number in count(2))
        return next(each for each in chain(wishes, numbered) if each not in taken)

    def __call__(self, each: Generator, scope: Names) -> str:
        if each.name in self._chosen and each.name not in scope:
            return self._chosen[each.name]
        in_use = {name.id for name in scope.values() if isinstance(name, Name)}
        return self.free(each.name, self._taken | in_use)


def short_names(taken: Set[str]) -> Namer:
    return lambda each, scope: _Naming.free(each.name, {*taken, *map(name_of, scope.values())})


def tidied(rule: Inference, taken: Set[str]) -> Inference:
    namer = _Naming(rule, taken)
    parameters, names = renamed_loops(rule.parameters, {}, namer)
    return Inference(
        rule.condition if rule.condition is YES else renamed(rule.condition, {}, namer),
        parameters,
        renamed_premise(rule.premise, names, namer),
        renamed_atom(rule.conclusion, names, namer),
    )


def _joined(one: Inference, other: Inference) -> Inference | None:
    """One rule for two that differ only in when they apply, as for i < j and j < i."""
    if one.optional != other.optional or one.conclusion != other.conclusion:
        return None
    ours, theirs = parts_of(one.premise), parts_of(other.premise)
    if len(ours) != len(theirs) or any(part not in theirs for part in ours):
        return None
    if one.parameters == other.parameters:
        either = factored([one.condition, other.condition])
        return replace(one, condition=either)
    ranges = [{each.name: each.source for each in rule.parameters} for rule in (one, other)]
    if ranges[0] != ranges[1] or one.condition != other.condition:
        return None
    if any(names_in(source, {}).keys() & ranges[0].keys() for source in ranges[0].values()):
        return None
    filters = [conj(each.where or YES for each in rule.parameters) for rule in (one, other)]
    loops = filtered([Generator(*pair) for pair in ranges[0].items()], factored(filters))
    return replace(one, parameters=loops)


def _subject(name: str, aliases: Mapping[str, Expr]) -> str:
    """A list that only pads one argument goes by the name of that."""
    match aliases.get(name):
        case Op("++", parts) as whole if len(names_in(whole, {})) == 1:
            return next((part.id for part in parts if isinstance(part, Name)), name)
    return name


def _effect(conclusion: Atom) -> str:
    condition = conclusion.condition
    op = condition.op if isinstance(condition, Op) else ""
    if conclusion.variable.type.base == "set":
        return "include" if op == "in" else "exclude"
    return _EFFECTS.get(op, "restrict")


def named(
    labelled: Iterable[tuple[str, Inference]], aliases: Mapping[str, Expr]
) -> dict[str, Inference]:
    """A name says which argument a rule narrows, and how: `x-remove`, then `x-remove-2`."""
    kept: list[tuple[str, Inference]] = []
    for label, rule in labelled:
        for place, (first_label, earlier) in enumerate(kept):
            if both := _joined(earlier, rule):
                kept[place] = first_label, both
                break
        else:
            kept.append((label, rule))
    rules, uses = {}, Counter[str]()
    for label, rule in kept:
        name = label
        if not label or label.endswith("-"):
            name += (
                f"{_subject(name_of(rule.conclusion.variable), aliases)}-{_effect(rule.conclusion)}"
            )
        uses[name] += 1
        rules[name if uses[name] == 1 else f"{name}-{uses[name]}"] = rule
    return rules
