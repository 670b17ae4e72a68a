"""The order in which the command and the page show an entry's rules."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from mzcat.inference.derivation.derive import IF_TRUE
from mzcat.inference.rule_sets import Explanations, Rule, RuleSet, rule_sets, with_usual_case
from mzcat.model.entry import Entry

MOST_ON_A_PAGE, LONGEST_LEGEND = 140, 60
_DEFINITIONS = (
    "These define the auxiliary variables. Those named `via-` run a definition backwards."
)
_UNFIRED = "No checked call made these fire, but other calls may need them."


@dataclass(frozen=True)
class Section:
    title: str  # like the other texts, with formulas in backquotes
    groups: Sequence[tuple[str, Sequence[Rule]]]  # each led by a sentence, which may be empty
    legend: Sequence[str] = ()
    closing: Sequence[str] = ()
    typeset: bool = True


def _section(title: str, lead: str, own: RuleSet, shown: Sequence[Rule] | None = None) -> Section:
    rules = [*own.rules, *own.unfired] if shown is None else shown
    groups = [
        (lead, [rule for rule in rules if rule.example and rule.kind == "constraint"]),
        (_DEFINITIONS, [rule for rule in rules if rule.example and rule.kind == "definition"]),
        (_UNFIRED, [rule for rule in rules if not rule.example and rule.kind != "restriction"]),
    ]
    closing = [each for each in (own.consistency, own.note) if each]
    return Section(title, [each for each in groups if each[1]], own.legend, closing)


def sections(found: Explanations) -> Iterator[Section]:
    """The usual case, each set, and then just once the rules of the restrictions."""
    sets = list(found.sets)
    if usual := found.usual:
        sets.insert(0, usual)
        fixed = " and ".join(f"`{name}`" for name in usual.fixed)
        lead = f"With {fixed} fixed." if fixed else "With names for the parts of the formula."
        whole = _section("The usual case" if fixed else "In short steps", lead, usual)
        yield replace(whole, closing=[usual.consistency])
    for each in found.sets:
        yield _section(f"Rules from `{each.formulation}`", "", each)
    rules = (rule for each in sets[::-1] for rule in (*each.rules, *each.unfired))
    if restricting := {rule.text: rule for rule in rules if rule.kind == "restriction"}:
        lead = "They belong to each set above."
        yield Section("Rules of the restrictions", [(lead, list(restricting.values()))])


def _reified_sections(entry: Entry, found: Explanations) -> Iterator[Section]:
    """What the reified form adds to the entry's own rules."""
    earlier = [*found.sets, *filter(None, [found.usual])]
    texts = {rule.text for each in earlier for rule in (*each.rules, *each.unfired)}
    for own in rule_sets(entry, reified=True).sets:
        new = [
            rule
            for rule in (*own.rules, *own.unfired)
            if not (rule.name.startswith(IF_TRUE) or rule.text in texts)
        ]
        lead = (
            "What decides whether the constraint holds, and what follows if it must not. Where it"
            " must hold, the rules above apply."
        )
        whole = _section("Rules of the reified constraint", lead, own, new)
        legend = [line for line in own.legend if all(line not in e.legend for e in earlier)]
        yield Section(whole.title, whole.groups, legend, typeset=False)


def page_sections(entry: Entry) -> Iterator[Section]:
    """What would make the page too large is left to the command."""
    found, room = with_usual_case(entry), MOST_ON_A_PAGE
    for section in (*sections(found), *_reified_sections(entry, found)):
        command = f"`mzcat rules {entry.name}{'' if section.typeset else ' --reified'}`"
        groups, legend = [], section.legend
        for lead, rules in section.groups:
            fits = len(rules) <= room
            room -= fits * len(rules)
            groups.append((lead, rules) if fits else (f"{command} prints {len(rules)} more.", []))
        if len(legend) > LONGEST_LEGEND:
            legend = [f"{command} says what the names stand for."]
        closing = section.closing if section.typeset else [f"{command} prints the whole set."]
        yield replace(section, groups=groups, legend=legend, closing=closing)
