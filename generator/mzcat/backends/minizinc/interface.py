"""The public routines of an entry. Each renumbers its arguments, checks the fixed data, and calls
an internal routine."""

from collections.abc import Sequence

from mzcat.backends.minizinc.arguments import Renumbering
from mzcat.backends.minizinc.assertions import validity
from mzcat.backends.minizinc.comment import documentation
from mzcat.backends.minizinc.contexts import Contexts
from mzcat.backends.minizinc.target import CONDITION, NUMBER, B, Routine, call
from mzcat.formula.tree import Expr, If, Literal, Type
from mzcat.model.arguments import Argument
from mzcat.model.entry import Entry


def entry_routines(entry: Entry) -> list[Routine]:
    forms, name = Contexts(entry), entry.predicate
    renumbering = Renumbering(name, entry.arguments)
    valid = validity(forms, renumbering)

    def public(
        suffix: str, value: Expr, doc: str, parameters: Sequence[Argument], result: Type = CONDITION
    ) -> Routine:
        names = [each.name for each in parameters]
        lines = documentation(doc, names)
        if not suffix and result == CONDITION:
            described = (f"@param {each.name}: {each.doc}" for each in parameters if each.doc)
            lines += ["", *(line for text in described for line in documentation(text, names))]
        if valid:
            value = If(valid, value, Literal(0 if result == NUMBER else False))
        body = renumbering.around(value, parameters, entry.result if result == NUMBER else None)
        declared = [str(each) for each in parameters]
        return Routine(name + suffix, declared, result, body, documentation=lines)

    known, controlled = call("mzcat_is_true", B), forms.controlled
    routines = [
        public("", forms.root, entry.spec.purpose, entry.arguments),
        public(
            "_reif",
            If(known, forms.root, forms.equivalence),
            f"`b` is true exactly when {name} holds.",
            controlled,
        ),
        public(
            "_imp",
            If(known, forms.root, forms.implication),
            f"If `b` is true, {name} holds.",
            controlled,
        ),
        public(
            "_strict",
            forms.strict,
            f"The restrictions of {name} hold, and `b` says whether its condition does.",
            controlled,
        ),
    ]
    if entry.function:
        doc = f"The value of {entry.function} for which {name} holds; undefined if none."
        routines.append(public("", forms.function, doc, entry.inputs, NUMBER))
    for each in entry.formulations if len(entry.formulations) > 1 else ():
        doc = f"{name}, by the formulation {each.name}."
        routines.append(public(f"_via_{each.name}", forms.via(each), doc, entry.arguments))
    return [*routines, *forms.writer.routines]
