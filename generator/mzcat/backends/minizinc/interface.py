"""The public routines of an entry. Each only passes its arguments on, to a routine that renumbers
them, checks the fixed data, and calls what the form means."""

from collections.abc import Iterator
from dataclasses import replace

from mzcat.backends.minizinc.arguments import Renumbering
from mzcat.backends.minizinc.array_function import array_functions
from mzcat.backends.minizinc.comment import documentation
from mzcat.backends.minizinc.forms import FUNCTION, HOLDS, REIF, Form, via
from mzcat.backends.minizinc.handed_over import handed_routines
from mzcat.backends.minizinc.linker import reached
from mzcat.backends.minizinc.meanings import Meaning, Meanings
from mzcat.backends.minizinc.naming import internal_name
from mzcat.backends.minizinc.signatures import Overload, constraint_overloads
from mzcat.backends.minizinc.target import (
    INLINED,
    NUMBER,
    Annotated,
    Routine,
    Use,
    call,
    checking_control,
    let,
    names,
    use,
)
from mzcat.backends.minizinc.two_pass import OPTIONAL_PASS, PASS, per_pass
from mzcat.formula.tree import Expr, If, Literal, Name, map_children
from mzcat.model.entry import Entry


def _documentation(entry: Entry, form: Form) -> list[str]:
    arguments = [each.name for each in form.parameters(entry)]
    text = form.doc.format(name=entry.predicate, purpose=entry.spec.purpose, result=entry.function)
    lines = documentation(text, arguments)
    if form is not HOLDS:
        return lines
    described = (f"@param {each.name}: {each.doc}" for each in entry.arguments if each.doc)
    return [*lines, "", *(line for text in described for line in documentation(text, arguments))]


def _on_callers_arguments(overload: Overload, meaning: Meaning, form: Form) -> Expr:
    entry, value = overload.entry, meaning.forms[form]
    result = entry.result if form is FUNCTION else None
    if meaning.valid:
        value = If(meaning.valid, value, Literal(0 if form.kind == NUMBER else False))
    typed = overload.typed_all(form.parameters(entry))
    items, value = meaning.renumbering.applied(value, typed, result)
    if overload.is_fixed:
        return let(items, value)
    # Being undefined is no cause for a warning. In an output item this would crash 2.6.4.
    body = let(items, Annotated("maybe_partial", (value,)) if result else value)
    is_optional = overload.is_optional or overload.takes_absence
    body = per_pass(body, form.kind, OPTIONAL_PASS if is_optional else PASS)
    return checking_control(entry.predicate, body) if form is REIF else body


def _replaced(node: Expr, values: dict[Expr, Expr]) -> Expr:
    return values.get(node) or map_children(node, lambda child: _replaced(child, values))


def _passed_on(overload: Overload, meaning: Meaning, form: Form) -> Expr:
    """A call that leaves the caller's enums, and the dimensions of its lists, behind."""
    body = _on_callers_arguments(overload, meaning, form)
    if isinstance(body, Use):
        return body
    parameters = overload.given(form.parameters(overload.entry))
    passed: dict[Expr, Expr] = {
        call("array1d", Name(each.name)) if overload.is_folded(each) else Name(each.name): name
        for each, name in zip(parameters, names(parameters), strict=True)
    }
    kinds = ["optional"] * overload.is_optional + ["absence"] * overload.takes_absence
    part = "_".join(["call", *kinds, form.word])
    inner = Routine(
        internal_name(overload.entry, part, meaning.routines.flavour),
        overload.on_integers(parameters),
        overload.typed(form.kind),
        _replaced(body, passed),
        promises=() if overload.is_fixed else INLINED,
    )
    return use(inner, *passed)


def _public(overload: Overload, form: Form, body: Expr) -> Routine:
    entry, kind = overload.entry, overload.typed(form.kind)
    if form is FUNCTION and entry.result:
        body = Renumbering(overload.name, entry.arguments).in_its_enum(body, entry.result)
    declared = overload.declared(form.parameters(entry))
    result = overload.result if form is FUNCTION else kind
    return Routine(entry.predicate + form.suffix, declared, result, body)


def _forms(overload: Overload, meaning: Meaning) -> Iterator[tuple[Form, Expr]]:
    entry = overload.entry
    yield from ((form, _passed_on(overload, meaning, form)) for form in meaning.forms)
    if overload.is_fixed and overload.has_via and len(entry.formulations) > 1:
        holds = call(entry.predicate, *names(entry.arguments))  # all give one answer
        yield from ((via(each), holds) for each in entry.formulations)


class Interface:
    """Without `with_via`, it has the forms that go under a further name too."""

    def __init__(self, entry: Entry, *, with_via: bool = True) -> None:
        self._meanings = meanings = Meanings(entry)
        self.public = list[Routine]()
        for number, overload in enumerate(constraint_overloads(entry)):
            overload = overload if with_via else replace(overload, offers_via=False)
            for form, body in _forms(overload, meanings.of(overload)):
                routine = _public(overload, form, body)
                if number == 0:
                    routine = replace(routine, documentation=_documentation(entry, form))
                elif form is HOLDS:
                    routine = replace(routine, comment=[f"{overload.label}."])
                self.public.append(routine)
        self.public += [*array_functions(meanings.base, meanings.fixed), *handed_routines(entry)]

    @property
    def internal(self) -> list[Routine]:
        return reached([*(each.body for each in self.public), *self._meanings.for_other_entries])
