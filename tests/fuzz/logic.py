"""The Boolean structure round the calls: connectives, and the contexts that a formula is put in."""

from dataclasses import dataclass, replace

from fuzz.terms import Term
from mzcat.assurance import probe

CONTEXTS = ("root", "negated", "half-reified", "reified")
# An item, and the values of b that it allows when the formula C holds and when it does not.
_ITEMS = {
    **{
        name: (f"constraint {probe.CONTEXTS[name][0]};", *probe.CONTEXTS[name][1:])
        for name in CONTEXTS
    },
    "equivalent to not": ("constraint {b} <-> not {C};", (False,), (True,)),
    "defined": ("var bool: {b} :: add_to_output = {C};", (True,), (False,)),
    "defined as not": ("var bool: {b} :: add_to_output = not {C};", (False,), (True,)),
}
ALL_CONTEXTS = tuple(_ITEMS)

# The text of each connective, in which t is a new name, and its meaning.
CONNECTIVES = {
    "not {0}": lambda p: not p,
    "{0} <-> {1}": lambda p, q: p == q,
    "{0} <-> not {1}": lambda p, q: p != q,
    "{0} xor {1}": lambda p, q: p != q,
    "{0} -> {1}": lambda p, q: q or not p,
    "{0} \\/ {1}": lambda p, q: p or q,
    "{0} /\\ {1}": lambda p, q: p and q,
    "if {0} then {1} else {2} endif": lambda p, q, r: q if p else r,
    "if {0} then {1} else not {1} endif": lambda p, q: p == q,
    "let {{ var bool: {t} = {0} }} in {t}": lambda p: p,
    "let {{ var bool: {t} = not {0} }} in {t} \\/ {1}": lambda p, q: q or not p,
    "let {{ constraint {0} }} in {1}": lambda p, q: p and q,
    "bool2int({0}) = 0": lambda p: not p,
    "bool2int({0}) + bool2int({1}) = 1": lambda p, q: p + q == 1,
    "bool2int({0}) > bool2int({1})": lambda p, q: p > q,
    "bool2int({0}) + bool2int({1}) + bool2int({2}) >= 2": lambda p, q, r: p + q + r >= 2,
}


def arity(form):
    return CONNECTIVES[form].__code__.co_argcount


@dataclass(frozen=True, eq=False)
class Connective(Term):
    parts: list  # calls, Boolean variables and connectives
    form: str

    def value(self, assignment):
        return bool(CONNECTIVES[self.form](*(bool(each.value(assignment)) for each in self.parts)))

    def text(self, model):
        parts = [model.text(each) for each in self.parts]
        return f"({self.form.format(*parts, t=f't{len(model.names)}')})"


@dataclass(frozen=True)
class Rule:
    """One item of a model. Its context may give it a Boolean, which is part of a solution."""

    formula: Term
    context: str | None = None  # None: the one that the model is tried in

    def tried_in(self, context):
        return replace(self, context=self.context or context)

    @property
    def has_control(self):
        return "{b}" in _ITEMS[self.context][0]

    @property
    def defines_control(self):
        return _ITEMS[self.context][0].startswith("var")

    def allowed(self, assignment):
        """The ways in which it extends this assignment to a solution."""
        _, if_true, if_false = _ITEMS[self.context]
        values = if_true if self.formula.value(assignment) else if_false
        return [(b,) if self.has_control else () for b in values]

    def item(self, formula, control):
        return _ITEMS[self.context][0].format(C=formula, b=control)


def nested(leaves, draw):
    """A formula in which each of these stands once."""
    forms = [f for f in CONNECTIVES if min(2, len(leaves)) <= arity(f) <= len(leaves)]
    if len(leaves) == 1 and draw.random() < 0.65:
        return leaves[0]
    if draw.random() < 0.2:
        forms = [f for f in CONNECTIVES if arity(f) == 1]
    form = draw.choice(forms)
    cuts = [0, *sorted(draw.sample(range(1, len(leaves)), arity(form) - 1)), len(leaves)]
    return Connective(
        [nested(leaves[a:b], draw) for a, b in zip(cuts, cuts[1:], strict=False)], form
    )
