"""All that a page says and draws of one example."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from mzcat.errors import Text
from mzcat.formula.parse import parse
from mzcat.formula.runtime import Array
from mzcat.formula.tree import Body, Call, Index, Name, Op, Step, conjuncts, free_names, walk
from mzcat.model.automaton import LETTER, STATE, Automaton
from mzcat.model.entry import Definition, Entry, Formulation, calls
from mzcat.model.instance import Values, show_value
from mzcat.publish.website.markup import code, prose, sentence
from mzcat.publish.website.why.evidence import Observation, count_sentences, counted, sentences
from mzcat.publish.website.why.mending import Mend, culprits, mends
from mzcat.publish.website.why.printing import InScope, shown
from mzcat.publish.website.why.run import Run, run_of
from mzcat.semantics.evaluator import compile_in, evaluator, prepare
from mzcat.semantics.scope import Scope
from mzcat.semantics.trace import Item, Trace, named_items

_LONGEST_STEP, _MOST_STEPS, _MOST_MENDS = 130, 6, 3
_DOMAIN_READERS = ("lb", "ub", "dom", "width")


def _difficulty(entry: Entry, formulation: Formulation) -> int:
    """How hard it is to follow, roughly in nodes of a formula."""
    if isinstance(formulation.automaton, Automaton):
        return 12 + len(formulation.automaton.arcs) + 4 * len(formulation.automaton.counters)
    body = formulation.body
    named = [call.name for call in calls(body)]
    return (
        sum(1 for _ in body.nodes())
        + 8 * sum(step.name not in entry.spec.let for step in body.steps)
        + 15 * sum(name in _DOMAIN_READERS for name in named)
        + sum(
            30 if isinstance(entry.callees[n], Definition) else 12
            for n in named
            if n in entry.callees
        )
    )


def _item_name(item: Item) -> str:
    name, indices = item
    return f"{name}[{', '.join(map(str, indices))}]" if indices else name


def _as_argument(value: Any) -> Any:
    """From a value as formulas have it to one as calls do."""
    if isinstance(value, Array) and len(value.ranges) > 1:
        rows, columns = value.ranges
        return [[_as_argument(value[i, j]) for j in columns] for i in rows]
    if isinstance(value, Array):
        return list(map(_as_argument, value.values()))
    if isinstance(value, range):
        return frozenset(value)
    return int(value) if isinstance(value, bool) else value


@dataclass
class Story:
    entry: Entry
    values: Values

    @cached_property
    def verdict(self) -> str:
        return evaluator(self.entry).verdict(self.values)

    @cached_property
    def example(self) -> dict[str, Any]:
        return dict(zip((each.name for each in self.entry.arguments), self.values, strict=True))

    @cached_property
    def formulation(self) -> Formulation:
        """The easiest to follow, of those that suit this call."""
        entry, args = self.entry, prepare(self.entry.arguments, self.values)
        suited = (
            f for f in entry.formulations if not f.when or compile_in(entry, f.when, "")(*args)
        )
        return min(suited, key=lambda each: _difficulty(entry, each))

    @cached_property
    def body(self) -> Body:
        return self.entry.restriction if self.verdict == "restricted" else self.formulation.body

    @cached_property
    def scope(self) -> Scope:
        return Scope.of(self.entry, self.body, prepare(self.entry.arguments, self.values))

    @cached_property
    def run(self) -> Run | None:
        automaton = self.formulation.automaton
        if self.verdict == "restricted" or not isinstance(automaton, Automaton):
            return None
        return run_of(automaton, self.scope)

    @cached_property
    def parts(self) -> list[Trace]:
        """Those parts of the test that decide the verdict, and that the run does not show."""
        whole = Trace(self.body.result, self.scope, self.verdict == "holds")
        parts = (whole.deciders() if conjuncts(whole.node)[1:] else None) or [whole]
        parts = [part for part in parts if part.node.type.var] or parts
        if not self.run:
            return parts
        return [part for part in parts if self.run.accepts and STATE not in free_names(part.node)]

    def steps(self) -> list[Step]:
        """Those that the entry's author wrote, and that the deciding parts or the run read."""
        written = self.entry.spec.formulations[Text(self.formulation.name)].determine
        read = set[str]().union(*(free_names(part.node) for part in self.parts))
        for step in reversed(self.body.steps):
            if step.name in read or (self.run and step.name == LETTER):
                read |= step.free_names()
        steps = [step for step in self.body.steps if step.name in read & {*written}]
        fitting = [s for s in steps if len(shown(self.scope.values[s.name])) <= _LONGEST_STEP]
        return fitting[-_MOST_STEPS:]

    def _step_sentences(self, step: Step, is_known: bool) -> Iterator[str]:
        if not step.generators:
            yield from count_sentences(step.value, self.scope)
        start = f"{code(step.name)} is {code(shown(self.scope.values[step.name]))}"
        if step.generators and step.type.offset:
            start += f", for {code(InScope(self.scope).generators_text(step.generators))}"
        index = f"[{', '.join(each.name for each in step.generators)}]" if step.generators else ""
        formula = f"{step.name}{index} = {InScope(self.scope).flat(step.value)}"
        if is_known:
            yield f"{start}."
        elif step.doc:
            yield f"{start}. {prose(sentence(step.doc))}"
        else:
            yield f"{start}, by {code(formula)}." if len(formula) <= _LONGEST_STEP else f"{start}."

    def lines(self, before: "Story | None" = None) -> list[str]:
        """Sentences in Markdown. Steps that the story before has explained get only a value."""
        known = before.steps() if before else []
        found = [
            line for step in self.steps() for line in self._step_sentences(step, step in known)
        ]
        found += [line for part in self.parts for line in sentences(part)]
        if self.formulation.automaton and not self.run and self.verdict != "restricted":
            return self._computed_run()
        for counter in self.run.automaton.counters if self.run else ():
            # The entry calls the last value of a counter by its bare name.
            for last in self._last_values(counter.name):
                found = [line.replace(last, counter.name) for line in found]
        return found + [f"In that call: {line}" for line in self._inner_lines()]

    def _inner_lines(self) -> list[str]:
        """Where all rests on one call of another entry, the reasons of that."""
        match self.leaves:
            case [Trace(Call(name, args), scope)]:
                callee = self.entry.callees.get(name)
                if isinstance(callee, Entry):
                    inner = Story(callee, [_as_argument(scope(each)) for each in args])
                    return [] if inner.run else inner.lines()[:_MOST_STEPS]
        return []

    def _last_values(self, counter: str) -> set[str]:
        nodes = (n for part in self.parts for n in walk(part.node) if isinstance(n, Index))
        return {InScope(self.scope).flat(node) for node in nodes if node.array == Name(counter)}

    def _computed_run(self) -> list[str]:
        letters, states = (shown(self.scope.values[name]) for name in (LETTER, STATE))
        rest = [part for part in self.parts if STATE not in free_names(part.node)]
        ending = "accepts" if self.verdict == "holds" or rest else "does not accept"
        return [
            f"The automaton reads {code(letters)}, passes the states {code(states)}, and {ending}.",
            *(line for part in rest for line in sentences(part)),
        ]

    def callees(self) -> list[Entry | Definition]:
        """Those that the sentences name."""
        nodes = [part.node for part in self.parts] + [s.value for s in self.steps() if not s.doc]
        names = dict.fromkeys(n.name for node in nodes for n in walk(node) if isinstance(n, Call))
        said = " ".join(self.lines())
        return [self.entry.callees[n] for n in names if n in self.entry.callees and n in said]

    @cached_property
    def mends(self) -> list[Mend]:
        return [] if self.verdict == "holds" else mends(self.entry, self.values)

    def mending(self) -> str:
        changes = [
            f"{code(_item_name(each.item))} were {code(show_value(each.new))}"
            for each in self.mends[:_MOST_MENDS]
        ]
        return f"It would hold if {', or if '.join(changes)}." if changes else ""

    @cached_property
    def leaves(self) -> list[Trace]:
        return [leaf for part in self.parts for leaf in part.leaves()]

    @cached_property
    def wrong_result(self) -> str:
        """What is wrong, where that is one scalar argument and no item."""
        results = [each for each in self.mends if each.item[0] == self.entry.function]
        if self.verdict != "holds" and len(self.leaves) == 1 and not results:
            match (leaf := self.leaves[0]).node:
                case Op("=", (Name(name), value)) if type(self.example.get(name)) is int:
                    results = [Mend((name, ()), self.example[name], int(leaf.scope(value)))]
        return next((f"{r.item[0]} is {r.old}, but should be {r.new}" for r in results), "")

    def complaint(self) -> str:
        """The fault in one short line of plain text."""
        said = [Observation(leaf).plain_claim() for leaf in self.leaves[:1]]
        changes = [
            f"it would hold if {_item_name(m.item)} were {show_value(m.new)}" for m in self.mends
        ]
        return next((each for each in (*changes, *said) if len(each) <= 60), "this call fails")

    @cached_property
    def faulty(self) -> set[Item]:
        """The items to blame, by the surest means that names some."""
        if self.verdict == "holds" or self.wrong_result:
            return set()
        arrays = {each.name for each in self.entry.arguments if each.type.var and each.type.dims}
        read = {item for leaf in self.leaves for item in named_items(leaf.node, leaf.scope)}
        if (run := self.run) and not run.accepts and run.moves:
            at = {run.automaton.over.name: run.last.position, **run.start.counters}
            here = self.scope.bound(at)
            tests = run.automaton.letters.values()
            read = {item for test in tests for item in named_items(test, here)}
        mended = {each.item for each in self.mends if each.item[1]}
        read = {item for item in read if item[0] in arrays}
        rows = {indices[0] for _, indices in read}
        is_narrow = read and len(rows) < max(len(self.example[name]) for name, _ in read)
        return culprits(self.entry, self.values) or (read if is_narrow else mended or read)

    @cached_property
    def highlights(self) -> dict[int, str]:
        """The positions that the test counts, each with a label."""
        if run := self.run:
            test = self.entry.spec.formulations[Text(self.formulation.name)].test
            watched = [
                name for name in run.start.counters if test and name in free_names(parse(test))
            ]
            pairs = zip([run.start, *run.moves], run.moves, strict=False)
            return {
                move.position: str(move.counters[name])
                for before, move in pairs
                for name in watched
                if len(watched) == 1 and move.state and move.counters[name] != before.counters[name]
            }
        scalars = [step.value for step in self.steps() if not step.generators]
        for node in [part.node for part in self.parts] + scalars:
            for loop, hits in counted(node, self.scope):
                rows = [{at[0] for _, at in named_items(loop.body, hit)} for hit in hits]
                if len(loop.generators) == 1 and all(0 < len(read) <= 2 for read in rows):
                    return {min(read): str(number) for number, read in enumerate(rows, 1)}
        return {}
