"""The loops and index sets of a step that is an array."""

from mzcat.backends.minizinc.passes import lower
from mzcat.backends.minizinc.passes.loops import limited
from mzcat.backends.minizinc.passes.rewriting import Setting
from mzcat.backends.minizinc.target import call
from mzcat.formula.tree import Comprehension, Expr, Generator, Literal, Op, Step


def loops(step: Step, setting: Setting) -> tuple[Generator, ...]:
    bounded = (limited(each, setting) for each in step.generators)
    return tuple(Generator(each.name, lower(each.source, setting)) for each in bounded)


def ranges(step: Step, setting: Setting) -> list[Expr]:
    return [each.source for each in loops(step, setting)]


def size(index_sets: list[Expr]) -> Expr:
    counts = tuple(call("card", each) for each in index_sets) or (Literal(1),)
    return counts[0] if len(counts) == 1 else Op("*", counts)


def reshaped(step: Step, items: Expr, setting: Setting) -> Expr:
    if step.type.dims == 1 and not step.type.offset:
        return items
    return call(f"array{step.type.dims}d", *ranges(step, setting), items)


def shaped(step: Step, item: Expr, setting: Setting) -> Expr:
    if not step.generators:
        return item
    return reshaped(step, Comprehension(item, loops(step, setting)), setting)
