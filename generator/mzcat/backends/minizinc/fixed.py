"""A formula on fixed data alone, which the compiler can evaluate."""

from dataclasses import replace

from mzcat.formula.tree import Block, Body, Expr, Generator, Step, Type, body_of, map_children


def fixed_type(kind: Type) -> Type:
    return replace(kind, var=False) if kind.var else kind


def _fixed(node: Expr) -> Expr:
    return replace(map_children(node, _fixed), type=fixed_type(node.type))


def _fixed_step(step: Step, block: Block) -> Step:
    """Only a recurrence stays `declared`."""
    return replace(
        step,
        value=_fixed(step.value),
        generators=tuple(Generator(each.name, _fixed(each.source)) for each in step.generators),
        within=None,
        declared=len(block) > 1 or step.name in step.free_names(),
        type=fixed_type(step.type),
    )


def on_fixed_data(body: Body) -> Body:
    blocks = (tuple(_fixed_step(step, block) for step in block) for block in body.blocks)
    return body_of(_fixed(body.result), blocks)
