"""Finds the formula of an entry file that has no value on a call."""

from collections.abc import Callable, Iterator

from mzcat.errors import PartialError, Text
from mzcat.formula.tree import Body, Name, body_of
from mzcat.model.entry import Entry, Formulation


def _formulas(entry: Entry, formulation: Formulation | None) -> Iterator[tuple[Text, Body]]:
    """Each comes after those that it reads."""
    spec = entry.spec
    yield from zip(spec.requires, entry.requires, strict=False)
    for name, step in spec.let.items():
        yield step.value, body_of(Name(name), entry.abbreviations)
    for each in [formulation] if formulation else entry.formulations:
        key = next(key for key in spec.formulations if key == each.name)
        written = spec.formulations[key]
        for known in each.body.steps:
            step_spec = written.determine.get(Text(known.name))
            place = step_spec.value if step_spec else key  # or else it runs the automaton
            yield place, body_of(Name(known.name), each.body.blocks)
        yield written.test or key, each.body
    yield from zip(spec.restrictions, entry.restrictions, strict=False)


def partial_place(
    entry: Entry, formulation: Formulation | None, evaluate: Callable[[Body], object]
) -> Text | None:
    for place, body in _formulas(entry, formulation):
        try:
            evaluate(body)
        except PartialError:
            return place
    return None
