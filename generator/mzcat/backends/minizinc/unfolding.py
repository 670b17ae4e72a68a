"""Writes the routines that unfold an entry's automaton at compile time.

MiniZinc cannot pass a function, so the search for configurations is written out for each entry.
templates/mzn/mzcat_unfolding.mzn.j2 has the rest.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from functools import cached_property
from typing import TYPE_CHECKING

from mzcat.backends.minizinc.naming import internal_name
from mzcat.backends.minizinc.passes import lower
from mzcat.backends.minizinc.passes.rewriting import Setting
from mzcat.backends.minizinc.reading import LOCAL_NAMES, RUN, Machine, UnreadableError, machine
from mzcat.backends.minizinc.target import CONDITION, TOTAL, Routine, Variables, bind, call, let
from mzcat.formula.parse import parse
from mzcat.formula.tree import (
    BOOL,
    INT,
    SET,
    Body,
    Comprehension,
    Expr,
    Generator,
    If,
    Items,
    Literal,
    Name,
    Op,
    Step,
    Type,
    body_of,
    conjuncts,
    free_names,
    walk,
)
from mzcat.model.arguments import Argument
from mzcat.model.entry import Entry, Formulation

if TYPE_CHECKING:
    from mzcat.backends.minizinc.decomposition import Decomposition

_NUMBERS, _SETS = replace(INT, dims=1), replace(SET, dims=1)


@dataclass(frozen=True, eq=False)
class Unfolding:
    entry: Entry
    formulation: Formulation
    machine: Machine
    is_asked_for: bool = False  # it then comes before the entry's `root` too

    @property
    def test(self) -> Body:
        """The condition, in terms of RUN."""
        return body_of(self.machine.test, self.formulation.body.blocks)

    @cached_property
    def value(self) -> Body | None:
        """The function's result in terms of RUN, if the automaton gives it."""
        entry, whole = self.entry, self.formulation.body.result
        when = self.formulation.when.free_names() if self.formulation.when else set()
        if entry.function in when | free_names(Items(self.machine.given)):
            return None
        if entry.is_total_function and len(conjuncts(whole)) > 1:
            return None  # nothing would check that the word is accepted
        for part in conjuncts(self.machine.test):
            if isinstance(part, Op) and part.op == "=" and Name(str(entry.function)) in part.args:
                side = part.args[part.args[0] == Name(str(entry.function))]
                value = body_of(side, self.formulation.body.blocks)
                if entry.function not in value.free_names():
                    return value
        return None


def unfolding(entry: Entry) -> Unfolding | None:
    """Of the formulation that asks for it, or else of a default that allows it."""
    for each in entry.formulations:
        if each.unfold:
            try:
                return Unfolding(entry, each, machine(each), is_asked_for=True)
            except UnreadableError as fault:
                name = next(key for key in entry.spec.formulations if key == each.name)
                raise name.error(f"this formulation cannot be unfolded: {fault}") from None
    default = entry.defaults("reif")[-1]
    try:
        return Unfolding(entry, default, machine(default)) if default.unfold is None else None
    except UnreadableError:
        return None


def _binding(kind: Type, name: str, text: str) -> Expr:
    return bind(kind, name, parse(text))


class _Writer:
    def __init__(self, unfolded: Unfolding, forms: Decomposition) -> None:
        self.unfolded, self.machine, self.forms = unfolded, unfolded.machine, forms
        own = self.machine
        formulas = Items((own.start, own.move, own.accepts, own.result, own.states))
        outer = free_names(formulas) - {*own.remembered, *LOCAL_NAMES}
        types = {n.id: n.type for n in walk(formulas) if isinstance(n, Name) and n.id in outer}
        self.data = dict(sorted(types.items()))

    def lowered(self, node: Expr) -> Expr:
        return lower(node, Setting(self.unfolded.entry))

    def call(self, part: str, *arguments: str) -> str:
        name = internal_name(self.unfolded.entry, part)
        return f"{name}({', '.join([*self.data, 'choices_', *arguments])})"

    def routine(
        self, part: str, more: dict[str, Type], result: Type, body: Expr, doc: str
    ) -> Routine:
        parameters = [
            f"{t}: {name}" for name, t in (self.data | {"choices_": _SETS} | more).items()
        ]
        name = internal_name(self.unfolded.entry, part)
        return Routine(name, parameters, result, body, [doc], promises=TOTAL if result.var else ())

    def moves(self) -> Routine:
        own = self.machine
        moved = call("mzcat_code", Name("plan_"), Name("phase_"), self.lowered(own.move))
        each = Comprehension(
            If(parse("item_ in choices_[phase_ + 1]"), moved, Literal(0)),
            (Generator("item_", parse("choices_[1]")),),
        )
        ending = Items((call("bool2int", self.lowered(own.accepts)), self.lowered(own.result)))
        items = [
            _binding(INT, "phase_", "mzcat_phase(plan_, code_)"),
            _binding(_NUMBERS, "row_", "mzcat_remembered(plan_, code_)"),
            *(_binding(INT, name, f"row_[{k}]") for k, name in enumerate(own.remembered, 1)),
        ]
        body = let(items, Op("++", (ending, each)))
        doc = "Whether a configuration accepts, its result, and where each value takes it."
        return self.routine("moves", {"plan_": _NUMBERS, "code_": INT}, _NUMBERS, body, doc)

    def all_moves(self, codes: str) -> str:
        return f"[each_ | code_ in {codes}, each_ in {self.call('moves', 'plan_', 'code_')}]"

    def search(self) -> Routine:
        half = self.call("search", "plan_", "found_", "items_ div 2")
        body = parse(
            f"""if card(found_[2]) = 0 then found_
            elseif items_ = 1 then mzcat_found(plan_, found_[1], {self.all_moves("found_[2]")})
            else {self.call("search", "plan_", half, "items_ - items_ div 2")} endif"""
        )
        doc = "Reads more items. It halves their number, as deep recursion overflows the stack."
        return self.routine(
            "search", {"plan_": _NUMBERS, "found_": _SETS, "items_": INT}, _SETS, body, doc
        )

    def table(self) -> Routine:
        own = self.machine
        sizes = self.lowered(own.states), Literal(len(own.remembered) - 1), parse("fix(gecode_)")
        found = self.call("search", "plan_", "mzcat_found(plan_, {0}, [0, 0, start_])", "items_")
        items = [
            # Beside fixed values, the answer is only right if it is named as a `var bool`.
            bind(CONDITION, "gecode_", call("mzcat_is_gecode")),
            bind(_NUMBERS, "plan_", call("mzcat_plan", Name("choices_"), Name("items_"), *sizes)),
            bind(
                INT,
                "start_",
                call("mzcat_code", Name("plan_"), Literal(0), self.lowered(own.start)),
            ),
            _binding(SET, "codes_", f"{found}[1]"),
        ]
        whole = f"mzcat_table(plan_, codes_, start_, {self.all_moves('codes_ diff {0}')})"
        items.append(
            _binding(_NUMBERS, "table_", f"if card(codes_) = 0 then [] else {whole} endif")
        )
        body = let([*items, Variables("kept_", (parse("0..0"),))], parse("table_ ++ [kept_]"))
        doc = "The unfolded automaton. The variable at its end makes the compiler reuse it."
        return self.routine("table", {"items_": INT}, RUN.type, body, doc)

    def inputs(self, body: Body) -> list[Argument]:
        return [each for each in self.unfolded.entry.arguments if each.name in body.free_names()]

    def run(self) -> Expr:
        own = self.machine
        word = call(
            "mzcat_word", Items(own.given), own.sequence, own.first, own.last, Literal(own.lead)
        )
        phases = "length(word_) + 1" if own.counts_items else own.lead + 1
        table = f"if length(word_) = 0 then [] else {self.call('table', 'length(word_)')} endif"
        steps = [
            *(Step(name, value, type=value.type) for name, value in own.constants.items()),
            Step("word_", word, type=RUN.type),
            Step("choices_", parse(f"mzcat_choices(word_, {phases})"), type=_SETS),
            Step("table_", parse(table), type=RUN.type),
        ]
        ran = "mzcat_run(word_, choices_[1], fix(table_))"
        blocks = [*self.unfolded.formulation.body.blocks, *((step,) for step in steps)]
        body = body_of(parse(f"if length(table_) <= 1 then [] else {ran} endif"), blocks)
        run = self.forms.formula("run", body, "", RUN.type, self.inputs(body))
        before = [self.moves(), self.search(), self.table()]
        return replace(run, routine=replace(run.routine, before=before))


def run_call(unfolded: Unfolding, forms: Decomposition) -> Expr:
    """The call whose value is RUN. That is empty if the automaton is over the budget."""
    writer = _Writer(unfolded, forms)
    run, when = writer.run(), unfolded.formulation.when
    return (
        If(forms.formula("unfolds", when, "", BOOL, writer.inputs(when)), run, Items(()))
        if when
        else run
    )
