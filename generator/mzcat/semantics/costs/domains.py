"""Finds the conditions whose cost might depend on the domains."""

from collections.abc import Callable, Sequence
from functools import cache

from mzcat.formula.builtins import DOMAIN_FUNCTIONS
from mzcat.formula.tree import Block, Call, Expr, Name, walk
from mzcat.model.entry import Definition, Entry


@cache
def _passes_domains_on(shared: Definition) -> bool:
    """A definition that gives one variable gives the same on any domains, as an entry does."""
    body, kind = shared.body, shared.body.result.type
    return (kind.dims > 0 or not kind.var) and domain_test(shared, body.blocks)(body.result)


def domain_test(owner: Entry | Definition, blocks: Sequence[Block]) -> Callable[[Expr], bool]:
    """Says whether a formula on these steps reads domains. A step's `within` does not count."""
    readers = set[str]()

    def is_reader(node: Expr) -> bool:
        if isinstance(node, Call):
            callee = owner.callees.get(node.name)
            is_shared = isinstance(callee, Definition) and _passes_domains_on(callee)
            return is_shared or node.name in DOMAIN_FUNCTIONS
        return isinstance(node, Name) and node.id in readers

    def reads(node: Expr) -> bool:
        return any(map(is_reader, walk(node)))

    for block in blocks:
        if any(reads(s.value) or any(reads(g.source) for g in s.generators) for s in block):
            readers.update(step.name for step in block)
    return reads
