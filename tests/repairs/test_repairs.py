"""With `mzcat_std.mzn`, a reified standard call agrees with the unreified one on every value."""

import re
import subprocess
from itertools import product

import pytest
from standard_calls import CASES, PRELUDE

from mzcat.assurance.runner import Runner, find_driver
from mzcat.backends.minizinc.library import library_files
from mzcat.backends.minizinc.repairs import repair_files
from mzcat.load.repairs import load_repairs
from mzcat.model.instance import Domain

VERSION = find_driver().parsed_version
# Each context has variables of its own, so that the compiler shares nothing between them.
CONTEXTS = {"": "iff <-> CALL", "2": "only_if -> CALL", "3": "if_ \\/ not CALL"}


@pytest.fixture(scope="module")
def repairs(catalogue):
    return {repair.name: repair for repair in load_repairs(catalogue)}


@pytest.fixture(scope="module")
def runner(catalogue, repairs, tmp_path_factory, pytestconfig):
    folder = tmp_path_factory.mktemp("mzn")
    overloads = [overload for repair in repairs.values() for overload in repair.overloads]
    used = {callee for each in overloads for callee in each.meaning.callees.values()}
    for file, text in (library_files(used) | repair_files(catalogue)).items():
        (folder / file).write_text(text, encoding="utf-8")
    return Runner.find(pytestconfig.getoption("solver"), [folder])


def _variables(case, suffix=""):
    shown = "" if suffix else " :: add_to_output"
    names = [f"x{suffix}_{k}" for k in range(len(case.x))]
    return [
        *(f"var {r[0]}..{r[-1]}: {name};" for r, name in zip(case.x, names, strict=True)),
        f"array[1..{len(names)}] of var int: x{suffix}{shown} = [{', '.join(names)}];",
        f"array[1..{case.p}] of var bool: p{suffix}{shown};",
        f"array[1..{case.s}] of var set of 1..3: s{suffix}{shown};",
    ]


def _assignment(solution):
    return *solution["x"], *solution["p"], *map(frozenset, solution["s"])


def _reified_model(case):
    lines = [f"var bool: {name} :: add_to_output;" for name in ("iff", "only_if", "if_")]
    for suffix, context in CONTEXTS.items():
        call = re.sub(r"\b([xps])\b", rf"\g<1>{suffix}", case.call)
        lines += [*_variables(case, suffix), f"constraint {context.replace('CALL', call)};"]
    for array, suffix in product("xps", "23"):
        same = f"{array}[i] = {array}{suffix}[i]"
        lines.append(f"constraint forall(i in index_set({array}))({same});")
    return lines


@pytest.mark.parametrize(
    "case", [c for c in CASES if c.since <= VERSION], ids=lambda c: c.call[:50]
)
def test_reified_calls_mean_what_the_unreified_call_does(runner, repairs, case):
    repair = repairs[case.call.split("(")[0]]
    file = case.file or repair.spec.file or repair.name
    start = [f'include "{file}.mzn";', PRELUDE]
    standard = Runner.find("gecode", [])
    model = "\n".join([*start, *_variables(case), f"constraint {case.call};"])
    # Optimised, the standard d_weighted_spanning_tree loses solutions on the Gecode inside 2.10.
    at_root = standard.solve(model, optimisation_level=0)
    solutions = set(map(_assignment, at_root))
    assert solutions
    found = runner.solve("\n".join([*start, 'include "mzcat_std.mzn";', *_reified_model(case)]))
    sets = Domain(range(1, 4), of_sets=True).values()
    wanted = {
        (values, values in solutions, only_if, if_)
        for values in product(*case.x, *[(False, True)] * case.p, *[sets] * case.s)
        for only_if, if_ in product((False, True), repeat=2)
        if only_if <= (values in solutions) <= if_
    }
    given = {(_assignment(each), each["iff"], each["only_if"], each["if_"]) for each in found}
    assert sorted(given ^ wanted, key=repr)[:3] == []


def test_every_repair_is_tried(repairs):
    assert {case.call.split("(")[0] for case in CASES} == set(repairs)


@pytest.mark.parametrize(
    "global_", sorted({case.call.split("(")[0] for case in CASES if case.since <= VERSION})
)
def test_the_model_on_the_site_splits_into_the_call_and_its_negation(runner, repairs, global_):
    model = repairs[global_].model

    def assignments(text, wanted=(False, True)):
        return {repr({**each, "b": 0}) for each in runner.solve(text) if each["b"] in wanted}

    negated = assignments(model.replace("b <->", "not"))
    assert negated
    assert negated == assignments(model, [False])


def test_unreified_calls_compile_as_they_did(runner, repairs, tmp_path):
    models = [repairs[name].model for name in ("circuit", "regular", "table", "maximum", "dtree")]

    def flatzinc(text):
        (tmp_path / "model.mzn").write_text(text.replace("b <->", ""))
        command = ["minizinc", "--solver", "gecode", "-I", runner.folders[0], "-c", "model.mzn"]
        subprocess.run(command, cwd=tmp_path, check=True, capture_output=True)
        return re.findall(r"^constraint (\w+)", (tmp_path / "model.fzn").read_text(), re.MULTILINE)

    for model in models:
        assert flatzinc(model) == flatzinc(model.replace('include "mzcat_std.mzn";', "")) != []
