"""The fuzzer itself: what it draws, and that it notices and shrinks faults that are planted."""

import re
from dataclasses import replace

import pytest

from fuzz.drawing import ASSIGNMENTS, LEVELS, draw_model, draw_varied
from fuzz.excuses import NOT_OURS, TOLD, judged
from fuzz.faults import find_fault, shrunk
from fuzz.logic import ALL_CONTEXTS, CONNECTIVES, Connective, Rule, arity
from fuzz.models import Call, Model, Source
from fuzz.narrowing import Narrowing, with_late_domains
from fuzz.repeats import posts_a_standard_global
from fuzz.terms import Inline, Variable, assignment_count, terms_in
from mzcat.assurance.runner import Runner
from mzcat.model.instance import Domain
from mzcat.paths import LIBRARY
from oracles.kit import Draw

RIGHT = "forall(i, j in index_set(x) where i < j)(x[i] != x[j])"


def _distinct(catalogue, size=2):
    entry = catalogue["alldifferent"]
    items = [Variable(Domain([1, 2, 4]), 1) for _ in range(size)]
    return Call(entry, [Inline(items, entry.arguments[0].type)])


@pytest.fixture
def with_body(pytestconfig, tmp_path):
    """Makes a runner on a library that has only a gc_alldifferent with this body."""

    def make(body):
        text = f"predicate gc_alldifferent(array[int] of var int: x) = {body};"
        (tmp_path / "gc_alldifferent.mzn").write_text(text)
        return Runner.find(pytestconfig.getoption("solver"), [tmp_path])

    return make


@pytest.mark.parametrize("capped", ["lex_lesseq", "disjoint", "cumulative"])
def test_the_size_cap_holds_with_optional_items(catalogue, capped):
    models = [draw_model(catalogue, capped, seed, unusual=1) for seed in range(25)]
    models += [draw_varied(catalogue, capped, seed) for seed in range(10)]
    assert sum(call.optional for model in models for call in model.calls) > 20
    assert ASSIGNMENTS // 3 < max(assignment_count(m.formulas) for m in models) <= ASSIGNMENTS


def test_each_feature_is_drawn(catalogue):
    models = [draw_varied(catalogue, "peak", seed) for seed in range(80)]
    terms = [term for model in models for term in terms_in(model.formulas)]
    steps = [step for model in models for each in model.variables for step in each.narrowings]
    assert {model.level for model in models} == set(LEVELS)
    assert {step.seen_by for step in steps} == {"compiler", "propagation", "search"}
    assert {term.form for term in terms if isinstance(term, Connective)} == set(CONNECTIVES)
    assert {len({call.entry for call in model.calls}) for model in models} == {1, 2, 3}
    assert any(len(model.rules) > len(model.calls) for model in models), "one call twice"


def test_the_connectives_mean_what_minizinc_says(with_body):
    flags = [Variable(Domain([0, 1]), 1, boolean=True) for _ in range(3)]
    rules = [Rule(Connective(flags[: arity(form)], form)) for form in CONNECTIVES]
    assert not find_fault(with_body(RIGHT), Model(rules), "reified")


@pytest.mark.parametrize("context", ALL_CONTEXTS)
def test_late_domains_keep_the_solutions(catalogue, with_body, context):
    early = Model([Rule(_distinct(catalogue, 3))])
    late = with_late_domains(early, Draw(context))
    assert any(each.narrowings for each in late.variables)
    assert late.solutions(context) == early.solutions(context)
    assert not find_fault(with_body(RIGHT), late, context)


@pytest.mark.parametrize(
    ("body", "kind"), [(RIGHT, None), ("true", "accepts"), ("x[1] < x[2]", "loses")]
)
def test_an_optimum_shows_faults(catalogue, with_body, body, kind):
    runner, rules = with_body(body), [Rule(_distinct(catalogue))]
    faults = (find_fault(runner, Model(rules, aim=f"aim {k}"), "root") for k in range(6))
    fault = next(filter(None, faults), None)
    assert (fault and fault.kind) == kind
    assert not fault or "solve minimize" in str(fault)


def test_shrinking_drops_what_a_fault_does_not_need(catalogue, with_body):
    flag = Variable(Domain([0, 1]), 1, boolean=True)
    formula = Connective([flag, _distinct(catalogue)], "{0} /\\ {1}")
    model = with_late_domains(Model([Rule(formula)], level=2), Draw("late"))
    assert any(each.narrowings for each in model.variables)
    runner = with_body("true")
    small = shrunk(runner, find_fault(runner, model, "negated")).model
    assert small.level == 1 and small.formulas == small.calls
    assert not any(each.narrowings for each in small.variables)


def test_a_fault_of_the_second_pass_is_found_and_states_its_level(catalogue, with_body):
    """Only there does the body see the narrow domain."""
    runner = with_body(f"{RIGHT} /\\ (lb(x[1]) < 1 \\/ x[1] < x[2])")
    model = Model([Rule(_distinct(catalogue))])
    first = model.variables[0]
    steps = (Narrowing(first.domain, "compiler"),)
    model = model.replacing(first, replace(first, wide=Domain(range(6)), narrowings=steps))
    assert not find_fault(runner, model, "root")
    fault = find_fault(runner, replace(model, level=2), "root")
    assert re.search(r"^% Flags: -O2\b", str(fault), re.MULTILINE)


def test_repeats_are_waived_only_where_the_standard_global_is_posted(catalogue, pytestconfig):
    model = Model([Rule(_distinct(catalogue, 3))])
    shipped = Runner.find(pytestconfig.getoption("solver"), [LIBRARY])
    assert posts_a_standard_global(shipped, model, Source(model, "root").text)
    assert not posts_a_standard_global(shipped, model, Source(model, "reified").text)


def test_only_a_fault_that_shows_without_the_library_is_blamed_on_minizinc(
    catalogue, with_body, monkeypatch
):
    call, form = _distinct(catalogue), "not {0}"
    model, runner = Model([Rule(Connective([call], form))]), with_body("true")
    assert judged(runner, find_fault(runner, model, "root"))[1] is None
    monkeypatch.setitem(CONNECTIVES, form, lambda p: p)  # as if the compiler misread it
    runner = with_body(RIGHT)
    fault, excuse = judged(runner, find_fault(runner, model, "root"))
    assert excuse == NOT_OURS and "gc_" not in str(fault)


@pytest.mark.parametrize(("level", "words"), [(2, "Use -O1"), (1, "Use -O1"), (2, "Hello")])
def test_a_notice_does_not_excuse_a_fault_that_stays_when_the_call_is_shielded(
    catalogue, with_body, level, words
):
    runner = with_body(f'trace("{words}", x[1] < x[2])')
    model = Model([Rule(_distinct(catalogue))], level=level)
    assert judged(runner, find_fault(runner, model, "root"))[1] is None


def test_a_fault_that_the_shield_mends_is_excused_if_the_user_is_told(catalogue, pytestconfig):
    shipped = Runner.find(pytestconfig.getoption("solver"), [LIBRARY])
    fault = find_fault(shipped, Model([Rule(_distinct(catalogue))]), "equivalent to not")
    if shipped.driver.parsed_version < (2, 8):
        assert judged(shipped, fault)[1] == TOLD
    else:
        assert fault is None
