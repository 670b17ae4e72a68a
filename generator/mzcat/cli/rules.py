"""`rules`."""

from dataclasses import replace
from textwrap import indent
from typing import TYPE_CHECKING, Annotated

import typer

import mzcat
from mzcat.cli.options import Entries, Json, call_text, catalogue_with, say, say_json
from mzcat.errors import MzcatError

if TYPE_CHECKING:
    from mzcat.inference.sections import Section


def _heading(section: "Section") -> str:
    return section.title.replace("Rules from", "From the formulation").replace("`", "")


def _text(section: "Section") -> str:
    lines = [f"{_heading(section)}:", *section.legend]
    for lead, listed in section.groups:
        lines += ["", lead] if lead else []
        for rule in listed:
            lines += ["", f"  {rule.name}: {rule.text}", indent(rule.sentence, "    ")]
            if rule.former_names:
                lines.append(f"    It includes {', '.join(rule.former_names)}.")
            if rule.example:
                lines.append(f"    On {rule.example.instance}: {rule.example.clause}")
    return "\n".join([*lines, "", *section.closing]).rstrip()


def _latex(section: "Section") -> str:
    listed = (rule for _, group in section.groups for rule in group)
    rules = (f"% {rule.name}\n\\[ {rule.latex} \\]" for rule in listed)
    legend = (f"% {' '.join(line.split())}" for line in section.legend)
    return "\n".join([f"% {_heading(section)}", *legend, *rules])


def rules(
    subject: Annotated[
        list[str],
        typer.Argument(metavar="NAME|CALL", help="A call grounds the rules on its domains."),
    ],
    as_json: Json = False,
    latex: Annotated[bool, typer.Option("--latex", help="Print LaTeX.")] = False,
    formulation: Annotated[
        str | None, typer.Option(help="Only this one's rules. For a call, by default the first's.")
    ] = None,
    reified: Annotated[
        bool, typer.Option("--reified", help="The rules of b <-> constraint, for a 0/1 variable b.")
    ] = False,
    entries: Entries = None,
) -> None:
    """Print a constraint's explanation rules."""
    from mzcat.inference.sections import sections
    from mzcat.load.call_text import split_call

    text, catalogue = call_text(subject), catalogue_with(entries)
    name, arguments = split_call(text)
    if latex and (as_json or arguments is not None):
        raise MzcatError("--latex goes with a name, not with a call or --json")
    if arguments is not None:
        grounding = mzcat.ground_rules(
            text, formulation=formulation, reified=reified, catalogue=catalogue
        )
        if as_json:
            say_json(grounding.to_json())
        else:
            say(*(f"{clause.rule}: {clause}" for clause in grounding.clauses))
        return
    entry = mzcat.lookup(name, catalogue=catalogue)
    found = mzcat.rules(name, reified=reified, catalogue=catalogue)
    sets = tuple(each for each in found.sets if formulation in (None, each.formulation))
    if found.sets and not sets:
        known = ", ".join(each.formulation for each in found.sets)
        raise MzcatError(f"{entry.name} has no rules from `{formulation}`, only from {known}")
    usual = found.usual if found.usual and formulation in (None, found.usual.formulation) else None
    found = replace(found, sets=sets, usual=usual)
    if as_json:
        say_json(found.to_json())
    elif sets:
        say("\n\n".join(map(_latex if latex else _text, sections(found))))
    else:
        say(f"{'% ' * latex}{entry.name} has no rules. {found.reason}")
