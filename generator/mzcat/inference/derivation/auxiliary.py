"""Auxiliary variables: the steps and other parts of a formula that rules speak of by name."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple, TypeGuard

from mzcat.formula.terms import YES
from mzcat.formula.tree import Expr, Generator, Index, Name, Op, Type, conjuncts, walk
from mzcat.inference.derivation.conditions import compared, conj, is_comparison
from mzcat.inference.derivation.logic import filtered
from mzcat.inference.derivation.terms import local, names_in

Scope = tuple[Generator | Expr, ...]  # the loops and fixed conditions around a part, outside in
KTH_LEAST = "kth_least"  # of an array and a rank: what an item of a sorted array is defined by


class Case(NamedTuple):
    guard: Expr  # on fixed data
    condition: Expr
    value: Expr


@dataclass(eq=False)
class Auxiliary:
    """It has one item for each turn of the loops of its scope. Just one case holds of each."""

    name: str
    scope: Scope
    within: Expr | None = None
    doc: str = ""
    formula: Expr | None = None  # what it equals, unless it is part of an automaton
    cases: Sequence[Case] = ()
    names: tuple[str, ...] = ()  # of the values from 1 on

    @property
    def indices(self) -> list[Expr]:
        return [local(each.name) for each in self.scope if isinstance(each, Generator)]

    @property
    def is_partial(self) -> bool:
        """Whether it has items only under some condition."""
        return any(not isinstance(each, Generator) for each in _one_by_one(self.scope))

    def at(self, *indices: Expr, base: str = "int") -> Expr:
        whole = Name(self.name, type=Type(base, True, len(indices), bool(indices)))
        return Index(whole, indices, type=Type(base, True)) if indices else whole


def as_loops(scope: Scope) -> tuple[Expr, tuple[Generator, ...]]:
    """The condition that stands before all loops, and the loops with their filters."""
    guard: Expr = YES
    loops: tuple[Generator, ...] = ()
    for each in scope:
        if isinstance(each, Generator):
            loops += (each,)
        elif loops:
            loops = filtered(loops, each)
        else:
            guard = conj([guard, each])
    return guard, loops


def _one_by_one(scope: Scope) -> Iterator[Generator | Expr]:
    for each in scope:
        if isinstance(each, Generator):
            yield Generator(each.name, each.source)
        condition = each.where if isinstance(each, Generator) else each
        yield from () if condition in (None, YES) else conjuncts(condition)


def _is_choice(part: Generator | Expr, op: str) -> TypeGuard[Op]:
    return isinstance(part, Op) and part.op == op and part.args[0].type.base == "string"


def needed(scope: Scope, parts: Collection[Expr], known: Mapping[str, Auxiliary]) -> Scope:
    """The loops that the parts depend on, and the conditions that may keep an index in range."""
    loops = {each.name for each in scope if isinstance(each, Generator)}
    names = {name for part in parts for name in names_in(part, {})}
    wanted = names & loops
    partial = any(known[name].is_partial for name in names & known.keys())
    indices = [
        i for p in parts for node in walk(p) if isinstance(node, Index) for i in node.indices
    ]
    plain = not partial and all(isinstance(index, Name) for index in indices)
    anchored = partial or any(not names_in(index, {}) for index in indices)
    kept: list[Generator | Expr] = []
    for each in reversed(list(_one_by_one(scope))):
        used = names_in(each.source if isinstance(each, Generator) else each, {}).keys() & loops
        match each:
            case Generator(name, source) if name not in wanted:
                if anchored and not used and isinstance(source, Op) and source.op == "..":
                    kept.append(compared(source.args[1], ">=", source.args[0]))
                continue
            case Generator():
                pass
            case Op(_, (Name(), Name())) if plain and len(used) == 2 and is_comparison(each):
                continue
            case _ if not used <= wanted and (plain or not used & wanted):
                continue
        kept.append(each)
        wanted |= used
    chosen = [each.args[0] for each in kept if _is_choice(each, "=")]
    return tuple(k for k in kept[::-1] if not (_is_choice(k, "!=") and k.args[0] in chosen))
