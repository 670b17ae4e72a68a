"""An entry as plain text, for the terminal."""

import textwrap
from collections.abc import Iterable

from mzcat.backends.minizinc.signatures import overloads
from mzcat.formula.text import WIDTH, flat, folded, generators_text
from mzcat.formula.tree import Step
from mzcat.model.arguments import signature
from mzcat.model.automaton import Automaton
from mzcat.model.entry import Entry, Formulation
from mzcat.model.instance import show_values


def _prose(*texts: str) -> list[str]:
    return [line for text in texts for line in textwrap.wrap(text, WIDTH, break_on_hyphens=False)]


def _indented(lines: Iterable[str]) -> list[str]:
    return [textwrap.indent(line, "  ") for line in lines]


def _step(step: Step) -> str:
    if not step.generators:
        return f"{step.name} = {folded(step.value, 2)}"
    indices = ", ".join(each.name for each in step.generators)
    ranges = generators_text(step.generators)
    return f"{step.name}[{indices}] = {folded(step.value, 2, 20)}, for {ranges}"


def _automaton(automaton: Automaton) -> list[str]:
    lines = [f"reads, for {generators_text([automaton.over])}:"]
    for letter, condition in automaton.letters.items():
        lines.append(
            f"  {letter}: {'otherwise' if letter == automaton.otherwise else flat(condition)}"
        )
    starts = [automaton.states[0], *(f"{c.name} = {flat(c.start)}" for c in automaton.counters)]
    lines.append(f"starts in {', '.join(starts)}; accepts in {', '.join(automaton.accepting)}")
    for arc in automaton.arcs:
        updates = "".join(f", {name} := {flat(value)}" for name, value in arc.updates.items())
        lines.append(f"  {arc.source} --{arc.letter}--> {arc.target}{updates}")
    return lines


def _formulation(entry: Entry, formulation: Formulation) -> list[str]:
    spec = next(v for k, v in entry.spec.formulations.items() if k == formulation.name)
    labels = [*formulation.categories]
    if formulation.default_in and len(entry.formulations) > 1:
        labels.append("default" + (f" when {spec.when}" if spec.when else ""))
    if formulation.solvers_in:
        where = f"on {' and '.join(formulation.solvers)} solvers"
        labels.append(where + (f" when {spec.when}" if spec.when else ""))
    steps = [step for step in formulation.body.steps if step.name not in entry.spec.let]
    if isinstance(formulation.automaton, Automaton):
        lines = [_step(step) for step in steps if step.name in spec.determine]
        lines += _automaton(formulation.automaton) + ([f"test: {spec.test}"] if spec.test else [])
    else:
        lines = [*map(_step, steps), f"test: {folded(formulation.body.result, 2, 8)}"]
    title = f"{formulation.name} ({', '.join(labels)})"
    return [title, *_indented([*_prose(formulation.doc), *lines])]


def entry_text(entry: Entry) -> str:
    spec, name = entry.spec, entry.predicate
    function = f"var int: {signature(name, entry.inputs)} gives {entry.function}"
    sections = {
        "Include": [f'include "{entry.file}";'],
        "Arguments": _prose(*(f"{each.name}: {each.doc}" for each in entry.arguments if each.doc)),
        "Function": [function] if entry.function else [],
        "Overloads": [
            line for each in overloads(entry) for line in (each.label, *_indented(each.signatures))
        ],
        "Abbreviations": [_step(step) for block in entry.abbreviations for step in block],
        "Requires": [folded(each.result) for each in entry.requires],
        "Restrictions": [folded(each.result) for each in entry.restrictions],
        "Formulations": [line for each in entry.formulations for line in _formulation(entry, each)],
        "Holds": [f"{name}({show_values(values)})" for values in entry.holding],
        "Fails": [f"{name}({show_values(values)})" for values in entry.failing],
        "Usage": _prose(spec.usage),
        "Limit": _prose(spec.limit),
        "Notes": _prose(*spec.notes),
        "Origin": _prose(spec.origin),
        "Synonyms": _prose(", ".join(spec.synonyms)),
        "Keywords": _prose(", ".join(spec.keywords)),
        "See also": _prose(", ".join(spec.see_also)),
    }
    parts = [[signature(name, entry.arguments)], _prose(spec.purpose)]
    parts += [[title, *_indented(lines)] for title, lines in sections.items() if lines]
    return "\n\n".join("\n".join(lines) for lines in parts)
