"""`rules`."""

from typing import TYPE_CHECKING, Annotated

import typer

import mzcat
from mzcat.cli.options import Entries, Json, call_text, catalogue_with, say, say_json
from mzcat.errors import MzcatError

if TYPE_CHECKING:
    from mzcat.inference.rule_sets import RuleSet


def _text(rule_set: "RuleSet") -> str:
    lines = [f"From the formulation {rule_set.formulation}:", *rule_set.legend]
    for rule in rule_set.rules:
        lines += ["", f"  {rule.name}: {rule.text}", f"    {rule.sentence}"]
        if rule.example:
            lines.append(f"    On {rule.example.instance}: {rule.example.clause}")
    return "\n".join([*lines, "", *filter(None, (rule_set.consistency, rule_set.note))])


def _latex(rule_set: "RuleSet") -> str:
    rules = (f"% {rule.name}\n\\[ {rule.latex} \\]" for rule in rule_set.rules)
    legend = (f"% {' '.join(line.split())}" for line in rule_set.legend)
    return "\n".join([f"% From the formulation {rule_set.formulation}", *legend, *rules])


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
    entries: Entries = None,
) -> None:
    """Print a constraint's explanation rules."""
    from mzcat.inference.rule_sets import rules_json
    from mzcat.load.call_text import split_call

    text, catalogue = call_text(subject), catalogue_with(entries)
    name, arguments = split_call(text)
    if latex and (as_json or arguments is not None):
        raise MzcatError("--latex goes with a name, not with a call or --json")
    if arguments is not None:
        grounding = mzcat.ground_rules(text, formulation=formulation, catalogue=catalogue)
        if as_json:
            say_json(grounding.to_json())
        else:
            say(*(f"{clause.rule}: {clause}" for clause in grounding.clauses))
        return
    entry, found = mzcat.lookup(name, catalogue=catalogue), mzcat.rules(name, catalogue=catalogue)
    sets = [each for each in found.sets if formulation in (None, each.formulation)]
    if found.sets and not sets:
        known = ", ".join(each.formulation for each in found.sets)
        raise MzcatError(f"{entry.name} has no rules from `{formulation}`, only from {known}")
    if as_json:
        data = rules_json(entry)
        data["sets"] = [each for each in data["sets"] if formulation in (None, each["formulation"])]
        say_json(data)
    elif sets:
        say("\n\n".join(map(_latex if latex else _text, sets)))
    else:
        say(f"{'% ' * latex}{entry.name} has no rules. {found.reason}")
