"""Stops a loop over the values of wide domains with a message, before it fills the memory.

sum(t in dom(x))(...)      becomes      sum(t in mzcat_few("gc_name", dom(x)))(...)
"""

from dataclasses import replace

from mzcat.backends.minizinc.passes.rewriting import Setting, everywhere, in_place_of
from mzcat.formula.builtins import DOMAIN_FUNCTIONS
from mzcat.formula.tree import Call, Comprehension, Expr, Generator, Literal, Name, walk
from mzcat.model.entry import Entry


def reads_domains(node: Expr, setting: Setting) -> bool:
    return any(
        (isinstance(part, Call) and part.name in DOMAIN_FUNCTIONS)
        or (isinstance(part, Name) and part.id in setting.domain_names)
        for part in walk(node)
    )


def limited(loop: Generator, setting: Setting) -> Generator:
    source, owner = loop.source, setting.owner
    if source.type.dims or not reads_domains(source, setting):
        return loop
    subject = Literal(owner.predicate if isinstance(owner, Entry) else owner.name)
    return replace(loop, source=in_place_of(source, "mzcat_few", subject, source))


@everywhere
def limit_loops(node: Expr, setting: Setting) -> Expr:
    if not isinstance(node, Comprehension):
        return node
    return replace(node, generators=tuple(limited(each, setting) for each in node.generators))
