"""The Markdown page of an entry or of a shared definition, with the figures beside it."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass

from mzcat.backends.minizinc import entry as minizinc
from mzcat.backends.minizinc.signatures import overloads
from mzcat.backends.minizinc.unfolding import unfolding
from mzcat.errors import Text
from mzcat.formula.parse import parse
from mzcat.formula.tree import Body, Expr, Step
from mzcat.inference.rule_sets import rule_sets
from mzcat.inference.sections import page_sections
from mzcat.load.finding import known_as, original_address
from mzcat.model.automaton import Automaton
from mzcat.model.entry import Definition, Entry, Formulation, calls
from mzcat.model.pattern import COUNT
from mzcat.paths import ENTRIES
from mzcat.publish.strength import strength
from mzcat.publish.website.calls import (
    call_text,
    folded_call,
    slot_call,
    slot_model,
    slot_rows,
)
from mzcat.publish.website.claims import claim_sentence
from mzcat.publish.website.figures.automaton import automaton_figure
from mzcat.publish.website.figures.example import example_figure
from mzcat.publish.website.figures.graphviz import COUNTED
from mzcat.publish.website.figures.hypergraph import hypergraph_figure
from mzcat.publish.website.graph_models import graph_sections
from mzcat.publish.website.markup import code, text, with_terms_linked
from mzcat.publish.website.relations import USERS, see_also, standard_globals, used, with_users
from mzcat.publish.website.series import pattern_page
from mzcat.publish.website.standard_page import namesake_warning, standard_differences
from mzcat.publish.website.templating import render
from mzcat.publish.website.why.story import Story
from mzcat.search.counting import CountingTable, counting_table
from mzcat.semantics.costs.evaluation import violation_of
from mzcat.semantics.costs.formula import cost_formula, measuring_formulation
from mzcat.semantics.costs.terms import COST

Owner = Entry | Definition
# What every template of a page may call.
_FUNCTIONS = (
    overloads,
    *(call_text, folded_call, slot_call, slot_model, slot_rows, claim_sentence, rule_sets),
    page_sections,
    *(automaton_figure, example_figure, hypergraph_figure, minizinc.definition_file),
    *(known_as, original_address, see_also, standard_globals),
    *(namesake_warning, standard_differences),
    *(cost_formula, measuring_formulation, violation_of),
    *(graph_sections, strength, unfolding),
)


@dataclass(frozen=True)
class Surroundings:
    """What a page may link to."""

    names: Collection[str]  # the entries that have pages
    indexes: bool = False  # whether the indexes and the manual are there too
    manual: Collection[str] = ()  # the paths of its pages
    playground: bool = False  # whether MiniZinc's WebAssembly build is
    patterns: Collection[str] = ()  # the stems of the patterns that have pages


def constraint_path(name: str) -> str:
    return f"constraints/{name}/index.md"


def page_path(owner: Owner) -> str:
    if isinstance(owner, Entry):
        return constraint_path(owner.pattern.stem if owner.pattern else owner.name)
    return f"definitions/{owner.name}/index.md"


def with_callees(owners: Iterable[Owner]) -> list[Owner]:
    found = list(dict.fromkeys(owners))
    for owner in found:
        found += [callee for callee in owner.callees.values() if callee not in found]
    return found


class _Page:
    """Templates know this as `page`."""

    def __init__(self, owner: Owner, surroundings: Surroundings) -> None:
        self.owner, self.surroundings = owner, surroundings
        self.files: dict[str, str] = {}

    def figure(self, name: str, svg: str | None, description: str) -> str:
        """Saves a figure beside the page, and returns the Markdown that shows it."""
        if svg is None:
            return ""
        self.files[page_path(self.owner).replace("index.md", f"{name}.svg")] = svg
        return f"![{text(description)}]({name}.svg)"

    def link(self, label: str, path: str) -> str:
        """A link to an index or to the manual, or the bare label where those are absent."""
        return f"[{label}](../../{path})" if self.surroundings.indexes else label

    def constraint(self, name: str) -> str:
        exists = name in self.surroundings.names
        return f"[{code(name)}](../../{constraint_path(name)})" if exists else code(name)

    def call_of(self, callee: Owner) -> str:
        """A link that names its parameters."""
        name = callee.predicate if isinstance(callee, Entry) else callee.name
        label = code(f"{name}({', '.join(each.name for each in callee.arguments)})")
        exists = isinstance(callee, Definition) or callee.name in self.surroundings.names
        return f"[{label}](../../{page_path(callee)})" if exists else label

    def callees(self, *bodies: Body) -> list[str]:
        names = dict.fromkeys(call.name for body in bodies for call in calls(body))
        return [
            self.constraint(callee.name)
            if isinstance(callee, Entry)
            else f"[{code(callee.name)}](../../{page_path(callee)})"
            for callee in filter(None, map(self.owner.callees.get, names))
        ]


class _ConstraintPage(_Page):
    owner: Entry

    def steps(self, body: Body) -> list[Step]:
        """Without the abbreviations, which the page gives once."""
        return [step for step in body.steps if step.name not in self.owner.spec.let]

    def written_steps(self, formulation: Formulation) -> list[Step]:
        """Without those that run its automaton."""
        written = self.owner.spec.formulations[Text(formulation.name)].determine
        return [step for step in formulation.body.steps if step.name in written]

    def final_test(self, formulation: Formulation) -> Expr | None:
        """An automaton's test, in terms of its counters."""
        test = self.owner.spec.formulations[Text(formulation.name)].test
        return parse(test) if test else None

    def is_written_out(self, formulation: Formulation) -> bool:
        return isinstance(formulation.automaton, Automaton)

    def leaves_costs(self, cost: Body) -> bool:
        return any(call.name == COST for call in calls(cost))

    def stories(self) -> list[Story]:
        return [Story(self.owner, values) for values in (*self.owner.holding, *self.owner.failing)]

    def counting(self) -> CountingTable | None:
        # Only the symmetries of the built-in entries have been tested.
        return counting_table(self.owner, use_symmetries=self.owner.path.is_relative_to(ENTRIES))


def page_files(
    owner: Owner, surroundings: Surroundings, source: Mapping[str, str] | None = None
) -> dict[str, str]:
    """`source` is the entry's MiniZinc files, if they are at hand."""
    functions: dict[str, object] = {each.__name__: each for each in _FUNCTIONS} | {
        "USERS": USERS,
        "COUNTED": COUNTED,
    }
    functions["entry_files"] = lambda entry: source or minizinc.entry_files(entry)
    page: _Page
    if isinstance(owner, Entry) and owner.pattern:
        if owner.pattern.measures[owner.name] != COUNT:
            return {}  # one entry brings the page of its pattern
        page = _ConstraintPage(owner, surroundings)
        markdown = pattern_page(owner.pattern, entry=owner, page=page, **functions)
    elif isinstance(owner, Entry):
        page = _ConstraintPage(owner, surroundings)
        markdown = render("constraint.md.j2", entry=owner, page=page, **functions)
    else:
        page = _Page(owner, surroundings)
        markdown = render("definition.md.j2", shared=owner, page=page, **functions)
    if "manual/credits.md" in surroundings.manual:
        markdown = with_terms_linked(markdown, "../../manual/credits.md#what-the-pages-refer-to")
    return {page_path(owner): markdown, **page.files}


def constraint_pages(entries: Iterable[Entry]) -> dict[str, str]:
    """The pages of these entries and of the definitions that they use, by relative path.

    They link only to each other. Formulas are LaTeX between dollar signs.
    """
    wanted = list(entries)
    series = {entry.pattern.stem: entry.siblings for entry in wanted if entry.pattern}
    surroundings = Surroundings({e.name for e in wanted if not e.pattern}, patterns=series.keys())
    files: dict[str, str] = {}
    for owner in with_callees(wanted):
        if isinstance(owner, Definition) or owner.name in surroundings.names:
            files |= page_files(owner, surroundings)
    for owner in (each for siblings in series.values() for each in siblings()):
        files |= page_files(owner, surroundings)
    return with_users(files, {entry.name: used(entry) for entry in wanted})
