"""Copies a premise with other names for its loop variables."""

from collections.abc import Callable, Mapping, Sequence

from mzcat.formula.tree import (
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
)
from mzcat.inference.derivation.logic import Atom, Faces, Formula, Junction, Quantified, Test, Total
from mzcat.inference.derivation.terms import local

Names = Mapping[str, Expr]
Namer = Callable[[Generator, Names], str]  # a new name, given those that are in scope


def by_depth(_: Generator, scope: Names) -> str:
    """A namer under which formulas are equal if they differ only in their loop variables."""
    return f"Depth{len(scope)}"


def renamed(node: Expr, names: Names, namer: Namer | None = None) -> Expr:
    """Without a namer, the loops inside keep their names."""
    if isinstance(node, Name):
        return names.get(node.id, node)
    if isinstance(node, Literal):
        return node
    if isinstance(node, Op):
        return Op(node.op, tuple([renamed(a, names, namer) for a in node.args]), type=node.type)
    if isinstance(node, Index):
        indices = tuple([renamed(index, names, namer) for index in node.indices])
        return Index(renamed(node.array, names, namer), indices, type=node.type)
    if isinstance(node, Call):
        return Call(node.name, tuple([renamed(a, names, namer) for a in node.args]), type=node.type)
    if isinstance(node, Items):
        items = tuple([renamed(item, names, namer) for item in node.items])
        return Items(items, node.is_set, type=node.type)
    if isinstance(node, If):
        parts = (node.condition, node.then, node.otherwise)
        return If(*[renamed(part, names, namer) for part in parts], type=node.type)
    generators, inner = renamed_loops(node.generators, names, namer)
    return Comprehension(renamed(node.body, inner, namer), generators, node.is_set, type=node.type)


def renamed_loops(
    generators: Sequence[Generator], names: Names, namer: Namer | None
) -> tuple[tuple[Generator, ...], Names]:
    inner, loops = dict(names), []
    for each in generators:
        source = renamed(each.source, inner, namer)
        name = namer(each, inner) if namer else each.name
        inner[each.name] = local(name)
        loops.append(Generator(name, source, each.where and renamed(each.where, inner, namer)))
    return tuple(loops), inner


def renamed_atom(atom: Atom, names: Names, namer: Namer | None) -> Atom:
    return Atom(renamed(atom.variable, names, namer), renamed(atom.condition, names, namer))


def renamed_premise(formula: Formula, names: Names, namer: Namer) -> Formula:
    if isinstance(formula, Atom):
        return renamed_atom(formula, names, namer)
    if isinstance(formula, Test):
        constant = isinstance(formula.condition, Literal)
        return formula if constant else Test(renamed(formula.condition, names, namer))
    if isinstance(formula, Faces):
        return renamed_premise(formula.premise, names, namer)
    if isinstance(formula, Junction):
        parts = [renamed_premise(part, names, namer) for part in formula.parts]
        return Junction(formula.every, tuple(parts))
    generators, inner = renamed_loops(formula.generators, names, namer)
    if isinstance(formula, Quantified):
        return Quantified(formula.every, generators, renamed_premise(formula.body, inner, namer))
    levels, inner = renamed_loops([formula.level] if formula.level else [], inner, namer)
    return Total(
        formula.at_least,
        renamed(formula.bound, names, namer),
        generators,
        renamed_premise(formula.body, inner, namer),
        renamed(formula.weight, inner, namer),
        formula.subset,
        levels[0] if levels else None,
    )
